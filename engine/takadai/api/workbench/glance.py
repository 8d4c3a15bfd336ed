"""Reviews that leave out what a tab does not show, so that they can follow each edit."""

from typing import Any

from takadai.cached import cached_property
from takadai.evaluation.results.clause_results import ClauseResults
from takadai.evaluation.results.result import Result
from takadai.evaluation.review import Review
from takadai.evaluation.tracing.reach import Reach


class Glance(Review):
    """Verdicts, values and what is open. It lists no trusted inputs and no open reliefs."""

    @cached_property
    def uses(self) -> Reach:
        return Reach(self.evaluator, "uses")


class Glimpse(Glance):
    """Nor does it list values, or the findings that a verdict rests on, but for provisos."""

    def _values(self) -> tuple[dict[str, Any], dict[str, bool | str]]:
        return {}, {}

    @cached_property
    def judged(self) -> Result:
        self.described = _WithoutGrounds(self.judgement)
        return super().judged


class _WithoutGrounds(ClauseResults):
    def _recorded(self, reach: Reach) -> list[str]:
        return []
