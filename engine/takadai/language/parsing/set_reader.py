"""Declarations of fixed sets, such as load cases."""

import re
from collections.abc import Mapping, Sequence

from takadai.language.compiled.vocabulary import BUILDING, Field
from takadai.language.parsing.field_reader import NAMED_TYPES
from takadai.language.parsing.reader import Reader
from takadai.language.value_types import Type


def read_sets(readers: Sequence[Reader], fields: Mapping[str, Field]) -> dict[str, Field]:
    taken = {*NAMED_TYPES, BUILDING, *fields, *(each.type.item for each in fields.values())}
    sets: dict[str, Field] = {}
    for reader in readers:
        members = [option.value for option in reader.options()]
        if reader.name in taken or reader.name in reader.units:
            reader.error(
                reader.head[0], "この名前は使用済みです。", "This item name is already taken."
            )
            continue
        is_sound = all(re.fullmatch(r"[\w.+-]+", member) for member in members)
        if not (members and is_sound and len(set(members)) == len(members)):
            reader.error(
                reader.head[0],
                "set には option が1つ以上必要です。値は重複なく、文字と数字で書きます。",
                "A set needs 'option' lines, each with a value of its own in letters and digits.",
            )
            continue
        sets[reader.name] = Field(
            path=reader.name,
            form="choice",
            type=Type("text", options=tuple(members)),
            label=reader.text("label"),
            note=reader.text("summary"),
            options=reader.options(),
            pack=reader.pack,
            place=reader.place,
            extent=reader.extent,
        )
    return sets
