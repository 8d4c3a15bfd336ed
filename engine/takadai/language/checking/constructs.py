"""The type rule of each construct."""

from typing import assert_never

from takadai.language import nodes
from takadai.language.checking import functions, lists, names, operators
from takadai.language.checking.checker import Checker, Scope
from takadai.language.nodes import Node


def type_rule(checker: Checker, node: Node, scope: Scope) -> Node:
    """The node with its names resolved and its type set."""
    match node:
        case nodes.Name() | nodes.Member() | nodes.Index():
            return names.access(checker, node, scope)
        case nodes.AllItems():
            return lists.every_item(checker, node)
        case nodes.Apply():
            return functions.call(checker, node, scope)
        case nodes.Arithmetic():
            return operators.arithmetic(checker, node, scope)
        case nodes.Negation():
            return operators.like_operands(checker, node, scope)
        case nodes.Comparison() | nodes.OneOf():
            return operators.comparison(checker, node, scope)
        case nodes.Connective() | nodes.Not():
            return operators.logic(checker, node, scope)
        case nodes.Choice():
            return operators.choice(checker, node, scope)
        case nodes.Guard():
            return operators.guard(checker, node, scope)
        case nodes.Pair() | nodes.Each() | nodes.Binder():
            return checker.fault(
                node,
                "この書き方は、この関数では使えません。",
                "This function does not take this form of argument.",
            )
        case nodes.Constant() | nodes.Invalid():
            return node
        case (
            nodes.Reference()
            | nodes.Operation()
            | nodes.Variable()
            | nodes.Aggregate()
            | nodes.ListCurve()
            | nodes.Table()
            | nodes.Call()
            | nodes.Bind()
            | nodes.Integral()
        ):
            return node  # written as a name or a call, and so made by the rules above
        case _:
            assert_never(node)
