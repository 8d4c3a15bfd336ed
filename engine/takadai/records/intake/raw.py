"""A record as it was written: text, maps and lists that remember their place.

They are subclasses of the plain types, so the same code reads a file and a caller's mapping.
"""

from collections.abc import Mapping
from typing import Any, TypeVar

from takadai.errors import Problem, RecordError
from takadai.records.intake import limits
from takadai.records.record import Origin
from takadai.text import Text


class Written(str):
    origin: Origin
    shown: str = ""  # of a numeric cell: what its format displays, such as 01202
    unit: str = ""  # of a plain number: the unit that its heading names


class WrittenMap(dict[Any, Any]):
    origin: Origin


class WrittenList(list[Any]):
    origin: Origin


class Unreadable:
    """Stands where a value could not be read, so that it is not also reported as absent."""


UNREADABLE = Unreadable()
_Placed = TypeVar("_Placed", Written, WrittenMap, WrittenList)


def placed(value: _Placed, origin: Origin) -> _Placed:
    value.origin = origin
    return value


def origin_of(value: object, otherwise: Origin) -> Origin:
    return getattr(value, "origin", otherwise)


def is_absent(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


class Budget:
    """Counts the values of one record, and refuses it when they pass the limit."""

    def __init__(self, place: object = "") -> None:
        self.place = place
        self.spent = 0

    def spend(self, count: int = 1) -> None:
        self.spent += count
        if self.spent > limits.VALUES:
            raise limits.too_large("values", limits.VALUES, self.place)


def copied(value: Any, budget: Budget, depth: int = 0) -> Any:
    """A copy that shares no map or list with `value`, and keeps its places."""
    budget.spend()
    if isinstance(value, str) or not isinstance(value, Mapping | list | tuple):
        return value
    if depth >= limits.NESTING:
        raise limits.too_large("nesting", limits.NESTING, budget.place)
    if isinstance(value, Mapping):
        entries = {key: copied(each, budget, depth + 1) for key, each in value.items()}
        is_placed = isinstance(value, WrittenMap)
        return placed(WrittenMap(entries), origin_of(value, Origin())) if is_placed else entries
    items = [copied(each, budget, depth + 1) for each in value]
    return placed(WrittenList(items), value.origin) if isinstance(value, WrittenList) else items


class Problems(list[Problem]):
    """All that is wrong with one record."""

    def add(self, message: Text, origin: Origin, path: str = "", hint: Text | None = None) -> None:
        if len(self) >= limits.PROBLEMS:
            raise RecordError([*self, Problem(limits.over("problems", limits.PROBLEMS))])
        self.append(Problem(message, str(origin), path, hint or Text()))

    def add_repeat(self, name: object, origin: Origin, first: Origin, path: str = "") -> None:
        where = str(first) if first.line or first.cell else ""
        self.add(
            Text(f"「{brief(name)}」が重複しています。", f"'{brief(name)}' is repeated."),
            origin,
            path,
            Text(
                (f"{where} にもあります。" if where else "")
                + "一方を消すか、名前を変えてください。",
                (f"It is also at {where}. " if where else "") + "Remove or rename one of them.",
            ),
        )


def brief(value: object) -> str:
    """Users' text, cut short and made safe to print in a message."""
    text = str(value).strip()
    shown = "".join(each if each.isprintable() or each == "\u3000" else "?" for each in text[:60])
    return shown + "…" if len(text) > 60 else shown
