"""How much of a field with the role `remedy` would make a failing check hold."""

import math
from collections.abc import Iterator, Sequence
from copy import deepcopy
from dataclasses import replace
from functools import reduce
from typing import Any

from takadai.evaluation.evaluator import Evaluator
from takadai.evaluation.judging.verdicts import PASS
from takadai.evaluation.review import Review
from takadai.frozen import frozen
from takadai.language.compiled.vocabulary import Field
from takadai.records.record import Record
from takadai.records.tables.batch import Batch

_MOST_TRIALS = 16  # in one batch
_MOST_DOUBLINGS = 10  # beyond these it is no remedy
_DIGITS = 3


@frozen()
class Remedy:
    declared: Field
    stated: float
    enough: float  # the least that holds, rounded up


def remedies(review: Review, check: str) -> Iterator[Remedy]:
    """Each is found by checking the record again with more of that field alone."""
    library = review.library
    behind = review.rulebook.upstream([("check", check)])
    for declared in library.vocabulary.with_role("remedy"):
        steps, data = declared.path.split("."), review.record.data
        stated: Any = reduce(lambda held, step: held.get(step, {}), steps, data)
        if not isinstance(stated, int | float) or stated <= 0:
            continue
        is_read = any(declared.path in library.fields_read(each) for each in behind)
        if is_read and (enough := _least(review, check, declared, stated)):
            yield Remedy(declared, stated, enough)


def _least(review: Review, check: str, declared: Field, stated: float) -> float | None:
    doubled = [stated * 2**times for times in range(1, _MOST_DOUBLINGS)]
    trials = [each for each in doubled if each <= (declared.maximum or math.inf)]
    low, high = stated, None
    while trials:
        holding = _holding(review, check, declared, trials)
        high = next((each for each, holds in zip(trials, holding, strict=True) if holds), high)
        if high is None:
            return None
        low = max([low, *(each for each in trials if each < high)])
        step = 10.0 ** (math.floor(math.log10(low)) + 1 - _DIGITS)
        first, last = math.floor(low / step + 1e-9) + 1, math.ceil(high / step - 1e-9)
        stride = max((last - first) // _MOST_TRIALS, 1)
        trials = [at * step for at in range(first, last, stride)]
    return high


def _holding(review: Review, check: str, declared: Field, values: Sequence[float]) -> list[bool]:
    *groups, name = declared.path.split(".")

    def changed(value: float) -> Record:
        data = deepcopy(review.record.data)
        reduce(lambda held, step: held[step], groups, data)[name] = value
        return replace(review.record, data=data)

    batch = Batch(review.library.vocabulary, [changed(each) for each in values])
    return [each == PASS for each in Evaluator(review.rulebook, batch).check(check).verdicts]
