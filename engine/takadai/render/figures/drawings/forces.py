"""The forces on the building as one body, with the checks that weigh them."""

from takadai.evaluation.evaluator import value_key
from takadai.evaluation.results.result import CheckResult
from takadai.language.printed_numbers import ratio
from takadai.records.words import capitalised, compared, measure
from takadai.render.figures.drawings.declarations import Force
from takadai.render.figures.drawings.elevation import Elevation
from takadai.render.figures.drawings.sheet import LINE, Sheet, shortened
from takadai.render.figures.drawings.subject import Subject, metres
from takadai.render.outcome import worst_ratio
from takadai.render.svg import BLUE, INK, RED, WHITE

_ROOM = (170, 140)
_LONGEST, _SHORTEST = 56, 12  # arrows, in pixels
_KEY_WIDTH = 300


def draw_forces(subject: Subject, direction: str) -> tuple[Sheet, list[str]] | None:
    read = [(force, subject.force(force, direction)) for force in subject.drawing.forces]
    forces = [(force, value) for force, value in read if value is not None]
    if len(forces) < 2 or not any(force.acts == "along" and value > 0 for force, value in forces):
        return None
    view = Elevation(subject, direction, _ROOM)
    sheet, say = view.sheet, subject.say
    view.draw_ground(-view.half - _LONGEST - 8, view.half + 24)
    view.draw_base()
    view.draw_outline()
    view.draw_slope()
    greatest = max(value for _, value in forces)
    heading = say("drawings.load", direction=subject.readings.wording.direction(direction))
    lines = [(heading, INK, True)]
    for force, value in forces:
        text = f"{force.mark}  {say(force.label)} {measure(value, force.unit)}"
        height = _height(subject, force, direction, value)
        if value > 0:
            _draw_force(view, force, max(_LONGEST * value / greatest, _SHORTEST), height)
        lines.append((text, INK, False))
        if height is not None:
            lines.append((f"　 {say('drawings.acts_at', height=metres(height))}", INK, False))
    if view.base and not view.piles:
        toe = (view.base * view.scale / 2, view.y(view.underside))
        sheet.disc(toe, 3, WHITE)
        lines.append((f"○  {say('drawings.pivot')}", INK, False))
    lines += _weighed(subject, direction)
    top = min(view.y(view.top), sheet.bottom - (LINE + 2) * len(lines))
    for row, (text, colour, bold) in enumerate(lines):
        place = (view.half + _LONGEST + 20, top + row * (LINE + 2))
        sheet.text(place, shortened(text, _KEY_WIDTH), colour=colour, bold=bold)
    return sheet, [each for each in view.notes if each == "no_length"]


def _height(subject: Subject, force: Force, direction: str, value: float) -> float | None:
    if not force.moment or not value:
        return None
    unit = subject.readings.unit(f"{force.unit}*m")
    moment = subject.readings.number(force.moment, subject.towards(direction), unit)
    return None if moment is None else moment / value


def _draw_force(view: Elevation, force: Force, long: float, height: float | None) -> None:
    sheet, under = view.sheet, view.y(view.underside)
    if force.acts == "along":
        level = view.top / 2 if height is None else height
        x, y = -view.half_at(level), view.y(level)
        sheet.arrow((x - long, y), (x, y), BLUE, 2.4)
        sheet.text((x - long - 3, y - 8), force.mark, "end", BLUE, bold=True)
    elif force.acts == "down":
        y = view.y(view.top) - 1
        sheet.arrow((0, y - long), (0, y), INK, 2.4)
        sheet.text((7, y - long + 3), force.mark, bold=True)
    elif force.acts == "up":
        sheet.arrow((0, under + long), (0, under), BLUE, 2.4)
        sheet.text((0, max(under + long, sheet.bottom) + 8), force.mark, "middle", BLUE, bold=True)
    else:
        x, y = view.half + 4, under + 10
        sheet.arrow((x + long, y), (x, y), INK, 2.4)
        sheet.text((x + long / 2 + 4, y + 12), force.mark, "middle", bold=True)


def _weighed(subject: Subject, direction: str) -> list[tuple[str, str, bool]]:
    say, lines = subject.say, []
    clauses = subject.readings.review.result.clauses
    checks: dict[str, CheckResult] = {each.name: each for one in clauses for each in one.checks}
    for check in (checks[name] for name in subject.drawing.checks if name in checks):
        key = value_key(check.name, direction)
        row = next((each for each in check.rows if each.key == key), None)
        if row is None or row.verdict == "not_applicable":
            continue
        colour = RED if row.verdict == "fail" else INK
        verdict = say(f"common.{row.verdict}")
        lines.append((capitalised(say(check.label)) + say("report.colon") + verdict, colour, True))
        if row.demand is not None and row.capacity is not None:
            sides = compared(row.demand, row.capacity, check.unit, row.demand <= row.capacity)
            if (worst := worst_ratio(row)) is not None:
                sides += "　" + say("drawings.ratio", ratio=ratio(worst))
            lines.append((f"　 {sides}", colour, False))
    return lines
