"""The plan: each direction of load against the side that it strikes, and the footings."""

import math

from takadai.language.compiled.vocabulary import DIRECTIONS
from takadai.records.words import measure
from takadai.render.figures.drawings.grades import Grade
from takadai.render.figures.drawings.sheet import LINE, UNSTATED, Sheet, shortened
from takadai.render.figures.drawings.subject import Footing, Subject, metres
from takadai.render.svg import BLUE, GREY, INK, RED, WHITE, Point, text_width

_ROOM = (370, 150)
_SIDE, _CLEAR, _ARROW = 6, 9, 24  # pixels: a side's thickness, the gap before it, and its arrow
_SMALL = 9
_MOST_NAMED = 12  # of the footings that have no position


def draw_plan(subject: Subject, direction: str) -> tuple[Sheet, list[str]] | None:
    placed = [(each, each.x, each.y) for each in subject.footings]
    points = [(each, (x, y)) for each, x, y in placed if x is not None and y is not None]
    if not subject.sides and not points:
        return None
    sheet, notes = Sheet(), []
    stated = [subject.extent(axis) for axis in "XY"]
    bases = [subject.base_length(f"{axis}+") for axis in "XY"]
    ranges = [[point[axis] for _, point in points] or [0] for axis in (0, 1)]
    spans = [max(each) - min(each) for each in ranges]
    known = [own or base or span for own, base, span in zip(stated, bases, spans, strict=True)]
    sizes = [each or max(known) / 2 or 1 for each in known]
    whole = [max(a, b or 0, c) for a, b, c in zip(sizes, bases, spans, strict=True)]
    scale = min(room / size for room, size in zip(_ROOM, whole, strict=True))
    x, y = (size * scale / 2 for size in sizes)
    reach = (whole[0] * scale / 2 + _CLEAR, whole[1] * scale / 2 + _CLEAR)
    if bases[0] and bases[1] and bases != stated:
        wide, deep = bases[0] * scale / 2, bases[1] * scale / 2
        sheet.box((-wide, -deep), (wide, deep), "none", GREY, "8 2 2 2")
        notes.append("base_outline")
    sheet.box((-x, -y), (x, y), "#f6f7f8", INK, "" if all(stated) else UNSTATED)
    notes.append("envelope" if all(stated) else "no_length")
    for each in DIRECTIONS:
        _draw_side(sheet, subject, each, (x, y), reach, each == direction)
    middle = [(max(each) + min(each)) / 2 for each in ranges]
    at = [(each, ((a - middle[0]) * scale, (middle[1] - b) * scale)) for each, (a, b) in points]
    _draw_footings(sheet, subject, at)
    _draw_axes(sheet, (min(-reach[0], -125) - 70, reach[1] + 48))
    lengths = [f"{axis} {metres(size)}" for axis, size in zip("XY", stated, strict=True) if size]
    sheet.text((min(-reach[0], -125), -reach[1] - 42), " × ".join(lengths), "end")
    _list_footings(sheet, subject, [each for each, a, b in placed if a is None or b is None])
    return sheet, notes + (["footings_centred"] if points else [])


def _draw_side(
    sheet: Sheet, subject: Subject, direction: str, half: Point, reach: Point, is_chosen: bool
) -> None:
    along_x, sense = direction[0] == "X", 1 if direction[1] == "+" else -1
    start, span = (reach[0], half[1]) if along_x else (reach[1], half[0])

    def at(out: float, aside: float = 0) -> Point:
        """Upstream of the plan by `out`."""
        return (-sense * (start + out), aside) if along_x else (aside, sense * (start + out))

    lines, side = [subject.readings.wording.direction(direction)], subject.sides.get(direction)
    grade = subject.side_grade(direction) if side else Grade()
    for force in subject.drawing.forces:
        if (value := subject.force(force, direction)) is not None:
            lines.append(measure(value, force.unit))
    if grade.figure:
        lines.append(subject.say("drawings.ratio", ratio=grade.text))
    tail, tip = at(_SIDE + 2 + _ARROW), at(_SIDE + 2)
    if side:
        with subject.marked(sheet, subject.drawing.body.of, side.scope, grade):
            dash = UNSTATED if grade.is_estimate else ""
            sheet.box(at(0, -span), at(_SIDE, span), grade.fill, INK, dash)
            sheet.arrow(tail, tip, BLUE, 3 if is_chosen else 1.6)
    else:
        sheet.arrow(tail, tip, GREY, 0.8)
    colour = RED if grade.verdict == "fail" else INK if side else GREY
    if not along_x:
        sheet.text(at(_SIDE + _ARROW + 11), "  ".join(lines), "middle", colour)
        return
    for row, line in enumerate(lines):
        place = at(_SIDE + _ARROW + 6, (row - (len(lines) - 1) / 2) * LINE)
        sheet.text(place, line, "end" if sense > 0 else "start", colour)


