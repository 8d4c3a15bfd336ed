"""Whether two formulas say the same, by bringing both to one normal form with sympy.

Arithmetic becomes a cancelled fraction of polynomials, and logic a disjunctive normal form. All
else is a symbol that stands for the construct and the normal forms of its parts. The test errs one
way only: what it cannot show to be the same counts as changed.
"""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import sympy

from takadai.language.compiled.definitions import Quantity
from takadai.language.integrals.closed_forms import SYMPY_OPERATORS
from takadai.language.tree import ORDERINGS, Node

# Past these, a part is compared as it is written, so that no formula can hang the comparison.
_MOST_TERMS = 100
_HIGHEST_DEGREE = 24
_MOST_UNFOLDED = 20
_MOST_LITERALS = 6
_MOST_STEPS = 3000
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "is": "is_not", "is_not": "is"}

Variables = Mapping[str, "_Term"]


class _TooLargeError(Exception):
    pass


@dataclass(frozen=True, slots=True)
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
        except (_TooLargeError, RecursionError):
            return object()  # equal to nothing

    def _opaque(self, *key: Hashable) -> _Term:
        symbol = self.symbols.setdefault(key, sympy.Symbol(f"x{len(self.symbols)}"))
        return _Term(symbol, frozenset([symbol]))

    def _normals(self, nodes: Sequence[Node], variables: Variables) -> tuple[Hashable, ...]:
        return tuple(self._term(node, variables).normal() for node in nodes)

    def _term(self, node: Node, variables: Variables) -> _Term:
        op, name, args = node.op, node.name, node.args
        self._steps += 1
        if self._steps > _MOST_STEPS:
            raise _TooLargeError
        if op == "number":
            return _Term(sympy.Rational(f"{node.number:.14g}"))
        if op == "variable":
            return variables[name]
        if op in SYMPY_OPERATORS:
            return self._arithmetic(op, [self._term(arg, variables) for arg in args])
        if op in (*_OPPOSITE, "and", "or", "not", "one_of"):
            return self._condition(node, variables, True)
        if op in ("quantity", "call") and (written := self._written_out(node, variables)):
            return written
        if op == "builtin" and name == "sqrt":
            return self._arithmetic("^", [self._term(args[0], variables), _Term(sympy.S.Half)])
        if op == "builtin" and name in ("min", "max"):
            return self._opaque(name, frozenset(self._normals(_flattened(node), variables)))
        if op == "builtin" and name == "clamp":
            raised = Node("builtin", args[:2], "max")
            return self._term(Node("builtin", (raised, args[2]), "min"), variables)
        if op == "cases" and len(args) == 3:
            tests = (self._condition(args[0], variables, holds).normal() for holds in (True, False))
            values = self._normals(args[1:], variables)
            return self._opaque(op, frozenset(zip(tests, values, strict=True)))
        if op in ("integral", "aggregate", "list_curve"):
            return self._binding(node, variables)
        return self._opaque(op, "" if op == "cases" else name, self._normals(args, variables))

    def _written_out(self, node: Node, variables: Variables) -> _Term | None:
        quantity = self.unfolded.get(node.name)
        if quantity is None or self._unfoldings >= _MOST_UNFOLDED:
            return None
        self._unfoldings += 1
        names = quantity.indices or [parameter.name for parameter in quantity.parameters]
        args = (self._term(arg, variables) for arg in node.args)
        return self._term(quantity.formula, dict(zip(names, args, strict=True)))

    def _binding(self, node: Node, variables: Variables) -> _Term:
        """Bound variables go by their depth, so their names make no difference."""
        inner, depth, lists = dict(variables), self._depth, []
        if node.op == "integral":
            binders, inside, outside = [node], node.args[:1], node.args[1:]
        else:
            *binders, condition = node.args[0].args
            inside, outside = (condition, *node.args[1:3]), node.args[3:]
        for binder in binders:
            if binder is not node:
                lists.append(self._normals(binder.args, inner))
            self._depth += 1
            inner[binder.name] = self._opaque("bound", self._depth)
        parts = self._normals(inside, inner)
        self._depth = depth
        kind = node.name if node.op == "aggregate" else node.op
        return self._opaque(kind, tuple(lists), parts, self._normals(outside, variables))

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
        op, args = node.op, node.args
        if op == "not":
            return self._condition(args[0], variables, not holds)
        if op == "one_of":
            op, args = "or", tuple(Node("is", (args[0], option)) for option in args[1:])
        if op in ("and", "or"):
            parts = [self._condition(arg, variables, holds) for arg in args]
            join = sympy.And if (op == "and") == holds else sympy.Or
            reads = frozenset().union(*(part.reads for part in parts))
            return _Term(join(*(part.value for part in parts)), reads)
        if op not in _OPPOSITE:
            term = self._term(node, variables)
            return term if holds else self._opaque("not", term.normal())
        op = op if holds else _OPPOSITE[op]
        if op not in ORDERINGS:
            return self._opaque(op, frozenset(self._normals(args, variables)))
        sides = [self._term(arg, variables) for arg in (args if "<" in op else args[::-1])]
        gap = self._arithmetic("-", sides)
        _, unscaled = sympy.cancel(gap.value).as_content_primitive()
        return self._opaque("<=" if "=" in op else "<", unscaled, gap.reads)


def _flattened(node: Node) -> list[Node]:
    """The arguments of `min(a, min(b, c))` as those of `min(a, b, c)`."""
    return [
        leaf
        for arg in node.args
        for leaf in (_flattened(arg) if (arg.op, arg.name) == (node.op, node.name) else [arg])
    ]
