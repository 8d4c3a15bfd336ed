"""Takes each field, item and list out of failing records whose figures are worked out."""

import pytest

from omissions import passing_omissions
from records_at_hand import BLOCK, verdict_of
from takadai import api

OTHER_METHOD = "it was the only stated result, and the rest is a whole record of another method"
LAYER = "a boring lists samples, so it cannot tell that a layer was left out"
# These reactions balance nothing. The doubts are answered, so that they cannot hide an omission.
UNBALANCED = (
    "reactions_without_overturning",
    "reactions_against_weight",
    "reaction_totals_differ",
)


def holding(*findings):
    return [f"findings[{finding}]={{holds: true, basis: test}}" for finding in findings]


def storeys(fields):
    """The block's three storeys, with these fields in place of their capacities."""
    rows = ", ".join(
        f"{{name: {n + 1}, floor_level: {3.2 * n:.1f}, height: 3.2, plan_area: 120, weight: 1600,"
        f" fc: 24, {fields}}}"
        for n in range(3)
    )
    return [f"storeys=[{rows}]"]


def piles(fields, supports):
    """Four supports at the corners, each on two piles of one type."""
    corners = {"A": (0, 0), "B": (12, 0), "C": (0, 10), "D": (12, 10)}
    rows = ", ".join(
        f"{{name: {name}, pile_type: P, count: 2, tributary_area: 30, {supports.format(*place)}}}"
        for name, place in corners.items()
    )
    return [
        "rebar_grades={D13: SD295A, D25: SD345}",
        "foundation={type: piles, weight: 1000, volume: 0, depth: 1, reaction_base_shear: 1000,"
        " beams: []}",
        f"foundation.supports=[{rows}]",
        f"{PILE}={{diameter: 1, length: 17, fc: 24, bars: 12-D25, {fields}}}",
        *holding("no_foundation_beams", "pile_formulas_confirmed", *UNBALANCED),
    ]


PUSHOVER = "tsunami_capacity: 2600"
AREAS = "wall_area: 3, column_area: 2"
DRIFT = "drift: 5, eccentricity_ratio: 0.1"
SITE = "zone_factor: 1, ground_type: 2"
GROUND = "tip_resistance: 3000, skin_friction: 1000"
HEAD_CURVE = "moment_shear_curve: [{moment: 0, shear: 0}, {moment: 1000, shear: 400}]"
STRENGTH = (
    "shear_capacity: 500,"
    " axial_moment_curve: [{axial: -3000, moment: 600}, {axial: 3000, moment: 900}]"
)
CURVES = f"{STRENGTH}, {HEAD_CURVE}"
REACTION = "reaction: 1500"
PILE = "foundation.pile_types[P]"

