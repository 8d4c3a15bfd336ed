"""The section: ground, water, pressure, floors, the places marked on them, and the foundation."""

from takadai.records.words import measure
from takadai.render.figures.drawings.elevation import Elevation
from takadai.render.figures.drawings.grades import Grade
from takadai.render.figures.drawings.sheet import LINE, UNSTATED, Label, Sheet, shortened
from takadai.render.figures.drawings.subject import Subject, metres
from takadai.render.svg import BLUE, INK, RED, WATER, WHITE, Point, text_width

_ROOM = (250, 236)
_PROFILE_WIDTH, _PROFILE_STEPS, _BANK = 64, 16, 14
_WATER = "#e4eff9"


def draw_section(subject: Subject, direction: str) -> tuple[Sheet, list[str]] | None:
    if not subject.floors and not any(side.strips for side in subject.sides.values()):
        return None
    levels = [
        (part, scope, level)
        for part in subject.drawing.levels
        for scope in subject.readings.items(part.each, {})
        if (level := subject.length(part.y, scope)) is not None
    ]
    reach = max((level for _, _, level in levels), default=0)
    view = Elevation(subject, direction, _ROOM, reach)
    sheet, say = view.sheet, subject.say
    left, right = -view.half - _PROFILE_WIDTH - _BANK, view.half + _BANK
    near, far = map(view.y, view.grounds)
    for part, _, level in levels:
        for start, end, ground in ((left, 0, near), (0, right, far)):
            if part.style == "water" and view.y(level) < ground:
                sheet.box((start, view.y(level)), (end, ground), _WATER, "")
    view.draw_ground(left, right)
    base = subject.drawing.base
    # Estimates stand in for results, and none is made for the foundation as a whole.
    grade = subject.grades.of_checks(base.checks if base and not subject.grades.estimates else ())
    view.draw_base("" if grade.verdict == "none" else grade.fill)
    view.draw_outline()
    before = [Label(near, _ground(view, 0), rank=1), *_draw_profile(view, left)]
    after = [*_draw_floors(view), *_foundation_labels(view, grade)]
    if view.grounds[0] != view.grounds[1]:
        after.append(Label(far, _ground(view, 1), rank=3))
    view.draw_slope()
    for part, scope, level in levels:
        y, label = view.y(level), say(part.label)
        if part.style == "place":
            half = view.half_at(level)
            sheet.line([(-half, y), (half, y)], BLUE, weight=3)
            name = shortened(subject.name(part.each, scope), 90) if part.each else ""
            text = f"▲ {label} {name} {_level(level)}"
            after.append(Label(y - 0.1, text, BLUE, 5, half))
            continue
        dash = "" if part.style == "water" else "6 3"
        edge = view.half_at(level) if level <= view.top else 0
        for start, end in ((left, -edge), (edge, right)):
            sheet.line([(start, y), (end, y)], BLUE, dash, 1)
        if part.style == "water":
            x = right - _BANK / 2
            sheet.area([(x, y), (x - 4, y - 7), (x + 4, y - 7)], WHITE, BLUE)
        before.append(Label(y, f"{label} = {metres(level)}", BLUE, 2))
    top = view.y(max(view.top, reach))
    room = (top - 6, max(view.y(view.underside) + 40, top + _ROOM[1]))
    view.draw_length()
    sheet.column(before, left, -1, room)
    sheet.column(after, right, 1, room)
    sheet.arrow((left, top - 21), (left + 30, top - 21), BLUE)
    heading = say("drawings.load", direction=subject.readings.wording.direction(direction))
    sheet.text((left - 5, top - 21), heading, "end", bold=True)
    return sheet, view.notes


def _level(level: float) -> str:
    return "±0" if level == 0 else f"{level:+.2f} m".replace("-", "−")


def _ground(view: Elevation, side: int) -> str:
    return f"{view.subject.say('drawings.ground')} {_level(view.grounds[side])}"


