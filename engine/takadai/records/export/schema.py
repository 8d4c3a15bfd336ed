"""The JSON Schema of a record, generated from the vocabulary."""

from typing import Any

from takadai.errors import Problem, RecordError
from takadai.language.compiled.vocabulary import DIRECTIONS, RECORD_FORMAT, Field, Vocabulary
from takadai.records.intake.raw import brief
from takadai.records.notation.bars import BARS_PATTERN
from takadai.records.notation.spellings import SIDES, per_vocabulary
from takadai.records.paths import path_of
from takadai.records.record import Record
from takadai.text import Text

Schema = dict[str, Any]

_WITH_UNIT = r"^[-+]?[0-9][0-9,]*(\.[0-9]+)?([eE][-+]?[0-9]+)? ?[^0-9 ,.].*$"
_TEXTS: dict[str, Schema] = {
    "boolean": {"type": "boolean"},
    "text": {"type": "string", "minLength": 1},
    "reference": {"type": ["string", "number"]},
    "date": {"type": "string", "format": "date", "pattern": "^[0-9]{4}-[0-9]{2}-[0-9]{2}$"},
    "bars": {"type": "string", "pattern": BARS_PATTERN},
}


def record_schema(vocabulary: Vocabulary) -> Schema:
    """Describes a record in its normal spelling, in which a number may also name its unit."""
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": f"Takadai building record, format {RECORD_FORMAT}",
        "$comment": "Generated from the field declarations. Do not edit.",
        **_object(None, vocabulary),
    }


def check_against_schema(record: Record, vocabulary: Vocabulary) -> None:
    """Other programs rely on the schema. Reading has checked the same, so only writing asks."""
    for fault in _validator(vocabulary).iter_errors(record.data):
        address, reason = tuple(fault.absolute_path), brief(fault.message)
        place, path = str(record.origin(address)), path_of(address, record.data, vocabulary)
        raise RecordError(Problem(Text(f"スキーマに合いません（{reason}）。", reason), place, path))


@per_vocabulary
def _validator(vocabulary: Vocabulary) -> Any:
    from jsonschema import Draft202012Validator

    return Draft202012Validator(record_schema(vocabulary))


def _object(holder: Field | None, vocabulary: Vocabulary) -> Schema:
    children = vocabulary.children(holder.path if holder else "")
    key = holder.key if holder else ""
    required = [name for name, each in children.items() if each.required or name == key]
    return {
        "type": "object",
        "properties": {name: _described(each, vocabulary) for name, each in children.items()},
        **({"required": required} if required else {}),
        "additionalProperties": False,
    }


def _described(declared: Field, vocabulary: Vocabulary) -> Schema:
    about = {
        "title": " / ".join(filter(None, (declared.label.en, declared.label.ja))),
        "description": "\n".join(filter(None, (declared.note.en, declared.note.ja))),
        "x-unit": declared.type.unit,
    }
    return {word: text for word, text in about.items() if text} | _shape(declared, vocabulary)


def _shape(declared: Field, vocabulary: Vocabulary) -> Schema:
    if declared.form == "group":
        return _object(declared, vocabulary)
    if declared.form == "list" and declared.mapping:
        children = vocabulary.children(declared.path)
        return {
            "type": "object",
            "propertyNames": _value(children[declared.key]),
            "additionalProperties": _described(children[declared.mapping], vocabulary),
        }
    if declared.form == "list":
        return {"type": "array", "items": _object(declared, vocabulary)}
    value = _value(declared)
    if not declared.per_direction:
        return value
    sides = {"propertyNames": {"enum": list(SIDES)}, "additionalProperties": value}
    return {"if": {"type": "object"}, "then": sides, "else": value}


def _value(declared: Field) -> Schema:
    options = {"enum": [option.value for option in declared.options]}
    match declared.form:
        case "number" | "integer":
            return _number(declared)
        case "choice":
            return options
        case "choices":
            return {"type": "array", "items": options, "uniqueItems": True}
        case "direction":
            return {"enum": list(DIRECTIONS)}
    return dict(_TEXTS[declared.form])


def _number(declared: Field) -> Schema:
    schema: Schema = {"type": "integer"}
    if declared.form == "number":
        schema = {"type": ["number", "string"], "pattern": _WITH_UNIT}
    low = "exclusiveMinimum" if declared.above_minimum else "minimum"
    for word, limit in ((low, declared.minimum), ("maximum", declared.maximum)):
        if limit is not None:
            schema[word] = int(limit) if limit == int(limit) else limit
    return schema
