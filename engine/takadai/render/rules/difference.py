"""The old-and-new table, as text, HTML and data."""

import re
from collections import Counter
from collections.abc import Iterator
from datetime import date
from difflib import SequenceMatcher
from functools import cache
from itertools import groupby
from textwrap import indent
from typing import Any

from takadai.amendment.difference import Change, Difference, Version
from takadai.language.compiled.definitions import Clause, Definition
from takadai.render.formulas.printer import Printer
from takadai.render.messages import Messages
from takadai.render.rules.typesetting import Statement, statements
from takadai.render.templates import Templates
from takadai.render.text_table import printable, text_table
from takadai.text import Language

_TOKEN = re.compile(r"\s+|\d+(?:\.\d+)?|[A-Za-z_]\w*|.", re.ASCII)
_MOST_TOKENS = 5000  # matching is quadratic at worst

Marked = list[tuple[str, bool]]  # runs of text, and whether each differs


def difference_data(difference: Difference, language: Language) -> dict[str, Any]:
    def side(version: Version | None) -> dict[str, str] | None:
        return {"place": version.place, "text": version.text} if version else None

    changes = [
        {
            "kind": change.kind,
            "name": change.name,
            "title": change.label[language],
            "status": change.status,
            "aspects": change.aspects,
            "old": side(change.old),
            "new": side(change.new),
            "clauses": [clause.name for clause in change.reaches],
        }
        for change in difference.changes
    ]
    return {"changes": changes, "bundled_in_new": difference.fallbacks}


def difference_text(difference: Difference, language: Language) -> str:
    say = Messages(language)
    old, new = difference.old.name, difference.new.name
    parts = [f"{say('rules.difference')}  {say('rules.old')}: {old}  {say('rules.new')}: {new}"]
    for change in difference.changes:
        kind, status = say(f"rules.{change.kind}"), say(f"rules.{change.status}")
        head = f"[{status}] {kind} {change.name}  {say(change.label)}"
        parts.append(f"{head.rstrip()}\n{indent(_change_text(change, say), '  ')}")
    parts += [say("rules.fallback", pack=pack) for pack in difference.fallbacks]
    return printable("\n\n".join([*parts, _tally(difference, say)]))


def difference_html(difference: Difference, language: Language) -> str:
    templates = Templates(language)

    @cache
    def printer(side: str, day: date) -> Printer:
        scope = getattr(difference, side).scope
        return Printer(scope.library.on(scope.day or day, ()), templates.say)

    def typeset(side: str, version: Version) -> list[Statement]:
        rule = version.subject
        return (
            statements(rule, printer(side, rule.dates.last)) if isinstance(rule, Definition) else []
        )

    return templates.render(
        "rules/difference.html",
        difference=difference,
        tally=_tally(difference, templates.say),
        aspects=lambda change: _aspects(change, templates.say),
        marked=_marked,
        typeset=typeset,
    )


def _tally(difference: Difference, say: Messages) -> str:
    counts = Counter(change.status for change in difference.changes)
    told = (say("rules.count", what=say(f"rules.{each}"), n=n) for each, n in counts.items())
    return say("common.separator").join(told) or say("rules.no_difference")


def _aspects(change: Change, say: Messages) -> str:
    words = [say(f"rules.aspect_{aspect}") for aspect in change.aspects]
    subjects = [each.subject for each in (change.old, change.new) if each]
    clauses = [each for each in subjects if isinstance(each, Clause)]
    if "checks" in change.aspects:  # a check under a clause is no part of the clause's own text
        old, new = ({check.name for check in clause.checks} for clause in clauses)
        words += [
            *(f"+{name}" for name in sorted(new - old)),
            *(f"-{name}" for name in sorted(old - new)),
        ]
    return say("common.separator").join(words)


def _change_text(change: Change, say: Messages) -> str:
    version = change.new or change.old
    rows = [(say("rules.file"), version.place)] if version else []
    if change.aspects:
        rows.append((say("rules.differs_in"), _aspects(change, say)))
    rows += [(say(f"rules.{side}"), lines) for side, lines in _differing_lines(change) if lines]
    if change.reaches:
        reached = [(clause.name, say(clause.label)) for clause in change.reaches]
        rows.append((say("rules.clauses"), text_table(reached)))
    return text_table(rows)


def _differing_lines(change: Change) -> Iterator[tuple[str, str]]:
    old, new = (each.text.split("\n") if each else [] for each in (change.old, change.new))
    before, after = (["".join(line.split()) for line in lines] for lines in (old, new))
    for kind, start, end, new_start, new_end in SequenceMatcher(None, before, after).get_opcodes():
        if kind != "equal":
            yield "old", "\n".join(old[start:end])
            yield "new", "\n".join(new[new_start:new_end])


def _marked(change: Change) -> dict[str, Marked]:
    """What differs is underlined, as in a Japanese 新旧対照表."""
    tokens = [_TOKEN.findall(each.text) if each else [] for each in (change.old, change.new)]
    words = [[at for at, token in enumerate(side) if not token.isspace()] for side in tokens]
    differs = [[True] * len(side) for side in tokens]
    if max(map(len, words)) <= _MOST_TOKENS:
        old, new = ([side[at] for at in kept] for side, kept in zip(tokens, words, strict=True))
        for *starts, size in SequenceMatcher(None, old, new, autojunk=False).get_matching_blocks():
            for flags, kept, start in zip(differs, words, starts, strict=True):
                for at in kept[start : start + size]:
                    flags[at] = False
    return dict(zip(("old", "new"), map(_runs, tokens, differs), strict=True))


def _runs(tokens: list[str], differs: list[bool]) -> Marked:
    def is_marked(at: int) -> bool:
        if not tokens[at].isspace():
            return differs[at]
        return tokens[at] == " " and differs[at - 1] and differs[at + 1]

    runs = groupby(range(len(tokens)), is_marked)
    return [("".join(tokens[at] for at in run), marked) for marked, run in runs]
