"""A mechanism with its work equation, which is checked without trusting the solver."""

from collections import defaultdict

import numpy as np

from takadai.frozen import frozen
from takadai.mechanics.frame import NEGATIVE, START, Action, Array, Flaw, Frame, NoCollapseError
from takadai.mechanics.pieces import Pieces, pieces_of
from takadai.mechanics.programme import Solution, solve
from takadai.mechanics.statics import ABOUT_X, FORCES, HELD, Statics, Z, statics_of

_TOLERANCE = 1e-5  # relative, on each thing that is checked
_NOUGHT = 1e-8


@frozen()
class Hinge:
    """A place that yields. Against its compression it lengthens, and so gives work back."""

    piece: int
    action: Action
    end: int  # of a bending hinge
    sense: int
    capacity: float  # at that compression
    movement: float  # a rotation, a slip, or a change of length
    compression: float
    lengthening: float

    @property
    def work(self) -> float:
        return self.capacity * self.movement - self.compression * self.lengthening


@frozen()
class Mechanism:
    """To the scale at which the load that moves furthest moves by 1."""

    pieces: Pieces
    movements: Array  # of each joint
    hinges: tuple[Hinge, ...]

    @property
    def hinge_work(self) -> float:
        return sum(hinge.work for hinge in self.hinges)

    @property
    def lifting_work(self) -> float:
        return float(self.pieces.frame.joints.weights @ self.movements[:, Z])

    @property
    def load_work(self) -> float:
        return float((self.pieces.frame.joints.loads * self.movements).sum())

    @property
    def factor(self) -> float:
        return (self.hinge_work + self.lifting_work) / self.load_work


def collapse(frame: Frame) -> Mechanism:
    """The mechanism that forms at the least multiple of the loads. Raises NoCollapseError."""
    if not frame.joints.loads.any():
        raise NoCollapseError(Flaw.NO_LOAD)
    statics = statics_of(pieces_of(frame))
    if not statics.loads.any():
        raise NoCollapseError(Flaw.NO_MECHANISM)
    return proven(statics, solve(statics))


def proven(statics: Statics, solution: Solution) -> Mechanism:
    """The hinges must fit the movement, and their work must give the factor. Then it is an upper
    bound. The forces must balance within their limits. Then there is no lower one."""
    conditions, forces = statics.conditions, solution.forces
    carried = solution.factor * np.abs(statics.loads).sum()
    least = conditions.strengths[conditions.strengths > 0].min(initial=np.inf)
    if carried <= _NOUGHT * (least if np.isfinite(least) else 1):
        raise NoCollapseError(Flaw.UNSTABLE)
    scale = np.abs(solution.motions[statics.loads != 0]).max()
    if not scale > 0:
        raise NoCollapseError(Flaw.UNPROVEN)
    motions, flows = solution.motions / scale, solution.flows / scale
    flows = np.where(flows > _NOUGHT * flows.max(initial=0), flows, 0)
    moving = statics.freedoms[:, :ABOUT_X]
    movements = np.where((moving == HELD) | (np.abs(motions[moving]) < _NOUGHT), 0, motions[moving])
    mechanism = Mechanism(statics.pieces, movements, _hinges(statics, forces, flows))
    misfit = statics.equilibrium.transposed_times(motions) - conditions.matrix.transposed_times(
        flows
    )
    unbalanced = (
        statics.equilibrium.times(forces) - solution.factor * statics.loads - statics.weights
    )
    excess = conditions.matrix.times(forces) - conditions.strengths
    force = max(carried, np.abs(statics.weights).sum())
    holds = (
        mechanism.load_work > 0
        and np.abs(misfit).max() <= _TOLERANCE * flows.max(initial=0)
        and abs(mechanism.factor - solution.factor) <= _TOLERANCE * solution.factor
        and np.abs(unbalanced).max() <= _TOLERANCE * force
        and (excess <= _TOLERANCE * np.maximum(conditions.strengths, force)).all()
    )
    if not holds:
        raise NoCollapseError(Flaw.UNPROVEN)
    return mechanism


def _hinges(statics: Statics, forces: Array, flows: Array) -> tuple[Hinge, ...]:
    """Two limits that meet at a corner yield together, and make one hinge."""
    of = statics.conditions
    places: dict[tuple[int, ...], list[int]] = {}
    for row in np.flatnonzero(flows).tolist():
        place = (of.pieces, of.actions, of.ends, of.senses, of.planes)
        places.setdefault(tuple(int(each[row]) for each in place), []).append(row)
    hinges, stretched = [], defaultdict[tuple[int, float], float](float)
    for (piece, action, end, sense, _), rows in sorted(places.items()):
        movement, lengthening = float(flows[rows].sum()), float(flows[rows] @ of.slopes[rows])
        compression = float(forces[piece * FORCES]) if of.slopes[rows].any() else 0.0
        capacity = (float(flows[rows] @ of.strengths[rows]) + compression * lengthening) / movement
        is_spent = compression < 0 and abs(capacity) <= _NOUGHT * of.strengths[rows].max()
        if is_spent:  # tension has taken all of its strength, so it only lengthens
            stretched[piece, -compression] += lengthening
        else:
            yielding = capacity, movement, compression, lengthening
            hinges.append(Hinge(piece, Action(action), end, sense, *yielding))
    for (piece, tension), movement in stretched.items():
        hinges.append(Hinge(piece, Action.AXIAL, START, NEGATIVE, tension, movement, 0, 0))
    return tuple(sorted(hinges, key=lambda hinge: hinge.piece))
