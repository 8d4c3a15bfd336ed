"""Integrals to closed forms, by sympy. Its expressions are built from the tree, never from text."""

import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache, reduce
from itertools import islice, product
from typing import Any

import sympy

from takadai.language import nodes
from takadai.language.compiled.definitions import Definition, Quantity
from takadai.language.diagnostics import Diagnostics
from takadai.language.integrals.integrands import (
    HIGH,
    LOW,
    VARIABLE,
    Integrand,
    NoClosedFormError,
    Shape,
)
from takadai.language.nodes import Arithmetic, Node

SYMPY_OPERATORS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
}
_MOST_VERSIONS = 64  # beyond these, a closed form is derived when it is first needed
_MOST_TERMS = 600  # in all shapes together, since each costs sympy some milliseconds


@lru_cache(maxsize=256)
def closed_form(shape: Shape) -> Node:
    """F(z_2) − F(z_1), where F is an antiderivative of the shape."""
    variable = sympy.Symbol(VARIABLE)
    polynomial = sympy.expand(_to_sympy(shape.tree))
    terms = [sympy.integrate(term, variable) for term in sympy.Add.make_args(polynomial)]
    factor, rest = sympy.factor_terms(sympy.Add(*terms), clear=False).as_independent(
        variable, as_Add=False
    )
    high, low = (_to_tree(rest.subs(variable, sympy.Symbol(end))) for end in (HIGH, LOW))
    difference = Arithmetic("-", high, low)
    return difference if factor == 1 else Arithmetic("*", _to_tree(factor), difference)


def derive_closed_forms(
    definitions: Sequence[Definition], diagnostics: Diagnostics
) -> dict[str, Node]:
    """By shape, for every integral with every version of the functions in it."""
    functions: dict[str, list[Quantity]] = {}
    for definition in definitions:
        if isinstance(definition, Quantity) and definition.parameters:
            functions.setdefault(definition.name, []).append(definition)
    forms: dict[str, Node] = {}
    terms = 0
    written = (node for each in definitions for node in each.walk())
    for integral in (node for node in written if isinstance(node, nodes.Integral)):
        try:
            for versions in islice(_version_choices(integral, functions), _MOST_VERSIONS):
                shape = Integrand(versions).split(integral)
                if shape.text not in forms:
                    terms += shape.terms
                    if terms > _MOST_TERMS:
                        raise NoClosedFormError
                    forms[shape.text] = closed_form(shape)
        except NoClosedFormError:
            diagnostics.error(
                integral.place,
                f"この式は解析的に積分できません。"
                f"被積分関数は {integral.variable} の小さな多項式（8次まで）にしてください。",
                "No closed form can be derived for this integral. Its integrand must be a small "
                f"polynomial in {integral.variable}, of degree 8 at most.",
            )
    return forms


def _version_choices(
    integral: nodes.Integral, functions: Mapping[str, list[Quantity]]
) -> Iterator[dict[str, Quantity]]:
    calls = (node for node in integral.integrand.walk() if isinstance(node, nodes.Call))
    names = list(dict.fromkeys(call.name for call in calls))
    for name in names:
        used = {use for version in functions[name] for _, use in version.uses if use in functions}
        names += sorted(used.difference(names))
    for choice in product(*(functions[name] for name in names)):
        yield dict(zip(names, choice, strict=True))


def _to_sympy(node: Node) -> Any:
    """Of a shape, which holds nothing but these."""
    match node:
        case nodes.Variable(name):
            return sympy.Symbol(name)
        case nodes.Number(value):
            return sympy.Integer(int(value))
        case nodes.Negation(operand):
            return -_to_sympy(operand)
        case Arithmetic(sign, left, right):
            return SYMPY_OPERATORS[sign](_to_sympy(left), _to_sympy(right))
    raise NoClosedFormError


def _to_tree(expression: Any) -> Node:
    if expression.is_Symbol:
        return nodes.Variable(expression.name)
    if expression.is_Add:
        terms = sorted(
            expression.as_ordered_terms(), key=lambda term: term.could_extract_minus_sign()
        )
        total = _to_tree(terms[0])
        for term in terms[1:]:
            negative = term.could_extract_minus_sign()
            total = Arithmetic(
                "-" if negative else "+", total, _to_tree(-term if negative else term)
            )
        return total
    if expression.could_extract_minus_sign():
        return nodes.Negation(_to_tree(-expression))
    if expression.is_Integer:
        return nodes.Number(float(expression), str(expression))
    above, below = sympy.fraction(expression)
    if below != 1:
        return Arithmetic("/", _to_tree(above), _to_tree(below))
    if expression.is_Pow:
        return Arithmetic("^", _to_tree(expression.base), _to_tree(expression.exp))
    return reduce(
        lambda left, right: Arithmetic("*", left, right),
        map(_to_tree, expression.as_ordered_factors()),
    )
