"""Splits an integrand into its shape, a polynomial in one variable, and the parts that stay fixed.

A closed form depends on the shape alone. So it is derived once, when the packs are compiled, and a
run only looks it up, whichever version of a function is in force.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from takadai.language.checking.operators import constant_value
from takadai.language.compiled.definitions import Quantity
from takadai.language.tree import Node

VARIABLE, LOW, HIGH = "z", "z_1", "z_2"
_MAX_TERMS = 60
_MAX_LENGTH = 2000
_MAX_DEGREE = 8


class NoClosedFormError(Exception):
    pass


@dataclass(frozen=True, slots=True)
class Shape:
    tree: Node  # over the variables `z` and `s0`, `s1`, ...
    text: str
    terms: int = 1  # at most, when multiplied out
    degree: int = 0


@dataclass
class Integrand:
    functions: Mapping[str, Quantity]
    fixed: list[Node] = field(default_factory=list)  # what `s0`, `s1`, ... stand for
    _symbols: dict[object, str] = field(default_factory=dict)

    def split(self, integral: Node) -> Shape:
        variable = Shape(Node("variable", name=VARIABLE), VARIABLE, degree=1)
        return self._shape(integral.args[0], {integral.name: variable}, lambda node: node)

    def _shape(
        self, node: Node, moving: Mapping[str, Shape], bound: Callable[[Node], Node]
    ) -> Shape:
        if not node.mentions(*moving):
            # One name read twice is one symbol, which keeps the closed form short.
            same = (bound, node.op, node.name, node.number) if not node.args else object()
            if same not in self._symbols:
                self._symbols[same] = f"s{len(self.fixed)}"
                self.fixed.append(bound(node))
            name = self._symbols[same]
            return Shape(Node("variable", name=name), name)
        if node.op == "variable":
            return moving[node.name]
        if node.op == "call":
            return self._written_out(node, moving, bound)
        if node.op == "^":
            power = constant_value(node.args[1])
            if power is None or power not in range(_MAX_DEGREE + 1):
                raise NoClosedFormError
            base, times = self._shape(node.args[0], moving, bound), int(power)
            exponent = Shape(Node("number", name=str(times), number=times), str(times))
            terms = math.comb(base.terms + times - 1, times)
            return _joined("^", [base, exponent], terms, base.degree * times)
        if node.op not in ("+", "-", "*", "/", "negate"):
            raise NoClosedFormError
        parts = [self._shape(arg, moving, bound) for arg in node.args]
        first, last = parts[0], parts[-1]
        if node.op == "/" and node.args[1].mentions(*moving):
            raise NoClosedFormError
        if node.op in ("*", "/"):
            return _joined(node.op, parts, first.terms * last.terms, first.degree + last.degree)
        return _joined(
            node.op, parts, sum(part.terms for part in parts), max(first.degree, last.degree)
        )

    def _written_out(
        self, call: Node, moving: Mapping[str, Shape], bound: Callable[[Node], Node]
    ) -> Shape:
        function = self.functions.get(call.name)
        if function is None or function.empirical:
            raise NoClosedFormError
        args = {part.name: arg for part, arg in zip(function.parameters, call.args, strict=True)}
        inner = {
            name: self._shape(arg, moving, bound)
            for name, arg in args.items()
            if arg.mentions(*moving)
        }

        def bound_inside(node: Node) -> Node:
            used = {name: arg for name, arg in args.items() if node.mentions(name)}
            if not used:
                return node
            return bound(Node("bind", (node, *used.values()), ",".join(used), type=node.type))

        return self._shape(function.formula, inner, bound_inside)


def _joined(op: str, parts: list[Shape], terms: int, degree: int) -> Shape:
    text = f"({op} {' '.join(part.text for part in parts)})"
    if terms > _MAX_TERMS or degree > _MAX_DEGREE or len(text) > _MAX_LENGTH:
        raise NoClosedFormError
    return Shape(Node(op, tuple(part.tree for part in parts)), text, terms, degree)
