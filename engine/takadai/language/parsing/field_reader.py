"""Declarations of record fields, lists and groups, to a vocabulary."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, cast

from lark import Token

from takadai.language.compiled.vocabulary import (
    BARS,
    BUILDING,
    DIRECTION,
    Field,
    Form,
    Option,
    Vocabulary,
)
from takadai.language.diagnostics import Diagnostics
from takadai.language.folders import SCHEMAS
from takadai.language.parsing.reader import Reader
from takadai.language.value_types import BOOLEAN, DATE, INVALID, NUMBER, TEXT, Type
from takadai.text import Text

NAMED_TYPES = {
    "number": NUMBER,
    "integer": NUMBER,
    "boolean": BOOLEAN,
    "text": TEXT,
    "choice": TEXT,
    "choices": Type("choices"),
    "date": DATE,
    BARS: Type("item", item=BARS),
    DIRECTION: Type("item", item=DIRECTION),
}
_KEY_FORMS = ("text", "choice", "number", "integer", "direction", "reference")
MAX_FIELD_DEPTH = 6
_MOST_CHOICES = 62  # a `choices` value is held as the bits of one integer


def read_type(
    reader: Reader, token: Token, items: Sequence[str], options: Sequence[Option] = ()
) -> Type:
    if token in NAMED_TYPES:
        return replace(NAMED_TYPES[token], options=tuple(option.value for option in options))
    if token in items:
        return Type("item", item=str(token))
    if measure := reader.unit_type(token):
        return measure
    known = [*NAMED_TYPES, *items, *reader.units]
    reader.diagnostics.unknown(
        reader.place_of(token), Text("単位・型", "unit or type"), str(token), known
    )
    return INVALID


def read_fields(
    readers: Sequence[Reader],
    declared_options: dict[str, tuple[Option, ...]],
    diagnostics: Diagnostics,
) -> dict[str, Field]:
    """`declared_options` holds, by path, the options that are declared apart from their field."""
    items = [str(reader.head[1]) for reader in readers if reader.kind == "list"]
    fields: dict[str, Field] = {}
    for reader in readers:
        if earlier := fields.get(reader.name):
            where = diagnostics.locate(earlier.place)
            reader.error(
                reader.head[0],
                f"この項目は {where} で宣言済みです。",
                f"This is already declared at {where}.",
            )
        elif reader.name.count(".") >= MAX_FIELD_DEPTH:
            reader.error(
                reader.head[0],
                f"項目の入れ子は {MAX_FIELD_DEPTH} 段までです。",
                f"Fields may nest {MAX_FIELD_DEPTH} deep at most.",
            )
        elif reader.kind == "list" and reader.head[1] in (
            *NAMED_TYPES,
            BUILDING,
            *(each.type.item for each in fields.values() if each.form == "list"),
        ):
            reader.error(
                reader.head[1], "この名前は使用済みです。", "This item name is already taken."
            )
        else:
            options = declared_options.get(reader.name) or reader.options()
            fields[reader.name] = _read_field(reader, items, options)
    vocabulary = Vocabulary(fields)
    for declared in fields.values():
        if fault := _misplacement(declared, vocabulary) or _fault(declared, declared_options):
            diagnostics.error(declared.place, fault.ja, fault.en)
    return fields


def _read_field(reader: Reader, items: Sequence[str], options: tuple[Option, ...]) -> Field:
    form: Any = reader.kind
    declared = Type("list", item=str(reader.head[1])) if form == "list" else BOOLEAN
    if form == "field":
        written = reader.head[1]
        declared = read_type(reader, written, items, options)
        form = written if written in NAMED_TYPES else "reference" if written in items else "number"
    limits = reader.one("range")
    return Field(
        path=reader.name,
        form=cast(Form, str(form)),
        type=declared,
        label=reader.text("label"),
        note=reader.text("summary"),
        symbol=reader.word("symbol"),
        minimum=float(limits.children[1]) if limits else None,
        maximum=float(limits.children[2]) if limits else None,
        above_minimum=bool(limits and limits.children[0]),
        per_direction=bool(reader.all("per_direction")),
        required=bool(reader.all("required")),
        default=reader.word("default") or None,
        options=options,
        spellings=reader.words("spelled"),
        roles=reader.words("role"),
        purposes=reader.words("purposes"),
        key=reader.word("key"),
        mapping=reader.word("mapping"),
        called=reader.text("called"),
        pack="" if reader.pack == SCHEMAS else reader.pack,
        place=reader.place,
        extent=reader.extent,
    )


def _misplacement(declared: Field, vocabulary: Vocabulary) -> Text | None:
    if holder := declared.path.rpartition(".")[0]:
        wanted = "list" if holder.endswith("[]") else "group"
        parent = vocabulary.fields.get(declared.parent)
        if parent is None or parent.form != wanted:
            return Text(
                f"{wanted} {declared.parent} が宣言されていません。",
                f"There is no {wanted} '{declared.parent}' to hold this.",
            )
    children = vocabulary.children(declared.path)
    if declared.key and (
        declared.key not in children or children[declared.key].form not in _KEY_FORMS
    ):
        return Text(
            "key には、この一覧の名前や数値の項目を指定します。",
            "'key' must name a text or number field of the list.",
        )
    if declared.mapping and {declared.key, declared.mapping} != set(children):
        return Text(
            "mapping の一覧は、key とその項目だけを持ちます。",
            "A list with 'mapping' has only its key and that field.",
        )
    target = vocabulary.lists.get(declared.type.item)
    if declared.form == "reference" and target and (not target.key or target.list_path):
        return Text(
            "参照できるのは、key があり、他の一覧の中にない一覧だけです。",
            "A reference needs a list that has a key and is not inside another list.",
        )
    return None


def _fault(declared: Field, declared_options: dict[str, tuple[Option, ...]]) -> Text | None:
    if declared.type.kind == "invalid":
        return None
    low, high = declared.minimum, declared.maximum
    numeric = declared.form in ("number", "integer")
    if numeric != (low is not None and high is not None and -1e30 <= low <= high <= 1e30):
        return Text(
            "数値の項目には range（下限 to 上限）が必要で、それ以外には書けません。",
            "A number needs a 'range' from low to high, and nothing else may have one.",
        )
    chosen = declared.form in ("choice", "choices")
    if chosen != bool(declared.options) and declared.path not in declared_options:
        return Text(
            "option は choice と choices に必要で、それ以外には書けません。",
            "A choice needs 'option' lines, and nothing else may have them.",
        )
    if declared.form == "choices" and len(declared.options) > _MOST_CHOICES:
        return Text(
            f"option は {_MOST_CHOICES} 個までです。",
            f"It may have {_MOST_CHOICES} options at most.",
        )
    if declared.per_direction and declared.form not in ("number", "integer", "boolean", "choice"):
        return Text("この型は per direction にできません。", "This type cannot be 'per direction'.")
    if declared.default is not None and not _fits(declared.default, declared):
        return Text(
            "default がこの項目の型や範囲に合いません。",
            "The 'default' does not fit the field's type or range.",
        )
    return None


def _fits(default: str, declared: Field) -> bool:
    if declared.minimum is None or declared.maximum is None:
        allowed = {"boolean": ("true", "false"), "choice": declared.type.options}
        return default in allowed.get(declared.form, ())
    try:
        return declared.minimum <= float(default) <= declared.maximum
    except ValueError:
        return False
