"""Formulas as compact JSON, for the cache of compiled packs.

A formula is stored as a JSON text of its own, with its types, its files and its tree. A node is an
array: its class, its type and file by their positions, its span, its twins' number, and its parts.
A tuple of parts is an array led by null.
"""

import json
from functools import cache
from operator import attrgetter
from typing import Annotated, Any, TypeVar, get_args

from pydantic import GetPydanticSchema
from pydantic_core import core_schema, from_json

from takadai.language.construct import Construct
from takadai.language.nodes import Node
from takadai.language.value_types import Place, Type
from takadai.text import Text

T = TypeVar("T")

_CLASSES = {each.__name__: each for each in get_args(Node)}
_TEXT = "Text"
_QUOTE = "\x7f"  # stands for one, since JSON within JSON is slow to read for all its escapes
_FIELDS_OF_TYPE = attrgetter(*Type.__match_args__)


def _packed(formula: Node | tuple[Node, ...] | str) -> str:
    if isinstance(formula, str):
        return formula
    types: dict[Type, int] = {}
    files: dict[str, int] = {}

    def pack(part: Any) -> Any:
        if isinstance(part, Construct):
            file, *span = part.place
            described = types.setdefault(part.type, len(types))
            head = [part.__class__.__name__, described, files.setdefault(file, len(files)), *span]
            return [*head, part.twins, *map(pack, part.parts().values())]
        if isinstance(part, Text):
            return [_TEXT, part.ja, part.en]
        return [None, *map(pack, part)] if isinstance(part, tuple) else part

    tree = pack(formula)
    whole = [*map(_FIELDS_OF_TYPE, types)], list(files), tree
    text = json.dumps(whole, ensure_ascii=False, separators=(",", ":"))
    return text.replace(_QUOTE, "\\u007f").replace('"', _QUOTE)


@cache
def _type(*fields: Any) -> Type:
    return Type(*fields)


def _unpacked(stored: list[Any], types: list[Type], files: list[str]) -> Any:
    if (name := stored[0]) == _TEXT:
        return Text(*stored[1:])
    parts = stored[8:] if name else stored[1:]
    for at, part in enumerate(parts):
        if part.__class__ is list:
            parts[at] = _unpacked(part, types, files)
    if not name:
        return tuple(parts)
    stored[2] = files[stored[2]]
    node = _CLASSES[name](*parts, type=types[stored[1]], place=tuple.__new__(Place, stored[2:7]))
    node.twins = stored[7]
    return node


def _formula(stored: str) -> Any:
    described, files, tree = from_json(stored.replace(_QUOTE, '"'))
    types = [
        _type(kind, tuple(dimension), unit, scale, item, tuple(options))
        for kind, dimension, unit, scale, item, options in described
    ]
    return _unpacked(tree, types, files)


def _stored_as(read: core_schema.CoreSchema) -> GetPydanticSchema:
    """With PlainValidator, pydantic would build a schema of every node at each start."""
    written = core_schema.plain_serializer_function_ser_schema(_packed)
    return GetPydanticSchema(lambda *_: {**read, "serialization": written})


_JSON_TEXT = core_schema.str_schema()
Formula = Annotated[
    Node, _stored_as(core_schema.no_info_after_validator_function(_formula, _JSON_TEXT))
]
# Stays packed until it is first read, since a run uses only some of the rules.
LazyFormula = Annotated[Node, _stored_as(_JSON_TEXT)]
LazyFormulas = Annotated[tuple[Node, ...], _stored_as(_JSON_TEXT)]


class _Unpacking:
    def __init__(self, name: str) -> None:
        self.name = name

    def __get__(self, holder: object, kind: type) -> Any:
        if holder is None:
            return self
        if isinstance(held := holder.__dict__[self.name], str):
            held = holder.__dict__[self.name] = _formula(held)
        return held

    def __set__(self, holder: object, formula: Node | str) -> None:
        holder.__dict__[self.name] = formula


def with_lazy_formulas(declared: type[T]) -> type[T]:
    """For a dataclass that has a `LazyFormula` among its fields."""
    for name, annotation in declared.__annotations__.items():
        if annotation is LazyFormula or annotation is LazyFormulas:
            setattr(declared, name, _Unpacking(name))
    return declared
