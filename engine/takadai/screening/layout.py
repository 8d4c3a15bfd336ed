"""Which row holds a list's headings, and what each column is understood as."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import zip_longest
from typing import Literal

from takadai.errors import Problem, UsageError
from takadai.frozen import frozen
from takadai.records.notation.numbers import find_unit
from takadai.records.notation.spellings import fold, narrow, one_of
from takadai.screening.conventions import conventions, plain
from takadai.screening.heading_rows import heading_rows
from takadai.screening.headings import HeadingReader
from takadai.screening.plan import Plan
from takadai.screening.sources.source import Rows, Source
from takadai.text import Text, suggest

_MOST_SAMPLES = 3
_LONGEST_HEADING = 60
_UNIT = re.compile(r"[(\[]([^()\[\]]+)[)\]]$")


@frozen()
class ListColumn:
    position: int  # from 0
    heading: str
    name: str = ""  # of what it holds, among `Plan.columns`; empty if it is not read
    unit: str = ""  # that its heading names
    by: Literal["heading", "correction", "cells"] = "heading"
    samples: tuple[str, ...] = ()
    rival_of: str = ""  # it is not read, but could hold this

    @property
    def letter(self) -> str:
        """As a spreadsheet calls it."""
        letters, number = "", self.position + 1
        while number:
            number, place = divmod(number - 1, 26)
            letters = chr(ord("A") + place) + letters
        return letters


@frozen()
class Layout:
    source: Source
    skipped: int  # title rows and headings
    columns: Sequence[ListColumn]

    @property
    def read(self) -> dict[str, ListColumn]:
        return {each.name: each for each in self.columns if each.name}


class Recogniser:
    """`corrections` maps a heading, or a column's letter, to a column name or to nothing."""

    def __init__(self, plan: Plan, corrections: Mapping[str, str]) -> None:
        self.plan = plan
        self._headings = HeadingReader(plan)
        self._corrections = {
            fold(heading): (heading, self.name_for(name) if name.strip(" -") else "")
            for heading, name in corrections.items()
        }
        self._applied: set[str] = set()
        self._meant, self._could_be = cache(self._meaning), cache(self._headings.could_be)

    def name_for(self, word: str) -> str:
        """The column that a name, a record path or a heading means."""
        if (found := self._headings.spelled.find(word)) and not found.unit:
            return found.path
        message = Text(f"「{word}」という列は使えません。", f"A list has no column '{word}'.")
        raise UsageError(
            Problem(message, hint=suggest(word, self.plan.columns) or one_of(self.plan.columns))
        )

    def score(self, rows: Rows) -> tuple[int, ...]:
        return max(map(self._row_score, rows), default=(0, 0))

    def _row_score(self, row: Sequence[str]) -> tuple[int, int]:
        """The number of headings that it holds, and of cells."""
        filled = [cell for cell in row if cell.strip()]
        return len({*map(self._meant, filled)} - {""}), len(filled)

    def _meaning(self, cell: str) -> str:
        if len(cell) > _LONGEST_HEADING or cell.replace(".", "").isdigit():
            return ""
        found = self._headings.find(cell)
        return found.path if found else fold(cell) if fold(cell) in self._corrections else ""

    def layout(self, source: Source, by_letter: bool = True) -> Layout:
        """Without `by_letter`, only the corrections that name a heading apply."""
        rows = source.head
        scores = [self._row_score(row) for row in (rows if source.has_title_rows else rows[:1])]
        if not any(filled for _, filled in scores):
            return Layout(source, 0, [])
        # The first row with the most headings; with none, the first that is more than a title.
        ranks = [(known, min(filled, 2)) for known, filled in scores]
        at = ranks.index(max(ranks))
        parts, end = [[cell.strip()] for cell in rows[at]], at + 1
        if source.has_title_rows:
            parts, end = heading_rows(rows, at, self._headings)
        body = list(zip_longest([*map(" ".join, parts)], *rows[end:], fillvalue=""))
        # In a workbook a column may lack a heading. In text, cells beyond the last have slipped.
        parts += [[]] * (len(body) - len(parts) if source.sheet else 0)
        taken = {fold(cells[0]) for cells in body} if by_letter else None
        columns = [
            self._column(position, each, body[position][1:], taken)
            for position, each in enumerate(parts)
        ]
        return Layout(source, end, self._settled(self._with_hazard_mark(columns), body))

    def _column(
        self,
        position: int,
        parts: Sequence[str],
        cells: Sequence[str],
        taken: Collection[str] | None,
    ) -> ListColumn:
        """A letter that is `taken` as a heading means that heading."""
        samples = tuple(dict.fromkeys(cell.strip() for cell in cells if cell.strip()))[
            :_MOST_SAMPLES
        ]
        heading = " ".join(parts)
        column = ListColumn(position, heading, samples=samples)
        letter = (
            fold(column.letter) if taken is not None and fold(column.letter) not in taken else None
        )
        for key in (fold(heading), letter, *map(fold, parts[-1:])):
            if key and key in self._corrections:
                self._applied.add(key)
                named = _UNIT.search(narrow(heading))
                unit = named[1] if named and find_unit(named[1], self.plan.vocabulary) else ""
                return replace(column, name=self._corrections[key][1], unit=unit, by="correction")
        found = self._headings.find(*parts)
        return replace(column, name=found.path, unit=found.unit) if found else column

    def _with_hazard_mark(self, columns: list[ListColumn]) -> list[ListColumn]:
        mark = conventions()["hazard_mark"]
        names = [name for name, each in self.plan.columns.items() if each.path == mark["field"]]
        marks = {
            each: fold(self._headings.unprefixed(each.heading))
            for each in columns
            if not each.name and all(re.fullmatch(mark["cells"], plain(x)) for x in each.samples)
        }
        if names and any(re.fullmatch(mark["others"], heading) for heading in marks.values()):
            for each, heading in marks.items():
                if each.by == "heading" and re.fullmatch(mark["own"], heading):
                    columns[each.position] = replace(each, name=names[0])
        return columns

    def _settled(self, columns: list[ListColumn], body: Rows) -> list[ListColumn]:
        """A correction displaces a heading. Of two columns to carry, the better named is kept."""
        for name, declared in self.plan.columns.items():
            rivals = [each for each in columns if each.name == name]
            corrected = [each for each in rivals if each.by == "correction"]
            kept = corrected or rivals
            if declared in (*self.plan.carried, *self.plan.positions.values()):
                ranks = [fold(each) for each in self._headings.spelled.names[name]]
                rank = {word: ranks.index(word) for word in ranks}
                kept = sorted(kept, key=lambda each: rank.get(fold(each.heading), len(ranks)))[:1]
            for each in rivals:
                columns[each.position] = each if each in kept else replace(each, name="")
            for each in () if corrected else self._might_hold(name, columns, body):
                is_guess = "floors" in declared.roles and not rivals
                guessed = replace(each, name=name, by="cells")
                columns[each.position] = guessed if is_guess else replace(each, rival_of=name)
        return columns

    def _might_hold(self, name: str, columns: list[ListColumn], body: Rows) -> list[ListColumn]:
        unread = [each for each in columns if each.by == "heading" and not each.name]
        if "floors" in self.plan.columns[name].roles:
            cells = {each: body[each.position][1:] for each in unread}
            return [x for x in unread if self._headings.names_floors(x.heading, cells[x])]
        return [each for each in unread if self._could_be(each.heading) == name]

    def check_corrections(self, layouts: Sequence[Layout]) -> None:
        headings = [each.heading for layout in layouts for each in layout.columns]
        problems = [
            Problem(
                Text(
                    f"「{heading}」という見出しはありません。", f"No column is headed '{heading}'."
                ),
                "--column",
                hint=suggest(heading, headings) or one_of(filter(None, headings)),
            )
            for key, (heading, _) in self._corrections.items()
            if key not in self._applied
        ]
        if problems:
            raise UsageError(problems)
