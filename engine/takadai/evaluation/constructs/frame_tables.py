"""One row's tables as a frame for the solver, and the solver's answer in the record's names."""

import hashlib
import os
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any

import numpy as np

from takadai.evaluation.constructs.aggregates import Selection
from takadai.evaluation.frames import Value
from takadai.frozen import frozen
from takadai.language import nodes
from takadai.mechanics import frame as given
from takadai.mechanics.frame import BOTH, NEGATIVE, POSITIVE, Action, Array, Flaw, NoCollapseError
from takadai.mechanics.proof import Mechanism, collapse
from takadai.records.tables.batch import Batch
from takadai.records.tables.columns import is_true, spread
from takadai.records.tables.naming import item_key
from takadai.text import Text

_MOST_NAMED = 5
_MOST_AT_ONCE = 4
_MOST_JOINTS_KEPT = 10_000
_LIMITS = {
    "bending": (Action.BENDING, BOTH),
    "shearing": (Action.SHEAR, BOTH),
    "stretching": (Action.AXIAL, NEGATIVE),
    "crushing": (Action.AXIAL, POSITIVE),
}
_WHY = {
    Flaw.NO_LENGTH: Text("長さのない部材があります。", "A member has no length."),
    Flaw.MISSHAPEN_PANEL: Text(
        "四隅が鉛直な面にならない壁があります。", "A wall's corners make no upright panel."
    ),
    Flaw.UNSUPPORTED: Text(
        "支点につながっていない部材があります。", "Not every member is connected to a support."
    ),
    Flaw.LOOSE_FOOT: Text(
        "下端が支点にも他の部材にも載っていない柱や壁があります。",
        "A column or wall stands on neither a support nor another member.",
    ),
    Flaw.UNKNOWN_PART: Text(
        "骨組にない節点や部材が指定されています。", "It names a node or member outside the frame."
    ),
    Flaw.NO_LOAD: Text("骨組に水平力が作用しません。", "No lateral load acts on the frame."),
    Flaw.UNSTABLE: Text(
        "このモデルは、この方向の力にまったく抵抗しません。支点や部材が欠けていませんか。",
        "The model offers no resistance in this direction. Is a support or a member missing?",
    ),
    Flaw.OVERWEIGHT: Text(
        "このモデルは自重を支えられません。支点や部材が欠けていませんか。",
        "The model cannot carry its own weight. Is a support or a member missing?",
    ),
    Flaw.NO_MECHANISM: Text(
        "この方向には崩壊機構ができません。力を受ける床が、支点や降伏しない部材で止められています。",
        "No mechanism forms in this direction: supports, or members that never yield, hold every "
        "loaded floor.",
    ),
    Flaw.UNPROVEN: Text(
        "仕事式で確かめられる解が得られませんでした。",
        "No solution was found that the work equation confirms.",
    ),
}
# A what-if seldom touches the frame or its load, and then finds its answer here.
_remembered: dict[tuple[int, bytes], Mechanism | tuple[Flaw, tuple[int, ...]]] = {}


@frozen()
class Analysis:
    mechanism: Mechanism | None
    reason: Text  # why there is none
    batch: Batch
    joints: list[tuple[str, int]]  # each an item and its row
    parts: list[tuple[str, int]]  # the members, and then the panels

    def joint_name(self, joint: int) -> str:
        return item_key(self.batch, *self.joints[joint])

    def part_name(self, part: int) -> str:
        return item_key(self.batch, *self.parts[part])


class _Rows:
    """What one table holds for one row of its formula."""

    def __init__(self, table: Value, row: int) -> None:
        assert isinstance(table.node, nodes.Table)
        each, *values = table.parts
        selection, self.name = Selection(each), table.node.name
        self._inner, self._values = selection.inner, dict(zip(table.node.keys, values, strict=True))
        self._chosen = np.flatnonzero(
            (self._inner.rows_in(table.frame) == row) & is_true(selection.filter)
        )

    def __call__(self, key: str, default: float = 0) -> Array:
        if key not in self._values:
            return np.full(len(self._chosen), default)
        cells: Array = spread(self._values[key].values, self._inner.size)[self._chosen]
        return cells

    def items(self, key: str) -> list[tuple[str, int]]:
        item = self._values[key].node.type.item
        return [(item, row) for row in self(key).tolist()]


