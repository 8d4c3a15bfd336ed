"""Follows values back to what they rest on, for all rows at once.

It answers two questions: why something is open (`gaps`), and what something used (`uses`).
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import repeat
from typing import Literal

import numpy as np

from takadai.evaluation import reasons
from takadai.evaluation.constructs.aggregates import Selection
from takadai.evaluation.constructs.collapse import Collapsed
from takadai.evaluation.constructs.references import list_chain
from takadai.evaluation.evaluator import Evaluator
from takadai.evaluation.frames import Frame, Value
from takadai.evaluation.judging.verdicts import MISSING, PASS, REVIEW, CheckOutcome, ClauseOutcome
from takadai.evaluation.tracing.relevance import relevant_parts
from takadai.language import nodes
from takadai.language.compiled.definitions import (
    Check,
    Clause,
    Definition,
    Key,
    Quantity,
    key_named_by,
)
from takadai.language.compiled.vocabulary import DIRECTIONS
from takadai.records.tables.columns import (
    Cells,
    Mask,
    Rows,
    anywhere,
    both,
    is_false,
    is_known,
    is_true,
    spread,
    take,
)
from takadai.text import Text

_some = np.count_nonzero  # several times faster than `any` on short columns


@dataclass
class Reach:
    """Give it starting points with `add`, `add_value` or `add_check`, and then call `follow`.

    With `gaps` it follows only what is open. With `conditions` it follows only the truth values
    that may rest on a recorded finding.
    """

    evaluator: Evaluator
    mode: Literal["gaps", "uses", "conditions"]
    role: str = ""  # if given, `fields` holds only the stated cells of the fields that have it
    # By item and column, the rows of its table; four to an item if the field is per direction.
    fields: dict[tuple[str, str], Mask] = field(default_factory=dict)
    # The rows of a quantity's or check's domain; the buildings for a clause or a finding.
    definitions: dict[Key, Mask] = field(default_factory=dict)
    # Why a formula has no value or asks for a field, with the rows of its definition's domain.
    reasons: dict[tuple[Key, Text], Mask] = field(default_factory=dict)
    _arguments: dict[int, Mask] = field(default_factory=dict)
    # The parts of what has been followed in all its rows. Twins share theirs.
    _followed: dict[int, Sequence[Value]] = field(default_factory=dict)

    def add(self, key: Key, rows: Cells = np.True_) -> "Reach":
        definition = self.evaluator.rulebook.get(key)
        size = self.evaluator.domain(getattr(definition, "indices", ())).size
        self.definitions[key] = _joined(self.definitions.get(key), spread(rows, size))
        return self

    def add_check(self, outcome: CheckOutcome, buildings: Cells = np.True_) -> "Reach":
        """A check in these buildings, with the lists that it runs over."""
        if self._ignores(outcome.check.key):
            return self
        if self.mode == "gaps":
            buildings = both(buildings, outcome.verdicts < PASS)
        if not anywhere(buildings):
            return self
        self.add_value(outcome.scope, buildings, outcome.check)
        buildings = both(buildings, is_true(outcome.scope))
        for listed in outcome.lists:
            self.add_value(listed, buildings, outcome.check)
        return self.add(outcome.check.key, take(buildings, outcome.require.frame.buildings))

    def follow(self) -> "Reach":
        if not self.definitions:
            return self
        with np.errstate(all="ignore"):
            for definition in reversed(self.evaluator.rulebook.behind((*self.definitions,))):
                rows = self.definitions.get(definition.key)
                if rows is None or self._ignores(definition.key) or not anywhere(rows):
                    continue
                if isinstance(definition, Quantity):
                    self._quantity(definition, rows)
                elif isinstance(definition, Check):
                    self._check(self.evaluator.check(definition.name), rows)
                elif isinstance(definition, Clause):
                    self._clause(self.evaluator.clause(definition.name), rows)
        return self

    def _ignores(self, key: Key) -> bool:
        return self.mode == "conditions" and key not in self.evaluator.resting_on_findings

    def add_value(self, value: Value, rows: Cells, home: Definition) -> None:
        """One node of `home`'s formulas, in these rows of its frame."""
        if self.mode == "gaps":
            self._add_gaps(value, rows, home)
        elif not (_reads_nothing(value) or self._ignores(home.key)):
            self._add_uses(value, rows, home)

    def _add_uses(self, value: Value, rows: Cells, home: Definition) -> None:
        size, parts, node = value.frame.size, value.parts, value.node
        if rows is not np.True_:
            if not (count := _some(rows)):
                return
            rows = np.True_ if count == rows.size else rows
        if not size or (parts and id(parts) in self._followed):
            return
        if parts:
            if rows is np.True_:
                self._followed[id(parts)] = parts
            for part, there in _parts_in(value, rows):
                if not _reads_nothing(part):
                    self._add_uses(part, there, home)
            if self._arguments:
                self._add_arguments(value, home)
        if value.source is not None or (isinstance(node, nodes.Reference) and self._seeks(node)):
            self._own(value, spread(rows, size), home)

    def _seeks(self, node: nodes.Node) -> bool:
        if not isinstance(node, (nodes.FieldRef, nodes.ListRef)):
            return self.mode == "uses" or node.type.kind == "boolean"
        if self.mode == "conditions":
            return False
        # A list is read with those that hold it, and any of them may have the role.
        return isinstance(node, nodes.ListRef) or self._keeps(node.owner.type.item, node.column)

    def _keeps(self, item: str, column: str) -> bool:
        declared = self.evaluator.batch.vocabulary.field_of(item, column)
        return not self.role or bool(declared and self.role in declared.roles)

    def _add_gaps(self, value: Value, rows: Cells, home: Definition) -> None:
        if value.state is None or _reads_nothing(value):
            return
        if not _some(rows := spread(rows & ~is_known(value), value.frame.size)):
            return
        explained: Cells = np.False_
        for part, there in _parts_in(value, rows):
            if part.state is not None:
                self._add_gaps(part, there, home)
                explained = explained | _lifted(there & ~is_known(part), part.frame, value.frame)
        self._add_arguments(value, home)
        if isinstance(value.node, nodes.Guard):
            explained = ~is_false(value.parts[0])
        if _some(own := rows & ~explained):
            self._own(value, own, home)

    def _add_arguments(self, value: Value, home: Definition) -> None:
        """The parts that a function's body read through its variables."""
        for part in value.parts:
            if (read := self._arguments.pop(id(part), None)) is not None:
                self.add_value(part, read, home)

    def _own(self, value: Value, rows: Mask, home: Definition) -> None:
        """What the node itself reads or, among gaps, what it is itself to blame for."""
        node, rulebook = value.node, self.evaluator.rulebook
        if value.source is not None:
            marked, source = _marked(value.rows, rows, value.source.frame.size), id(value.source)
            self._arguments[source] = _joined(self._arguments.get(source), marked)
        elif isinstance(node, (nodes.FieldRef, nodes.ListRef)):
            self.mark_input(value, rows)
        elif (key := key_named_by(node)) and (named := rulebook.get(key)):
            size = self.evaluator.domain(getattr(named, "indices", ())).size
            marked = _marked(value.rows, _with_known_way(value, rows), size)
            self.definitions[key] = _joined(self.definitions.get(key), marked)
        elif self.mode == "gaps":
            self._blame(value, rows, home)

    def _blame(self, value: Value, rows: Mask, home: Definition) -> None:
        node = value.node
        reason = reasons.of(node, self.evaluator.rulebook.day)
        asked = value.parts[2:] if isinstance(node, nodes.Guard) else ()
        if isinstance(node, nodes.Aggregate) and node.name == "only":
            selection = Selection(value.parts[0])
            none = rows & ~selection.combine(np.logical_or, is_true(selection.filter), False)
            self.mark_input(value.parts[0].parts[0], none, asked=True)
            rows = rows & ~none
        if isinstance(value, Collapsed):  # it has a reason of its own in each row
            for row, analysis in value.analyses.items():
                here = rows & (np.arange(len(rows)) == row)
                rows = rows & ~here
                if _some(here):
                    self._note(home, analysis.reason, here, value.frame)
        for target in asked:
            self.mark_input(target, rows, asked=True)
        if reason and _some(rows):
            self._note(home, reason, rows, value.frame)

    def _note(self, home: Definition, reason: Text, rows: Mask, frame: Frame) -> None:
        domain = self.evaluator.domain(getattr(home, "indices", ()))
        ancestor: Frame | None = frame
        while ancestor and ancestor is not domain:
            ancestor = ancestor.parent
        # A check's scope is by building, and so lies outside the check's own domain.
        there = _lifted(rows, frame, domain) if ancestor else np.zeros(domain.size, dtype=bool)
        self.reasons[home.key, reason] = _joined(self.reasons.get((home.key, reason)), there)

    def mark_input(self, value: Value, rows: Mask, asked: bool = False) -> None:
        batch, node = self.evaluator.batch, value.node
        item, rows = value.parts[0].node.type.item, _with_known_way(value, rows)
        if item in batch.vocabulary.fixed:
            return
        if isinstance(node, nodes.FieldRef):
            declared = batch.vocabulary.read_by(node)
            size, each = (
                batch.table(item).size,
                len(DIRECTIONS) if declared and declared.per_direction else 1,
            )
            if node.direction:
                marked = _marked(value.rows, rows, size * each)
            else:
                marked = _marked(value.rows, rows, size).repeat(each)
            self.mark(item, node.column, marked)
            return
        owners = _marked(value.rows, rows, batch.table(item).size)
        for declared in (chain := list_chain(batch, node.type.item, item)):
            holder = batch.vocabulary.owner(declared)
            absent = ~is_known(batch.column(holder, declared.column))
            whole = self.mode != "gaps" or (asked and declared is chain[-1])
            self.mark(holder, declared.column, owners if whole else owners & absent)
            owners = owners[batch.table(declared.type.item).owner]

    def mark(self, item: str, column: str, rows: Mask) -> None:
        if self.role:
            if not self._keeps(item, column):
                return
            rows = rows & is_known(self.evaluator.batch.column(item, column))
        if _some(rows):
            self.fields[item, column] = _joined(self.fields.get((item, column)), rows)

    def _quantity(self, quantity: Quantity, rows: Mask) -> None:
        working = self.evaluator.working(quantity.name)
        self.add_value(working, rows, quantity)
        if self.mode != "gaps":
            return
        overflowed = rows & is_known(working) & ~is_known(self.evaluator.quantity(quantity.name))
        if _some(overflowed):
            self._note(quantity, reasons.NO_REAL_VALUE, overflowed, working.frame)

    def _check(self, outcome: CheckOutcome, rows: Mask) -> None:
        if self.mode == "gaps":
            rows = rows & _undecided(outcome.rows)
        self.add_value(outcome.applies, rows, outcome.check)
        rows = both(rows, ~is_false(outcome.applies))
        self.add_value(outcome.needs, rows, outcome.check)
        self.add_value(
            outcome.holds if self.mode == "gaps" else outcome.require, rows, outcome.check
        )

    def _clause(self, outcome: ClauseOutcome, buildings: Mask) -> None:
        if self.mode == "gaps":
            buildings = buildings & (outcome.verdicts < PASS)
        self.add_value(outcome.applies, buildings, outcome.clause)
        buildings = buildings & is_true(outcome.applies)
        if not outcome.checks and self.mode == "gaps" and _some(buildings):
            self._note(outcome.clause, reasons.NO_CHECK, buildings, outcome.applies.frame)
        for check in outcome.checks:
            displaced = outcome.displaced(check)
            self.add_check(check, buildings & ~displaced if self.mode == "gaps" else buildings)
            for proviso, finding in zip(outcome.clause.provisos, outcome.provisos, strict=True):
                if self.mode != "gaps" and proviso.covers(check.check.name):
                    granted = buildings & displaced & is_true(finding)
                    self.add(("finding", proviso.finding.name), granted)


