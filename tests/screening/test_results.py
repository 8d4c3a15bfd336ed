import math
import random
import shutil
from datetime import date

import pytest

import takadai
from lists_at_hand import BOX, box, column, screened
from records_at_hand import ROOT
from takadai.language.loading import load_library
from takadai.screening.plan import make_plan

RATIOS = ("collapse_ratio", "overturning_ratio", "sliding_ratio")


def test_a_sound_box_is_promising_with_the_ratios_worked_by_hand():
    row = box()
    assert (row["id"], row["verdict"], row["governing"]) == (
        "007",
        "promising",
        "screening/sliding",
    )
    assert (row["needs"], row["assumed"], row["note"]) == (None, None, None)
    assert row["required_base_shear_coefficient"] == pytest.approx(1587.6 / 10400)
    expected = [1587.6 / 4160, 5644.8 / (6480 * 5), 2822.4 / 3240]
    assert [row[name] for name in RATIOS] == pytest.approx(expected)


def test_the_worse_direction_counts_whichever_way_the_plan_is_written():
    assert box(length_x=10, length_y=20) == box()


def test_a_depth_of_9_6_m_over_3_2_m_storeys_needs_the_sixth_floor():
    assert box(depth=9.6, storeys=7, height=22.4)["lowest_safe_floor"] == 6
    assert box(depth=9.59, storeys=7, height=22.4)["lowest_safe_floor"] == 5


def test_the_reference_level_gives_the_floor_where_it_is_stated():
    rows = screened([BOX | {"reference_level": level} for level in (3, 3.01, "")])
    assert column(rows, "lowest_safe_floor") == [2, 3, 3]


@pytest.mark.parametrize(
    ("changes", "verdict", "governing", "needs"),
    [
        ({"year": 1980}, "unlikely", "seismic", None),
        ({"year": 1981}, "missing", None, "year;seismic_safety"),
        ({"year": 1975, "seismic_safety": "有"}, "promising", "sliding", None),
        ({"refuge_floor": 2}, "unlikely", "refuge", None),
        ({"base_shear_coefficient": 0.15}, "unlikely", "collapse", None),
        ({"friction": 0}, "unlikely", "sliding", None),
        ({"friction": ""}, "missing", "sliding", "friction"),
        ({"foundation": "piles"}, "missing", None, "pile_types"),
        ({"depth": ""}, "missing", None, "depth"),
        ({"length_y": ""}, "missing", None, "length_y"),
        ({"base_shear_coefficient": ""}, "missing", None, "base_shear_coefficient"),
        ({"depth": "津波浸水想定区域外", "year": 1950}, "not_applicable", None, None),
    ],
)
def test_each_verdict_names_its_clause_and_what_to_find_out(changes, verdict, governing, needs):
    row = box(**changes)
    assert (row["verdict"], row["needs"]) == (verdict, needs)
    assert row["governing"] == (governing and f"screening/{governing}")


@pytest.mark.parametrize("blank", [{}, {"length_x": ""}])
def test_a_box_that_floats_is_unlikely_and_its_ratios_are_infinite(blank):
    row = box(depth=6, **blank)
    assert (row["verdict"], row["governing"]) == ("unlikely", "screening/floating")
    assert row["overturning_ratio"] == row["sliding_ratio"] == math.inf


@pytest.mark.parametrize("name", ["foundation", "unit_weight", "opening_ratio"])
def test_floating_on_an_assumption_asks_for_it(name):
    row = box(depth=6, refuge_floor=5, base_shear_coefficient=3, **{name: ""})
    assert (row["verdict"], row["needs"], row["sliding_ratio"]) == ("missing", name, math.inf)


def test_piles_give_no_ratio_for_overturning_or_sliding():
    row = box(depth=6, foundation="杭", refuge_floor=5, base_shear_coefficient=3)
    assert (row["verdict"], row["overturning_ratio"], row["sliding_ratio"]) == (
        "missing",
        None,
        None,
    )


@pytest.mark.parametrize(
    "name", ["height", "opening_ratio", "unit_weight", "foundation", "friction", "shielded"]
)
def test_each_default_is_named_and_is_no_kinder_than_a_usual_building(name):
    stated, row = box(depth=1), box(depth=1, **{name: ""})
    assert row["assumed"] == name
    assert all(row[ratio] >= stated[ratio] for ratio in RATIOS)


def test_a_row_is_judged_alike_whatever_its_neighbours_lack():
    """Long columns take the evaluator's quick paths, and a row alone takes none of them."""
    draw = random.Random(7)
    kinds = [
        {name: "" if draw.random() < 0.12 else cell for name, cell in BOX.items()}
        | {"depth": draw.choice([0, 0.4, 2, 3, 5.306122448979592, 6, "", "区域外", "x"])}
        | {"foundation": draw.choice(["spread", "spread", "piles", ""]), "id": at}
        for at in range(60)
    ]
    alone = [screened([row])[0] for row in kinds]
    assert screened(kinds * 50) == alone * 50
    assert len(set(column(alone, "verdict"))) == 5


