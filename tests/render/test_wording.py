"""A report speaks in labels, heads its tables and keeps the main working in front."""

import re
from io import BytesIO

import pytest
from pypdf import PdfReader

from records_at_hand import SLIDING
from takadai import api
from takadai.render.documents import document
from takadai.render.report import Report
from takadai.render.templates import Templates


@pytest.fixture(scope="module")
def report(flats):
    return Report(flats, Templates("ja"))


@pytest.fixture(scope="module")
def page(report):
    return report.page(kind="full")


def test_the_first_page_names_things_by_their_labels(report, flats, words):
    text = words(report.part("summary").encode(), "html")
    assert "壁の面外曲げ（AX0-5F）" in text
    assert all(pack.title["ja"].partition("（")[0] in text for pack in flats.result.packs)
    assert re.findall(r"[a-z]+_[a-z]+|\[[a-z-]+\]", text) == []


def test_the_first_page_lists_only_failures_that_have_a_cause_of_their_own():
    summary = Report(api.review(SLIDING), Templates("en")).part("summary")
    failures = re.findall(r"<p>(.*?)</p>", summary.partition("What fails")[2].partition("</tr>")[0])
    assert ["ratio" in each for each in failures] == [True, True]


def test_no_particle_is_stuck_onto_a_condition_that_ends_in_a_verb(page, words):
    text = words(page.encode(), "html")
    assert "「開口による低減を行う」に該当しない" in text
    assert re.findall(r".{8}[るうい](?:のとき|でない)", text) == []


def test_every_table_says_what_its_items_are(page):
    tables = re.findall(r'<table class="(?:grid|wide)".*?</table>', page, flags=re.S)
    corners = [re.search(r"<t([hd])(?: [^>]*)?>(.*?)<", table).groups() for table in tables]
    assert ("h", "階") in corners
    assert [each for each in corners if each[0] != "h" or not each[1]] == []


def test_a_working_stays_on_the_page_of_its_heading(flats):
    pages = PdfReader(BytesIO(document(flats, "pdf", "en"))).pages
    openings = [each.extract_text().splitlines()[1].strip() for each in pages[1:]]
    assert len(pages) <= 20
    assert any(each.startswith("Check:") for each in openings)
    assert [each for each in openings if re.match(r"where|Needs:|Applies\s*when:", each)] == []


def test_conditions_come_after_the_working_of_the_numbers(report, page):
    page = report.part("values")
    names = ("storey_shear", "pile_axial_force", "on_piles")
    places = [page.index(f'<h4 id="quantity:{name}"') for name in names]
    assert places == sorted(places)
    numbers = [int(each) for each in re.findall(r'<h4 id="quantity:\w+"><span>\((\d+)\)', page)]
    assert numbers == list(range(1, len(numbers) + 1))


def test_a_bundled_figure_that_the_rules_no_longer_fit_is_owned_up_to(flats, monkeypatch):
    monkeypatch.setattr(
        "takadai.render.figures.figure_values.Readings.knows", lambda _, name: name != "site.depth"
    )
    figures = Report(flats, Templates("en")).part("figures")
    assert "Tsunami pressure against height&#39; is left out" in figures
    assert 'id="figure:pressure"' not in figures
    assert 'id="figure:ratios"' in figures
