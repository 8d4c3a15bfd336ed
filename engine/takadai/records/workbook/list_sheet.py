"""Writing one list's sheet."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from takadai.language.compiled.vocabulary import Field
from takadai.records.describing import is_required
from takadai.records.workbook import instructions, layout
from takadai.records.workbook.contents import Entry, entries, on_side, sides_of, value_in
from takadai.records.workbook.headings import REQUIRED_MARK, with_unit
from takadai.records.workbook.pen import BLANK_ITEM, NOTHING, Pen, cell_range, cell_width, lines_of
from takadai.records.workbook.table import is_reserved

HEADING_ROW = 2  # from 0, under the title and the help
LINE = 14  # points
_SPARE_ROWS = 20
_GUIDED_ROWS = 500  # below the items, that still have prompts and drop-downs
_HELP_WIDTH = 100
_A4 = 9
_FOLDED = {"level": 1, "hidden": True}


def start_sheet(
    pen: Pen, sheet: Any, title: str, help_text: str, widths: Sequence[int], *, freeze: bool = True
) -> None:
    for at, width in enumerate(widths):
        sheet.set_column(at, at, width)
    pen.text(sheet, 0, 0, title, "title")
    sheet.set_row(0, 26)
    # The help spans about a screen's width, however narrow or wide the table is.
    padded = [*widths, *[9] * 12]
    last = next(at for at in range(1, len(padded)) if sum(padded[: at + 1]) >= _HELP_WIDTH)
    sheet.merge_range(1, 0, 1, last, "", pen.styles["help"])
    pen.text(sheet, 1, 0, help_text, "help")
    sheet.set_row(1, LINE * lines_of(help_text, sum(padded[: last + 1])) + 8)
    if freeze:
        sheet.freeze_panes(HEADING_ROW + 1, 0)
    sheet.hide_gridlines(2)
    sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    sheet.set_paper(_A4)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(HEADING_ROW)


def fit_row(
    sheet: Any, row: int, texts: Sequence[str], widths: Sequence[int], *, folded: bool = False
) -> None:
    lines = max(lines_of(text, width) for text, width in zip(texts, widths, strict=False))
    sheet.set_row(row, min(LINE * lines + 4, 400), None, _FOLDED if folded else {})


class ListSheet:
    def __init__(
        self,
        pen: Pen,
        declared: Field,
        title: str,
        data: Mapping[str, Any],
        wanted: Collection[str],
        rare: Collection[str],
    ) -> None:
        self.pen = pen
        self.declared = declared
        self.title = title
        self.sheet = pen.book.add_worksheet(title)
        self.table = layout.table_of(declared, pen.vocabulary)
        self.entries = list(entries(declared, data, pen.vocabulary))
        self.fields = [each for each in self.table.fields if each.path in wanted]
        self.fields = self.fields or list(self.table.fields)  # an item needs a cell to stand in
        self.is_rare = declared.path in rare
        self.folded = [each for each in self.fields if each.path in rare and not self.is_rare]
        self.fields.sort(key=lambda each: each in self.folded)
        self.columns = [
            (each, side)
            for each in self.fields
            for side in sides_of(each, [value_in(entry.item, each) for entry in self.entries])
        ]
        self.is_numbered = self.needs_numbers()
        self.first = len(self.table.owners) + self.is_numbered  # the first field's column
        self.last_row = HEADING_ROW + len(self.entries) + _GUIDED_ROWS
        if declared.key or self.is_numbered:
            at = self.first if declared.key else self.first - 1
            cells = (HEADING_ROW + 1, at, self.last_row, at)
            pen.key_ranges[declared.type.item] = cell_range(title, *cells)

    def needs_numbers(self) -> bool:
        """For other sheets to refer to, or to show that a row such as `none` is an item."""
        lists = self.pen.vocabulary.lists.values()
        if not self.declared.key and any(each.list_path == self.declared.path for each in lists):
            return True
        return any(
            is_reserved(self.pen.shown(each, value_in(entry.item, each)))
            for each in self.fields
            if each.form not in ("number", "integer")
            for entry in self.entries
        )

    def write(self) -> None:
        pen, language = self.pen, self.pen.language
        remarks = layout.REMARKS[language]
        is_a_field = self.table.headings.find(remarks)
        headings = [*self.headings(), f"# {remarks}" if is_a_field else remarks]
        widths = self.widths(headings)
        helps = [self.declared.note, instructions.TABLE_HELP]
        helps += [instructions.OWNER_HELP] if self.table.owners else []
        helps += [instructions.RARE_COLUMNS] if self.folded else []
        if self.is_rare:
            helps.insert(0, instructions.RARE_SHEET)
            self.sheet.set_tab_color("#A6A6A6")
        help_text = "\n".join(each[language] for each in helps if each)
        title = layout.qualified(self.declared, language, pen.vocabulary)
        start_sheet(pen, self.sheet, title, help_text, widths)
        for at, heading in enumerate(headings):
            style = "owner" if at < len(self.table.owners) else "heading"
            pen.text(self.sheet, HEADING_ROW, at, heading, style)
        fit_row(self.sheet, HEADING_ROW, headings, [width - 2 for width in widths])
        self.sheet.freeze_panes(HEADING_ROW + 1, self.first + bool(self.declared.key))
        mark = cell_range(self.title, HEADING_ROW, 0, HEADING_ROW, 0)
        pen.book.define_name(layout.mark_of(self.declared), mark)
        spare = [None] * (_SPARE_ROWS // 4 if self.entries else _SPARE_ROWS)
        for row, entry in enumerate([*self.entries, *spare], HEADING_ROW + 1):
            self.write_row(row, entry, widths)
        self.write_guides(widths)

    def headings(self) -> list[str]:
        language, vocabulary = self.pen.language, self.pen.vocabulary
        texts = []
        for path, owner in self.table.owners.items():
            if key := vocabulary.fields.get(path):
                name = self.table.headings.write(key, [layout.qualified(key, language, vocabulary)])
                texts.append(f"{with_unit(name, key)} {REQUIRED_MARK}")
            else:
                texts.append(f"{layout.label(owner, language)} / No. {REQUIRED_MARK}")
        texts += self.table.headings.names[layout.number_path(self.declared)][: self.is_numbered]
        for each, side in self.columns:
            names = [layout.label(each, language), layout.qualified(each, language, vocabulary)]
            in_group = each.parent != self.declared.path
            text = with_unit(self.table.headings.write(each, names[in_group:], side), each)
            texts.append(f"{text} {REQUIRED_MARK}" if is_required(each, vocabulary) else text)
        return texts

    def widths(self, headings: list[str]) -> list[int]:
        widths = [min(max(cell_width(text) // 2 + 7, 13), 24) for text in headings]
        for at in range(len(self.table.owners)):
            widths[at] = max(widths[at], 18)
        for at, (each, _) in enumerate(self.columns, self.first):
            values = [value_in(entry.item, each) for entry in self.entries]
            texts = [self.pen.option_name(each, option) for option in each.options]
            if each.form in ("text", "bars", "reference"):
                is_prose = each.form == "text" and each.name != self.declared.key
                texts += [self.pen.shown(each, v) for v in values] + [
                    " " * (24 if is_prose else 12)
                ]
            widths[at] = min(max([widths[at], *(cell_width(text) + 6 for text in texts)]), 56)
        widths[-1] = 20
        return widths

    def write_row(self, row: int, entry: Entry | None, widths: list[int]) -> None:
        pen, item = self.pen, entry.item if entry else None
        for at, path in enumerate(self.table.owners):
            owner = entry.owners[at] if entry else None
            if key := pen.vocabulary.fields.get(path):
                pen.value(self.sheet, row, at, key, owner)
            else:
                pen.text(self.sheet, row, at, str(owner or ""), "number")
        if self.is_numbered:
            number = str(entry.position or "") if entry else ""
            pen.text(self.sheet, row, self.first - 1, number, "number")
        values = [on_side(value_in(item, each), side) for each, side in self.columns]
        for at, ((each, _), value) in enumerate(zip(self.columns, values, strict=True), self.first):
            pen.value(self.sheet, row, at, each, value)
        pen.text(self.sheet, row, self.first + len(values), "", "text")
        prose = [value if isinstance(value, str) else "" for value in values]
        if any(cell_width(text) > 20 or "\n" in text for text in prose):
            fit_row(self.sheet, row, prose, widths[self.first :])
        if entry and all(value is None for value in values):
            word = NOTHING if item is None else BLANK_ITEM
            pen.text(self.sheet, row, self.first, word[pen.language], "text")

    def write_guides(self, widths: list[int]) -> None:
        top = HEADING_ROW + 1
        for at, owner in enumerate(self.table.owners.values()):
            self.sheet.set_column(at, at, widths[at], self.pen.styles["plain text"])
            if source := self.pen.key_ranges.get(owner.type.item):
                rule = {"validate": "list", "source": source, "show_error": False}
                self.sheet.data_validation(top, at, self.last_row, at, rule)
        for at, (each, _) in enumerate(self.columns, self.first):
            self.pen.guide(self.sheet, (top, at, self.last_row, at), each)
            about = self.pen.about(each)
            size = {"width": 300, "height": 18 * lines_of(about, 44) + 16, "font_size": 9}
            self.sheet.write_comment(HEADING_ROW, at, about, size)
            is_text = each.form in ("text", "reference", "bars")
            style = self.pen.styles["plain text"] if is_text else None
            self.sheet.set_column(at, at, widths[at], style, _FOLDED if each in self.folded else {})
        if self.folded:
            self.sheet.set_column(at + 1, at + 1, widths[-1], None, {"collapsed": True})
