"""Reading one typed-in value for one field."""

import re
from collections.abc import Mapping
from datetime import date
from numbers import Real
from typing import Any

from takadai.language.compiled.vocabulary import DIRECTIONS, Field, Option, Vocabulary
from takadai.records.intake import limits
from takadai.records.intake.raw import brief
from takadai.records.notation.bars import parse_bars
from takadai.records.notation.dates import read_date
from takadai.records.notation.numbers import read_number
from takadai.records.notation.refusal import BadValue, not_a, such_as
from takadai.records.notation.spellings import (
    fold,
    index_by_spelling,
    narrow,
    one_of,
    senses,
    words,
)
from takadai.text import Text, suggest

__all__ = ["BadValue", "read_value"]

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def read_value(raw: object, declared: Field, vocabulary: Vocabulary, unit: str = "") -> Any:
    """One value, not blank, as `Record.data` holds it. Raises BadValue.

    `unit` is the unit of a number that names none, as a column's heading may give it.
    A reference comes back as written, and a per-direction field takes one direction's value.
    """
    if declared.form == "choices":
        return _read_choices(raw, declared)
    if not isinstance(raw, str) and isinstance(raw, Mapping | list | tuple | set):
        raise BadValue(
            Text("ここには値を1つだけ書きます。", "One value is expected here."),
            Text("一覧や方向別の値は書けません。", "This field takes no list or map."),
        )
    if declared.form in ("number", "integer"):
        return read_number(raw, declared, vocabulary, unit or getattr(raw, "unit", ""))
    if declared.form == "boolean":
        return _read_boolean(raw)
    text = _read_text(raw)
    match declared.form:
        case "date":
            return read_date(text)
        case "choice":
            return _read_choice(text, declared)
        case "bars":
            return _read_bars(text)
        case "direction":
            return _read_direction(text)
    return text


def _read_text(raw: object) -> str:
    if isinstance(raw, bool) or not isinstance(raw, str | Real | date) or raw != raw:
        hint = Text("引用符で囲んでください。", "Put it in quotes.")
        raise not_a(Text("文字列", "text"), raw, hint)
    text = (getattr(raw, "shown", "") or str(raw)).replace("\r\n", "\n").replace("\r", "\n").strip()
    if len(text) > limits.TEXT_CHARACTERS:
        hint = Text("短くしてください。", "Shorten it.")
        raise BadValue(limits.over("text", limits.TEXT_CHARACTERS), hint)
    if found := _CONTROL.search(text):
        code = f"U+{ord(found[0]):04X}"
        raise BadValue(
            Text(f"使えない文字（{code}）があります。", f"It holds a control character ({code})."),
            Text("入力し直してください。", "Type the text again."),
        )
    return text


def _read_boolean(raw: object) -> bool:
    word = fold(str(raw)[:40])
    if word in words("true") or word in words("false"):
        return word in words("true")
    raise not_a(Text("有・無", "true or false"), raw, such_as("true / false, 有 / 無, ○ / ×"))


def _option_names(option: Option) -> tuple[str, ...]:
    return option.value, option.label.ja, option.label.en, *option.spellings


_option_indexes: dict[str, tuple[Field, dict[str, str]]] = {}


def _option_index(declared: Field) -> dict[str, str]:
    """Kept by path, since hashing hundreds of options costs more than finding one."""
    known = _option_indexes.get(declared.path)
    if known is None or known[0] is not declared:
        index = index_by_spelling((each.value, _option_names(each)) for each in declared.options)
        known = _option_indexes[declared.path] = declared, index
    return known[1]


def _read_choice(text: str, declared: Field) -> str:
    options = declared.options
    if any(option.value == text for option in options):
        return text
    if (value := _option_index(declared).get(fold(text))) is not None:
        return value
    hint = suggest(text, (name for option in options for name in _option_names(option))) or one_of(
        (option.value for option in options), (each.label.ja or each.value for each in options)
    )
    shown = brief(text)
    raise BadValue(Text(f"「{shown}」は選択肢にありません。", f"'{shown}' is not an option."), hint)


def _read_choices(raw: object, declared: Field) -> list[str]:
    if isinstance(raw, list | tuple):
        parts = [_read_text(each) for each in raw[: limits.LIST_ITEMS]]
    elif fold(text := _read_text(raw)) in _option_index(declared):
        parts = [text]
    elif fold(text) in words("nothing"):
        parts = []
    else:
        parts = [part.strip() for part in re.split("[,，、;；\n]", text) if part.strip()] or [text]
    return list(dict.fromkeys(_read_choice(part, declared) for part in parts))


def _read_bars(text: str) -> str:
    plain = narrow(re.sub(r"(?<=\d)\s+(?=\d)", "?", text)).upper().replace("ー", "-")
    plain = re.sub(r"(?<=[0-9])[,・+](?=[A-Z])|-(?=@)", "", plain)  # D16・D19-@100
    if parse_bars(plain) is None:
        hint = such_as("12-D32, D19@150, 8-D16@100, D16D19@100")
        raise not_a(Text("配筋", "bar notation"), text, hint)
    return plain


def _read_direction(text: str) -> str:
    if len(found := senses(text)) != 1:
        raise not_a(Text("方向", "a direction"), text, one_of(DIRECTIONS))
    return found[0]
