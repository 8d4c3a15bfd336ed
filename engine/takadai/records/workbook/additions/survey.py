"""What each sheet, row and column of a record's workbook stands for."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from difflib import SequenceMatcher

from takadai.language.compiled.vocabulary import Field, Vocabulary
from takadai.records.describing import about
from takadai.records.intake.raw import Problems
from takadai.records.workbook import instructions, layout
from takadai.records.workbook.filling import Filler
from takadai.records.workbook.form import FormReader, find_form_header
from takadai.records.workbook.header import find_header
from takadai.records.workbook.sheets import Cell, Sheet, read_sheets
from takadai.records.workbook.table import is_caption
from takadai.records.workbook.to_record import sort_sheets
from takadai.text import Text

Meaning = tuple[str, str]  # a field's path and a direction
_LANGUAGES = ("ja", "en")
_GUIDE_COLUMNS = 5
_ALIKE = 0.6


@dataclass
class Part:
    """The form, or a list's sheet."""

    sheet: Sheet
    heading_row: int = 0
    columns: dict[int, Meaning] = field(default_factory=dict)  # those that are the record's
    own_columns: dict[int, str] = field(default_factory=dict)  # the others, with their headings
    form_rows: dict[int, Meaning] = field(default_factory=dict)
    # Cells that belong to no item: titles, footnotes, and notes that were written over.
    loose: list[Cell] = field(default_factory=list)
    captions: set[int] = field(default_factory=set)

    @property
    def title(self) -> str:
        return self.sheet.origin.sheet

    def own_cells(self) -> Iterator[tuple[int, int, Cell]]:
        for number, row in self.sheet.rows.items():
            if number > self.heading_row and number not in self.captions:
                read = {id(row[at]) for at in row if at in self.columns}
                yield from ((number, at, each) for at, each in row.items() if id(each) not in read)


class Survey:
    def __init__(self, content: bytes, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.sheets = {each.origin.sheet: each for each in read_sheets(content, "")}
        known = sort_sheets(list(self.sheets.values()), vocabulary, Problems())
        self.parts = {
            path: self.table(sheet, vocabulary.fields[path]) if path else self.form(sheet)
            for path, sheet in known.items()
        }
        taken = {part.title for part in self.parts.values()}
        self.own_sheets = [
            title for title in self.sheets if title not in taken and not layout.is_help_sheet(title)
        ]

    def loose(self) -> Iterator[Cell]:
        for part in self.parts.values():
            yield from dict.fromkeys(part.loose)
        for title in (layout.GUIDE_SHEET.ja, layout.GUIDE_SHEET.en):
            for row in self.sheets[title].rows.values() if title in self.sheets else ():
                beside = (cell for at, cell in row.items() if at > _GUIDE_COLUMNS)
                yield from (cell for cell in beside if cell is not row.get(1))

    def table(self, sheet: Sheet, declared: Field) -> Part:
        table = layout.table_of(declared, self.vocabulary)
        header = find_header(sheet, table.headings)
        if header is None:
            return Part(sheet)
        part = Part(sheet, header.last_row)
        part.columns = {at: (each.path, each.side) for at, each in header.columns.items()}
        part.own_columns = {at: e.text for at, e in header.cells.items() if at not in part.columns}
        titles = [layout.qualified(declared, each, self.vocabulary) for each in _LANGUAGES]
        for number, row in sheet.rows.items():
            if number < header.first_row:
                part.loose += [
                    each
                    for each in row.values()
                    if each.text not in titles and not _holds(each, instructions.TABLE_HELP)
                ]
            elif number > header.last_row and is_caption(row, header, table):
                part.captions.add(number)
                part.loose += row.values()
        return part

    def form(self, sheet: Sheet) -> Part:
        start, columns = find_form_header(sheet) or (0, {})
        part, reader = Part(sheet, start), FormReader(Filler(self.vocabulary, Problems()))
        headings = sheet.rows.get(start, {})
        notes = (
            at for at, each in headings.items() if each.text in (layout.NOTE.ja, layout.NOTE.en)
        )
        columns[layout.NOTE] = next(notes, 0)
        part.columns = {at: ("", column.en) for column, at in columns.items()}
        part.own_columns = {
            at: each.text for at, each in headings.items() if at not in part.columns
        }
        ours = (instructions.FORM_TITLE, instructions.FORM_HELP, instructions.RARE_ROWS)
        for number, row in sheet.rows.items():
            section, name, note = (
                row.get(columns.get(each, 0)) for each in (layout.SECTION, layout.ITEM, layout.NOTE)
            )
            heading = reader.find(section.text if section else "", name.text) if name else None
            if heading and number > start:
                part.form_rows[number] = (heading.path, heading.side)
                part.loose += [note] if note and not self.is_note(note.text, heading.path) else []
            elif number != start:
                part.captions.add(number)
                part.loose += [e for e in row.values() if not any(_holds(e, text) for text in ours)]
        return part

    def is_note(self, text: str, path: str) -> bool:
        """Whether it is what the workbook itself says of that field."""
        declared = self.vocabulary.fields.get(path)
        notes = [about(declared, self.vocabulary, each) for each in _LANGUAGES] if declared else []
        return any(_is_an_edition_of(text.strip(), each) for each in notes)


def _is_an_edition_of(text: str, note: str) -> bool:
    """An earlier release may have worded it a little otherwise. A user's words add to it."""
    rest = iter(text)
    is_added_to = all(each in rest for each in note)
    is_like = text[-2:] == note[-2:] and SequenceMatcher(None, text[:1000], note).ratio() > _ALIKE
    return text == note or (is_like and not is_added_to)


def _holds(cell: Cell, words: Text) -> bool:
    return words.ja in cell.text or words.en in cell.text
