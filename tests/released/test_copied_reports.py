"""The first release's own report files, copied by an office, and its packs with no chapters."""

import re
import zipfile
from pathlib import Path

import pytest

from takadai import api
from takadai.render.documents import document

STORED = Path(__file__).parent / "format-1"


@pytest.fixture(scope="module")
def review():
    return api.review(STORED / "record.yaml")


@pytest.mark.parametrize("copied", ["", "report/", "report.html", "pdf/elements.typ"])
def test_copied_files_take_effect_beside_the_newer_ones(review, tmp_path, copied):
    with zipfile.ZipFile(STORED / "reports.zip") as archive:
        archive.extractall(tmp_path, [x for x in archive.namelist() if x.startswith(copied)])
    changed = list(tmp_path.glob("report/summary.html"))
    for path in changed:
        path.write_text(path.read_text(encoding="utf-8") + "高台市の様式", encoding="utf-8")
    page = document(review, "html", "ja", tmp_path).decode()
    assert ("高台市の様式" in page) == bool(changed)
    assert ("各条項の検定" in page) == (tmp_path / "report.html").exists()
    if copied.startswith("pdf"):
        assert document(review, "pdf", "ja", tmp_path).startswith(b"%PDF")


def test_a_copy_that_declares_no_chapters_or_reasons_is_still_worded(tmp_path):
    with zipfile.ZipFile(STORED / "rules-copy.zip") as archive:
        archive.extractall(tmp_path)
    packs = [tmp_path / "notice-1318"]
    page = document(api.review(STORED / "record.yaml", rules_dirs=packs), "html", "ja", None, packs)
    text = re.sub(r"<style>.*?</style>|<[^>]*>", " ", page.decode(), flags=re.S)
    assert "平成23年国土交通省告示第1318号第1第二号イ" in text
    assert "「遮蔽物」に該当することから" in text
    assert re.findall(r"[a-z]{2}_[a-z]+|notice-1318|→", text) == []
