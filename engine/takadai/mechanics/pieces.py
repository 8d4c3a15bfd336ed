"""A frame's members and panels as straight pieces between joints, or why they make no frame.

A slip in a model usually disconnects something, which would lower the collapse load unnoticed. So
what touches is joined, and what hangs loose is refused.
"""

import numpy as np

from takadai.cached import cached_property
from takadai.frozen import frozen
from takadai.mechanics.frame import DEPTH, END, START, WIDTH, Array, Flaw, Frame, NoCollapseError

LENGTH_TOLERANCE = 0.001
_LEAN_TOLERANCE = 0.05  # of a panel, out of its plane
_ROWS_AT_ONCE = 256
UP = np.array([0.0, 0.0, 1.0])


@frozen()
class Pieces:
    """A piece runs from the middle of one edge to the middle of another. A member's edge is one
    joint, twice."""

    frame: Frame
    same: Array  # for each joint, the first that stands at its point
    owners: Array
    edges: Array  # by piece, end and corner
    outer: Array  # by piece and end: whether it is an end of the whole member

    @cached_property
    def is_panel(self) -> Array:
        return self.owners >= len(self.frame.members.ends)

    @cached_property
    def tips(self) -> Array:
        """By piece and end."""
        middles: Array = self.frame.joints.points[self.edges].mean(axis=2)
        return middles

    @cached_property
    def lengths(self) -> Array:
        return _norm(self.tips[:, END] - self.tips[:, START])

    @cached_property
    def axes(self) -> Array:
        along: Array = (self.tips[:, END] - self.tips[:, START]) / self.lengths[:, None]
        return along

    @cached_property
    def is_upright(self) -> Array:
        return np.abs(self.axes[:, 2]) > _norm(self.axes[:, :2])

    @cached_property
    def spans(self) -> Array:
        """By piece and end: a panel's edge, in plan."""
        points = self.frame.joints.points
        spans: Array = (points[self.edges[..., 1]] - points[self.edges[..., 0]]) * (1 - UP)
        return spans

    @cached_property
    def sides(self) -> Array:
        """By piece, the directions of its width and its depth. A panel's depth is its length."""
        turns = self._of_members(self.frame.members.turns)
        turned = np.stack([-np.sin(turns), np.cos(turns), np.zeros_like(turns)], axis=1)
        depth = np.where(self.is_upright[:, None], turned, UP)
        depth = np.where(self.is_panel[:, None], self.spans[:, START], depth)
        depth = depth - self.axes * (depth * self.axes).sum(axis=1, keepdims=True)
        depth /= _norm(depth)[:, None]
        return np.stack([np.cross(depth, self.axes), depth], axis=1)

    @cached_property
    def zones(self) -> Array:
        """By piece and end, its rigid length within a joint. A joint lies at a girder's top."""
        sizes, joints = self._of_members(self.frame.members.sizes), self.edges[..., 0]
        sized = sizes.any(axis=1)
        columns, girders = (np.flatnonzero(sized & x) for x in (self.is_upright, ~self.is_upright))
        deepest = np.zeros(len(self.same))
        np.maximum.at(deepest, joints[girders], sizes[girders, DEPTH, None])
        zones = np.zeros(joints.shape)
        tops = (self.axes[columns, 2] > 0).astype(int)
        zones[columns, tops] = deepest[joints[columns, tops]]
        halves = self.sides[columns] * sizes[columns, :, None] / 2
        for end in (START, END):  # a joint has a column below it, and one above
            faces = np.zeros((len(self.same), *halves.shape[1:]))
            faces[joints[np.arange(len(joints))[columns], tops ^ end]] = halves
            along = np.einsum("gesk,gk->ges", faces[joints[girders]], self.axes[girders])
            reach = np.abs(along[..., WIDTH]) + np.abs(along[..., DEPTH])
            zones[girders] = np.maximum(zones[girders], reach)
        room = self.lengths - LENGTH_TOLERANCE / 2
        fitted: Array = zones * (room / np.maximum(zones.sum(axis=1), room))[:, None]
        return fitted

    @cached_property
    def clear_lengths(self) -> Array:
        clear: Array = self.lengths - self.zones.sum(axis=1)
        return clear

    @cached_property
    def held(self) -> Array:
        return self.at_joints(self.frame.joints.held) & (self.meeting > 0)

    @cached_property
    def meeting(self) -> Array:
        """By joint, twice the members that meet there, and once the panels."""
        return np.bincount(self.edges.ravel(), minlength=len(self.same))

    @cached_property
    def feet(self) -> Array:
        """By piece, the joints of its lower edge."""
        lower: Array = self.edges[np.arange(len(self.edges)), (self.axes[:, 2] < 0).astype(int)]
        return lower

    def at_joints(self, flags: Array) -> Array:
        return np.bincount(self.same, flags, len(self.same)) > 0

    def _of_members(self, column: Array) -> Array:
        none = np.zeros((len(self.frame.panels), *column.shape[1:]))
        of_pieces: Array = np.concatenate([column, none])[self.owners]
        return of_pieces


