"""The one evaluator: a rulebook on a batch of buildings. One building is a batch of one."""

from collections.abc import Collection
from typing import ClassVar

import numpy as np

from takadai.cached import cached_property
from takadai.errors import RuleError
from takadai.evaluation.constructs.arithmetic import finite
from takadai.evaluation.constructs.dispatch import Computation, computation_of
from takadai.evaluation.constructs.findings import recorded_finding
from takadai.evaluation.constructs.logic import until_settled
from takadai.evaluation.constructs.references import items_of
from takadai.evaluation.frames import TOO_MUCH_WORK, Frame, PassedOver, Value
from takadai.evaluation.judging.verdicts import CheckOutcome, ClauseOutcome, judge_check
from takadai.language import nodes
from takadai.language.checking.names import all_items
from takadai.language.compiled.definitions import Check, Clause, Definition, Key, Quantity
from takadai.language.compiled.library import Rulebook
from takadai.language.compiled.vocabulary import FINDINGS
from takadai.language.nodes import Node
from takadai.language.value_types import Type
from takadai.records.tables.batch import Batch
from takadai.records.tables.columns import LONG, UNDEFINED, Column, blank, take
from takadai.records.tables.naming import item_key

# Cells that a run may compute: five times what 60 storeys on 200 supports take.
_WORK, _WORK_PER_BUILDING = 100_000_000, 2_000_000


