"""A workbook to a record as it was written."""

from takadai.errors import Problem, RecordError
from takadai.language.compiled.vocabulary import Vocabulary
from takadai.records.intake.raw import Problems, WrittenMap, brief, placed
from takadai.records.notation.spellings import per_vocabulary
from takadai.records.record import Origin
from takadai.records.workbook import layout
from takadai.records.workbook.filling import Filler
from takadai.records.workbook.form import FormReader, find_form_header
from takadai.records.workbook.header import find_header, known
from takadai.records.workbook.headings import is_remark
from takadai.records.workbook.owners import Items, Owners
from takadai.records.workbook.sheets import Sheet, read_sheets
from takadai.records.workbook.table import TableReader
from takadai.text import Text, suggest


def read_workbook(
    content: bytes, file: str, vocabulary: Vocabulary, problems: Problems
) -> WrittenMap:
    sheets = sort_sheets(read_sheets(content, file), vocabulary, problems)
    if "" not in sheets:
        form = layout.FORM_SHEET
        message = Text(f"「{form.ja}」のシートがありません。", f"There is no sheet '{form.en}'.")
        hint = Text(
            "Takadai の様式のブックに記入してください。",
            "Fill in one of Takadai's own blank workbooks.",
        )
        raise RecordError([*problems, Problem(message, file, hint=hint)])
    building = placed(WrittenMap(), sheets[""].origin)
    filler = Filler(vocabulary, problems)
    FormReader(filler).read(sheets[""], building)
    items: Items = {}
    for path in sorted(filter(None, sheets), key=lambda each: each.count("[]")):
        TableReader(sheets[path], Owners(_tables(vocabulary)[path], filler, items, building)).read()
    return building


@per_vocabulary
def _tables(vocabulary: Vocabulary) -> dict[str, layout.Table]:
    return {each.path: layout.table_of(each, vocabulary) for each in vocabulary.lists.values()}


def sort_sheets(
    sheets: list[Sheet], vocabulary: Vocabulary, problems: Problems
) -> dict[str, Sheet]:
    """By the path of their list, with the form under "". The user's own sheets are left out."""
    names = layout.SheetNames(vocabulary)
    marks = {layout.mark_of(each): each.path for each in vocabulary.lists.values()}
    found: dict[str, Sheet] = {}
    others = []
    for sheet in sheets:
        title = sheet.origin.sheet
        path = names.find(title)
        if path is None and (title.startswith(("#", "＃", "※")) or layout.is_help_sheet(title)):
            continue
        if path is None:
            path = next((marks[name] for name in sheet.names if name in marks), None)
        if path is None:
            others.append(sheet)
        elif found.setdefault(path, sheet) is not sheet:
            problems.add_repeat(found[path].origin.sheet, sheet.origin, Origin())
    for sheet in others:
        if "" not in found and find_form_header(sheet):
            found[""] = sheet
        elif hint := _why_it_matters(sheet, names, vocabulary):
            shown = brief(sheet.origin.sheet)
            message = Text(
                f"シート「{shown}」が何の表か分かりません。", f"The sheet '{shown}' is not known."
            )
            hint = Text(
                f"{hint.ja}読ませないシートは、名前の先頭に # を付けてください。",
                f"{hint.en} To leave a sheet out, start its name with #.",
            )
            problems.add(message, sheet.origin, hint=hint)
    return found


def _why_it_matters(sheet: Sheet, names: layout.SheetNames, vocabulary: Vocabulary) -> Text:
    """A hint if an unknown sheet seems to hold part of the record, which must not be lost."""
    last = max(sheet.rows, default=0)
    if any(name.startswith(layout.MARK) and row < last for name, row in sheet.names.items()):
        return Text(
            "規則集が追加した表なら、その規則集も読み込んでください。",
            "If a rule pack added it, load that pack too.",
        )
    if is_remark(sheet.origin.sheet):
        return Text()
    for path, table in _tables(vocabulary).items():
        header = find_header(sheet, table.headings)
        if header is None or header.last_row == last:
            continue
        near = suggest(sheet.origin.sheet, names.titles[path])
        if near or known(header) >= max(2, len(header.cells) - 1):
            ja, en = (names.write(table.declared, language) for language in ("ja", "en"))
            return Text(f"「{ja}」ではありませんか。", f"Did you mean '{en}'?")
    return Text()
