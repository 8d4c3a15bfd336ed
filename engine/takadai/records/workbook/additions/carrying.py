"""Writes the user's remarks, columns, sheets, comments and formulas into a new workbook."""

import re
import warnings
from io import BytesIO
from typing import Any
from zipfile import ZipFile

from openpyxl import load_workbook
from openpyxl.utils.datetime import to_excel

from takadai.cached import cached_property
from takadai.records.workbook.additions.formulas import is_unchanged, moved_formula
from takadai.records.workbook.additions.looks import is_marked, look_of
from takadai.records.workbook.additions.moves import Moves, Spot
from takadai.records.workbook.additions.survey import Part, Survey
from takadai.records.workbook.package import not_a_workbook
from takadai.records.workbook.pen import Pen, lines_of
from takadai.text import Text

NOTES_SHEET = Text("#引き継いだメモ", "#Notes carried over")
_NOTE_HEADINGS = (Text("元の場所", "Where it was"), Text("内容", "What it said"))
_NOTE_WIDTHS = (30, 90)
_REMARK_WIDTH = 28
_UNCOPIED = {
    r"xl/drawings/drawing": Text("図、画像、グラフ", "Pictures, shapes and charts"),
    r"xl/vbaProject": Text("マクロ", "Macros"),
    r"xl/pivotTables/": Text("ピボットテーブル", "Pivot tables"),
    r"xl/tables/": Text("テーブルの設定", "The settings of tables"),
}


class Original:
    """The workbook that a record was read from."""

    def __init__(self, content: bytes, survey: Survey) -> None:
        self.content = content
        self.survey = survey
        self.book = self._load(data_only=False)

    def _load(self, *, data_only: bool) -> Any:
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # about features that openpyxl would not save
                return load_workbook(BytesIO(self.content), data_only=data_only, keep_links=False)
        except Exception as error:  # as when its cells are read
            raise not_a_workbook("") from error

    @cached_property
    def _values(self) -> Any:
        return self._load(data_only=True)

    def value(self, cell: Any) -> Any:
        is_formula = cell.data_type == "f"
        return self._values[cell.parent.title][cell.coordinate].value if is_formula else cell.value

    def cells(self, title: str) -> list[Any]:
        return list(self.book[title]._cells.values())  # iterating would fill in the blank ones

    def comments(self, part: Part) -> list[Any]:
        """Less those that the workbook came with, which have no author."""
        return [
            cell
            for cell in self.cells(part.title)
            if cell.comment
            and not (
                cell.row == part.heading_row
                and cell.column in part.columns
                and (
                    not (cell.comment.author or "").strip()
                    or self.survey.is_note(cell.comment.text, part.columns[cell.column][0])
                )
            )
        ]

    def notes(self) -> list[tuple[str, str]]:
        """All the user's words on the record's sheets, each with its place."""
        parts = self.survey.parts.values()
        cells = [*self.survey.loose(), *(each for part in parts for *_, each in part.own_cells())]
        notes = [(str(each.origin), each.shown or each.text) for each in dict.fromkeys(cells)]
        return notes + [(place(e), e.comment.text) for part in parts for e in self.comments(part)]

    def uncopied(self) -> list[Text]:
        with ZipFile(BytesIO(self.content)) as package:
            names = package.namelist()
        found = [
            what for start, what in _UNCOPIED.items() if any(re.match(start, n) for n in names)
        ]
        own = [self.book[title] for title in self.survey.own_sheets]
        if any(each.conditional_formatting for each in self.book.worksheets):
            found.append(Text("条件付き書式", "Conditional formats"))
        if any(each.data_validations.count for each in own):
            found.append(Text("追加したシートの入力規則", "The drop-downs of your own sheets"))
        if any(cell.hyperlink for title in self.survey.sheets for cell in self.cells(title)):
            found.append(Text("ハイパーリンク", "Hyperlinks"))
        return found


def place(cell: Any) -> str:
    return f"{cell.parent.title}!{cell.coordinate}"


