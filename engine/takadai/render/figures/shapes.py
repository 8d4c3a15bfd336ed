"""The kinds of mark that draw a shape: a stack of rectangles, and the holes that are cut in it."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from takadai.language.units import Unit
from takadai.records.words import measure
from takadai.render.figures.declarations import Mark
from takadai.render.figures.panel import Panel
from takadai.render.svg import PALE, WHITE, Plot


class Hole(NamedTuple):
    width: float
    height: float
    bottom: float


def _stack(panel: Panel, mark: Mark) -> None:
    """A rectangle for each item, from `y` to `top`, all centred on one line."""

    def draw(plot: Plot, bottom: float, top: float, width: float, note: str) -> None:
        left = _left(panel, width)
        plot.box((left, bottom), (left + width, top), panel.say(mark.label), PALE)
        plot.text((left + width / 2, (bottom + top) / 2), note, "middle")

    for scope in panel.scopes(mark):
        bottom, top = panel.y(mark.y, scope), panel.y(mark.top, scope)
        if (width := panel.x(mark.width, scope)) and bottom is not None and top is not None:
            panel.outline.append((bottom, top, width))
            note = panel.note(mark, scope)
            stroke = partial(draw, bottom=bottom, top=top, width=width, note=note)
            panel.add(stroke, (0, bottom), (width, top))


def _left(panel: Panel, width: float) -> float:
    return (max(each for _, _, each in panel.outline) - width) / 2


def _cutouts(panel: Panel, mark: Mark) -> None:
    """Holes at their height `y`, put together in the middle. Those with no `y` are only counted."""
    placed: list[Hole] = []
    loose, area = 0, 0.0
    for scope in panel.scopes(mark) if panel.outline else ():
        width, height = panel.x(mark.width, scope), panel.y(mark.height, scope)
        count = panel.readings.number(mark.count or "1", scope, Unit())
        if not (width and height and count):
            continue
        if (bottom := panel.y(mark.y, scope)) is None:
            loose, area = loose + int(count), area + width * height * count
        else:
            placed.append(Hole(width * count, height, bottom))
    if loose:
        units = panel.figure.x.unit, panel.figure.y.unit
        size = measure(area, f"{units[0]}2" if units[0] == units[1] != "" else "*".join(units))
        panel.remark = panel.say("drawings.holes_unplaced", count=loose, area=size)

    def draw(plot: Plot, left: float, hole: Hole) -> None:
        opposite = (left + hole.width, hole.bottom + hole.height)
        plot.box((left, hole.bottom), opposite, panel.say(mark.label), WHITE)

    for row in _overlapping(placed):
        left = _left(panel, sum(hole.width for hole in row))
        for hole in row:
            panel.add(partial(draw, left=left, hole=hole))
            left += hole.width


def _overlapping(holes: Sequence[Hole]) -> list[list[Hole]]:
    rows: list[list[Hole]] = []
    for hole in sorted(holes, key=lambda each: each.bottom):
        if rows and hole.bottom < max(each.bottom + each.height for each in rows[-1]) - 1e-9:
            rows[-1].append(hole)
        else:
            rows.append([hole])
    return rows


MARKS: dict[str, Callable[[Panel, Mark], None]] = {"stack": _stack, "cutouts": _cutouts}
