"""What one cell of a list means. A list may say more than a record: a range, a remark, floors."""

import re
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from takadai.language.compiled.vocabulary import Field, Vocabulary
from takadai.records.intake.raw import brief
from takadai.records.notation.numbers import find_unit, holds_a_year
from takadai.records.notation.refusal import UNSAVED_FORMULA
from takadai.records.notation.values import BadValue, read_value
from takadai.screening.conventions import conventions, plain, says
from takadai.screening.floors import Floors, read_floors
from takadai.text import Text

_MEASURE = r"([0-9][0-9,]*(?:\.[0-9]+)?|\.[0-9]+)([a-z]{1,2}?|メートル|センチ|)"
_REMARK = re.compile(r"(.+?) ?\(([^()0-9]+)\)")
_LONGEST = 500


@dataclass(frozen=True, slots=True)
class Reading:
    value: Any = None  # as a record holds it; None if it is not known
    flags: tuple[str, ...] = ()  # the roles of the fields that the cell sets true
    floors: Floors | None = None
    note: Text | None = None
    bad: bool = False


def read_cell(cell: str, declared: Field, vocabulary: Vocabulary) -> Reading:
    text = plain(cell[: _LONGEST + 1])
    if not text or says("unknown", text.replace(" ", "")):
        return Reading()
    if text == "=":  # all that a workbook gives of a formula with no saved value
        return Reading(note=UNSAVED_FORMULA, bad=True)
    try:
        if "floors" in declared.roles:
            return _floors(cell[:_LONGEST], declared)
        return _read(cell, text, declared, vocabulary)
    except BadValue as bad:
        ja, en = f"{bad.message.ja}{bad.hint.ja}", f"{bad.message.en} {bad.hint.en}"
        if (shown := brief(cell)) not in en:
            ja, en = f"「{shown}」: {ja}", f"'{shown}': {en}"
        return Reading(note=Text(ja, en.strip()), bad=True)


def _read(cell: str, text: str, declared: Field, vocabulary: Vocabulary) -> Reading:
    try:
        return Reading(read_value(cell, declared, vocabulary))
    except BadValue:
        with suppress(BadValue):  # the complaint about the cell as it was written is the clearer
            if len(text) <= _LONGEST and (reading := _worded(cell, text, declared, vocabulary)):
                return reading
        raise


def _worded(cell: str, text: str, declared: Field, vocabulary: Vocabulary) -> Reading | None:
    if remarked := _REMARK.fullmatch(text):
        value, remark = remarked.groups()
        if find_unit(remark, vocabulary) or re.search(conventions()["changes_value"], remark):
            value += remark
        return _read(value, value, declared, vocabulary)
    if re.search("[0-9] [0-9]", text):
        return None
    text, shown = text.replace(" ", ""), brief(cell)
    if "depth" in declared.roles and says("outside", text):
        return Reading(flags=("outside",))
    if "depth" in declared.roles and says("inside", text):
        return Reading(
            note=Text(f"「{shown}」には深さがありません。", f"'{shown}' gives no depth.")
        )
    if end := conventions()["range_ends"].get(declared.path):
        return _range(text, shown, end, declared, vocabulary)
    # A year is told from a count by its field, so `3.5` is no month of the year 3.
    kind = "years" if holds_a_year(declared) else "counts"
    for pattern in conventions()[kind] if declared.form == "integer" else ():
        if match := re.fullmatch(pattern, text):
            return Reading(read_value(match[1], declared, vocabulary))
    return None


def _range(
    text: str, shown: str, end: str, declared: Field, vocabulary: Vocabulary
) -> Reading | None:
    for kind, patterns in conventions()["ranges"].items():
        for pattern in patterns:
            if not (match := re.fullmatch(pattern.replace("#", _MEASURE), text)):
                continue
            numbers, units = match.groups()[::2], match.groups()[1::2]
            ends = [
                read_value(number + (unit or max(units)), declared, vocabulary)
                for number, unit in zip(numbers, units, strict=True)
            ]
            if ends != sorted(ends):
                return None
            if kind != ("from" if end == "upper" else "up_to"):
                return Reading(ends[-1 if end == "upper" else 0])
            return Reading(
                flags=("open_ended",) * (declared.path in conventions()["open_ended"]),
                note=Text(
                    f"「{shown}」は端が決まらないため、不明として扱います。",
                    f"'{shown}' is open-ended, so it counts as unknown.",
                ),
            )
    return None


def _floors(cell: str, declared: Field) -> Reading:
    floors, shown = read_floors(cell, declared.maximum or 0), brief(cell)
    if not floors:
        return Reading(
            note=Text(f"「{shown}」からは階がわかりません。", f"'{shown}' names no floor.")
        )
    flags = ("floors_roof",) * floors.roof + ("floors_upward",) * bool(floors.upward_from)
    return Reading(floors.highest, flags, floors)
