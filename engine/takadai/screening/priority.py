"""Which rows to examine first and why, and the one fact most worth finding out of each."""

import numpy as np
import polars as pl

from takadai.evaluation.judging.verdicts import FAIL, NOT_APPLICABLE
from takadai.records.tables.columns import Cells, Column, anywhere, both, is_known, spread
from takadai.screening.conventions import conventions
from takadai.screening.judging import Judgement
from takadai.screening.words import SEPARATOR, cases_of, coded, words
from takadai.text import Language

_NONE = np.uint16(np.iinfo(np.uint16).max)
_MOST_GRADES = 5


def priorities(
    judged: Judgement, unconfirmed: Cells, shown: Cells, language: Language
) -> dict[str, pl.Series]:
    """A row takes the lowest grade that any reason gives it, and the first reason that does."""
    plan, size = judged.plan, judged.size
    if not (reasons := plan.quantities("priority")):
        return {}
    for declared in plan.fields("unconfirmed"):  # it is known only now, and no clause reads it
        judged.evaluator.batch.set_column(declared.path, Column(unconfirmed))
    best: Cells = _NONE
    for number, reason in enumerate(reasons):
        column = judged.evaluator.quantity(reason.name)
        if anywhere(holds := both(is_known(column), shown)):
            grades = np.fmin(np.fmax(column.values, 1), _MOST_GRADES).astype(np.uint16)
            best = np.minimum(best, ~holds * _NONE | grades * len(reasons) + number)
    cases = range((_MOST_GRADES + 1) * len(reasons))
    codes = spread(np.minimum(best, len(cases)), size).astype(np.uint32)
    labels = [reasons[case % len(reasons)].label[language] for case in cases]
    return {
        "priority": pl.Series([*(case // len(reasons) for case in cases), None])[codes],
        "priority_reason": words([*labels, None], codes, size),
    }


def to_find_out(
    needs: pl.Series, assumed: pl.Series, governing: pl.Series, verdicts: Cells
) -> pl.Series:
    """From these columns of the results. Each case that occurs is settled once."""
    tables, codes = zip(*map(coded, (needs, assumed, governing)), strict=True)
    cases, places = cases_of([*codes, verdicts], len(needs))
    facts = [
        conventions()["could_overturn"].get(tables[2][clause] if verdict == FAIL else None)
        or _first(tables[0][need] or (verdict != NOT_APPLICABLE and tables[1][assumption]) or "")
        for need, assumption, clause, verdict in cases
    ]
    return words(facts, places, len(needs))


def _first(joined: str) -> str:
    names = joined.split(SEPARATOR)
    return next((name for name in conventions()["worth_finding_out"] if name in names), names[0])