def pieces_of(frame: Frame) -> Pieces:
    """Raises NoCollapseError."""
    points, count = frame.joints.points, len(frame.members.ends)
    grid = np.round(points / LENGTH_TOLERANCE).astype(np.int64)
    _, firsts, inverse = np.unique(grid, axis=0, return_index=True, return_inverse=True)
    same = firsts[inverse.ravel()]
    ends, corners = same[frame.members.ends], same[frame.panels].reshape(-1, 2, 2)
    lengths = _norm(points[ends[:, END]] - points[ends[:, START]])
    _refuse(Flaw.NO_LENGTH, np.flatnonzero(lengths < LENGTH_TOLERANCE))
    corners = _squared(points, corners, count)
    owners, joints = _split(points, ends, np.union1d(ends, corners))
    owners = np.concatenate([owners, count + np.arange(len(corners))])
    changes = np.diff(owners, prepend=-1, append=-1) != 0
    edges = np.concatenate([np.repeat(joints[..., None], 2, axis=2), corners])
    pieces = Pieces(frame, same, owners, edges, np.stack([changes[:-1], changes[1:]], axis=1))
    _refuse_the_loose(pieces)
    return pieces


def _norm(vectors: Array) -> Array:
    lengths: Array = np.linalg.norm(vectors, axis=-1)
    return lengths


def _refuse(flaw: Flaw, owners: Array) -> None:
    if len(owners):
        raise NoCollapseError(flaw, tuple(np.unique(owners).tolist()))


def _squared(points: Array, corners: Array, first_owner: int) -> Array:
    """With both edges of each panel running the same way."""
    at = points[corners]
    spans = (at[:, :, 1] - at[:, :, 0]) * (1 - UP)
    bottom, top = spans[:, START], spans[:, END]
    rise = at[:, END].mean(axis=1) - at[:, START].mean(axis=1)
    normal, width = np.cross(bottom, UP), _norm(bottom)
    sound = (_norm(spans).min(axis=1) >= LENGTH_TOLERANCE) & (
        np.abs(at[:, END, :, 2].min(axis=1) - at[:, START, :, 2].max(axis=1)) >= LENGTH_TOLERANCE
    )
    sound &= np.abs((top * normal).sum(axis=1)) <= _LEAN_TOLERANCE * width * _norm(top)
    sound &= np.abs((rise * normal).sum(axis=1)) < _LEAN_TOLERANCE * width * np.abs(rise[:, 2])
    _refuse(Flaw.MISSHAPEN_PANEL, first_owner + np.flatnonzero(~sound))
    crossed = (bottom * top).sum(axis=1) < 0
    corners[crossed, END] = corners[crossed, END, ::-1]
    upside_down = rise[:, 2] < 0
    corners[upside_down] = corners[upside_down, ::-1]
    return corners


def _split(points: Array, ends: Array, used: Array) -> tuple[Array, Array]:
    """Each member is cut at the joints of others that lie on it."""
    count = len(ends)
    stations = [(np.arange(count), np.zeros(count), ends[:, START])]
    stations.append((np.arange(count), np.full(count, np.inf), ends[:, END]))
    there = points[used]
    for first in range(0, count, _ROWS_AT_ONCE):
        start, end = points[ends[first : first + _ROWS_AT_ONCE].T]
        length = _norm(end - start)[:, None]
        axis = (end - start) / length
        along = axis @ there.T - (axis * start).sum(axis=1, keepdims=True)
        apart = (start**2).sum(axis=1)[:, None] - 2 * start @ there.T + (there**2).sum(axis=1)
        within = (along > LENGTH_TOLERANCE) & (along < length - LENGTH_TOLERANCE)
        member, joint = np.nonzero(within & (apart - along**2 < LENGTH_TOLERANCE**2))
        stations.append((first + member, along[member, joint], used[joint]))
    owners, alongs, joints = map(np.concatenate, zip(*stations, strict=True))
    order = np.lexsort((alongs, owners))
    owners, joints = owners[order], joints[order]
    within = owners[:-1] == owners[1:]
    return owners[:-1][within], np.stack([joints[:-1], joints[1:]], axis=1)[within]


def _refuse_the_loose(pieces: Pieces) -> None:
    if not pieces.held.any():
        raise NoCollapseError(Flaw.UNSUPPORTED)
    joints = pieces.edges.reshape(len(pieces.edges), -1)
    reached, before = pieces.held.copy(), 0
    while (count := int(reached.sum())) > before:
        reached[joints[reached[joints].any(axis=1)]], before = True, count
    _refuse(Flaw.UNSUPPORTED, pieces.owners[~reached[joints].any(axis=1)])
    # At the very bottom, a column on nothing but girders may be meant. Alone, it never is.
    alone = pieces.meeting[pieces.feet] <= np.where(pieces.is_panel, 1, 2)[:, None]
    loose = (alone & ~pieces.held[pieces.feet]).all(axis=1) & pieces.is_upright
    _refuse(Flaw.LOOSE_FOOT, pieces.owners[loose])
