"""Tables of values and of check rows, laid out to be compact on a page."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from html import escape

from markupsafe import Markup

from takadai.evaluation.results.result import CheckResult, Row
from takadai.frozen import frozen
from takadai.language import printed_numbers
from takadai.language.compiled.vocabulary import DIRECTION, DIRECTIONS
from takadai.language.units import typeset
from takadai.render.messages import Messages
from takadai.render.outcome import worst_ratio
from takadai.text import width

PAGE_COLUMNS = 124  # the characters that fit across a table on A4
_PADDING = 3


@dataclass(slots=True)
class Cell:
    text: str = ""
    style: str = ""  # "head", "number", "governing"
    anchor: str = ""  # its own id
    href: str = ""
    tip: str = ""
    verdict: str = ""  # shown as a sign after the text
    across: int = 1
    down: int = 1
    is_void: bool = False  # it has no value, or does not apply; a column of these is left out

    @property
    def attributes(self) -> Markup:
        return Markup(self._attributes())

    def html(self, in_head: bool, signs: Mapping[str, str]) -> str:
        """`signs` is the markup for each verdict."""
        text = escape(self.text)
        if in_head or self.style == "head":
            return f"<th{self._attributes()}>{text}</th>"
        text = f'<a href="#{escape(self.href)}">{text}</a>' if self.href else text
        return f"<td{self._attributes()}>{text}{signs.get(self.verdict, '')}</td>"

    def _attributes(self) -> str:
        return (
            (f' class="{self.style}"' if self.style else "")
            + (f' id="{escape(self.anchor)}"' if self.anchor else "")
            + (f' title="{escape(self.tip)}"' if self.tip else "")
            + (f' colspan="{self.across}"' if self.across > 1 else "")
            + (f' rowspan="{self.down}"' if self.down > 1 else "")
        )


@frozen()
class Grid:
    head: Sequence[Sequence[Cell]]
    rows: Sequence[Sequence[Cell]]

    def html(self, sign: Callable[[str], str]) -> Markup:
        """Its head and body. Made here, as a template takes too long over thousands of cells."""
        verdicts = {cell.verdict for row in self.rows for cell in row} - {""}
        signs = {verdict: str(sign(verdict)) for verdict in verdicts}

        def part(tag: str, rows: Sequence[Sequence[Cell]]) -> str:
            lines = ("".join([cell.html(tag == "thead", signs) for cell in row]) for row in rows)
            return f"<{tag}>\n" + "".join(f"<tr>{line}</tr>\n" for line in lines) + f"</{tag}>"

        return Markup(part("thead", self.head) + part("tbody", self.rows))


def folded(columns: Sequence[Sequence[Cell]], side: Sequence[Cell] = ()) -> Iterator[Grid]:
    """Columns, each under its first cell, in as many tables as it takes to fit the page."""

    def needed(column: Sequence[Cell]) -> int:
        return max((width(cell.text) for cell in column), default=0) + _PADDING

    columns = [column for column in columns if not all(cell.is_void for cell in column[1:])]
    room = max(PAGE_COLUMNS - needed(side), PAGE_COLUMNS // 2)
    most = max(room // max(map(needed, columns), default=1), 1)
    tables = -(-len(columns) // most)
    for table in range(tables):
        each = -(-len(columns) // tables)
        chosen = [*([side] if side else []), *columns[table * each : (table + 1) * each]]
        head, *rows = zip(*chosen, strict=True)
        yield Grid([head], rows)


def pivoted(
    keys: Sequence[str],
    cells: Sequence[Cell],
    indices: Sequence[str],
    heading: str,
    what: str,
    unit: str = "",
) -> list[Grid]:
    """A column for each item, with the directions down the side if they are the last index.

    `what` heads a single row that has no unit to head it.
    """
    if len(indices) < 2 or indices[-1] != DIRECTION:
        pairs = [(Cell(key), cell) for key, cell in zip(keys, cells, strict=True)]
        return list(folded(pairs, [Cell(heading), Cell(unit or what, "head")]))
    step = len(DIRECTIONS)
    columns = [
        (Cell(keys[first].rpartition(",")[0]), *cells[first : first + step])
        for first in range(0, len(keys), step)
    ]
    corner = Cell(f"{heading} ({unit})" if unit else heading)
    return list(folded(columns, [corner, *(Cell(each, "head") for each in DIRECTIONS)]))


def check_grids(
    check: CheckResult, indices: Sequence[str], heading: str, say: Messages
) -> list[Grid]:
    """The rows of a repeated check that apply. `heading` names its items."""
    keys = [row.key.removeprefix(f"{check.name}[")[:-1] for row in check.rows]
    if all(row.demand is None and row.capacity is None for row in check.rows):
        return pivoted(
            keys,
            [figures_of(row, 0, False)[-1] for row in check.rows],
            indices,
            heading,
            say("common.verdict"),
        )
    sides = [each for row in check.rows for each in (row.demand, row.capacity)]
    places = printed_numbers.places_for(sides)
    unit = f" ({typeset(check.unit)})" if check.unit else ""
    titles = [say("common.demand"), say("common.capacity"), say("common.ratio")]
    figures = [figures_of(row, places, row.key == check.governing) for row in check.rows]
    if len(indices) < 2 or indices[-1] != DIRECTION:
        side = [Cell(heading), *(Cell(each + unit, "head") for each in titles[:2])]
        columns = [(Cell(key), *cells) for key, cells in zip(keys, figures, strict=True)]
        return list(folded(columns, [*side, Cell(titles[2], "head")]))
    step = len(DIRECTIONS)
    head = [
        [Cell(heading, down=2), *(Cell(each + unit, across=3) for each in DIRECTIONS)],
        [Cell(title) for title in titles * step],
    ]
    rows = [
        [Cell(keys[first].rpartition(",")[0], "head")]
        + [cell for cells in figures[first : first + step] for cell in cells]
        for first in range(0, len(keys), step)
    ]
    return [Grid(head, rows)]


def figures_of(row: Row, places: int, governs: bool) -> list[Cell]:
    style, sides = "number governing" if governs else "number", (row.demand, row.capacity)
    texts = [printed_numbers.fixed(side, places) for side in sides]
    if row.verdict == "fail" and texts[0] == texts[1]:
        texts = [
            printed_numbers.number(side, printed_numbers.digits_apart(*sides)) for side in sides
        ]
    ratio = worst_ratio(row)
    is_void = row.verdict == "not_applicable"
    judged = "" if ratio is None else printed_numbers.ratio(ratio)
    return [
        *(Cell(text, style, is_void=is_void) for text in texts),
        Cell(judged, style, verdict=row.verdict, is_void=is_void),
    ]
