"""What there is to say of a chunk's rows, apart from what the rules find."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce
from typing import NamedTuple

import numpy as np

from takadai.records.tables.columns import Cells, anywhere, either
from takadai.screening.column_reader import ReadColumn
from takadai.screening.conventions import conventions
from takadai.screening.judging import Judgement
from takadai.screening.words import Marks
from takadai.text import Language, Text

Notes = list[tuple[Sequence[str | None], Cells]]


class Mark(NamedTuple):
    note: Text
    rows: Cells
    is_error: bool
    is_doubt: bool = False  # the row may say less than was written, so it is not promising


@dataclass
class Remarks:
    notes: Notes = field(default_factory=list)
    bad_columns: dict[str, Cells] = field(default_factory=dict)
    bad: Cells = np.False_
    unread_columns: dict[str, Cells] = field(default_factory=dict)
    doubted: Cells = np.False_


def remarks_on(
    read: Mapping[str, ReadColumn], judged: Judgement, marks: Sequence[Mark], language: Language
) -> Remarks:
    plan = judged.plan
    remarks = Remarks(
        noted((each.note[language], each.rows) for each in marks if not each.is_doubt)
    )
    asides = noted((each.note[language], each.rows) for each in marks if each.is_doubt)
    for name, column in read.items():
        notes = [
            f"{name}: {each.note[language]}" if each.note else None for each in column.readings
        ]
        if any(notes):
            bad = column.each([each.bad for each in column.readings])
            remarks.notes.append((notes, column.codes * bad))
            remarks.bad_columns[name] = bad
            asides.append((notes, column.codes))
            if plan.columns[name].path not in conventions()["strictest_when_blank"]:
                unread = column.each([each.is_unread for each in column.readings])
                remarks.unread_columns[name] = unread
    for contradiction, rows in judged.contradictions():
        declared = plan.vocabulary.read_by(contradiction.at)
        name = plan.name_of(declared) if declared else contradiction.name
        remarks.notes += noted([(f"{name}: {contradiction.message[language]}", rows)])
        remarks.bad_columns[name] = either(remarks.bad_columns.get(name, np.False_), rows)
    faults = (each.rows for each in marks if each.is_error)
    remarks.bad = reduce(either, (*faults, *remarks.bad_columns.values()), np.False_)
    doubts = (each.rows for each in marks if each.is_doubt)
    remarks.doubted = reduce(either, (*doubts, *remarks.unread_columns.values()), np.False_)
    remarks.notes += [(notes, codes * ~remarks.bad) for notes, codes in asides]
    return remarks


def noted(marks: Marks) -> Notes:
    return [([None, note], rows) for note, rows in marks if anywhere(rows)]
