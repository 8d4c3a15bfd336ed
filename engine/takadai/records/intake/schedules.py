"""Lists written as schedules are: one row for several places, or one mark in several rows.

A place is a direction, or an item of the kind that `spellings.yaml` names. Each row becomes one
item for each of its places, and a mark that then recurs takes its place into its name: `C1(2F)`.
"""

import re
from collections import Counter
from collections.abc import Mapping
from itertools import product
from typing import Any

from takadai.language.compiled.vocabulary import DIRECTION, Field, Vocabulary
from takadai.records.intake import limits
from takadai.records.intake.normalising import key_of
from takadai.records.intake.raw import (
    Budget,
    Written,
    WrittenList,
    WrittenMap,
    copied,
    is_absent,
    origin_of,
    placed,
)
from takadai.records.notation.spellings import (
    find_field,
    identity,
    narrow,
    per_vocabulary,
    place_fields,
    senses,
    spellings,
)
from takadai.records.record import Origin

_RANGE = re.compile(r"([^~〜-]+)[~〜-]([^~〜-]+)")


def written_out(raw: Any, vocabulary: Vocabulary, file: str = "") -> Any:
    """`raw` itself is not changed. What cannot be read is left for normalising to report."""
    return _Writer(raw, vocabulary, file).fields(raw, "")


def name_with_place(item: Mapping[Any, Any], declared: Field, vocabulary: Vocabulary) -> str:
    """Empty unless the item has both a mark and a place."""
    places = [
        place_word(_value(item, each, vocabulary), each)
        for each in place_fields(declared, vocabulary)
    ]
    mark = key_of(item, declared, vocabulary)
    return f"{mark}({' '.join(filter(None, places))})" if mark and any(places) else ""


def place_word(written: Any, declared: Field) -> str:
    """One spelling for a place, however it was typed."""
    if is_absent(written) or not isinstance(written, str | int | float):
        return ""
    text = _shown(written)
    if declared.form == DIRECTION:
        return " ".join(senses(text))
    name, item = str(identity(text, declared.type.item)), declared.type.item
    called: str = spellings()["schedules"][item].replace("{}", name)
    return called if identity(called, item) == name else name


def _shown(written: Any) -> str:
    return getattr(written, "shown", "") or str(written)


def _spelled(item: Mapping[Any, Any], declared: Field, vocabulary: Vocabulary) -> Any:
    found = (key for key in item if find_field(key, declared.parent, vocabulary) is declared)
    return declared.name if declared.name in item else next(found, declared.name)


def _value(item: Any, declared: Field, vocabulary: Vocabulary) -> Any:
    return item.get(_spelled(item, declared, vocabulary)) if isinstance(item, Mapping) else None


def _with(item: Mapping[Any, Any], changed: Mapping[Any, Any]) -> Any:
    merged = {**item, **changed}
    return placed(WrittenMap(merged), item.origin) if isinstance(item, WrittenMap) else merged


def _instead_of(old: Any, text: str) -> str:
    return placed(Written(text), old.origin) if hasattr(old, "origin") else text


@per_vocabulary
def _leading_to_places(vocabulary: Vocabulary) -> set[str]:
    paths = {each.path for each in vocabulary.lists.values() if place_fields(each, vocabulary)}
    for path in list(paths):
        while path := vocabulary.fields[path].parent:
            paths.add(path)
    return paths


class _Writer:
    def __init__(self, whole: Any, vocabulary: Vocabulary, file: str) -> None:
        self.whole = whole
        self.vocabulary = vocabulary
        self.budget = Budget(file)
        self._names: dict[str, set[object]] = {}

    def fields(self, raw: Any, parent: str) -> Any:
        if not isinstance(raw, Mapping):
            return raw
        changed = {}
        for name, declared in self.vocabulary.children(parent).items():
            if declared.path not in _leading_to_places(self.vocabulary):
                continue
            node = raw.get(key := _spelled(raw, declared, self.vocabulary), raw.get(name))
            if declared.form == "group" and isinstance(node, Mapping):
                changed[key] = self.fields(node, declared.path)
            elif isinstance(node, list | tuple) and len(node) <= limits.LIST_ITEMS:
                changed[key] = self.items(node, declared)
        return _with(raw, changed) if changed else raw

    def items(self, raw: Any, declared: Field) -> Any:
        self.budget.spend(len(raw))
        rows = [self.fields(each, declared.path) for each in raw]
        items = [each for row in rows for each in self.for_each_place(row, declared)]
        key = self.vocabulary.children(declared.path).get(declared.key)
        if key and key.form == "text":
            marks = [identity(key_of(e, declared, self.vocabulary), key.type.item) for e in items]
            counts = Counter(marks)
            for at, (item, mark) in enumerate(zip(items, marks, strict=True)):
                if mark and counts[mark] > 1:
                    name = name_with_place(item, declared, self.vocabulary)
                    word = _spelled(item, key, self.vocabulary)
                    items[at] = _with(item, {word: _instead_of(item[word], name)}) if name else item
        return (
            placed(WrittenList(items), origin_of(raw, Origin()))
            if hasattr(raw, "origin")
            else items
        )

    def for_each_place(self, row: Any, declared: Field) -> list[Any]:
        choices = {}
        for field in place_fields(declared, self.vocabulary):
            written = _value(row, field, self.vocabulary)
            if places := self.places_in(written, field):
                word = _spelled(row, field, self.vocabulary)
                choices[word] = [_instead_of(written, each) for each in places]
        if not choices:
            return [row]
        return [
            _with(copied(row, self.budget), dict(zip(choices, chosen, strict=True)))
            for chosen in product(*choices.values())
        ]

    def places_in(self, written: Any, field: Field) -> list[str]:
        """None unless it names several, or is a list."""
        is_list = isinstance(written, list | tuple)
        parts = written if is_list else [written]
        if not all(isinstance(each, str | int) for each in parts):
            return []
        text = ",".join(map(_shown, parts))[:200]
        places = list(senses(text)) if field.form == DIRECTION else self.items_in(text, field)
        return places if is_list or len(places) > 1 else []

    def items_in(self, text: str, field: Field) -> list[str]:
        """`1,2` or `1〜3`, unless an item has just that name."""
        item, found = field.type.item, list[str]()
        if identity(text, item) in self.names(item):
            return [text]
        for part in re.split("[,、・]", narrow(text)):
            ends = _RANGE.fullmatch(part)
            low, high = (
                str(identity(each, item)) for each in (ends.groups() if ends else ("", ""))
            )
            is_range = all(re.fullmatch("[0-9]{1,3}", each) for each in (low, high))
            first, last = sorted((int(low), int(high))) if is_range else (0, 0)
            found += map(str, range(first, last + 1)) if is_range else [part]
        return found if all(identity(each, item) in self.names(item) for each in found) else []

    def names(self, item: str) -> set[object]:
        if item not in self._names:
            listed = self.vocabulary.lists[item]
            items = _value(self.whole, listed, self.vocabulary)
            rows = items[: limits.LIST_ITEMS] if isinstance(items, list | tuple) else ()
            self._names[item] = {identity(key_of(e, listed, self.vocabulary), item) for e in rows}
        return self._names[item]
