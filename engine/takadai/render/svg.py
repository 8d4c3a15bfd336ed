"""A small kit for charts as SVG. It styles by attributes, so a page and a PDF draw alike."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Literal

from markupsafe import Markup, escape

from takadai.frozen import frozen
from takadai.language.printed_numbers import number
from takadai.render.text_table import printable
from takadai.text import width

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]

INK, GREY, PALE, WHITE = "#1a1a1a", "#71777f", "#e3e6ea", "#ffffff"
BLUE, WATER, RED = "#1f4e79", "#cfe0f0", "#a3161b"
DASHES = ("", "6 3", "2 2", "8 3 2 3", "12 4", "1 4")  # series differ without colour
FONT_SIZE = 11
_WIDEST_LEGEND = 640
_FONTS = "'Noto Sans CJK JP','Yu Gothic',Meiryo,sans-serif"


def text_width(text: str) -> float:
    return width(text) * FONT_SIZE * 0.54


@frozen()
class Axis:
    """From `start` at the left or bottom to `end`, which may be the smaller."""

    start: float
    end: float
    label: str = ""
    names: Sequence[str] = ()  # of categories, which stand at 0, 1, 2...

    @classmethod
    def covering(cls, values: Iterable[float], label: str = "", reverse: bool = False) -> "Axis":
        """Between round numbers, over zero and all the finite values."""
        finite = [0.0, *(value for value in values if math.isfinite(value))]
        low, high = min(finite), max(finite) if any(finite) else 1
        step = _step(high - low)
        low, high = math.floor(low / step + 1e-9) * step, math.ceil(high / step - 1e-9) * step
        return cls(high, low, label) if reverse else cls(low, high, label)

    @classmethod
    def of_names(cls, names: Sequence[str], label: str = "", reverse: bool = False) -> "Axis":
        ends = (-0.5, max(len(names), 1) - 0.5)
        return cls(ends[reverse], ends[not reverse], label, names)

    def fraction(self, value: float) -> float:
        """How far along the axis; a value beyond it stands at its end."""
        return min(max((value - self.start) / (self.end - self.start), 0), 1)

    def ticks(self) -> list[tuple[float, str]]:
        if self.names:
            return list(enumerate(self.names))
        low, high = sorted((self.start, self.end))
        step = _step(high - low)
        counts = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
        return [(count * step, number(count * step)) for count in counts]


def _step(span: float) -> float:
    power = 10.0 ** math.floor(math.log10(span / 6))
    return next(each * power for each in (1, 2, 5, 10) if span / (each * power) <= 6.5)


class Plot:
    """`size` is that of the area inside the axes, in pixels. Positions are in the axes' units.

    A mark that has a `label` gets an entry in the legend.
    """

    def __init__(
        self, x: Axis, y: Axis, size: Point = (480, 240), title: str = "", remark: str = ""
    ) -> None:
        self.x, self.y, self.size, self.title = x, y, size, title
        self.remark = remark
        self._marks: list[str] = []
        self.legend: dict[str, str] = {}  # the sample of each label
        self._right = size[0] + 22  # grows to hold the text that is written beyond the axes

    @property
    def look(self) -> object:
        """All that it shows, but for its title."""
        return self.size, self.remark, tuple(self.y.ticks()), tuple(self._marks)

    def at(self, x: float, y: float) -> Point:
        return self.x.fraction(x) * self.size[0], (1 - self.y.fraction(y)) * self.size[1]

    def line(
        self, points: Iterable[Point], label: str = "", colour: str = INK, dash: str = ""
    ) -> None:
        style = f'fill="none" stroke="{colour}" stroke-width="1.4"'
        style += f' stroke-dasharray="{dash}"' if dash else ""
        self._add(f'<polyline points="{self._points(points)}" {style}/>')
        self._explain(label, f'<path d="M0 0h20" {style}/>')

    def area(
        self, points: Iterable[Point], label: str = "", fill: str = WATER, stroke: str = INK
    ) -> None:
        style = f'fill="{fill}" stroke="{stroke}" stroke-width=".7"'
        self._add(f'<polygon points="{self._points(points)}" {style}/>')
        self._explain(label, f'<path d="M2 -5h16v10h-16z" {style}/>')

    def box(
        self, corner: Point, opposite: Point, label: str = "", fill: str = GREY, stroke: str = INK
    ) -> None:
        """A bar, between two corners."""
        (left, low), (right, high) = corner, opposite
        self.area([corner, (right, low), opposite, (left, high)], label, fill, stroke)

    def dot(self, point: Point, label: str = "", colour: str = INK, cross: bool = False) -> None:
        def shape(x: float, y: float) -> str:
            if cross:
                strokes = f"M{x - 4:.1f} {y - 4:.1f}l8 8m0 -8l-8 8"
                return f'<path d="{strokes}" stroke="{colour}" stroke-width="2"/>'
            return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="2.6" fill="{colour}"/>'

        self._add(shape(*self.at(*point)))
        self._explain(label, shape(10, 0))

    def text(
        self,
        point: Point,
        text: str,
        anchor: Anchor = "start",
        shift: Point = (0, 0),
        colour: str = INK,
    ) -> None:
        """Centred in height on the point, and then moved by `shift` pixels."""
        x, y = self.at(*point)
        if anchor == "start":
            self._right = max(self._right, x + shift[0] + text_width(text) + 4)
        self._add(_text(x + shift[0], y + shift[1], text, anchor, f' fill="{colour}"'))

    def svg(self, with_legend: bool = True) -> Markup:
        wide, tall = self.size
        left = max(text_width(name) for _, name in [(0, ""), *self.y.ticks()]) + 10
        left += 18 if self.y.label else 0
        top = 26 if self.title else 10
        axes, bottom = self._axes(left)
        entries = self.legend if with_legend else {}
        right = max(self._right, (wide + text_width(self.x.label)) / 2, *map(_entry_width, entries))
        if self.remark:
            axes += _text(0, bottom + 4, self.remark, "start")
            right, bottom = max(right, text_width(self.remark)), bottom + 14
        legend, bottom = _legend(entries, bottom, right)
        title = _text(wide / 2, -16, self.title, "middle", ' font-weight="bold"')
        frame = f'<path d="M0 0V{tall:.1f}H{wide:.1f}" fill="none" stroke="{INK}"/>'
        overhang = (text_width(self.title) * 1.05 - wide) / 2
        left, right = max(left, overhang), max(right, wide + overhang)
        name = self.title or " / ".join(filter(None, (self.x.label, self.y.label)))
        drawn = f"{title}{axes}{frame}{''.join(self._marks)}{legend}"
        return framed(drawn, name, (left, top), (right, bottom))

    def _axes(self, left: float) -> tuple[str, float]:
        (wide, tall), parts, grid = self.size, [], ""
        ticks = self.x.ticks()
        needed = sum(text_width(name) + 6 for _, name in ticks)
        for value, name in ticks[:: max(math.ceil(needed / (wide + 30)), 1)]:
            x = self.at(value, self.y.start)[0]
            parts.append(_text(x, tall + 11, name, "middle"))
            grid += "" if self.x.names else f"M{x:.1f} 0V{tall:.1f}"
        ticks = self.y.ticks()
        for value, name in ticks[:: max(math.ceil(len(ticks) * FONT_SIZE / (tall + 12)), 1)]:
            y = self.at(self.x.start, value)[1]
            parts.append(_text(-5, y, name, "end"))
            grid += "" if self.y.names else f"M0 {y:.1f}H{wide:.1f}"
        parts.append(_text(wide / 2, tall + 27, self.x.label, "middle"))
        parts.append(_text(-tall / 2, 9 - left, self.y.label, "middle", ' transform="rotate(-90)"'))
        lines = f'<path d="{grid}" stroke="{PALE}" stroke-width=".7"/>' if grid else ""
        return lines + "".join(parts), tall + (37 if self.x.label else 21)

    def _points(self, points: Iterable[Point]) -> str:
        return " ".join("{:.1f},{:.1f}".format(*self.at(*point)) for point in points)

    def _add(self, mark: str) -> None:
        self._marks.append(mark)

    def _explain(self, label: str, sample: str) -> None:
        if label:
            self.legend.setdefault(label, sample)


def shared_legend(plots: Iterable[Plot]) -> Markup:
    """One legend for several plots that are drawn without theirs; empty if they have none."""
    entries = {label: sample for plot in plots for label, sample in plot.legend.items()}
    right = min(sum(map(_entry_width, entries)), _WIDEST_LEGEND)
    drawn, bottom = _legend(entries, 0, right)
    return framed(drawn, ", ".join(entries), (0, 0), (right, bottom)) if entries else Markup()


def _entry_width(label: str) -> float:
    return text_width(label) + 38


def _legend(entries: Mapping[str, str], top: float, right: float) -> tuple[str, float]:
    parts, x, y = [], 0.0, top + 8
    for label, sample in entries.items():
        if x and x + _entry_width(label) > right + 1:
            x, y = 0, y + 16
        parts.append(f'<g transform="translate({x:.1f} {y:.1f})">{sample}</g>')
        parts.append(_text(x + 24, y, label, "start"))
        x += _entry_width(label)
    return "".join(parts), y + 9 if parts else top


def framed(drawn: str, name: str, before: Point, after: Point) -> Markup:
    """`before` and `after` are the room on either side of the origin."""
    wide, tall = round(before[0] + after[0]), round(before[1] + after[1])
    return Markup(
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{wide}" height="{tall}" '
        f'viewBox="{-before[0]:z.1f} {-before[1]:z.1f} {wide} {tall}" role="img" '
        f'aria-label="{escape(printable(name))}" font-family="{_FONTS}" '
        f'font-size="{FONT_SIZE}">{drawn}</svg>'
    )


def _text(x: float, y: float, text: str, anchor: Anchor, more: str = "") -> str:
    place = f'x="{x:.1f}" y="{y + FONT_SIZE * 0.36:.1f}" text-anchor="{anchor}"'
    return f"<text {place}{more}>{escape(printable(text))}</text>" if text else ""
