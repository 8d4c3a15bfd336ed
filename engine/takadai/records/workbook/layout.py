"""Which sheet and which column holds each field. The reader and the writer share it."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Any

import yaml

from takadai.files import data_folder
from takadai.frozen import frozen
from takadai.language.compiled.vocabulary import Field, Vocabulary
from takadai.records.describing import holders
from takadai.records.notation.spellings import (
    fold,
    index_by_spelling,
    names_of,
    place_fields,
    spellings,
)
from takadai.records.workbook.headings import Headings
from takadai.text import Text

FORM_SHEET = Text("建物", "Building")
GUIDE_SHEET = Text("記入要領", "How to fill in")
OPTIONS_SHEET = Text("選択肢", "Options")
SKETCH_SHEET = Text("方向と高さ", "Directions and levels")
_HELP_SHEETS = (GUIDE_SHEET, OPTIONS_SHEET, SKETCH_SHEET)
# The form's columns.
SECTION = Text("区分", "Section")
ITEM = Text("項目", "Field")
VALUE = Text("値", "Value")
UNIT = Text("単位", "Unit")
NOTE = Text("説明", "Notes")
REMARKS = Text("備考", "Remarks")
# Stands for a field path: the column that numbers the items of a list with no key.
NUMBER = "#"
# A defined name marks each table's heading row, so that a renamed sheet is still found.
MARK = "takadai."


@cache
def settings() -> dict[str, Any]:
    text = (data_folder("building_schemas") / "workbook.yaml").read_text(encoding="utf-8")
    return dict(yaml.safe_load(text))


def is_help_sheet(title: str) -> bool:
    return any(fold(title) in (fold(each.ja), fold(each.en)) for each in _HELP_SHEETS)


def label(declared: Field, language: str) -> str:
    return declared.label[language] or declared.name


def leaves(parent: str, vocabulary: Vocabulary) -> Iterator[Field]:
    """The single values of the building or of a list's item, also those inside its groups."""
    children = vocabulary.children(parent).values()
    yield from (each for each in children if each.form not in ("group", "list"))
    for group in (each for each in children if each.form == "group"):
        yield from leaves(group.path, vocabulary)


def qualified(declared: Field, language: str, vocabulary: Vocabulary) -> str:
    """Its label after that of the group or list that holds it."""
    chain = [*holders(declared, vocabulary)[-1:], declared]
    return " / ".join(label(each, language) for each in chain)


def spelled(declared: Field, vocabulary: Vocabulary, *, bare: bool = True) -> list[str]:
    both = [qualified(declared, language, vocabulary) for language in ("ja", "en")]
    return [declared.column, *both, *names_of(declared)] if bare else [declared.path, *both]


def number_path(holder: Field) -> str:
    return f"{holder.path}[].{NUMBER}"


@frozen()
class Table:
    """A list's sheet. The first columns say which items of the lists round it a row belongs to."""

    declared: Field
    owners: dict[str, Field]  # those lists, outermost first, by the path of the column
    fields: list[Field]
    headings: Headings


def table_of(declared: Field, vocabulary: Vocabulary) -> Table:
    fields = list(leaves(declared.path, vocabulary))
    fields.sort(key=lambda each: each.column != declared.key)
    names = {each.path: spelled(each, vocabulary) for each in fields}
    taken = {fold(name) for every in names.values() for name in every}
    owners = {}
    for owner in (each for each in holders(declared, vocabulary) if each.form == "list"):
        key = vocabulary.children(owner.path).get(owner.key)
        path = key.path if key else number_path(owner)
        own = [*names_of(owner), owner.type.item, *(names_of(key) if key else ())]
        full = spelled(key, vocabulary, bare=False) if key else [path]
        full += [f"{label(owner, language)} / No." for language in ("ja", "en") if not key]
        names[path] = full + [name for name in own if fold(name) not in taken]
        owners[path] = owner
        for place in place_fields(owner, vocabulary):  # to tell owners of one name apart
            short = [name for name in names_of(place) if fold(name) not in taken]
            names.setdefault(place.path, spelled(place, vocabulary, bare=False) + short)
    numbers = [name for name in spellings()["row_numbers"] if fold(name) not in taken]
    names[number_path(declared)] = numbers or [number_path(declared)]
    return Table(declared, owners, fields, Headings(names, vocabulary))


def form_headings(vocabulary: Vocabulary, group: str | None = None) -> Headings:
    """Of the form's rows: those directly in one group, or all of them."""
    fields = [each for each in leaves("", vocabulary) if group in (None, each.parent)]
    return Headings({each.path: spelled(each, vocabulary) for each in fields}, vocabulary)


def sheet_title(name: str) -> str:
    """As near to the name as a sheet's title may be."""
    return re.sub(r"\s*[\[\]:*?/\\]+\s*", "・", name)[:31].strip("' ・")


def mark_of(declared: Field) -> str:
    return MARK + declared.path.replace("[]", "")


class SheetNames:
    """The titles by which each list's sheet is known."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.titles = {
            each.path: [
                sheet_title(name)
                for name in (each.path.replace("[]", ""), *spelled(each, vocabulary)[1:])
            ]
            for each in vocabulary.lists.values()
        }
        self.titles[""] = [FORM_SHEET.ja, FORM_SHEET.en]
        # A list that people fill in keeps its title, though an imported one shares the label.
        imported = tuple(each.path for each in vocabulary.with_role("imported"))
        typed = [each for each in self.titles.items() if not each[0].startswith(imported)]
        self._index = index_by_spelling(self.titles.items()) | index_by_spelling(typed)

    def find(self, title: str) -> str | None:
        """The list's path, or "" for the form."""
        return self._index.get(fold(title))

    def write(self, declared: Field, language: str) -> str:
        wanted = (label(declared, language), qualified(declared, language, self.vocabulary))
        for title in map(sheet_title, wanted):
            if self.find(title) == declared.path and not is_help_sheet(title):
                return title
        return self.titles[declared.path][0]


def section_name(group: Field, language: str, vocabulary: Vocabulary) -> str:
    """A group's label on the form, or its path if another group shares the label."""
    name = label(group, language)
    return name if section_index(vocabulary).get(fold(name)) == group.path else group.path


def section_index(vocabulary: Vocabulary) -> dict[str, str]:
    groups = {each.parent for each in leaves("", vocabulary)} - {""}
    return index_by_spelling(
        (path, spelled(vocabulary.fields[path], vocabulary)) for path in groups
    )
