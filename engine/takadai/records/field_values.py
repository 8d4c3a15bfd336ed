"""A record's stated values, by their declarations."""

from collections.abc import Iterator, Mapping
from copy import deepcopy
from dataclasses import replace
from typing import Any

from takadai.language.compiled.vocabulary import Field, Vocabulary
from takadai.records.paths import fields_along, path_of
from takadai.records.record import Address, Record


def stated_values(
    holder: Mapping[str, Any], vocabulary: Vocabulary, parent: str = "", at: Address = ()
) -> Iterator[tuple[Address, Field, Any]]:
    """Every value that a record's data states, and every list that it states to be empty."""
    for name, declared in vocabulary.children(parent).items():
        if name not in holder:
            continue
        value, address = holder[name], (*at, name)
        if declared.form == "group":
            yield from stated_values(value, vocabulary, declared.path, address)
        elif declared.form != "list" or not value:
            yield address, declared, value
        elif declared.mapping:
            mapped = vocabulary.children(declared.path)[declared.mapping]
            yield from (((*address, key), mapped, each) for key, each in value.items())
        else:
            for position, item in enumerate(value):
                yield from stated_values(item, vocabulary, declared.path, (*address, position))


def field_at(path: str, vocabulary: Vocabulary) -> Field:
    """The declaration behind a path, which may end in an item, a direction or part of bars."""
    passed = fields_along(path, vocabulary)
    return passed[-1][0] if passed else Field(path, "text")


def without_role(record: Record, vocabulary: Vocabulary, role: str) -> tuple[Record, list[str]]:
    """The record less the fields that have a role, and the paths of those."""
    data, paths = deepcopy(record.data), []
    for address, declared, _ in stated_values(record.data, vocabulary):
        if role in declared.roles:
            holder: Any = data
            for step in address[:-1]:
                holder = holder[step]
            del holder[address[-1]]
            paths.append(path_of(address, record.data, vocabulary))
    return replace(record, data=data), paths
