"""Giving facts their fields, as `building_schemas/imports/fields.yaml` says."""

from dataclasses import replace
from typing import Any

from takadai.importing.conventions import conventions
from takadai.importing.facts import SAY, Fact, Note, note
from takadai.language.compiled.vocabulary import Field, Vocabulary
from takadai.records.notation.values import BadValue, read_value

MAPPING = conventions("fields")
_PLACES = 6  # enough to keep a file's figures, and to drop the noise of changing their unit


class Mapper:
    """Makes a tree of facts in the shape of a record. Each value has its source and inferences."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.skipped: list[Note] = []

    def fields(self, holder: Fact, parent: str = "") -> dict[str, Fact]:
        found = {}
        for name, declared in self.vocabulary.children(parent).items():
            if (fact := self._field(holder, declared)) is not None:
                found[name] = fact
        return found

    def _field(self, holder: Fact, declared: Field) -> Fact | None:
        given = MAPPING.fields.get(declared.path)
        rule: dict[str, Any] = {"from": given} if isinstance(given, str) else given or {}
        if "from" in rule and rule["from"] in holder.value:
            fact: Fact = holder.value[rule["from"]].within(holder)
        elif declared.form == "group" and not rule:
            fact = holder
        else:
            return None
        if declared.form == "group":
            value: Any = self.fields(fact, declared.path)
        elif declared.form == "list":
            value = [x for each in fact.value if (x := self._item(each.within(fact), declared))]
        else:
            return self._value(fact, declared, rule)
        return replace(fact, value=value) if value else None

    def _item(self, fact: Fact, declared: Field) -> Fact | None:
        fields = self.fields(fact, declared.path)
        children = self.vocabulary.children(declared.path).values()
        is_whole = all(each.name in fields for each in children if each.required)
        return replace(fact, value=fields) if is_whole else None

    def _value(self, fact: Fact, declared: Field, rule: dict[str, Any]) -> Fact | None:
        raw = (
            rule["words"].get(fact.value, rule.get("otherwise")) if "words" in rule else fact.value
        )
        if raw is None:
            return None
        try:
            value = read_value(_tidy(raw), declared, self.vocabulary, rule.get("measured_in", ""))
        except BadValue as error:
            shown = f"{_tidy(raw)} {rule.get('measured_in', '')}".strip()
            figures = {"field": declared.label, "value": shown, "reason": error.message}
            self.skipped.append(note(SAY.unfit, fact.source, **figures))
            return None
        return replace(fact, value=_tidy(value))


def _tidy(value: Any) -> Any:
    if not isinstance(value, float):
        return value
    rounded = round(value, _PLACES)
    return int(rounded) if rounded.is_integer() else rounded
