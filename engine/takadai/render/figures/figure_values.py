"""Reads what a figure names from a review, for one item at a time."""

import re
from collections.abc import Iterator, Mapping
from functools import cached_property

from takadai.evaluation.evaluator import value_key
from takadai.evaluation.results.result import Row
from takadai.evaluation.review import Review
from takadai.evaluation.tracing.plain_values import Plain, plain
from takadai.language import nodes
from takadai.language.compiled.vocabulary import BUILDING, DIRECTION, DIRECTIONS, Field
from takadai.language.printed_numbers import number
from takadai.language.units import Unit
from takadai.language.value_types import Type
from takadai.records.tables.naming import item_key
from takadai.text import Text

Scope = Mapping[str, int]  # the row of each item in hand
Reading = tuple[Plain, Type | None]  # a plain number has no type, and takes its axis's unit

_NUMBER = re.compile(r"-?\d{1,15}(\.\d+)?")
_SIDES = ("demand", "capacity", "ratio")


class Readings:
    def __init__(self, review: Review) -> None:
        self.review, self.batch = review, review.evaluator.batch
        self.vocabulary = review.library.vocabulary

    @cached_property
    def names(self) -> set[str]:
        """All that a figure may name, in any version of the rules."""
        library = self.review.library
        names = {quantity.name for quantity in library.quantities} | {*self._fields}
        checks = {check.name for check in library.checks}
        return names | checks | {f"{check}.{side}" for check in checks for side in _SIDES}

    def knows(self, reference: str) -> bool:
        return bool(_NUMBER.fullmatch(reference)) or reference.removeprefix("-") in self.names

    def items(self, item: str, scope: Scope) -> Iterator[Scope]:
        """The scope with each such item in turn; of a nested list, those of the item in hand."""
        if not item:
            yield scope
        elif members := self.vocabulary.fixed.get(item):
            yield from ({**scope, item: row} for row in range(len(members)))
        else:
            table, owner = (
                self.batch.table(item),
                self.vocabulary.owner(self.vocabulary.lists[item]),
            )
            for row in range(table.size):
                if scope.get(owner, holder := int(table.owner[row])) == holder:
                    yield {**scope, owner: holder, item: row}

    def key(self, item: str, scope: Scope) -> str:
        return item_key(self.batch, item, scope[item])

    def number(self, reference: str, scope: Scope, unit: Unit) -> float | None:
        """In that unit; None if it has no value. Raises ValueError for another dimension."""
        if _NUMBER.fullmatch(reference):
            return float(reference)
        value, described = self.read(reference.removeprefix("-"), scope)
        if not isinstance(value, float) or described is None:
            return None
        return _converted(-value if reference[0] == "-" else value, described, unit, reference)

    def read(self, name: str, scope: Scope) -> Reading:
        """A check alone reads as whether its row fails."""
        rulebook = self.review.rulebook
        if name in self._fields:
            return self._field(self._fields[name], scope)
        if quantity := rulebook.quantities.get(name):
            if (link := self.review.tracer.find(self._key(name, quantity.indices, scope))) is None:
                raise ValueError(name)
            column = self.review.evaluator.quantity(name)
            return plain(self.batch, column, quantity.type, link.row), quantity.type
        check_name, _, side = name.partition(".")
        check = rulebook.checks.get(check_name)
        row = check and self._rows.get(self._key(check_name, check.indices, scope))
        if not (check and row and (check.has_ratio or not side)):
            return None, None
        if not side:
            return row.verdict == "fail", None
        return getattr(row, side), Type() if side == "ratio" else check.require.children[0].type

    def applied(self, name: str, argument: float, units: tuple[Unit, Unit]) -> float | None:
        """A function of one number, from the first unit to the second."""
        function = self.review.rulebook.quantities.get(name)
        if function is None:
            return None
        if [each.type.dimension for each in function.parameters] != [units[0].dimension]:
            raise ValueError(name)
        given = nodes.Number(argument * units[0].scale, type=function.parameters[0].type)
        call = nodes.Call(name, (given,), type=function.type)
        value = plain(self.batch, self.review.evaluator.formula(call, ()), function.type, 0)
        return (
            _converted(value, function.type, units[1], name) if isinstance(value, float) else None
        )

    def words(self, name: str, scope: Scope) -> Text:
        """A value as a note: a choice by its label, and a default by nothing."""
        value, declared = self.read(name, scope)[0], self._fields.get(name)
        if declared and value == declared.default:
            return Text()
        options = declared.options if declared else ()
        text = (
            number(value) if isinstance(value, float) else value if isinstance(value, str) else ""
        )
        return next((each.label for each in options if each.value == value), Text(text, text))

    @cached_property
    def _fields(self) -> dict[str, Field]:
        """By the name that a rule would use."""
        fields = {}
        for declared in self.vocabulary.fields.values():
            if declared.form not in ("group", "list"):
                owner = self.vocabulary.owner(declared)
                fields[declared.column if owner == BUILDING else f"{owner}.{declared.column}"] = (
                    declared
                )
        return fields

    @cached_property
    def _rows(self) -> dict[str, Row]:
        clauses = self.review.result.clauses
        return {row.key: row for clause in clauses for check in clause.checks for row in check.rows}

    def _key(self, name: str, indices: tuple[str, ...], scope: Scope) -> str:
        if not scope.keys() >= set(indices):
            raise ValueError(f"{name}[{', '.join(indices)}]")
        return value_key(name, ",".join(self.key(item, scope) for item in indices))

    def _field(self, declared: Field, scope: Scope) -> Reading:
        owner, scope = self.vocabulary.owner(declared), {**scope, BUILDING: 0}
        if owner not in scope or (declared.per_direction and DIRECTION not in scope):
            raise ValueError(declared.path)
        row = scope[owner]
        if declared.per_direction:
            row = row * len(DIRECTIONS) + scope[DIRECTION]
        column = self.batch.column(owner, declared.column)
        return plain(self.batch, column, declared.type, row), declared.type


def _converted(value: float, described: Type, unit: Unit, name: str) -> float:
    if described.dimension != unit.dimension:
        raise ValueError(name)
    return value * described.scale / unit.scale
