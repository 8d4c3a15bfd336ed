"""The building seen from the side, with the load from the left: what sections and forces share."""

from itertools import pairwise

from takadai.render.figures.drawings.sheet import UNSTATED, Sheet
from takadai.render.figures.drawings.subject import Floor, Subject, metres, opposite
from takadai.render.svg import GREY, INK, PALE, WHITE, Point

_CONCRETE = "#c9ccd1"
_LONGEST_PILE = 34  # pixels; a longer one is broken off


class Elevation:
    """The origin is on the lowest ground, under the middle of the building."""

    def __init__(self, subject: Subject, direction: str, room: Point, reach: float = 0) -> None:
        self.subject, self.direction, self.axis = subject, direction, direction[0]
        self.sheet, self.strips = Sheet(), subject.seen_along(self.axis)
        self.notes: list[str] = []  # keys of messages, on what the record leaves unsaid
        floors, part = subject.floors, subject.drawing.base
        struck = subject.sides[direction].strips if direction in subject.sides else []
        self.top = max([0, *(f.high for f in floors), *(s.high for s in self.strips + struck)])
        self.floor = min(floors[0].low, 0) if floors else 0
        self.below = subject.length(part.below, {}) if part else None
        self.underside = min(-(self.below or 0), self.floor)
        self.length, self.base = subject.extent(self.axis), subject.base_length(direction)
        self.piles = self._piles()
        span = 2 * max((abs(each[0]) for each in self.piles), default=0)
        self.body = self.length or self.base or span or max(self.top, 1)
        widest = max(self.body, self.base or 0, span, *(each.width for each in self.strips))
        tall = max(self.top, reach, 1) - self.underside
        self.scale = min(room[0] / widest, room[1] / tall)
        self.half = widest * self.scale / 2
        self.grounds = [
            subject.sides[each].ground if each in subject.sides else 0
            for each in (direction, opposite(direction))
        ]

    def y(self, level: float) -> float:
        return -level * self.scale

    def half_at(self, level: float) -> float:
        return (self.subject.extent(self.axis, level) or self.body) * self.scale / 2

    def draw_ground(self, left: float, right: float) -> None:
        near, far = map(self.y, self.grounds)
        for start, end, y in ((left, -self.half_at(0), near), (self.half_at(0), right, far)):
            self.sheet.hatch((start, y), (end, y + 5))
            self.sheet.line([(start, y), (end, y)], weight=1.3)

    def draw_slope(self) -> None:
        if any(self.grounds):
            near, far = map(self.y, self.grounds)
            self.sheet.line([(-self.half_at(0), near), (self.half_at(0), far)], GREY, UNSTATED)

    def draw_base(self, fill: str = "") -> None:
        sheet, under = self.sheet, self.y(self.underside)
        for along, length, width in self.piles:
            x, half = along * self.scale, max(width * self.scale / 2, 0.8)
            end = under + min(length * self.scale or _LONGEST_PILE, _LONGEST_PILE)
            sheet.box((x - half, under), (x + half, end), fill or _CONCRETE, GREY)
            if not 0 < length * self.scale <= _LONGEST_PILE:
                gap = [(-1, 7), (1, 10), (1, 7), (-1, 4)]
                sheet.area([(x + side * (half + 1), end - up) for side, up in gap], WHITE)
        if self.below and -self.below < self.floor:
            half = self.base * self.scale / 2 if self.base else self.half_at(0)
            dash = "" if self.base else UNSTATED
            sheet.box((-half, self.y(self.floor)), (half, under), fill or _CONCRETE, INK, dash)

    def draw_outline(self) -> None:
        """All of the body, unshaded. The floors are drawn over it."""
        levels = {self.floor, *(level for each in self.strips for level in each[:2])}
        levels |= {level for each in self.subject.floors for level in each[1:]}
        roofed = [each.high for each in self.strips if not each.is_apart]
        roof = max([*roofed, *(each.high for each in self.subject.floors)], default=self.top)
        steps = pairwise(sorted({roof, *(level for level in levels if level < roof)}))
        right = [
            (self.half_at((low + high) / 2), self.y(level))
            for low, high in steps
            for level in (low, high)
        ]
        is_placed = self.length and len({round(x) for x, _ in right}) == 1
        if right:
            outline = [*right, *((-x, y) for x, y in reversed(right))]
            self.sheet.area(outline, PALE, INK, "" if is_placed else UNSTATED)
        for strip in (each for each in self.strips if each.is_apart):
            half = strip.width * self.scale / 2
            corners = (-half, self.y(strip.low)), (half, self.y(strip.high))
            self.sheet.box(*corners, PALE, INK, UNSTATED)
        if not self.length:
            self.notes.append("no_length")
        elif not is_placed or any(each.is_apart for each in self.strips):
            self.notes.append("centred")

    def draw_open_parts(self) -> None:
        for strip in (each for each in self.strips if each.is_open):
            half = strip.width * self.scale / 2
            corners = (-half, self.y(strip.low)), (half, self.y(strip.high))
            self.sheet.box(*corners, WHITE, GREY)
            self.sheet.hatch(*corners)
            self.notes.append("hatched")

    def is_open(self, floor: Floor) -> bool:
        return any(s.is_open and s.low < floor.high and floor.low < s.high for s in self.strips)

    def draw_length(self) -> None:
        y = max(self.sheet.bottom, 6) + 8
        if self.length:
            half = self.length * self.scale / 2
            self.sheet.dimension((-half, y), (half, y))
            self.sheet.text((0, y + 9), metres(self.length), "middle")

    def _piles(self) -> list[tuple[float, float, float]]:
        """Each row across the load: how far it is from the middle, its length and its width."""
        sense = 1 if self.direction[1] == "+" else -1
        rows = {
            (sense * along, each.length or 0, each.width or 0)
            for each in self.subject.footings
            if (along := each.x if self.axis == "X" else each.y) is not None
            and (each.length or each.width)
        }
        middle = (min(rows)[0] + max(rows)[0]) / 2 if rows else 0
        return sorted((along - middle, length, width) for along, length, width in rows)
