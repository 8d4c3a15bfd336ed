"""A frame as matrices: how its pieces deform when it moves, and what bounds their forces.

A piece has five forces: its axial compression, and a moment at each end in each plane.
"""

import numpy as np

from takadai.frozen import frozen
from takadai.mechanics.frame import BOTH, DEPTH, END, NEGATIVE, START, WIDTH, Action, Array
from takadai.mechanics.pieces import LENGTH_TOLERANCE, UP, Pieces

X, Y, Z, ABOUT_X, ABOUT_Y, ABOUT_Z = MOTIONS = (0, 1, 2, 3, 4, 5)
FORCES = 1 + 2 * 2
HELD = -1
_NOUGHT = 1e-9


@frozen()
class Sparse:
    rows: Array
    columns: Array
    entries: Array
    shape: tuple[int, int]

    @classmethod
    def summed(
        cls, rows: Array, columns: Array, entries: Array, shape: tuple[int, int]
    ) -> "Sparse":
        """In the order of its rows."""
        places, inverse = np.unique(rows * shape[1] + columns, return_inverse=True)
        sums = np.bincount(inverse, entries, len(places))
        kept = np.abs(sums) > _NOUGHT
        return cls(places[kept] // shape[1], places[kept] % shape[1], sums[kept], shape)

    def times(self, vector: Array) -> Array:
        return np.bincount(self.rows, self.entries * vector[self.columns], self.shape[0])

    def transposed_times(self, vector: Array) -> Array:
        return np.bincount(self.columns, self.entries * vector[self.rows], self.shape[1])


@frozen()
class Conditions:
    """The limits for each piece, plane, end and sense: `matrix` · forces ≤ strength."""

    pieces: Array
    actions: Array
    planes: Array
    ends: Array
    senses: Array
    strengths: Array
    slopes: Array
    matrix: Sparse


@frozen()
class Statics:
    """`equilibrium` · forces = factor · `loads` + `weights`. Its transpose gives deformations."""

    pieces: Pieces
    freedoms: Array  # by joint and motion
    equilibrium: Sparse
    loads: Array
    weights: Array
    conditions: Conditions


def statics_of(pieces: Pieces) -> Statics:
    joints, freedoms = pieces.frame.joints, _freedoms(pieces)
    size, shares = int(freedoms.max()) + 1, _deformations(pieces)
    piece, force, end, corner, motion = np.nonzero(shares)
    rows = freedoms[pieces.edges[piece, end, corner], motion]
    free = rows != HELD
    equilibrium = Sparse.summed(
        rows[free],
        (piece * FORCES + force)[free],
        shares[piece, force, end, corner, motion][free],
        (size, len(shares) * FORCES),
    )

    def gathered(forces: Array) -> Array:
        moving = freedoms[:, :ABOUT_X]
        return np.bincount(moving[moving != HELD], forces[moving != HELD], size)

    loads, weights = gathered(joints.loads), gathered(-joints.weights[:, None] * UP)
    strained = np.bincount(equilibrium.columns, minlength=equilibrium.shape[1]) > 0
    conditions = _conditions(pieces, strained.reshape(-1, FORCES))
    return Statics(pieces, freedoms, equilibrium, loads, weights, conditions)


def _freedoms(pieces: Pieces) -> Array:
    joints, same = pieces.frame.joints, pieces.same
    order = np.argsort(joints.levels[same])
    levels = np.empty(len(same), dtype=np.intp)
    levels[order] = np.cumsum(np.diff(joints.levels[same][order], prepend=0) > LENGTH_TOLERANCE)
    leader = np.stack([levels if motion in (X, Y) else same for motion in MOTIONS], axis=1)
    held = np.zeros(leader.shape, dtype=bool)
    held[:, [X, Y]] = np.isin(levels, levels[pieces.held])[:, None]
    held[:, Z] = pieces.held[same]
    held[:, [ABOUT_X, ABOUT_Y]] = pieces.at_joints(joints.clamped)[same, None]
    held[:, [ABOUT_Z, *_idle_motions(pieces)]] = True
    freedoms = np.full(leader.shape, HELD)
    freedoms[~held] = np.unique((leader * len(MOTIONS) + MOTIONS)[~held], return_inverse=True)[1]
    return freedoms


def _idle_motions(pieces: Pieces) -> tuple[int, ...]:
    """A square frame whose columns all reach the ground moves in the plane of its load.

    That halves the programme. Holding a motion could only ever raise the result.
    """
    directions = np.concatenate([pieces.axes[:, None], pieces.sides], axis=1)
    feet, upright = pieces.feet[pieces.is_upright], pieces.edges[pieces.is_upright]
    heads = upright[(upright != feet[:, None]).any(axis=2)]
    grounded = (pieces.held[feet] | np.isin(feet, heads)).all()
    if not grounded or (np.abs(directions).max(axis=2) < 1 - _NOUGHT).any():
        return ()
    along = np.count_nonzero(pieces.frame.joints.loads, axis=0)
    return (Y, ABOUT_X) if not along[Y] else () if along[X] else (X, ABOUT_Y)


def _deformations(pieces: Pieces) -> Array:
    """By piece, force, end, corner and motion: the deformation that a unit motion gives."""
    shares = np.zeros((len(pieces.owners), FORCES, 2, 2, len(MOTIONS)))
    away = np.array([-1.0, 1.0])[:, None, None]  # by end
    shares[:, 0, :, :, :ABOUT_X] = -away * pieces.axes[:, None, None] / 2
    panel = pieces.is_panel
    for plane in (WIDTH, DEPTH):
        side = pieces.sides[:, plane]
        turn = np.zeros(shares[:, 0].shape)  # of each end
        turn[~panel, :, :, ABOUT_X:] = np.cross(pieces.axes, side)[~panel, None, None] / 2
        widths = np.linalg.norm(pieces.spans[panel], axis=2)
        turn[panel, :, :, Z] = -away.ravel() / widths[..., None]
        chord = -turn * pieces.zones[..., None, None]
        chord[..., :ABOUT_X] += away * side[:, None, None] / 2
        chord /= pieces.clear_lengths[:, None, None, None]
        for end in (START, END):
            kink = -chord
            kink[:, end] += turn[:, end]
            shares[:, _moment(plane, end)] = away[end] * kink
    shares[panel, _moment(WIDTH, START) : _moment(WIDTH, END) + 1] = 0
    return shares


def _moment(plane: Array | int, end: Array | int) -> Array:
    return np.asarray(1 + 2 * plane + end)


def _conditions(pieces: Pieces, strained: Array) -> Conditions:
    limits = pieces.frame.limits
    firsts = np.searchsorted(pieces.owners, limits.owners)
    counts = np.searchsorted(pieces.owners, limits.owners, side="right") - firsts
    row = np.repeat(np.arange(len(counts)), counts)
    piece = np.arange(len(row)) + (firsts - np.cumsum(counts) + counts)[row]
    each, plane, end, sense = np.indices((len(row), 2, 2, 2)).reshape(2 * 2, -1)
    row, piece = row[each], piece[each]
    action = limits.actions[row]
    bends, is_axial = action == Action.BENDING, action == Action.AXIAL
    kept = (limits.planes[row] == BOTH) | (limits.planes[row] == plane)
    kept &= (limits.senses[row] == BOTH) | (limits.senses[row] == sense)
    at_end = (limits.ends[row] == BOTH) | ((limits.ends[row] == end) & pieces.outer[piece, end])
    kept &= np.where(bends, at_end, end == START)
    in_play = strained[piece, _moment(plane, START)] | strained[piece, _moment(plane, END)]
    kept &= np.where(is_axial, plane == WIDTH, in_play)
    row, piece, plane, end, sense = (x[kept] for x in (row, piece, plane, end, sense))
    action, bends, is_axial = action[kept], bends[kept], is_axial[kept]
    sign, slope = np.where(sense == NEGATIVE, -1.0, 1.0), limits.slopes[row]
    per_length = sign * (action == Action.SHEAR) / pieces.clear_lengths[piece]
    terms = (
        (0, sign * is_axial - slope),
        (_moment(plane, end), sign * bends - per_length),
        (_moment(plane, END), per_length),
    )
    matrix = Sparse.summed(
        np.tile(np.arange(len(row)), len(terms)),
        np.concatenate([piece * FORCES + force for force, _ in terms]),
        np.concatenate([entries for _, entries in terms]),
        (len(row), strained.size),
    )
    return Conditions(piece, action, plane, end, sense, limits.strengths[row], slope, matrix)
