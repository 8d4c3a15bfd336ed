"""What one cell of a list means. A list may say more than a record: a range, a remark, floors.

A cell counts only when all of it is understood. Words that are not make it unknown, with a note.
"""

import re
from contextlib import suppress
from dataclasses import replace
from typing import Any

from takadai.frozen import frozen
from takadai.language.compiled.vocabulary import Field, Vocabulary
from takadai.records.intake.raw import brief
from takadai.records.notation.numbers import find_unit, holds_a_year
from takadai.records.notation.refusal import UNSAVED_FORMULA
from takadai.records.notation.spellings import words
from takadai.records.notation.values import BadValue, read_value
from takadai.screening.conventions import conventions, plain, says
from takadai.screening.floors import Floors, read_floors
from takadai.text import Text

UNSAVED = "="  # all that a workbook gives of a formula with no saved value
_MEASURE = r"([0-9][0-9,]*(?:\.[0-9]+)?|\.[0-9]+)([a-z]{1,2}?|メートル|センチ|)"
_REMARK = re.compile(r"([^(]+?) ?\(([^()]+)\)")
_LONGEST = 500
_NOT_UNDERSTOOD = Text(
    "「{}」は意味を確定できないため、不明として扱います。",
    "'{}' is not wholly understood, so it counts as unknown.",
)
_OPEN_ENDED = Text(
    "「{}」は範囲の上限か下限がないため、不明として扱います。",
    "'{}' is open-ended, so it counts as unknown.",
)
_NO_DEPTH = Text("「{}」には深さがありません。", "'{}' gives no depth.")
_NO_FLOOR = Text("「{}」からは階がわかりません。", "'{}' names no floor for certain.")
_ABOVE_THE_SEA = Text(
    "標高ではなく、地盤面からの高さで書きます。", "Give it above the ground, not above sea level."
)


@frozen()
class Reading:
    value: Any = None  # as a record holds it; None if it is not known
    flags: tuple[str, ...] = ()  # the roles of the fields that the cell sets true
    floors: Floors | None = None
    note: Text | None = None
    bad: bool = False
    second: float | None = None  # the value that it gives of another field

    @property
    def is_unread(self) -> bool:
        """It says something, and that is not used."""
        return self.note is not None and not self.bad


def read_cell(cell: str, declared: Field, vocabulary: Vocabulary) -> Reading:
    text = plain(cell[: _LONGEST + 1])
    if not text or says("unknown", text.replace(" ", "")):
        return Reading()
    if text == UNSAVED:
        return Reading(note=UNSAVED_FORMULA, bad=True)
    try:
        reading = _read(cell, text, declared, vocabulary)
    except BadValue as bad:
        ja, en = f"{bad.message.ja}{bad.hint.ja}", f"{bad.message.en} {bad.hint.en}"
        if (shown := brief(cell)) not in en:
            ja, en = f"「{shown}」: {ja}", f"'{shown}': {en}"
        return Reading(note=Text(ja, en.strip()), bad=True)
    if not (note := reading.note):
        return reading
    role, shown = conventions()["if_not_understood"].get(declared.path), brief(cell)
    note = Text(note.ja.format(shown), note.en.format(shown))
    return Reading(flags=(role,) if role else (), note=note)


def _read(cell: str, text: str, declared: Field, vocabulary: Vocabulary) -> Reading:
    """Its note has a gap for the cell."""
    if "floors" in declared.roles:
        if len(text) > _LONGEST or not (floors := read_floors(cell, declared.maximum or 0)):
            return Reading(note=_NO_FLOOR)
        flags = ("floors_roof",) * floors.roof + ("floors_upward",) * bool(floors.upward_from)
        return Reading(floors.highest, flags, floors)
    try:
        return Reading(read_value(cell, declared, vocabulary))
    except BadValue:
        if len(text) > _LONGEST:
            raise
        if declared.type.kind == "number" and re.search(conventions()["above_the_sea"], text):
            raise BadValue(_ABOVE_THE_SEA) from None
        with suppress(BadValue):  # the complaint about the cell as it was written is the clearer
            if reading := _worded(text, declared, vocabulary):
                return reading
        if remarked := _REMARK.fullmatch(text):
            return _remarked(remarked[1], remarked[2].strip(), declared, vocabulary)
        if _is_words(text, declared):
            return Reading(note=_NOT_UNDERSTOOD)
        raise


def _is_words(text: str, declared: Field) -> bool:
    """Whether it is a person's wording, where it might have been a slip of the hand."""
    if declared.type.kind != "number":
        return not text.isascii()
    return says("wordy", re.sub(conventions()["not_words"], "", text))


def _remarked(value: str, remark: str, declared: Field, vocabulary: Vocabulary) -> Reading:
    if find_unit(remark, vocabulary) or remark in words("counters") or says("bounds", remark):
        return _read(value + remark, value + remark, declared, vocabulary)
    if says("unknown", value):
        return Reading(note=_NOT_UNDERSTOOD)
    reading, harmless = _read(value, value, declared, vocabulary), conventions()["remarks"]
    patterns = (harmless.get(key) for key in ("any", declared.path))
    if any(re.fullmatch(each, remark) for each in patterns if each):
        return reading
    with suppress(BadValue):
        if _read(remark, remark, declared, vocabulary) == reading:
            return reading
    return Reading(note=_NOT_UNDERSTOOD)


def _worded(text: str, declared: Field, vocabulary: Vocabulary) -> Reading | None:
    if re.search("[0-9] [0-9]", text):
        return None
    text = text.replace(" ", "")
    if "depth" in declared.roles and says("outside", text):
        return Reading(flags=("outside",))
    if "depth" in declared.roles and says("inside", text):
        return Reading(note=_NO_DEPTH)
    for value, pattern in conventions()["words"].get(declared.path, {}).items():
        if re.fullmatch(pattern, text):
            return Reading(read_value(value, declared, vocabulary))
    if end := conventions()["range_ends"].get(declared.path):
        return _range(text, end, declared, vocabulary)
    if declared.path in conventions()["two_in_one"]:
        return _two_in_one(text, declared, vocabulary)
    # A year is told from a count by its field, so `3.5` is no month of the year 3.
    kind = "years" if holds_a_year(declared) else "counts"
    for pattern in conventions()[kind] if declared.form == "integer" else ():
        if match := re.fullmatch(pattern, text):
            return Reading(read_value(match[1], declared, vocabulary))
    return None


def _two_in_one(text: str, declared: Field, vocabulary: Vocabulary) -> Reading | None:
    path, pattern = conventions()["two_in_one"][declared.path]
    if path not in vocabulary.fields or not (match := re.fullmatch(pattern, text)):
        return None
    first = _read(match[1], match[1], declared, vocabulary)
    second = _read(match[2], match[2], vocabulary.fields[path], vocabulary)
    return None if first.note or second.note else replace(first, second=second.value)


def _range(text: str, end: str, declared: Field, vocabulary: Vocabulary) -> Reading | None:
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
            return Reading(note=_OPEN_ENDED)
    return None
