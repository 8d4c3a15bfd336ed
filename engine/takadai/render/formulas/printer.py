"""Prints rules and their working. `str()` of a `Formula` is plain text; `.mathml()` is markup."""

from collections.abc import Iterator
from dataclasses import replace

from takadai.evaluation.tracing.trace import Step, Term
from takadai.frozen import frozen
from takadai.language import nodes
from takadai.language.compiled.definitions import Quantity
from takadai.language.compiled.library import Rulebook
from takadai.language.nodes import Node
from takadai.language.printed_numbers import DIGITS, digits_apart
from takadai.render.formulas import arithmetic, choices
from takadai.render.formulas.dispatch import layout
from takadai.render.formulas.layout import Atom, Formula
from takadai.render.formulas.naming import Name, Naming
from takadai.render.formulas.walk import Walk, applied
from takadai.render.messages import Messages


@frozen()
class Line:
    """One line of a definition: a guard, a case, a relief, or the whole formula."""

    formula: Formula
    remark: Formula  # "when ...", "otherwise"; alone, it is a guard


class Printer:
    def __init__(self, rulebook: Rulebook, say: Messages, plain: bool = False) -> None:
        self.naming = Naming(rulebook, say, plain)
        self._symbols = Walk(self.naming, layout)
        self._numbers = replace(self._symbols, numbers=True)

    def symbols(self, node: Node, by_label: frozenset[Name] = frozenset()) -> Formula:
        return Formula(replace(self._symbols, by_label=by_label).in_symbols(node))

    def numbers(self, term: Term, digits: int = DIGITS) -> Formula:
        """With one row's values put in. Of a choice, only the branch that was taken."""
        return Formula(replace(self._numbers, digits=digits).pieces(term))

    def value(self, term: Term, digits: int = DIGITS) -> Formula:
        return Formula(replace(self._numbers, digits=digits).value(term)[0])

    def result(self, step: Step) -> Formula:
        """A quantity's value, in its own unit."""
        quantity = step.quantity
        return Formula(
            (self.naming.value(step.value, quantity.type, step.state, quantity.options),)
        )

    def worked(self, step: Step) -> Formula:
        """`a = 2 × 3 m = 6 m`, or for a condition `a[2 m] <= 3 m → yes`."""
        if step.quantity.type.kind == "boolean":
            return self.answered(step.term)
        return self.head(step.quantity).equals(self.numbers(step.term), self.result(step))

    def compared(self, condition: Term) -> list[Formula]:
        """A requirement with its numbers, and then with each side as one figure."""
        node, sides = condition.node, condition.parts
        if not (isinstance(node, nodes.Comparison) and node.orders_numbers):
            return [self.answered(condition)]
        # Both sides are given in the unit of the first, as the check's rows are.
        unit = node.left.type
        values = [
            side.value * side.node.type.scale / unit.scale
            if isinstance(side.value, float)
            else None
            for side in sides
        ]
        left, right = (
            self.naming.value(value, unit, side.state, digits=digits_apart(*values))
            for value, side in zip(values, sides, strict=True)
        )
        lines = [self.numbers(condition), Formula((left, Atom("operator", node.relation), right))]
        return lines[:1] if None in values or str(lines[0]) == str(lines[1]) else lines

    def guards(self, condition: Term) -> list[Formula]:
        """A check's `needs`: each of its conditions, with its answer."""
        node = condition.node
        if isinstance(node, nodes.Guard):
            return self.guards(condition.parts[0]) + self.guards(condition.parts[1])
        if any(isinstance(child, nodes.Guard) for child in node.children):
            return [line for part in condition.parts for line in self.guards(part)]
        return [] if isinstance(node, nodes.Truth) else [self.answered(condition)]

    def head(self, quantity: Quantity) -> Formula:
        """Its symbol or label, and a function's parameters."""
        name = Name(self.naming.say(quantity.label) or quantity.name, quantity.symbol).atom()
        if not quantity.parameters:
            return Formula((name,))
        variables = (nodes.Variable(each.name, type=each.type) for each in quantity.parameters)
        return Formula(applied(name, map(self._symbols.in_symbols, variables))[0])

    def definition(self, quantity: Quantity) -> list[Line]:
        """As written: its guards, and then each case or relief. The first formula has the head."""
        node, sign = quantity.formula, "<=>" if quantity.type.kind == "boolean" else "="
        walk = replace(self._symbols, options=quantity.options, defined=quantity.symbol or None)
        guards = []
        while isinstance(node, nodes.Guard):
            remark = walk.phrase(f"{node.word}_line", walk.in_symbols(node.condition))
            guards.append(Line(Formula(), Formula(remark)))
            node = node.value
        head, lines = self.head(quantity).pieces, []
        for value, key, condition in _branches(node):
            test = walk.in_symbols(condition) if condition else ()
            formula = (*head, Atom("operator", sign), *walk.in_symbols(value))
            lines.append(Line(Formula(formula), Formula(walk.phrase(key, test) if key else ())))
        return lines + guards

    def calls(self, term: Term) -> list[Formula]:
        """`f(2 m) = 3 × 2 m = 6 m` for each call of a function that had a say, outermost first.

        A test that only chose a case within a numeric formula is left out, as the case is.
        """
        orders = isinstance(term.node, nodes.Comparison) and term.node.is_ordering
        is_test = term.node.type.kind == "boolean" and not orders
        lines: dict[str, Formula] = {}
        for each in term.walk():
            if (
                isinstance(each.node, nodes.Call)
                and each.body
                and (is_test or each.node.type.kind != "boolean")
            ):
                head = Formula(arithmetic.call(self._numbers, each)[0])
                if str(head) not in lines:
                    lines[str(head)] = self._called(head, each, each.body)
        return list(lines.values())

    def _called(self, head: Formula, call: Term, body: Term) -> Formula:
        if call.node.type.kind == "boolean":
            return Formula((*head.pieces, Atom("operator", "<=>"), *self.answered(body).pieces))
        return head.equals(self.numbers(body), self.value(call))

    def conditions(self, term: Term) -> list[Formula]:
        """Why its case or relief was the one taken: each test, with its numbers and its answer."""
        return [self.answered(test) for test in deciding_tests(term)]

    def answered(self, condition: Term) -> Formula:
        """A condition with its numbers, and whether it holds."""
        pieces = replace(self._numbers, labelled=True).pieces(condition)
        if pieces[-1].kind == "annotation" and _answers_itself(condition):
            return Formula(pieces)
        return Formula((*pieces, Atom("operator", "→"), *self.value(condition).pieces))


