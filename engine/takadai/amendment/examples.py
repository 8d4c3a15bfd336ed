"""Runs the examples in rule files. Those of one pack and date are evaluated as one batch."""

import copy
import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from decimal import Decimal
from functools import lru_cache
from typing import Any

import numpy as np

from takadai.cached import cached_property
from takadai.errors import RecordError
from takadai.evaluation.doubting.raising import DoubtOutcome
from takadai.evaluation.doubting.wording import message_of
from takadai.evaluation.evaluator import Evaluator
from takadai.evaluation.judging.contradictions import find_contradictions
from takadai.evaluation.judging.verdicts import VERDICTS
from takadai.evaluation.results.clause_results import paths_reached
from takadai.evaluation.tracing.plain_values import plain, unit_of
from takadai.evaluation.tracing.reach import Reach
from takadai.evaluation.tracing.trace import STATES
from takadai.frozen import frozen
from takadai.language.compiled.definitions import Doubt, Key
from takadai.language.compiled.examples import Example, Examples, Expectation
from takadai.language.compiled.library import Library
from takadai.language.compiled.vocabulary import RECORD_FORMAT
from takadai.language.units import parse_unit
from takadai.language.value_types import NUMBER, Place, Type
from takadai.records.intake.record_files import read_record
from takadai.records.paths import remove_value, set_value
from takadai.records.record import Record
from takadai.records.tables.batch import Batch
from takadai.records.tables.columns import cell, take
from takadai.text import Text

_MEASURE = re.compile(r"(-?\d{1,30}(?:\.\d{1,30})?(?:[eE][+-]?\d{1,2})?) ?(\S*)")


@frozen()
class Failure:
    example: Example
    place: Place
    message: Text
    refused: bool = False  # its record is bad input, so it never ran


@frozen()
class ExampleBatch:
    """Examples that share a rulebook. Example `n` is building `n` of the evaluator's batch."""

    pack: str
    examples: Sequence[Example]
    evaluator: Evaluator

    @cached_property
    def packs(self) -> list[str]:
        """Those whose contradictions count."""
        return self.evaluator.rulebook.packs_behind([self.pack])

    @cached_property
    def expectations(self) -> dict[Key, list[tuple[int, Expectation]]]:
        """With their buildings, by the definition that they are about."""
        found: dict[Key, list[tuple[int, Expectation]]] = {}
        for building, example in enumerate(self.examples):
            for expectation in () if expects_refusal(example) else example.expectations:
                found.setdefault(expectation.key, []).append((building, expectation))
        return found


def run_examples(
    library: Library, examples: Examples, chosen: Iterable[Example]
) -> tuple[list[ExampleBatch], list[Failure]]:
    batches, failures = _prepare(library, examples, chosen)
    failures += [failure for batch in batches for failure in _failures_in(batch)]
    return batches, sorted(failures, key=lambda each: (each.place.file, each.place.start))


def _prepare(
    library: Library, examples: Examples, chosen: Iterable[Example]
) -> tuple[list[ExampleBatch], list[Failure]]:
    """The batches, and a failure for each example whose record cannot be read."""
    groups: dict[tuple[str, date], dict[int, tuple[Example, Record]]] = {}
    failures = []
    for example in chosen:
        try:
            record = read_record(_written(example, examples, library), library.vocabulary)
        except RecordError as error:
            if not expects_refusal(example):
                failures.append(_refused(example, error))
            continue
        groups.setdefault((example.pack, example.on), {})[id(example)] = example, record
    batches = []
    for (pack, day), group in groups.items():
        members, records = zip(*group.values(), strict=True)
        evaluator = Evaluator(library.on(day, [pack]), Batch(library.vocabulary, records))
        batches.append(ExampleBatch(pack, members, evaluator))
    return batches, failures


def _failures_in(batch: ExampleBatch) -> Iterator[Failure]:
    evaluator = batch.evaluator
    contradictions = find_contradictions(evaluator, batch.packs)
    for building, example in enumerate(batch.examples):
        if building in contradictions:
            if not expects_refusal(example):
                yield _refused(example, RecordError(contradictions[building]))
            continue
        for expectation in example.expectations:
            if (found := mismatch(evaluator, building, expectation)) is not None:
                wanted = expectation.expected or expectation.about
                message = Text(
                    f"期待は {wanted}、結果は {found} です。",
                    f"Expected {wanted}, but got {found}.",
                )
                yield Failure(example, expectation.place, message)


