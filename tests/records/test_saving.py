"""A workbook that is read, changed and saved keeps what its user added, or says what it lost."""

from io import BytesIO

import pytest
from openpyxl import load_workbook
from xlsxwriter import Workbook

import takadai
from records_at_hand import ROOT
from takadai.language.loading import load_library
from takadai.records.export.saving import saved_file
from takadai.records.intake.record_files import read_record_bytes

SHEETS = {
    "建物": [
        ["項目", "値", "備考"],
        ["形式の版", 1],
        ["建物名", "b"],
        ["設計用浸水深", ("=計算!B1*2", 3), "県の図による"],
        ["遮蔽物", None, "照会中"],
    ],
    "階": [
        ["第2回提出"],
        ["階名", "担当", "階高 (mm)", "重量", "備考"],
        [1, "甲", ("=3000+200", 3200), 900, "削除する階"],
        [2, "乙", 3200, ("=400*2", 800), "=図面 S-2"],
        [3, None, 3200, ("=D4-100", 700)],
        ["※ 塔屋を除く"],
    ],
    "受圧面": [["加力方向", "備考"], ["X", "海側"]],
    "計算": [
        ["半分", 1.5],
        ["上の二層", ("=SUM(階!D4:D5)", 1500)],
        ["全体", ("=SUM(階!D3:D5)", 2400)],
    ],
}


@pytest.fixture(scope="module")
def original():
    book = Workbook(content := BytesIO())
    for title, rows in SHEETS.items():
        sheet = book.add_worksheet(title)
        for number, row in enumerate(rows):
            for at, value in enumerate(row):
                if isinstance(value, tuple):
                    sheet.write_formula(number, at, value[0], None, value[1])
                elif isinstance(value, str):
                    sheet.write_string(number, at, value)
                else:
                    sheet.write(number, at, value)
    book.get_worksheet_by_name("階").write_comment("D5", "要確認")
    chart = book.add_chart({"type": "line"})
    chart.add_series({"values": "=計算!B1:B3"})
    sheet.insert_chart("E1", chart)
    book.close()
    return content.getvalue()


def save(content, ending=".xlsx", changes=()):
    library = load_library()
    record = read_record_bytes(content, "b.xlsx", library.vocabulary, changes=changes)
    return saved_file(record, library, ending, "en", original=content)


@pytest.fixture(scope="module")
def saved(original):
    return save(original, changes=[("storeys[1]", None)])


def column(sheet, heading):
    (found,) = (cells for cells in sheet.iter_cols(min_row=3) if cells[0].value == heading)
    return found[1:]


def assert_additions(content):
    book = load_workbook(BytesIO(content))
    storeys, form = book["Storeys"], book["Building"]
    remark = column(storeys, "備考")[0]
    assert (remark.value, remark.data_type) == ("=図面 S-2", "s")
    assert [cell.value for cell in column(storeys, "担当")[:2]] == ["乙", None]
    second, third = column(storeys, "storey weight (kN)")[:2]
    assert (second.value, third.value) == ("=400*2", f"={second.coordinate}-100")
    assert third.comment.text == "要確認"
    assert [cell.value for cell in column(book["Faces"], "備考")[:3]] == ["海側", "海側", None]
    rows = {row[1]: (row[2], row[5]) for row in form.values}
    assert rows["design inundation depth"] == ("=計算!B1*2", "県の図による")
    assert rows["shielded"] == (None, "照会中")
    total = f"=SUM('Storeys'!{second.coordinate}:{third.coordinate})"
    assert [cell.value for cell in book["計算"]["B"]] == [1.5, total, 2400]
    assert dict(list(book["#Notes carried over"].values)[1:]) == {
        "階!A1": "第2回提出",
        "階!A6": "※ 塔屋を除く",
        "階!B3": "甲",
        "階!E3": "削除する階",
        "階!C3": "=3000+200",
        "計算!B3": "=SUM(階!D3:D5)",
    }


def test_additions_follow_their_items(saved):
    assert_additions(saved.content)
    charts, moved, formulas = (each.en for each in saved.not_kept)
    assert "charts" in charts and "階!E3" in moved and "計算!B3" in formulas


def test_a_second_saving_changes_nothing_more(saved):
    again = save(saved.content)
    assert_additions(again.content)
    assert again.not_kept == ()


def test_a_changed_value_takes_the_place_of_its_formula(original):
    book = load_workbook(BytesIO(save(original, changes=[("storeys[2].weight", 850)]).content))
    assert [c.value for c in column(book["Storeys"], "storey weight (kN)")[:3]] == [900, 850, 700]
    assert column(book["Storeys"], "storey height (m)")[0].value == 3.2


def test_text_formats_keep_or_name_the_remarks(original, tmp_path):
    (source := tmp_path / "b.xlsx").write_bytes(original)
    told = takadai.convert(source, tmp_path / "b.yaml")
    assert "# 建物!C4: 県の図による\n" in (tmp_path / "b.yaml").read_text(encoding="utf-8")
    assert "Your own sheets (計算) are not carried over." in told
    assert "Remarks and notes" in save(original, ".json").not_kept[-1].en
    assert "comments" in takadai.convert(tmp_path / "b.yaml", tmp_path / "b.json")[0]


def test_a_released_workbook_with_no_additions_has_nothing_to_report():
    content = (ROOT / "tests" / "released" / "examples-115ae97" / "flats-6.xlsx").read_bytes()
    assert save(content).not_kept == ()
