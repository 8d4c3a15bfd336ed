"""Reading the building's form: a row for each field that is in no list."""

import re
from dataclasses import replace

from takadai.records.intake.raw import WrittenMap, brief
from takadai.records.notation.spellings import fold
from takadai.records.workbook import layout
from takadai.records.workbook.filling import Filler
from takadai.records.workbook.headings import Heading, is_remark
from takadai.records.workbook.sheets import Row, Sheet
from takadai.text import Text

_COLUMNS = {
    fold(word): column
    for column in (layout.SECTION, layout.ITEM, layout.VALUE, layout.UNIT)
    for word in (column.ja, column.en)
}


def find_form_header(sheet: Sheet) -> tuple[int, dict[Text, int]] | None:
    """The heading row's number, and where each column is."""
    for number, row in sheet.rows.items():
        found = [(_COLUMNS.get(fold(cell.text[:20])), at) for at, cell in reversed(row.items())]
        columns = {column: at for column, at in found if column}
        if layout.ITEM in columns and layout.VALUE in columns:
            return number, columns
    return None


class FormReader:
    def __init__(self, filler: Filler) -> None:
        self.filler = filler
        vocabulary = filler.vocabulary
        groups = {each.parent for each in layout.leaves("", vocabulary)}
        self.sections = layout.section_index(vocabulary)
        self.within = {path: layout.form_headings(vocabulary, path) for path in groups}
        self.anywhere = layout.form_headings(vocabulary)

    def read(self, sheet: Sheet, building: WrittenMap) -> None:
        header = find_form_header(sheet)
        if header is None:
            message = Text("見出しの行がありません。", "The heading row is not there.")
            hint = Text(
                f"「{layout.ITEM.ja}」と「{layout.VALUE.ja}」の見出しを戻してください。",
                f"Put back the headings '{layout.ITEM.en}' and '{layout.VALUE.en}'.",
            )
            self.filler.problems.add(message, sheet.origin, hint=hint)
            return
        start, columns = header
        self.refuse_second_value_column(sheet.rows[start], columns[layout.VALUE])
        for number, row in sheet.rows.items():
            if number > start:
                self.read_row(row, columns, building)

    def refuse_second_value_column(self, header: Row, first: int) -> None:
        for cell in header.values():
            if cell is not header[first] and _COLUMNS.get(fold(cell.text[:20])) == layout.VALUE:
                self.filler.problems.add_repeat(cell.text, cell.origin, header[first].origin)

    def read_row(self, row: Row, columns: dict[Text, int], building: WrittenMap) -> None:
        section, name, value, unit = (
            row.get(columns.get(column, 0))
            for column in (layout.SECTION, layout.ITEM, layout.VALUE, layout.UNIT)
        )
        if value is None and unit and unit is not name and re.match(r"(?!1/)\d", unit.text):
            message = Text("単位の欄に値があります。", "A value stands in the unit's column.")
            hint = Text("値の欄に移してください。", "Move it to the value's column.")
            self.filler.problems.add(message, unit.origin, hint=hint)
        if value is None or value is name or value is section:
            return  # blank, or a caption merged across the columns
        heading = self.find(section.text if section else "", name.text) if name else None
        if heading:
            stated = unit.text if unit and unit is not value and unit.text not in "-－―" else ""
            self.filler.put(building, replace(heading, unit=stated or heading.unit), value)
        elif name is None:
            message = Text("この値には項目名がありません。", "This value has no field name.")
            hint = Text("同じ行に項目名を書いてください。", "Name the field in the same row.")
            self.filler.problems.add(message, value.origin, hint=hint)
        elif not is_remark(name.text) and _COLUMNS.get(fold(name.text)) != layout.ITEM:
            shown = brief(name.text)
            message = Text(f"「{shown}」という項目はありません。", f"There is no field '{shown}'.")
            hint = self.anywhere.suggest(name.text) or Text(
                "メモなら、項目名の先頭に ※ を付けてください。",
                "If it is a remark, start its name with #.",
            )
            self.filler.problems.add(message, name.origin, hint=hint)

    def find(self, section: str, name: str) -> Heading | None:
        group = self.sections.get(fold(section[:200]), "")
        within = self.within[group].find(name) if group in self.within else None
        return within or self.anywhere.find(name)
