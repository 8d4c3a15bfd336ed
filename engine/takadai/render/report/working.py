"""The working of one value, one check row or one condition, ready for a template."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from takadai.evaluation.frames import Value
from takadai.evaluation.results.result import CheckResult, Row
from takadai.evaluation.review import Review
from takadai.evaluation.tracing.trace import Link, Term
from takadai.frozen import frozen
from takadai.language import nodes
from takadai.language.compiled.definitions import Check, Quantity, key_named_by
from takadai.language.nodes import Node
from takadai.render.formulas.layout import Formula
from takadai.render.formulas.printer import Printer, deciding_tests
from takadai.render.messages import Messages
from takadai.render.report.inputs import place_of


@frozen()
class Working:
    key: str
    steps: Sequence[Formula]  # in numbers, down to the result
    conditions: Sequence[Formula]  # why that case was taken
    calls: Sequence[Formula]
    terms: Sequence[Term]


@frozen()
class CheckWorking:
    check: Check
    result: CheckResult
    row: Row | None  # None where it has no row, as over an absent list
    symbols: Formula
    needs: Sequence[Formula]
    working: Working


@dataclass(slots=True)
class Meaning:
    """One entry of the legend under a formula."""

    symbol: Formula
    label: str
    kind: str  # as a link's
    name: str
    links: list[Link] = field(default_factory=list)  # the inputs that the working read
    place: str = ""


class Workings:
    def __init__(self, review: Review, say: Messages) -> None:
        self.review, self.say = review, say
        self.printer = Printer(review.rulebook, say)

    def of_value(self, link: Link) -> Working:
        printer, step = self.printer, self.review.tracer.step(link)
        return Working(
            link.key,
            [printer.worked(step)],
            printer.conditions(step.term),
            printer.calls(step.term),
            [step.term, *(each for each in deciding_tests(step.term) if step.quantity.reliefs)],
        )

    def of_condition(self, condition: Value) -> Working:
        """Of one that the building as a whole meets or not."""
        terms = [] if nodes.is_true(condition.node) else [self.review.tracer.term(condition, 0)]
        return Working("", [], [self.printer.answered(term) for term in terms], [], terms)

    def of_check(self, result: CheckResult, key: str | None = None) -> CheckWorking:
        """Of the row with that key, or else of the governing one."""
        printer, tracer = self.printer, self.review.tracer
        outcome, wanted = self.review.evaluator.check(result.name), key or result.governing
        at = next((at for at, row in enumerate(result.rows) if row.key == wanted), None)
        row = None if at is None else result.rows[at]
        tests = [*self.of_condition(outcome.scope).terms]

        def in_row(value: Value, wanted: bool) -> list[Term]:
            return [tracer.term(value, at or 0)] if wanted and not nodes.is_true(value.node) else []

        applied = row is not None and row.verdict != "not_applicable"
        tests += in_row(outcome.applies, row is not None)
        needs, terms = in_row(outcome.needs, applied), in_row(outcome.require, applied)
        working = Working(
            row.key if row else result.name,
            [line for term in terms for line in printer.compared(term)],
            [printer.answered(test) for test in tests],
            [line for term in terms for line in printer.calls(term)],
            [*terms, *needs, *tests],
        )
        require = outcome.check.require
        return CheckWorking(
            outcome.check,
            result,
            row,
            Formula() if nodes.is_true(require) else printer.symbols(require),
            [line for term in needs for line in printer.guards(term)],
            working,
        )

    def legend(self, formulas: Sequence[Node], workings: Iterable[Working] = ()) -> list[Meaning]:
        """What each symbol stands for, and for an input the place that the working read.

        Of the first formula it also lists the quantities that are printed by their labels.
        """
        leading = set(map(key_named_by, _shown(formulas[0])))
        naming, meanings = self.printer.naming, {}
        for node in (each for formula in formulas for each in _shown(formula)):
            name, declared = naming.of(node), naming.vocabulary.read_by(node)
            kind, key = ("input", declared.path) if declared else key_named_by(node) or ("", "")
            if name.symbol or (kind == "quantity" and (kind, key) in leading):
                symbol = Formula((name.atom(),)) if name.symbol else Formula()
                meanings[kind, key] = Meaning(symbol, name.label, kind, key)
        roots = (root for working in workings for root in working.terms)
        for term in (each for root in roots for each in root.links()):
            link = term.link
            if link and link.declared and link.declared.symbol:  # also one that a function read
                name, path = naming.of(term.node), link.declared.path
                new = Meaning(Formula((name.atom(),)), name.label, "input", path)
                entry = meanings.setdefault(("input", path), new)
                entry.links.append(link)
                entry.place = entry.place or self._place(link, term)
        return list(meanings.values())

    def _place(self, link: Link, term: Term) -> str:
        if term.state != "known":
            return self.say("report.not_stated")
        if link.declared and link.declared.default is not None:
            return ""  # it may stand nowhere in the record
        return place_of(link.origin, self.say)

    def functions(self, term: Term) -> Iterator[Quantity]:
        """Those that it calls, and those that an integrand of theirs does."""
        for each in term.walk():
            within = each.node.walk() if isinstance(each.node, nodes.Integral) else [each.node]
            for name in (node.name for node in within if isinstance(node, nodes.Call)):
                if function := self.review.rulebook.quantities.get(name):
                    yield function


def _shown(node: Node) -> Iterator[Node]:
    """The nodes that read something and are printed; an index is not."""
    if isinstance(node, nodes.Reference | nodes.Call) and not isinstance(node, nodes.ListRef):
        yield node
    if not isinstance(node, nodes.Reference | nodes.Binder):
        for child in (
            (node.condition, node.value) if isinstance(node, nodes.Guard) else node.children
        ):
            yield from _shown(child)
