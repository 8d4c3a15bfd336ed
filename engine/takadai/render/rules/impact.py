"""The buildings that an amendment affects, as text, HTML and data."""

import math
from collections.abc import Iterable
from textwrap import indent
from typing import Any

from takadai.amendment.impact import ClauseShift, Impact, Shift, Standing
from takadai.errors import Problem
from takadai.evaluation.results.clause_results import ratio_or_none
from takadai.language.printed_numbers import NOTHING, ratio
from takadai.render.messages import Messages
from takadai.render.templates import Templates
from takadai.render.text_table import printable, text_table
from takadai.text import Language


def impact_data(impact: Impact, language: Language) -> dict[str, Any]:
    def described(problems: Iterable[Problem]) -> list[str]:
        return [problem.describe(language) for problem in problems]

    def standing(of: Standing) -> dict[str, Any]:
        return {"verdict": of[0], "ratio": ratio_or_none(of[1])}

    def building(shift: Shift) -> dict[str, Any]:
        clauses = [
            {"id": each.clause.name, "old": standing(each.old), "new": standing(each.new)}
            for each in shift.clauses
        ]
        head = {"file": shift.file, "name": shift.name, "old": shift.old, "new": shift.new}
        return head | {"clauses": clauses, "problems": described(shift.problems)}

    return {
        "compared": impact.compared,
        "changed": [building(shift) for shift in impact.changed],
        "ratios_only": [building(shift) for shift in impact.moved],
        "unreadable": [
            {"file": file, "problems": described(problems)}
            for file, problems in impact.unreadable.items()
        ],
    }


def impact_text(impact: Impact, language: Language) -> str:
    say = Messages(language)
    header = [say(f"common.{key}") for key in ("clause", "verdict", "ratio", "title")]
    parts = []
    for title, shifts in (("changed_buildings", impact.changed), ("moved", impact.moved)):
        parts += [f"== {say(f'rules.{title}')} =="] if shifts else []
        for shift in shifts:
            rows = [_row(each, say) for each in _shown(shift)]
            body = text_table(rows, header) if rows else _problems(shift.problems, language)
            head = f"{shift.name}  ({shift.file})  {_verdicts(shift.old, shift.new, say)}"
            parts.append(f"{head}\n{indent(body, '  ')}".rstrip())
    parts += [f"== {say('rules.unreadable')} =="] if impact.unreadable else []
    for file, problems in impact.unreadable.items():
        parts.append(f"{file}\n{indent(_problems(problems, language), '  ')}")
    return printable("\n\n".join([*parts, _tally(impact, say)]))


def impact_html(impact: Impact, language: Language) -> str:
    templates = Templates(language)
    tally = _tally(impact, templates.say)
    return templates.render("rules/impact.html", impact=impact, tally=tally, shown=_shown)


def _shown(shift: Shift) -> list[ClauseShift]:
    """The clauses whose verdict changes, and then those in which only the ratio does."""
    return sorted(shift.clauses, key=lambda each: not each.turns)


def _row(shift: ClauseShift, say: Messages) -> tuple[str, ...]:
    (old, before), (new, after) = shift.old, shift.new
    ratios = "" if math.isnan(before) and math.isnan(after) else f"{ratio(before)} → {ratio(after)}"
    return shift.clause.name, _verdicts(old, new, say), ratios, say(shift.clause.label)


def _verdicts(old: str | None, new: str | None, say: Messages) -> str:
    def word(verdict: str | None) -> str:
        topic = "rules" if verdict == "refused" else "common"
        return say(f"{topic}.{verdict}") if verdict else NOTHING

    return word(old) if old == new else f"{word(old)} → {word(new)}"


def _problems(problems: Iterable[Problem], language: Language) -> str:
    return "\n".join(problem.describe(language) for problem in problems)


def _tally(impact: Impact, say: Messages) -> str:
    return say(
        "rules.impact_tally",
        compared=impact.compared,
        turned=sum(shift.old != shift.new for shift in impact.changed),
        changed=len(impact.changed),
        moved=len(impact.moved),
        unreadable=len(impact.unreadable),
    )
