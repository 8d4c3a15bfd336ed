"""The rules as a reader looks them up: versions, what each uses and is used by, and examples."""

from datetime import date

from takadai.cached import cached_property
from takadai.frozen import frozen
from takadai.language.compiled.definitions import ALWAYS, Clause, Dates, Definition, Key
from takadai.language.compiled.examples import Example, Examples
from takadai.language.compiled.library import Library
from takadai.render.messages import Messages


@frozen()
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
        # A judgement is told by its finding, and a doubt's answer by the doubt.
        ways = ((key, ("finding", key[1]), ("doubt", key[1])) for key in rule.uses)
        told = (next((key for key in keys if key in self.versions), rule.key) for keys in ways)
        named = (key for key in told if key != rule.key)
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
