"""A record, or a blank one, as a workbook generated from the vocabulary."""

from collections.abc import Callable, Collection, Mapping
from datetime import datetime
from io import BytesIO
from typing import Any

from xlsxwriter import Workbook

from takadai.language.compiled.vocabulary import FINDINGS, Field, Vocabulary
from takadai.language.units import typeset
from takadai.records.describing import is_required, rare_paths
from takadai.records.workbook import instructions, layout
from takadai.records.workbook.contents import on_side, sides_of, used_paths, value_in
from takadai.records.workbook.headings import REQUIRED_MARK
from takadai.records.workbook.list_sheet import HEADING_ROW, ListSheet, fit_row, start_sheet
from takadai.records.workbook.pen import Pen, cell_width
from takadai.records.workbook.sketch import write_sketch
from takadai.text import Text

_FONTS = {"ja": "Yu Gothic", "en": "Calibri"}
_CREATED = datetime(2000, 1, 1)  # fixed, so that one record always gives the same bytes


def write_workbook(
    data: Mapping[str, Any],
    vocabulary: Vocabulary,
    language: str,
    wanted: Collection[str],
    questions: Mapping[str, Text],
    asked: Collection[str] = (),
    finish: Callable[[Pen], None] | None = None,
) -> bytes:
    """It has the `wanted` fields and lists, which must include all that `data` holds.

    The sheet of a rare list is hidden until it is used or `asked` for. `finish` writes last.
    """
    output = BytesIO()
    font = {"font_name": _FONTS.get(language, _FONTS["en"]), "font_size": 10}
    book = Workbook(output, {"in_memory": True, "default_format_properties": font})
    book.set_properties({"created": _CREATED})
    pen = Pen(book, vocabulary, language, questions)
    used = used_paths(data, vocabulary)
    rare = rare_paths(vocabulary, used)
    names = layout.SheetNames(vocabulary)
    form = book.add_worksheet(layout.FORM_SHEET[language])
    write_sketch(pen, book.add_worksheet(layout.SKETCH_SHEET[language]))
    guide = book.add_worksheet(layout.GUIDE_SHEET[language])
    # Findings follow what they are about, and only the rarely used lists come later.
    lists = [each for each in _lists_in("", vocabulary) if each.path in wanted]
    lists.sort(key=lambda each: (each.path in rare, each.path == FINDINGS))
    sheets = [
        ListSheet(pen, each, names.write(each, language), data, wanted, rare) for each in lists
    ]
    fields = [each for each in layout.leaves("", vocabulary) if each.path in wanted]
    fields.sort(key=lambda each: each.path in rare)
    spare = rare_paths(vocabulary, {*used, *asked}) | _of_other_buildings(data, used, vocabulary)
    hidden = [each for each in sheets if each.declared.path in spare]
    _write_form(pen, form, fields, data, rare, [each.title for each in hidden])
    for sheet in hidden:
        sheet.sheet.hide()
    for sheet in sheets:
        sheet.write()
    listed = [(each.title, field) for each in sheets for field in each.fields]
    _write_guide(pen, guide, [(form.name, field) for field in fields] + listed, questions)
    _write_options(pen)
    if finish:
        finish(pen)
    book.close()
    return output.getvalue()


def _of_other_buildings(
    data: Mapping[str, Any], used: Collection[str], vocabulary: Vocabulary
) -> set[str]:
    """The lists that only a building of another kind needs, with those inside them."""
    unneeded = {
        path
        for path, facts in layout.settings()["shown_when"].items()
        if path not in used
        and any(value_in(data, vocabulary.fields[each]) != facts[each] for each in facts)
    }
    return unneeded | {each.path for path in unneeded for each in _lists_in(path, vocabulary)}


def _lists_in(parent: str, vocabulary: Vocabulary) -> list[Field]:
    """Each list just after the one that holds it."""
    found = []
    for each in vocabulary.children(parent).values():
        found += [each] * (each.form == "list") + _lists_in(each.path, vocabulary)
    return found


