"""Draws the declared figures from a review. One that has no data is left out."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache
from pathlib import Path

from markupsafe import Markup

from takadai.errors import Problem, UsageError
from takadai.evaluation.review import Review
from takadai.frozen import frozen
from takadai.language.compiled.vocabulary import DIRECTION as DIRECTION
from takadai.language.folders import Folders, find_packs
from takadai.language.units import Unit as Unit
from takadai.language.units import parse_unit as parse_unit
from takadai.language.units import typeset
from takadai.render.figures import marks, shapes
from takadai.render.figures.declarations import (
    FOLDER,
    AxisDeclaration,
    FigureDeclaration,
    Mark,
    validated,
)
from takadai.render.figures.drawings.declarations import DrawingDeclaration, Part
from takadai.render.figures.drawings.grades import Grades
from takadai.render.figures.drawings.subject import Subject
from takadai.render.figures.drawings.views import draw_view
from takadai.render.figures.figure_values import Readings
from takadai.render.figures.panel import Panel
from takadai.render.folders import read_map
from takadai.render.messages import Messages
from takadai.render.svg import FONT_SIZE, Axis, Plot, shared_legend
from takadai.text import Text, suggest

_MARKS = marks.MARKS | shapes.MARKS
_ROW_HEIGHT, _TALLEST = 12.5, 820  # pixels, along an axis of items


@frozen()
class Figure:
    name: str
    title: str
    note: str
    panels: Sequence[Markup]  # SVG; none if it could not be drawn, and the note then says why
    legend: Markup


def draw_figures(
    review: Review,
    say: Messages,
    rules_dirs: Folders = (),
    *,
    only: Collection[str] | None = None,
    direction: str = "",
    ratios: Mapping[str, float] | None = None,
) -> list[Figure]:
    """A later file of the same name wins: the bundled ones, then the packs', then the office's.

    The building is drawn under the load in `direction`, or else the worst. `ratios` are estimates
    to show in place of the results, by record path.
    """
    bundled, *office = say.folders
    packs = find_packs(rules_dirs)
    folders = [bundled, *(packs[name] for name in review.packs_behind if name in packs), *office]
    paths = {path.stem: path for each in folders for path in sorted((each / FOLDER).glob("*.yaml"))}
    declared = [
        (_read_bundled(path) if path.is_relative_to(bundled) else _read(path), path)
        for name, path in paths.items()
        if only is None or name in only
    ]
    readings, figures = Readings(review, say.language), []
    grades = cache(lambda: Grades(readings, ratios or {}))
    for figure, path in sorted(declared, key=lambda each: (each[0].order, each[1].stem)):
        if figure.pack and figure.pack not in review.packs_behind:
            continue
        try:
            _check_names(figure, readings, path)
            with _misfits_refused(path):
                if isinstance(figure, DrawingDeclaration):
                    drawn = draw_view(Subject(figure, readings, say, grades()), direction)
                else:
                    drawn = _chart(figure, readings, say)
        except UsageError as error:
            if not path.is_relative_to(bundled):
                raise
            # Amended rules need not keep the names that a bundled figure uses.
            title, reason = say(figure.title), say(error.problems[0].message)
            note = say("report.figure_not_drawn", title=title, reason=reason)
            drawn = note, [], Markup()
        if drawn:
            figures.append(Figure(path.stem, say(figure.title), *drawn))
    return figures


def _read(path: Path) -> FigureDeclaration | DrawingDeclaration:
    written = read_map(path)
    if "view" in written:
        return validated(DrawingDeclaration, written, path)
    return validated(FigureDeclaration, written, path)


_read_bundled = cache(_read)


@contextmanager
def _misfits_refused(path: Path) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        message = Text(
            f"{error} は、この図の軸の単位や for の指定と合いません。",
            f"{error} does not fit this figure's units, or the items that its 'for' names.",
        )
        raise UsageError(Problem(message, place=str(path))) from None


def _check_names(
    figure: FigureDeclaration | DrawingDeclaration, readings: Readings, path: Path
) -> None:
    parts: Sequence[Mark | Part]
    if isinstance(figure, DrawingDeclaration):
        parts, lists, names = figure.parts, [figure.body.of], list(figure.checks)
    else:
        parts, lists, names = figure.marks, [figure.each, figure.y.items], []
    items = {"", *readings.vocabulary.indices}
    lists += (part.each for part in parts)
    names += (name for part in parts for name in part.references)
    unknown = [(name, items) for name in lists if name not in items]
    unknown += ((name, readings.names) for name in names if not readings.knows(name))
    for name, known in unknown[:1]:
        message = Text(f"「{name}」という名前はありません。", f"There is no '{name}'.")
        raise UsageError(Problem(message, place=str(path), hint=suggest(name, known)))


def _chart(
    figure: FigureDeclaration, readings: Readings, say: Messages
) -> tuple[str, list[Markup], Markup] | None:
    if not (panels := [panel for panel in _panels(figure, readings, say) if panel.has_data]):
        return None
    # Panels share their scales, so that they can be compared by eye.
    x = _axis(figure.x, [each for panel in panels for each in panel.xs], say)
    y = _axis(figure.y, [each for panel in panels for each in panel.ys], say)
    plots = _once_each(_plotted(panel, x, y) for panel in panels)
    return say(figure.note), [plot.svg(with_legend=False) for plot in plots], shared_legend(plots)


def _once_each(plots: Iterable[Plot]) -> list[Plot]:
    """Panels that would look alike are drawn once, under all their titles."""
    alike: dict[object, list[Plot]] = {}
    for plot in plots:
        alike.setdefault(plot.look, []).append(plot)
    for first, *others in alike.values():
        first.title = ", ".join(each.title for each in (first, *others))
    return [each[0] for each in alike.values()]


def _panels(figure: FigureDeclaration, readings: Readings, say: Messages) -> Iterator[Panel]:
    units = readings.unit(figure.x.unit), readings.unit(figure.y.unit)
    for scope in readings.items(figure.each, {}):
        panel = Panel(figure, readings, say, scope, units)
        if item := figure.y.items:
            panel.names = [readings.name(item, each) for each in readings.items(item, scope)]
        for mark in figure.marks:
            _MARKS[mark.kind](panel, mark)
        yield panel


def _axis(declared: AxisDeclaration, values: Sequence[float], say: Messages) -> Axis:
    label = say(declared.label) + (f" ({typeset(declared.unit)})" if declared.unit else "")
    within = (min(value, declared.limit or value) for value in values)
    return Axis.covering(within, label, declared.reverse)


def _plotted(panel: Panel, x: Axis, y: Axis) -> Plot:
    figure = panel.figure
    width, height = figure.width, figure.height
    if panel.names:
        y = Axis.of_names(panel.names, y.label, figure.y.reverse)
        height = min(max(_ROW_HEIGHT * len(panel.names), height), _TALLEST)
    elif figure.to_scale:
        x_scale, y_scale = (each.scale for each in panel.units)
        spans = abs(x.end - x.start) * x_scale, abs(y.end - y.start) * y_scale
        scale = min(width / spans[0], height / spans[1])
        x = _axis(
            figure.x, panel.xs, panel.say
        )  # at the shared scale, but only as wide as it needs
        width, height = abs(x.end - x.start) * x_scale * scale, spans[1] * scale
    title = panel.readings.name(figure.each, panel.scope) if figure.each else ""
    plot = Plot(x, y, (width, height), title, panel.remark)
    for stroke in panel.strokes:
        stroke(plot)
    lowest = -float(FONT_SIZE)  # labels of levels that lie close together make way for each other
    for level, text, colour in sorted(panel.level_labels, key=lambda each: -y.fraction(each[0])):
        own = plot.at(x.end, level)[1]
        lowest = max(own, lowest + FONT_SIZE + 1)
        plot.text((x.end, level), text, shift=(5, lowest - own), colour=colour)
    return plot
