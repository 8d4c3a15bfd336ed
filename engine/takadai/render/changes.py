"""A comparison of two submissions, and the verification of a saved result, as text."""

import json
import re
from collections import Counter
from collections.abc import Sequence
from typing import get_args

from takadai.audit.comparison import Change, ClauseChange, Comparison, Submission
from takadai.audit.verification import Difference, Verification
from takadai.evaluation.judging.verdicts import BuildingVerdict, Verdict
from takadai.language.printed_numbers import EXACT, NOTHING, digits_apart, ratio
from takadai.records.paths import fields_along
from takadai.records.words import Words
from takadai.render.messages import Messages
from takadai.render.outcome import ANSWERS
from takadai.render.text_table import printable, text_table
from takadai.render.value_text import value_text

_ROWS_OF_A_QUANTITY = 4
_DIFFERENCES = 20
_VALUE = re.compile(r"(?:values|facts)\.(.+?)(?:\.(?:value|unit))?")
_CLAUSE = re.compile(r"clauses\[([^\]]+/[^\]]+)\]")
_PARTS = {"verdict": "common.verdict", "name": "report.building", "clauses[]": "report.tally"}


def comparison_text(
    comparison: Comparison, say: Messages, words: Words | None, whole: bool = False
) -> str:
    """Unless it is `whole`, a quantity shows only its largest changes. Without words, keys."""
    old, new = comparison.old, comparison.new
    values = comparison.values if whole else _largest(comparison.values)
    parts = [
        printable(old.name if old.name == new.name else f"{old.name} → {new.name}"),
        f"{say('common.verdict')}: {_verdict(old, say)} → {_verdict(new, say)}",
    ]
    if old.digests.rules != new.digests.rules:
        parts.append(say("audit.other_rules"))
    for word, count, table in (
        ("clauses", len(comparison.clauses), _clause_table(comparison.clauses, say, words)),
        (
            "inputs",
            len(comparison.inputs),
            _change_table(comparison.inputs, say, words, exact=True),
        ),
        ("values", len(comparison.values), _change_table(values, say, words, exact=False)),
    ):
        parts += ["", say(f"audit.changed_{word}", count=count), *([table] if count else [])]
    if left := len(comparison.values) - len(values):
        parts.append(say("audit.more_values", count=left))
    return "\n".join(parts)


def verification_text(found: Verification, say: Messages, words: Words | None) -> str:
    verdict = say(f"common.{found.verdict}") if found.verdict else NOTHING
    if found.verified:
        return say("audit.verified", verdict=verdict)
    faults = {
        "record_altered": found.altered and found.record_altered,
        "altered": found.altered and not found.record_altered,
        "rules_changed": found.rules_changed,
        "recomputed_otherwise": bool(found.differences) and not found.altered,
        "not_recomputed": bool(found.obstacles),
    }
    parts = [say(f"audit.{name}") for name, holds in faults.items() if holds]
    parts += [printable(say(obstacle)) for obstacle in found.obstacles]
    if found.verdict:
        parts.append(say("audit.verdict_now", verdict=verdict))
    if found.clauses:
        parts += ["", _clause_table(found.clauses, say, words)]
    if found.differences:
        rows = [_difference(each, say, words) for each in found.differences[:_DIFFERENCES]]
        header = [
            say("audit.item" if words else "common.key"),
            say("audit.saved"),
            say("audit.recomputed"),
        ]
        parts += ["", text_table(rows, header)]
        parts += ["…"] * (len(found.differences) > _DIFFERENCES)
    return "\n".join(parts)


def _difference(found: Difference, say: Messages, words: Words | None) -> list[str]:
    values = found.saved, found.recomputed
    if words is None:
        return [found.path, *map(_brief, values)]
    return [_part_of_result(found.path, say, words), *(_spoken(each, say) for each in values)]


def _part_of_result(path: str, say: Messages, words: Words) -> str:
    """The value or the clause that a path into a result lies in."""
    if value := _VALUE.fullmatch(path):
        return words.named(value[1], "quantity")
    if clause := _CLAUSE.match(path):
        return words.citation(clause[1])
    return say(_PARTS.get(path, "audit.other_part"))


def _spoken(value: object, say: Messages) -> str:
    if value in get_args(Verdict) + get_args(BuildingVerdict):
        return say(f"common.{value}")
    if isinstance(value, dict):  # a value with its unit
        value = value.get("value", "…")
    return "…" if isinstance(value, list) else value_text(value, "", EXACT)[:60]


def _brief(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)[:60]


def _verdict(submission: Submission, say: Messages) -> str:
    return say(f"common.{submission.verdict}") if submission.judges_compliance else NOTHING


def _clause_table(changes: Sequence[ClauseChange], say: Messages, words: Words | None) -> str:
    def state(verdict: str | None, value: float | None) -> str:
        word = say(f"common.{verdict}") if verdict else NOTHING
        return word if value is None else f"{word} {ratio(value)}"

    rows = [
        [
            words.citation(each.id) if words else each.id,
            state(each.old, each.old_ratio),
            state(each.new, each.new_ratio),
            (words and words.subject(each.id)) or say(each.title),
        ]
        for each in sorted(changes, key=lambda each: each.old == each.new)
    ]
    headings = ("common.clause", "audit.old", "audit.new", "common.title")
    return text_table(rows, [say(each) for each in headings])


def _change_table(
    changes: Sequence[Change], say: Messages, words: Words | None, exact: bool
) -> str:
    rows = []
    for each in changes:
        numbers = [value if isinstance(value, float) else None for value in (each.old, each.new)]
        digits = EXACT if exact else digits_apart(*numbers)
        old, new = (value_text(value, each.unit, digits) for value in (each.old, each.new))
        if words is None:
            rows.append([each.key, old, new, say(each.label)])
        else:
            place = words.place_of_path(each.key) if exact else words.place_in(each.key, "quantity")
            named = say(each.label) + (say("calculation.at", place=place) if place else "")
            choices = _choices(each.key, say, words)
            rows.append([named, choices.get(old, old), choices.get(new, new)])
    headings = ["audit.item" if words else "common.key", "audit.old", "audit.new"]
    headings += [] if words else ["common.title"]
    return text_table(rows, [say(each) for each in headings])


def _choices(path: str, say: Messages, words: Words) -> dict[str, str]:
    """The words for what a field may hold, by how a record writes it."""
    passed = fields_along(path, words.vocabulary)
    options = {each.value: say(each.label) for each in passed[-1][0].options} if passed else {}
    return {value: say(answer) for value, answer in ANSWERS.items()} | options


def _largest(changes: Sequence[Change]) -> list[Change]:
    def size(change: Change) -> float:
        comparable = isinstance(change.old, float) and isinstance(change.new, float)
        return abs(change.new - change.old) if comparable else float("inf")

    shown: Counter[str] = Counter()
    kept = set()
    for change in sorted(changes, key=size, reverse=True):
        shown[name := change.key.partition("[")[0]] += 1
        if shown[name] <= _ROWS_OF_A_QUANTITY:
            kept.add(change.key)
    return [change for change in changes if change.key in kept]