@pytest.mark.parametrize(("depth", "shielded"), [(1.3, True), (3.7, False), (4.9, False)])
def test_a_row_and_a_full_record_get_the_same_loads(depth, shielded):
    openings = [{"width": 4, "height": 12, "sill": 0}]
    face = {
        "direction": "Y+",
        "bands": [{"bottom": 0, "top": 12, "width": 20}],
        "openings": openings,
    }
    storey = {"height": 3, "plan_area": 200, "weight": 2600}
    record = {
        "format": 1,
        "name": "box",
        "site": {"depth": depth, "shielded": shielded},
        "storeys": [storey | {"name": at + 1, "floor_level": 3 * at} for at in range(4)],
        "faces": [face],
        "foundation": {"type": "spread", "friction": 0.5, "length": {"X": 20, "Y": 10}}
        | dict.fromkeys(("weight", "volume", "depth"), 0),
    }
    full = {key: each.value for key, each in takadai.check(record).values.items()}
    row = box(depth=depth, shielded=shielded)
    assert row["required_base_shear_coefficient"] * 10400 == pytest.approx(
        full["storey_shear[1,Y+]"]
    )
    assert row["sliding_ratio"] == pytest.approx(
        full["base_shear[Y+]"] / full["sliding_resistance[Y+]"]
    )
    moments = full["overturning_moment[Y+]"] / full["resisting_moment[Y+]"]
    assert row["overturning_ratio"] == pytest.approx(moments)


def test_an_amendment_to_the_notices_pressure_reaches_a_list(tmp_path):
    pack = shutil.copytree(ROOT / "rules" / "notice-1318", tmp_path / "notice-1318")
    file = pack / "loads" / "pressure.rule"
    file.write_bytes(file.read_bytes().replace(b"= 1.0 t/m3", b"= 1.2 t/m3"))
    (row,) = screened([BOX], plan=make_plan(load_library([tmp_path]), date.today()))
    assert row["sliding_ratio"] == pytest.approx(1.2 * 2822.4 / (0.5 * (10400 - 1.2 * 3920)))


# Figure 6.5-4 of the survey: a, depth, storeys, the coefficient across 12 m, and along the
# building the coefficient given and the length that it takes.
FIGURE = [
    (3, 5, 4, 0.97, 0.3, 40),
    (3, 10, 5, 2.83, 1.0, 36),
    (3, 15, 7, 4.56, 1.0, 54),
    (2, 5, 4, 0.38, 0.3, 15),
    (2, 10, 5, 1.44, 0.3, 60),
    (2, 15, 7, 2.42, 0.55, 54),
    (1.5, 5, 4, 0.3, 0.3, 9),
    (1.5, 10, 5, 0.78, 0.3, 33),
    (1.5, 15, 7, 1.36, 0.3, 54),
]


@pytest.mark.parametrize(("a", "depth", "storeys", "across", "along", "length"), FIGURE)
def test_the_surveys_coefficients_and_lengths_come_out(a, depth, storeys, across, along, length):
    flats = {"depth": depth, "storeys": storeys, "height": 3.5 * storeys, "opening_ratio": 0.3}
    flats |= {"shielded": a < 3, "flow_accelerates": a > 1.5, "coast_distance": 500}
    flats |= {"river_distance": 500, "length_x": 100}
    required = box(**flats, length_y=12)["required_base_shear_coefficient"]
    assert max(required, 0.3) == pytest.approx(across, abs=0.011)
    # The figure's lengths are round numbers: all but one are multiples of 3 m.
    needed = length * box(**flats, length_y=length, base_shear_coefficient=along)["collapse_ratio"]
    assert needed == pytest.approx(length, abs=3)


def test_the_limit_is_the_last_centimetre_at_which_every_strength_check_holds():
    # Sliding: 9.8 × 16 × 9h² / 2 = 0.5 × (10,400 − 1,960h), so h = 2.1076.
    assert box(limit=True)["limit_depth"] == 2.1
    assert box(limit=True, depth="")["limit_depth"] == 2.1
    assert [box(depth=depth)["verdict"] for depth in (2.1, 2.11)] == ["promising", "unlikely"]


def test_no_limit_is_given_where_a_strength_check_cannot_be_made():
    for changes in ({"foundation": "piles"}, {"base_shear_coefficient": ""}, {"storeys": "x"}):
        assert box(limit=True, **changes)["limit_depth"] is None


def test_the_limit_names_the_defaults_that_it_used():
    assert box(limit=True, depth="", friction="")["assumed"] == "friction"


def test_the_limit_stops_at_a_failure_one_centimetre_wide_in_a_pack_of_ones_own(tmp_path):
    (tmp_path / "town").mkdir()
    manifest = "format: 1\ntitle: {ja: 町, en: Town}\nkind: screening\n"
    rules = """field listed.gap : m
      label ja "隙間" en "gap"
      range 0 to 9
    clause 1
      title ja "隙間" en "Gap"
      check town_gap
        role strength
        require site.depth is not listed.gap
    """
    (tmp_path / "town" / "pack.yaml").write_text(manifest, encoding="utf-8")
    (tmp_path / "town" / "1.rule").write_text(rules, encoding="utf-8")
    plan = make_plan(load_library([tmp_path]), date.today())
    rows = screened([BOX | {"隙間": gap} for gap in (0.37, 2, 8)], plan=plan, limit=True)
    assert column(rows, "limit_depth") == [0.36, 1.99, 2.1]
    assert (rows[1]["verdict"], rows[1]["governing"]) == ("unlikely", "town/1")


def test_an_open_ended_reference_level_calls_no_floor_safe():
    blank, open_ended = screened("depth,reference_level,refuge_floor\n1,,3\n1,10m以上,3\n")
    assert (blank["lowest_safe_floor"], blank["safe_floors"]) == (3, "3")
    assert (open_ended["lowest_safe_floor"], open_ended["safe_floors"]) == (None, None)
    assert "reference_level" in open_ended["needs"].split(";")


def test_a_row_says_when_only_its_piles_hold_it_down():
    heavy, light = screened("foundation,storeys,unit_weight,depth\npiles,3,13,3\npiles,3,9,3\n")
    assert heavy["verdict"] == light["verdict"] == "missing"
    assert "hold it down" in light["note"]
    assert "hold it down" not in heavy["note"]
