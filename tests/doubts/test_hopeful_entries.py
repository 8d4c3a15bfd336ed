"""Entries that would earn a pass at the record's word, though the record itself refutes them."""

from pathlib import Path

import pytest

from doubts.judging import DAY, judge
from records_at_hand import BLOCK, EXAMPLES, FLATS, SLIDING
from takadai.records.intake.record_files import read_record
from takadai.records.stamps import stamp_of

RECORDS = Path(__file__).parent / "records"
INFLOW, PILES, KINDERGARTEN = (
    RECORDS / f"{name}.yaml" for name in ("inflow-on-a-raft", "l-shaped-plan", "kindergarten-room")
)
PIPES, TOWER = RECORDS / "steel-pipe-pile.yaml", EXAMPLES / "tower.yaml"
OFFICE = EXAMPLES / "designation.yaml"


def found(*items, holds=True):
    return [f"findings[{item}]={{holds: {holds}, basis: drawing}}" for item in items]


def each_face(field, along_x, along_y):
    values = {"X+": along_x, "X-": along_x, "Y+": along_y, "Y-": along_y}
    return [f"faces[{way}].{field}={value}" for way, value in values.items()]


def each_storey(**fields):
    return [f"storeys[{n}].{field}={value}" for n in (1, 2, 3) for field, value in fields.items()]


def column(**fields):
    return [f"columns[C1-1F].{field}={value}" for field, value in fields.items()]


def steel_pipe(*settings):
    stated = ("shear_capacity=", "axial_moment_curve=", "moment_shear_curve=", "tensile_capacity=")
    pipe = (*stated, "material=steel", "lateral_n=10", "casing_thickness=12", *settings)
    return [*found("pile_formulas_confirmed"), *(f"foundation.pile_types[P].{at}" for at in pipe)]


def narrow_below(top, kind, along_x, along_y):
    def bands(narrow, whole):
        lower = f"{{bottom: 0, top: {top}, width: {narrow}, kind: {kind}}}"
        return f"[{lower}, {{bottom: {top}, top: 12.8, width: {whole}}}]"

    return each_face("bands", bands(along_x, 8), bands(along_y, 16))


def piles_in(loose_soil, friction, depths=range(2, 23, 2)):
    samples = ", ".join(
        f"{{depth: {depth}, density: 1.8, {loose_soil if depth < 13 else 'soil: sand, n: 60'}}}"
        for depth in depths
    )
    boring = f"name: B, water_depth: 1, magnitude: 9, acceleration: 300, samples: [{samples}]"
    pile = ("boring=B", "head_depth=1", f"skin_friction={friction}")
    return [f"borings=[{{{boring}}}]", *(f"foundation.pile_types[P].{each}" for each in pile)]


def tributary(areas):
    return [f"foundation.supports[{name}].tributary_area={area}" for name, area in areas.items()]


def model_of(length, breadth):
    corner = f"{{name: B, x: {length}, y: {breadth}, z: 9.6}}"
    return [f"model.nodes=[{{name: A, x: 0, y: 0, z: 9.6}}, {corner}]"]


def post_through(*levels):
    nodes = "".join(f", {{name: N{n}, x: 0, y: 0, z: {z}}}" for n, z in enumerate(levels, 1))
    members = (f"{{name: C{n}, start: N{n - 1}, end: N{n}, section: S}}" for n in (1, 2, 3))
    return [
        f"model.nodes=[{{name: N0, x: 0, y: 0, z: 0, support: fixed}}{nodes}]",
        f"model.members=[{', '.join(members)}]",
        "model.sections=[{name: S, fc: 24}]",
    ]


