"""Workbooks that people have worked on. openpyxl, which does not write ours, does the editing."""

import subprocess
from datetime import date
from io import BytesIO
from zipfile import ZipFile

import pytest
import xlsxwriter
from openpyxl import Workbook, load_workbook

from takadai.records.export.file_bytes import record_bytes

FORM = [["項目", "値"], ["format", 1], ["建物名", "b"]]


def saved(book):
    output = BytesIO()
    book.save(output)
    return output.getvalue()


def workbook(merged=(), formats=(), **sheets):
    """Merges and formats go to the last sheet."""
    book = Workbook()
    book.remove(book.active)
    for title, rows in ({"建物": FORM} | sheets).items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    for cells in merged:
        sheet.merge_cells(cells)
    for cell, number_format in dict(formats).items():
        sheet[cell].number_format = number_format
    return saved(book)


def with_part_changed(content, part, old, new):
    output = BytesIO()
    with ZipFile(BytesIO(content)) as source, ZipFile(output, "w") as copy:
        assert old.encode() in source.read(part)
        for name in source.namelist():
            xml = source.read(name)
            copy.writestr(name, xml.replace(old.encode(), new.encode()) if name == part else xml)
    return output.getvalue()


@pytest.fixture(scope="module")
def flats_book(read, vocabulary, flats_text):
    return record_bytes(read(flats_text.encode()), vocabulary, ".xlsx", "ja", ["structure"])


def test_each_value_of_the_flats_names_the_cell_that_holds_it(read, flats, flats_book):
    record = read(flats_book, name="b.xlsx")
    assert record.data == flats
    origin = record.origin(("foundation", "supports", 1, "reaction", "Y+"))
    assert load_workbook(BytesIO(flats_book))[origin.sheet][origin.cell].value == -2728


def test_the_flats_survive_titles_blank_rows_remarks_reordering_and_text(read, flats, flats_book):
    untidy = Workbook()
    for sheet in load_workbook(BytesIO(flats_book)):
        copy = untidy.create_sheet(sheet.title, 0)
        copy.append(["○○市 津波避難ビル調査票", None, "作成日", date(2024, 4, 1)])
        copy.append([])
        for number, row in enumerate(sheet.values):
            remark = "担当者メモ" if number == 2 else "確認済み"
            copy.append([None, *(None if v is None else f" {v}" for v in reversed(row)), remark])
            copy.append([])
    assert read(saved(untidy), name="b.xlsx").data == flats


def test_the_flats_survive_formulas_and_a_save_from_libreoffice(
    read, flats, flats_book, tmp_path, soffice
):
    record, book = read(flats_book, name="b.xlsx"), load_workbook(BytesIO(flats_book))
    for address, formula in {
        ("storeys", 0, "height"): "=3-0.15",
        ("foundation", "volume"): "=1-1",
        ("site", "shielded"): "=1<2",
        ("faces", 0, "bands", 0, "top"): '="18.07"&" m"',
    }.items():
        origin = record.origin(address)
        book[origin.sheet][origin.cell] = formula
    book[origin.sheet].cell(20, 2, '=""')
    book.save(tmp_path / "b.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [
        soffice,
        profile,
        "--headless",
        "--convert-to",
        "xlsx",
        "--outdir",
        "out",
        "b.xlsx",
    ]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    assert read((tmp_path / "out" / "b.xlsx").read_bytes(), name="b.xlsx").data == flats


def test_a_merged_cell_counts_for_every_row_and_direction_that_it_covers(read):
    rows = [
        ["name", "height", "ds", None],
        [None, "(mm)", "X", "Y"],
        ["地上部分"],
        ["1", 2850, 0.3],
        ["2", None, 0.35, 0.4],
        ["3", "〃"],
        ["※ 図面による"],
    ]
    content = workbook(storeys=rows, merged=["A1:A2", "C1:D1", "A3:D3", "B4:B5", "C4:D4"])
    assert read(content, name="b.xlsx").data["storeys"] == [
        {"name": "1", "height": 2.85, "ds": {"X": 0.3, "Y": 0.3}},
        {"name": "2", "height": 2.85, "ds": {"X": 0.35, "Y": 0.4}},
        {"name": "3", "height": 2.85},
    ]


@pytest.mark.parametrize(
    ("field", "value", "number_format", "expected"),
    [
        ("code", 1202, "00000", "01202"),
        ("code", 4.1, "0.00", "4.10"),
        ("code", 1, '0"F"', "1F"),
        ("share", 0.85, "0%", 0.85),
        ("damp", 0.15, "0%", 15),
        ("thrust", 99, '#,##0" tf"', 970.85835),
        ("thrust", -120.26, '0.0;"▲"0.0', -120.26),
        ("surveyed", 45383, '[$-411]ggge"年"m"月"d"日"', "2024-04-01"),
    ],
)
def test_a_cell_means_what_its_format_shows(read, field, value, number_format, expected):
    content = workbook(建物=[*FORM, [f"town.{field}", value]], formats={"B4": number_format})
    assert read(content, name="b.xlsx").data["town"] == {field: expected}


