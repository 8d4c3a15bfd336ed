"""Takes one thing at a time out of a record, to see whether it then passes."""

import re

from takadai.evaluation.evaluator import Evaluator
from takadai.evaluation.judging.verdicts import building_verdicts
from takadai.records.paths import path_of
from takadai.records.record import Record
from takadai.records.tables.batch import Batch

AGAINST = "{holds: false, basis: test}"


def omissions(node, address=()):
    """Copies of a node that each lack one thing, with its address and whether it was emptied."""
    if isinstance(node, dict):
        for key, value in node.items():
            yield (*address, key), False, {k: v for k, v in node.items() if k != key}
            if isinstance(value, list):
                yield (*address, key), True, node | {key: []}
            for *what, changed in omissions(value, (*address, key)):
                yield *what, node | {key: changed}
    elif isinstance(node, list):
        for at, item in enumerate(node):
            yield (*address, at), False, node[:at] + node[at + 1 :]
            for *what, changed in omissions(item, (*address, at)):
                yield *what, [*node[:at], changed, *node[at + 1 :]]


def is_required(address, data, vocabulary):
    """Whether the reader refuses the record without it."""
    path = re.sub(r"\[.*?\]", "[]", path_of(address, data, vocabulary))
    declared = vocabulary.fields.get(path)
    holder = declared and vocabulary.fields.get(declared.list_path)
    return bool(declared and (declared.required or (holder and holder.key == declared.name)))


def passing_omissions(review):
    """The paths whose omission makes the reviewed record pass."""
    data, vocabulary = review.record.data, review.library.vocabulary
    tried = [each for each in omissions(data) if not is_required(each[0], data, vocabulary)]
    assert len(tried) > 100

    def judged(clauses):
        batch = Batch(vocabulary, [Record(each[2]) for each in tried])
        evaluator = Evaluator(review.rulebook, batch)
        outcomes = [evaluator.clause(clause.name) for clause in clauses]
        return zip(tried, building_verdicts(outcomes, len(tried)), strict=True)

    # Only an omission that clears a failed requirement can pass, so the rest are run on no other.
    failed = (
        clause
        for clause in review.clauses
        if building_verdicts([review.evaluator.clause(clause.name)], 1) == ["fail"]
    )
    cheapest = min(failed, key=lambda clause: len(review.rulebook.upstream([clause.key])))
    tried = [each for each, verdict in judged([cheapest]) if verdict == "pass"]
    return {
        path_of(address, data, vocabulary) + (" emptied" if emptied else "")
        for (address, emptied, _), verdict in (judged(review.clauses) if tried else ())
        if verdict == "pass"
    }
