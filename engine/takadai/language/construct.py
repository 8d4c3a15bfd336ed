"""What every node of a formula can do, whichever construct it is."""

from collections.abc import Iterator, Sequence
from dataclasses import KW_ONLY, replace
from typing import TYPE_CHECKING, Any, Self, cast

from takadai.cached import cached_property
from takadai.frozen import frozen
from takadai.language.value_types import NOWHERE, NUMBER, Place, Type

if TYPE_CHECKING:
    from takadai.language.nodes import Node


@frozen(eq=False)
class Construct:
    _: KW_ONLY
    type: Type = NUMBER
    place: Place = NOWHERE

    twins = 0  # its number from `mark_twins`. It is no field, so that a changed copy has none.

    @cached_property
    def children(self) -> tuple["Node", ...]:
        """Its parts that are formulas, in the order of its fields."""
        found: list[Node] = []
        for name in getattr(self, "__match_args__", ()):
            _add_nodes(getattr(self, name), found)
        return tuple(found)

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
