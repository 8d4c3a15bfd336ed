"""The formulas of any definition, line by line."""

from takadai.language import nodes
from takadai.language.compiled.definitions import (
    Check,
    Clause,
    Contradiction,
    Definition,
    Doubt,
    Quantity,
)
from takadai.language.nodes import Node
from takadai.render.formulas.layout import Formula
from takadai.render.formulas.printer import Printer

Statement = tuple[str, Formula, Formula]  # the key of a lead word or none, a formula, a remark


def statements(rule: Definition, printer: Printer) -> list[Statement]:
    if isinstance(rule, Quantity):
        return [("", line.formula, line.remark) for line in printer.definition(rule)]
    parts: list[tuple[str, Node]] = []
    if isinstance(rule, Check):
        parts = [("applies", rule.scope), ("applies", rule.applies)]
        parts += [*(("needs", guard.condition) for guard in rule.guards), ("require", rule.require)]
    elif isinstance(rule, Clause):
        parts = [("applies", rule.applies)]
    elif isinstance(rule, Contradiction):
        parts = [("refused_when", rule.condition)]
    elif isinstance(rule, Doubt):
        targets = (x.value if isinstance(x, nodes.Aggregate) else x for x in rule.about)
        parts = [("applies", rule.applies), ("doubted_when", rule.condition)]
        parts += [("doubts", target) for target in targets]
    return [
        (f"rules.{lead}", printer.symbols(node), Formula())
        for lead, node in parts
        if node.place.line  # a line that was left out is a `true` that stands nowhere
    ]
