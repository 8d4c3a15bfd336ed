"""The building as a drawing's parts describe it, in metres."""

from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import NamedTuple

from takadai.cached import cached_property
from takadai.language.compiled.vocabulary import DIRECTION, DIRECTIONS
from takadai.records.words import measure
from takadai.render.figures.drawings.declarations import DrawingDeclaration, Force
from takadai.render.figures.drawings.grades import Grade, Grades
from takadai.render.figures.drawings.sheet import Sheet
from takadai.render.figures.figure_values import Readings, Scope
from takadai.render.messages import Messages


class Strip(NamedTuple):
    low: float
    high: float
    width: float
    is_open: bool
    is_apart: bool


class Side(NamedTuple):
    scope: Scope
    ground: float
    strips: list[Strip]


class Floor(NamedTuple):
    scope: Scope
    low: float
    high: float


class Footing(NamedTuple):
    scope: Scope
    x: float | None
    y: float | None
    length: float | None
    width: float | None


def opposite(direction: str) -> str:
    return direction[0] + ("-" if direction[1] == "+" else "+")


def metres(length: float) -> str:
    return measure(length, "m")


@dataclass
class Subject:
    drawing: DrawingDeclaration
    readings: Readings
    say: Messages
    grades: Grades

    def length(self, reference: str, scope: Scope) -> float | None:
        unit = self.readings.unit("m")
        return self.readings.number(reference, scope, unit) if reference else None

    def force(self, force: Force, direction: str) -> float | None:
        unit = self.readings.unit(force.unit)
        return self.readings.number(force.value, self.towards(direction), unit)

    def towards(self, direction: str) -> Scope:
        return {DIRECTION: DIRECTIONS.index(direction)}

    @cached_property
    def sides(self) -> dict[str, Side]:
        """By the direction of the load that strikes each."""
        body, readings, sides = self.drawing.body, self.readings, {}
        for holder in readings.items(body.of, {}):
            strips = []
            for scope in readings.items(body.each, holder):
                low, high, width = (self.length(n, scope) for n in (body.y, body.top, body.width))
                sort = readings.read(body.sort, scope)[0]
                if low is not None and high is not None and width:
                    strips.append(Strip(low, high, width, sort == body.open, sort == body.apart))
            side = Side(holder, self.length(body.ground, holder) or 0, strips)
            sides[str(readings.read(body.towards, holder)[0])] = side
        return sides

    @cached_property
    def floors(self) -> list[Floor]:
        found, part = [], self.drawing.floors
        for scope in self.readings.items(part.each, {}) if part else ():
            assert part
            low, tall = self.length(part.y, scope), self.length(part.height, scope)
            if low is not None and tall:
                found.append(Floor(scope, low, low + tall))
        return sorted(found, key=lambda each: each.low)

    @cached_property
    def footings(self) -> list[Footing]:
        if not (part := self.drawing.footings):
            return []
        found = []
        for scope in self.readings.items(part.each, {}):
            section = self.readings.follow(part.section, scope)
            sizes = [
                self.length(name, {**scope, **section}) if section or not part.section else None
                for name in (part.length, part.width)
            ]
            x, y = self.length(part.x, scope), self.length(part.y, scope)
            found.append(Footing(scope, x, y, *sizes))
        return found

    def seen_along(self, axis: str) -> list[Strip]:
        """The strips whose widths lie along an axis: those of the side that shows the most."""
        across = [side.strips for name, side in self.sides.items() if name[0] != axis]
        return max(
            across, key=lambda each: sum(s.width * (s.high - s.low) for s in each), default=[]
        )

    def extent(self, axis: str, level: float | None = None) -> float | None:
        """Along an axis, at a level or at its greatest. An open part is as long as its deck."""
        strips = [each for each in self.seen_along(axis) if not each.is_apart]
        if not strips:
            return None

        def width(at: float) -> float:
            return sum(each.width for each in strips if each.low <= at < each.high)

        if level is None:
            return max(width(each.low) for each in strips)
        if not width(level):
            level = min((abs(each.low - level), each.low) for each in strips)[1]
        here = [each for each in strips if each.low <= level < each.high]
        if any(each.is_open for each in here):
            return max(width(each.low) for each in strips if each.high > level)
        return width(level)

    def base_length(self, direction: str) -> float | None:
        part = self.drawing.base
        return self.length(part.length, self.towards(direction)) if part else None

    def worst_direction(self) -> str:
        """Of those that have a side, the one with the worst ratio, or else the widest side."""

        def rank(direction: str) -> tuple[tuple[bool, float], float]:
            grade = self.grades.of(DIRECTION, self.towards(direction), "", self.drawing.checks)
            strips = self.sides[direction].strips if direction in self.sides else []
            return grade.severity, max((each.width for each in strips), default=0)

        return max([each for each in DIRECTIONS if each in self.sides] or DIRECTIONS, key=rank)

    def name(self, item: str, scope: Scope) -> str:
        return self.readings.name(item, scope)

    def grade(self, item: str, scope: Scope) -> Grade:
        return self.grades.of(item, scope, self.readings.path(item, scope))

    def side_grade(self, direction: str) -> Grade:
        path = self.readings.path(self.drawing.body.of, self.sides[direction].scope)
        return self.grades.of(DIRECTION, self.towards(direction), path)

    def marked(
        self, sheet: Sheet, item: str, scope: Scope, grade: Grade
    ) -> AbstractContextManager[None]:
        """What is drawn within carries the item's record path, for a page to act on."""
        check = self.readings.wording.named(grade.check) if grade.check else ""
        title = "  ".join(filter(None, (self.name(item, scope), grade.text, check)))
        data = {"path": self.readings.path(item, scope), "ratio": grade.figure}
        return sheet.group(title, {**data, "verdict": grade.verdict}.items())
