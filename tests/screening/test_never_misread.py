"""Made-up lists that are easy to misread towards `promising`, and more of each kind."""

from pathlib import Path

import pytest

from lists_at_hand import BOX, as_csv, box, column, opened, screened
from takadai.errors import RecordError
from takadai.render.screening.outputs import screening_documents
from takadai.screening.run import ListFile

CASES = Path(__file__).with_name("cases")
VERDICTS = {"promising": "p", "missing": "m", "unlikely": "u", "not_applicable": "n", "error": "e"}


def case(number, **options):
    (path,) = CASES.glob(f"{number:02}-*")
    return opened(path.read_bytes(), path.name, **options)


def understood(text):
    return [each.name for each in opened(text).layout.columns]


@pytest.mark.parametrize(
    ("number", "verdicts", "cells"),
    [
        (1, "ummmmmmumm", {"safe_floors": [None] * 10}),
        (2, "mmmmeem", {"needs": ["seismic_safety"] * 2 + ["year"] + ["depth"] * 4}),
        (3, "m", {"depth": [None]}),
        (4, "u", {"low_floors": ["2"]}),
        (6, "p", {"depth": [0.3]}),
        (7, "u", {"governing": ["screening/seismic"], "depth": [3]}),
        (8, "u", {"low_floors": ["2"]}),
        (9, "eupp", {"id": ["1", "2", "3", "4"]}),
        (10, "um", {}),
        (11, "mm", {}),
        (12, "mm", {"name": ["架空会館", "架空ホテル"], "lowest_safe_floor": [3, 2]}),
        (13, "mnm", {"id": ["1", "2", "3"], "address": ["浜町1", "浜町2", "浜町3"]}),
        (14, "u", {"name": ["架空ハイツ"], "address": ["浜町1"]}),
        (16, "ppppppmmpmpp", {"safe_floors": ["3;4;5"] * 6 + [None] * 2 + ["3;4;5"] * 4}),
        (17, "pp", {"id": ["1", "2"]}),
        (18, "ppp", {"id": ["1", None, "3"], "name": ["架空ビル1", "架空ビル2", None]}),
        (21, "p", {}),
    ],
)
def test_each_case_gives_its_right_result(number, verdicts, cells):
    rows = case(number).rows().to_dicts()
    assert "".join(VERDICTS[row["verdict"]] for row in rows) == verdicts
    assert {name: column(rows, name) for name in cells} == cells
    if number in (1, 2, 10):
        assert all(row["note"] for row in rows if row["verdict"] == "missing")


@pytest.mark.parametrize("number", [5, 22])
def test_two_depths_are_refused_by_name_until_one_is_chosen(number):
    with pytest.raises(RecordError, match=r"P \(.*浸水深.*Q \(.*L2"):
        case(number).check()
    assert case(number, columns={"Q": "depth"}).rows()["depth"][0] == 6
    assert case(number, values={"depth": "1"}).rows()["depth"][0] == 1


@pytest.mark.parametrize(
    "text",
    [
        "浸水深,浸水深(東南海)\n1,6\n",
        "基準水位,基準水位(令和5年)\n1,6\n",
        "避難可能階,避難場所\n4階,2階\n",
        "施設名,避難場所,避難スペース\n甲,4階,2階\n",
    ],
)
def test_other_rivals_are_refused(text):
    with pytest.raises(RecordError, match="Two columns"):
        screened(text)


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("施設名,洪水浸水深,津波浸水深\n甲,1,2\n", ["name", "", "depth"]),
        ("施設名,浸水深,\n,洪水,津波\n甲,1,1\n", ["name", "", "depth"]),
        (",,高潮\n施設名,階数,浸水深\n甲,3,1\n", ["name", "storeys", ""]),
        (",隣接建物,\n施設名,階数,建築年\n甲,3,1990\n", ["name", "", ""]),
        (",何か,\n施設名,階数,建築年\n甲,3,1990\n", ["name", "", "year"]),
        ("一覧,,令和6年現在\n施設名,階数,浸水深\n甲,3,1\n", ["name", "storeys", "depth"]),
        ("施設名,津波,\n,浸水深,基準水位\n,cm,m\n甲,1,2\n", ["name", "depth", "reference_level"]),
        ("施設名,耐震改修,\n,竣工年,構造\n甲,2005,S\n", ["name", "", ""]),
        ("施設名,避難場所_階数,避難場所_高さ\n甲,2,4\n", ["name", "refuge_floor", ""]),
        ("施設名,浸水深(L1),浸水深ランク\n甲,1,2\n", ["name", "", ""]),
        ("施設名,洪水時の避難場所\n甲,2階\n", ["name", ""]),
        ("施設名,避難場所,\n,階,高さ(m)\n甲,3,7\n", ["name", "refuge_floor", ""]),
        ("施設名,浸水深,高さ\n,L1,標高\n甲,3,7\n", ["name", "", ""]),
        ("施設名,浸水深(m)※1\n甲,3\n", ["name", "depth"]),
        ("施設名,浸水深\n,2(洪水)\n", ["name", "depth"]),
        ("施設名,浸水深\n,相模トラフ\n甲,3\n", ["name", ""]),
        ("施設名,津波\n甲,\n", ["name", ""]),
        ("名称,災害種別_洪水,災害種別_津波\n甲,1.0,\n", ["name", "", "tsunami_site"]),
        ("名称,洪水,津波\n甲,1,2.5\n", ["name", "", ""]),
        ("施設名,避難可能階\n,校舎\n", ["name", "refuge_floor"]),
    ],
)
def test_a_heading_is_read_whole(text, names):
    assert understood(text) == names
    assert len(screened(text)) == 1


