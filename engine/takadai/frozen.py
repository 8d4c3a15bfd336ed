"""Frozen dataclasses that are quick to declare and to make.

The standard ones each compile six methods, which was a tenth of the time of a `check`. These
compile only `__init__`, and it is mypy that keeps them from being changed.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

T = TypeVar("T")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(*, eq: bool = True, kw_only: bool = False) -> Callable[[type[T]], type[T]]:
    """Without `eq`, an instance is equal only to itself."""

    def declare(declared: Any) -> Any:
        declared.__doc__ = declared.__doc__ or declared.__name__  # or one is made, slowly
        dataclass(eq=False, repr=False, kw_only=kw_only)(declared)
        declared.__repr__ = vars(declared).get("__repr__", _shown)
        if eq:
            _compare_by(declared, attrgetter(*(x.name for x in fields(declared) if x.compare)))
        return declared

    return declare


def _compare_by(declared: Any, key: Callable[[object], object]) -> None:
    def equal(one: object, other: object) -> Any:
        return key(one) == key(other) if other.__class__ is one.__class__ else NotImplemented

    declared.__eq__, declared.__hash__ = equal, lambda one: hash(key(one))


def _shown(one: Any) -> str:
    parts = (f"{each.name}={getattr(one, each.name)!r}" for each in fields(one) if each.repr)
    return f"{one.__class__.__qualname__}({', '.join(parts)})"