def deciding_tests(term: Term) -> Iterator[Term]:
    """The guards that failed, the cases that were tried, and the condition of every relief."""
    branch: Term | None = term
    while branch:
        node = branch.node
        if isinstance(node, nodes.Guard):
            yield from (test for test in branch.parts[:1] if test.value is not True)
        elif isinstance(node, nodes.Choice) and node.form != "lookup":
            tests = [test for test, _ in node.arrange(branch.parts).branches]
            if node.form == "relief":
                tests = [test.as_used() for test in tests]
            yield from (test for test in tests if test.used)
        else:
            return
        branch = choices.taken(branch)


def _answers_itself(condition: Term) -> bool:
    """Whether it is printed as one name or question, with the answer after it."""
    node, used = condition.node, [part for part in condition.parts if part.used]
    if isinstance(node, nodes.Connective) and len(used) == 1:
        return _answers_itself(used[0])
    if isinstance(node, nodes.Not):
        return isinstance(node.operand, nodes.Question) and node.operand.name == "stated"
    if isinstance(node, nodes.Question):
        return node.name not in ("surely", "known", "computed")
    return isinstance(node, nodes.Reference | nodes.Call | nodes.Aggregate | nodes.InList)


def _branches(node: Node) -> list[tuple[Node, str, Node | None]]:
    """Each line's value, the key of its remark, and its condition."""
    if not isinstance(node, nodes.Choice) or node.form == "lookup":
        return [(node, "", None)]
    is_relief = node.form == "relief"
    key = "relief_line" if is_relief else "when_line"
    lines: list[tuple[Node, str, Node | None]] = [(x, key, test) for test, x in node.branches]
    if node.default and is_relief:
        return [(node.default, "strict_line", None), *lines]
    return [*lines, (node.default, "otherwise_line", None)] if node.default else lines
