"""Which buildings an amendment affects. Each edition evaluates the records as one batch."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Literal

from takadai.amendment.editions import Edition
from takadai.errors import Problem, TakadaiError, UsageError
from takadai.evaluation.doubting.judgement import Judgement
from takadai.evaluation.evaluator import Evaluator
from takadai.evaluation.judging.contradictions import find_contradictions
from takadai.evaluation.judging.selection import select_packs
from takadai.evaluation.judging.verdicts import (
    VERDICTS,
    BuildingVerdict,
    Verdict,
)
from takadai.frozen import frozen
from takadai.language.compiled.definitions import Clause
from takadai.language.compiled.vocabulary import Vocabulary
from takadai.records.record import Record
from takadai.records.tables.batch import Batch

_LARGEST_BATCH = 1000  # bounds the memory that a very long list of records takes
_HARMLESS = (None, "pass", "not_applicable")

Standing = tuple[Verdict | None, float]  # of a clause; None and NaN where it does not run
_ABSENT: Standing = (None, math.nan)


@frozen()
class Stock:
    """The records as one edition reads them, by file."""

    vocabulary: Vocabulary
    records: Mapping[str, Record | TakadaiError]


@frozen()
class ClauseShift:
    clause: Clause
    old: Standing
    new: Standing

    @property
    def turns(self) -> bool:
        """Whether its verdict changes. A clause that comes or goes, and is met, does not count."""
        verdicts = self.old[0], self.new[0]
        harmless = None in verdicts and all(each in _HARMLESS for each in verdicts)
        return verdicts[0] != verdicts[1] and not harmless


@frozen()
class Shift:
    file: str
    name: str
    old: BuildingVerdict | Literal["refused"]
    new: BuildingVerdict | Literal["refused"]
    clauses: list[ClauseShift]  # those whose verdict or ratio differs
    problems: Sequence[Problem] = ()  # why one edition refuses the record

    @property
    def turns(self) -> bool:
        return self.old != self.new or any(each.turns for each in self.clauses)


@frozen()
class Impact:
    old: Edition
    new: Edition
    compared: int
    changed: list[Shift]  # a verdict changes
    moved: list[Shift]  # only ratios do
    unreadable: dict[str, Sequence[Problem]]


@dataclass(slots=True)
class _Judged:
    verdict: BuildingVerdict | Literal["refused"] = "refused"
    name: str = ""
    clauses: dict[str, Standing] = field(default_factory=dict)
    problems: Sequence[Problem] = ()


def impact(
    old: Edition, new: Edition, stocks: tuple[Stock, Stock], packs: Sequence[str] = ()
) -> Impact:
    """`packs` are those asked for, though an edition may lack some."""
    batches: dict[tuple[object, ...], Batch] = {}
    clauses: dict[str, Clause] = {}
    before, after = (
        _judge(edition, stock, bool(packs), batches, clauses)
        for edition, stock in zip((old, new), stocks, strict=True)
    )
    shifts, unreadable = [], {}
    for file in stocks[1].records:
        was, now = before[file], after[file]
        if was.problems and now.problems:
            unreadable[file] = now.problems
            continue
        problems = was.problems or now.problems
        moves = [] if problems else list(_clause_shifts(was, now, clauses))
        shifts.append(Shift(file, now.name or was.name, was.verdict, now.verdict, moves, problems))
    changed = [each for each in shifts if each.turns]
    moved = [each for each in shifts if each.clauses and not each.turns]
    return Impact(old, new, len(shifts), changed, moved, unreadable)


def _clause_shifts(was: _Judged, now: _Judged, clauses: dict[str, Clause]) -> Iterator[ClauseShift]:
    for name in was.clauses | now.clauses:
        old, new = was.clauses.get(name, _ABSENT), now.clauses.get(name, _ABSENT)
        steady = math.isclose(old[1], new[1]) or (math.isnan(old[1]) and math.isnan(new[1]))
        if old[0] == new[0] and steady:
            continue
        shift = ClauseShift(clauses[name], old, new)
        if shift.turns or old[0] == new[0]:
            yield shift


def _judge(
    edition: Edition,
    stock: Stock,
    named: bool,
    batches: dict[tuple[object, ...], Batch],
    clauses: dict[str, Clause],
) -> dict[str, _Judged]:
    """Fills `batches`, whose columns the other edition may reuse, and `clauses`."""
    scope, day = edition.scope, edition.scope.day or date.today()
    judged: dict[str, _Judged] = {}
    groups: dict[tuple[str, ...], list[tuple[str, Record]]] = {}
    for file, record in stock.records.items():
        if isinstance(record, TakadaiError):
            judged[file] = _Judged(problems=record.problems)
        elif named and not scope.rules:  # this edition has none of the packs, so shows nothing
            groups.setdefault((), []).append((file, record))
        else:
            try:
                standings = select_packs(scope.library, record.data, day, scope.rules)
            except UsageError as error:
                judged[file] = _Judged(problems=error.problems)
            else:
                running = tuple(name for name, standing in standings.items() if standing == "ran")
                groups.setdefault(running, []).append((file, record))
    for packs, members in groups.items():
        rulebook = scope.library.on(day, packs)
        clauses |= {clause.name: clause for clause in rulebook.clauses_of(packs)}
        for start in range(0, len(members), _LARGEST_BATCH):
            files, records = zip(*members[start : start + _LARGEST_BATCH], strict=True)
            batch = batches.setdefault((id(stock), *files), Batch(stock.vocabulary, records))
            judged |= zip(files, _verdicts(Evaluator(rulebook, batch), packs), strict=True)
    return judged


def _verdicts(evaluator: Evaluator, packs: Sequence[str]) -> Iterator[_Judged]:
    rulebook, records = evaluator.rulebook, evaluator.batch.records
    contradictions = find_contradictions(evaluator, rulebook.packs_behind(packs))
    judgement = Judgement(evaluator, packs)
    outcomes = [evaluator.clause(clause.name) for clause in judgement.clauses]
    names = [outcome.clause.name for outcome in outcomes]
    columns = [
        list(
            zip(
                (VERDICTS[code] for code in judgement.clause(each.clause.name).tolist()),
                each.ratios.tolist(),
                strict=True,
            )
        )
        for each in outcomes
    ]
    for row, verdict in enumerate(judgement.verdicts):
        if row in contradictions:
            yield _Judged(problems=contradictions[row])
        else:
            standings = dict(zip(names, [column[row] for column in columns], strict=True))
            yield _Judged(verdict, records[row].data["name"], standings)
