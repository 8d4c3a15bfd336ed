"""Checks whole definitions: their formulas, and the names that they list."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from takadai.language import nodes
from takadai.language.checking import functions, lists, names
from takadai.language.checking.checker import Checker, Scope
from takadai.language.compiled.definitions import (
    Check,
    Clause,
    Contradiction,
    Definition,
    Doubt,
    Finding,
    Mention,
    Quantity,
    Shown,
)
from takadai.language.nodes import Node
from takadai.language.value_types import INVALID, NUMBER, Type
from takadai.text import Text


def check_definition(
    checker: Checker, definition: Definition, checks: Collection[str]
) -> Definition:
    """The definition with its formulas resolved and typed, and its `uses` filled in."""
    if isinstance(definition, Quantity):
        definition = _quantity(checker, definition)
    elif isinstance(definition, Check):
        definition = _check(checker, definition)
    elif isinstance(definition, Clause):
        definition = _clause(checker, definition, checks)
    elif isinstance(definition, Doubt):
        definition = _doubt(checker, definition)
    elif isinstance(definition, Finding):
        paths = checker.vocabulary.fields
        for path in (each for each in definition.concerns if each.name not in paths):
            checker.diagnostics.unknown(path.place, Text("項目", "field"), path.name, paths)
    elif isinstance(definition, Contradiction):
        scope = _scope_of(checker, definition.indices)
        definition = replace(
            definition,
            condition=checker.condition(definition.condition, scope),
            at=names.check_target(checker, definition.at, scope),
        )
    return replace(definition, uses=tuple(dict.fromkeys(definition.mentioned())))


def _scope_of(checker: Checker, indices: Iterable[str]) -> Scope:
    known = checker.vocabulary.indices
    return {item: Type("item", item=item) if item in known else INVALID for item in indices}


def _quantity(checker: Checker, quantity: Quantity) -> Quantity:
    def inside(declared: Type) -> Type:
        return NUMBER if quantity.empirical and declared.kind == "number" else declared

    taken = (checker.findings, checker.vocabulary.children(), ("pi", "directions"))
    if any(quantity.name in each for each in taken) or (
        quantity.parameters and quantity.name in functions.BUILT_IN_FUNCTIONS
    ):
        checker.diagnostics.error(
            quantity.place,
            "この名前は、記録の項目、finding、または組込みの関数に使われています。",
            "A record field, a finding or a built-in function already has this name.",
        )
    scope = {parameter.name: inside(parameter.type) for parameter in quantity.parameters}
    scope |= _scope_of(checker, quantity.indices)
    return replace(
        quantity, formula=checker.check_as(quantity.formula, inside(quantity.type), scope)
    )


def _check(checker: Checker, check: Check) -> Check:
    scope = _scope_of(checker, check.indices)
    require = checker.condition(check.require, scope)
    compares = isinstance(require, nodes.Comparison) and require.orders_numbers
    return replace(
        check,
        scope=checker.condition(check.scope, {}),
        applies=checker.condition(check.applies, scope),
        needs=checker.condition(check.needs, scope),
        require=require,
        has_ratio=check.has_ratio and compares,
    )


def _clause(checker: Checker, clause: Clause, checks: Collection[str]) -> Clause:
    def demand(mentions: Iterable[Mention], what: Text, known: Collection[str]) -> None:
        for mention in mentions:
            if mention.name not in known:
                checker.diagnostics.unknown(mention.place, what, mention.name, known)

    own = {mention.name: mention for mention in clause.checks}
    if not own and not checker.diagnostics.unreadable:
        checker.diagnostics.error(
            clause.place,
            "この条項には check、include、judge のどれもありません。",
            "This clause checks nothing: it needs a 'check', an 'include' or a 'judge'.",
        )
    demand(clause.checks, Text("検定", "check"), checks)
    demand(clause.see, Text("条項", "clause"), checker.clauses)
    for proviso in clause.provisos:
        demand([proviso.finding], Text("判断事項", "finding"), checker.findings)
        demand(proviso.checks, Text("検定（この条項のもの）", "check of this clause named"), own)
    return replace(
        clause, checks=tuple(own.values()), applies=checker.condition(clause.applies, {})
    )


def _doubt(checker: Checker, doubt: Doubt) -> Doubt:
    scope = _scope_of(checker, doubt.indices)

    def shown(written: Shown) -> Shown:
        formula = checker.check(written.formula, scope)
        checker.demand(formula, written.type or formula.type)
        return replace(written, formula=formula)

    return replace(
        doubt,
        applies=checker.condition(doubt.applies, scope),
        condition=checker.condition(doubt.condition, scope),
        about=tuple(_doubted(checker, target, scope) for target in doubt.about),
        shown=tuple(map(shown, doubt.shown)),
        slips=tuple(
            replace(slip, condition=checker.condition(slip.condition, scope))
            for slip in doubt.slips
        ),
    )


def _doubted(checker: Checker, target: Node, scope: Scope) -> Node:
    if isinstance(target, nodes.Aggregate):
        each, inner = lists.check_each(checker, target.each, scope)
        return replace(target, each=each, value=_doubted(checker, target.value, inner))
    if isinstance(target, nodes.Name) and target.name in checker.findings:
        return checker.check(target, scope)
    checked = names.check_target(checker, target, scope)
    if (declared := checker.vocabulary.read_by(checked)) and declared.form != "group":
        return checked
    return (
        checked
        if checked.type == INVALID
        else checker.fault(
            target,
            "記録の項目、一覧、または finding を書いてください。",
            "This must be a field or list of the record, or a finding.",
        )
    )
