"""The shipped and published records that many tests start from."""

import csv
from pathlib import Path

import yaml

from takadai import api

ROOT = Path(__file__).parents[1]
EXAMPLES = ROOT / "building_schemas" / "examples"
REFERENCE = ROOT / "tests" / "reference"

FLATS = EXAMPLES / "flats-6.yaml"
BLOCK = EXAMPLES / "block-3.yaml"
SLIDING = EXAMPLES / "sliding-4.yaml"
FLATS_AS_PUBLISHED = REFERENCE / "flats-6.yaml"
FLATS_PRINTED = REFERENCE / "flats-6.printed.csv"


def data_of(path):
    return yaml.load(
        path.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    )


def verdict_of(record, *settings):
    """As `check` gives it, without the cost of describing every clause."""
    return api.review(record, settings=settings).judgement.verdicts[0]


def printed_figures():
    """The 347 figures of the 6-storey example, as text by key."""
    with FLATS_PRINTED.open(encoding="utf-8", newline="") as file:
        return {row["key"]: row["value"] for row in csv.DictReader(file)}


def write_pack(folder, rules, name="trial"):
    """A compliance pack of one file. Returns the options that run it alone."""
    (folder / name).mkdir(parents=True, exist_ok=True)
    manifest = "format: 1\ntitle: {ja: 試験, en: Trial}\nkind: compliance\n"
    (folder / name / "pack.yaml").write_text(manifest, encoding="utf-8")
    (folder / name / "all.rule").write_text(rules, encoding="utf-8")
    return {"rules": name, "rules_dirs": folder / name}
