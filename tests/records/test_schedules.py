"""Ordinary notation: recurring marks, an axis for both senses, headings in two rows."""

from datetime import date
from io import BytesIO

import pytest
from openpyxl import Workbook, load_workbook

from takadai.language.loading import load_library
from takadai.records.export.file_bytes import record_file
from takadai.records.starting import started_record

STOREYS = "storeys: [{name: 1}, {name: 2}, {name: 3}]\n"
FORM = [["項目", "値"], ["形式の版", 1], ["建物名", "b"]]


def workbook(merged=(), form=(), **sheets):
    book = Workbook()
    book.active.title = "建物"
    for row in [*FORM, *form]:
        book.active.append(row)
    book.active["B4"].number_format = '[$-411]ggge"年";@'
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    for cells in merged:
        book.worksheets[1].merge_cells(cells)
    book.save(content := BytesIO())
    return content.getvalue()


def marks(items, place="storey"):
    return [(each["name"], each[place]) for each in items]


@pytest.mark.parametrize("listed", ["walls", "columns", "debris_columns"])
def test_a_mark_recurs_on_each_storey(listed, read):
    rows = "[{name: C1, storey: 1}, {符号: Ｃ１, 階: 2階}, {name: C2, storey: 1}]"
    record = read(f"{STOREYS}{listed}: {rows}")
    assert marks(record.data[listed]) == [("C1(1F)", "1"), ("Ｃ１(2F)", "2"), ("C2", "1")]
    assert read(record.data).data == record.data


@pytest.mark.parametrize("storeys", ["1〜3", "1F～3F", '"1,2,3"', "[1, 2, 3]", "1・2-3"])
def test_one_row_serves_several_storeys(storeys, read):
    text = f"{STOREYS}walls: [{{name: W, storey: {storeys}, thickness: 200}}]"
    walls = read(text, "walls[W(2F)].thickness=180").data["walls"]
    assert marks(walls) == [("W(1F)", "1"), ("W(2F)", "2"), ("W(3F)", "3")]
    assert [each["thickness"] for each in walls] == [200, 180, 200]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("walls: [{name: W, storey: 1}, {name: W, storey: 1F}]", "'W(1F)' is repeated."),
        ("walls: [{name: W}, {name: W}]", "'W' is repeated."),
        ("walls: [{name: W, storey: 1~4}]", "There is no '1~4' in storeys."),
        ("faces: [{direction: X}, {direction: X+}]", "'X+' is repeated."),
    ],
)
def test_what_is_still_a_mistake(text, said, refused):
    assert [each.message.en for each in refused(STOREYS + text)] == [said]


def test_an_axis_is_both_its_senses(read):
    given = {
        "format": 1,
        "name": "b",
        "faces": [{"direction": "Ｘ方向", "bands": [{"width": 10}]}, {"direction": "±Y"}],
        "foundation": {"beams": [{"name": "FG1", "direction": "X"}]},
    }
    data = read(given, "faces[X-].bands[1].width=9", "faces[Y].opening_factor=0.8").data
    assert data["faces"] == [
        {"direction": "X+", "bands": [{"width": 10}]},
        {"direction": "X-", "bands": [{"width": 9}]},
        {"direction": "Y+", "opening_factor": 0.8},
        {"direction": "Y-", "opening_factor": 0.8},
    ]
    beams = data["foundation"]["beams"]
    assert marks(beams, "direction") == [("FG1(X+)", "X+"), ("FG1(X-)", "X-")]
    assert len(read(given).data["faces"]) == 4 and len(given["faces"]) == 2


def test_an_axis_in_a_workbook(read):
    faces = [["加力方向"], ["X"], ["Y+"], ["Y-"]]
    bands = [["加力方向", "受圧幅"], ["X+", 10], ["X-", 9], ["Y", 60]]
    data = read(workbook(faces=faces, 受圧面の区間=bands)).data
    assert [face["bands"] for face in data["faces"]] == [[{"width": w}] for w in (10, 9, 60, 60)]


def test_a_nested_row_says_which_of_a_recurring_mark_it_is_for(read, refused):
    columns = [["符号", "階"], ["C1", 1], ["C1", 2]]
    beams = [["漂流物を受ける柱", "階", "符号"], ["C1", "2F", "G2"], ["C1(1F)", None, "G1"]]
    data = read(workbook(debris_columns=columns, 伝達梁=beams)).data
    assert [each["beams"] for each in data["debris_columns"]] == [[{"name": f"G{n}"}] for n in "12"]
    (problem,) = refused(workbook(debris_columns=columns, 伝達梁=[beams[0], ["C1", None, "G1"]]))
    assert problem.hint.en == "Use one of: C1(1F), C1(2F)."


def test_the_walls_keep_their_sheet_beside_the_models(read):
    assert read(workbook(耐力壁=[["符号", "階"], ["W1", 1]])).data["walls"][0]["name"] == "W1"


UPPER = ["階名", "寸法", None, "津波時水平耐力", None]
LOWER = [None, "床高さ", "階高 (mm)", "X", "Y"]
VALUES = [1, 0, 3200, 26, 30]


@pytest.mark.parametrize(
    ("rows", "merged"),
    [
        ([UPPER, LOWER], ["A1:A2", "B1:C1", "D1:E1"]),
        ([UPPER, LOWER], []),
        ([["階", None, None, "津波時水平耐力"], ["階名", *LOWER[1:]]], ["A1:C1", "D1:E1"]),
        ([["階名", "床", "階高", "X方向", "Y方向"], [None, "高さ", "mm", *[UPPER[3]] * 2]], []),
    ],
)
def test_a_heading_in_two_rows_is_read(rows, merged, read):
    assert read(workbook(merged, storeys=[*rows, VALUES])).data["storeys"] == [
        {"name": "1", "floor_level": 0, "height": 3.2, "tsunami_capacity": {"X": 26, "Y": 30}}
    ]


def test_an_unknown_subheading_gets_one_message(refused):
    rows = [UPPER, [None, "ゆか", *LOWER[2:]], VALUES]
    (problem,) = refused(workbook(["A1:A2", "B1:C1", "D1:E1"], storeys=rows))
    assert (problem.place[-2:], problem.message.en) == ("B2", "There is no field 'ゆか'.")


def test_a_date_shown_as_an_era_year_is_that_year(read, refused):
    assert read(workbook(form=[["建築年", date(1996, 3, 31)]])).data["year"] == 1996
    assert "date" in refused(workbook(form=[["建築年", 1996]]))[0].message.en


@pytest.mark.parametrize(("kind", "shown"), [("spread", False), ("piles", True), ("", False)])
def test_a_workbook_opens_with_the_sheets_that_it_needs(kind, shown):
    library = load_library()
    record = started_record({"foundation.type": kind}, library.vocabulary)
    book = load_workbook(BytesIO(record_file(record, library, ".xlsx", "en")), read_only=True)
    visible = {sheet.title for sheet in book if sheet.sheet_state == "visible"}
    assert {"Directions and levels", "Storeys"} <= visible and "Borings" not in visible
    assert ("Pile types" in visible, "Beam ends" in visible) == (shown, shown)
    texts = [str(value) for sheet in book for row in sheet.values for value in row]
    assert not [text for text in texts if "takadai " in text]