def _draw_footings(sheet: Sheet, subject: Subject, placed: list[tuple[Footing, Point]]) -> None:
    """Each has its ratio within it where they stand far enough apart."""
    item = subject.drawing.footings.each if subject.drawing.footings else ""
    points = sorted({point for _, point in placed})
    pairs = ((one, other) for at, one in enumerate(points) for other in points[at + 1 : at + 40])
    nearest = min((math.dist(*pair) for pair in pairs), default=math.inf)
    radius = 11.5 if nearest >= 23 else max(min(nearest / 2 - 0.5, 7), 2)
    graded = [(subject.grade(item, each.scope), each, point) for each, point in placed]
    on_top = {}
    for grade, footing, point in sorted(graded, key=lambda each: each[0].severity):
        with subject.marked(sheet, item, footing.scope, grade):
            sheet.disc(point, radius, grade.fill, UNSTATED if grade.is_estimate else "")
        on_top[point] = grade
    for point, grade in on_top.items():
        if radius > 11 and len(grade.figure) <= len("0.00"):
            sheet.text(point, grade.figure, "middle", grade.ink, _SMALL)
        elif grade.verdict == "fail" and radius >= 4:
            sheet.text(point, "×", "middle", WHITE, _SMALL - 2)


def _list_footings(sheet: Sheet, subject: Subject, unplaced: list[Footing]) -> None:
    """Under the plan: the worst of all, and those that cannot be put in it, the worst first."""
    item = subject.drawing.footings.each if subject.drawing.footings else ""
    graded = [(subject.grade(item, each.scope), each) for each in subject.footings]
    graded.sort(key=lambda each: each[0].severity, reverse=True)
    left, y = -_ROOM[0] / 2, sheet.bottom + 8
    if graded and graded[0][0].text and graded[0][1] not in unplaced:
        grade = graded[0][0]
        check = shortened(subject.readings.wording.named(grade.check), 330) if grade.check else ""
        sheet.text((0, y), subject.say("drawings.worst", check=check, ratio=grade.text), "middle")
        y += LINE + 2
    if not unplaced:
        return
    sheet.text((left, y), subject.say("drawings.unplaced", count=len(unplaced)), colour=GREY)
    x, y = left, y + LINE + 2
    for rank, (grade, footing) in enumerate(each for each in graded if each[1] in unplaced):
        name = shortened(subject.name(item, footing.scope), 90)
        text = f"{name} {grade.text}" if rank < _MOST_NAMED else ""
        wide = 12 + (text_width(text) + 10 if text else 0)
        if x + wide > -left + 60:
            x, y = left, y + LINE + 1
        with subject.marked(sheet, item, footing.scope, grade):
            sheet.disc((x + 5, y), 5, grade.fill)
            sheet.text((x + 13, y), text)
        x += wide


def _draw_axes(sheet: Sheet, origin: Point) -> None:
    x, y = origin
    sheet.arrow(origin, (x + 22, y), INK, 0.8)
    sheet.arrow(origin, (x, y - 22), INK, 0.8)
    sheet.text((x + 25, y), "X")
    sheet.text((x - 4, y - 18), "Y", "end")
