import json
from io import BytesIO

import openpyxl
import pypdf
import pytest

from takadai.files import data_folder
from takadai.render.documents import FORMS, document

READ_BY_PEOPLE = ("html", "pdf", "xlsx", "txt")
ODD_NAME = "=1+1 <b>髙田①</b> #x {{1}}"


@pytest.mark.parametrize("form", FORMS)
def test_an_odd_name_appears_as_exactly_that_text(tower, made, words, form):
    assert ODD_NAME in words(made(tower(name=ODD_NAME), form, "ja"), form)


@pytest.mark.parametrize("name", [ODD_NAME, "<r>x</r>", "https://example.com", "007"])
def test_a_name_in_a_workbook_is_never_a_formula_or_a_link(tower, made, name):
    cell = openpyxl.load_workbook(BytesIO(made(tower(name=name), "xlsx")))["Summary"]["B2"]
    assert (cell.value, cell.data_type, cell.hyperlink) == (name, "s", None)


@pytest.mark.parametrize("form", READ_BY_PEOPLE)
def test_the_narrowest_failure_shows_as_one(tower, made, words, form):
    text = words(made(tower(strength=40 / 1.0004), form), form)
    assert "Deck (high): ratio 1.0004, fail (Tower code 1)" in text
    assert "Strengthen the deck." in text


@pytest.mark.parametrize("form", READ_BY_PEOPLE)
def test_a_load_on_nothing_has_an_infinite_ratio(tower, made, words, form):
    assert words(made(tower(strength=0), form), form).count("∞") >= 2


@pytest.mark.parametrize("form", READ_BY_PEOPLE)
def test_every_format_gives_the_terms_of_its_verdict(tower, made, words, tmp_path, form):
    claims = tmp_path / "claims.csv"
    claims.write_text("key,value\ndeck_load[low],30\ndeck_load[high],77\n", encoding="utf-8")
    options = {"settings": ["wind=1.5"], "claims": claims}
    result = json.loads(made(tower(), "json", **options))
    text = words(made(tower(), form, **options), form)
    expected = ["wind pressure = 1.5", "1318", "2026-04-01", "could earn 1"]
    expected += ["2 compared: 1 agree", "as 77; recomputed, it is 60", *result["digests"].values()]
    assert [each for each in expected if each not in text] == []


@pytest.mark.parametrize("form", FORMS)
def test_the_same_input_and_date_give_the_same_bytes(tower, made, form):
    first = made(tower(), form)
    assert made(tower(), form) == first != made(tower(wind=2), form)


@pytest.mark.parametrize("form", ["html", "pdf"])
def test_the_report_works_the_governing_row_and_says_why_a_clause_is_left_out(
    tower, made, words, form
):
    text = words(made(tower(), form, kind="full"), form).replace(" ", "")
    assert "worstathigh:40kN≤50kN" in text
    assert "Itdoesnotapply,asthewindpressure(1kN/m²)isatmost50kN/m²." in text
    assert "Governingrow:deck_holds[high]" in text
    assert "=2×1kN/m²×20m²=40kN" in text
    assert "Doesnotapply" in text
    assert "tower-code2fitted" in text


@pytest.mark.parametrize("form", READ_BY_PEOPLE)
def test_a_proviso_is_named_where_it_displaces_a_failure(tower, made, words, form):
    finding = {"item": "tested_in_tunnel", "holds": True, "basis": "Report 12"}
    text = words(made(tower(strength=32, findings=[finding]), form), form)
    assert "by a proviso" in text
    assert "1.25" in text


@pytest.mark.parametrize("form", READ_BY_PEOPLE)
def test_a_study_gives_no_compliance_verdict(made, words, form):
    examples = data_folder("building_schemas") / "examples"
    text = words(made(examples / "field-cases" / "survey-b.yaml", form, "ja"), form)
    assert "適否の判定なし" in text
    assert "超過" in text
    assert "不適合" not in text
    assert "判定保留" not in text


def test_a_character_that_the_font_lacks_is_named_and_explained(tower, made, words):
    text = words(made(tower(name="波🌊\ue000葛\U000e0100𠮷"), "pdf"), "pdf")
    assert "波〓[U+1F30A]〓[U+E000]葛" in text
    assert "𠮷" in text
    assert "the embedded font lacks" in text


def test_a_long_basis_loses_nothing_on_paper(tower, made):
    basis = "長い根拠。" * 900 + "https://example.com/" + "a" * 150 + "/END"
    finding = {"item": "tested_in_tunnel", "holds": True, "basis": basis}
    pages = pypdf.PdfReader(BytesIO(made(tower(findings=[finding]), "pdf"))).pages
    lines = [line for page in pages for line in page.extract_text().splitlines()]
    assert sum("長い根拠" in page.extract_text() for page in pages) > 1
    assert any(line.endswith("END") for line in lines)
    assert not any("a" * 100 in line for line in lines)


def test_a_what_if_says_so_on_every_page(tower, made):
    pages = pypdf.PdfReader(BytesIO(made(tower(name="long " * 30), "pdf", settings="wind=2"))).pages
    assert all("[WHAT-IF]" in page.extract_text() for page in pages)


def test_a_sum_over_many_items_stays_on_the_page(tower, made):
    decks = [{"name": f"{at}F", "area": 1234.5 + at, "strength": 99999} for at in range(40)]
    rightmost, seen = 0, ""

    def note(text, matrix, text_matrix, *_):
        nonlocal rightmost, seen
        rightmost, seen = max(rightmost, matrix[4] + text_matrix[4] * matrix[0]), seen + text

    for page in pypdf.PdfReader(BytesIO(made(tower(decks=decks), "pdf", kind="full"))).pages:
        page.extract_text(visitor_text=note)
    assert "100,320" in seen  # 2 × (40 × 1234.5 + 780)
    assert 450 < rightmost < 555  # points; the margin starts at 553


def test_the_six_storey_pdf_is_fit_to_file(flats):
    reader = pypdf.PdfReader(BytesIO(document(flats, "pdf", "ja")))
    first, count = reader.pages[0].extract_text(), len(reader.pages)
    assert count <= 20
    assert [round(side) for side in reader.pages[0].mediabox[2:]] == [595, 842]
    assert b"<pdfaid:part>2</pdfaid:part>" in reader.xmp_metadata.stream.get_data()
    for expected in (flats.result.name, "適合", "（AX0-5F）", "承認", f"1 / {count}"):
        assert expected in first
    assert "目次" in reader.pages[1].extract_text()
