"""The verdicts on a batch of buildings, once the doubts have had their say."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from takadai.cached import cached_property
from takadai.evaluation.doubting.raising import DoubtOutcome
from takadai.evaluation.doubting.spreading import NONE, Spread
from takadai.evaluation.evaluator import Evaluator
from takadai.evaluation.judging.verdicts import REVIEW, BuildingVerdict, building_verdicts
from takadai.language.compiled.definitions import Clause, Key
from takadai.records.tables.columns import Cells, anywhere, cell


@dataclass
class Judgement:
    """The evaluator's own verdicts take the record at its word. These do not."""

    evaluator: Evaluator
    packs: Sequence[str]  # those that run; the doubts of every pack hold

    @cached_property
    def clauses(self) -> list[Clause]:
        return self.evaluator.rulebook.clauses_of(self.packs)

    @cached_property
    def doubts(self) -> list[DoubtOutcome]:
        evaluator = self.evaluator
        return [DoubtOutcome(evaluator, doubt) for doubt in evaluator.rulebook.doubts.values()]

    @cached_property
    def open_doubts(self) -> list[DoubtOutcome]:
        return [outcome for outcome in self.doubts if anywhere(outcome.open)]

    @cached_property
    def _spread(self) -> Spread:
        return Spread(self.evaluator, self.open_doubts, [clause.key for clause in self.clauses])

    def rows(self, check: str) -> Cells:
        return _lowered(self.evaluator.check(check).rows, self._spread.rows.get(check, NONE))

    def check(self, name: str) -> Cells:
        """By building, as is `clause`."""
        return _lowered(self.evaluator.check(name).verdicts, self._marks(("check", name)))

    def clause(self, name: str) -> Cells:
        return _lowered(self.evaluator.clause(name).verdicts, self._marks(("clause", name)))

    def doubts_behind(self, key: Key, building: int = 0) -> list[str]:
        """The open doubts about what a check or clause rests on."""
        return self._spread.names(cell(self._marks(key), building))

    def _marks(self, key: Key) -> Cells:
        return self._spread.marks.get(key, NONE)

    @cached_property
    def verdicts(self) -> list[BuildingVerdict]:
        """A record with an open doubt is not believed, whatever rests on it."""
        evaluator = self.evaluator
        set_aside = evaluator.rulebook.library.fit.set_aside
        lacks_rules = any(set_aside[x].replaces_requirements for x in self.packs if x in set_aside)
        barred = np.full(evaluator.batch.size, lacks_rules)
        for outcome in self.open_doubts:
            barred |= outcome.by_building(outcome.open)
        outcomes = [evaluator.clause(clause.name) for clause in self.clauses]
        return [
            "incomplete" if verdict == "pass" and is_barred else verdict
            for verdict, is_barred in zip(
                building_verdicts(outcomes, evaluator.batch.size), barred, strict=True
            )
        ]


def _lowered(verdicts: Cells, marks: Cells) -> Cells:
    """What would pass or not apply is under review. What fails or is missing stays so."""
    if marks is NONE:
        return verdicts
    return np.where(marks != NONE, np.minimum(verdicts, REVIEW), verdicts)