ROUTE = [*storeys(AREAS), "seismic={zone_factor: 1, route: '1'}", *holding("route_conditions_met")]
ROUTE_2 = [*ROUTE, *storeys(f"{AREAS}, {DRIFT}"), "seismic.route=2-1"]
WALL_TYPE = [
    *ROUTE,
    *storeys(f"{AREAS}, wall_length: 16, wall_floor_area: 120"),
    "structure=wall_rc",
]
WEIGHTS = [*storeys(f"{PUSHOVER}, {DRIFT}, ds: 0.3, seismic_capacity: 1600"), f"seismic={{{SITE}}}"]
EXISTING = ["status=existing", *holding("lawful_existing_building", "diagnosis_site_safe")]
INDICES = [*EXISTING, *storeys(f"{PUSHOVER}, seismic_index: 0.7, strength_index: 1.2")]
DUCTILITY = [
    *EXISTING,
    *storeys(f"{PUSHOVER}, fes: 1, seismic_capacity: 1600, ductility_index: 2"),
    f"seismic={{{SITE}}}",
]
FIRST_LEVEL = [
    *EXISTING,
    *storeys(f"{PUSHOVER}, framed_wall_area: 1.5, column_area: 2"),
    "seismic={zone_factor: 1, first_level_diagnosis: true, shape_index: 1, age_index: 1}",
    *holding("first_level_members_fit"),
]
SECTIONS = [
    "rebar_grades={D13: SD295A, D25: SD345}",
    "columns=[{name: C, storey: 1, loaded_width: 0.6, width: 600, depth: 600, effective_depth: 550,"
    " bars: 8-D25, tension_bars: 3-D25, hoops: 2-D13@100, axial_force: 500, tributary_area: 0}]",
    "debris_columns[C1-1F].beams=[{name: G, length: 4, width: 400, effective_depth: 750, fc: 24,"
    " bars: 5-D25, stirrups: 2-D13@200, long_term_moment: 45, long_term_shear: 55}]",
]
RIGID = piles(f"{GROUND}, {CURVES}", "x: {}, y: {}")
ON_CURVES = piles(f"{GROUND}, {CURVES}", REACTION)
CHANG = piles(f"{GROUND}, {STRENGTH}, lateral_n: 10", REACTION)
PILE_SECTION = piles(f"{GROUND}, {HEAD_CURVE}, hoops: D13@150, bar_cover: 100", REACTION)
INFLOW_STATED = [
    *piles(f"{GROUND}, {CURVES}", f"{REACTION}, reaction_with_inflow: 1300"),
    *holding("water_flows_in"),
]
INFLOW = [
    *ON_CURVES,
    *storeys(
        f"{PUSHOVER}, concrete_volume: 60, lintel_depth: 0.7, slab_thickness: 200, sealed_area: 10"
    ),
    "foundation.concrete_volume=40",
    "foundation.air_volume=10",
    *holding("water_flows_in"),
]
BORING = [
    "borings=[{name: B, water_depth: 0, magnitude: 9, acceleration: 300, samples: ["
    "{depth: 3, soil: sand, density: 2, n: 50}, {depth: 9, soil: sand, density: 2, n: 50},"
    " {depth: 15, soil: clay, density: 2, n: 40, qu: 100},"
    " {depth: 21, soil: clay, density: 2, n: 50, qu: 200}]}]",
    f"{PILE}.boring=B",
    f"{PILE}.head_depth=1",
    "foundation.supports[A].reaction=-1200",
    *holding("boring_with_a_gap"),
]
STATED_GROUND = [*ON_CURVES, *BORING]
BY_BORING = [*piles(f"method: cast_in_place, {CURVES}", REACTION), *BORING]
SPREAD = [
    "foundation.reaction_base_shear=1000",
    "foundation.supports=[{name: A, tributary_area: 60, reaction: 3000},"
    " {name: B, tributary_area: 60, reaction: 5000}]",
    *holding(*UNBALANCED),
]

