import pytest

from lists_at_hand import BOX, box, bundled_plan, column, screened
from takadai.screening import column_reader
from takadai.screening.cell_meaning import read_cell


def reading(name, cell):
    plan = bundled_plan()
    return read_cell(cell, plan.columns[name], plan.vocabulary)


@pytest.mark.parametrize(
    ("name", "cell", "value"),
    [
        ("depth", "２．０～３．０ｍ", 3),
        ("depth", "０．５ｍ以下", 0.5),
        ("depth", "２ｍ〜３ｍ", 3),
        ("depth", "0.3m以上 1m未満", 1),
        ("depth", "5m以上～10m未満", 10),
        ("depth", "2-3", 3),
        ("depth", "50cm～1m", 1),
        ("depth", "30～50cm", 0.5),
        ("depth", "<0.5", 0.5),
        ("depth", "80 (cm)", 0.8),
        ("depth", "５ｍ以上", None),
        ("depth", "10m～", None),
        ("depth", "5m（以上）", None),
        ("coast_distance", "500m(未満)", None),
        ("depth", "20m超", None),
        ("depth", "安政・東海地震浸水区域", None),
        ("depth", "不明", None),
        ("coast_distance", "500m以上", 500),
        ("coast_distance", "0.3～1km", 300),
        ("coast_distance", "500m未満", None),
        ("year", "昭和56年", 1981),
        ("year", "S57.3", 1982),
        ("year", "1995-04-01", 1995),
        ("year", "平成元年築", 1989),
        ("storeys", "2(屋上あり)", 2),
        ("storeys", "地上５階地下１階", 5),
        ("storeys", "5F", 5),
        ("storeys", "5(階)", 5),
        ("storeys", "平屋", 1),
        ("storeys", "5(一部3)", None),
        ("year", "1996(平成8年)", 1996),
        ("depth", "一部区域外", None),
        ("shielded", "有（防潮林）", True),
        ("structure", "ＲＣ造", "rc"),
        ("opening_ratio", "25％", 0.25),
    ],
)
def test_cells_are_read_as_people_mean_them(name, cell, value):
    found = reading(name, cell)
    assert (found.value, found.bad) == (value, False)


@pytest.mark.parametrize(
    ("name", "cell"),
    [
        *(
            ("depth", cell)
            for cell in ("deep", "-1", "3～2m", "2,5", "inf", "60", "2 kN", "1 2～13")
        ),
        ("reference_level", "#N/A"),
        ("reference_level", "6.5（T.P.）"),
        *(("storeys", cell) for cell in ("3,6", "3.5", "0", "3～4", "地下2階")),
        *(
            ("refuge_floor", cell)
            for cell in ("3.5", "３．５階", "0", "-3", "5～3階", "2024-03-04")
        ),
        ("year", "56"),
        ("opening_ratio", "30"),
        ("structure", "RX"),
    ],
)
def test_a_bad_cell_marks_its_own_row_and_names_the_cause(name, cell):
    before, bad, after = screened([BOX, BOX | {name: cell}, BOX])
    assert before == after == box()
    assert (bad["verdict"], bad["needs"], bad["sliding_ratio"]) == ("error", name, None)
    assert bad["note"].startswith(f"{name}: ")


@pytest.mark.parametrize(
    ("cell", "storeys", "high", "low"),
    [
        ("３．４階", 6, "4", "3"),
        ("３，４階廊下、６階倉庫", 6, "4;6", "3"),
        ("３階以上", 6, "4;5;6", "3"),
        ("３階以上", "", None, "3"),
        ("４階以上", "", "4+", None),
        ("３～屋上", 5, "4;5;R", "3"),
        ("３～屋上", "", "R", "3"),
        ("２階屋上", 6, None, "3"),
        ("３階建ての屋上", "", "4", None),
        ("５階建の３階", 5, None, "3"),
        ("屋上", 2, None, "R"),
        ("屋上", 3, "R", None),
        ("屋上", "", None, None),
        ("３階、屋上（３階部分）", 6, None, "3"),
        ("２階から４階まで", 6, "4", "2;3"),
        ("1号館２，４階", 6, "4", "2"),
        ("四階", 6, "4", None),
        ("3F-5F, RF", 6, "4;5;R", "3"),
        ("3; 4", 6, "4", "3"),
        ("4.0", 6, "4", None),
        ("校舎", 6, None, None),
        ("１層（７ｍ）", 6, None, None),
        ("屋上は使用不可", 6, None, None),
    ],
)
def test_the_listed_floors_are_told_apart_where_the_fourth_is_needed(cell, storeys, high, low):
    (row,) = screened([{"refuge_floor": cell, "storeys": storeys, "階高": 3, "depth": 3}])
    assert (row["lowest_safe_floor"], row["safe_floors"], row["low_floors"]) == (4, high, low)


def test_words_that_name_no_floor_ask_for_it():
    row = box(refuge_floor="校舎")
    assert (row["verdict"], row["needs"]) == ("missing", "refuge_floor")
    assert "校舎" in row["note"]


def test_a_row_that_contradicts_itself_is_an_error():
    row = box(height=3)
    assert (row["verdict"], row["needs"]) == ("error", "height")


def test_a_unit_in_a_heading_holds_for_cells_that_name_none():
    rows = screened("浸水深（cm）,開口率(%)\n250,20\n50～100,\n3m,20%\n30以下,\n")
    assert column(rows, "depth") == [2.5, 1, 3, 0.3]


def test_each_spelling_is_read_once(monkeypatch):
    seen = []
    monkeypatch.setattr(
        column_reader, "read_cell", lambda *args: seen.append(args[0]) or read_cell(*args)
    )
    rows = screened("depth\n" + "１～２ｍ\n2.5\n３ｍ\n" * 1000)
    assert [seen.count(cell) for cell in ("１～２ｍ", "2.5", "３ｍ")] == [1, 0, 1]
    assert column(rows, "depth") == [2, 2.5, 3] * 1000


def test_a_formula_with_no_saved_value_is_named_even_where_floors_are_listed():
    found = reading("refuge_floor", "=")
    assert found.bad
    assert "no saved value" in found.note.en
