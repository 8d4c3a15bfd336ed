"""The made-up pack that the project ships, laid over the real rules."""

import json

import pytest

import takadai
from records_at_hand import FLATS, ROOT
from takadai.errors import RecordError
from takadai.language.loading import load_library
from takadai.records.export.schema import record_schema

LOCAL = ROOT / "examples"


def test_it_says_that_it_is_made_up_and_does_not_run_unasked():
    title = load_library([LOCAL]).packs["example-prefecture"].title
    assert ("架空" in title.ja, "made up" in title.en) == (True, True)
    assert "example-prefecture" not in load_library().packs


def test_its_examples_pass_and_notice_every_change(run):
    assert run("rules", "test", "--min-score", 100, LOCAL).exit_code == 0


def test_its_field_is_validated_and_in_the_schema():
    assert record_schema(load_library([LOCAL]).vocabulary)["properties"]["parapet_height"]
    with pytest.raises(RecordError, match="parapet_height"):
        takadai.check(FLATS, rules_dirs=LOCAL, settings="parapet_height=11")
    with pytest.raises(RecordError, match="parapet_height"):
        takadai.check(FLATS, settings="parapet_height=1")


def test_the_reports_have_its_field_and_clause_and_name_what_it_replaces(run, tmp_path):
    page, data = tmp_path / "r.html", tmp_path / "r.json"
    words = ("--rules-dir", LOCAL, "--set", "parapet_height=1.5", "-o", page, "-o", data)
    text = run("check", FLATS, "--labels", *words).stdout
    result = json.loads(data.read_bytes())
    clauses = {each["id"]: each for each in result["clauses"]}
    assert clauses["example-prefecture/3"]["verdict"] == "pass"
    assert clauses["guideline-2011/1.7"]["ratio"] == pytest.approx(1.2 * 0.943, abs=0.001)
    assert {each["name"] for each in result["replaced"]} == {
        "guideline-2011/1.7",
        "inland_distance",
    }
    html = page.read_text(encoding="utf-8")
    assert "height of the roof parapet" in html
    assert all("distance that counts as inland" in " ".join(x.split()) for x in (html, text))
