"""A chunk's columns through the evaluator: verdicts, results, gaps and assumptions."""

from collections.abc import Mapping
from functools import reduce

import numpy as np

from takadai.cached import cached_property
from takadai.evaluation.judging.verdicts import FAIL, MISSING, REVIEW
from takadai.evaluation.traceless import TracelessEvaluator
from takadai.evaluation.tracing.reach import Reach
from takadai.language.compiled.definitions import Contradiction
from takadai.language.compiled.vocabulary import BUILDING
from takadai.records.tables.batch import Batch
from takadai.records.tables.columns import (
    Cells,
    Column,
    Mask,
    anywhere,
    either,
    everywhere,
    is_known,
    is_true,
    select,
    spread,
)
from takadai.screening.plan import Plan
from takadai.text import Text

# Once a block this large has been freed, the C allocator of Linux keeps smaller ones for reuse.
# Otherwise each temporary column is fresh pages from the system, at several times its own cost.
np.empty(30_000_000, dtype=np.uint8)


def or_nan(values: Cells, kept: Cells) -> Cells:
    return values if everywhere(kept) else select(kept, values, np.float64(np.nan))


class Judgement:
    """`columns` is by field path, and `texts` is the batch that gave out their codes of text."""

    def __init__(self, plan: Plan, texts: Batch, columns: Mapping[str, Column], size: int) -> None:
        self.plan, self.texts, self.columns, self.size = plan, texts, columns, size
        self.evaluator = TracelessEvaluator(plan.rulebook, texts.with_columns(columns, size))

    @cached_property
    def _by_clause(self) -> list[Cells]:
        return [self.evaluator.clause(each.name).verdicts for each in self.plan.clauses]

    @cached_property
    def verdicts(self) -> Cells:
        return reduce(np.minimum, self._by_clause)

    @cached_property
    def outputs(self) -> dict[str, Cells]:
        """In each quantity's own unit; not a number where it has no value."""
        overwhelmed, outputs = self.any_true("overwhelmed"), {}
        for each in self.plan.outputs:
            column = self.evaluator.quantity(each.name)
            values = column.values if each.type.scale == 1 else column.values / each.type.scale
            if column.state is not None:
                values = or_nan(values, is_known(column))
            if "infinite_if_overwhelmed" in each.roles and anywhere(overwhelmed):
                values = select(overwhelmed, np.float64(np.inf), values)
            outputs[each.name] = spread(values, self.size)
        return outputs

    def any_true(self, role: str) -> Cells:
        columns = (self.evaluator.quantity(each.name) for each in self.plan.quantities(role))
        return reduce(either, map(is_true, columns), np.False_)

    def governing(self) -> Cells:
        """A clause that has the row's verdict, counted from 1; 0 if none stands out.

        It is the first that fails and has no ratio, or else the one with the greatest ratio.
        """
        chosen, outright = np.zeros((2, self.size), dtype=np.int16)
        greatest: Cells = np.float64(-1)
        for number, clause in enumerate(self.plan.clauses, start=1):
            verdicts = self._by_clause[number - 1]
            failed = verdicts == FAIL
            if (name := self.plan.ratios.get(clause.name)) is not None:
                ratios = self.outputs[name]
                greater = (verdicts == self.verdicts) & (ratios > greatest)
                greatest = select(greater, ratios, greatest)
                chosen += greater * (number - chosen)
                failed &= np.isnan(ratios)
            outright += (failed & (outright == 0)) * np.int16(number)
        return outright + chosen * (outright == 0)

    def assumed(self) -> dict[str, Cells]:
        return {
            name: is_true(self.evaluator.quantity(each.name))
            for name, each in self.plan.assumptions.items()
        }

    def contradictions(self) -> list[tuple[Contradiction, Cells]]:
        return [
            (each, is_true(self.evaluator.formula(each.condition, ())))
            for each in self.plan.contradictions
        ]

    def gaps(self) -> tuple[dict[str, Mask], dict[Text, Mask]]:
        """The rows that lack each column or finding, and the rows for which each reason holds."""
        plan, reach = self.plan, Reach(self.evaluator, "gaps")
        for clause, verdicts in zip(plan.clauses, self._by_clause, strict=True):
            if (undecided := (verdicts == MISSING) | (verdicts == REVIEW)).any():
                reach.add(clause.key, undecided)
        if not reach.definitions:
            return {}, {}
        reach.follow()
        lacking = {
            plan.name_of(declared): reach.fields[BUILDING, path]
            for path, declared in plan.vocabulary.fields.items()
            if (BUILDING, path) in reach.fields and not declared.per_direction
        }
        lacking |= {key[1]: rows for key, rows in reach.definitions.items() if key[0] == "finding"}
        reasons: dict[Text, Mask] = {}
        for (_, reason), rows in reach.reasons.items():
            if len(rows) == self.size:
                reasons[reason] = reasons.get(reason, np.False_) | rows
        return lacking, reasons
