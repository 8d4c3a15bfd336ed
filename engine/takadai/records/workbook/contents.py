"""A record's data as the rows and columns of its sheets."""

from collections.abc import Iterator, Mapping
from typing import Any

from takadai.frozen import frozen
from takadai.language.compiled.vocabulary import DIRECTIONS, Field, Vocabulary
from takadai.records.describing import holders
from takadai.records.notation.spellings import AXES


@frozen()
class Entry:
    """One item of a list, or with no `item` the statement that the list is empty."""

    owners: tuple[Any, ...]  # the key or position of each item round it
    position: int
    item: Mapping[str, Any] | None


def value_in(item: Mapping[str, Any] | None, declared: Field) -> Any:
    value: Any = item
    for name in declared.column.split("."):
        value = value.get(name) if value else None
    return value


def entries(declared: Field, data: Mapping[str, Any], vocabulary: Vocabulary) -> Iterator[Entry]:
    around = [each for each in holders(declared, vocabulary) if each.form == "list"]
    owners: list[tuple[tuple[Any, ...], Mapping[str, Any]]] = [((), data)]
    if around:
        key = around[-1].key
        owners = [
            ((*each.owners, each.item[key] if key else each.position), each.item)
            for each in entries(around[-1], data, vocabulary)
            if each.item is not None
        ]
    for keys, owner in owners:
        items = value_in(owner, declared)
        if isinstance(items, Mapping):
            items = [{declared.key: key, declared.mapping: each} for key, each in items.items()]
        if items == []:
            yield Entry(keys, 0, None)
        for position, item in enumerate(items or (), 1):
            yield Entry(keys, position, item)


def used_paths(data: Mapping[str, Any], vocabulary: Vocabulary, parent: str = "") -> set[str]:
    used = set()
    for name, value in data.items():
        declared = vocabulary.children(parent)[name]
        used.add(declared.path)
        if declared.form == "group":
            used |= used_paths(value, vocabulary, declared.path)
        elif declared.form == "list" and not declared.mapping:
            for item in value:
                used |= used_paths(item, vocabulary, declared.path)
    return used


def sides_of(declared: Field, values: list[Any]) -> list[str]:
    """The columns that a field needs so that each value keeps its form: "" is for one value."""
    if not declared.per_direction:
        return [""]
    stated = [value for value in values if value is not None]
    used = {side for value in stated for side in (value if isinstance(value, dict) else [""])}
    sides = [""] if "" in used else []
    sides += AXES if used.intersection(AXES) else ()
    sides += DIRECTIONS if used.intersection(DIRECTIONS) or not used else ()
    return sides


def on_side(value: Any, side: str) -> Any:
    if isinstance(value, dict):
        return value.get(side)
    return None if side else value
