"""Formulas as compact JSON, for the cache of compiled packs."""

from dataclasses import astuple
from functools import cache
from typing import Annotated, Any, get_args

from pydantic import GetPydanticSchema
from pydantic_core import core_schema

from takadai.language.nodes import Construct, Node
from takadai.language.value_types import Place, Type
from takadai.text import Text

_CLASSES = {each.__name__: each for each in get_args(Node)}


def _packed(part: Any) -> Any:
    if isinstance(part, Construct):
        described, place = part.type, part.place
        return {
            "is": part.__class__.__name__,
            "of": astuple(described),
            "place": (place.file, place.line, place.column, place.start, place.end),
            "parts": _packed(tuple(part.parts().values())),
        }
    if isinstance(part, Text):
        return {"ja": part.ja, "en": part.en}
    return [_packed(each) for each in part] if isinstance(part, tuple) else part


@cache
def _type(*fields: Any) -> Type:
    return Type(*fields)


def _unpacked(part: Any) -> Any:
    if isinstance(part, list):
        return tuple(map(_unpacked, part))
    if not isinstance(part, dict):
        return part
    if "is" not in part:
        return Text(**part)
    kind, dimension, unit, scale, item, options = part["of"]
    return _CLASSES[part["is"]](
        *map(_unpacked, part["parts"]),
        type=_type(kind, tuple(dimension), unit, scale, item, tuple(options)),
        place=Place(*part["place"]),
    )


def _formula(stored: Any) -> Any:
    try:
        return _unpacked(stored)
    except (KeyError, TypeError) as error:
        raise ValueError("not a stored formula") from error


# With PlainValidator, pydantic would build a schema of every node at each start, and never use it.
_SCHEMA = GetPydanticSchema(
    lambda *_: core_schema.no_info_plain_validator_function(
        _formula, serialization=core_schema.plain_serializer_function_ser_schema(_packed)
    )
)
Formula = Annotated[Node, _SCHEMA]
