"""Traces: one row's walk through a formula, over the stored columns, built on demand."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Literal, assert_never

import numpy as np

from takadai.evaluation.constructs.aggregates import Selection
from takadai.evaluation.constructs.curves import neighbours
from takadai.evaluation.evaluator import Evaluator, value_key
from takadai.evaluation.frames import PassedOver, Value
from takadai.evaluation.judging.contradictions import locate_input
from takadai.evaluation.tracing.plain_values import Plain, plain
from takadai.evaluation.tracing.relevance import relevant_parts
from takadai.frozen import frozen
from takadai.language import nodes
from takadai.language.compiled.definitions import Quantity
from takadai.language.compiled.vocabulary import BARS, Field
from takadai.language.integrals.integrands import HIGH, LOW, VARIABLE, Integrand
from takadai.language.nodes import Node
from takadai.records.record import Origin
from takadai.records.tables.columns import KNOWN, Cells, cell, is_false, spread, worst
from takadai.records.tables.naming import item_key

State = Literal["known", "awaiting", "unknown", "undefined"]
STATES: tuple[State, ...] = ("known", "awaiting", "unknown", "undefined")


@frozen()
class Link:
    """What a term reads. `key` is a value key, a record path, a finding's id or a clause's id."""

    kind: Literal["quantity", "input", "finding", "clause"]
    key: str
    name: str = field(default="", compare=False)  # of the quantity
    row: int = field(default=0, compare=False)  # in its domain
    declared: Field | None = field(default=None, compare=False)  # of an input, but not of its bars
    origin: Origin = field(default=Origin(), compare=False)  # where an input is, or would be


@dataclass(slots=True, eq=False)
class Term:
    """A node with the value that it had in one row. Its parts are traced when they are asked for.

    `parts` match `node.children`, except here:
    - aggregate: one part for each item that was not filtered out, with the item's key in `item`.
      Where the filter is open, the part is the filter.
    - list_curve: x, and then x and y of the points on either side.
    - table: the values of one row, which stands for all; an open row if there is one.
    - call: the arguments; `body` is the function's formula.
    - integral: the two limits, and the integrand with its functions written out, in which the
      variable has no value. `body` is the closed form, where the limits are the variables z_1, z_2.
    """

    node: Node
    value: Plain  # a number is in `unit_of(node.type)`
    state: State
    inner: "Inner | Callable[[], Inner]" = ((), None)  # its parts and body, or how to find them
    link: Link | None = None
    item: str = ""
    used: bool = True  # false for a branch not taken, or an operand that had no say

    @property
    def parts(self) -> tuple["Term", ...]:
        return self._traced()[0]

    @property
    def body(self) -> "Term | None":
        return self._traced()[1]

    def as_used(self) -> "Term":
        """A copy that is shown whether or not it had a say."""
        return Term(self.node, self.value, self.state, self.inner, self.link, self.item)

    def _traced(self) -> "Inner":
        if callable(self.inner):
            self.inner = self.inner()
        return self.inner

    def walk(self) -> Iterator["Term"]:
        """The terms that had a say, each before its parts."""
        pending = [self]
        while pending:
            if not (term := pending.pop()).used:
                continue
            yield term
            # The indices of a value only say which one is meant, unless they are why it is open.
            if not term.link or term.state != "known":
                parts, body = term._traced()
                pending += (body, *reversed(parts)) if body else reversed(parts)

    def links(self) -> Iterator["Term"]:
        """The terms that had a say and read something, left to right; one may come twice."""
        return (term for term in self.walk() if term.link)


Inner = tuple[tuple[Term, ...], Term | None]


class _Unworked(Term):
    """Of a branch that was passed over. Few are ever shown, so it is worked out when first read."""

    __slots__ = ("_work",)

    def __init__(self, node: Node, work: Callable[[], Term]) -> None:
        self.node, self.item, self.used, self._work = node, "", False, work

    def __getattr__(self, name: str) -> object:
        if name in ("value", "state", "inner", "link"):
            term = self._work()
            self.value, self.state, self.inner = term.value, term.state, term.inner
            self.link = term.link
        return object.__getattribute__(self, name)


@frozen()
class Step:
    """One value of a quantity, with its working."""

    key: str
    quantity: Quantity
    value: Plain  # a number is in the quantity's own unit
    state: State
    term: Term


class Tracer:
    def __init__(self, evaluator: Evaluator) -> None:
        self.evaluator = evaluator
        self._relevance: dict[int, tuple[Value, dict[int, Cells]]] = {}

    def find(self, key: str) -> Link | None:
        """The link for a value key, such as `base[X+]`; None if there is no such value."""
        name, _, rest = key.partition("[")
        quantity = self.evaluator.rulebook.quantities.get(name)
        if quantity is None or quantity.parameters:
            return None
        keys, wanted = self.evaluator.row_keys(quantity.indices), rest.removesuffix("]")
        return (
            Link("quantity", value_key(name, wanted), name, keys.index(wanted))
            if wanted in keys
            else None
        )

    def step(self, link: Link) -> Step:
        """The working of the quantity that a link names."""
        evaluator = self.evaluator
        quantity, column = evaluator.rulebook.quantities[link.name], evaluator.quantity(link.name)
        value = plain(evaluator.batch, column, quantity.type, link.row)
        term = self.term(evaluator.working(link.name), link.row)
        return Step(link.key, quantity, value, STATES[cell(column.state, link.row)], term)

    def term(self, value: Value, row: int, closed_form: bool = False) -> Term:
        """Any evaluated formula, such as a `CheckOutcome.require`, in one row of its frame."""
        node = value.node
        if isinstance(node, nodes.Bind):
            return self.term(value.parts[0], row)
        if closed_form and value.source and isinstance(node, nodes.Variable):
            if node.name not in (LOW, HIGH):
                return self.term(value.source, row)
            node = replace(node, type=value.source.node.type)  # a limit keeps its own unit
        has_value = not isinstance(node, nodes.Building | nodes.ListRef)
        return Term(
            node,
            plain(self.evaluator.batch, value, node.type, row) if has_value else None,
            STATES[cell(value.state, row)],
            partial(self._inner, value, row, closed_form) if value.parts else ((), None),
            self._link(value, row) if isinstance(node, nodes.Reference) else None,
        )

    def _part(self, whole: Value, part: Value, row: int, closed_form: bool = False) -> Term:
        def work() -> Term:
            return self.term(self.evaluator.worked(part), row, closed_form)

        if isinstance(part, PassedOver) and not (closed_form or isinstance(part.node, nodes.Bind)):
            return _Unworked(part.node, work)
        term = work()
        term.used = closed_form or self._used(whole, part, row)
        return term

    def _inner(self, value: Value, row: int, closed_form: bool) -> Inner:
        node = value.node
        match node:
            case nodes.Aggregate():
                return tuple(self._items(node.each, value, row)), None
            case nodes.ListCurve():
                return tuple(self._points(value, row)), None
            case nodes.Table():
                return tuple(self._first_row(value, row)), None
            case nodes.Call():
                formula, *args = value.parts
                args = [x.parts[0] if isinstance(x.node, nodes.InUnit) else x for x in args]
                return tuple(self.term(arg, row) for arg in args), self._part(value, formula, row)
            case nodes.Integral():
                formula, low, high, *fixed = value.parts
                body, integrand = self.term(formula, row, True), self._integrand(node, fixed, row)
                body.used = integrand.used = self._used(value, formula, row)
                return (self.term(low, row), self.term(high, row), integrand), body
            case (
                nodes.Operation()
                | nodes.Reference()
                | nodes.Connective()
                | nodes.Choice()
                | nodes.Guard()
                | nodes.Each()
            ):
                parts = (self._part(value, part, row, closed_form) for part in value.parts)
                return tuple(parts), None
            case (
                nodes.Constant()
                | nodes.Variable()
                | nodes.Binder()
                | nodes.Bind()
                | nodes.Unchecked()
            ):
                return (), None
            case _:
                assert_never(node)

    def _integrand(self, integral: nodes.Integral, fixed: Sequence[Value], row: int) -> Term:
        def filled(node: Node) -> Term:
            if not isinstance(node, nodes.Variable):
                return Term(node, None, "known", (tuple(map(filled, node.children)), None))
            if node.name == VARIABLE:
                return Term(replace(node, name=integral.variable), None, "known")
            return self.term(fixed[int(node.name.removeprefix("s"))], row)

        return filled(Integrand(self.evaluator.rulebook.quantities).split(integral).tree)

    def _used(self, value: Value, part: Value, row: int) -> bool:
        if isinstance(value.node, nodes.Operation | nodes.Reference):
            return True
        if id(value) not in self._relevance:
            with np.errstate(all="ignore"):
                rows = {id(each): relevant for each, relevant in relevant_parts(value)}
            self._relevance[id(value)] = value, rows  # kept, so that its id stays its own
        return bool(cell(self._relevance[id(value)][1].get(id(part), np.False_), row))

    def _link(self, value: Value, row: int) -> Link | None:
        node, evaluator = value.node, self.evaluator
        if any(cell(part.state, row) for part in value.parts):
            return None
        if isinstance(node, nodes.FindingRef):
            return Link("finding", node.name)
        if isinstance(node, nodes.Meets):
            return Link("clause", node.clause)
        if isinstance(node, nodes.QuantityRef):
            if (quantity := evaluator.rulebook.quantities.get(node.name)) is None:
                return None
            read = row if value.rows is None else int(value.rows[row])
            key = value_key(node.name, evaluator.row_keys(quantity.indices)[read])
            return Link("quantity", key, node.name, read)
        declared = evaluator.batch.vocabulary.read_by(node)
        if declared is None and value.parts[0].node.type.item != BARS:
            return None
        path, origin = locate_input(evaluator.batch, value, row)
        return Link("input", path, declared=declared, origin=origin)

    def _rows_within(self, selection: Selection, row: int, among: Cells) -> list[int]:
        outer = selection.inner.rows_in(selection.each.frame)
        rows: list[int] = np.flatnonzero(
            (outer == row) & spread(among, selection.inner.size)
        ).tolist()
        return rows

    def _items(self, each: nodes.Each, value: Value, row: int) -> Iterator[Term]:
        selection, formula = Selection(value.parts[0]), value.parts[1]
        inner = selection.inner
        if cell(selection.each.state, row) and selection.each.parts[0].frame is value.frame:
            yield self.term(selection.each.parts[0], row)
        for there in self._rows_within(selection, row, ~is_false(selection.filter)):
            names = []
            for binder in each.binders:
                items = inner.lookup(binder.name)
                item = cell(items.take(inner.rows_in(items.frame)).values, there)
                names.append(item_key(self.evaluator.batch, binder.type.item, item))
            shown = selection.filter if cell(selection.filter.state, there) else formula
            term = self._part(value, shown, there)
            term.item = ",".join(names)
            yield term

    def _first_row(self, value: Value, row: int) -> Iterator[Term]:
        each, *columns = value.parts
        selection = Selection(each)
        chosen, state = selection.filter, worst(*(x.state for x in (selection.filter, *columns)))
        is_open = np.False_ if state is None else ~is_false(chosen) & (state != KNOWN)
        rows = self._rows_within(selection, row, is_open)
        for there in (rows or self._rows_within(selection, row, ~is_false(chosen)))[:1]:
            shown = [chosen] if cell(chosen.state, there) else columns
            yield from (self.term(column, there) for column in shown)

    def _points(self, value: Value, row: int) -> Iterator[Term]:
        each, x, y, at = value.parts
        yield self.term(at, row)
        if cell(each.state, row):
            yield self.term(each.parts[0], row)
        with np.errstate(all="ignore"):
            sides = neighbours(Selection(each), x, at)
        for _, there in sides:
            for point in self._rows_within(Selection(each), row, there)[:1]:
                yield from (self.term(x, point), self.term(y, point))
