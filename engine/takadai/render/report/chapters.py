"""The chapters of the calculation, as the packs declare them.

What no chapter holds stands in a chapter for its pack, clause by clause.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from takadai.cached import cached_property
from takadai.evaluation.evaluator import value_key
from takadai.evaluation.results.result import CheckResult, ClauseResult
from takadai.evaluation.tracing.trace import Link
from takadai.frozen import frozen
from takadai.language import nodes
from takadai.language.compiled import manifest
from takadai.language.compiled.definitions import Definition, Key, Quantity
from takadai.render.report.steps import Step, Steps
from takadai.render.report.tables import Tables, value_tables
from takadai.render.report.verifications import Verification, verification
from takadai.text import Text

_LAST = 100  # the order of a chapter that gives none


@frozen()
class Heading:
    clause: ClauseResult
    kind = "clause"


@frozen()
class Confirmed:
    """The checks that hold and have no figure to show, which take one line together."""

    checks: list[CheckResult]
    kind = "confirmed"


@frozen()
class Waiting:
    """The open checks that have no figure to show. Those that lack the same take one line."""

    checks: list[CheckResult]
    kind = "waiting"


Block = Heading | Step | Tables | Verification | Confirmed | Waiting


@dataclass
class Chapter:
    number: int
    title: Text
    texts: list[Text] = field(default_factory=list)
    states: list[str] = field(default_factory=list)
    figures: list[str] = field(default_factory=list)
    blocks: list[Block] = field(default_factory=list)
    mechanisms: bool = False


class Chapters:
    """Of a whole review, or one chapter on one clause `alone`."""

    def __init__(self, steps: Steps, alone: ClauseResult | None = None) -> None:
        self.steps, self.review = steps, steps.review
        self.listed: list[Chapter] = []
        self.homes: dict[str, int] = {}  # by check, the number of its chapter
        if alone:
            self.listed.append(chapter := self._open(alone.title))
            names = (each.name for each in alone.checks if each.name in self._checks)
            self._fill(chapter, [self.review.rulebook.checks[name] for name in names])
            return
        for declared in self._declared():
            self._add_declared(declared)
        packs = dict.fromkeys(clause.id.partition("/")[0] for clause in self._clauses)
        for pack in sorted(packs, key=lambda x: self.review.library.packs[x].kind == "advisory"):
            self._add_rest_of(pack)

    def of_clause(self, clause: ClauseResult) -> list[int]:
        """The chapters that work its checks; only those that say most, where it has several."""
        rulebook = self.review.rulebook
        behind = (self._checks_behind.get(("check", each.name), ()) for each in clause.checks)
        placed = [self._checks[name] for names in behind for name in names if name in self.homes]
        unmet = [each for each in placed if each.verdict != "pass"]
        required = [x for x in placed if not nodes.is_true(rulebook.checks[x.name].require)]
        return sorted({self.homes[each.name] for each in unmet or required or placed})

    @cached_property
    def _checks_behind(self) -> dict[Key, set[str]]:
        """By definition, the checks that it is or rests on."""
        found: dict[Key, set[str]] = {}
        checks = (("check", x.name) for clause in self.review.result.clauses for x in clause.checks)
        for rule in self.review.rulebook.upstream(checks):
            own = {rule.name} if rule.kind == "check" else set()
            found[rule.key] = own.union(*filter(None, map(found.get, rule.uses)))
        return found

    @cached_property
    def _clauses(self) -> list[ClauseResult]:
        """Those that ran, and those of other packs that they need to be met."""
        review = self.review
        own = {clause.id for clause in review.result.clauses}
        borrowed = {
            name
            for (kind, name), rows in review.uses.definitions.items()
            if kind == "clause" and name not in own and rows.any()
        }
        listed = review.rulebook.clauses_of(review.library.packs) if borrowed else []
        outcomes = (review.evaluator.clause(x.name) for x in listed if x.name in borrowed)
        return [*map(review.described.of, outcomes), *review.result.clauses]

    @cached_property
    def _checks(self) -> dict[str, CheckResult]:
        """Without those that only gather other clauses, which the table of clauses explains."""
        rules = self.review.rulebook.checks
        return {
            check.name: check
            for clause in reversed(self._clauses)
            for check in reversed(clause.checks)
            if check.verdict != "not_applicable"
            and {kind for kind, _ in rules[check.name].uses} != {"clause"}
        }

    def _declared(self) -> list[list[tuple[str, manifest.Chapter]]]:
        by_name: dict[str, list[tuple[str, manifest.Chapter]]] = {}
        for pack, described in self.review.library.packs.items():
            for chapter in described.chapters if pack in self.review.packs_behind else ():
                by_name.setdefault(chapter.name, []).append((pack, chapter))
        for parts in by_name.values():
            parts.sort(key=lambda part: not part[1].title)
        return sorted(
            (parts for parts in by_name.values() if parts[0][1].title),
            key=lambda parts: _LAST if parts[0][1].order is None else parts[0][1].order,
        )

    def _open(self, title: Text) -> Chapter:
        chapter = Chapter(len(self.listed) + 1, title)
        self.steps.open_chapter(chapter.number)
        return chapter

    def _add_declared(self, parts: list[tuple[str, manifest.Chapter]]) -> None:
        chapter, rulebook = self._open(parts[0][1].title), self.review.rulebook
        names: list[str] = []
        for pack, part in parts:
            chapter.texts += [part.text] if part.text else []
            chapter.states += part.states
            chapter.figures += part.figures
            chapter.mechanisms |= part.mechanisms and bool(self.review.result.mechanisms)
            for held in part.holds:
                names += [held, *self._in_files(f"{pack}/{held.removeprefix('./')}")]
        held_checks = (rulebook.checks[name] for name in names if name in self._checks)
        values = (rulebook.quantities[name] for name in names if name in rulebook.quantities)
        held_rules = sorted([*values, *held_checks], key=lambda rule: names.index(rule.name))
        self._fill(chapter, held_rules)
        states = chapter.states and self.review.result.judges_compliance
        if chapter.blocks or chapter.mechanisms or states:
            self.listed.append(chapter)

    def _in_files(self, path: str) -> Iterator[str]:
        """The checks and reported values of a rule file or a folder of them."""
        if path.endswith(("/", ".rule")):
            reported = (each for each in self.review.quantities if "reported" in each.roles)
            for rule in (*self.review.rulebook.checks.values(), *reported):
                yield from [rule.name] if rule.place.file.startswith(path) else ()

    def _add_rest_of(self, pack: str) -> None:
        chapter = self._open(self.review.library.packs[pack].title)
        for clause in (each for each in self._clauses if each.id.startswith(f"{pack}/")):
            names = (each.name for each in clause.checks if each.name in self._checks)
            if own := [name for name in names if name not in self.homes]:
                chapter.blocks.append(Heading(clause))
                self._fill(chapter, [self.review.rulebook.checks[name] for name in own])
        reported = (each for each in self.review.quantities if "reported" in each.roles)
        self._fill(chapter, [each for each in reported if each.pack == pack])
        if chapter.blocks:
            self.listed.append(chapter)

    def _fill(self, chapter: Chapter, rules: Sequence[Definition]) -> None:
        confirmed: list[CheckResult] = []
        waiting: list[CheckResult] = []
        untabled: list[Step] = []

        def add_tables(but: Sequence[str] | set[str] = ()) -> None:
            shown = [step for step in untabled if step.quantity.name not in but]
            grids = value_tables(self.steps, shown)
            chapter.blocks += [Tables(grids)] if grids else []
            untabled.clear()

        for rule in rules:
            if isinstance(rule, Quantity):
                link = self._greatest(rule)
                untabled += (steps := self.steps.of_value(link) if link else [])
                chapter.blocks += steps
            elif rule.name not in self.homes:
                self.homes[rule.name] = chapter.number
                shown = verification(self.steps, self._checks[rule.name])
                untabled += shown.steps
                chapter.blocks += shown.steps
                if shown.is_bookkeeping:
                    confirmed.append(shown.result)
                elif shown.is_waiting:
                    waiting.append(shown.result)
                else:
                    add_tables(shown.tabled)
                    chapter.blocks.append(shown)
        add_tables()
        chapter.blocks += [Waiting(waiting)] if waiting else []
        chapter.blocks += [Confirmed(confirmed)] if confirmed else []

    def _greatest(self, quantity: Quantity) -> Link | None:
        """Of the rows that a verdict rests on, the one to be worked."""
        if quantity.parameters or quantity.type.kind != "number":
            return None
        used, is_wanted = (
            self.review.uses.definitions.get(quantity.key),
            "reported" in quantity.roles,
        )
        if not is_wanted and (used is None or not used.any()):
            return None
        sizes = {
            row: abs(value)
            for row, value in enumerate(self.steps.values(quantity))
            if value is not None and (is_wanted or (used is not None and used[row]))
        }
        if not sizes:
            return None
        row = max(sizes, key=sizes.__getitem__)
        key = value_key(quantity.name, self.review.evaluator.row_keys(quantity.indices)[row])
        return Link("quantity", key, quantity.name, row)
