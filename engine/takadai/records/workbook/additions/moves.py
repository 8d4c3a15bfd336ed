"""Where each cell of the workbook that was read is found in the one that is saved."""

from collections.abc import Iterator
from typing import Any

from openpyxl.utils import coordinate_to_tuple

from takadai.language.compiled.vocabulary import Field, Vocabulary
from takadai.records.record import Address, Record
from takadai.records.workbook.additions.survey import Meaning, Part, Survey
from takadai.records.workbook.headings import is_remark

Spot = tuple[str, int, int]  # a sheet's title, a row and a column, from 1


class Moves:
    def __init__(self, old: Survey, new: Survey, before: Record, after: Record) -> None:
        self.old, self.new = old, new
        self.parts = {
            part.title: (part, new.parts[path])
            for path, part in old.parts.items()
            if path in new.parts
        }
        self.rows: dict[tuple[str, int], dict[int, None]] = {}  # one row may have become two
        self.added: dict[Spot, str] = {}  # the headings of the user's own columns
        self.columns: dict[tuple[str, int], int] = {}
        self._follow_items(before, after, old.vocabulary)
        for title, (part, target) in self.parts.items():
            self.rows[title, part.heading_row] = {target.heading_row: None}
            for number, meaning in part.form_rows.items():
                if row := _like(meaning, target.form_rows):
                    self.rows[title, number] = {row: None}
            for at, meaning in part.columns.items():
                if column := _like(meaning, target.columns):
                    self.columns[title, at] = column
            self._place_own_columns(part, target)

    def of(self, spot: Spot) -> list[Spot]:
        """None if its item or its column is gone."""
        title, row, at = spot
        if title in self.old.own_sheets:
            return [spot]
        if (title, at) not in self.columns:
            return []
        target, column = self.parts[title][1].title, self.columns[title, at]
        return [(target, each, column) for each in self.rows.get((title, row), ())]

    def _place_own_columns(self, part: Part, target: Part) -> None:
        """After the record's columns. The first takes the place of the blank remarks column."""
        used = {at for _, at, _ in part.own_cells()}
        for column, at in enumerate(
            sorted(used | part.own_columns.keys()), max(target.own_columns)
        ):
            self.columns[part.title, at] = column
            heading = part.own_columns.get(at, "")
            marked = heading if is_remark(heading) else f"# {heading}".strip()
            self.added[target.title, target.heading_row, column] = marked

    def _follow_items(self, before: Record, after: Record, vocabulary: Vocabulary) -> None:
        for one, other in _same_values(before.data, after.data, "", (), (), vocabulary):
            was, now = before.origins.get(one), after.origins.get(other)
            if not (was and now and was.cell and now.cell and was.sheet in self.parts):
                continue
            if not self.parts[was.sheet][0].form_rows:
                # An item's origin is its own row, whatever cells it shares with those above it.
                row = coordinate_to_tuple(was.cell)[0]
                self.rows.setdefault((was.sheet, row), {})[coordinate_to_tuple(now.cell)[0]] = None


def _like(meaning: Meaning, among: dict[int, Meaning]) -> int | None:
    """The same field and direction, or else a direction that it has been divided into."""
    path, side = meaning
    same = [at for at, each in among.items() if each == meaning]
    near = [
        at for at, each in among.items() if path and each[0] == path and each[1].startswith(side)
    ]
    return next(iter(same or near), None)


def _same_values(
    old: Any, new: Any, parent: str, was: Address, now: Address, vocabulary: Vocabulary
) -> Iterator[tuple[Address, Address]]:
    """The addresses of each item, and of each empty list, that both records have."""
    for name, declared in vocabulary.children(parent).items():
        if name not in old or name not in new:
            continue
        one, other, here, there = old[name], new[name], (*was, name), (*now, name)
        if declared.form == "group":
            yield from _same_values(one, other, declared.path, here, there, vocabulary)
        elif declared.form == "list" and not one and not other:
            yield here, there
        elif declared.mapping:
            yield from (((*here, key), (*there, key)) for key in one if key in other)
        elif declared.form == "list":
            for i, j in _pairs(one, other, declared).items():
                yield (*here, i), (*there, j)
                yield from _same_values(
                    one[i], other[j], declared.path, (*here, i), (*there, j), vocabulary
                )


def _pairs(old: list[Any], new: list[Any], declared: Field) -> dict[int, int]:
    """By key, or else by content. One that is left in its place in a list as long was edited."""

    def mark(item: Any) -> str:
        return repr(item[declared.key] if declared.key else item)

    free: dict[str, list[int]] = {}
    for j, item in enumerate(new):
        free.setdefault(mark(item), []).append(j)
    pairs = {i: free[mark(item)].pop(0) for i, item in enumerate(old) if free.get(mark(item))}
    left = [j for each in free.values() for j in each] if len(old) == len(new) else []
    for at in (each for each in left if each not in pairs):
        if not declared.key or old[at] | {declared.key: None} == new[at] | {declared.key: None}:
            pairs[at] = at
    return pairs
