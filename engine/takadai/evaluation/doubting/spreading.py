"""Follows doubted inputs forwards, to every row of every formula in which they had a say."""

from collections.abc import Iterable, Sequence

import numpy as np

from takadai.evaluation.constructs.findings import finding_item, rows_recording
from takadai.evaluation.constructs.references import list_chain
from takadai.evaluation.doubting.raising import DoubtOutcome
from takadai.evaluation.evaluator import Evaluator
from takadai.evaluation.frames import PassedOver, Value, gathered
from takadai.evaluation.judging.verdicts import CheckOutcome, ClauseOutcome
from takadai.evaluation.tracing.relevance import relevant_parts
from takadai.language import nodes
from takadai.language.compiled.definitions import Check, Clause, Key, Quantity, key_named_by
from takadai.language.compiled.vocabulary import DIRECTIONS
from takadai.records.tables.columns import Cells, is_false, is_true, take

NONE = np.uint64(0)
_MOST_BITS = 64  # further doubts share bits, so more may be named than had a say, but never fewer


class Spread:
    """A mark is a cell with a bit for each of the doubts that reach it."""

    def __init__(
        self, evaluator: Evaluator, doubts: Sequence[DoubtOutcome], clauses: Iterable[Key]
    ) -> None:
        self.evaluator = evaluator
        self._bits = {x.doubt.name: np.uint64(1 << at % _MOST_BITS) for at, x in enumerate(doubts)}
        self._inputs: dict[tuple[str, str], Cells] = {}
        for outcome in doubts:
            for key, rows in outcome.inputs(outcome.open).items():
                marks = rows * self._bits[outcome.doubt.name]
                self._inputs[key] = self._inputs.get(key, NONE) | marks
        self._parts: dict[int, Cells] = {}
        self.rows: dict[str, Cells] = {}  # of each check
        self.marks: dict[Key, Cells] = {}  # a quantity's by row; a check's or clause's by building
        with np.errstate(all="ignore"):
            for each in evaluator.rulebook.upstream(clauses) if doubts else ():
                if isinstance(each, Quantity) and not each.parameters:
                    if evaluator.domain(each.indices).size:
                        self.marks[each.key] = self._of(evaluator.working(each.name))
                elif isinstance(each, Check):
                    self.marks[each.key] = self._of_check(evaluator.check(each.name))
                elif isinstance(each, Clause):
                    self.marks[each.key] = self._of_clause(evaluator.clause(each.name))
                self._parts.clear()

    def names(self, mark: int) -> list[str]:
        return [name for name, bit in self._bits.items() if mark & int(bit)]

    def _of_check(self, outcome: CheckOutcome) -> Cells:
        top, frame = outcome.scope.frame, outcome.require.frame
        applying = (self._of(outcome.needs) | self._of(outcome.require)) * ~is_false(
            outcome.applies
        )
        scope, in_scope = self._of(outcome.scope), ~is_false(outcome.scope)
        rows = (self._of(outcome.applies) | applying) * take(in_scope, frame.buildings)
        self.rows[outcome.check.name] = rows | take(scope, frame.buildings)
        for listed in outcome.lists:
            scope = scope | self._of(listed) * in_scope
        return scope | gathered(np.bitwise_or, rows, frame, top, NONE)

    def _of_clause(self, outcome: ClauseOutcome) -> Cells:
        """A check that a proviso displaces still counts, and so does the proviso's finding."""
        marks = NONE
        for check in outcome.checks:
            marks = marks | self.marks[check.check.key]
            for proviso, finding in zip(outcome.clause.provisos, outcome.provisos, strict=True):
                if proviso.covers(check.check.name):
                    marks = marks | self._of(finding) * (
                        outcome.displaced(check) & is_true(finding)
                    )
        return self._of(outcome.applies) | marks * ~is_false(outcome.applies)

    def _of(self, value: Value) -> Cells:
        if isinstance(value.node, nodes.Constant) or isinstance(value, PassedOver):
            return NONE
        marks = self._own(value)
        if any(self._of_part(part).any() for part in value.parts):
            for part, relevant in relevant_parts(value):
                there = self._of_part(part) * relevant
                if part.frame.rows_in(value.frame) is not None:
                    there = gathered(np.bitwise_or, there, part.frame, value.frame, NONE)
                marks = marks | there
        return marks

    def _of_part(self, part: Value) -> Cells:
        """An argument is asked for again by each variable that reads it."""
        if id(part) not in self._parts:
            self._parts[id(part)] = self._of(part)
        return self._parts[id(part)]

    def _own(self, value: Value) -> Cells:
        """Of what the node itself reads."""
        node, batch = value.node, self.evaluator.batch
        if value.source is not None:
            return take(self._of_part(value.source), value.rows)
        if isinstance(node, nodes.FieldRef):
            marks: Cells = self._inputs.get((node.owner.type.item, node.column), NONE)
            declared = batch.vocabulary.read_by(node) if marks.ndim else None
            if declared and declared.per_direction and not node.direction:
                marks = np.bitwise_or.reduce(marks.reshape(-1, len(DIRECTIONS)), axis=1)
            return take(marks, value.rows)
        if isinstance(node, nodes.ListRef):
            chain = list_chain(batch, node.item, node.owner.type.item)
            keys = [(batch.vocabulary.owner(each), each.column) for each in chain]
            return take(self._by_building(keys, np.True_), value.frame.buildings)
        if isinstance(node, nodes.FindingRef):
            keys = [key for key in self._inputs if key[0] == finding_item(batch)]
            among = rows_recording(batch, node.name) if keys else np.False_
            return take(self._by_building(keys, among), value.frame.buildings)
        key = key_named_by(node) if isinstance(node, nodes.Reference) else None
        return take(self.marks.get(key, NONE), value.rows) if key else NONE

    def _by_building(self, keys: Iterable[tuple[str, str]], among: Cells) -> Cells:
        batch = self.evaluator.batch
        marks: Cells = NONE
        for key in filter(self._inputs.__contains__, keys):
            found = np.zeros(batch.size, dtype=np.uint64)
            np.bitwise_or.at(found, batch.table(key[0]).building, self._inputs[key] * among)
            marks = marks | found
        return marks
