"""What every node of a formula can do, whichever construct it is."""

from collections.abc import Iterator, Sequence
from dataclasses import KW_ONLY, replace
from typing import TYPE_CHECKING, Any, Self, cast

from takadai.frozen import frozen
from takadai.language.value_types import NOWHERE, NUMBER, Place, Type

if TYPE_CHECKING:
    from takadai.language.nodes import Node


class _Children:
    """As `cached_property`, whose lock costs more than finding them."""

    def __get__(self, node: "Construct", kind: type) -> tuple["Node", ...]:
        found: list[Node] = []
        for name in getattr(kind, "__match_args__", ()):
            _add_nodes(getattr(node, name), found)
        children = tuple(found)
        object.__setattr__(node, "children", children)
        return children


@frozen(eq=False)
class Construct:
    _: KW_ONLY
    type: Type = NUMBER
    place: Place = NOWHERE

    children = _Children()  # its parts that are formulas, in the order of its fields

    def parts(self) -> dict[str, Any]:
        """Its own fields, without its type and place."""
        return {name: getattr(self, name) for name in getattr(self, "__match_args__", ())}

    def traits(self) -> tuple[object, ...]:
        """What tells it from other nodes that have the same children."""
        own = (part for part in self.parts().values() if isinstance(part, str | float | bool))
        return self.__class__.__name__, *own

    def with_children(self, children: Sequence["Node"]) -> Self:
        fresh = iter(children)
        parts: dict[str, Any] = {name: _refilled(old, fresh) for name, old in self.parts().items()}
        return replace(self, **parts)

    def walk(self) -> Iterator["Node"]:
        pending = [cast("Node", self)]
        while pending:
            node = pending.pop()
            yield node
            pending.extend(reversed(node.children))


def _add_nodes(part: Any, found: list["Node"]) -> None:
    if isinstance(part, tuple):
        for each in part:
            _add_nodes(each, found)
    elif isinstance(part, Construct):
        found.append(cast("Node", part))


def _refilled(part: object, fresh: Iterator["Node"]) -> object:
    if isinstance(part, tuple):
        return tuple(_refilled(each, fresh) for each in part)
    return next(fresh) if isinstance(part, Construct) else part
