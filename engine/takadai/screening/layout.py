"""Which row holds a list's headings, and what each column is understood as."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import zip_longest
from typing import Literal

from takadai.errors import Problem, UsageError
from takadai.language.compiled.vocabulary import Field
from takadai.records.notation.numbers import find_unit
from takadai.records.notation.spellings import fold, names_of, narrow, one_of, spellings
from takadai.records.workbook.headings import Heading, Headings
from takadai.screening.conventions import conventions, plain
from takadai.screening.plan import Plan
from takadai.screening.sources.source import Rows, Source
from takadai.text import Text, suggest

_MOST_SAMPLES = 3
_LONGEST_HEADING = 60
_UNIT = re.compile(r"[(\[]([^()\[\]]+)[)\]]$")


@dataclass(frozen=True)
class ListColumn:
    position: int  # from 0
    heading: str
    name: str = ""  # of what it holds, among `Plan.columns`; empty if it is not read
    unit: str = ""  # that its heading names
    by: Literal["heading", "correction", "cells"] = "heading"
    samples: tuple[str, ...] = ()

    @property
    def letter(self) -> str:
        """As a spreadsheet calls it."""
        letters, number = "", self.position + 1
        while number:
            number, place = divmod(number - 1, 26)
            letters = chr(ord("A") + place) + letters
        return letters


@dataclass(frozen=True)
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
        self._headings = Headings(
            {name: self._spellings(name, each) for name, each in plan.columns.items()},
            plan.vocabulary,
        )
        self._corrections = {
            fold(heading): (heading, self.name_for(name) if name.strip(" -") else "")
            for heading, name in corrections.items()
        }
        self._applied: set[str] = set()
        self._meant = cache(self._meaning)

    def _spellings(self, name: str, declared: Field) -> list[str]:
        others = conventions()["columns"].get(declared.path, [declared.name])
        numbering = spellings()["row_numbers"] if "identifier" in declared.roles else ()
        return [name, declared.path, *others, *names_of(declared)[1:], *numbering]

    def _find(self, heading: str) -> Heading | None:
        bare = re.sub(conventions()["qualifiers"], "", narrow(heading[:200]))
        return self._headings.find(heading) or self._headings.find(bare)

    def name_for(self, word: str) -> str:
        """The column that a name, a record path or a heading means."""
        if (found := self._headings.find(word)) and not found.unit:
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
        found = self._find(cell)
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
        headings = list(rows[at])
        if source.has_title_rows and (
            joined := self._with_second_row(headings, rows[at + 1 : at + 2])
        ):
            at, headings = at + 1, joined
        body = list(zip_longest(headings, *rows[at + 1 :], fillvalue=""))
        taken = {*map(fold, headings)} if by_letter else None
        # In a workbook a column may lack a heading. In text, cells beyond the last have slipped.
        columns = [
            self._column(position, cells[0].strip(), cells[1:], taken)
            for position, cells in enumerate(body if source.sheet else body[: len(headings)])
        ]
        return Layout(source, at + 1, self._settled(columns, body))

    def _with_second_row(self, headings: list[str], below: Rows) -> list[str] | None:
        """Units, or the headings under a merged one, may have a row of their own."""
        joined = []
        for above, cell in zip_longest(headings, below[0] if below else (), fillvalue=""):
            inside = cell.strip("()[]（） ")
            if not cell.strip() or cell == above or not inside.strip("-－"):
                joined.append(above)
            elif find_unit(inside, self.plan.vocabulary) or inside in spellings()["counters"]:
                joined.append(f"{above} ({inside})")
            elif self._find(cell):
                joined.append(cell)
            else:
                return None
        has_dashes = below and any(cell.strip() in ("-", "－") for cell in below[0])
        return joined if joined != headings or has_dashes else None

    def _column(
        self, position: int, heading: str, cells: Sequence[str], taken: Collection[str] | None
    ) -> ListColumn:
        """A letter that is `taken` as a heading means that heading."""
        samples = tuple(dict.fromkeys(cell.strip() for cell in cells if cell.strip()))[
            :_MOST_SAMPLES
        ]
        column = ListColumn(position, heading, samples=samples)
        letter = (
            fold(column.letter) if taken is not None and fold(column.letter) not in taken else None
        )
        for key in (fold(heading), letter):
            if key and key in self._corrections:
                self._applied.add(key)
                named = _UNIT.search(narrow(heading))
                unit = named[1] if named and find_unit(named[1], self.plan.vocabulary) else ""
                return replace(column, name=self._corrections[key][1], unit=unit, by="correction")
        found = self._find(heading)
        return replace(column, name=found.path, unit=found.unit) if found else column

    def _settled(self, columns: list[ListColumn], body: Rows) -> list[ListColumn]:
        """A correction displaces a heading. Of two columns to carry, the better named is kept."""
        for name, declared in self.plan.columns.items():
            rivals = [each for each in columns if each.name == name]
            kept = [each for each in rivals if each.by == "correction"] or rivals
            if declared in (*self.plan.carried, *self.plan.positions.values()):
                ranks = [fold(each) for each in self._headings.names[name]]
                rank = {word: ranks.index(word) for word in ranks}
                kept = sorted(kept, key=lambda each: rank.get(fold(each.heading), len(ranks)))[:1]
            for each in rivals:
                columns[each.position] = each if each in kept else replace(each, name="")
            if not rivals and "floors" in declared.roles:
                unread = (each for each in columns if each.by == "heading" and not each.name)
                if found := next((each for each in unread if _floors(*body[each.position])), None):
                    columns[found.position] = replace(found, name=name, by="cells")
        return columns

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


def _floors(heading: str, *cells: str) -> bool:
    """Whether most cells speak of floors, and it is clear that they do not count storeys."""
    words, texts = conventions()["floors"], [plain(cell) for cell in cells if cell.strip()]
    roofs = [bool(re.search(words["roof"], text)) for text in texts]
    floors = [bool(re.search(f"[0-9](?:{words['floor']})", text)) for text in texts]
    is_clear = re.search(words["headings"], heading) if re.search(r"\w", heading) else any(roofs)
    return bool(is_clear) and sum(map(max, roofs, floors)) * 2 > len(texts)
