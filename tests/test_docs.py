import json
import re
import shutil

import pytest

from cities_at_hand import CITY, at, layer, rectangle, written, zipped
from lists_at_hand import as_csv
from pages_at_hand import followed
from records_at_hand import EXAMPLES, ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def anchors(page):
    headings = re.findall(r"^#+ (.+)$", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}


def links(page):
    found = re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", page.read_text(encoding="utf-8"))
    return [((page.parent / path).resolve() if path else page, anchor) for path, anchor in found]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for target, anchor in links(page):
        assert target.exists(), target
        assert not anchor or anchor in anchors(target), f"{target.name}#{anchor}"


def test_every_page_is_linked_from_another():
    linked = {target for page in PAGES for target, _ in links(page) if target != page}
    assert set(PAGES[1:]) - linked == set()


def test_every_picture_is_shown():
    shown = {target for page in PAGES for target, _ in links(page)}
    assert set((ROOT / "docs" / "images").iterdir()) - shown == set()


def test_the_japanese_section_of_the_readme_does_what_it_says(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert followed("README.md", run) == [0, 3]
    assert "判定保留" in (tmp_path / "報告書.html").read_text(encoding="utf-8")


def test_the_japanese_page_on_screening_does_what_it_says(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(EXAMPLES / "candidates.csv", tmp_path)
    files = {
        "一覧.csv": as_csv([at(5, 5, 施設名="小学校", 避難可能階="３階")]),
        "plateau.zip": zipped(CITY),
        "浸水想定.geojson": layer((rectangle(0, 0, 9, 9), {"浸水深": 3})),
    }
    written(tmp_path, files)
    assert followed("docs/screening.ja.md", run) == [0, 0, 0]
    (point,) = json.loads((tmp_path / "結果.geojson").read_text(encoding="utf-8"))["features"]
    assert point["properties"]["matched_id"] == "school"
    assert "他の候補" in (tmp_path / "地図.html").read_text(encoding="utf-8")
