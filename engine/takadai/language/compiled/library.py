"""All loaded packs in all their versions, and the rulebook that they give on one date."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import field
from datetime import date
from functools import lru_cache
from typing import TypeVar
from weakref import WeakKeyDictionary

from takadai.cached import cached_property
from takadai.errors import Problem, RuleError
from takadai.frozen import frozen
from takadai.language.compiled.definitions import (
    Check,
    Clause,
    Contradiction,
    Dates,
    Definition,
    Doubt,
    Finding,
    Key,
    Quantity,
)
from takadai.language.compiled.fit import Fit
from takadai.language.compiled.manifest import Manifest
from takadai.language.compiled.stored_formulas import Formula
from takadai.language.compiled.vocabulary import Vocabulary
from takadai.language.nodes import Integral, Node
from takadai.text import Text

D = TypeVar("D", bound=Definition)
_RULEBOOKS_KEPT = 8
_ORDERS_KEPT = 1024


@frozen()
class Library:
    packs: dict[str, Manifest]
    vocabulary: Vocabulary
    publications: dict[str, Text]
    findings: dict[str, Finding]
    quantities: tuple[Quantity, ...]
    checks: tuple[Check, ...]
    clauses: tuple[Clause, ...]
    contradictions: tuple[Contradiction, ...]
    doubts: tuple[Doubt, ...]
    closed_forms: dict[str, Formula] = field(default_factory=dict)  # by the integrand's shape
    digests: dict[str, str] = field(default_factory=dict)  # SHA-256 of each pack's text
    short_titles: dict[str, Text] = field(default_factory=dict)  # of publications
    fit: Fit = field(default_factory=Fit)

    def definitions(self) -> Iterator[Definition]:
        yield from self.findings.values()
        yield from (*self.quantities, *self.checks, *self.clauses, *self.contradictions)
        yield from self.doubts

    def dates_of(self, definition: Definition) -> Dates:
        """A clause, doubt or replacement is bound by its pack's dates. A formula outlasts them."""
        bound = isinstance(definition, Clause | Doubt) or definition.replaces
        pack = self.packs.get(definition.pack)
        return definition.dates.within(pack.dates) if bound and pack else definition.dates

    def fields_read(self, definition: Definition) -> list[str]:
        """The paths of the record's fields and lists that its formulas name."""
        if definition not in self._fields_read:
            declared = map(self.vocabulary.read_by, definition.walk())
            self._fields_read[definition] = list(dict.fromkeys(x.path for x in declared if x))
        return self._fields_read[definition]

    @cached_property
    def _fields_read(self) -> WeakKeyDictionary[Definition, list[str]]:
        return WeakKeyDictionary()

    def on(self, day: date, chosen: Collection[str]) -> "Rulebook":
        """The one version of each definition. Only the `chosen` packs replace anything."""
        replacing = frozenset(name for name in chosen if day in self.packs[name].dates)
        return self._rulebook(day, replacing)

    @cached_property
    def _rulebook(self) -> Callable[[date, frozenset[str]], "Rulebook"]:
        """The last few are kept, with all that they have worked out about themselves."""
        return lru_cache(_RULEBOOKS_KEPT)(self._picked)

    def _picked(self, day: date, replacing: frozenset[str]) -> "Rulebook":
        def pick(versions: Iterable[D]) -> dict[str, D]:
            picked: dict[str, D] = {}
            for version in versions:
                if day not in version.dates:
                    continue
                if not version.replaces:
                    picked.setdefault(version.name, version)
                elif version.pack in replacing:
                    picked[version.name] = version
            return picked

        return Rulebook(
            self,
            day,
            pick(self.quantities),
            pick(self.checks),
            pick(self.clauses),
            pick(self.contradictions),
            pick(each for each in self.doubts if day in self.dates_of(each)),
        )


class DraftError(RuleError):
    """Rules with faults. `draft` is what could be read: fit to be linted, never to be run."""

    def __init__(self, problems: Iterable[Problem], draft: Library) -> None:
        super().__init__(problems)
        self.draft = draft


