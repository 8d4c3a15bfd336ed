"""Formulas as compact JSON, for the cache of compiled packs.

A formula is stored as its types, its files and its tree. A node is an array: its class, its type
and file by their positions, its span, and its parts. A tuple of parts is an array led by null.
"""

from dataclasses import astuple
from functools import cache
from typing import Annotated, Any, get_args

from pydantic import GetPydanticSchema
from pydantic_core import core_schema

from takadai.language.nodes import Construct, Node
from takadai.language.value_types import Place, Type
from takadai.text import Text

_CLASSES = {each.__name__: each for each in get_args(Node)}
_TEXT = "Text"


def _packed(formula: Node) -> Any:
    types: dict[Type, int] = {}
    files: dict[str, int] = {}

    def pack(part: Any) -> Any:
        if isinstance(part, Construct):
            file, *span = part.place
            described = types.setdefault(part.type, len(types))
            head = [part.__class__.__name__, described, files.setdefault(file, len(files)), *span]
            return [*head, *map(pack, part.parts().values())]
        if isinstance(part, Text):
            return [_TEXT, part.ja, part.en]
        return [None, *map(pack, part)] if isinstance(part, tuple) else part

    tree = pack(formula)
    return [astuple(each) for each in types], list(files), tree


@cache
def _type(*fields: Any) -> Type:
    return Type(*fields)


def _unpacked(stored: list[Any], types: list[Type], files: list[str]) -> Any:
    if (name := stored[0]) == _TEXT:
        return Text(*stored[1:])
    parts = stored[7:] if name else stored[1:]
    for at, part in enumerate(parts):
        if part.__class__ is list:
            parts[at] = _unpacked(part, types, files)
    if not name:
        return tuple(parts)
    stored[2] = files[stored[2]]
    return _CLASSES[name](*parts, type=types[stored[1]], place=tuple.__new__(Place, stored[2:7]))


def _formula(stored: Any) -> Any:
    try:
        described, files, tree = stored
        types = [
            _type(kind, tuple(dimension), unit, scale, item, tuple(options))
            for kind, dimension, unit, scale, item, options in described
        ]
        return _unpacked(tree, types, files)
    except (LookupError, TypeError) as error:
        raise ValueError("not a stored formula") from error


# With PlainValidator, pydantic would build a schema of every node at each start, and never use it.
_SCHEMA = GetPydanticSchema(
    lambda *_: core_schema.no_info_plain_validator_function(
        _formula, serialization=core_schema.plain_serializer_function_ser_schema(_packed)
    )
)
Formula = Annotated[Node, _SCHEMA]