def test_a_structure_may_give_the_storeys_but_not_against_their_column():
    cells = [("RC造4階建", ""), ("RC造 地上4階地下1階", 4), ("RC造5階", 4), ("RC造4階一部2階", "")]
    rows = screened([BOX | {"structure": each, "storeys": count} for each, count in cells])
    assert rows[:2] == [box()] * 2
    assert column(rows[2:], "verdict") == ["error", "missing"]


def test_a_unit_in_a_heading_outlasts_a_remark():
    assert column(screened("浸水深(cm)\n30（グラウンド）\n2メートル\n"), "depth") == [0.3, 2]


def test_a_cell_is_not_changed_by_being_taken_for_a_number():
    rows = screened("refuge_floor,depth\n9.10,60.10\n")
    assert "'60.10'" in rows[0]["note"]
    assert "9.1'" not in rows[0]["note"].replace("9.10", "")
    assert "'9.10'" in screened("storeys\n9.10\n")[0]["note"]


def test_a_cut_row_is_told_from_a_blank_cell_and_from_a_cell_of_two_lines():
    text = as_csv([BOX | {"name": "甲,\n乙", "reference_level": ""}] * 2)
    assert column(screened(text), "verdict") == ["promising"] * 2
    assert column(screened(text.rstrip(",\r\n")), "verdict") == ["promising", "missing"]


def test_a_building_is_not_taken_for_a_caption_or_a_total():
    names = ["山田設計", "【仮】会館", "タワー北地区", "※浜会館"]
    text = "地区,施設名\n" + "".join(f",{name}\n" for name in names) + "南地区,\n,小計（4施設）\n"
    assert column(screened(text), "name") == names


def test_a_joined_file_is_read_as_carefully():
    depths = ListFile("id,浸水深\n007,2(洪水)\n".encode(), "map.csv")
    assert opened([BOX], join=depths).rows()["verdict"][0] == "missing"


def test_every_form_records_how_each_column_was_read():
    documents = screening_documents(case(8), ["csv", "parquet"])
    for content in documents.values():
        assert "備蓄場所 (not read)".encode() in content
        assert "避難場所 → refuge_floor".encode() in content
    assert documents["csv"].count(b"\n") == 2


def test_adding_a_remark_never_improves_a_verdict():
    """It may leave a failure undecided, but it clears no row, and lifts no limit."""
    remarks = [
        "（予定）",
        "(一部)",
        "（屋上）",
        "(4階)",
        "（実測）",
        "(R5)",
        "※",
        "以外",
        " 屋上は×",
    ]
    remarks += [
        "（以上）",
        "（区域外）",
        "(改修済)",
        "（有）",
        "(0)",
        "程度",
        "(廊下)",
        "（5階部分）",
    ]
    faults = [
        {"refuge_floor": "2階"},
        {"refuge_floor": "屋上", "depth": 3, "storeys": 2, "height": 6},
        {"year": 1975},
        {"seismic_safety": "無"},
        {"reference_level": "9m"},
        {"depth": "3m"},
        {"friction": 0.01, "depth": 1},
        {"depth_coefficient": 6},
        {"foundation": "杭基礎"},
        {"storeys": 3, "height": 6, "refuge_floor": 3, "shielded": "有", "depth": 2.2},
        {"unit_weight": 5.5, "depth": 1.5},
        {"outside_zone": "true", "depth": 2},
    ]
    rows = [BOX | each for each in faults]
    remarked = [
        (at, row | {name: f"{cell}{remark}"})
        for at, row in enumerate(rows)
        for name, cell in row.items()
        for remark in remarks
    ]
    found = screened(rows + [row for _, row in remarked])
    for (at, cells), row in zip(remarked, found[len(rows) :], strict=True):
        assert row["verdict"] not in ("promising", "not_applicable"), cells
        if found[at]["verdict"] != "error":
            assert (row["refuge_limit_depth"] or 0) <= max(found[at]["refuge_limit_depth"], 2.79)
