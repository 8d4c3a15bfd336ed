import re
import shutil
from html import unescape
from io import BytesIO
from pathlib import Path

import openpyxl
import pypdf
import pytest
import yaml

from takadai import api
from takadai.render.documents import document

PACKS = Path(__file__).parent / "packs"
EXAMPLES = Path(__file__).parents[2] / "building_schemas" / "examples"
DAY = "2026-04-01"


@pytest.fixture(scope="session")
def flats():
    return api.review(EXAMPLES / "flats-6.yaml", as_of=DAY)


@pytest.fixture
def packs(tmp_path):
    """A copy of the made-up pack, for a test to change."""
    return shutil.copytree(PACKS, tmp_path / "packs")


@pytest.fixture
def tower(tmp_path):
    """Writes a record for the made-up pack. As it stands, its loads are 20 kN and 40 kN."""

    def write(**changes):
        decks = [{"name": "low", "area": 10, "strength": 50}]
        decks.append({"name": "high", "area": 20, "strength": changes.pop("strength", 50)})
        record = {"format": 1, "name": "Tower", "purposes": ["tower"], "wind": 1, "decks": decks}
        path = tmp_path / "tower.yaml"
        path.write_text(yaml.safe_dump(record | changes, sort_keys=False), encoding="utf-8")
        return path

    return write


@pytest.fixture
def made():
    """The bytes of a document on a record of the made-up pack."""

    def make(record, form, language="en", office=None, packs=PACKS, kind="report", **options):
        review = api.review(record, rules_dirs=packs, as_of=DAY, **options)
        return document(review, form, language, office, [packs], kind)

    return make


@pytest.fixture
def words():
    """All the text that a reader of a document sees, with each run of blanks as one space."""

    def read(content, form):
        if form == "pdf":
            text = "\n".join(
                page.extract_text() for page in pypdf.PdfReader(BytesIO(content)).pages
            )
        elif form == "xlsx":
            rows = (
                row for sheet in openpyxl.load_workbook(BytesIO(content)) for row in sheet.values
            )
            text = "\n".join(str(cell) for row in rows for cell in row if cell is not None)
        elif form == "html":
            text = unescape(re.sub(r"<style>.*?</style>|<[^>]*>", "", content.decode(), flags=re.S))
        else:
            text = content.decode()
        return " ".join(text.split())

    return read
