"""Where each doubt is raised, and which inputs it is then about."""

from dataclasses import dataclass

import numpy as np

from takadai.cached import cached_property
from takadai.evaluation.constructs.aggregates import Selection
from takadai.evaluation.constructs.findings import FINDING_HOLDS, finding_item, rows_recording
from takadai.evaluation.evaluator import Evaluator
from takadai.evaluation.frames import Frame, Value, gathered
from takadai.evaluation.tracing.reach import Reach
from takadai.language import nodes
from takadai.language.compiled.definitions import Doubt
from takadai.records.tables.columns import Mask, anywhere, is_false, is_known, is_true, spread, take

Inputs = dict[tuple[str, str], Mask]  # as `Reach.fields`


@dataclass
class DoubtOutcome:
    evaluator: Evaluator
    doubt: Doubt

    @cached_property
    def frame(self) -> Frame:
        return self.evaluator.domain(self.doubt.indices)

    def value_of(self, formula: nodes.Node) -> Value:
        return self.evaluator.formula(formula, self.doubt.indices)

    @cached_property
    def applies(self) -> Value:
        return self.evaluator.condition(self.doubt.applies, self.doubt.indices)

    @cached_property
    def condition(self) -> Value:
        return self.evaluator.condition(self.doubt.condition, self.doubt.indices)

    @cached_property
    def raised(self) -> Mask:
        """By row, as are `tested` and `untested`."""
        return self.tested & is_true(self.condition) if anywhere(self.tested) else self.tested

    @cached_property
    def tested(self) -> Mask:
        if not self.frame.size or not anywhere(applies := is_true(self.applies)):
            return np.zeros(self.frame.size, dtype=bool)
        return spread(applies & is_known(self.condition), self.frame.size)

    @cached_property
    def untested(self) -> Mask:
        """Where it may apply, and lacks its data."""
        return ~self.tested & ~is_false(self.applies) if self.frame.size else self.tested

    @cached_property
    def answered(self) -> Mask:
        """By building."""
        answer = self.evaluator.formula(nodes.FindingRef(self.doubt.name), ())
        return spread(is_true(answer), self.evaluator.batch.size)

    @cached_property
    def open(self) -> Mask:
        """By row: raised, and not answered."""
        if not anywhere(self.raised):
            return self.raised
        answered: Mask = take(self.answered, self.frame.buildings)
        return self.raised & ~answered

    def by_building(self, rows: Mask) -> Mask:
        found: Mask = gathered(np.logical_or, rows, self.frame, self.evaluator.domain(()), False)
        return found

    def inputs(self, rows: Mask) -> Inputs:
        """What it is about in these rows, as far as the records state it."""
        reach, batch = Reach(self.evaluator, "uses"), self.evaluator.batch
        for written in self.doubt.about:
            if isinstance(written, nodes.Aggregate):  # it only lists its items, of any type
                selection = Selection(self.value_of(written.each))
                target = self.evaluator.evaluate(written.value, selection.inner)
                there = take(rows, selection.inner.rows_in(self.frame)) & is_true(selection.filter)
            else:
                target, there = self.value_of(written), rows
            if isinstance(target.node, nodes.FindingRef):
                item, top = finding_item(batch), self.evaluator.domain(())
                buildings = gathered(np.logical_or, there, target.frame, top, False)
                recorded = rows_recording(batch, target.node.name)
                reach.mark(item, FINDING_HOLDS, recorded & buildings[batch.table(item).building])
            else:
                reach.mark_input(target, there)
        return {key: marked & is_known(batch.column(*key)) for key, marked in reach.fields.items()}
