"""A source reads in the language of the page that cites it."""

import re
from datetime import date

from takadai.language.loading import load_library
from takadai.records.words import Words
from takadai.render.report import Report
from takadai.render.templates import Templates

JAPANESE = re.compile("[ぁ-んァ-ン一-龥]")


def test_every_reason_for_a_bound_of_our_own_is_in_both_languages():
    cited = (each for rule in load_library(()).definitions() for each in rule.sources)
    reasons = [each for each in cited if each.publication == "takadai" and each.locator]
    assert len(reasons) > 200
    assert [each for each in reasons if not JAPANESE.search(each.locator_in("ja"))] == []
    assert [each for each in reasons if JAPANESE.search(each.locator_in("en"))] == []


def test_a_place_in_two_languages_and_one_in_a_single_language_both_load(packs):
    (packs / "tower" / "cited.rule").write_text(
        'publication memo\n  title ja "覚書" en "Memo"\n\nquantity cited : m\n'
        '  source memo en "by eye" ja "目測" own\n  source memo "式(3)"\n  = 1 m\n',
        encoding="utf-8",
    )
    rulebook = load_library([packs]).on(date(2026, 4, 1), ["tower"])
    sources = rulebook.quantities["cited"].sources
    assert [Words(rulebook, "ja").source(each) for each in sources] == ["覚書 目測", "覚書 式(3)"]
    assert [Words(rulebook, "en").source(each) for each in sources] == [
        "Memo: by eye",
        "Memo Eq. (3)",
    ]


def test_the_list_of_sources_is_of_those_that_the_report_cites(flats, words):
    report = Report(flats, Templates("ja"))
    body = words(report.page().partition("本文中の略号")[0].encode(), "html")
    listed = [report.words.publication(name) for name in report.publications]
    assert "RC造の慣用式" in listed
    assert [each for each in listed if each not in body] == []
