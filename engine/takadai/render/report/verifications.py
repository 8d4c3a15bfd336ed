"""A check as the calculation shows it: its worst row worked, and the table of all its rows."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

from takadai.evaluation.results.result import CheckResult, Row
from takadai.evaluation.tracing.plain_values import unit_of
from takadai.evaluation.tracing.trace import Term
from takadai.frozen import frozen
from takadai.language import nodes
from takadai.language.compiled.definitions import Check
from takadai.language.printed_numbers import digits_apart
from takadai.records.words import capitalised, measure
from takadai.render.formulas.applied import Applied, Read, as_applied
from takadai.render.formulas.layout import Formula
from takadai.render.report.grids import Grid
from takadai.render.report.steps import Step, Steps, Symbol
from takadai.render.report.tables import row_tables

_HOLDING = {"<": "<", "<=": "≤", ">": ">", ">=": "≥"}
_FAILING = {"<": "≥", "<=": ">", ">": "≤", ">=": "<"}
_MOST_COMPARISONS, _DEEPEST = 8, 3


@frozen()
class Comparison:
    symbols: Formula
    sides: list[Formula]  # the working of those that are more than one value
    figures: str  # with the sign that is true


@dataclass
class Verification:
    check: Check
    result: CheckResult
    row: Row | None
    place: str
    requirement: Term | None
    steps: list[Step] = field(default_factory=list)  # that it is the first to need
    comparisons: list[Comparison] = field(default_factory=list)
    legend: list[Symbol] = field(default_factory=list)
    grids: list[Grid] = field(default_factory=list)
    tally: str = ""  # of its rows, where it has no table
    tabled: set[str] = field(default_factory=set)  # the quantities that its table shows
    kind = "check"

    @property
    def is_bookkeeping(self) -> bool:
        """It holds, and has no figure to show."""
        return self.result.verdict == "pass" and not self.comparisons

    @property
    def is_waiting(self) -> bool:
        """It is open, and there is nothing to say of it but what it waits for."""
        result, shows = self.result, self.comparisons or self.grids or self.tally
        is_open = result.verdict in ("missing", "review")
        return is_open and not (shows or result.findings or result.displaced_by)


def governing_term(steps: Steps, result: CheckResult) -> tuple[Row | None, Term | None]:
    """A check with no ratio has no worst row, so the closest of its comparisons picks one."""
    governing = next((row for row in result.rows if row.key == result.governing), None)
    if governing is None:
        return None, None
    review = steps.review
    is_ranked = review.rulebook.checks[result.name].has_ratio
    is_ranked &= governing.verdict != "review" or governing.ratio is not None
    require = review.evaluator.check(result.name).require
    alike = [
        (row, review.tracer.term(require, at))
        for at, row in enumerate(result.rows)
        if row is governing or (not is_ranked and row.verdict == governing.verdict)
    ]
    return max(alike, key=lambda each: _closeness(steps, each[1]))


def _closeness(steps: Steps, requirement: Term) -> float:
    for test in _comparisons(steps, requirement, 0):
        assert isinstance(test.node, nodes.Comparison)
        smaller, larger = test.node.ascending(*(each.value for each in test.parts))
        if isinstance(smaller, float) and isinstance(larger, float):
            return smaller / larger if larger > 0 else math.inf
    return 0


def verification(steps: Steps, result: CheckResult) -> Verification:
    rulebook, (row, term) = steps.review.rulebook, governing_term(steps, result)
    check = rulebook.checks[result.name]
    shown = Verification(check, result, row, steps.words.place_in(row.key) if row else "", term)
    tests = list(_comparisons(steps, term, 0))[:_MOST_COMPARISONS] if term else []
    applied = [as_applied(test, {}, rulebook) for test in tests]
    reads = [read for each in applied for read in steps.needed_by(each)]
    shown.steps = steps.behind([*reads, *(_computed(term) if term else ())])
    for test, whole in zip(tests, applied, strict=True):
        if test.state == "known":
            shown.comparisons.append(_comparison(steps, test, whole))
            shown.legend += steps.legend(whole)
    count = sum(each.verdict != "not_applicable" for each in result.rows)
    if count > 1 and not check.has_ratio:
        shown.tally = _tally(steps, result, count)
    elif count > 1 and any(None not in (row.demand, row.capacity) for row in result.rows):
        sides = applied[0].node.children if applied else ()
        shown.tabled = {each.name for each in sides if isinstance(each, nodes.QuantityRef)}
        shown.grids = row_tables(steps, result, _titles(steps, check, sides))
    return shown


def _tally(steps: Steps, result: CheckResult, count: int) -> str:
    if result.verdict == "pass":
        return steps.say("calculation.holds_everywhere", count=count)
    places = [steps.words.place_in(row.key) for row in result.rows if row.verdict == "fail"]
    between = steps.say("report.between_titles")
    return steps.say("calculation.fails_at", places=between.join(places)) if places else ""


def _titles(steps: Steps, check: Check, sides: tuple[nodes.Node, ...]) -> list[str]:
    """Where there is room, the sides go by their own labels."""
    titles = [steps.say(f"common.{each}") for each in ("demand", "capacity", "ratio")]
    if check.comparison and sides and len(check.indices) == 1:
        for at, side in enumerate(check.comparison.ascending(*sides)):
            if isinstance(side, nodes.Reference | nodes.Call):
                titles[at] = capitalised(steps.printer.naming.of(side).label)
    return titles


def _comparisons(steps: Steps, term: Term, depth: int) -> Iterator[Term]:
    """Those of numbers that had a say, also within the conditions that it names."""
    node = term.node
    if not term.used or node.type.kind != "boolean" or depth > _DEEPEST:
        return
    if isinstance(node, nodes.Comparison):
        yield from [term] if node.orders_numbers else ()
    elif isinstance(node, nodes.Call) and term.body:
        if all(part.node.type.kind != "number" for part in term.parts):
            yield from _comparisons(steps, term.body, depth + 1)
    elif term.link and term.link.kind == "quantity":
        yield from _comparisons(steps, steps.review.tracer.step(term.link).term, depth + 1)
    elif isinstance(node, nodes.Aggregate):
        deciding = next((part for part in term.parts if part.used), None)
        yield from _comparisons(steps, deciding, depth) if deciding else ()
    elif isinstance(node, nodes.Guard):
        yield from _comparisons(steps, term.parts[1], depth)
    elif isinstance(node, nodes.Connective | nodes.Choice):
        parts = [part for part in term.parts if part.used]
        if isinstance(node, nodes.Connective) and node.word == "or":
            # A comparison that fails is worth its figures even where a finding makes up for it.
            is_waived = all(isinstance(part.node, nodes.FindingRef) for part in parts)
            parts = parts[:1] if term.value and not is_waived else list(term.parts)
        for part in parts:
            part.used = True
            yield from _comparisons(steps, part, depth)


def _computed(term: Term) -> Iterator[Read]:
    if isinstance(term.node, nodes.Question) and term.parts[0].link:
        yield Read(term.parts[0], term.parts[0].node)


def _comparison(steps: Steps, test: Term, whole: Applied) -> Comparison:
    node, printer = test.node, steps.printer
    assert isinstance(node, nodes.Comparison)
    unit = node.left.type  # both sides are given in the unit of the first, as the rows are
    values = [float(x.value or 0) * x.node.type.scale / unit.scale for x in test.parts]
    left, right = (measure(each, unit_of(unit), digits_apart(*values)) for each in values)
    sides = [
        steps.symbols(Applied(shown, whole.reads)).equals(printer.numbers(x), printer.value(x))
        for shown, x in zip(whole.node.children, test.parts, strict=True)
        if not (Applied(shown).is_single or isinstance(shown, nodes.Call | nodes.Negation))
    ]
    sign = (_HOLDING if test.value else _FAILING)[node.relation]
    return Comparison(steps.symbols(whole), sides, f"{left} {sign} {right}")
