"""One building's doubts as results, and how far its trusted values were tested."""

from collections.abc import Iterator, Sequence

import numpy as np

from takadai.evaluation.doubting.judgement import Judgement
from takadai.evaluation.doubting.raising import DoubtOutcome, Inputs
from takadai.evaluation.doubting.wording import message_of
from takadai.evaluation.evaluator import value_key
from takadai.evaluation.results.clause_results import located, paths_reached
from takadai.evaluation.results.result import RaisedDoubt, Untested
from takadai.evaluation.tracing.reach import Reach
from takadai.language import nodes
from takadai.records.tables.columns import anywhere


def raised_doubts(judgement: Judgement) -> Iterator[RaisedDoubt]:
    evaluator = judgement.evaluator
    for outcome in judgement.doubts:
        if rows := outcome.raised.nonzero()[0].tolist():
            doubt, inputs = outcome.doubt, located(evaluator.batch, outcome.inputs(outcome.raised))
            row_keys = evaluator.row_keys(doubt.indices)
            yield RaisedDoubt(
                id=doubt.name,
                label=doubt.label,
                keys=[value_key(doubt.name, row_keys[row]) for row in rows],
                paths=list(inputs),
                places=[str(origin) for origin in inputs.values()],
                answered=bool(outcome.answered[0]),
                message=message_of(outcome, rows),
            )


def tests_of(judgement: Judgement, trusted: Sequence[str]) -> tuple[list[str], list[Untested]]:
    """The trusted paths that some doubt tested, and the doubts about them that lacked data."""
    tested: Inputs = {}
    untested = []
    for outcome in filter(_is_about_trusted, judgement.doubts if trusted else ()):
        if anywhere(outcome.tested):
            for key, marked in outcome.inputs(outcome.tested).items():
                tested[key] = tested.get(key, np.False_) | marked
        if not anywhere(outcome.untested):
            continue
        untried = located(judgement.evaluator.batch, outcome.inputs(outcome.untested))
        if paths := list(filter(untried.__contains__, trusted)):
            doubt, gaps = outcome.doubt, Reach(judgement.evaluator, "gaps")
            gaps.add_value(outcome.applies, outcome.untested, doubt)
            gaps.add_value(outcome.condition, outcome.untested, doubt)
            missing = paths_reached(gaps.follow())
            untested.append(
                Untested(doubt=doubt.name, label=doubt.label, paths=paths, missing=missing)
            )
    return list(filter(located(judgement.evaluator.batch, tested).__contains__, trusted)), untested


def _is_about_trusted(outcome: DoubtOutcome) -> bool:
    vocabulary = outcome.evaluator.batch.vocabulary
    targets = (x.value if isinstance(x, nodes.Aggregate) else x for x in outcome.doubt.about)
    return any(each and "trusted" in each.roles for each in map(vocabulary.read_by, targets))
