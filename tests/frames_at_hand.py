"""Records with a structural model: regular frames, and the published flats."""

import copy
from itertools import accumulate, pairwise, product

from records_at_hand import ROOT, data_of

DIRECTIONS = ("X+", "X-", "Y+", "Y-")


def building(heights, model, depth=None, width=10.0):
    """Unshielded, so the pressure reaches three times the depth; by default, the roof."""
    levels = [0, *accumulate(heights)]
    return {
        "format": 1,
        "name": "frame",
        "structure": "rc",
        "site": {"depth": depth or levels[-1] / 3, "shielded": False},
        "storeys": [
            {"name": str(at + 1), "floor_level": levels[at], "height": height}
            for at, height in enumerate(heights)
        ],
        "faces": [
            {"direction": each, "bands": [{"bottom": 0, "top": levels[-1], "width": width}]}
            for each in DIRECTIONS
        ],
        "model": model,
    }


def grid(xs, ys, heights, column, girder, support="fixed"):
    """`column(storey)` and `girder(storey)` give a member's strengths. Node 1.0.2 is the second
    along X and the first along Y, at the top of storey 2."""
    levels, nodes, members = [0, *accumulate(heights)], [], []
    for (i, x), (j, y), (k, z) in product(*map(enumerate, (xs, ys, levels))):
        name = f"{i}.{j}.{k}"
        nodes.append({"name": name, "x": x, "y": y, "z": z} | ({} if k else {"support": support}))
        for kind, start, there, strengths in (
            ("C", f"{i}.{j}.{k - 1}", k, column),
            ("GX", f"{i - 1}.{j}.{k}", k and i, girder),
            ("GY", f"{i}.{j - 1}.{k}", k and j, girder),
        ):
            if there:
                members.append({"name": kind + name, "start": start, "end": name} | strengths(k))
    return {"nodes": nodes, "members": members}


def flats():
    """The 6-storey example with its frame. The file of members says which of its blocks are
    printed, derived or assumed; what is assumed beyond them is marked here."""
    record = copy.deepcopy(data_of(ROOT / "building_schemas/examples/flats-6.yaml"))
    given = data_of(ROOT / "tests/reference/flats-6.members.yaml")
    plan, fcs, layout = given["grid"], given["materials"]["fc"], given["layout"]["used"]
    xs, span = [0, *accumulate(plan["x_spans"]["value"])], plan["y_span"]["value"]
    places = {
        f"{line}-AX{at}": (x, y, layout[line][at])
        for line, y in (("AY0", 0), ("AY1", span))
        for at, x in enumerate(xs)
    }
    places["AY01-AX0"] = (0, plan["ay01_at_ax0"]["value"], "C17")
    places["AY01-AX8"] = (xs[-1], plan["ay01_at_ax8"]["value"], "C18")
    model = {"nodes": [], "members": [], "sections": [], "walls": []}
    for level, (name, (x, y, _)) in product(range(7), places.items()):
        node = {"name": f"{name}/{level + 1}", "x": x, "y": y, "z": round(0.15 + 2.85 * level, 2)}
        # Assumed: the foundation girders, three times as deep as the others, fix the columns.
        model["nodes"].append(node | ({} if level else {"support": "fixed"}))
    for storey, fc in enumerate(fcs, 1):
        _flats_members(model, given, places, storey, fc)
        _flats_walls(model, given, storey, fc)
    record["rebar_grades"]["S13"] = "785"
    return record | {"model": model}


def _flats_members(model, given, places, storey, fc):
    printed = min(storey, 4) - 1  # assumed: higher storeys repeat the fourth
    for mark in dict.fromkeys(mark for _, _, mark in places.values()):
        width, depth, bars, other = given["columns"][mark][printed]
        hoops = "2-D13@100" if mark in ("C17", "C18") else "2-S13@100"  # assumed: two legs
        model["sections"].append(
            {"name": f"{storey}{mark}", "width": width, "depth": depth, "fc": fc, "bars": bars}
            | {"shear_bars": hoops}
            | ({"other_bars": other} if other else {})
        )
    width, depth, top, bottom, pitch = given["girders"]["typical_x"]["value"][printed]
    model["sections"].append(
        {"name": f"{storey + 1}G", "width": width, "depth": depth, "fc": fc, "top_bars": top}
        | {"bottom_bars": bottom, "shear_bars": f"2-S13@{pitch}"}
    )
    for name, (_, _, mark) in places.items():
        ends = {"start": f"{name}/{storey}", "end": f"{name}/{storey + 1}"}
        model["members"].append({"name": f"{storey}C {name}", "section": f"{storey}{mark}"} | ends)
    for line, (left, right) in product(("AY0", "AY1"), pairwise(range(9))):
        ends = {"start": f"{line}-AX{left}/{storey + 1}", "end": f"{line}-AX{right}/{storey + 1}"}
        name = f"{storey + 1}G {line}-AX{left}"
        model["members"].append({"name": name, "section": f"{storey + 1}G"} | ends)


def _flats_walls(model, given, storey, fc):
    for at in range(9):
        is_gable = at in (0, 8)
        thickness, upright, level = given["walls"]["AX0_AX8" if is_gable else "AX1_AX7"][storey - 1]
        wall = {"name": f"{storey}W AX{at}", "thickness": thickness, "fc": fc}
        wall |= {"vertical_bars": f"2-{upright}", "horizontal_bars": f"2-{level}"}
        for edge, floor in (("bottom", storey), ("top", storey + 1)):
            wall |= {f"{edge}_start": f"AY0-AX{at}/{floor}", f"{edge}_end": f"AY1-AX{at}/{floor}"}
        if is_gable:  # assumed: these two of the gable's openings lie in the wall
            wall["openings"] = [{"width": 0.8, "height": 0.8}, {"width": 1.7, "height": 2.1}]
        model["walls"].append(wall)


def tall(storeys=15, bays=(10, 4), stated=False):
    """A concrete frame whose sections thin out upwards, under a wave that reaches its roof."""
    xs, ys = ([6.0 * at for at in range(count + 1)] for count in bays)
    heights = [3.5] * storeys
    model = grid(xs, ys, heights, lambda k: {"section": f"C{k}"}, lambda k: {"section": f"G{k}"})
    shared = {"fc": 36, "shear_bars": "4-D13@100", "bar_strength": 390, "shear_bar_strength": 295}
    model["sections"] = [
        shared | section
        for k in range(1, storeys + 1)
        for section in (
            {"name": f"C{k}", "width": 1020 - 20 * k, "depth": 1020 - 20 * k}
            | {"bars": f"{24 - 4 * (k // 5)}-D32"},
            {"name": f"G{k}", "width": 600, "depth": 1020 - 20 * k}
            | {"top_bars": f"{9 - k // 3}-D32", "bottom_bars": f"{8 - k // 3}-D32"},
        )
    ]
    if stated:
        column, girder = (
            lambda k, most=most: {"moment_capacity": most - 80 * k, "shear_capacity": most / 3}
            for most in (4000, 2400)
        )
        model = grid(xs, ys, heights, column, girder)
    record = building(heights, model)
    for storey in record["storeys"]:
        storey["plan_area"] = xs[-1] * ys[-1]
    return record
