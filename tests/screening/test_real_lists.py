"""The municipalities' own files, where they are at hand. They are not the project's to ship."""

import csv
import os
import re
import unicodedata
from pathlib import Path

import openpyxl
import pytest

from lists_at_hand import column, opened, screened
from records_at_hand import ROOT

LISTS = Path(os.environ.get("TAKADAI_LISTS") or ROOT.parent / "shared" / "lists")
pytestmark = pytest.mark.skipif(not LISTS.is_dir(), reason="the real lists are not at hand")

# By cell: the depth, and the lowest safe floor over storeys of 2.8 m.
DEPTHS = {
    "0.5m以下": (0.5, 3),
    "0.5~1.0m": (1, 3),
    "1.0~2.0m": (2, 3),
    "2.0~3.0m": (3, 4),
    "3.0~4.0m": (4, 4),
    "安政・東海地震浸水区域": (None, None),
    "津波浸水想定区域外": (None, None),
}


def results(name):
    return screened((LISTS / name).read_bytes(), name)


@pytest.mark.parametrize(
    ("name", "count", "errors"),
    [
        ("miyazaki_buildings.tsv", 262, 1),  # one building has "3,6" storeys
        ("shizuoka_buildings.xlsx", 137, 0),
        ("shizuoka_buildings_map.csv", 132, 0),
        ("shizuoka_towers_map.csv", 4, 0),
        ("takamatsu.csv", 113, 0),
    ],
)
def test_each_list_gives_its_true_count_and_no_promise(name, count, errors):
    verdicts = column(results(name), "verdict")
    assert (len(verdicts), verdicts.count("error"), verdicts.count("promising")) == (
        count,
        errors,
        0,
    )


def test_the_shizuoka_workbook_has_as_many_buildings_as_its_districts_claim():
    rows = list(openpyxl.load_workbook(LISTS / "shizuoka_buildings.xlsx").active.values)[2:]
    claimed = sum(int(each) for row in rows for each in re.findall(r"\((\d+)\)", row[0] or ""))
    names = column(results("shizuoka_buildings.xlsx"), "name")
    assert names == [row[1].strip() for row in rows if row[1]]
    assert len(names) == claimed


def floors_in(text):
    """A plain reading that is good for this one file."""
    if text == "2階屋上":
        return {3}
    runs = (range(int(low), int(high) + 1) for low, high in re.findall(r"(\d+)階?~(\d+)", text))
    return {*map(int, re.findall(r"\d+", text))}.union(*runs)


def test_the_shizuoka_results_match_the_file_cell_by_cell():
    with (LISTS / "shizuoka_buildings_map.csv").open(encoding="cp932", newline="") as file:
        written = list(csv.DictReader(file))
    for cells, row in zip(written, results("shizuoka_buildings_map.csv"), strict=True):
        depth, floors = (
            unicodedata.normalize("NFKC", cells[name])
            for name in ("避難場所の想定浸水深", "避難可能階")
        )
        assert row["name"] == cells["施設名"]
        assert row["verdict"] == ("not_applicable" if depth.endswith("外") else "missing")
        assert (row["depth"], row["lowest_safe_floor"]) == DEPTHS[depth]
        if needed := row["lowest_safe_floor"]:
            high, low = (floors_in(row[name] or "") for name in ("safe_floors", "low_floors"))
            assert high == {each for each in floors_in(floors) if each >= needed}, cells
            assert low == floors_in(floors) - high, cells


def test_nine_in_ten_rows_that_give_a_floor_get_a_depth_and_all_get_a_priority():
    names = ("shizuoka_buildings.xlsx", "shizuoka_buildings_map.csv", "takamatsu.csv")
    pairs = []
    for name in names:
        screening = opened((LISTS / name).read_bytes(), name)
        for rows in screening.chunks():
            pairs += zip(screening.chunk.cells["refuge_floor"], rows.to_dicts(), strict=True)
    numbered = [row for cell, row in pairs if re.search(r"\d.?(階|～)", cell or "")]
    assert len(numbered) > 280
    assert sum(row["refuge_limit_depth"] is not None for row in numbered) >= 0.9 * len(numbered)
    assert all(row["priority"] for cell, row in pairs if cell == "屋上")


def test_the_national_layout_gives_its_sites_for_a_tsunami():
    verdicts = column(results("nanao.csv"), "verdict")
    assert (verdicts.count("missing"), verdicts.count("not_applicable")) == (88, 24)