def _parts_in(value: Value, rows: Cells) -> Iterable[tuple[Value, Cells]]:
    """Each part, with the rows of its own frame in which it had a say in these."""
    if not value.parts or isinstance(value.node, (nodes.Reference, nodes.Operation)):
        return zip(value.parts, repeat(rows))
    return [
        (part, both(take(rows, part.frame.rows_in(value.frame)), relevant))
        for part, relevant in relevant_parts(value)
    ]


def _undecided(verdicts: Cells) -> Cells:
    return (verdicts == MISSING) | (verdicts == REVIEW)


def _reads_nothing(value: Value) -> bool:
    """A constant, an item of a list, or a variable that stands for either."""
    while value.source is not None:
        value = value.source
    return isinstance(value.node, nodes.Constant) or (
        isinstance(value.node, nodes.Binder) and not value.parts
    )


def _with_known_way(value: Value, rows: Mask) -> Mask:
    for part in value.parts:
        if part.state is not None:
            rows = rows & is_known(part)
    return rows


def _joined(marked: Mask | None, more: Mask) -> Mask:
    return more if marked is None else marked | more


def _marked(targets: Rows | None, rows: Mask, size: int) -> Mask:
    """The rows of another table that these rows point to."""
    if targets is None:
        return rows
    marked = np.zeros(size, dtype=bool)
    marked[targets[rows]] = True
    return marked


def _lifted(rows: Cells, inner: Frame, outer: Frame) -> Mask:
    """The outer rows that have any of these inner ones."""
    return _marked(inner.rows_in(outer), spread(rows, inner.size), outer.size)
