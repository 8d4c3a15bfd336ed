"""Whole records, in the fields of the first release: sound ones, and ones with one weak part."""

from contextlib import suppress
from random import Random

from doubts.made_up import foundations, superstructure
from doubts.made_up.shape import Shape, UnbuildableError, demand
from doubts.made_up.sizing import Sizing

ON_RAFT = ("sliding", "overturning", "lift")
ON_PILES = ("pull-out", "bearing", "pile sliding", "pile shear", "foundation beam")
ON_EITHER = ("frame", "wall", "column", "debris", "seismic", "diagnosis", "refuge", "room")
WEAK_PARTS = (*ON_EITHER, *ON_RAFT, *ON_PILES)

STRUCTURAL = """
    depth_from_official_estimate members_classified load_combination_used members_transfer_load
    breakaway_members_harmless neighbours_carry_load
"""
FOR_DESIGNATION = """
    refuge_effective refuge_route_effective open_in_tsunami refuge_unobstructed refuge_identified
    manager_consents governor_consulted
"""


def sound_buildings(count, seed):
    dice = Random(seed)
    return [_drawn(dice, f"sound {number}", None) for number in range(count)]


def failing_buildings(each, seed):
    """So many for each weak part, overloaded 1.05 to 3 times. They are small, to be quick."""
    dice = Random(seed)
    return [
        (part, _drawn(dice, f"{part} {number}", part))
        for number in range(each)
        for part in WEAK_PARTS
    ]


def _drawn(dice, name, weak):
    on_piles = weak in ON_PILES or (weak not in ON_RAFT and dice.random() < 0.55)
    for _ in range(500):
        sizing = Sizing(dice, weak, 1.08 * (2.7 ** dice.random()))
        for _ in range(60):
            with suppress(UnbuildableError):
                shape = Shape(dice, small=weak is not None)
                return {"format": 1, "name": name} | _record(shape, sizing, on_piles)
        # Water that overloads a member would sweep most rafts away first.
        on_piles = on_piles or weak in ON_EITHER
    raise UnbuildableError(name)


def _record(shape, sizing, on_piles):
    dice, weak = shape.dice, sizing.weak
    fc, zone = dice.choice([21, 24, 27, 30]) + 6 * (shape.floors > 9), dice.choice([0.8, 0.9, 1, 1])
    seismic = dice.choice(["finding", "finding", "stated", "weights", "diagnosis"])
    if weak in ("seismic", "diagnosis"):
        seismic = weak if weak == "diagnosis" else dice.choice(["stated", "weights"])
    designated = weak == "refuge" or (not weak and dice.random() < 0.25)
    existing = designated or seismic == "diagnosis"
    record = {
        "structure": "steel" if shape.steel else "rc",
        "status": "existing" if existing else "new",
        "site": _site(shape),
        "rebar_grades": superstructure.GRADES,
        "foundation": (foundations.piles if on_piles else foundations.raft)(shape, sizing),
        "storeys": superstructure.storeys(shape, sizing, fc, seismic, zone),
        "faces": list(shape.faces.values()),
        "walls": superstructure.walls(shape, sizing, fc),
        "columns": superstructure.columns(shape, sizing, fc),
        "debris_columns": superstructure.debris_columns(shape, sizing, fc),
    }
    findings = STRUCTURAL.split()
    findings += ["lawful_existing_building" if existing else "building_standard_act_met"]
    for finding, needed in {
        "seismic_safety_shown": seismic == "finding",
        "diagnosis_site_safe": seismic == "diagnosis",
        "openings_break_away": "openings" in shape.features,
        "open_parts_pass_water": "pilotis" in shape.features,
        "no_tilt_from_scour": not on_piles,
        "partial_uplift_accepted": weak in ("sliding", "overturning"),
        "pile_formulas_confirmed": on_piles and "hoops" in record["foundation"]["pile_types"][0],
    }.items():
        findings += [finding] * needed
    if existing:
        record["year"] = (
            dice.randint(1970, 1980) if seismic == "diagnosis" else dice.randint(1985, 2020)
        )
    if seismic == "weights":
        record["seismic"] = {"zone_factor": zone, "ground_type": 2}
    if designated:
        _designate(record, shape, sizing)
        findings += FOR_DESIGNATION.split()
    if weak == "room" or (not (weak or existing) and dice.random() < 0.15):
        _add_ward(record, shape, sizing)
        findings += ["building_permit_sought", "rooms_all_listed"]
    return record | {
        "findings": [{"item": item, "holds": True, "basis": "made up"} for item in findings]
    }


def _site(shape):
    site = {"depth": shape.depth, "shielded": shape.coefficient < 3}
    if shape.coefficient < 2:
        site |= {"coast_distance": shape.dice.randint(500, 3000), "river_distance": 800}
        site |= {"flow_accelerates": False}
    return site | {"heavy_snow": False, "scour_expected": False}


def _floor_for(part, record, shape, sizing):
    """A floor above the water as it runs up, or below it if that is the weak part."""
    level = round(shape.depth * shape.dice.uniform(1.05, 1.45) + 0.05, 1)
    record["site"]["reference_level"] = level
    return sizing.pick(part, shape.above, lambda storey: level / max(storey.floor, 0.01))


def _designate(record, shape, sizing):
    storey = _floor_for("refuge", record, shape, sizing)
    where = [{"storey": storey.name}, {"storey": storey.name, "level": storey.floor}]
    record["purposes"] = ["designation"]
    record["site"]["warning_zone"] = True
    record["municipality"] = {"manages_building": False, "has_building_official": False}
    record["refuges"] = [
        {"name": "hall"} | shape.dice.choice(where),
        {"name": "roof", "level": shape.roof},
    ]
    demand(record["site"]["reference_level"] < shape.roof)


def _add_ward(record, shape, sizing):
    storey = _floor_for("room", record, shape, sizing)
    record["purposes"] = ["special_warning_zone"]
    record["site"]["special_warning_zone"] = True
    record["municipality"] = {"grants_permits": False, "has_building_official": False}
    record["works"] = {"building": "construction", "development": False}
    record["uses"] = [{"kind": "hospital"}]
    record["rooms"] = [{"name": "ward", "use": "hospital", "kind": "ward", "level": storey.floor}]
