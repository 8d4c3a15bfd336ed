"""The tables under a calculation: values that share their items, and the rows of a check."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple, TypeVar

from takadai.evaluation.results.result import CheckResult, Row
from takadai.evaluation.tracing.plain_values import unit_of
from takadai.frozen import frozen
from takadai.language import printed_numbers
from takadai.language.compiled.vocabulary import DIRECTION, DIRECTIONS
from takadai.language.units import typeset
from takadai.records.words import capitalised, grouped
from takadai.render.report.grids import Cell, Grid, figures_of, folded
from takadai.render.report.steps import Step, Steps

T = TypeVar("T")
_MOST_COLUMNS = 12


class _Line(NamedTuple):
    label: str
    side: str  # a direction or an axis, if the value has one
    cells: list[Cell]


@frozen()
class Tables:
    grids: list[Grid]
    kind = "tables"


def value_tables(steps: Steps, worked: Sequence[Step]) -> list[Grid]:
    """One table for all the values that run over the same items."""
    tables: dict[tuple[str, ...], list[_Line]] = {}
    places: dict[tuple[str, ...], list[str]] = {}
    for step in (each for each in worked if len(each.values) > 1):
        indices, unit = step.quantity.indices, typeset(unit_of(step.quantity.type))
        keys, decimals = _keys(steps, indices), printed_numbers.places_for(step.values)
        cells = [_cell(value, decimals, bool(unit)) for value in step.values]
        label = capitalised(steps.words.label(step.quantity)) + (f" ({unit})" if unit else "")
        sides = {"": cells}
        if _is_directed(indices):
            indices, keys = indices[:-1], _without_direction(keys)
            sides = _by_direction(cells)
        places[indices] = [steps.words.place(indices, key) for key in keys]
        tables.setdefault(indices, []).extend(
            _Line(label, steps.words.direction(side), line)
            for side, line in sides.items()
            if not (side and all(cell.is_void for cell in line))
        )
    return [
        grid
        for indices, lines in tables.items()
        for grid in _laid_out(_heading(steps, indices), places[indices], lines)
    ]


def _laid_out(heading: str, places: Sequence[str], lines: Sequence[_Line]) -> list[Grid]:
    """With the items across; or down the side, where that spares folding a table of directions."""
    side = [Cell(heading), *(Cell(f"{x.label} {x.side}".strip(), "head") for x in lines)]
    columns = list(zip(map(Cell, places), *(line.cells for line in lines), strict=True))
    across = list(folded(columns, side))
    if len(across) < 2 or len(lines) > _MOST_COLUMNS or not all(line.side for line in lines):
        return across
    over = (Cell(label, across=len([*own])) for label, own in groupby(x.label for x in lines))
    head = [[Cell(heading, down=2), *over], [Cell(line.side) for line in lines]]
    rows = [[Cell(x.text, "head"), *own] for x, *own in columns if not all(y.is_void for y in own)]
    return [Grid(head, rows)]


def row_tables(steps: Steps, check: CheckResult, titles: Sequence[str]) -> list[Grid]:
    """The rows that apply. `titles` are of the demand, the capacity and the ratio."""
    words, indices = steps.words, steps.review.rulebook.checks[check.name].indices
    keys, heading = _keys(steps, indices), _heading(steps, indices)
    sides = (side for row in check.rows for side in (row.demand, row.capacity))
    decimals, unit = printed_numbers.places_for(sides), typeset(check.unit)
    governing = next(row for row in check.rows if row.key == check.governing)
    figures = [_figures(row, decimals, governing, bool(unit)) for row in check.rows]
    in_unit = f" ({unit})" if unit else ""
    if not _is_directed(indices):
        side = [Cell(heading), *(Cell(each + in_unit, "head") for each in titles[:2])]
        columns = zip((words.place(indices, key) for key in keys), figures, strict=True)
        listed = [(Cell(place), *cells) for place, cells in columns]
        return list(folded(listed, [*side, Cell(titles[2], "head")]))
    shown = {
        side: line
        for side, line in _by_direction(figures).items()
        if not all(cells[0].is_void for cells in line)
    }
    lines = [
        (words.place(indices[:-1], key), line)
        for key, *line in zip(_without_direction(keys), *shown.values(), strict=True)
        if not all(cells[0].is_void for cells in line)
    ]
    # A capacity that is the same in every direction stands once.
    is_shared = len(shown) > 2 and all(len({x[1].text for x in line}) == 1 for _, line in lines)
    own = slice(None, None, 2 if is_shared else 1)
    over = (Cell(words.direction(side) + in_unit, across=len(titles[own])) for side in shown)
    shared = [Cell(titles[1] + in_unit, down=2)] if is_shared else []
    head = [[Cell(heading, down=2), *shared, *over], [Cell(x) for _ in shown for x in titles[own]]]
    rows = [
        [Cell(place, "head"), *(Cell(line[0][1].text, "number") for _ in shared)]
        + [cell for cells in line for cell in cells[own]]
        for place, line in lines
    ]
    return [Grid(head, rows)]


def _figures(row: Row, decimals: int, governing: Row, has_unit: bool) -> list[Cell]:
    is_as_bad = (row.verdict, row.ratio) == (governing.verdict, governing.ratio)
    cells = figures_of(row, decimals, is_as_bad)
    for cell in cells[:2] if has_unit else ():
        cell.text = grouped(cell.text)
    return cells


def _cell(value: float | None, decimals: int, has_unit: bool) -> Cell:
    if value is None:
        return Cell(printed_numbers.NOTHING, "number", is_void=True)
    text = printed_numbers.in_column(value, decimals)
    return Cell(grouped(text) if has_unit else text, "number")


def _keys(steps: Steps, indices: tuple[str, ...]) -> list[str]:
    return steps.review.evaluator.row_keys(indices)


def _heading(steps: Steps, indices: Sequence[str]) -> str:
    return capitalised(steps.printer.naming.items(indices))


def _is_directed(indices: Sequence[str]) -> bool:
    return len(indices) > 1 and indices[-1] == DIRECTION


def _without_direction(keys: Sequence[str]) -> list[str]:
    return [key.rpartition(",")[0] for key in keys[:: len(DIRECTIONS)]]


def _by_direction(cells: list[T]) -> dict[str, list[T]]:
    """The two senses of an axis stand as one where they are alike."""
    return dict(_sides([cells[at :: len(DIRECTIONS)] for at in range(len(DIRECTIONS))]))


def _sides(lines: list[list[T]]) -> Iterator[tuple[str, list[T]]]:
    for at in range(0, len(lines), 2):
        if lines[at] == lines[at + 1]:
            yield DIRECTIONS[at][0], lines[at]
        else:
            yield from zip(DIRECTIONS[at : at + 2], lines[at : at + 2], strict=True)