@frozen()
class Rulebook:
    library: Library
    day: date
    quantities: dict[str, Quantity]
    checks: dict[str, Check]
    clauses: dict[str, Clause]
    contradictions: dict[str, Contradiction]
    doubts: dict[str, Doubt]

    def get(self, key: Key) -> Definition | None:
        """None if no version is in force."""
        kind, name = key
        if kind == "quantity":
            return self.quantities.get(name)
        if kind == "check":
            return self.checks.get(name)
        if kind == "clause":
            return self.clauses.get(name)
        if kind == "finding":
            return self.library.findings.get(name)
        return (self.doubts if kind == "doubt" else self.contradictions).get(name)

    def clauses_of(self, packs: Iterable[str]) -> list[Clause]:
        """Pack by pack, in the order of their numbers."""
        ordered = sorted(self.clauses.values(), key=lambda clause: clause.number_order)
        return [clause for pack in packs for clause in ordered if clause.home == pack]

    def upstream(self, keys: Iterable[Key], skip: Collection[Key] = ()) -> list[Definition]:
        """These definitions and all that they use, each after what it uses."""
        ordered: list[Definition] = []
        seen: set[Key] = set()
        # A stack of our own, because a chain of quantities may be thousands long.
        pending: list[Key | Definition] = [*reversed([*keys])]
        while pending:
            entry = pending.pop()
            if isinstance(entry, Definition):
                ordered.append(entry)
            elif entry not in seen and entry not in skip:
                seen.add(entry)
                if definition := self.get(entry):
                    pending += [definition, *reversed(definition.uses)]
        return ordered

    @cached_property
    def behind(self) -> Callable[[tuple[Key, ...]], list[Definition]]:
        """As `upstream`, for the keys that each review asks about again."""
        return lru_cache(_ORDERS_KEPT)(self.upstream)

    def definitions(self) -> Iterator[Definition]:
        for group in (self.quantities, self.checks, self.clauses, self.contradictions):
            yield from group.values()
        yield from (*self.doubts.values(), *self.library.findings.values())

    @cached_property
    def integrands(self) -> dict[Integral, tuple[str, list[Node]]]:
        """Filled as they are met: each integral's shape, and its parts that stay fixed."""
        return {}

    @cached_property
    def users(self) -> dict[Key, list[Key]]:
        """The definitions that name each definition."""
        return users_of(self.definitions())

    def asking(self, findings: Iterable[str]) -> set[Key]:
        """These findings, and all that reads one directly or through truth values and functions."""
        return set(reached_from((("finding", name) for name in findings), self._users_of_truths))

    @cached_property
    def _users_of_truths(self) -> dict[Key, list[Key]]:
        def passes_on(key: Key) -> bool:
            quantity = self.quantities.get(key[1]) if key[0] == "quantity" else None
            return not quantity or quantity.type.kind == "boolean" or bool(quantity.parameters)

        return {key: each for key, each in self.users.items() if passes_on(key)}

    def downstream(self, keys: Iterable[Key]) -> list[Key]:
        """These keys and all that rest on them, the nearest first."""
        return reached_from(keys, self.users)

    def fields_behind(self, keys: Iterable[Key]) -> set[str]:
        """The paths that these definitions read, themselves or through what they use."""
        return {path for each in self.upstream(keys) for path in self.library.fields_read(each)}

    def concerns(self, finding: str) -> list[str]:
        """The fields, lists and groups that a finding is made on; none stands for all."""
        if finding not in self.doubts:
            return [path.name for path in self.library.findings[finding].concerns]
        fields, read = self.library.vocabulary.fields, self.fields_behind([("doubt", finding)])
        return sorted(path for path in read if fields[path].form not in ("list", "group"))

    def packs_behind(self, chosen: Iterable[str]) -> list[str]:
        """The chosen packs, and those whose formulas they use."""
        behind = list(chosen)
        for name in behind:
            behind += sorted(self._lenders.get(name, set()).difference(behind))
        return behind

    @cached_property
    def _lenders(self) -> dict[str, set[str]]:
        lenders: dict[str, set[str]] = {}
        for group in (self.quantities, self.checks, self.clauses):
            for definition in group.values():
                used = (self.get(key) for key in definition.uses if key[0] != "finding")
                borrower = definition.replaces or definition.pack
                lenders.setdefault(borrower, set()).update(
                    each.replaces or each.pack for each in used if each
                )
        return lenders


def users_of(definitions: Iterable[Definition]) -> dict[Key, list[Key]]:
    users: dict[Key, list[Key]] = {}
    for definition in definitions:
        for key in definition.uses:
            users.setdefault(key, []).append(definition.key)
    return users


def reached_from(keys: Iterable[Key], users: Mapping[Key, Iterable[Key]]) -> list[Key]:
    reached = list(dict.fromkeys(keys))
    seen = set(reached)
    for key in reached:
        for user in users.get(key, ()):
            if user not in seen:
                seen.add(user)
                reached.append(user)
    return reached
