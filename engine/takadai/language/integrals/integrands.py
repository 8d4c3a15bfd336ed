"""Splits an integrand into its shape, a polynomial in one variable, and the parts that stay fixed.

A closed form depends on the shape alone. So it is derived once, when the packs are compiled, and a
run only looks it up, whichever version of a function is in force.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from takadai.frozen import frozen
from takadai.language import nodes
from takadai.language.checking.operators import constant_value
from takadai.language.compiled.definitions import Quantity
from takadai.language.nodes import Node

VARIABLE, LOW, HIGH = "z", "z_1", "z_2"
_MAX_TERMS = 60
_MAX_LENGTH = 2000
_MAX_DEGREE = 8


class NoClosedFormError(Exception):
    pass


@frozen()
class Shape:
    tree: Node = field(compare=False)  # over the variables `z` and `s0`, `s1`, ...
    text: str
    terms: int = 1  # at most, when multiplied out
    degree: int = 0


@dataclass
class Integrand:
    functions: Mapping[str, Quantity]
    fixed: list[Node] = field(default_factory=list)  # what `s0`, `s1`, ... stand for
    _symbols: dict[object, str] = field(default_factory=dict)

    def split(self, integral: nodes.Integral) -> Shape:
        variable = Shape(nodes.Variable(VARIABLE), VARIABLE, degree=1)
        return self._shape(integral.integrand, {integral.variable: variable}, lambda node: node)

    def _shape(
        self, node: Node, moving: Mapping[str, Shape], bound: Callable[[Node], Node]
    ) -> Shape:
        if not nodes.mentions(node, *moving):
            # One name read twice is one symbol, which keeps the closed form short.
            same = object() if node.children else (bound, node.traits())
            if same not in self._symbols:
                self._symbols[same] = f"s{len(self.fixed)}"
                self.fixed.append(bound(node))
            name = self._symbols[same]
            return Shape(nodes.Variable(name), name)
        match node:
            case nodes.Variable(name):
                return moving[name]
            case nodes.Call():
                return self._written_out(node, moving, bound)
            case nodes.Negation(operand):
                inner = self._shape(operand, moving, bound)
                return replace(inner, tree=nodes.Negation(inner.tree), text=f"(- {inner.text})")
            case nodes.Arithmetic("^", left, right):
                return _raised(self._shape(left, moving, bound), constant_value(right))
            case nodes.Arithmetic(sign, left, right) if not (
                sign == "/" and nodes.mentions(right, *moving)
            ):
                a, b = self._shape(left, moving, bound), self._shape(right, moving, bound)
                if sign in ("*", "/"):
                    return _joined(sign, a, b, a.terms * b.terms, a.degree + b.degree)
                return _joined(sign, a, b, a.terms + b.terms, max(a.degree, b.degree))
        raise NoClosedFormError  # nothing else is a polynomial

    def _written_out(
        self, call: nodes.Call, moving: Mapping[str, Shape], bound: Callable[[Node], Node]
    ) -> Shape:
        function = self.functions.get(call.name)
        if function is None or function.empirical:
            raise NoClosedFormError
        args = dict(zip((part.name for part in function.parameters), call.arguments, strict=True))
        inner = {
            name: self._shape(arg, moving, bound)
            for name, arg in args.items()
            if nodes.mentions(arg, *moving)
        }

        def bound_inside(node: Node) -> Node:
            used = {name: arg for name, arg in args.items() if nodes.mentions(node, name)}
            if not used:
                return node
            return bound(nodes.Bind(node, tuple(used), tuple(used.values()), type=node.type))

        return self._shape(function.formula, inner, bound_inside)


def _raised(base: Shape, power: float | None) -> Shape:
    if power is None or power not in range(_MAX_DEGREE + 1):
        raise NoClosedFormError
    times = int(power)
    exponent = Shape(nodes.Number(power, str(times)), str(times))
    terms = math.comb(base.terms + times - 1, times)
    return _joined("^", base, exponent, terms, base.degree * times)


def _joined(sign: nodes.Operator, left: Shape, right: Shape, terms: int, degree: int) -> Shape:
    text = f"({sign} {left.text} {right.text})"
    if terms > _MAX_TERMS or degree > _MAX_DEGREE or len(text) > _MAX_LENGTH:
        raise NoClosedFormError
    return Shape(nodes.Arithmetic(sign, left.tree, right.tree), text, terms, degree)
