"""Whether a wrong figure is on the safe side: what the checks would say if it were true."""

from collections.abc import Iterator, Sequence
from typing import Literal

import numpy as np

from takadai.evaluation.evaluator import Evaluator
from takadai.evaluation.review import Review
from takadai.evaluation.tracing.trace import Link
from takadai.language.compiled.definitions import Check, Quantity
from takadai.language.compiled.library import Rulebook
from takadai.records.field_values import without_role
from takadai.records.tables.batch import Batch
from takadai.records.tables.columns import Cells, Column, is_known, is_true, spread

Side = Literal["safe", "unsafe"] | None

_AT_ONCE = 100


class _Mistaken(Evaluator):
    """Copies of one building, each with one value off. The last copy has none."""

    def __init__(
        self, rulebook: Rulebook, batch: Batch, errors: Sequence[tuple[Link, float]]
    ) -> None:
        super().__init__(rulebook, batch)
        self._errors = errors
        self._mistaken: dict[str, Column] = {}

    def quantity(self, name: str) -> Column:
        column = super().quantity(name)
        if name not in self._mistaken and any(link.name == name for link, _ in self._errors):
            quantity = self.rulebook.quantities[name]
            size = self.domain(quantity.indices).size
            values = spread(column.values, size).astype(float).reshape(self.batch.size, -1)
            for copy, (link, error) in enumerate(self._errors):
                if link.name == name:
                    values[copy, link.row] += error * quantity.type.scale
            self._mistaken[name] = Column(values.ravel(), column.state)
        return self._mistaken.get(name, column)


def sides_of(review: Review, links: Sequence[Link], errors: Sequence[float]) -> Iterator[Side]:
    """Safe if the error only narrows margins, and unsafe if it only widens them."""
    vocabulary = review.library.vocabulary
    # An adopted figure would hide the effect of the computed one that it stands in for.
    record, _ = without_role(review.record, vocabulary, "adopted")
    behind = review.rulebook.upstream(clause.key for clause in review.clauses)
    checks = [each for each in behind if isinstance(each, Check) and each.has_ratio]
    pairs = list(zip(links, errors, strict=True))
    for start in range(0, len(pairs), _AT_ONCE):
        some = pairs[start : start + _AT_ONCE]
        evaluator = _Mistaken(review.rulebook, Batch(vocabulary, [record] * (len(some) + 1)), some)
        effects: list[list[tuple[Check, Side]]] = [[] for _ in some]
        for check in checks:
            ratios = _ratios(evaluator, check)
            for own, change in zip(effects, ratios[:-1] - ratios[-1], strict=True):
                own += [(check, "safe")] if (change > 1e-9).any() else []
                own += [(check, "unsafe")] if (change < -1e-9).any() else []
        for (link, error), own in zip(some, effects, strict=True):
            yield _side(review.rulebook.quantities[link.name], error, own)


def _side(quantity: Quantity, error: float, effects: list[tuple[Check, Side]]) -> Side:
    """The checks that compare the value itself speak first, then all, and then its role."""
    direct = {side for check, side in effects if quantity.key in check.uses}
    for sides in (direct, {side for _, side in effects}):
        if len(sides) == 1:
            return sides.pop()
    if {"demand", "capacity"}.isdisjoint(quantity.roles):
        return None
    return "safe" if (error > 0) == ("demand" in quantity.roles) else "unsafe"


def _ratios(evaluator: Evaluator, check: Check) -> Cells:
    """By copy and row. Unlike a check's own ratios, these do not depend on its verdict."""
    outcome = evaluator.check(check.name)
    frame = outcome.require.frame
    demand, capacity = (side.values for side in outcome.sides)
    counts = is_true(outcome.scope.take(frame.buildings)) & is_true(outcome.applies)
    with np.errstate(all="ignore"):
        ratios = np.clip(demand / np.maximum(capacity, 0), 0, 1e9)
    ratios = np.where(counts & is_known(outcome.require), ratios, np.nan)
    return spread(ratios, frame.size).reshape(evaluator.batch.size, -1)