class Evaluator:
    """Evaluates what it is asked for, with all that it uses, and keeps the columns."""

    _computations: ClassVar[dict[type, Computation]] = {}

    def __init__(self, rulebook: Rulebook, batch: Batch) -> None:
        self.rulebook = rulebook
        self.batch = batch
        self._domains: dict[tuple[str, ...], Frame] = {(): Frame(batch.size)}
        self._row_keys: dict[tuple[str, ...], list[str]] = {}
        self._done: set[Key] = set()
        self._columns: dict[str, Column] = {}
        self._findings: dict[str, Column] = {}
        self._workings: dict[str, Value] = {}
        self._checks: dict[str, CheckOutcome] = {}
        self._clauses: dict[str, ClauseOutcome] = {}
        self._twins: dict[tuple[Frame, int], Value] = {}
        self._items: dict[tuple[Frame, int], Frame] = {}
        self._work_left = _WORK + _WORK_PER_BUILDING * batch.size

    def amended(self, rulebook: Rulebook, stale: Collection[Key]) -> "Evaluator":
        """An evaluator for changed rules that keeps what is done, except the `stale` keys."""
        other = Evaluator(rulebook, self.batch)
        other._domains, other._row_keys = self._domains, self._row_keys
        other._done = self._done.difference(stale)
        other._columns, other._checks = dict(self._columns), dict(self._checks)
        other._clauses = dict(self._clauses)
        return other

    def quantity(self, name: str) -> Column:
        """Its column, with a cell for each row of its domain."""
        if ("quantity", name) not in self._done:
            self._run(("quantity", name))
        return self._columns[name]

    def check(self, name: str) -> CheckOutcome:
        self._run(("check", name))
        return self._checks[name]

    def clause(self, name: str) -> ClauseOutcome:
        self._run(("clause", name))
        return self._clauses[name]

    def finding(self, name: str) -> Column:
        if name not in self._findings:
            self._findings[name] = recorded_finding(self.rulebook, self.batch, name)
        return self._findings[name]

    @cached_property
    def resting_on_findings(self) -> set[Key]:
        """What may rest on a finding that a record has."""
        held = (each["item"] for x in self.batch.records for each in x.data.get(FINDINGS, ()))
        return self.rulebook.asking(held)

    def meets(self, clause: str) -> Column:
        in_force = clause in self.rulebook.clauses
        return self.clause(clause).met if in_force else blank("boolean", UNDEFINED)

    def working(self, name: str) -> Value:
        """A quantity's formula with the column of every node, made when a trace needs it."""
        if name not in self._workings:
            quantity = self.rulebook.quantities[name]
            self._workings[name] = self.formula(quantity.formula, quantity.indices)
        return self._workings[name]

    def formula(self, node: Node, indices: tuple[str, ...]) -> Value:
        """Any checked formula over a domain."""
        with np.errstate(all="ignore"):
            return self.evaluate(node, self.domain(indices))

    def condition(self, node: Node, indices: tuple[str, ...]) -> Value:
        """As `formula`, for a condition that is never traced."""
        with np.errstate(all="ignore"):
            return until_settled(self, node, self.domain(indices))

    def worked(self, value: Value) -> Value:
        """The value itself or, if it was passed over, what it would have been."""
        if not isinstance(value, PassedOver):
            return value
        if value.worked is None:
            with np.errstate(all="ignore"):
                value.worked = self.evaluate(value.node, value.frame)
        return value.worked

    def evaluate(self, node: Node, frame: Frame) -> Value:
        if (twins := node.twins) and (twin := self._twins.get((frame, twins))):
            return Value(twin.values, twin.state, node, frame, twin.parts, twin.rows, twin.source)
        self._work_left -= frame.size
        if self._work_left < 0:
            raise RuleError(TOO_MUCH_WORK)
        if not (compute := self._computations.get(node.__class__)):
            compute = self._computations[node.__class__] = computation_of(node)
        value = compute(self, node, frame)
        if twins and value.__class__ is Value and self._shares(frame):
            self._twins[frame, twins] = value
        return value

    def _shares(self, frame: Frame) -> bool:
        """Whether to keep a value for its twins. A long one is not worth its memory."""
        return frame.size < LONG

    def items(self, binder: nodes.Binder, listed: Value) -> Frame:
        """The rows that a binder runs over. Twins share them, and so what is evaluated there."""
        if not (inner := self._items.get(key := (listed.frame, binder.twins))):
            inner = listed.frame.over(binder, *items_of(self.batch, listed))
            if binder.twins and self._shares(inner):
                self._items[key] = inner
        return inner

    def domain(self, indices: tuple[str, ...]) -> Frame:
        """A row for each combination of these items within a building, the last varying fastest."""
        if indices not in self._domains:
            outer, item = self.domain(indices[:-1]), indices[-1]
            firsts, counts = (take(each, outer.buildings) for each in self.batch.extent(item))
            binder = nodes.Binder(item, all_items(item), type=Type("item", item=item))
            self._domains[indices] = outer.over(binder, firsts, counts)
        return self._domains[indices]

    def row_keys(self, indices: tuple[str, ...]) -> list[str]:
        """What stands in the brackets of a key, such as `1,X+`, for each row of a domain."""
        if not indices:
            return [""] * self.batch.size
        if indices not in self._row_keys:
            frame, item = self.domain(indices), indices[-1]
            names = [item_key(self.batch, item, row) for row in range(self.batch.table(item).size)]
            keys = [names[row] for row in frame.variables[item].values.tolist()]
            if len(indices) > 1 and frame.parent_rows is not None:
                outer = self.row_keys(indices[:-1])
                keys = [
                    f"{outer[row]},{key}" for row, key in zip(frame.parent_rows, keys, strict=True)
                ]
            self._row_keys[indices] = keys
        return self._row_keys[indices]

    def _run(self, key: Key) -> None:
        if key in self._done:
            return
        with np.errstate(all="ignore"):
            for definition in self.rulebook.upstream([key], skip=self._done):
                self._settle(definition)

    def _settle(self, definition: Definition) -> None:
        if isinstance(definition, Quantity) and not definition.parameters:
            frame = self.domain(definition.indices)
            self._columns[definition.name] = (
                self._column(definition, frame) if frame.size else blank(definition.type.kind)
            )
        elif isinstance(definition, Check):
            self._checks[definition.name] = judge_check(self, definition)
        elif isinstance(definition, Clause):
            self._clauses[definition.name] = self._judge(definition)
        self._done.add(definition.key)

    def _column(self, quantity: Quantity, frame: Frame) -> Column:
        value = self.evaluate(quantity.formula, frame)
        if self.batch.size == 1:  # a single building is about to be traced
            self._workings[quantity.name] = value
        column = Column(value.values, value.state)
        return finite(column) if quantity.type.kind == "number" else column

    def _judge(self, clause: Clause) -> ClauseOutcome:
        top = self.domain(())
        findings = [nodes.FindingRef(proviso.finding.name) for proviso in clause.provisos]
        return ClauseOutcome(
            clause,
            self.evaluate(clause.applies, top),
            [self.check(each.name) for each in clause.checks if each.name in self.rulebook.checks],
            [self.evaluate(finding, top) for finding in findings],
        )


def value_key(name: str, row_key: str) -> str:
    return f"{name}[{row_key}]" if row_key else name