class Carrier:
    """Call `write` with the pen of the new workbook; then `frozen` and `set_aside` are known."""

    def __init__(self, original: Original, moves: Moves) -> None:
        self.original = original
        self.moves = moves
        self.frozen: list[tuple[str, str]] = []  # formulas that have given way to a value
        self.set_aside = [(str(e.origin), e.shown or e.text) for e in original.survey.loose()]
        self._styles: dict[int, Any] = {}

    def write(self, pen: Pen) -> None:
        for title in self.original.survey.own_sheets:
            self._own_sheet(pen, title)
        for (title, row, column), heading in self.moves.added.items():
            sheet = pen.book.get_worksheet_by_name(title)
            pen.text(sheet, row - 1, column - 1, heading, "heading")
            if self.moves.new.sheets[title].rows[row].get(column) is None:
                sheet.set_column(column - 1, column - 1, _REMARK_WIDTH)
        for part in self.original.survey.parts.values():
            self._record_sheet(pen, part)
        if self.set_aside or self.frozen:
            self._notes_sheet(pen)

    def _own_sheet(self, pen: Pen, title: str) -> None:
        old, sheet = self.original.book[title], pen.book.add_worksheet(title)
        for each in old.column_dimensions.values():
            if each.min:
                pixels = round(each.width * 7)
                sheet.set_column_pixels(
                    each.min - 1, each.max - 1, pixels, None, {"hidden": each.hidden}
                )
        for number, each in old.row_dimensions.items():
            sheet.set_row(number - 1, each.height, None, {"hidden": each.hidden})
        for each in old.merged_cells.ranges:
            if ":" in each.coord:
                sheet.merge_range(each.coord, "", None)
        for cell in self.original.cells(title):
            self._copy(pen, cell, (title, cell.row, cell.column))
            if cell.comment:
                self._comment(pen, cell, (title, cell.row, cell.column))
        if old.sheet_state != "visible":
            sheet.hide()

    def _record_sheet(self, pen: Pen, part: Part) -> None:
        own = {(row, at): each for row, at, each in part.own_cells()}
        old = self.original.book[part.title]
        for (row, at), read in own.items():
            spots = self.moves.of((part.title, row, at))
            for spot in spots:
                self._copy(pen, old[read.origin.cell], spot)
            if not spots:
                self.set_aside.append((str(read.origin), read.shown or read.text))
        for cell in self.original.cells(part.title):
            was = (part.title, cell.row, cell.column)
            is_value = part.columns.get(cell.column) == ("", "Value") or not part.form_rows
            if cell.row <= part.heading_row or cell.column not in part.columns or not is_value:
                continue
            if cell.data_type == "f" or is_marked(cell):
                same = [now for now in self.moves.of(was) if is_unchanged(was, now, self.moves)]
                for spot in same:
                    self._copy(pen, cell, spot, is_read=True)
                if cell.data_type == "f" and not same:
                    self._freeze(cell)
                elif not same and cell.value is not None:
                    colour = Text("色または取消線", "colour or strikethrough")[pen.language]
                    self.set_aside.append((place(cell), f"{cell.value} ({colour})"))
        for cell in self.original.comments(part):
            spots = self.moves.of((part.title, cell.row, cell.column))
            for spot in spots:
                self._comment(pen, cell, spot)
            if not spots:
                self.set_aside.append((place(cell), cell.comment.text))

    def _copy(self, pen: Pen, cell: Any, spot: Spot, *, is_read: bool = False) -> None:
        sheet, at = pen.book.get_worksheet_by_name(spot[0]), (spot[1] - 1, spot[2] - 1)
        if cell.style_id not in self._styles:
            self._styles[cell.style_id] = pen.book.add_format(look_of(cell))
        style, value = self._styles[cell.style_id], self.original.value(cell)
        if not isinstance(value, str | int | float | None):
            value = to_excel(value)  # type: ignore[no-untyped-call]
        if cell.data_type == "f":
            formula = moved_formula(cell.value, cell.parent.title, self.moves)
            # In a workbook that no spreadsheet has saved, a formula's 0 is read as no value.
            if formula and not (is_read and value == 0):
                sheet.write_formula(*at, formula, style, "" if value is None else value)
                return
            self._freeze(cell)
        if isinstance(value, str):
            sheet.write_string(*at, value, style)
        else:
            sheet.write(*at, value, style)

    def _freeze(self, cell: Any) -> None:
        self.frozen.append((place(cell), str(getattr(cell.value, "text", cell.value))))

    def _comment(self, pen: Pen, cell: Any, spot: Spot) -> None:
        text = cell.comment.text
        options = {"author": cell.comment.author or "-", "width": 300}
        options["height"] = 18 * lines_of(text, 44) + 24
        sheet = pen.book.get_worksheet_by_name(spot[0])
        sheet.write_comment(spot[1] - 1, spot[2] - 1, text, options)

    def _notes_sheet(self, pen: Pen) -> None:
        title = NOTES_SHEET[pen.language]
        earlier = self.original.survey.sheets.get(title)
        sheet = pen.book.get_worksheet_by_name(title) or pen.book.add_worksheet(title)
        for at, (heading, width) in enumerate(zip(_NOTE_HEADINGS, _NOTE_WIDTHS, strict=True)):
            sheet.set_column(at, at, width)
            pen.text(sheet, 0, at, heading[pen.language], "heading")
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        first = max(earlier.rows, default=1) if earlier else 1
        for row, note in enumerate(dict.fromkeys([*self.set_aside, *self.frozen]), first):
            for at, text in enumerate(note):
                pen.text(sheet, row, at, text, "text")
