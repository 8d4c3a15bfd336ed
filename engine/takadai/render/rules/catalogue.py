"""The rules as a reader looks them up: versions, what each uses and is used by, and examples."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Any

from takadai.language.compiled.definitions import ALWAYS, Clause, Dates, Definition, Key
from takadai.language.compiled.examples import Example, Examples, Expectation
from takadai.language.compiled.library import Library
from takadai.render.messages import Messages


@dataclass(frozen=True)
class Catalogue:
    library: Library
    examples: Examples
    day: date

    @cached_property
    def versions(self) -> dict[Key, list[Definition]]:
        """Originals before replacements, and then by date. A judgement is told by its finding."""
        versions: dict[Key, list[Definition]] = {}
        for rule in self.library.definitions():
            if not rule.is_derived:
                versions.setdefault(rule.key, []).append(rule)
        for group in versions.values():
            group.sort(key=lambda rule: (bool(rule.replaces), rule.dates.first))
        return versions

    def dates(self, rule: Definition) -> Dates:
        return self.library.dates_of(rule)

    def current(self, key: Key) -> list[Definition]:
        """The versions in force; all of them if none is."""
        versions = self.versions.get(key, [])
        return [rule for rule in versions if self.day in self.dates(rule)] or versions

    def of_pack(self, pack: str, kind: str) -> list[Definition]:
        keys = (key for key in self.versions if key[0] == kind)
        rules = [rule for key in keys for rule in self.current(key) if rule.pack == pack]
        return sorted(rules, key=lambda rule: rule.number_order if isinstance(rule, Clause) else ())

    def uses(self, rule: Definition) -> list[Key]:
        named = (key if key in self.versions else ("finding", key[1]) for key in rule.uses)
        fields = (("field", path) for path in self.library.fields_read(rule))
        return list(dict.fromkeys((*named, *fields)))

    def used_by(self, key: Key) -> list[Key]:
        return list(self.users.get(key, ()))

    def examples_about(self, rule: Definition) -> list[Example]:
        return [
            example
            for example in self._examples.get(rule.key, {}).values()
            if example.on in rule.dates and (example.pack == rule.pack or not rule.replaces)
            if example.pack == rule.pack or example.pack not in self._replacers(rule.key)
        ]

    def _replacers(self, key: Key) -> list[str]:
        return [rule.pack for rule in self.versions[key] if rule.replaces]

    @cached_property
    def users(self) -> dict[Key, dict[Key, None]]:
        users: dict[Key, dict[Key, None]] = {}
        for key in self.versions:
            for used in (used for rule in self.current(key) for used in self.uses(rule)):
                users.setdefault(used, {})[key] = None
        return users

    @cached_property
    def _examples(self) -> dict[Key, dict[int, Example]]:
        found: dict[Key, dict[int, Example]] = {}
        for example in self.examples.examples:
            for expectation in example.expectations:
                found.setdefault(expectation.key, {})[id(example)] = example
        return found


def period(dates: Dates, say: Messages) -> str:
    if dates == ALWAYS:
        return say("rules.always")
    key = "from" if dates.last == date.max else "until" if dates.first == date.min else "between"
    return say(f"rules.{key}", first=dates.first, last=dates.last)


def period_json(dates: Dates) -> dict[str, str | None]:
    return {
        "from": None if dates.first == date.min else dates.first.isoformat(),
        "until": None if dates.last == date.max else dates.last.isoformat(),
    }


def example_lines(example: Example) -> Iterator[str]:
    """As a rule file would have them."""
    if example.base:
        yield f"from {example.base}"
    if example.dates.first == example.dates.last:
        yield f"on {example.on}"
    for edit in example.edits:
        yield (
            f"without {edit.path}"
            if edit.value is None
            else f"given {edit.path} = {_flow(edit.value)}"
        )
    yield from (f"expect {_expected(each)}" for each in example.expectations)


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_flow(each)}" for key, each in value.items()) + "}"
    return f"[{', '.join(map(_flow, value))}]" if isinstance(value, list) else str(value)


def _expected(expectation: Expectation) -> str:
    about, row, within = expectation.about, expectation.row, expectation.within
    if about in ("refused", "asks"):
        return f"{about} {expectation.expected}".strip()
    subject = {"ratio": "ratio", "check": f"check {expectation.subject}"}.get(about)
    return (
        f"{subject or expectation.subject}{row and f'[{row}]'} = {expectation.expected}"
        f"{'' if within is None else f' within {within * 100:g} %'}"
    )
