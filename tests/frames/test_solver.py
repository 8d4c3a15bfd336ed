"""The solver by itself: published collapse loads, its geometry, and its distrust of an answer."""

from dataclasses import replace

import numpy as np
import pytest

from records_at_hand import REFERENCE, data_of
from takadai.mechanics import frame as given
from takadai.mechanics.pieces import pieces_of
from takadai.mechanics.programme import solve
from takadai.mechanics.proof import collapse, proven
from takadai.mechanics.statics import statics_of

PUBLISHED = data_of(REFERENCE / "collapse-loads.yaml")


def frame_of(case, angle=0):
    """In a vertical plane at that angle to X. No two joints are tied."""
    names, count = list(case["nodes"]), len(case["members"])
    plane = np.array([[np.cos(angle), np.sin(angle), 0], [0, 0, 1]])

    def at_joints(key):
        return np.array([case.get(key, {}).get(name, [0, 0]) for name in names]) @ plane

    fixed, both = np.array([x in case["supports"] for x in names]), np.full(count, given.BOTH)
    levels, weights = np.arange(len(names)), -at_joints("constant")[:, 2]
    ends = np.array([[names.index(i), names.index(j)] for i, j, _ in case["members"]])
    moments = np.array([float(moment) for _, _, moment in case["members"]])
    bending, none = np.full(count, given.Action.BENDING), np.zeros(count)
    in_plane = np.full(count, given.DEPTH)
    return given.Frame(
        given.Joints(at_joints("nodes"), levels, fixed, fixed, at_joints("loads"), weights),
        given.Members(ends, np.zeros((count, 2)), none + angle - np.pi / 2),
        np.zeros((0, 4), dtype=int),
        given.Limits(np.arange(count), bending, in_plane, both, both, moments, none),
    )


@pytest.mark.parametrize("degrees", [0, 90, 215])
@pytest.mark.parametrize("case", PUBLISHED, ids=lambda case: str(case["collapse"]))
def test_published_collapse_loads(case, degrees):
    found = collapse(frame_of(case, np.radians(degrees)))
    assert found.factor == pytest.approx(case["collapse"], rel=0.001)


def test_the_hinges_are_those_of_the_worked_answer():
    mechanism = collapse(frame_of(PUBLISHED[0]))
    hinges = sorted((each.capacity, each.movement) for each in mechanism.hinges)
    assert np.array(hinges) == pytest.approx(
        np.array([(200, 1 / 6), (200, 1 / 2), (400, 1 / 6), (400, 1 / 2)])
    )


@pytest.mark.parametrize(
    "spoil",
    [
        lambda x: replace(x, factor=x.factor * 0.99),
        lambda x: replace(x, flows=np.roll(x.flows, 1)),
        lambda x: replace(x, motions=-x.motions),
        lambda x: replace(x, motions=x.motions * 0),
        lambda x: replace(x, forces=x.forces * 0.99),
        lambda x: replace(x, factor=x.factor * np.nan),
    ],
)
def test_a_wrong_answer_from_the_solver_is_not_believed(spoil):
    statics = statics_of(pieces_of(frame_of(PUBLISHED[2])))
    with pytest.raises(given.NoCollapseError) as raised:
        proven(statics, spoil(solve(statics)))
    assert raised.value.flaw is given.Flaw.UNPROVEN


def test_a_mechanism_that_is_not_the_weakest_is_not_believed():
    """Sway alone gives 250, and its forces break a limit that the combined mechanism has."""
    frame = frame_of(PUBLISHED[2])
    statics = statics_of(pieces_of(frame))
    conditions = statics.conditions
    at_middle = (conditions.pieces + conditions.ends == 2) & np.isin(conditions.pieces, (1, 2))
    stronger = replace(conditions, strengths=conditions.strengths + 1000 * at_middle)
    sway = solve(replace(statics, conditions=stronger))
    assert sway.factor == pytest.approx(250)
    with pytest.raises(given.NoCollapseError):
        proven(statics, sway)
