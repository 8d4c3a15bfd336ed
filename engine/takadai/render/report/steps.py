"""The steps of a calculation: each a sentence, the formula that applied, and its numbers."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from takadai.evaluation.review import Review
from takadai.evaluation.tracing.plain_values import plain
from takadai.evaluation.tracing.trace import Link, Term
from takadai.frozen import frozen
from takadai.language import nodes
from takadai.language.compiled.definitions import Quantity, Source
from takadai.language.nodes import Node
from takadai.records.field_values import field_at
from takadai.records.words import Words, capitalised
from takadai.render.formulas.applied import Applied, Case, Read, as_applied, case_of, own_scope
from takadai.render.formulas.layout import Formula
from takadai.render.formulas.naming import Name
from takadai.render.formulas.printer import Printer
from takadai.render.messages import Messages
from takadai.render.report.anchors import anchor
from takadai.render.report.inputs import place_of
from takadai.render.report.statements import Statements

_MOST_CALLS = 3  # of one function that are worked


@frozen()
class Symbol:
    """One entry of the legend under a formula."""

    symbol: Formula
    label: str
    equals: Formula  # of a constant, or of a value that only repeats another
    where: str  # its step's number, its line or cell in the record, or its source
    href: str


@dataclass(eq=False)
class Step:
    quantity: Quantity
    place: str
    cases: list[Case]  # its own, and those of the functions that it hands over to
    head: Node
    applied: Applied
    term: Term  # that `applied` was cut from
    result: Formula
    values: list[float | None]  # in every row; none for a function
    number: str = ""
    reason: str = ""
    notes: list[str] = field(default_factory=list)
    formula: Formula = field(default_factory=Formula)
    legend: list[Symbol] = field(default_factory=list)
    kind = "step"

    @property
    def declared_reason(self) -> Case | None:
        return next((x for x in self.cases if any(x.quantity.reasons[x.line : x.line + 1])), None)

    @property
    def sources(self) -> list[Source]:
        return [source for case in self.cases for source in case.quantity.sources]

    @property
    def is_slight(self) -> bool:
        """A constant, or another's value under a new name: the legend says all there is to say."""
        is_uniform = len(set(self.values) - {None}) <= 1
        is_earned = any(case.test and case.quantity.reliefs for case in self.cases)
        return self.applied.is_single and is_uniform and not (self.declared_reason or is_earned)


