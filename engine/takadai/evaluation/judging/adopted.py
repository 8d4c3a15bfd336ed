"""A designer's figure that falls short is open, not failed, while a relief could still earn it."""

from takadai.language import nodes
from takadai.language.compiled.library import Rulebook
from takadai.language.nodes import TRUE, Node
from takadai.language.value_types import BOOLEAN


def with_open_reliefs(comparison: nodes.Comparison | None, rulebook: Rulebook) -> Node | None:
    """True only where the comparison is. None if neither side is a quantity with reliefs.

    The reliefs are tried as cases, so only the facts of the first that would do are asked for.
    """
    if comparison is None:
        return None
    for named in (side for side in comparison.children if isinstance(side, nodes.QuantityRef)):
        quantity = rulebook.quantities.get(named.name)
        if quantity is None or quantity.reliefs is None:
            continue
        reliefs = [
            [_bound(part, quantity.indices, named) for part in relief]
            for relief in quantity.reliefs.branches
        ]
        cases: list[tuple[Node, Node]] = [(comparison, TRUE)]
        for position, (condition, value) in enumerate(reliefs):
            sides = [value if side is named else side for side in comparison.children]
            # The last relief that holds is granted, so a later one shuts this one out.
            free = [_not_surely(later) for later, _ in reliefs[position + 1 :]]
            needed = (condition, comparison.with_children(sides), *free)
            # Its value is false, so this case can only leave the answer open.
            cases.append((nodes.Connective("and", needed, type=BOOLEAN), nodes.FALSE))
        return nodes.Choice("cases", None, tuple(cases), nodes.FALSE, type=BOOLEAN)
    return None


def _bound(part: Node, names: tuple[str, ...], named: nodes.QuantityRef) -> Node:
    return nodes.Bind(part, names, named.indices, type=part.type) if names else part


def _not_surely(condition: Node) -> Node:
    return nodes.Not(nodes.Question("surely", condition, type=BOOLEAN), type=BOOLEAN)
