"""Whether two formulas say the same, by bringing both to one normal form with sympy.

Arithmetic becomes a cancelled fraction of polynomials, and logic a disjunctive normal form. All
else is a symbol that stands for the construct and the normal forms of its parts. The test errs one
way only: what it cannot show to be the same counts as changed.
"""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, assert_never

import sympy

from takadai.frozen import frozen
from takadai.language import nodes
from takadai.language.compiled.definitions import Quantity
from takadai.language.integrals.closed_forms import SYMPY_OPERATORS
from takadai.language.nodes import Node

# Past these, a part is compared as it is written, so that no formula can hang the comparison.
_MOST_TERMS = 100
_HIGHEST_DEGREE = 24
_MOST_UNFOLDED = 20
_MOST_LITERALS = 6
_MOST_STEPS = 3000
_OPPOSITE: dict[nodes.Relation, nodes.Relation] = {
    "<": ">=",
    "<=": ">",
    ">": "<=",
    ">=": "<",
    "is": "is_not",
    "is_not": "is",
}

Variables = Mapping[str, "_Term"]


class _IncomparableError(Exception):
    pass


@frozen()
class _Term:
    value: Any
    reads: frozenset[Any] = frozenset()  # x − x is not 0: it is unknown without x
    above: int = 1  # the most terms that its numerator can have, multiplied out
    below: int = 1
    degree: int = 1

    def normal(self) -> Hashable:
        value = self.value
        if isinstance(value, sympy.And | sympy.Or):
            few = len(value.free_symbols) <= _MOST_LITERALS
            value = sympy.to_dnf(value, simplify=True) if few else value
        elif not value.is_Atom:
            value = sympy.cancel(value)
        return value, self.reads


