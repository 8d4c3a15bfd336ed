"""What differs between two editions of the rules, and which clauses each difference reaches."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Literal

from takadai.amendment.aspects import (
    WEIGHTS,
    Weight,
    compare_facts,
    compare_formulas,
    definition_facts,
    field_facts,
    pack_facts,
)
from takadai.amendment.editions import Edition, fallbacks
from takadai.cached import cached_property
from takadai.frozen import frozen
from takadai.language.compiled.definitions import ALWAYS, Clause, Definition, Key, Quantity
from takadai.language.compiled.library import reached_from, users_of
from takadai.language.compiled.manifest import MANIFEST, Manifest
from takadai.language.compiled.vocabulary import Field
from takadai.language.value_types import Place
from takadai.text import Text

Status = Literal["changed", "added", "removed", "rearranged", "reworded"]
STATUSES: tuple[Status, ...] = ("changed", "added", "removed", "rearranged", "reworded")
Subject = Definition | Field | Manifest


@frozen()
class Version:
    subject: Subject
    place: str  # file, line and column
    text: str  # as written


@frozen()
class Change:
    kind: str  # of a definition, or "field" or "pack"
    name: str
    label: Text
    status: Status
    aspects: dict[str, Weight]
    old: Version | None
    new: Version | None
    reaches: list[Clause]


@frozen()
class Difference:
    old: Edition
    new: Edition
    changes: list[Change]
    fallbacks: list[str]


def difference(old: Edition, new: Edition, packs: Sequence[str] = ()) -> Difference:
    """With `packs`, only what stands in them or reaches their clauses."""
    before, after = _Side(old), _Side(new)
    changes = [*_packs(before, after), *_fields(before, after), *_definitions(before, after)]
    if packs:
        changes = [each for each in changes if _homes(each).intersection(packs)]
    changes.sort(key=lambda change: STATUSES.index(change.status))
    return Difference(old, new, changes, fallbacks(old, new))


class _Side:
    def __init__(self, edition: Edition) -> None:
        self.scope, self.library = edition.scope, edition.scope.library
        self.versions: dict[Key, list[Definition]] = {}
        for each in self.library.definitions():
            if self._counts(each):
                self.versions.setdefault(each.key, []).append(each)
        self.packs = {
            name: pack for name, pack in self.library.packs.items() if self._in_force(pack)
        }

    def _in_force(self, subject: Definition | Manifest) -> bool:
        return self.scope.day is None or self.scope.day in subject.dates

    def _counts(self, rule: Definition) -> bool:
        if rule.is_derived:
            return False
        return self.scope.day is None or self.scope.day in self.library.dates_of(rule)

    @cached_property
    def users(self) -> dict[Key, list[Key]]:
        rules = [each for each in self.library.definitions() if self._in_force(each)]
        users = users_of(rules)
        for rule in rules:
            for path in self.library.fields_read(rule):
                users.setdefault(("field", path), []).append(rule.key)
            items = {*getattr(rule, "indices", ()), *(node.type.item for node in rule.walk())}
            for name in items.intersection(self.library.vocabulary.sets):
                users.setdefault(("field", name), []).append(rule.key)
            if isinstance(rule, Clause):
                users.setdefault(("pack", rule.pack), []).append(rule.key)
        return users

    def clauses_reached(self, key: Key, apart: str = "") -> list[Clause]:
        """`apart` names a pack that runs alone, so that its replacements reach only itself."""
        return [
            rule
            for reached in reached_from([key], self.users)
            for rule in self.versions.get(reached, ())
            if isinstance(rule, Clause) and apart in ("", rule.pack)
        ]

    def version(self, subject: Subject | None, name: str) -> Version | None:
        files = self.scope.diagnostics
        if isinstance(subject, Manifest):
            file = f"{name}/{MANIFEST}"
            return Version(subject, files.locate(Place(file)), files.text(file).strip())
        if subject is None:
            return None
        return Version(subject, files.locate(subject.place), files.written(subject.extent))

    def only_here(self, other: "_Side") -> dict[str, Quantity]:
        """The quantities that the other side lacks, and that are no more than their formula."""
        lone = (
            rule
            for key, (rule, *more) in self.versions.items()
            if not more and key not in other.versions
        )
        return {
            rule.name: rule
            for rule in lone
            if isinstance(rule, Quantity)
            and rule.dates == ALWAYS
            and not (rule.empirical or rule.reliefs)
        }


def _change(
    key: Key,
    sides: tuple[_Side, _Side],
    pair: tuple[Subject | None, Subject | None],
    aspects: dict[str, Weight],
) -> Iterator[Change]:
    (old, new), (kind, name) = pair, key
    subject = new or old
    if subject is None or (old and new and not aspects):
        return
    status: Status = "added" if old is None else "removed"
    if old and new:
        status = min(aspects.values(), key=WEIGHTS.index)
    reaches: dict[str, Clause] = {}
    if status == "changed" or (status in ("added", "removed") and not _lone(key, sides)):
        for side, version in zip(sides, pair, strict=True):
            found = side.clauses_reached(key, _runs_apart(sides, pair)) if version else []
            reaches |= {clause.name: clause for clause in found}
    order = [*sides[1].library.packs, *sides[0].library.packs]
    yield Change(
        kind,
        name,
        subject.title if isinstance(subject, Manifest) else subject.label,
        status,
        aspects,
        sides[0].version(old, name),
        sides[1].version(new, name),
        sorted(reaches.values(), key=lambda each: (order.index(each.home), each.number_order)),
    )


def _lone(key: Key, sides: tuple[_Side, _Side]) -> bool:
    """A quantity that one edition neither has nor names: its effect is told where it is used."""
    return key[0] == "quantity" and any(key not in side.users for side in sides)


def _runs_apart(sides: tuple[_Side, _Side], pair: Iterable[Subject | None]) -> str:
    for side, rule in zip(sides, pair, strict=True):
        replacing = isinstance(rule, Definition) and rule.replaces and rule.pack
        if replacing and side.library.packs[replacing].kind in ("study", "screening"):
            return replacing
    return ""


def _packs(before: _Side, after: _Side) -> Iterator[Change]:
    for name in before.packs | after.packs:
        old, new = before.packs.get(name), after.packs.get(name)
        aspects = compare_facts(pack_facts(old), pack_facts(new)) if old and new else {}
        yield from _change(("pack", name), (before, after), (old, new), aspects)


def _fields(before: _Side, after: _Side) -> Iterator[Change]:
    vocabularies = before.library.vocabulary, after.library.vocabulary
    ours, theirs = (each.fields | each.sets for each in vocabularies)
    for path in ours | theirs:
        old, new = ours.get(path), theirs.get(path)
        aspects = compare_facts(field_facts(old), field_facts(new)) if old and new else {}
        yield from _change(("field", path), (before, after), (old, new), aspects)


def _definitions(before: _Side, after: _Side) -> Iterator[Change]:
    unfolded = before.only_here(after), after.only_here(before)
    dated = bool(before.scope.day and after.scope.day)
    for key in before.versions | after.versions:
        olds, news = before.versions.get(key, []), after.versions.get(key, [])
        for old, new in _pairs(olds, news, dated):
            aspects: dict[str, Weight] = {}
            if old and new:
                aspects = compare_formulas(old, new, unfolded)
                aspects |= compare_facts(definition_facts(old), definition_facts(new))
                if dated:  # both are in force, which is all that counts
                    aspects.pop("dates", None)
            yield from _change(key, (before, after), (old, new), aspects)


def _pairs(
    olds: Sequence[Definition], news: Sequence[Definition], dated: bool
) -> list[tuple[Definition | None, Definition | None]]:
    """Versions in force at the same time; a replacement with no like meets what it replaces."""

    def counterparts(rule: Definition, others: Sequence[Definition]) -> list[Definition]:
        coeval = [other for other in others if dated or other.dates.overlaps(rule.dates)]
        alike = [each for each in coeval if each.replaces and each.pack == rule.pack]
        return (alike if rule.replaces else []) or [each for each in coeval if not each.replaces]

    pairs: list[tuple[Definition | None, Definition | None]] = []
    for new in news:
        pairs += [(old, new) for old in counterparts(new, olds)] or [(None, new)]
    for old in olds:
        pairs += [(old, new) for new in counterparts(old, news)] or [(old, None)]
    return list(dict.fromkeys(pairs))


def _homes(change: Change) -> set[str]:
    subjects = [version.subject for version in (change.old, change.new) if version]
    homes = {change.name if isinstance(each, Manifest) else each.pack for each in subjects}
    return homes | {clause.home for clause in change.reaches}
