"""One panel of a figure: what its marks cover, and how to draw each once the axes are set."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from takadai.language.units import Unit
from takadai.render.figures.declarations import FigureDeclaration, Mark
from takadai.render.figures.figure_values import Readings, Scope
from takadai.render.messages import Messages
from takadai.render.svg import Plot, Point

Stroke = Callable[[Plot], None]


@dataclass
class Panel:
    figure: FigureDeclaration
    readings: Readings
    say: Messages
    scope: Scope
    units: tuple[Unit, Unit]
    names: list[str] = field(default_factory=list)  # of the items up the side, if it has them
    xs: list[float] = field(default_factory=list)
    ys: list[float] = field(default_factory=list)
    strokes: list[Stroke] = field(default_factory=list)
    remark: str = ""  # written under it
    has_data: bool = False  # levels alone make no figure
    outline: list[tuple[float, float, float]] = field(default_factory=list)  # bottom, top, width
    level_labels: list[tuple[float, str, str]] = field(default_factory=list)  # y, text, colour

    def x(self, reference: str, scope: Scope) -> float | None:
        return self.readings.number(reference, scope, self.units[0]) if reference else None

    def y(self, reference: str, scope: Scope) -> float | None:
        return self.readings.number(reference, scope, self.units[1]) if reference else None

    def scopes(self, mark: Mark) -> list[Scope]:
        return list(self.readings.items(mark.each or self.figure.y.items, self.scope))

    def points(self, mark: Mark) -> Iterator[tuple[Point, Scope]]:
        """Those of its items that have both values. Along an axis of items, y is the position."""
        for position, scope in enumerate(self.scopes(mark)):
            x = self.x(mark.x, scope)
            y = position if self.figure.y.items else self.y(mark.y, scope)
            if x is not None and y is not None:
                yield (x, y), scope

    def fails(self, mark: Mark, scope: Scope) -> bool:
        return bool(mark.fails) and self.readings.read(mark.fails, scope)[0] is True

    def note(self, mark: Mark, scope: Scope) -> str:
        return self.say(self.readings.words(mark.note, scope)) if mark.note else ""

    def add(self, stroke: Stroke, *covered: Point) -> None:
        self.strokes.append(stroke)
        self.xs += (x for x, _ in covered)
        self.ys += (y for _, y in covered)
        self.has_data |= bool(covered)
