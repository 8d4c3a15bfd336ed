"""The closed forms against a midpoint sum that knows nothing of the engine."""

from itertools import accumulate, pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from takadai import api

SLICE = 0.001  # every level below is a multiple, so no slice straddles an edge


def decimetres(low, high):
    return st.integers(round(low * 10), round(high * 10)).map(lambda count: count / 10)


@st.composite
def buildings(draw, reach):
    """A band for each storey, perhaps with an opening in it, and perhaps a penthouse."""
    heights = draw(st.lists(decimetres(2.4, 5), min_size=1, max_size=5))
    levels = [round(level, 1) for level in accumulate(heights, initial=0)]
    bands, openings = [], []
    for bottom, top in pairwise(levels):
        width, kind = draw(decimetres(4, 40)), draw(st.sampled_from(["wall"] * 4 + ["open"]))
        bands.append({"bottom": bottom, "top": top, "width": width, "kind": kind})
        if kind == "wall" and draw(st.integers(0, 3)):
            sill, height = round(bottom + draw(decimetres(0, 0.8)), 1), draw(decimetres(0.5, 1.5))
            each = draw(decimetres(0.3, width / 2 - 0.1))
            openings.append({"width": each, "height": height, "count": 2, "sill": sill})
    if draw(st.booleans()):
        bands.append({"bottom": levels[-1], "top": levels[-1] + 3, "width": 3, "kind": "penthouse"})
    low, high = {
        "below": (0.1, 0.3),  # the middle of the lowest storey
        "inside": (0.4, levels[-1] / 3),
        "above": (levels[-1] / 3 + 1.1, 15),
    }[reach]
    storeys = [
        {"name": str(number), "floor_level": level, "height": height}
        for number, (level, height) in enumerate(zip(levels, heights, strict=False), 1)
    ]
    return draw(decimetres(low, high)), storeys, bands, openings


def computed(record, keys):
    """Works out these values alone, which takes a fraction of a whole check."""
    tracer = api.review(record).tracer
    return {key: tracer.step(tracer.find(key)).value for key in keys}


def loads_by_slices(depth, bands, openings, method):
    """Each slice's level and force, and the opening factor."""
    z = np.arange(SLICE / 2, 3 * depth, SLICE)
    pressure = 9.8 * (3 * depth - z)

    def width(strips):
        return sum((((z > low) & (z < high)) * each for low, high, each in strips), 0 * z)

    wall, other = (
        width((b["bottom"], b["top"], b["width"]) for b in bands if (b["kind"] == "wall") == walled)
        for walled in (True, False)
    )
    holes = width((o["sill"], o["sill"] + o["height"], o["width"] * o["count"]) for o in openings)
    weight = pressure if method == "width" else 1
    share = (holes * weight).sum() / (wall * weight).sum() if holes.any() else 0
    factor = max(1 - share, 0.7)
    loaded = wall * factor if method == "area" or not share else wall - holes * (1 - factor) / share
    return z, pressure * (loaded + other) * SLICE, factor


@pytest.mark.parametrize("reach", ["below", "inside", "above"])
@pytest.mark.parametrize("method", ["area", "width"])
@settings(derandomize=True, max_examples=20, deadline=None, database=None)
@given(data=st.data())
def test_shears_and_moments_match_a_numerical_integration(method, reach, data):
    depth, storeys, bands, openings = data.draw(buildings(reach))
    face = {"direction": "X+", "bands": bands, "openings": openings, "opening_method": method}
    site = {"depth": depth, "shielded": False}
    record = {"format": 1, "name": "b", "site": site, "storeys": storeys, "faces": [face]}
    z, force, factor = loads_by_slices(depth, bands, openings, method)
    expected = {
        "opening_factor[X+]": factor,
        "base_shear[X+]": force.sum(),
        "overturning_moment[X+]": (force * z).sum(),
    }
    for storey in storeys:
        middle = storey["floor_level"] + storey["height"] / 2
        expected[f"storey_shear[{storey['name']},X+]"] = force[z > middle].sum()
    assert computed(record, expected) == pytest.approx(expected, rel=1e-4)


@settings(derandomize=True, max_examples=20, deadline=None, database=None)
@given(height=decimetres(2.4, 5), depth=decimetres(0.1, 6))
def test_a_fixed_ended_wall_matches_the_flexibility_method(height, depth):
    """The end moment and shear are those that leave the far end neither turned nor moved."""
    x = np.arange(SLICE / 2, height, SLICE)
    load = np.maximum(9.8 * (3 * depth - x), 0) * SLICE
    cantilever = x * np.cumsum(load) - np.cumsum(load * x)
    flexibility = [[len(x), -x.sum()], [x.sum(), -(x * x).sum()]]
    moment, shear = np.linalg.solve(flexibility, [-cantilever.sum(), -(cantilever * x).sum()])
    record = {
        "format": 1,
        "name": "b",
        "site": {"depth": depth},
        "storeys": [{"name": "1", "floor_level": 0, "height": height}],
        "walls": [{"name": "W", "storey": "1"}],
    }
    expected = {"wall_moment[W]": moment, "wall_shear[W]": shear}
    assert computed(record, expected) == pytest.approx(expected, rel=1e-4)
