"""A sheet to draw on in pixels, with y downwards. It grows to hold what is drawn."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from markupsafe import Markup, escape

from takadai.render.svg import FONT_SIZE, GREY, INK, Anchor, Point, framed, text_width
from takadai.render.text_table import printable

LINE = FONT_SIZE + 2  # of text
UNSTATED = "3 2"  # the dash of an edge whose place the record does not give
_LONGEST_LABEL = 230


class Label(NamedTuple):
    y: float
    text: str
    colour: str = INK
    rank: float = 0  # where there is no room for all, the lowest go first
    start: float | None = None  # of its leader, if that is not at the edge of the column


class Sheet:
    def __init__(self) -> None:
        self._marks: list[str] = []
        self._xs: list[float] = []
        self._ys: list[float] = []

    @property
    def bottom(self) -> float:
        return max(self._ys)

    def line(
        self, points: Sequence[Point], colour: str = INK, dash: str = "", weight: float = 0.8
    ) -> None:
        style = _stroke(colour, dash, weight)
        self._marks.append(f'<polyline points="{self._points(points)}" fill="none"{style}/>')

    def area(self, points: Sequence[Point], fill: str, stroke: str = "", dash: str = "") -> None:
        style = _stroke(stroke, dash, 0.8) if stroke else ""
        self._marks.append(f'<polygon points="{self._points(points)}" fill="{fill}"{style}/>')

    def box(
        self, corner: Point, opposite: Point, fill: str, stroke: str = INK, dash: str = ""
    ) -> None:
        (left, top), (right, bottom) = corner, opposite
        self.area([corner, (right, top), opposite, (left, bottom)], fill, stroke, dash)

    def hatch(self, corner: Point, opposite: Point) -> None:
        """By lines of its own: a pattern needs an id, which would recur on a page."""
        (left, right), (top, bottom) = (sorted(each) for each in zip(corner, opposite, strict=True))
        tall = bottom - top
        for step in range(4, int(right - left + tall), 4):
            over, under = max(step - (right - left), 0), max(step - tall, 0)
            ends = (left + step - over, top + over), (left + under, top + step - under)
            self.line(ends, GREY, weight=0.5)

    def disc(self, centre: Point, radius: float, fill: str, dash: str = "") -> None:
        x, y = centre
        self._points([(x - radius, y - radius), (x + radius, y + radius)])
        place = f'cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}"'
        self._marks.append(f'<circle {place} fill="{fill}"{_stroke(INK, dash, 0.8)}/>')

    def arrow(self, tail: Point, tip: Point, colour: str = INK, weight: float = 1.8) -> None:
        length, head = math.dist(tail, tip), 3 + 2.5 * weight
        dx, dy = ((end - start) * head / length for start, end in zip(tail, tip, strict=True))
        x, y = tip[0] - dx, tip[1] - dy
        self.line([tail, (x, y)], colour, weight=weight)
        self.area([tip, (x - dy * 0.4, y + dx * 0.4), (x + dy * 0.4, y - dx * 0.4)], colour)

    def text(
        self,
        point: Point,
        text: str,
        anchor: Anchor = "start",
        colour: str = INK,
        size: float = FONT_SIZE,
        bold: bool = False,
    ) -> None:
        """Centred in height on the point."""
        if not text:
            return
        (x, y), wide = point, text_width(text) * size / FONT_SIZE * (1.08 if bold else 1)
        left = x - wide * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        self._points([(left, y - size * 0.6), (left + wide, y + size * 0.6)])
        style = f'text-anchor="{anchor}" fill="{colour}" font-size="{size:g}"'
        style += ' font-weight="bold"' if bold else ""
        place = f'x="{x:.1f}" y="{y + size * 0.36:.1f}"'
        self._marks.append(f"<text {place} {style}>{escape(printable(text))}</text>")

    def dimension(self, start: Point, end: Point) -> None:
        self.line([start, end], GREY, weight=0.6)
        for x, y in (start, end):
            self.line([(x - 2.5, y + 2.5), (x + 2.5, y - 2.5)], INK)

    def column(self, labels: Iterable[Label], edge: float, side: int, room: Point) -> None:
        """Labels to one side of `edge`, each led to its level and moved clear of the others."""
        most = int((room[1] - room[0]) / LINE) + 1
        kept = sorted(sorted(labels, key=lambda each: -each.rank)[:most], key=lambda each: each.y)
        for label, y in zip(kept, spread([each.y for each in kept], room), strict=True):
            start = edge if label.start is None else label.start
            bends = [(edge + 4 * side, label.y), (edge + 14 * side, y), (edge + 17 * side, y)]
            self.line([(start, label.y), *bends], GREY, weight=0.5)
            anchor: Anchor = "start" if side > 0 else "end"
            self.text((edge + 20 * side, y), shortened(label.text), anchor, label.colour)

    @contextmanager
    def group(self, title: str, data: Iterable[tuple[str, str]]) -> Iterator[None]:
        named = "".join(f' data-{name}="{escape(printable(value))}"' for name, value in data)
        self._marks.append(f"<g{named}><title>{escape(printable(title))}</title>")
        yield
        self._marks.append("</g>")

    def svg(self, name: str) -> Markup:
        before = 3 - min(self._xs), 3 - min(self._ys)
        return framed("".join(self._marks), name, before, (max(self._xs) + 3, self.bottom + 3))

    def _points(self, points: Sequence[Point]) -> str:
        self._xs += (x for x, _ in points)
        self._ys += (y for _, y in points)
        return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)


def spread(wanted: Sequence[float], room: Point) -> list[float]:
    """Rising positions a line apart, each crowd centred on where its members would be."""
    crowds: list[tuple[float, list[float]]] = []
    for position in wanted:
        members = [position]
        while True:
            tall = (len(members) - 1) * LINE
            first = max(min(sum(members) / len(members) - tall / 2, room[1] - tall), room[0])
            if not crowds or crowds[-1][0] + len(crowds[-1][1]) * LINE <= first:
                break
            members = crowds.pop()[1] + members
        crowds.append((first, members))
    return [first + step * LINE for first, members in crowds for step in range(len(members))]


def shortened(text: str, room: float = _LONGEST_LABEL) -> str:
    """Cut in the middle, since a label ends in its value."""
    head, tail = text[: len(text) // 2], text[len(text) // 2 :]
    while head and text_width(text) > room:
        head, tail = (head[:-1], tail) if len(head) >= len(tail) else (head, tail[1:])
        text = f"{head}…{tail}"
    return text


def _stroke(colour: str, dash: str, weight: float) -> str:
    dashed = f' stroke-dasharray="{dash}"' if dash else ""
    return f' stroke="{colour}" stroke-width="{weight:g}"{dashed}'