def _write_form(
    pen: Pen,
    sheet: Any,
    fields: list[Field],
    data: Mapping[str, Any],
    rare: Collection[str],
    hidden: list[str],
) -> None:
    language, vocabulary = pen.language, pen.vocabulary
    columns = (layout.SECTION, layout.ITEM, layout.VALUE, layout.UNIT, layout.NOTE, layout.REMARKS)
    widths = (16, 38, 32, 9, 66, 16)
    help_text = instructions.FORM_HELP[language]
    if hidden:
        listed = ("、" if language == "ja" else ", ").join(hidden)
        help_text += f"\n{instructions.HIDDEN_HELP[language]}{listed}"
    start_sheet(pen, sheet, instructions.FORM_TITLE[language], help_text, widths)
    for at, column in enumerate(columns):
        pen.text(sheet, HEADING_ROW, at, column[language], "heading")
    row = HEADING_ROW
    first_rare = next((each for each in fields if each.path in rare), None)
    sheet.outline_settings(True, False)  # the button stands above its rows
    for declared in fields:
        if declared is first_rare:
            row += 1
            pen.text(sheet, row, 0, instructions.RARE_ROWS[language], "caption")
            sheet.set_row(row, 24, None, {"collapsed": True})
        value = value_in(data, declared)
        group = vocabulary.fields.get(declared.parent)
        headings = layout.form_headings(vocabulary, declared.parent)
        section = layout.section_name(group, language, vocabulary) if group else ""
        for index, side in enumerate(sides_of(declared, [value])):
            row += 1
            name = headings.write(declared, [layout.label(declared, language)], side)
            name += f" {REQUIRED_MARK}" if is_required(declared, vocabulary) else ""
            about = pen.about(declared) if index == 0 else ""
            pen.text(sheet, row, 0, section or layout.FORM_SHEET[language], "label")
            pen.text(sheet, row, 1, name, "label")
            pen.value(sheet, row, 2, declared, on_side(value, side))
            pen.guide(sheet, (row, 2, row, 2), declared)
            pen.text(sheet, row, 3, typeset(declared.type.unit), "label")
            pen.text(sheet, row, 4, about, "note")
            pen.text(sheet, row, 5, "", "text")
            texts = (section, name, pen.shown(declared, on_side(value, side)), "", about)
            fit_row(sheet, row, texts, widths, folded=declared.path in rare)
    sheet.set_selection(HEADING_ROW + 2, 2, HEADING_ROW + 2, 2)


def _write_guide(
    pen: Pen, sheet: Any, fields: list[tuple[str, Field]], questions: Mapping[str, Text]
) -> None:
    language = pen.language
    widths = (24, 34, 9, 72, 38)
    steps = "\n".join(step[language] for step in instructions.STEPS)
    start_sheet(pen, sheet, layout.GUIDE_SHEET[language], steps, widths, freeze=False)
    columns = (instructions.SHEET, layout.ITEM, layout.UNIT, layout.NOTE, instructions.KEY)
    for at, column in enumerate(columns):
        pen.text(sheet, HEADING_ROW, at, column[language], "heading")
    rows = []
    for title, declared in fields:
        name, unit = layout.label(declared, language), typeset(declared.type.unit)
        rows.append((title, name, unit, pen.about(declared), declared.path))
        rows += [
            (title, f"・{pen.option_name(declared, each)}", "", question[language], each.value)
            for each in declared.options
            if declared.parent == FINDINGS and (question := questions.get(each.value))
        ]
    for row, texts in enumerate(rows, HEADING_ROW + 1):
        for at, text in enumerate(texts):
            pen.text(sheet, row, at, text, "label" if at < 3 else "note")
        fit_row(sheet, row, texts, widths)


def _write_options(pen: Pen) -> None:
    if not pen.option_lists:
        return
    sheet = pen.book.add_worksheet(layout.OPTIONS_SHEET[pen.language])
    for at, (declared, names) in enumerate(pen.option_lists.items()):
        sheet.set_column(at, at, min(max(14, *map(cell_width, names)) + 2, 60))
        pen.text(sheet, 0, at, layout.label(declared, pen.language), "heading")
        for row, name in enumerate(names, 1):
            pen.text(sheet, row, at, name, "text")
    sheet.hide()
