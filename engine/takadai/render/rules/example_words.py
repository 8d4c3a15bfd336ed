"""An example in a reader's words: what it is given and what it expects, by their labels."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from takadai.evaluation.tracing.plain_values import unit_of
from takadai.language.compiled.examples import Example, Expectation
from takadai.language.compiled.vocabulary import DIRECTION, FINDINGS, Field
from takadai.language.units import typeset
from takadai.records.notation.spellings import SIDES, find_field
from takadai.records.paths import fields_along
from takadai.records.words import Words, capitalised
from takadai.render.messages import Messages
from takadai.render.rules.catalogue import Catalogue

_NUMBER = re.compile(r"[-+]?[\d.,]+(e[-+]?\d+)?")
_ENGLISH, _WORD = re.compile("[^\u3040-\u9fff]*"), re.compile(r"\b[A-Za-z][a-z]+\b")
_VERDICTS = ("pass", "fail", "missing", "review", "not_applicable")
_LONGEST_HEADING = 2  # expectations


def is_foreign(text: str, say: Messages) -> bool:
    """Whether it is English prose, and the reader's language is not."""
    return say.language != "en" and bool(_ENGLISH.fullmatch(text) and _WORD.search(text))


class ExampleWords:
    def __init__(self, catalogue: Catalogue, words: Words, say: Messages) -> None:
        self.catalogue, self.words, self.say = catalogue, words, say
        self._comma = say("common.separator")

    def title(self, example: Example) -> str:
        """One that has no title in the reader's language is headed by what it expects."""
        own = example.titles.ja if self.say.language == "ja" else example.titles.en
        expected = self.expected(example)
        shown = self._comma.join(expected[:_LONGEST_HEADING])
        return own or shown + (" …" if len(expected) > _LONGEST_HEADING else "")

    def sample(self, name: str) -> str:
        samples = list(self.catalogue.examples.samples)
        return self.say("rules.sample", n=samples.index(name) + 1) if name in samples else name

    def given(self, example: Example) -> Iterator[str]:
        if example.dates.first == example.dates.last:
            yield self.say("rules.example_on", day=example.on)
        for edit in example.edits:
            passed = fields_along(edit.path, self.words.vocabulary)
            name = capitalised(self.words.field(edit.path))
            if passed and passed[0][0].path == FINDINGS and (item := passed[0][1]):
                name = f"{self.words.label(passed[0][0])} {self._found(item)}"
                if isinstance(edit.value, Mapping):
                    entry = self._finding({**edit.value, "item": item})
                    yield self._pair(self.words.label(passed[0][0]), entry)
                    continue
            if edit.value is None:
                yield self.say("rules.example_without", name=name)
            elif edit.path == FINDINGS and isinstance(edit.value, list):
                yield from (self._pair(name, self._finding(each)) for each in edit.value)
            else:
                yield self._pair(name, self._value(edit.value, passed[-1][0] if passed else None))

    def expected(self, example: Example) -> list[str]:
        return [capitalised(self._expectation(each)) for each in example.expectations]

    def _pair(self, name: str, value: str) -> str:
        return self.say("rules.pair", name=name, value=value)

    def _finding(self, entry: Any) -> str:
        if not isinstance(entry, Mapping):
            return str(entry)
        label = self._found(str(entry.get("item")))
        holds = "holds" if entry.get("holds") == "true" else "holds_not"
        return self.say(f"rules.example_{holds}", name=label)

    def _found(self, name: str) -> str:
        return self._label(("finding", name)) or self._label(("doubt", name)) or name

    def _label(self, key: tuple[str, str]) -> str:
        versions = self.catalogue.current(key)
        return self.words.label(versions[0]) if versions else ""

    def _value(self, value: Any, declared: Field | None) -> str:
        if isinstance(value, list):
            items = (self._value(each, declared) for each in value)
            bracket = "rules.example_item"
            listed = [self.say(bracket, item=each) for each in items]
            return " ".join(listed) or self.say("common.none")
        if isinstance(value, Mapping):
            parts = (self._entry(key, each, declared) for key, each in value.items())
            return self._comma.join(parts) or self.say("common.none")
        if declared is None:
            return self._plain(value, "")
        options = {each.value: self.say(each.label) for each in declared.options}
        if declared.form in (DIRECTION, "reference"):
            return self.words.item(declared.type.item or DIRECTION, value)
        return options.get(value) or self._plain(value, declared.type.unit)

    def _entry(self, key: str, value: Any, holder: Field | None) -> str:
        if key in SIDES:
            return f"{self.words.direction(key)} {self._value(value, holder)}"
        declared = holder and find_field(key, holder.path, self.words.vocabulary)
        said = self._value(value, declared)
        if isinstance(value, Mapping):
            said = self.say("rules.example_item", item=said)
        return f"{self.words.label(declared) if declared else key} {said}"

    def _plain(self, value: str, unit: str) -> str:
        if value in ("true", "false"):
            return self.say(f"formulas.{value}")
        if _NUMBER.fullmatch(value):
            return f"{value} {typeset(unit)}".strip()
        number, _, own = value.partition(" ")
        return f"{number} {typeset(own)}" if _NUMBER.fullmatch(number) else value.strip('"')

    def _expectation(self, each: Expectation) -> str:
        say, expected = self.say, each.expected
        if each.about == "refused":
            return say("rules.example_refused")
        if each.about == "asks":
            asked = self._label(("finding", expected)) or self.words.field(expected)
            return say("rules.example_asks", name=asked)
        if each.about == "says":
            key = "example_worded" if is_foreign(expected, say) else "example_says"
            return say(f"rules.{key}", words=expected)
        rule = next(iter(self.catalogue.current(each.key)), None)
        name = self.words.label(rule) if rule else each.subject
        if each.about in ("clause", "ratio"):
            name = say("common.ratio") if each.about == "ratio" else self._cited(each.subject, name)
        if place := each.row and self.words.place(getattr(rule, "indices", ()), each.row):
            name = say("rules.example_at", name=name, place=place)
        if expected in _VERDICTS:
            expected = say(f"common.{expected}")
        elif each.about == "doubt" or expected in ("undefined", "unknown"):
            expected = say(f"rules.example_{expected}")
        else:
            described = getattr(rule, "type", None)
            expected = self._plain(expected, unit_of(described) if described else "")
        if each.within is not None:
            expected += say("rules.example_within", share=f"{each.within * 100:g}")
        return self._pair(name, expected)

    def _cited(self, clause_id: str, label: str) -> str:
        return self.words.citation(clause_id) if clause_id in self.words.rulebook.clauses else label