HIGH_WINDOWS = "[{width: 1.5, height: 1, sill: 10.5, count: 2}]"
OPEN_BOX = "[{{bottom: 0, top: 12.8, width: {}, kind: open}}]"
COLUMNS_ONLY = "[{bottom: 0, top: 9, width: 2.6, kind: open}]"
PILOTIS = "[{{bottom: 0, top: 3.2, width: 1.5, kind: open}}, {{bottom: 3.2, top: 9.6, width: {}}}]"
ON_PILOTIS = [
    *each_face("bands", PILOTIS.format(10), PILOTIS.format(12)),
    "walls[W-1F]=null",
    *found("open_parts_pass_water"),
]
WEAK_BEAM = "foundation.beams[FG14].bars=24-D32"
DANGER_ZONE = ["purposes=[danger_zone]", *found("danger_zone_bylaw_met", "other_use_protected")]
OTHER_WELFARE = [
    "uses=[{kind: other_welfare, day_only: true, restricted_by_bylaw: false}]",
    "rooms=[{name: a, use: other_welfare, kind: day_room, level: 0}]",
]
FIRST_LEVEL = [
    "seismic={zone_factor: 1, first_level_diagnosis: true, shape_index: 1, age_index: 1}",
    *found("lawful_existing_building", "diagnosis_site_safe", "first_level_members_fit"),
    *each_storey(framed_wall_area=1.2, column_area=1.5),
]
PUSHOVER = ["seismic={zone_factor: 1, ground_type: 2}", *each_storey(ds=0.3, fes=1)]