def analyse_each(batch: Batch, tables: Sequence[Value], rows: Sequence[int]) -> dict[int, Analysis]:
    """Side by side, since the solver works without Python's lock."""
    analyse = np.errstate(all="ignore")(partial(_analysis, batch, tables))
    with ThreadPoolExecutor(min(_MOST_AT_ONCE, os.cpu_count() or 1)) as pool:
        return dict(zip(rows, pool.map(analyse, rows), strict=True))


def _analysis(batch: Batch, tables: Sequence[Value], row: int) -> Analysis:
    rows = [_Rows(table, row) for table in tables]
    joints = [item for each in _named(rows, "joints") for item in each.items("at")]
    parts = [item for each in _named(rows, "members", "panels") for item in each.items("of")]
    try:
        answer = _solved(_frame(rows, joints, parts))
    except NoCollapseError as error:
        answer = error.flaw, error.owners
    if isinstance(answer, Mechanism):
        return Analysis(answer, Text(), batch, joints, parts)
    why, owners = _WHY[answer[0]], answer[1]
    if names := [item_key(batch, *parts[owner]) for owner in owners[:_MOST_NAMED]]:
        listed = ", ".join(names + ["…"] * (len(owners) > len(names)))
        why = Text(f"{why.ja[:-1]}（{listed}）。", f"{why.en[:-1]} ({listed}).")
    return Analysis(None, why, batch, joints, parts)


def _solved(frame: given.Frame) -> Mechanism | tuple[Flaw, tuple[int, ...]]:
    digest = hashlib.sha256()
    for group in (frame.joints, frame.members, frame.limits):
        for cells in (*vars(group).values(), frame.panels):
            digest.update(repr(cells.shape).encode() + cells.tobytes())
    key = len(frame.joints.points), digest.digest()
    if (answer := _remembered.pop(key, None)) is None:
        try:
            answer = collapse(frame)
        except NoCollapseError as error:
            answer = error.flaw, error.owners
        kept = list(_remembered)
        for oldest in kept[: len(kept) // 2] if sum(x for x, _ in kept) > _MOST_JOINTS_KEPT else ():
            _remembered.pop(oldest, None)
    _remembered[key] = answer
    return answer


def _named(rows: Sequence[_Rows], *names: str) -> Iterator[_Rows]:
    return (each for name in names for each in rows if each.name == name)


def _frame(
    rows: Sequence[_Rows], joints: list[tuple[str, int]], parts: list[tuple[str, int]]
) -> given.Frame:
    joint_at, part_at = ({item: at for at, item in enumerate(x)} for x in (joints, parts))

    def numbers(name: str, *keys: str) -> Array:
        none = np.zeros((0, len(keys)))
        return np.concatenate([none, *(np.stack([*map(x, keys)], 1) for x in _named(rows, name))])

    def places(name: str, *keys: str, among: dict[Any, int] = joint_at) -> Array:
        found = [[among.get(x) for each in _named(rows, name) for x in each.items(k)] for k in keys]
        if any(None in each for each in found):
            raise NoCollapseError(Flaw.UNKNOWN_PART)
        return np.array(found, dtype=np.intp).T

    points = numbers("joints", *"xyz")
    loads, weights = np.zeros(points.shape), np.zeros(len(points))
    np.add.at(loads, places("loads", "at").ravel(), numbers("loads", *"xyz"))
    np.add.at(weights, places("weights", "at").ravel(), numbers("weights", "force").ravel())
    levels, held, clamped = numbers("joints", "level", "held", "clamped").T
    limits = [_limits(each) for each in _named(rows, *_LIMITS)]
    owners = np.concatenate([places(name, "of", among=part_at).ravel() for name in _LIMITS])
    columns = [np.concatenate(each) for each in zip(*limits, strict=True)]
    if not columns:
        raise NoCollapseError(Flaw.NO_MECHANISM)
    return given.Frame(
        given.Joints(points, levels, held > 0, clamped > 0, loads, weights),
        given.Members(
            places("members", "start", "end"),
            numbers("members", "width", "depth"),
            numbers("members", "turn").ravel(),
        ),
        places("panels", *nodes.PANEL_CORNERS),
        given.Limits(owners, *columns),
    )


def _limits(rows: _Rows) -> tuple[Array, ...]:
    """In the order of the fields of `Limits`. A side that is not named means both."""
    action, sense = _LIMITS[rows.name]
    sides = rows("along_depth", BOTH), rows("at_end", BOTH), rows("hogging", sense)
    strengths = rows("limit")
    actions = np.full(len(strengths), action)
    return actions, *(side.astype(np.intp) for side in sides), strengths, rows("slope", 0.0)
