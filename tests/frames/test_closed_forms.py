"""Seeded frames against closed forms, and irregular ones against a separate kinematic programme."""

import random
from itertools import accumulate, pairwise

import highspy
import pytest

from frames_at_hand import DIRECTIONS, building, grid

STRONG = 1e6


def shape(seed):
    draw = random.Random(seed)
    xs, ys = (
        [0, *accumulate(draw.randint(4, 9) for _ in range(draw.randint(1, most)))]
        for most in (3, 2)
    )
    return draw, xs, ys, [draw.randint(28, 50) / 10 for _ in range(draw.randint(1, 4))]


def shears(heights):
    """Over that of the first storey, for a triangle of pressure up to the roof."""
    above = [(sum(heights[at:]) - height / 2) ** 2 for at, height in enumerate(heights)]
    return [each / above[0] for each in above]


def storey_sway(seed):
    draw, xs, ys, heights = shape(seed)
    moments = [draw.uniform(100, 900) for _ in heights]
    column, girder = lambda k: {"moment_capacity": moments[k - 1]}, {"moment_capacity": STRONG}
    each = zip(moments, heights, shears(heights), strict=True)
    base = min(2 * len(xs) * len(ys) * moment / height / share for moment, height, share in each)
    return building(heights, grid(xs, ys, heights, column, lambda k: girder)), base, base


def beam_sway(seed):
    draw, xs, ys, heights = shape(seed)
    moments = [draw.uniform(100, 900) for _ in heights]
    girder, column = lambda k: {"moment_capacity": moments[k - 1]}, {"moment_capacity": STRONG}
    lever = sum(height * share for height, share in zip(heights, shears(heights), strict=True))
    bases = (2 * (len(a) - 1) * len(b) * sum(moments) / lever for a, b in ((xs, ys), (ys, xs)))
    return building(heights, grid(xs, ys, heights, lambda k: column, girder, "pinned")), *bases


def column_shear(seed):
    draw, xs, ys, heights = shape(seed)
    forces, strong = [draw.uniform(50, 500) for _ in heights], {"moment_capacity": STRONG}
    model = grid(
        xs, ys, heights, lambda k: strong | {"shear_capacity": forces[k - 1]}, lambda k: strong
    )
    base = min(
        len(xs) * len(ys) * x / share for x, share in zip(forces, shears(heights), strict=True)
    )
    return building(heights, model), base, base


def irregular(seed):
    """With a set-back, missing girders, columns that pass a level, and both kinds of support."""
    draw, xs, ys, heights = shape(seed)

    def strengths(_):
        shear = {"shear_capacity": draw.uniform(60, 400)} if draw.random() < 0.4 else {}
        return {"moment_capacity": draw.uniform(100, 900)} | shear

    model = grid(xs, ys, heights, strengths, strengths)
    for node in model["nodes"][1:]:
        if "support" in node and draw.random() < 0.4:
            node["support"] = "pinned"
    top = len(heights)
    gone = {f"{len(xs) - 1}.{j}.{top}" for j in range(len(ys))} if top > 1 else set()
    members = {x["name"]: x for x in model["members"] if not gone & {x["start"], x["end"]}}
    members = {name: x for name, x in members.items() if name[0] == "C" or draw.random() < 0.8}
    if top > 1:
        members["C0.1.2"]["start"] = "0.1.0"
        members = {name: x for name, x in members.items() if "0.1.1" not in (x["start"], x["end"])}
    model["members"] = draw.sample(list(members.values()), len(members))
    draw.shuffle(model["nodes"])
    return building(heights, model), *(least_work(model, heights, axis) for axis in "xy")


def least_work(model, heights, axis):
    """Floors sway and joints turn in one plane; each member kinks at its ends and slips."""
    highs, nodes = highspy.Highs(), {each["name"]: each for each in model["nodes"]}
    highs.silent()

    def free():
        return highs.addVariable(lb=-highspy.kHighsInf)

    def size_of(movement):
        size = highs.addVariable()
        highs.addConstrs(size >= movement, size >= -movement)
        return size

    levels = [0, *accumulate(heights)]
    sway, turn, work = {z: free() for z in levels}, {name: free() for name in nodes}, 0
    highs.addConstr(sway[0] == 0)
    for name in (name for name, node in nodes.items() if node.get("support") == "fixed"):
        highs.addConstr(turn[name] == 0)
    for member in model["members"]:
        start, end = nodes[member["start"]], nodes[member["end"]]
        if length := end["z"] - start["z"] + end[axis] - start[axis]:
            slip = free() if "shear_capacity" in member else 0
            chord = (sway[end["z"]] - sway[start["z"]] - slip) * (1 / length)
            kinks = size_of(chord - turn[start["name"]]) + size_of(chord - turn[end["name"]])
            work = member["moment_capacity"] * kinks + work
            if "shear_capacity" in member:
                work = member["shear_capacity"] * size_of(slip * 1.0) + work
    drifts = zip(shears(heights), pairwise(levels), strict=True)
    highs.addConstr(sum(share * (sway[top] - sway[foot]) for share, (foot, top) in drifts) == 1)
    highs.minimize(work)
    return highs.getObjectiveValue()


@pytest.mark.parametrize("kind", [storey_sway, beam_sway, column_shear, irregular])
def test_every_storey_and_direction(ceilings, kind):
    cases = [kind(seed) for seed in range(12)]
    for found, (record, *bases) in zip(ceilings([x for x, _, _ in cases]), cases, strict=True):
        shares = shears([storey["height"] for storey in record["storeys"]])
        expected = {
            f"{storey},{direction}": bases[direction[0] == "Y"] * share
            for storey, share in enumerate(shares, 1)
            for direction in DIRECTIONS
        }
        assert found == pytest.approx(expected, rel=1e-6)


def plane(nodes, members, heights):
    listed = [
        {"name": name, "x": x, "y": 0, "z": z} | ({} if z else {"support": "fixed"})
        for name, (x, z) in nodes.items()
    ]
    bars = [
        {"name": x, "start": x[0], "end": x[1], "moment_capacity": m} for x, m in members.items()
    ]
    return building(heights, {"nodes": listed, "members": bars})


def test_what_touches_is_joined(ceilings):
    """A post in the middle of a girder of 100 kN·m turns it both ways: 200 kN·m over 3 m."""
    nodes = {"A": (0, 0), "B": (8, 0), "C": (0, 3), "D": (8, 3), "M": (4, 3), "T": (4, 6)}
    frame = {"AC": STRONG, "BD": STRONG, "MT": STRONG}
    records = [
        plane(nodes, frame | {"CM": 100, "MD": 100}, [3, 3]),
        plane(nodes, frame | {"CD": 100}, [3, 3]),
        plane(nodes | {"N": (4, 3)}, frame | {"CN": 100, "ND": 100}, [3, 3]),
    ]
    assert [found["2,X+"] for found in ceilings(records)] == pytest.approx([200 / 3] * 3)