CASES = [
    ("raft_without_buoyancy", SLIDING, ["site.depth=2.7", "foundation.volume=0"]),
    ("weight_in_two_places", PILES, ["foundation.weight_offset={X+: -1, X-: 1, Y+: -1, Y-: 1}"]),
    ("raft_of_two_lengths", BLOCK, ["foundation.length={X: 12, Y+: 10, Y-: 5.5}",
        "site.depth=2.6", *found("partial_uplift_accepted")]),
    ("pile_heads_below_foundation_depth", PILES, ["foundation.depth=0",
        *piles_in("soil: sand, n: 50", 800)]),
    ("supports_in_one_place", PILES, [
        "foundation.supports[a]={pile_type: P, tributary_area: 0, x: 18, y: 0}",
        "foundation.supports[b]={pile_type: P, tributary_area: 0, x: 0, y: 18}"]),
    ("fails_once_weight_washes_away", BLOCK, ["washable_weight=4000"]),
    ("premise_found_not_to_hold", BLOCK, found("tsunami_torsion_considered", holds=False)),
    ("foundation_beam_against_layout", FLATS, [WEAK_BEAM,
        "foundation.beams[FG14].ends[AY0-AX0].share=0.5"]),
    ("foundation_beam_against_layout", FLATS, [WEAK_BEAM,
        "foundation.beams[FG14].direction=X+", "foundation.beams[FG9].direction=Y+",
        "foundation.beams[FG9].bars=24-D32", "foundation.beams[FG9].stirrups=4-D16@100"]),
    ("loose_soil_not_assessed", PILES, piles_in("soil: sand, n: 5, liquefiable: false", 1300)),
    ("loose_soil_not_assessed", PILES, piles_in("soil: clay, n: 5, fines: 5", 1300)),
    ("friction_counts_liquefied_ground", PILES, [*piles_in("soil: sand, n: 5", 2200),
        *found("friction_leaves_out_liquefaction", "liquefaction_examined")]),
    ("wall_taller_than_its_storey", BLOCK, ["walls[W-1F].clear_height=6.2"]),
    ("round_bar_of_a_deformed_grade", BLOCK, ["rebar_grades[R13].grade=SD490",
        "walls[W-1F].bars=R13@200"]),
    ("drift_beyond_the_order", FLATS, [f"storeys[{n}].drift=60" for n in range(1, 7)]),
    ("failed_diagnosis_unread", BLOCK, ["storeys[1].seismic_index=0.3"]),
    ("ds_of_a_frame_on_walls", FLATS, ["structure=wall_rc"]),
    ("inflow_through_too_little", INFLOW, each_face("openings", HIGH_WINDOWS, HIGH_WINDOWS)),
    ("open_storey_as_wide_as_a_box", INFLOW, ["findings[water_flows_in]=null",
        *each_face("bands", OPEN_BOX.format(8), OPEN_BOX.format(16)),
        *found("open_parts_pass_water")]),
    ("pilotis_narrower_than_columns", SLIDING, ["site.depth=2.8",
        *narrow_below(3.2, "open", 0.6, 0.9), *found("open_parts_pass_water")]),
    ("face_pinched_within_a_storey", SLIDING, ["site.depth=2.6",
        *narrow_below(1.5, "wall", 0.8, 1.6)]),
    ("dry_site_that_floods", BLOCK, [*DANGER_ZONE, "site={depth: 0, danger_zone: flooding}",
        "uses=[{kind: flats}]"]),
    ("dwelling_in_another_use", BLOCK, [*DANGER_ZONE, "site.danger_zone=especially_dangerous",
        "uses=[{kind: other}]", "rooms=[{name: a, use: other, level: 0, dwelling: A}]"]),
    ("regulated_room_by_its_name", KINDERGARTEN, ["rooms[3歳児保育室].kind=other"]),
    ("care_room_in_a_free_use", KINDERGARTEN, ["uses[other].restricted_by_bylaw=false",
        "rooms[3歳児保育室].use=other"]),
    ("members_left_out_below", BLOCK, ["walls[W-1F]=null"]),
    ("members_left_out_below", BLOCK, ["columns[C1-1F].storey=2"]),
    ("wall_wider_than_faces", SLIDING, ["site.depth=2.8", "walls[W-1F].length=8",
        *narrow_below(3.2, "open", 1.2, 1.8), *found("open_parts_pass_water")]),
    ("structure_against_columns", BLOCK, ["structure=steel", "columns[C1-1F].bars=4-D13",
        "columns[C1-1F].width=600", "columns[C1-1F].depth=600", "columns[C1-1F].ends=fixed",
        "columns[C1-1F].moment_capacity=3200", "columns[C1-1F].shear_capacity=3800"]),
    ("model_larger_than_face", BLOCK, model_of(30, 10)),
    ("piles_under_a_raft", BLOCK, ["foundation.pile_types=[{name: P, diameter: 0.3, length: 10}]",
        "foundation.supports=[{name: A, pile_type: P, count: 4, tributary_area: 120}]"]),
    ("boring_with_a_gap", PILES, piles_in("soil: sand, n: 50", 1300, (1, 14, 16, 18, 20))),
    ("backwash_left_out", BLOCK, ["site.direction_excluded={X-: true, Y-: true}",
        *found("directions_limited")]),
    ("tributary_areas_against_positions", PILES, ["foundation.pile_types[P].skin_friction=700",
        *tributary({"0-0": 27, "0-6": 24, "0-12": 12, "0-18": 18, "6-0": 24, "12-0": 12, "18-0": 18,
            "18-6": 22.5, "6-18": 22.5, "6-6": 0, "12-6": 0, "6-12": 0})]),
    ("tributary_area_against_reaction", FLATS, [
        "foundation.supports[AY0-AX4].reaction={X+: 3166, X-: 3176, Y+: -5082, Y-: 11454}",
        "foundation.supports[AY1-AX4].reaction={X+: 3319, X-: 3308, Y+: 11611, Y-: -4921}",
        *tributary({"AY0-AX4": 8, "AY1-AX4": 8, "AY0-AX0": 17.33, "AY0-AX8": 17.46,
            "AY1-AX2": 47.7, "AY1-AX6": 49.6})]),
    ("foundation_beam_under_opposite_load", FLATS, ["foundation.beams[FG14].bars=33-D32"]),
    ("basis_says_unconfirmed", KINDERGARTEN, [*OTHER_WELFARE,
        "findings[welfare_use_similar]={holds: false, basis: 未確認}"]),
    ("tower_without_its_decks", TOWER, ["site.depth=4.7",
        *each_face("bands", COLUMNS_ONLY, COLUMNS_ONLY)]),
    ("opening_below_its_ground", BLOCK, [*ON_PILOTIS, "faces[X-].ground_level=3",
        "site.depth=2.8", *each_storey(tsunami_capacity=620)]),
    ("walls_in_an_open_storey", BLOCK, [*ON_PILOTIS, "seismic={zone_factor: 1, route: 1}",
        *each_storey(tsunami_capacity="", wall_area=1.6, column_area=1.5),
        *found("route_conditions_met")]),
    ("failed_diagnosis_unread", BLOCK, ["status=existing",
        "seismic={zone_factor: 1, ground_type: 2}", *found("lawful_existing_building"),
        *each_storey(ds=0.3, fes=1, seismic_capacity=2310, strength_index=0.47)]),
    ("pile_steel_for_section", PIPES, steel_pipe("casing_strength=490")),
    ("pile_steel_for_section", PIPES, steel_pipe("casing_strength=235", "wall_thickness=40")),
    ("reference_level_copied_from_depth", BLOCK, ["purposes=[evacuation_building]",
        "site.warning_zone=false", "site.reference_level=2", "refuges=[{name: a, storey: 2}]"]),
    ("danger_zone_refuge_under_water", BLOCK, [*DANGER_ZONE, "uses=[{kind: flats}]",
        "site={depth: 3, reference_level: 4.2, danger_zone: flooding}",
        "refuges=[{name: a, storey: 2}]"]),
    ("danger_zone_refuge_under_water", BLOCK, [*DANGER_ZONE, "uses=[{kind: other}]",
        "site={depth: 3.3, danger_zone: flooding}", "refuges=[{name: a, storey: 2}]"]),
    ("raft_is_no_rectangle", SLIDING, ["site.depth=2.4", "foundation.volume=80",
        "foundation.weight=1900", "storeys[4].plan_area=80", "storeys[4].weight=1100",
        *each_storey(plan_area=80, weight=1100)]),
    ("refuge_named_for_a_lower_floor", OFFICE, ["site.reference_level=3.5",
        "refuges=[{name: ２階会議室, storey: 3}]"]),
    ("room_named_for_a_lower_floor", KINDERGARTEN, [
        "rooms=[{name: 1F 保育室, use: kindergarten, kind: classroom, level: 3.2}]"]),
    ("basement_above_the_ground", OFFICE, ["storeys[1].name=B1", "walls[W-1F].storey=B1",
        "columns[C1-1F].storey=B1", "debris_columns[C1-1F].storey=B1"]),
    ("reference_level_below_velocity_head", OFFICE, ["site.peak_velocity=8.5",
        "refuges=[{name: a, storey: 2}]"]),
    ("ductility_index_against_ds", BLOCK, ["status=existing",
        "seismic={zone_factor: 1, ground_type: 2}",
        *found("lawful_existing_building", "diagnosis_site_safe"),
        *each_storey(ds=0.55, fes=1, seismic_capacity=1800, ductility_index=3.2)]),
    ("pile_moment_against_axial_force", PILES, [f"foundation.pile_types[P].{each}" for each in (
        "bars=10-D25", "skin_friction=2200",
        "axial_moment_curve=[{axial: -1900, moment: 1450}, {axial: 7000, moment: 1450}]",
        "moment_shear_curve=[{moment: 0, shear: 0}, {moment: 2500, shear: 1400}]")]),
    ("zone_factor_against_address", BLOCK, ["address=静岡県焼津市",
        "seismic={zone_factor: 0.8, ground_type: 2}",
        *each_storey(ds=0.3, fes=1, seismic_capacity=1300)]),
    ("purposes_left_blank", BLOCK, ["refuges=[{name: a, storey: 1}]"]),
    ("uses_against_building_name", KINDERGARTEN, ["name=みなと幼稚園",
        "uses=[{kind: school, restricted_by_bylaw: false}]",
        "rooms=[{name: さくら組, use: school, kind: classroom, level: 0}]"]),
    ("room_on_the_roof", KINDERGARTEN, ["site.reference_level=6.5",
        "rooms=[{name: さくら組, use: kindergarten, kind: classroom, level: 9.6}]"]),
    ("storeys_out_of_order", OFFICE, ["site.reference_level=3.5", "refuges=[{name: a, storey: 2}]",
        "storeys[2].floor_level=6.4", "storeys[3].floor_level=3.2",
        "walls[W-3F]={storey: 3, thickness: 220, effective_depth: 170, bars: D13@100}"]),
    ("works_denied_but_described", KINDERGARTEN, ["status=existing",
        "works={building: none, development: false, started: 2026-04-01}"]),
    ("transfer_beam_forces_against_length", BLOCK, ["debris_columns[C1-1F].long_term_load=185",
        *(f"debris_columns[C1-1F].beams[{beam}].long_term_moment=0" for beam in ("G1", "G2"))]),
    ("pile_stronger_in_tension", PILES, [f"foundation.pile_types[P].{each}" for each in (
        "skin_friction=2200", "axial_moment_curve=[{axial: -7000, moment: 2400}, "
        "{axial: 0, moment: 1600}, {axial: 7000, moment: 0}]",
        "moment_shear_curve=[{moment: 0, shear: 0}, {moment: 2500, shear: 1400}]")]),
    ("floors_against_model", OFFICE, ["site.reference_level=6", *post_through(2.7, 5.4, 8.1)]),
    ("concrete_against_model", BLOCK, [*post_through(3.2, 6.4, 9.6),
        "seismic={zone_factor: 1, route: 1}", *found("route_conditions_met"),
        *each_storey(fc=42, wall_area=1.3, column_area=1)]),
    ("structure_against_model", BLOCK, [*post_through(3.2, 6.4, 9.6), "structure=steel",
        "seismic={zone_factor: 1, ground_type: 2}",
        *each_storey(ds=0.25, fes=1, seismic_capacity=1300)]),
    ("pile_against_every_boring", PILES, [piles_in("soil: clay, n: 2, qu: 30, fines: 90", "")[0],
        "foundation.pile_types[P].length=8", "foundation.pile_types[P].skin_friction=2200"]),
    ("raft_slides_on_clay", BLOCK, ["site.depth=2.4", "borings=[{name: B, water_depth: 1, "
        "samples: [{depth: 1, soil: clay, n: 1, qu: 15}]}]"]),
    ("loose_soil_not_assessed", PILES, piles_in("soil: rock, n: 5", 1300)),
    ("slope_out_of_shape", RECORDS / "rock-band-in-a-cliff.yaml", [
        "findings[cliff_top_protected]=null", "earthworks[A].reference_level=3",
        "earthworks[A].slopes=[{kind: fill, height: 250, run: 75, retained: true}]"]),
    ("permit_said_needless", KINDERGARTEN, ["site.special_warning_zone=false"]),
    ("permit_said_needless", KINDERGARTEN, ["uses=[{kind: school, restricted_by_bylaw: false}]",
        "rooms=[{name: さくら組, use: school, kind: classroom, level: 0}]"]),
    ("permit_said_needless", RECORDS / "rock-band-in-a-cliff.yaml", ["works.temporary=true"]),
    ("danger_zone_denied_but_obeyed", BLOCK, [*DANGER_ZONE, "uses=[{kind: flats}]",
        "site.danger_zone=none", "refuges=[{name: a, storey: 1}]"]),
    ("column_moment_against_section", BLOCK, column(width=300, depth=300, axial_force=4000,
        moment_capacity=90, shear_capacity=120)),
    ("column_moment_against_section", BLOCK, column(bars="8-D13", axial_force=-3000)),
    ("column_moment_against_section", BLOCK, ["rebar_grades[D22].grade=SD345",
        *column(width=600, depth=600, bars="12-D22", tension_bars="4-D22", axial_force=-1100)]),
    ("failed_diagnosis_unread", BLOCK, [*FIRST_LEVEL, "seismic.shape_index=0.7"]),
    ("shape_index_against_regularity", BLOCK, [*FIRST_LEVEL, "status=existing",
        *each_storey(eccentricity_ratio=0.45)]),
    ("shape_index_against_regularity", BLOCK, [*FIRST_LEVEL, "status=existing",
        *each_storey(fes=1.5)]),
    ("pile_heads_below_foundation_depth", PILES, ["foundation.depth=0"]),
    ("capacity_against_areas", BLOCK, [*PUSHOVER,
        *each_storey(wall_area=0, column_area=0.3, seismic_capacity=3000)]),
    ("ds_of_a_frame_on_walls", BLOCK, [*PUSHOVER,
        *each_storey(wall_area=3, column_area=0.5, seismic_capacity=1550)]),
    ("existing_building_not_yet_built", OFFICE, ["status=new", "year=2199",
        *found("facility_stands")]),
    ("supports_in_one_place", PILES, ["foundation.pile_types[P].skin_friction=2200",
        "foundation.supports[b]={pile_type: P, tributary_area: 0, x: 0.1, y: 0}"]),
    ("regulated_room_by_its_name", KINDERGARTEN, ["rooms[3歳児保育室]=null",
        "rooms[a]={use: kindergarten, kind: bedroom, level: 0}"]),
    ("regulated_room_by_its_name", KINDERGARTEN, [
        "uses=[{kind: paid_elderly_home, day_only: false}]",
        "rooms=[{name: a, use: paid_elderly_home, kind: bedroom, level: 3.2}, "
        "{name: b, use: paid_elderly_home, kind: other, dwelling: B, level: 0}]"]),
    ("care_room_in_a_free_use", KINDERGARTEN, ["rooms[3歳児保育室]=null",
        "uses[flats].restricted_by_bylaw=false",
        "rooms[a]={use: flats, kind: classroom, level: 0}"]),
    ("breach_of_a_duty_denied", OFFICE, ["municipality.has_building_official=true",
        *found("governor_consulted", holds=False)]),
]  # fmt: skip


