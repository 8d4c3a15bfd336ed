import re
from collections import Counter
from html import unescape
from pathlib import Path

import pytest

from records_at_hand import BLOCK
from takadai import api
from takadai.files import data_folder
from takadai.render.documents import document
from takadai.render.folders import read_map
from takadai.render.report import Report
from takadai.render.templates import Templates

ROOT = Path(__file__).parents[2]
RECORDS = [*sorted((ROOT / "building_schemas" / "examples").rglob("*.yaml"))]
RECORDS.append(ROOT / "tests" / "reference" / "borings.yaml")


IDENTIFIER = re.compile(
    r"[A-Za-z]{2,}_\w+|[a-z]-\d{3,}|[a-z\d]/\d+\.\d|[a-z]\[|[a-z]{3}\.[a-z]{2,}|[XY][+-](?![A-Z\d])"
    r"|takadai |--[a-z]|clamp"
)
LOGIC = re.compile(
    r"→|⇔|かつ|とは確定|\[(?:はい|いいえ|yes|no)\]|it is (?:not )?certain|it holds that"
)


def unfit_for_a_reviewer(page, record_file=""):
    """The one file name that stands beside the digests is the user's own."""
    body = re.sub(r"<style>.*?</style>", "", page, flags=re.S).replace(record_file or "\0", "")
    text = unescape(re.sub(r"<[^>]*>", " ", body))
    found = (*IDENTIFIER.finditer(text), *LOGIC.finditer(text))
    return [text[max(each.start() - 20, 0) : each.end() + 10] for each in found]


@pytest.mark.parametrize("record", RECORDS, ids=lambda path: path.stem)
def test_every_example_has_pages_with_no_identifier_or_logic_and_whose_links_arrive(record):
    review = api.review(record)
    for language in ("ja", "en"):
        report = Report(review, Templates(language))
        page, *papers = (report.page(kind=kind) for kind in ("report", "summary", "queries"))
        assert unfit_for_a_reviewer("".join([page, *papers]), record.name) == []
        assert unfit_for_a_reviewer(document(review, "txt", language).decode()) == []
    ids = Counter(re.findall(r' id="([^"]*)"', page))
    assert [each for each, count in ids.items() if count > 1] == []
    assert set(re.findall(r'href="#([^"]*)"', page)) <= set(ids)
    assert {f"clause:{clause.id}" for clause in review.result.clauses} <= set(ids)


def test_the_full_trace_is_what_that_test_would_catch(flats):
    found = " ".join(unfit_for_a_reviewer(document(flats, "html", "ja", kind="full").decode()))
    assert all(each in found for each in ("storey_shear", "notice-1318", "→"))


def test_every_value_in_a_formula_has_a_place_to_lead_to(flats):
    """The page drops a link that has no target, so this looks at it before that."""
    report = Report(flats, Templates("en"))
    report.page()
    trace = report.part("clauses") + report.part("values")
    ids, formulas = set(re.findall(r' id="([^"]*)"', trace)), re.findall("<math>.*?</math>", trace)
    wanted = set(re.findall(r'href="#(quantity:[^"]*)"', "".join(formulas)))
    assert len(wanted) > 100
    assert wanted <= ids


def test_a_reader_follows_links_from_a_clause_to_an_input_offline(flats, browser, tmp_path):
    path = tmp_path / "report.html"
    path.write_bytes(document(flats, "html", "ja"))
    page, requests = browser.new_page(), []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(path.as_uri())

    def follow(within, target):
        page.locator(within).locator(f'a[href^="#{target}"]').first.click()

    follow('tr:has([id="clause:notice-1318/1.1.ro"])', "chapter:")
    follow("section:has(> :target)", "quantity:pressure_height")
    follow(":target", "input:site.depth")
    arrived = page.locator(":target")
    assert arrived.inner_text().split() == ["10", "m"]
    assert "flats-6.yaml:" in arrived.get_attribute("title")
    assert 0 < arrived.bounding_box()["y"] < page.viewport_size["height"]
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    assert requests == [path.as_uri()]


def test_parts_render_alone_for_any_row(flats):
    report = Report(flats, Templates("en"))
    assert "frame[6,X-]" in report.working("frame[6,X-]")
    assert 'href="#input:storeys%5B3%5D.height"' in report.working("storey_middle[3]")
    assert 'id="check:frame"' in report.clause("guideline-2011/1.7")
    for key in ("frame[99,X+]", "storey_middle[99]", "nothing"):
        with pytest.raises(KeyError):
            report.working(key)


def test_every_message_has_both_languages_with_the_same_blanks():
    for path in (data_folder("reports") / "messages").glob("*.yaml"):
        for key, words in read_map(path).items():
            assert set(words) == {"ja", "en"}, (path.name, key)
            if path.stem in ("common", "formulas", "study"):
                ja, en = (set(re.findall(r"\{\w+\}|\$\d", words[each])) for each in ("ja", "en"))
                assert ja == en, (path.name, key)


@pytest.mark.parametrize("language", ["ja", "en"])
def test_the_commands_print_labels_if_asked_and_keys_into_a_pipe(run, tmp_path, language):
    saved, page = tmp_path / "saved.json", tmp_path / "limit.html"
    words = ("--labels", "--lang", language)
    slips = ("--set", "storeys[1].fc=", "--set", "storeys[2].weight=99", *words)
    said = run("check", BLOCK, "--set", "site.depth=3", *slips, "-o", saved).stdout
    said += run("limit", BLOCK, *slips, "-o", page).stdout + page.read_text("utf-8")
    said += run("compare", BLOCK, saved, "--all", *words).stdout
    saved.write_text(saved.read_text("utf-8").replace('t": "fail"', 't": "pass"'), "utf-8")
    said += run("verify", saved, *words).stdout
    assert unfit_for_a_reviewer(said.replace(" → ", " ", 1)) == []  # from one verdict to the other
    assert "storeys[1].fc" in run("compare", BLOCK, saved).stdout
    assert "notice-1318/1.2.i" in run("limit", BLOCK).stdout
