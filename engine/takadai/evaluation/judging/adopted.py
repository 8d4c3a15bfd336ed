"""A designer's figure that falls short is open, not failed, while a relief could still earn it."""

from takadai.language.compiled.library import Rulebook
from takadai.language.tree import BOOLEAN, ORDERINGS, TRUE, Node

_FALSE = Node("boolean", name="false", type=BOOLEAN)


def with_open_reliefs(comparison: Node, rulebook: Rulebook) -> Node | None:
    """True only where the comparison is. None if neither side is a quantity with reliefs.

    The reliefs are tried as cases, so only the facts of the first that would do are asked for.
    """
    for side, named in enumerate(comparison.args if comparison.op in ORDERINGS else ()):
        quantity = rulebook.quantities.get(named.name) if named.op == "quantity" else None
        if quantity is None or quantity.reliefs is None:
            continue
        parts = list(quantity.reliefs.args[1:])
        if quantity.indices:
            names = ",".join(quantity.indices)
            parts = [Node("bind", (part, *named.args), names, type=part.type) for part in parts]
        conditions, cases = parts[::2], [comparison, TRUE]
        for position, value in enumerate(parts[1::2]):
            operands = (comparison.args[0], value) if side else (value, comparison.args[1])
            # The last relief that holds is granted, so a later one shuts this one out.
            free = [_truth("not", _surely(later)) for later in conditions[position + 1 :]]
            cases += [_truth("and", conditions[position], _truth(comparison.op, *operands), *free)]
            cases += [_FALSE]  # so this case can only leave the answer open
        return _truth("cases", *cases, _FALSE)
    return None


def _truth(op: str, *args: Node) -> Node:
    return Node(op, args, type=BOOLEAN)


def _surely(condition: Node) -> Node:
    return Node("builtin", (condition,), "surely", type=BOOLEAN)
