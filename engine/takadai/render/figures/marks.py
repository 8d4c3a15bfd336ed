"""The kinds of mark that plot values: levels, profiles, bars, limits, points and ratios."""

from collections.abc import Callable
from functools import partial

from takadai.language import printed_numbers
from takadai.render.figures.declarations import Mark
from takadai.render.figures.figure_values import Scope
from takadai.render.figures.panel import Panel
from takadai.render.outcome import worst_ratio
from takadai.render.svg import BLUE, GREY, INK, RED, WATER, Plot, Point

_MOST_BESIDE = 8  # levels of one mark whose labels fit beside the panel
_DASHES = {"plain": "", "dashed": "6 3", "dotted": "2 2", "chain": "9 2 2 2", "faint": "1 3"}
_PROFILE_STEPS = 16
_HALF_BAR = 0.3
_LONGEST_NAME = 44


def _level(panel: Panel, mark: Mark) -> None:
    """A line across the panel at `y`, with its label and value, or up it at `x`."""
    colour, label = GREY if mark.style == "faint" else BLUE, panel.say(mark.label)
    dash = _DASHES[mark.style]

    def across(plot: Plot, y: float, name: str) -> None:
        plot.line([(plot.x.start, y), (plot.x.end, y)], colour=colour, dash=dash)
        plot.text((plot.x.start, y), name, "start", (3, -7), GREY)

    def upright(plot: Plot, x: float) -> None:
        plot.line([(x, plot.y.start), (x, plot.y.end)], label, colour, dash)

    scopes = list(panel.readings.items(mark.each, panel.scope))
    for scope in scopes:
        if (x := panel.x(mark.x, scope)) is not None:
            panel.xs.append(x)
            panel.add(partial(upright, x=x))
        if (y := panel.y(mark.y, scope)) is not None:
            panel.ys.append(y)
            name = _named(panel, mark, scope) if mark.each else label
            is_scale = len(scopes) > _MOST_BESIDE and mark.style == "faint"  # so named within
            panel.add(partial(across, y=y, name=name if is_scale else ""))
            if name and not is_scale:
                text = f"{name} = {printed_numbers.measure(y, panel.figure.y.unit)}"
                panel.level_labels.append((y, text, colour))


def _named(panel: Panel, mark: Mark, scope: Scope) -> str:
    """An item that is called more than its key, as a storey is, needs no label before it."""
    name = panel.readings.name(mark.each, scope)
    is_bare = name == panel.readings.key(mark.each, scope)
    return f"{panel.say(mark.label)} {name}".strip() if is_bare else name


def _profile(panel: Panel, mark: Mark) -> None:
    """The area under the function `x`, from `y` up to `top`."""
    low, high = panel.y(mark.y, panel.scope), panel.y(mark.top, panel.scope)
    if low is None or high is None:
        return
    heights = [low + (high - low) * step / _PROFILE_STEPS for step in range(_PROFILE_STEPS + 1)]
    values = [panel.readings.applied(mark.x, y, (panel.units[1], panel.units[0])) for y in heights]
    points = [(x, y) for x, y in zip(values, heights, strict=True) if x is not None]
    if len(points) == len(heights):
        outline = [(0, low), *points, (0, high)]
        panel.add(lambda plot: plot.area(outline, panel.say(mark.label)), *outline)


def _bar(panel: Panel, point: Point, label: str, fails: bool, text: str = "") -> None:
    x, y = point

    def draw(plot: Plot) -> None:
        named = panel.say("common.fail") + " ×" if fails else label
        plot.box((0, y - _HALF_BAR), (x, y + _HALF_BAR), named, RED if fails else WATER)
        if note := f"{text} {'×' if fails else ''}".strip():
            beside = (plot.x.end if text else max(x, 0), y)
            plot.text(beside, note, shift=(5, 0), colour=RED if fails else INK)

    panel.add(draw, point)


def _bars(panel: Panel, mark: Mark) -> None:
    for point, scope in panel.points(mark):
        _bar(panel, point, panel.say(mark.label), panel.fails(mark, scope))


def _limits(panel: Panel, mark: Mark) -> None:
    """A stroke across each item's bar, crossed where the bar goes beyond it."""

    def draw(plot: Plot, x: float, y: float, fails: bool) -> None:
        plot.line([(x, y - 0.5), (x, y + 0.5)], panel.say(mark.label), INK, _DASHES[mark.style])
        if fails:
            plot.dot((x, y), panel.say("common.fail"), RED, cross=True)

    for (x, y), scope in panel.points(mark):
        panel.xs.append(x)
        panel.add(partial(draw, x=x, y=y, fails=panel.fails(mark, scope)))


def _points(panel: Panel, mark: Mark) -> None:
    """A dot for each item, or a cross where it fails. `note` is written beside it."""

    def draw(plot: Plot, point: Point, fails: bool, note: str) -> None:
        label = panel.say("report.figure_failing") if fails else panel.say(mark.label)
        plot.dot(point, label, RED if fails else INK, cross=fails)
        plot.text(point, note, shift=(6, -4))

    for point, scope in panel.points(mark):
        note = panel.note(mark, scope)
        panel.add(partial(draw, point=point, fails=panel.fails(mark, scope), note=note), point)


def _ratios(panel: Panel, mark: Mark) -> None:
    """A bar for each check that has a ratio, the worst first."""
    clauses = panel.readings.review.result.clauses
    checks = {check.name: check for clause in clauses for check in clause.checks}
    ratios = [(ratio, each) for each in checks.values() if (ratio := worst_ratio(each)) is not None]
    for position, (ratio, check) in enumerate(sorted(ratios, key=lambda each: -each[0])):
        name = panel.say(check.label) or check.name
        panel.names.append(name if len(name) <= _LONGEST_NAME else f"{name[:_LONGEST_NAME]}…")
        text = printed_numbers.ratio(ratio)
        if check.verdict in ("missing", "review"):
            text += f" {panel.say(f'common.{check.verdict}')}"
        _bar(panel, (ratio, position), panel.say(mark.label), check.verdict == "fail", text)


MARKS: dict[str, Callable[[Panel, Mark], None]] = {
    "level": _level,
    "profile": _profile,
    "bars": _bars,
    "limits": _limits,
    "points": _points,
    "ratios": _ratios,
}