# Each passing record, its one fault, and the omissions that may let it pass, with the reason.
FAULTS = {
    "route": (ROUTE, ["storeys[1].wall_area.Y=0.5"], {}),
    "route 2": (ROUTE_2, ["storeys[2].eccentricity_ratio=0.2"], {}),
    "soft storey": (ROUTE_2, ["storeys[1].drift=15"], {}),
    "wall quantity": (WALL_TYPE, ["storeys[1].wall_length=10"], {}),
    "wall-type concrete": (WALL_TYPE, ["storeys[3].fc=15"], {}),
    "pushover beside a route": (
        [*ROUTE, *storeys(f"{AREAS}, {PUSHOVER}")],
        ["storeys[1].tsunami_capacity=100"],
        {},
    ),
    "only pushover beside a route": (
        ROUTE,
        ["storeys[1].tsunami_capacity=100"],
        {"storeys[1].tsunami_capacity": OTHER_METHOD},
    ),
    "shear from weights": (WEIGHTS, ["storeys[3].weight=4000"], {}),
    "snow in the weight": (
        [
            *WEIGHTS,
            "site.heavy_snow=true",
            "seismic.snow_load=100",
            *holding("snow_combination_used"),
        ],
        ["seismic.snow_load=3000"],
        {},
    ),
    "shape from drift": (WEIGHTS, ["storeys[1].eccentricity_ratio=0.3"], {}),
    "only stated shear": (
        WEIGHTS,
        ["storeys[1].elastic_shear=9000"],
        {"storeys[1].elastic_shear": OTHER_METHOD},
    ),
    "only stated shape": (WEIGHTS, ["storeys[1].fes=2"], {"storeys[1].fes": OTHER_METHOD}),
    "stated index": (INDICES, ["storeys[2].seismic_index=0.5"], {}),
    "stated strength index": (INDICES, ["storeys[2].strength_index=0.9"], {}),
    "index from ductility": (DUCTILITY, ["storeys[1].ductility_index=1"], {}),
    "only stated index": (
        DUCTILITY,
        ["storeys[1].seismic_index=0.5"],
        {"storeys[1].seismic_index": OTHER_METHOD},
    ),
    "first level": (FIRST_LEVEL, ["seismic.age_index=0.5"], {}),
    "column section": (SECTIONS, ["columns[C].axial_force=-2000"], {}),
    "beam section": (SECTIONS, ["debris_columns[C1-1F].beams[G].bars=2-D25"], {}),
    "only stated column capacity": (
        SECTIONS,
        ["columns[C].moment_capacity=1"],
        {"columns[C].moment_capacity": OTHER_METHOD},
    ),
    "rigid body": (RIGID, [f"{PILE}.tip_resistance=0"], {}),
    "rigid body sliding": (RIGID, [f"{PILE}.shear_capacity=100"], {}),
    "head curve": (ON_CURVES, [f"{PILE}.moment_shear_curve[2].shear=100"], {}),
    "Chang": (
        CHANG,
        [f"{PILE}.axial_moment_curve=[{{axial: -3000, moment: 90}}, {{axial: 3000, moment: 99}}]"],
        {},
    ),
    "pile section": (PILE_SECTION, [f"{PILE}.bars=4-D13"], {}),
    "stated inflow": (
        INFLOW_STATED,
        [
            "foundation.supports[A].reaction=-2500",
            "foundation.supports[A].reaction_with_inflow=-2700",
        ],
        {},
    ),
    "inflow": (INFLOW, ["foundation.supports[A].reaction=-2500"], {}),
    "inflow worse than none": (
        INFLOW,
        ["foundation.air_volume=1400"],
        {"findings[water_flows_in]": "it alone brought in more air than the foundation can hold"},
    ),
    "liquefaction": (
        STATED_GROUND,
        ["borings[B].samples[9].n=12"],
        {"borings[B].samples[9]": LAYER},
    ),
    "boring": (BY_BORING, ["foundation.supports[A].reaction=-5000"], {}),
    "lifting": (SPREAD, ["foundation.supports[A].reaction=1000"], {}),
    "lifting, with no load stated": (
        [],
        ["foundation.supports=[{name: A, tributary_area: 120, reaction: 1000}]"],
        dict.fromkeys(
            (
                "foundation.supports",
                "foundation.supports emptied",
                "foundation.supports[A]",
                "foundation.supports[A].reaction",
            ),
            OTHER_METHOD,
        ),
    ),
}


def test_the_records_pass_without_their_faults():
    records = {tuple(sound): fault for fault, (sound, _, _) in FAULTS.items()}
    assert [fault for sound, fault in records.items() if verdict_of(BLOCK, *sound) != "pass"] == []


@pytest.mark.parametrize("fault", FAULTS)
def test_leaving_one_thing_out_brings_in_no_kinder_method(fault):
    sound, settings, exceptions = FAULTS[fault]
    review = api.review(BLOCK, settings=[*sound, *settings])
    assert review.judgement.verdicts[0] == "fail"
    assert passing_omissions(review) == set(exceptions)
