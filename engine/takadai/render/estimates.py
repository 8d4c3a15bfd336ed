"""A building's first numbers, for a terminal."""

from collections.abc import Sequence

from takadai.audit.estimates import Estimate, governing
from takadai.records.words import capitalised
from takadai.render.text_table import text_table
from takadai.text import Language, Text

_TITLE = Text(
    "現時点の主な数値（最も不利な方向。判定ではありません）",
    "First numbers, in the worst direction. They are no verdict.",
)
_MARK = Text("概算", "estimate")
_ASSUMED = Text(
    "概算は次の仮定によります。仮定は記録に入らず、実際の値を記入すると置き換わります。",
    "Estimates rest on these assumptions, which stay out of the record and yield to real figures:",
)


def estimates_text(estimates: Sequence[Estimate], language: Language) -> str:
    shown = governing(estimates)
    assumptions = list(dict.fromkeys(text for each in shown for text in each.assumptions))

    def mark(estimate: Estimate) -> str:
        numbers = sorted(assumptions.index(each) + 1 for each in estimate.assumptions)
        return f"{_MARK[language]} ({', '.join(map(str, numbers))})" if numbers else ""

    rows = [
        (capitalised(each.label[language]), each.where[language], each.shown, mark(each))
        for each in shown
    ]
    lines = [_TITLE[language], text_table(rows, right=[2])]
    lines += ["", _ASSUMED[language]] if assumptions else []
    lines += [f"  ({number}) {each[language]}" for number, each in enumerate(assumptions, 1)]
    return "\n".join(lines)
