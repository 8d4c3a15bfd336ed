"""Records that the first release got wrong. Each has its right result, for the right reason."""

from datetime import date
from pathlib import Path

import pytest

import takadai
from doubts.judging import judge
from records_at_hand import BLOCK, FLATS, SLIDING, data_of
from takadai.records.intake.record_files import read_record

RECORDS = Path(__file__).parent / "records"

DOUBTED = {
    "basement-below-footing": "basement_below_foundation",
    "consent-from-the-future": "finding_dated_ahead",
    "cumulative-weights": "weights_cumulative",
    "dry-site-under-water": "dry_site_that_floods",
    "faces-a-tenth": "plan_beyond_faces",
    "fes-against-eccentricity": "fes_against_regularity",
    "findings-from-the-future": "finding_dated_ahead",
    "found-unsafe": "found_unsafe",
    "gravity-reactions": "reactions_without_overturning",
    "high-ground-under-water": "high_ground_under_water",
    "levels-as-altitudes": "lowest_floor_high",
    "minus-signs-lost": "reaction_totals_differ",
    "pile-positions-in-cm": "support_positions_against_plan",
    "plan-in-tsubo": "tributary_areas_beyond_plan",
    "refuge-above-the-roof": "refuge_off_its_floor",
    "refuge-between-floors": "refuge_off_its_floor",
    "stale-reactions": "reactions_against_moment",
    "study-before-the-notice": "finding_older_than_its_rule",
    "wall-backed-without-walls": "wall_backed_without_wall",
    "ward-without-beds": "ward_in_a_free_use",
}
FAILING = {
    "day-service-classroom": "room_above_reference_level",
    "emergency-site-that-slides": "not_shown_unsafe_in_tsunami",
    "kindergarten-room": "room_above_reference_level",
    "l-shaped-plan": "pile_pull_out",
    "other-developer": "building_awaits_development",
    "rock-band-in-a-cliff": "cliff_retained",
    "tall-storey": "frame_with_lower_half",
}
ASKED = {
    "pinned-steel-column": ("column_bending", "columns[C1].ends"),
    "tower-on-a-podium": ("middle_third", "foundation.weight_offset"),
}
AFLOAT = {"inflow-on-a-raft": 0.72, "open-tower": 0.60}
OTHERS = ("not-yet-built", "sloping-site", "steel-pipe-pile")

SHARES = "foundation.beams[FG9].ends[AY0-AX2].share=0 foundation.beams[FG9].ends[AY0-AX3].share=0"
FACES = {"X+": 12, "X-": 12, "Y+": 10, "Y-": 10}
WHAT_IFS = [
    (SLIDING, "foundation.weight=24000", "foundation_too_dense"),
    (SLIDING, "storeys[1].weight=1600000", "storey_too_heavy"),
    (SLIDING, "site.depth=2.8 storeys[1].plan_area=38.7", "plan_small_for_faces"),
    (SLIDING, "site.depth=0.35 site.reference_level=4.6", "depth_far_below_reference_level"),
    (BLOCK, "site.depth=2.8 foundation.friction=1.5", "friction_beyond_soil"),
    (FLATS, "storeys[1].fc=Fc180", "concrete_strength"),
    (FLATS, "storeys[1].ds.X=0.25 storeys[1].seismic_capacity.X=14000", "ds_against_structure"),
    (FLATS, "walls[AX0-1F].bars=D13@10", "wall_bar_spacing"),
    (
        FLATS,
        "walls[AX0-1F].bars=D13@200 walls[AX0-1F].moment_capacity=555",
        "wall_capacity_against_section",
    ),
    (FLATS, "foundation.pile_types[P1].skin_friction=40000", "skin_friction_for_surface"),
    (FLATS, "storeys[1].tsunami_capacity=30090000", "capacity_against_weight"),
    (FLATS, SHARES, "beam_shares_too_small"),
    (
        BLOCK,
        " ".join(f"faces[{way}].bands[1].width={to}" for way, to in FACES.items()),
        "axes_swapped",
    ),
]


def case(name):
    """A case that is dated in the future stays there, on whatever day the tests run."""
    record = data_of(RECORDS / f"{name}.yaml")
    if name.endswith("from-the-future"):
        for finding in record["findings"]:
            if "date" in finding:
                finding["date"] = f"{date.today().year + 5}-01-01"
    return record


def checks_of(result):
    required = (clause for clause in result.clauses if not clause.recommendation)
    return {check.name: check for clause in required for check in clause.checks}


@pytest.fixture(scope="module")
def judged(library):
    sources = {name: (case(name), ()) for name in DOUBTED | FAILING}
    sources |= {settings: (example, settings.split()) for example, settings, _ in WHAT_IFS}
    records = [read_record(what, library.vocabulary, how).data for what, how in sources.values()]
    return dict(zip(sources, judge(library, records), strict=True))


def test_every_record_is_tested():
    assert {path.stem for path in RECORDS.iterdir()} == {
        *DOUBTED,
        *FAILING,
        *ASKED,
        *AFLOAT,
        *OTHERS,
    }


@pytest.mark.parametrize(("name", "doubt"), [*DOUBTED.items(), *(each[1:] for each in WHAT_IFS)])
def test_a_slip_is_doubted(judged, name, doubt):
    assert judged[name].verdict == "incomplete"
    assert doubt in judged[name].doubts


@pytest.mark.parametrize(("name", "check"), FAILING.items())
def test_a_true_record_fails(judged, name, check):
    assert (judged[name].verdict, judged[name].doubts) == ("fail", [])
    assert check in judged[name].failed


def test_an_l_shaped_plan_pulls_harder_on_its_piles():
    result = takadai.check(case("l-shaped-plan"))
    forces = [
        each.value
        for key, each in result.values.items()
        if key.startswith("pile_axial_force[") and key.endswith("X+]")
    ]
    assert min(forces) == pytest.approx(-773, abs=0.5)
    assert checks_of(result)["pile_pull_out"].ratio == pytest.approx(1.06, abs=0.005)


@pytest.mark.parametrize("name", ASKED)
def test_a_premise_that_may_not_hold_is_asked_for(name):
    result, (check, path) = takadai.check(case(name)), ASKED[name]
    assert result.verdict == "incomplete"
    assert checks_of(result)[check].missing == [path]


@pytest.mark.parametrize(("name", "ratio"), AFLOAT.items())
def test_a_building_that_lets_the_water_in_is_not_buoyed_as_a_box(name, ratio):
    result = takadai.check(case(name))
    assert result.verdict == "pass"
    assert checks_of(result)["spread_sliding"].ratio == pytest.approx(ratio, abs=0.005)


def test_a_building_that_is_not_yet_built_is_not_designated():
    result = takadai.check(case("not-yet-built"))
    assert (result.verdict, checks_of(result)["facility_stands"].verdict) == (
        "incomplete",
        "review",
    )


def test_a_sloping_site_can_be_described():
    result = takadai.check(case("sloping-site"), settings=["faces[X-].ground_level=1.5"])
    assert (result.verdict, result.doubts) == ("pass", [])


def test_a_steel_pile_is_asked_for_no_concrete():
    record = case("steel-pipe-pile")
    asked = [path for check in checks_of(takadai.check(record)).values() for path in check.missing]
    assert not [path for path in asked if path.endswith((".fc", ".bars"))]
    record["foundation"]["pile_types"][0] |= {"casing_thickness": 12, "casing_strength": 235}
    assert [each.name for each in checks_of(takadai.check(record)).values() if each.missing] == []
