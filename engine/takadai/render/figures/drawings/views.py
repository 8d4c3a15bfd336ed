"""Draws a declared drawing, with the legend of its shades and a note on what was left unsaid."""

from markupsafe import Markup

from takadai.render.figures.drawings.forces import draw_forces
from takadai.render.figures.drawings.grades import SHADES
from takadai.render.figures.drawings.plan import draw_plan
from takadai.render.figures.drawings.section import draw_section
from takadai.render.figures.drawings.sheet import Sheet
from takadai.render.figures.drawings.subject import Subject
from takadai.render.messages import Messages
from takadai.render.svg import RED, WHITE, text_width

_VIEWS = {"section": draw_section, "plan": draw_plan, "forces": draw_forces}


def draw_view(subject: Subject, direction: str) -> tuple[str, list[Markup], Markup] | None:
    """Its note, its one panel and its legend; None if the record gives nothing to draw."""
    drawing, say = subject.drawing, subject.say
    drawn = _VIEWS[drawing.view](subject, direction or subject.worst_direction())
    if drawn is None:
        return None
    sheet, notes = drawn
    sentences = [say(drawing.note), *(say(f"drawings.{key}") for key in dict.fromkeys(notes))]
    note = ("" if say.language == "ja" else " ").join(filter(None, sentences))
    legend = Markup() if drawing.view == "forces" else _legend(say)
    return note, [sheet.svg(say(drawing.title))], legend


def _legend(say: Messages) -> Markup:
    sheet, title = Sheet(), say("drawings.legend")
    sheet.text((0, 0), title)
    x = text_width(title) + 10
    entries = [(shade, f"≤ {most:.1f}") for most, shade in SHADES]
    entries += [(RED, f"× {say('common.fail')}"), (WHITE, say("drawings.undecided"))]
    for shade, text in entries:
        sheet.box((x, -5), (x + 16, 5), shade)
        sheet.text((x + 20, 0), text)
        x += text_width(text) + 34
    return sheet.svg(title)
