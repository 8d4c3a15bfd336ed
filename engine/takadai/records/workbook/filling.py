"""Putting cells into a record as it was written."""

from typing import Any

from takadai.language.compiled.vocabulary import Field, Vocabulary
from takadai.records.intake.raw import UNREADABLE, Problems, Written, WrittenMap, origin_of, placed
from takadai.records.notation.numbers import find_unit, holds_a_year
from takadai.records.record import Origin
from takadai.records.workbook.headings import Heading
from takadai.records.workbook.sheets import Cell
from takadai.text import Text

_PAST_TYPED_YEARS = "1907"


class Filler:
    def __init__(self, vocabulary: Vocabulary, problems: Problems) -> None:
        self.vocabulary = vocabulary
        self.problems = problems

    def put(self, item: WrittenMap, heading: Heading, cell: Cell) -> None:
        """Into the building or into one item of a list."""
        declared = self.vocabulary.fields[heading.path]
        holder = holder_in(item, declared, cell.origin)
        value = self.written(cell, declared, heading.unit)
        name = declared.name
        if heading.side and isinstance(holder.get(name, {}), dict):
            holder = holder.setdefault(name, placed(WrittenMap(), cell.origin))
            name = heading.side
        if name in holder:
            first = origin_of(holder[name], cell.origin)
            self.problems.add_repeat(declared.name, cell.origin, first, declared.path)
        else:
            holder[name] = value

    def written(self, cell: Cell, declared: Field, unit: str = "") -> Any:
        if cell.fault:
            self.problems.add(cell.fault[0], cell.origin, declared.path, cell.fault[1])
            return UNREADABLE
        # A year that was typed into a date's cell is taken for a count of days, and gives no year.
        if cell.is_date and holds_a_year(declared) and cell.text >= _PAST_TYPED_YEARS:
            return placed(Written(cell.text[:4]), cell.origin)
        if cell.is_date and declared.form != "date":
            message = Text(
                f"セルが日付（{cell.text}）になっています。",
                f"The cell has been turned into a date ({cell.text}).",
            )
            hint = Text(
                "セルの表示形式を「文字列」にして、入力し直してください。",
                "Format the cell as text, and type the value again.",
            )
            self.problems.add(message, cell.origin, declared.path, hint)
            return UNREADABLE
        value = placed(Written(cell.text), cell.origin)
        value.shown = cell.shown
        # What a person sees in the cell counts for more than its heading.
        value.unit = (
            cell.suffix if cell.suffix and find_unit(cell.suffix, self.vocabulary) else unit
        )
        return value


def holder_in(item: WrittenMap, declared: Field, origin: Origin) -> WrittenMap:
    """The item itself, or the group in it that holds this field."""
    for group in declared.column.split(".")[:-1]:
        item = item.setdefault(group, placed(WrittenMap(), origin))
    return item
