"""What a resubmission changed: in inputs, in values and in verdicts."""

import math
from collections.abc import Iterator, Mapping
from typing import Any, Literal

from pydantic import Field as Described

from takadai.evaluation.judging.verdicts import BuildingVerdict, Verdict
from takadai.evaluation.results.model import Model
from takadai.evaluation.results.result import ClauseResult, Digests, Result
from takadai.language.compiled.library import Library
from takadai.language.compiled.vocabulary import DIRECTIONS, Field, Vocabulary
from takadai.records.field_values import stated_values
from takadai.records.paths import path_of
from takadai.records.tables.batch import toward
from takadai.text import Text

_Inputs = dict[str, tuple[Field, Any]]


class Change(Model):
    key: str = Described(description="A record path or a value key.")
    label: Text
    unit: str
    old: Any = Described(description="Null if it was absent, or could not be computed.")
    new: Any


class ClauseChange(Model):
    id: str
    title: Text
    old: Verdict | None = Described(description="Null if the clause did not run.")
    new: Verdict | None
    old_ratio: float | None
    new_ratio: float | None


class Submission(Model):
    name: str
    verdict: BuildingVerdict
    judges_compliance: bool
    digests: Digests


class Comparison(Model):
    format: Literal[1] = 1
    old: Submission
    new: Submission
    clauses: list[ClauseChange] = Described(description="Those with another verdict or ratio.")
    inputs: list[Change]
    values: list[Change]


def compare_results(old: Result, new: Result, library: Library) -> Comparison:
    return Comparison(
        old=Submission(**{name: getattr(old, name) for name in Submission.model_fields}),
        new=Submission(**{name: getattr(new, name) for name in Submission.model_fields}),
        clauses=list(clause_changes(old, new)),
        inputs=list(_input_changes(old.record, new.record, library.vocabulary)),
        values=list(_value_changes(old, new, library)),
    )


def alike(one: object, other: object) -> bool:
    if isinstance(one, bool) != isinstance(other, bool):
        return False
    if isinstance(one, int | float) and isinstance(other, int | float):
        return math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-12)
    return one == other


def clause_changes(old: Result, new: Result) -> Iterator[ClauseChange]:
    before: dict[str, ClauseResult] = {clause.id: clause for clause in old.clauses}
    after: dict[str, ClauseResult] = {clause.id: clause for clause in new.clauses}
    for name, either in (before | after).items():
        was, now = before.get(name), after.get(name)
        if not (was and now and was.verdict == now.verdict and alike(was.ratio, now.ratio)):
            yield ClauseChange(
                id=name,
                title=either.title,
                old=was.verdict if was else None,
                new=now.verdict if now else None,
                old_ratio=was.ratio if was else None,
                new_ratio=now.ratio if now else None,
            )


def _inputs(data: Mapping[str, Any], vocabulary: Vocabulary) -> _Inputs:
    return {
        path_of(address, data, vocabulary): (declared, value)
        for address, declared, value in stated_values(data, vocabulary)
    }


def _input_changes(
    old: Mapping[str, Any], new: Mapping[str, Any], vocabulary: Vocabulary
) -> Iterator[Change]:
    before, after = _inputs(old, vocabulary), _inputs(new, vocabulary)
    for path, (declared, _) in (before | after).items():
        pair = tuple(side[path][1] if path in side else None for side in (before, after))
        for side, (was, now) in (_by_side(pair) if declared.per_direction else {"": pair}).items():
            if not alike(was, now):
                key = f"{path}.{side}" if side else path
                unit = declared.type.unit
                yield Change(key=key, label=declared.label, unit=unit, old=was, new=now)


def _by_side(pair: tuple[Any, ...]) -> dict[str, tuple[Any, ...]]:
    """The old and the new value by direction, by axis or for all, whichever is shortest."""
    each = {side: tuple(toward(value, side) for value in pair) for side in DIRECTIONS}
    for length in (0, 1):
        joined = {direction[:length]: values for direction, values in each.items()}
        if all(joined[direction[:length]] == values for direction, values in each.items()):
            return joined
    return each


def _value_changes(old: Result, new: Result, library: Library) -> Iterator[Change]:
    quantities = {quantity.name: quantity for quantity in library.quantities}
    before, after = (
        {key: measure.value for key, measure in result.values.items()} | result.facts
        for result in (old, new)
    )
    measures = old.values | new.values
    for key in before | after:
        if not alike(before.get(key), after.get(key)):
            quantity = quantities.get(key.partition("[")[0])
            yield Change(
                key=key,
                label=quantity.label if quantity else Text(),
                unit=measures[key].unit if key in measures else "",
                old=before.get(key),
                new=after.get(key),
            )
