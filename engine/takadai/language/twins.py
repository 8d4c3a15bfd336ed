"""Numbers the parts of formulas that are written more than once, to be evaluated only once."""

from collections.abc import Iterable
from typing import Any

from takadai.language import nodes
from takadai.language.construct import Construct
from takadai.language.nodes import Node


def mark_twins(formulas: Iterable[Node]) -> None:
    """Twins are alike in all but their place. The numbers hold among these formulas alone."""
    groups: dict[tuple[object, ...], list[Construct]] = {}

    def likeness(part: Any) -> object:
        if isinstance(part, tuple):
            return tuple(map(likeness, part))
        if not isinstance(part, Construct):
            return part
        key = part.__class__, part.type, *map(likeness, part.parts().values())
        (group := groups.setdefault(key, [])).append(part)
        return id(group)

    for formula in formulas:
        likeness(formula)
    for number, group in enumerate(groups.values(), start=1):
        # A constant costs no more to make than to find, and may belong to other libraries too.
        if len(group) > 1 and not isinstance(group[0], nodes.Constant):
            for node in group:
                object.__setattr__(node, "twins", number)
