"""The review of one record: which packs run, their verdicts, and the result."""

from collections.abc import Sequence
from datetime import date
from typing import Any

from takadai.cached import cached_property
from takadai.errors import Problem, RecordError, UsageError
from takadai.evaluation.doubting.judgement import Judgement
from takadai.evaluation.evaluator import Evaluator, value_key
from takadai.evaluation.judging.contradictions import find_contradictions
from takadai.evaluation.judging.selection import select_packs
from takadai.evaluation.results.clause_results import ClauseResults, governing_of, paths_reached
from takadai.evaluation.results.digests import digest
from takadai.evaluation.results.doubt_results import raised_doubts, tests_of
from takadai.evaluation.results.mechanism_results import mechanisms_of
from takadai.evaluation.results.open_reliefs import open_reliefs
from takadai.evaluation.results.result import (
    Digests,
    OlderCopy,
    Options,
    PackResult,
    Replacement,
    Result,
    SetAsidePack,
)
from takadai.evaluation.results.typed_keys import find_respelled
from takadai.evaluation.tracing.plain_values import plain_rows, unit_of
from takadai.evaluation.tracing.reach import Reach
from takadai.evaluation.tracing.trace import Link, Tracer
from takadai.language.compiled.definitions import Quantity
from takadai.language.compiled.library import Library
from takadai.language.folders import SCHEMAS
from takadai.records.record import Record
from takadai.records.tables.batch import Batch
from takadai.records.tables.columns import anywhere, is_known
from takadai.text import Text


class Review:
    """Raises UsageError if no clause would run, and RecordError for a contradiction."""

    def __init__(
        self,
        library: Library,
        record: Record,
        day: date,
        rules: Sequence[str] = (),
        settings: Sequence[str] = (),
    ) -> None:
        self.library = library
        self.record = record
        self.options = Options(rules=list(rules), settings=list(settings))
        self.standings = select_packs(library, record.data, day, rules)
        self.packs = [name for name, standing in self.standings.items() if standing == "ran"]
        self.rulebook = library.on(day, self.packs)
        self.clauses = self.rulebook.clauses_of(self.packs)
        if not self.clauses:
            names = ", ".join(self.packs)
            raise UsageError(
                Problem(
                    Text(
                        f"{names} には {day} に有効な条項がありません。",
                        f"No clause of {names} is in force on {day}.",
                    )
                )
            )
        self.packs_behind = self.rulebook.packs_behind(self.packs)
        self.evaluator = Evaluator(self.rulebook, Batch(library.vocabulary, [record]))
        self.tracer = Tracer(self.evaluator)
        self.judgement = Judgement(self.evaluator, self.packs)
        self.described = ClauseResults(self.judgement)
        if contradictions := find_contradictions(self.evaluator, self.packs_behind):
            raise RecordError(contradictions[0])

    @cached_property
    def quantities(self) -> list[Quantity]:
        """Those of the packs that ran, and of the packs whose formulas they use."""
        listed = self.rulebook.quantities.values()
        return [
            each
            for each in listed
            if not each.parameters and (each.replaces or each.pack) in self.packs_behind
        ]

    @cached_property
    def uses(self) -> Reach:
        """The definitions that the clauses rest on, and the values that they take on trust."""
        reach = Reach(self.evaluator, "uses", role="trusted")
        for clause in self.clauses:
            reach.add(clause.key)
        return reach.follow()

    @cached_property
    def result(self) -> Result:
        """What documents show. An audit adds its claims and queries to `judged`."""
        return self.judged

    @cached_property
    def judged(self) -> Result:
        outcomes = [self.evaluator.clause(clause.name) for clause in self.clauses]
        clauses = [self.described.of(outcome) for outcome in outcomes]
        values, facts = self._values()
        packs, fit = self.library.packs, self.library.fit
        trusted = paths_reached(self.uses)
        tested, untested = tests_of(self.judgement, trusted)
        return Result(
            verdict=self.judgement.verdicts[0],
            name=self.record.data["name"],
            as_of=self.rulebook.day,
            judges_compliance=not all(clause.recommendation for clause in clauses),
            governing=governing_of(clauses, self.rulebook),
            packs=[
                PackResult(
                    name=name, title=packs[name].title, kind=packs[name].kind, standing=standing
                )
                for name, standing in self.standings.items()
            ],
            clauses=clauses,
            values=values,
            facts=facts,
            open_reliefs=list(open_reliefs(self.quantities, self.uses)),
            trusted=trusted,
            tested=tested,
            untested=untested,
            doubts=list(raised_doubts(self.judgement)),
            mechanisms=list(mechanisms_of(self.evaluator, self.quantities)),
            stale_findings=[name for name, stands in self.described.recorded.items() if not stands],
            replaced=self._replacements(),
            predating=[OlderCopy(name=name, title=packs[name].title) for name in fit.predating],
            set_aside=self._set_aside(),
            renamed=fit.renamed,
            unread_files=list(fit.unread),
            options=self.options,
            digests=self.digests,
            record=self.record.data,
        )

    def find_value(self, key: str) -> Link | None:
        """The value that a key means, however its brackets, storeys and directions are typed."""
        return self.tracer.find(key) or find_respelled(self.evaluator, key)

    @property
    def digests(self) -> Digests:
        doubting = self.rulebook.behind(tuple(each.key for each in self.rulebook.doubts.values()))
        packs = {SCHEMAS, *self.packs_behind, *(each.pack for each in doubting)}
        behind = [self.library.digests[pack] for pack in sorted(packs)]
        return Digests(record=digest(self.record.data), rules=digest(behind))

    def _values(self) -> tuple[dict[str, Any], dict[str, bool | str]]:
        """A value is the fields of a `Measure`: the result makes them quicker, all at once."""
        values, facts, batch = {}, {}, self.evaluator.batch
        for quantity in self.quantities:
            column, unit = self.evaluator.quantity(quantity.name), unit_of(quantity.type)
            if not anywhere(is_known(column)):
                continue
            row_keys = self.evaluator.row_keys(quantity.indices)
            cells = plain_rows(batch, column, quantity.type, len(row_keys))
            for row_key, value in zip(row_keys, cells, strict=True):
                if isinstance(value, (bool, str)):
                    facts[value_key(quantity.name, row_key)] = value
                elif value is not None:
                    values[value_key(quantity.name, row_key)] = {"value": value, "unit": unit}
        return values, facts

    def _set_aside(self) -> list[SetAsidePack]:
        packs = self.library.packs
        unmet = {each.pack for each in self.clauses if not (each.checks or each.recommendation)}
        return [
            SetAsidePack(
                name=name,
                title=packs[name].title if name in packs else Text(name, name),
                clauses=list(lost.clauses),
                others=list(lost.others),
                bars_pass=name in unmet or (lost.replaces_requirements and name in self.packs),
            )
            for name, lost in self.library.fit.set_aside.items()
        ]

    def _replacements(self) -> list[Replacement]:
        book = self.rulebook
        every = (
            *book.clauses.values(),
            *book.checks.values(),
            *book.quantities.values(),
            *book.contradictions.values(),
            *book.doubts.values(),
        )
        return [
            Replacement(kind=each.kind, name=each.name, original_pack=each.replaces, pack=each.pack)
            for each in every
            if each.replaces
        ]