def mismatch(evaluator: Evaluator, building: int, expectation: Expectation) -> str | None:
    """What was found in place of what is expected; None if the expectation is met."""
    about, subject, rulebook = expectation.about, expectation.subject, evaluator.rulebook
    if about == "refused":
        return "accepted"
    if (definition := rulebook.get(expectation.key)) is None:
        return "not in force"
    row: int | None = building
    if about == "value" or expectation.row:
        row = _row(evaluator, getattr(definition, "indices", ()), building, expectation.row)
    if row is None:
        return f"no row [{expectation.row}]"
    if isinstance(definition, Doubt):
        return _doubt_mismatch(_doubted(evaluator, definition), building, row, expectation)
    if about == "value":
        column, described = evaluator.quantity(subject), rulebook.quantities[subject].type
        value = plain(evaluator.batch, column, described, row)
        if isinstance(value, float):
            return _number_mismatch(value, described, expectation, evaluator)
        found = STATES[cell(column.state, row)] if value is None else str(value)
        found = found.lower() if isinstance(value, bool) else found
    elif about == "ratio":
        return _number_mismatch(
            evaluator.clause(subject).ratios[row], NUMBER, expectation, evaluator
        )
    elif about == "asks":
        reach = Reach(evaluator, "gaps").add(definition.key, np.arange(evaluator.batch.size) == row)
        paths = paths_reached(reach.follow())
        return None if expectation.expected in paths else ", ".join(paths) or "nothing"
    elif about == "check":
        outcome = evaluator.check(subject)
        found = VERDICTS[(outcome.rows if expectation.row else outcome.verdicts)[row]]
    else:
        found = VERDICTS[evaluator.clause(subject).verdicts[row]]
    return None if found == expectation.expected.strip('"') else found


@lru_cache(maxsize=1)
def _doubted(evaluator: Evaluator, doubt: Doubt) -> DoubtOutcome:
    """The examples of one doubt follow one another, and share a batch."""
    return DoubtOutcome(evaluator, doubt)


def _doubt_mismatch(
    outcome: DoubtOutcome, building: int, row: int, expectation: Expectation
) -> str | None:
    every = np.arange(outcome.frame.size)
    own = (
        every == row
        if expectation.row
        else take(np.arange(outcome.evaluator.batch.size), outcome.frame.buildings) == building
    )
    if raised := every[own & outcome.raised].tolist():
        if expectation.about == "says":
            said = message_of(outcome, raised)
            return None if expectation.expected in f"{said.ja} {said.en}" else f'"{said.en}"'
        found = "answered" if outcome.answered[building] else "raised"
    elif (own & outcome.tested).any():
        found = "clear"
    else:
        found = "untested" if (own & outcome.untested).any() else "not_applicable"
    return None if found == expectation.expected else found


def _row(evaluator: Evaluator, indices: tuple[str, ...], building: int, row_key: str) -> int | None:
    buildings, keys = evaluator.domain(indices).buildings, evaluator.row_keys(indices)
    rows = (
        [building]
        if buildings is None
        else range(*np.searchsorted(buildings, [building, building + 1]))
    )
    return next((row for row in rows if keys[row] == row_key), None)


def _number_mismatch(
    value: float, described: Type, expectation: Expectation, evaluator: Evaluator
) -> str | None:
    found = f"{value:.7g} {unit_of(described)}".strip()
    if (match := _MEASURE.fullmatch(expectation.expected)) is None:
        return found
    if match[2]:
        unit = parse_unit(match[2], evaluator.batch.vocabulary.units)
        if unit is None or unit.dimension != described.dimension:
            return found
        value *= described.scale / unit.scale
    expected = Decimal(match[1])
    margin = 0.5 * 10.0 ** int(expected.as_tuple().exponent)
    if expectation.within is not None:
        margin = abs(float(expected)) * expectation.within
    return None if abs(value - float(expected)) <= margin * (1 + 1e-9) else found


def _written(example: Example, examples: Examples, library: Library) -> dict[str, Any]:
    if example.base:
        data = _written(examples.samples[example.base], examples, library)
    else:
        data = {"format": RECORD_FORMAT, "name": "example"}
    for edit in example.edits:
        if edit.value is None:
            remove_value(data, edit.path, library.vocabulary)
        else:
            set_value(data, edit.path, copy.deepcopy(edit.value), library.vocabulary)
    return data


def expects_refusal(example: Example) -> bool:
    return any(expectation.about == "refused" for expectation in example.expectations)


def _refused(example: Example, error: RecordError) -> Failure:
    ja, en = error.describe("ja"), error.describe("en")
    return Failure(
        example,
        example.place,
        Text(f"記録が受け付けられません: {ja}", f"Its record is refused: {en}"),
        refused=True,
    )