class Steps:
    """Works each quantity once, after all that it reads."""

    def __init__(self, review: Review, say: Messages, words: Words) -> None:
        self.review, self.say, self.words = review, say, words
        self.printer = Printer(review.rulebook, say, plain=True)
        self.statements = Statements(self.printer.naming, words)
        self.worked: dict[str, Step] = {}  # by name; a function's first form
        self._forms: dict[str, dict[str, Step]] = {}
        self._drafts: dict[Read, Step | None] = {}
        self._clashing: dict[tuple[Node, Node | None], frozenset[Name]] = {}
        self._chapter, self._count = 0, 0
        self._meanings: dict[str, str] = {}  # by symbol, what it last stood for in this chapter

    def open_chapter(self, number: int) -> None:
        self._chapter, self._count, self._meanings = number, 0, {}

    def of_value(self, link: Link) -> list[Step]:
        """Shown as a step, however slight."""
        node = nodes.QuantityRef(link.name)
        return self.behind([Read(Term(node, None, "known", link=link), node)], link.name)

    def behind(self, reads: Iterable[Read], wanted: str = "") -> list[Step]:
        """Without recursion, as a chain of quantities may be thousands long."""
        steps: list[Step] = []
        pending: list[Read | Step] = [*reversed([*reads])]
        while pending:
            entry = pending.pop()
            if isinstance(entry, Read):
                if step := self._new(entry):
                    pending += [step, *reversed(self.needed_by(step.applied))]
            elif not entry.is_slight or entry.quantity.name == wanted:
                steps.append(self._written(entry))
        return steps

    def needed_by(self, applied: Applied) -> list[Read]:
        """One item of a sum shows how a function is called, and stands for the others."""
        shown = {getattr(read.node, "name", "") for read in applied.reads}
        unseen = {getattr(read.node, "name", ""): read for read in applied.unseen}
        return [*applied.reads, *(read for name, read in unseen.items() if name not in shown)]

    def symbols(self, applied: Applied, head: Node | None = None) -> Formula:
        """A symbol keeps its first meaning in a formula; a second one goes by its label."""
        return self.printer.symbols(applied.node, self._clashes(applied, head))

    def legend(self, applied: Applied, head: Node | None = None) -> list[Symbol]:
        """What has not just been said in this chapter."""
        clashes, entries = self._clashes(applied, head), []
        reads = list(applied.reads)
        for read in reads:
            name = self.printer.naming.of(read.node)
            name = Name(name.label) if name in clashes else name
            step = self._step_of(read)
            if step and not step.number and self.printer.naming.of(step.applied.node) == name:
                reads += step.applied.reads  # it is an input under the same name
                continue
            entry = self._symbol(read, name)
            if entry is None:
                continue
            meaning = f"{entry.label} {entry.equals} {entry.where}"
            if self._meanings.get(name.symbol or entry.label) != meaning:
                self._meanings[name.symbol or entry.label] = meaning
                entries.append(entry)
                if step and not step.number:
                    reads += step.applied.reads
        return entries

    def _clashes(self, applied: Applied, head: Node | None) -> frozenset[Name]:
        if (key := (applied.node, head)) not in self._clashing:
            self._clashing[key] = self._second_meanings(applied, head)
        return self._clashing[key]

    def _second_meanings(self, applied: Applied, head: Node | None) -> frozenset[Name]:
        owners: dict[str, Name] = {}
        variables = (each for each in applied.node.walk() if isinstance(each, nodes.Variable))
        shown = [*([head] if head else []), *variables, *(read.node for read in applied.reads)]
        names = [name for name in map(self.printer.naming.of, shown) if name.symbol]
        return frozenset(name for name in names if owners.setdefault(name.symbol, name) != name)

    def _symbol(self, read: Read, name: Name) -> Symbol | None:
        symbol, link = Formula((name.atom(),) if name.symbol else ()), read.term.link
        if link and link.kind == "input":
            declared = link.declared or field_at(link.key, self.words.vocabulary)
            label = self.words.label(declared)
            has_default = link.declared and link.declared.default is not None
            place = "" if has_default else place_of(link.origin, self.say)
            where = self.say("calculation.input", place=place).strip()
            return Symbol(symbol, label, Formula(), where, anchor("input", link.key))
        step = self._step_of(read)
        if step is None:
            return None
        if step.number:
            where = self.say("calculation.formula", number=step.number)
            return Symbol(symbol, name.label, Formula(), where, anchor("step", step.number))
        is_call = isinstance(read.node, nodes.Call)
        is_number = isinstance(step.applied.node, nodes.Number)
        value = self.printer.value(read.term) if is_call else step.result
        equals = value if is_number else self.symbols(step.applied, step.head)
        cited = self.words.source(step.sources[0]) if is_number and step.sources else ""
        if cited and (mark := step.sources[0].mark):
            cited += self.say("common.separator") + self.say(f"common.{mark}")
        keys = [str(x.value) for x in read.term.parts if is_call and x.node.type.kind == "text"]
        return Symbol(symbol, " ".join([name.label, *keys]), equals, cited, "")

    def _step_of(self, read: Read) -> Step | None:
        name = getattr(read.node, "name", "")
        if isinstance(read.node, nodes.Call) and (draft := self._draft(read)):
            return self._forms.get(name, {}).get(self._form(draft)) or self.worked.get(name)
        return self.worked.get(name) if isinstance(read.node, nodes.QuantityRef) else None

    def _form(self, step: Step) -> str:
        """Calls that come to the same share a step."""
        return str(step.result)

    def _new(self, read: Read) -> Step | None:
        name, is_call = getattr(read.node, "name", ""), isinstance(read.node, nodes.Call)
        if (name in self.worked and not is_call) or not (step := self._draft(read)):
            return None
        forms = self._forms.setdefault(name, {})
        if self._form(step) in forms or len(forms) >= _MOST_CALLS:
            return None
        forms[self._form(step)] = step
        self.worked.setdefault(name, step)
        return step

    def _draft(self, read: Read) -> Step | None:
        if read not in self._drafts:
            self._drafts[read] = self._drafted(read)
        return self._drafts[read]

    def _drafted(self, read: Read) -> Step | None:
        """None unless it reads a quantity or calls a function, and that gives a number."""
        rulebook, term, link = self.review.rulebook, read.term, read.term.link
        quantity = rulebook.quantities.get(getattr(read.node, "name", ""))
        if quantity is None or quantity.type.kind != "number" or term.state != "known":
            return None
        head, place = read.node, ""
        scope: dict[str, Applied] = {}
        values: list[float | None] = []
        if isinstance(read.node, nodes.Call) and term.body:
            scope, body, result = own_scope(read), term.body, self.printer.value(term)
            names = (parameter.name for parameter in quantity.parameters)
            shown = (scope[name].node for name in names if name in scope)
            head = nodes.Call(quantity.name, tuple(shown))
        elif link and link.kind == "quantity":
            traced = self.review.tracer.step(link)
            body, result, values = traced.term, self.printer.result(traced), self.values(quantity)
            head, place = nodes.QuantityRef(quantity.name), self.words.place_in(link.key, link.kind)
        else:
            return None
        body, case = case_of(quantity, body)
        cases, applied = [case], as_applied(body, scope, rulebook)
        # A function is written out where it is the whole formula.
        while values and isinstance(applied.node, nodes.Call) and applied.reads:
            call = applied.reads[-1]
            function = rulebook.quantities[applied.node.name]
            if function.empirical or not call.term.body:
                break
            body, case = case_of(function, call.term.body)
            cases.append(case)
            applied = as_applied(body, call.arguments, rulebook)
        return Step(quantity, place, cases, head, applied, body, result, values)

    def values(self, quantity: Quantity) -> list[float | None]:
        evaluator = self.review.evaluator
        column, rows = evaluator.quantity(quantity.name), evaluator.domain(quantity.indices).size
        cells = (plain(evaluator.batch, column, quantity.type, row) for row in range(rows))
        return [each if isinstance(each, float) else None for each in cells]

    def _written(self, step: Step) -> Step:
        self._count += 1
        step.number, step.reason = f"{self._chapter}.{self._count}", self._reason(step)
        head = self.printer.symbols(step.head, self._clashes(step.applied, step.head))
        numbers = Formula() if step.applied.is_single else self.printer.numbers(step.term)
        is_number = isinstance(step.applied.node, nodes.Number)
        symbols = Formula() if is_number else self.symbols(step.applied, step.head)
        step.formula = head.equals(symbols, numbers, step.result)
        own, *functions = (case.quantity for case in step.cases)
        noted = [own, *(each for each in functions if each.name not in self.worked)]
        step.notes = [self.say(each.summary) for each in noted if each.summary]
        step.notes += [self.say("calculation.empirical")] if step.quantity.empirical else []
        step.legend = self.legend(step.applied, step.head)
        name = self.printer.naming.of(step.head)
        where = self.say("calculation.formula", number=step.number)
        self._meanings[name.symbol or name.label] = f"{name.label}  {where}"
        return step

    def _reason(self, step: Step) -> str:
        if case := step.declared_reason:
            return capitalised(self.say(case.quantity.reasons[case.line]))
        tests = [case.test for case in step.cases if case.test and not case.quantity.reasons]
        # What a test found among many items makes no short reason.
        brief = (x for x in tests if not any(isinstance(n, nodes.Aggregate) for n in x.node.walk()))
        facts = self.statements.of(*brief)
        return self.say("stated.because", facts=facts) if facts else ""