def _draw_profile(view: Elevation, left: float) -> list[Label]:
    """Shaded where it meets the building, and dashed beyond."""
    subject, sheet, part = view.subject, view.sheet, view.subject.drawing.profile
    if not part or not (top := subject.length(part.top, {})):
        return []
    units = subject.readings.unit("m"), subject.readings.unit(part.unit)
    side = subject.sides.get(view.direction)
    struck = min(top, max((each.high for each in side.strips), default=top) if side else view.top)
    heights = [struck * step / _PROFILE_STEPS for step in range(_PROFILE_STEPS + 1)] + [top]
    read = [subject.readings.applied(part.x, height, units) for height in heights]
    values = [each for each in read if each is not None]
    if len(values) < len(read) or max(values) <= 0:
        return []
    wall = -view.half - 2
    curve: list[Point] = [
        (wall - _PROFILE_WIDTH * value / max(values), view.y(height))
        for value, height in zip(values, heights, strict=True)
    ]
    sheet.area([(wall, 0), *curve[:-1], (wall, view.y(struck))], WATER, BLUE)
    sheet.line([*curve[-2:], (wall, view.y(top)), (wall, view.y(struck))], BLUE, UNSTATED)
    stride = max(round(12 * _PROFILE_STEPS / max(struck * view.scale, 1)), 2)
    for x, y in curve[1:-1:stride]:
        if wall - x > 8:
            sheet.arrow((x, y), (wall, y), BLUE, 0.6)
    text = f"{subject.say(part.label)} {measure(values[0], part.unit)}"
    return [Label(-0.1, text, BLUE, 2, curve[0][0])]


def _draw_floors(view: Elevation) -> list[Label]:
    subject, sheet, labels, figures = view.subject, view.sheet, [], []
    item = subject.drawing.floors.each if subject.drawing.floors else ""
    for at, floor in enumerate(subject.floors):
        grade, half = subject.grade(item, floor.scope), view.half_at((floor.low + floor.high) / 2)
        low, high = view.y(floor.low), view.y(floor.high)
        is_placed = view.length and half > view.length * view.scale / 2 - 0.5 and floor.high > 0
        is_sure = is_placed and not grade.is_estimate and not view.is_open(floor)
        with subject.marked(sheet, item, floor.scope, grade):
            sheet.box((-half, low), (half, high), grade.fill, INK, "" if is_sure else UNSTATED)
        sheet.line([(-half, low), (half, low)], weight=1.2)
        text = f"{shortened(subject.name(item, floor.scope), 90)} {_level(floor.low)}"
        if low - high >= LINE - 1 and 2 * half > text_width(grade.text) and not view.is_open(floor):
            figures.append(((0, (low + high) / 2), grade))
        elif grade.text:
            text += f"  [{grade.text}]"
        rank = 4 if at == 0 else min(grade.ratio or 0, 2)
        if grade.ratio or at % max(round(LINE / (low - high)), 1) == 0:
            labels.append(Label(low, text, RED if grade.verdict == "fail" else INK, rank, half))
    view.draw_open_parts()
    for point, grade in figures:
        sheet.text(point, grade.text, "middle", grade.ink)
    if subject.floors:
        roof = subject.floors[-1].high
        text = f"{subject.say('drawings.roof')} {_level(roof)}"
        labels.append(Label(view.y(roof), text, rank=4, start=view.half_at(roof - 0.01)))
    return labels


def _foundation_labels(view: Elevation, grade: Grade) -> list[Label]:
    say, labels, under = view.subject.say, [], view.y(view.underside)
    if view.below:
        half = view.base * view.scale / 2 if view.base else view.half_at(0)
        text = f"{say('drawings.underside')} {_level(-view.below)}"
        labels.append(Label(view.y(-view.below), text, rank=3, start=half))
    if grade.figure:
        text, colour = say("drawings.base", ratio=grade.text), RED if grade.fill == RED else INK
        edge = view.piles[-1][0] * view.scale if view.piles else view.half_at(0)
        labels.append(Label(under + 6 if view.piles else under - 2, text, colour, 4, edge))
    part = view.subject.drawing.footings
    if part and (lengths := sorted({each.length for each in view.subject.footings if each.length})):
        sizes = "–".join(dict.fromkeys(map(metres, (lengths[0], lengths[-1]))))
        start = view.piles[-1][0] * view.scale if view.piles else None
        labels.append(Label(under + 16, f"{say(part.label)} {sizes}", rank=3, start=start))
        view.notes.append("piles" if view.piles else "piles_unplaced")
    return labels
