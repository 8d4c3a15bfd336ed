"""Frames: the rows over which a formula is evaluated, and what its variables stand for."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from takadai.errors import Problem, RuleError
from takadai.language import nodes
from takadai.language.nodes import Node
from takadai.records.tables.columns import Cells, Column, Rows, blank, spread, take
from takadai.text import Text

MAX_ROWS = 10_000_000

TOO_MUCH_WORK = Problem(
    Text(
        "この記録に対して、規則の計算量が大きすぎます。多くの一覧にまたがる式がないか確認してください。",
        "The rules ask for too much work on this record. Look for a formula that runs over many "
        "lists at once.",
    )
)


@dataclass(slots=True)
class Value(Column):
    """One node's column in one frame, with the values that it was made from.

    It is not changed once it is made, as twins share it. So its parts may hold a twin's nodes.
    """

    state: Cells | None = field()  # with no default, unlike a column's
    node: Node
    frame: "Frame"
    parts: Sequence["Value"] = ()  # one for each of the node's children
    # For a field, a quantity or a variable: the row that each row read; None for its own.
    rows: Rows | None = None
    source: "Value | None" = None  # what a variable stands for


@dataclass(slots=True)
class PassedOver(Value):
    """A part that has a say in no row. It stands blank until a trace has it `worked`."""

    worked: Value | None = None


@dataclass(slots=True, eq=False)
class Frame:
    size: int
    parent: "Frame | None" = None  # None for the frame that has a row for each building
    parent_rows: Rows | None = None  # None when it has the same rows as its parent
    variables: dict[str, Value] = field(default_factory=dict)
    starts: Rows | None = None  # the first row that each of the parent's rows gave
    _ancestry: dict["Frame | None", Rows | None] = field(default_factory=dict)

    def rows_in(self, ancestor: "Frame | None") -> Rows | None:
        """Each row's row in an enclosing frame; in None, its building."""
        if self is ancestor or self.parent is None:
            return None
        if ancestor not in self._ancestry:
            above = self.parent.rows_in(ancestor)
            self._ancestry[ancestor] = (
                self.parent_rows if above is None else take(above, self.parent_rows)
            )
        return self._ancestry[ancestor]

    @property
    def buildings(self) -> Rows | None:
        return self.rows_in(None)

    def lookup(self, name: str) -> Value:
        frame = self
        while name not in frame.variables and frame.parent:
            frame = frame.parent
        return frame.variables[name]

    def binding(self, variables: dict[str, Value]) -> "Frame":
        return Frame(self.size, self, None, variables)

    def over(self, binder: nodes.Binder, firsts: Cells, counts: Cells) -> "Frame":
        """A row for each row of this frame and each of its items."""
        counts = spread(counts, self.size)
        size = int(counts.sum())
        if size > MAX_ROWS:
            raise RuleError(TOO_MUCH_WORK)
        starts = counts.cumsum() - counts
        parent_rows = np.arange(self.size).repeat(counts)
        frame = Frame(size, self, parent_rows, starts=starts)
        items = np.arange(size) + (firsts - starts)[parent_rows]
        frame.variables[binder.name] = Value(items, None, binder, frame)
        return frame


def made(
    node: Node, frame: Frame, column: Column, parts: Sequence[Value] = (), rows: Rows | None = None
) -> Value:
    return Value(column.values, column.state, node, frame, parts, rows)


def passed_over(node: Node, frame: Frame) -> PassedOver:
    column = blank(node.type.kind)
    return PassedOver(column.values, column.state, node, frame)


def gathered(ufunc: np.ufunc, cells: Cells, inner: Frame, outer: Frame, start: object) -> Cells:
    """Combines the cells of the inner rows that belong to each outer row."""
    groups = inner.rows_in(outer)
    cells = spread(cells, inner.size)
    result = spread(cells.dtype.type(start), outer.size)
    ufunc.at(result, np.arange(inner.size) if groups is None else groups, cells)
    return result