def test_furigana_is_no_part_of_a_name(read, flats, flats_book):
    name = f"<t>{flats['name']}</t>"
    ruby = f'{name}<rPh sb="0" eb="2"><t>ロッカイ</t></rPh><phoneticPr fontId="0"/>'
    content = with_part_changed(flats_book, "xl/sharedStrings.xml", name, ruby)
    assert read(content, name="b.xlsx").data["name"] == flats["name"]


def test_errors_and_unsaved_formulas_are_named_and_never_read_as_empty(refused):
    rows = [["name", "height", "備考"], ["1", "#DIV/0!", "#REF!"], ["2", "=B2"], [date(2024, 1, 2)]]
    problems = refused(workbook(storeys=rows), name="b.xlsx")
    assert [(problem.place, problem.message.en) for problem in problems] == [
        ("b.xlsx storeys!B2", "The cell holds the error #DIV/0!."),
        ("b.xlsx storeys!B3", "The formula has no saved value."),
        ("b.xlsx storeys!A4", "The cell has been turned into a date (2024-01-02)."),
    ]


def test_the_zero_that_stands_in_for_an_uncalculated_formula_is_no_value(read, refused):
    def with_saved(value):
        output = BytesIO()
        with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
            sheet = book.add_worksheet("建物")
            for number, row in enumerate([*FORM, ["site.depth"]]):
                sheet.write_row(number, 0, row)
            sheet.write_formula("B4", "=5*2", None, value)
        return output.getvalue()

    assert read(with_saved(10), name="b.xlsx").data["site"] == {"depth": 10}
    assert "no saved value" in refused(with_saved(0), name="b.xlsx")[0].message.en


@pytest.mark.parametrize(
    ("sheets", "place", "fix"),
    [
        ({"storeys": [["name", "hieght"], ["1", 3]]}, "storeys!B1", "'height'"),
        ({"storeys": [["name", "height"], ["1", 2850]]}, "storeys!B2", "2850 mm"),
        ({"storeys": [["name", "height (kN)"], ["1", 3]]}, "storeys!B2", "mm"),
        ({"storeys": [["name", "height", "height"], ["1", 3, 4]]}, "storeys!C1", "Remove"),
        ({"storeys": [["name", None, "fc"], ["1", 3, 24]]}, "storeys!B2", "Remarks"),
        ({"storeys": [["name", "height"], [None, 3]]}, "storeys!B2", ""),
        ({"storeys": [["name", "height"], ["1", 3], ["合計", 3]]}, "storeys!A3", "another sheet"),
        ({"storeys": [["name", "height"], ["なし"], ["1", 3]]}, "storeys!A2", "Delete"),
        ({"storeys": [["name", "ds", "ds X"], ["1", 0.3, 0.4]]}, "storeys!C2", "Remove"),
        ({"stories": [["name", "height"], ["1", 3]]}, "stories", "Did you mean"),
        ({"bands": [["face", "top"], ["X+", 3]]}, "bands!A2", "there first"),
        ({"bands": [["face", "top"], [None, 3]]}, "bands!B2", "each row"),
        ({"建物": [*FORM, ["site.dept", 3]]}, "建物!A4", "site.depth"),
        ({"建物": [*FORM, [None, 3]]}, "建物!B4", "same row"),
        ({"建物": [*FORM, ["name", "c"]]}, "建物!B4", "Remove"),
    ],
)
def test_nothing_is_dropped_or_guessed_and_the_cell_is_named(refused, sheets, place, fix):
    problem = refused(workbook(**sheets), name="b.xlsx")[0]
    assert problem.place == f"b.xlsx {place}"
    assert fix in problem.hint.en


def test_a_sheet_of_the_users_own_is_left_alone(read):
    own = {"計算": [["a", "b"], ["#REF!", "=A2"]], "#storeys": [["name", "height"], ["1", 3]]}
    assert read(workbook(**own), name="b.xlsx").data == {"format": 1, "name": "b"}


def test_a_renamed_sheet_is_still_found(read, flats, flats_book):
    title = read(flats_book, name="b.xlsx").origin(("walls", 0)).sheet
    renamed = with_part_changed(flats_book, "xl/workbook.xml", f'name="{title}"', 'name="様式3"')
    with ZipFile(BytesIO(renamed)) as package:
        quote = "'" if f">'{title}'!" in package.read("xl/workbook.xml").decode() else ""
    renamed = with_part_changed(renamed, "xl/workbook.xml", f">{quote}{title}{quote}!", ">様式3!")
    assert read(renamed, name="b.xlsx").data == flats