@dataclass
class Meaning:
    """One side of a comparison. Both sides share `symbols`.

    `unfolded` holds the quantities that only this side has. They are written out, so that naming a
    part of a formula, or renaming a quantity, is no change.
    """

    symbols: dict[Hashable, Any]
    unfolded: Mapping[str, Quantity] = field(default_factory=dict)
    _depth: int = 0
    _unfoldings: int = 0
    _steps: int = 0

    def of(self, formula: Node, variables: Sequence[str]) -> Hashable:
        named = {name: self._opaque("argument", at) for at, name in enumerate(variables)}
        try:
            return self._term(formula, named).normal()
        except (_IncomparableError, RecursionError):
            return object()  # equal to nothing

    def _opaque(self, *key: Hashable) -> _Term:
        symbol = self.symbols.setdefault(key, sympy.Symbol(f"x{len(self.symbols)}"))
        return _Term(symbol, frozenset([symbol]))

    def _normals(self, parts: Iterable[Node], variables: Variables) -> tuple[Hashable, ...]:
        return tuple(self._term(node, variables).normal() for node in parts)

    def _term(self, node: Node, variables: Variables) -> _Term:
        self._steps += 1
        if self._steps > _MOST_STEPS:
            raise _IncomparableError
        match node:
            case nodes.Number(value):
                return _Term(sympy.Rational(f"{value:.14g}"))
            case nodes.Variable(name):
                return variables[name]
            case nodes.Arithmetic(sign):
                return self._arithmetic(sign, [self._term(x, variables) for x in node.children])
            case nodes.Negation(operand):
                negated = self._term(operand, variables)
                return replace(negated, value=-negated.value)
            case nodes.Comparison() | nodes.Connective() | nodes.Not() | nodes.OneOf():
                return self._condition(node, variables, True)
            case nodes.QuantityRef() | nodes.Call():
                return self._written_out(node, variables) or self._as_written(node, variables)
            case nodes.Function("sqrt", (operand,)):
                return self._arithmetic("^", [self._term(operand, variables), _Term(sympy.S.Half)])
            case nodes.Function("min" | "max" as name):
                return self._opaque(name, frozenset(self._normals(_flattened(node), variables)))
            case nodes.Function("clamp", (clamped, low, high)):
                raised = nodes.Function("max", (clamped, low))
                return self._term(nodes.Function("min", (raised, high)), variables)
            case nodes.Choice("cases", _, ((test, then),), default) if default:
                tests = (self._condition(test, variables, x).normal() for x in (True, False))
                values = self._normals((then, default), variables)
                return self._opaque("cases", frozenset(zip(tests, values, strict=True)))
            case nodes.Integral():
                inside = self._within([node.variable], [], [node.integrand], variables)
                return self._opaque("integral", inside, self._normals(node.children[1:], variables))
            case nodes.Aggregate():
                return self._opaque(node.name, self._over(node.each, [node.value], variables))
            case nodes.Table():
                inside = self._over(node.each, node.values, variables)
                return self._opaque(node.name, node.keys, inside)
            case nodes.ListCurve():
                inside = self._over(node.each, [node.x, node.y], variables)
                return self._opaque("curve", inside, self._normals([node.at], variables))
            case (
                nodes.Constant()
                | nodes.Reference()
                | nodes.Operation()
                | nodes.Choice()
                | nodes.Guard()
            ):
                return self._as_written(node, variables)
            case nodes.Each() | nodes.Binder() | nodes.Bind() | nodes.Unchecked():
                raise _IncomparableError  # none stands by itself in a rule
            case _:
                assert_never(node)

    def _as_written(self, node: Node, variables: Variables) -> _Term:
        return self._opaque(node.traits(), self._normals(node.children, variables))

    def _written_out(
        self, node: nodes.QuantityRef | nodes.Call, variables: Variables
    ) -> _Term | None:
        quantity = self.unfolded.get(node.name)
        if quantity is None or self._unfoldings >= _MOST_UNFOLDED:
            return None
        self._unfoldings += 1
        names = quantity.indices or [parameter.name for parameter in quantity.parameters]
        args = (self._term(arg, variables) for arg in node.children)
        return self._term(quantity.formula, dict(zip(names, args, strict=True)))

    def _over(self, each: nodes.Each, inside: Sequence[Node], variables: Variables) -> Hashable:
        names, lists = [x.name for x in each.binders], [x.source for x in each.binders]
        return self._within(names, lists, [each.condition, *inside], variables)

    def _within(
        self,
        names: Sequence[str],
        lists: Sequence[Node],
        inside: Sequence[Node],
        variables: Variables,
    ) -> Hashable:
        """Bound variables go by their depth, so their names make no difference."""
        inner, depth, sources = dict(variables), self._depth, []
        for at, name in enumerate(names):
            sources.append(self._normals(lists[at : at + 1], inner))
            self._depth += 1
            inner[name] = self._opaque("bound", self._depth)
        parts = self._normals(inside, inner)
        self._depth = depth
        return tuple(sources), parts

    def _arithmetic(self, op: str, parts: Sequence[_Term]) -> _Term:
        left, right = parts[0], parts[-1]
        above, below = left.above, left.below
        degree = left.degree + right.degree
        if op in ("+", "-"):
            above, below = above * right.below + right.above * below, below * right.below
            degree = degree if below > 1 else max(left.degree, right.degree)
        elif op == "*":
            above, below = above * right.above, below * right.below
        elif op == "/":
            above, below = above * right.below, below * right.above
        elif op == "^" and right.value.is_Integer and abs(right.value) <= _HIGHEST_DEGREE:
            power = abs(int(right.value))
            above, below = (above**power, below**power)[:: 1 if right.value > 0 else -1]
            degree = left.degree * power
        elif op == "^":
            degree = _HIGHEST_DEGREE + 1
        if max(above, below) <= _MOST_TERMS and degree <= _HIGHEST_DEGREE:
            self._steps += above + below
            value = SYMPY_OPERATORS[op](*(part.value for part in parts))
            if not value.has(sympy.zoo, sympy.nan):
                return _Term(value, left.reads | right.reads, above, below, degree)
        return self._opaque(op, *(part.normal() for part in parts))

    def _condition(self, node: Node, variables: Variables, holds: bool) -> _Term:
        """A condition and its opposite are unrelated symbols, since both may be unknown."""
        if isinstance(node, nodes.Not):
            return self._condition(node.operand, variables, not holds)
        if isinstance(node, nodes.OneOf):
            equals = tuple(nodes.Comparison("is", node.subject, each) for each in node.options)
            node = nodes.Connective("or", equals)
        if isinstance(node, nodes.Connective):
            parts = [self._condition(operand, variables, holds) for operand in node.operands]
            join = sympy.And if (node.word == "and") == holds else sympy.Or
            reads = frozenset().union(*(part.reads for part in parts))
            return _Term(join(*(part.value for part in parts)), reads)
        if not isinstance(node, nodes.Comparison):
            term = self._term(node, variables)
            return term if holds else self._opaque("not", term.normal())
        node = node if holds else replace(node, relation=_OPPOSITE[node.relation])
        if not node.is_ordering:
            return self._opaque(node.relation, frozenset(self._normals(node.children, variables)))
        sides = [self._term(side, variables) for side in node.ascending(node.left, node.right)]
        gap = self._arithmetic("-", sides)
        _, unscaled = sympy.cancel(gap.value).as_content_primitive()
        return self._opaque("<=" if "=" in node.relation else "<", unscaled, gap.reads)


def _flattened(node: nodes.Function) -> Iterator[Node]:
    """The arguments of `min(a, min(b, c))` as those of `min(a, b, c)`."""
    for argument in node.arguments:
        if isinstance(argument, nodes.Function) and argument.name == node.name:
            yield from _flattened(argument)
        else:
            yield argument