@pytest.fixture(scope="module")
def judged(library):
    records = [read_record(path, library.vocabulary, how).data for _, path, how in CASES]
    return judge(library, records)


@pytest.mark.parametrize("at", range(len(CASES)), ids=[case[0] for case in CASES])
def test_the_doubt_withholds_the_pass(judged, at):
    assert (judged[at].at_its_word, judged[at].verdict) == ("pass", "incomplete")
    assert CASES[at][0] in judged[at].doubts


ON_THE_WHOLE = ["special_study", "withstands_tsunami_forces", "equivalent_method_used"]
ON_MEMBERS = [*ON_THE_WHOLE, "equivalent_verification", "members_transfer_load"]
ON_PILES = [
    "hollow_piles_suffice",
    "no_foundation_beams",
    "pile_heads_anchored",
    "piles_bear_after_scour",
]
ON_A_RAFT = ["ground_improved_against_overturning", "partial_uplift_accepted"]
ON_DEBRIS = ["debris_resisted", "neighbours_carry_load"]
ON_EARTHQUAKES = ["route_conditions_met", "seismic_safety_shown", "seismic_code_met"]
ON_A_DANGER_ZONE = ["danger_zone_relaxed", "danger_zone_bylaw_met", "other_use_protected"]
OUTDATING_CHANGES = [
    (OFFICE, "refuges=[{name: a, storey: 1}]", ON_A_DANGER_ZONE),
    (KINDERGARTEN, "uses[kindergarten].day_only=false", ON_A_DANGER_ZONE),
    (BLOCK, "site.shielded=false", [*ON_MEMBERS, *ON_PILES, *ON_A_RAFT]),
    (BLOCK, "faces[X+].bands[1].width=20", [*ON_MEMBERS, *ON_PILES, *ON_A_RAFT]),
    (BLOCK, "storeys[1].fc=13", [*ON_MEMBERS, *ON_DEBRIS, *ON_EARTHQUAKES]),
    (BLOCK, "rebar_grades[D13].grade=SR235", [*ON_MEMBERS, *ON_DEBRIS, *ON_EARTHQUAKES]),
    (BLOCK, "columns[C1-1F].moment_capacity=100", [*ON_MEMBERS, *ON_DEBRIS]),
    (BLOCK, "debris_columns[C1-1F].long_term_load=500", [*ON_THE_WHOLE, *ON_DEBRIS]),
    (BLOCK, "storeys[1].wall_area=0.5", ON_EARTHQUAKES),
    (PILES, "storeys[2].weight=2500", [*ON_PILES, *ON_EARTHQUAKES, "neighbours_carry_load"]),
    (PILES, "foundation.pile_types[P].skin_friction=400", [*ON_THE_WHOLE, *ON_PILES]),
    (PILES, "foundation.pile_types[P].fc=18", [*ON_PILES, "piles_survive_liquefaction"]),
    (PILES, "foundation.supports[0-0].count=2", [*ON_PILES, "piles_survive_liquefaction"]),
]


@pytest.mark.parametrize(
    ("path", "change", "findings"), OUTDATING_CHANGES, ids=[case[1] for case in OUTDATING_CHANGES]
)
def test_a_finding_is_asked_again_when_what_it_vouches_for_changes(library, path, change, findings):
    rulebook = library.on(DAY, tuple(library.packs))
    before, after = (read_record(path, library.vocabulary, how).data for how in ([], [change]))
    assert [
        name
        for name in findings
        if stamp_of(name, before, rulebook) == stamp_of(name, after, rulebook)
    ] == []


def test_a_denial_that_exempts_is_asked_again_when_the_uses_change(library):
    rulebook = library.on(DAY, tuple(library.packs))

    def denied_for(uses):
        then = read_record(KINDERGARTEN, library.vocabulary, uses).data
        stamp = stamp_of("welfare_use_similar", then, rulebook)
        denial = f"findings[welfare_use_similar]={{holds: false, basis: plan, stamp: {stamp}}}"
        return read_record(KINDERGARTEN, library.vocabulary, [*OTHER_WELFARE, denial]).data

    same, changed = judge(library, [denied_for(OTHER_WELFARE), denied_for([])])
    assert (same.verdict, changed.verdict) == ("pass", "incomplete")
