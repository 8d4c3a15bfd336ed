from io import BytesIO

import openpyxl
import pytest

import takadai
from records_at_hand import BLOCK
from takadai.render.documents import document


@pytest.fixture(scope="module")
def book(flats):
    return openpyxl.load_workbook(BytesIO(document(flats, "xlsx", "ja")))


def _by_key(sheet):
    headings, *rows = sheet.values
    assert headings[-1] == "キー"
    return {row[-1]: dict(zip(headings, row, strict=True)) for row in rows}


def test_numbers_are_numbers(book):
    shear = _by_key(book["計算値"])["storey_shear[1,X+]"]["値"]
    assert shear == pytest.approx(19100, abs=1)  # as the Note prints it
    row = _by_key(book["検定"])["frame[1,X+]"]
    assert row["作用値"] / row["限界値"] == pytest.approx(row["検定比"])


def test_storey_member_and_direction_have_columns_of_their_own(book):
    rows = _by_key(book["検定"])
    keys = ("frame[2,Y+]", "wall_bending[AX0-5F]", "pile_bearing[AY0-AX0,X-]")
    assert [[rows[key][each] for each in ("階", "部材・箇所", "方向")] for key in keys] == [
        ["2階", None, "Y正方向"],
        ["5階", "AX0-5F", None],
        [None, "AY0-AX0", "X負方向"],
    ]


def test_each_row_of_a_check_stands_once_with_all_its_clauses(book, flats):
    checks = [check for clause in flats.result.clauses for check in clause.checks]
    rows = _by_key(book["検定"])
    assert len(rows) == book["検定"].max_row - 1
    applied = [check for check in checks if check.verdict != "not_applicable"]
    assert {row.key for check in applied for row in check.rows} <= rows.keys()
    assert "告示" in rows["frame[1,X+]"]["条項"] and "指針" in rows["frame[1,X+]"]["条項"]


def test_a_doubt_has_a_row():
    made = takadai.report(BLOCK, "xlsx", settings="storeys[1].weight=18", language="ja")
    doubts = _by_key(openpyxl.load_workbook(BytesIO(made))["疑義"]).values()
    assert any(row["状況"] == "未回答" and "1階" in row["対象の項目"] for row in doubts)


def test_values_come_after_those_that_they_are_computed_from(flats, words):
    text = words(document(flats, "xlsx", "en"), "xlsx")
    order = [" depth_coefficient ", " base_shear[X+] ", " sliding_resistance[X+] "]
    assert sorted(order, key=text.index) == order
