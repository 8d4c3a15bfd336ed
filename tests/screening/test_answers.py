"""What is answered where little is known: limits, their range, the priority and what to ask."""

import random
import shutil
from dataclasses import replace
from datetime import date

import pytest

from lists_at_hand import BOX, box, bundled_plan, column, screened
from records_at_hand import ROOT
from takadai.language.loading import load_library
from takadai.screening.plan import make_plan

LIMITS = ("limit_depth_low", "limit_depth", "limit_depth_high")


def building(draw):
    """An ordinary one, with every cell stated."""
    storeys, structure = draw.randint(1, 12), draw.choice(["rc", "steel"])
    return {
        "structure": structure,
        "year": draw.choice([1970, 2000]),
        "storeys": storeys,
        "height": round(storeys * draw.choice([2.5, 6, draw.uniform(2.5, 6)]), 2),
        "length_x": draw.randint(8, 80),
        "length_y": draw.randint(8, 40),
        "opening_ratio": draw.choice([0, 0.1, 0.45]),
        "unit_weight": draw.choice([10, 13, 18] if structure == "rc" else [4, 8, 12]),
        "base_shear_coefficient": draw.choice([0.21, 0.3, 1.5]),
        "foundation": "spread",
        "friction": draw.choice([0.3, 0.5, 0.7]),
        "shielded": draw.choice(["true", "false"]),
        "flow_accelerates": draw.choice(["true", "false"]),
        "coast_distance": draw.choice([100, 900]),
        "river_distance": 900,
    }


def with_blanks(cells, draw):
    kept = ("storeys", "length_x", "length_y")
    return {
        name: cell if name in kept or draw.random() < 0.5 else "" for name, cell in cells.items()
    }


@pytest.mark.parametrize(
    ("cells", "limit"),
    [
        ({"refuge_floor": "3階"}, 2.79),
        ({"refuge_floor": "2階"}, 0),
        ({"refuge_floor": "3・5階", "storey_height": 3.2}, 9.59),
        ({"refuge_floor": "3～屋上"}, 5.59),
        ({"refuge_floor": "屋上", "storeys": 3, "height": 10}, 6.66),
        ({"refuge_floor": "3階", "depth": "区域外"}, 2.79),
        ({"refuge_floor": "屋上"}, None),
        ({"refuge_floor": "9階", "storeys": 3}, None),
    ],
)
def test_a_floor_alone_gives_the_last_centimetre_at_which_it_is_high_enough(cells, limit):
    assert screened([cells])[0]["refuge_limit_depth"] == limit
    if limit:
        rows = screened([cells | {"depth": round(limit + more, 2)} for more in (0, 0.01)])
        assert [bool(row["safe_floors"]) for row in rows] == [True, False]


def test_the_true_limit_lies_within_the_range():
    draw = random.Random(15)
    whole = [building(draw) for _ in range(400)]
    rows = screened(whole + [with_blanks(each, draw) for each in whole], limit=True)
    for true, row in zip(rows[:400], rows[400:], strict=True):
        assert len({true[name] for name in LIMITS}) == 1
        assert row["limit_depth_low"] <= true["limit_depth"] <= row["limit_depth_high"]
        if row["limit_depth"] is not None:
            assert row["limit_depth_low"] <= row["limit_depth"] <= row["limit_depth_high"]


def test_the_range_of_a_box_on_piles_is_as_worked_separately():
    row = box(limit=True, foundation="piles")
    # Sliding at 0.14: 705.6 h² = 0.14 × (10,400 − 1,960 h). Collapse: 78.4 × (3h − 1.5)² = 4,160.
    assert [row[name] for name in LIMITS] == [1.25, None, 2.92]
    assert box(limit=True, length_y="")["limit_depth_high"] is None


def test_bracketing_finds_what_trying_every_centimetre_does():
    draw, stepping = random.Random(3), replace(bundled_plan())
    stepping.__dict__["is_monotone"] = False
    rows = [with_blanks(building(draw), draw) for _ in range(25)] + [BOX | {"opening_ratio": 0.9}]
    assert bundled_plan().is_monotone
    assert screened(rows, limit=True) == screened(rows, limit=True, plan=stepping)


def test_a_copy_of_the_loads_is_not_trusted_to_rise_with_the_depth(tmp_path):
    pack = shutil.copytree(ROOT / "rules" / "notice-1318", tmp_path / "notice-1318")
    file = pack / "loads" / "pressure.rule"
    spike = b"= depth_coefficient * (if site.depth is 0.37 m then 9 m else site.depth)"
    file.write_bytes(file.read_bytes().replace(b"= depth_coefficient * site.depth", spike))
    plan = make_plan(load_library([tmp_path]), date.today())
    assert screened([BOX], plan=plan, limit=True)[0]["limit_depth"] == 0.36


def test_a_row_gets_its_priority_with_the_reason_and_what_to_find_out():
    expected = [
        (BOX | {"refuge_floor": 2}, 1, "refuge is too low", "refuge_floor"),
        (BOX | {"friction": 0.1}, 1, "fails under the tsunami", "foundation"),
        (BOX | {"year": 1970}, 2, "earthquake", "seismic_safety"),
        (BOX | {"friction": ""}, 2, "unconfirmed", "friction"),
        ({"refuge_floor": "2階"}, 2, "any depth", "depth"),
        ({"refuge_floor": "屋上", "depth": 3}, 3, "2 m of water", "storeys"),
        ({"structure": "RC", "storeys": 8}, 4, "facts are lacking", "depth"),
        (BOX | {"depth": 1, "friction": "0.5(推定)"}, 4, "facts are lacking", "friction"),
        (BOX | {"depth": 1, "friction": ""}, 5, "holds", "friction"),
        ({"refuge_floor": 3, "depth": "区域外"}, 5, "Outside", None),
        ({"name": "甲"}, None, "", "depth"),
        (BOX | {"year": "x"}, None, "", "year"),
    ]
    rows = screened([each[0] for each in expected])
    assert column(rows, "priority") == [each[1] for each in expected]
    assert column(rows, "find_out") == [each[3] for each in expected]
    for row, (_, _, words, _) in zip(rows, expected, strict=True):
        assert words in (row["priority_reason"] or "")
