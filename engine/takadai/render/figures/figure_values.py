"""Reads what a figure names from a review, for one item at a time."""

import re
from collections.abc import Iterator, Mapping, Sequence

from takadai.cached import cached_property
from takadai.evaluation.evaluator import value_key
from takadai.evaluation.results.result import Row
from takadai.evaluation.review import Review
from takadai.evaluation.tracing.plain_values import Plain, plain
from takadai.language import nodes
from takadai.language.compiled.vocabulary import BUILDING, DIRECTION, DIRECTIONS, Field
from takadai.language.printed_numbers import number
from takadai.language.units import Unit, parse_unit
from takadai.language.value_types import Type
from takadai.records.paths import path_of
from takadai.records.tables.naming import item_key
from takadai.records.words import Words
from takadai.text import Language, Text

Scope = Mapping[str, int]  # the row of each item in hand
Reading = tuple[Plain, Type | None]  # a plain number has no type, and takes its axis's unit

_NUMBER = re.compile(r"-?\d{1,15}(\.\d+)?")
_SIDES = ("demand", "capacity", "ratio")


class Readings:
    def __init__(self, review: Review, language: Language) -> None:
        self.review, self.batch = review, review.evaluator.batch
        self.vocabulary = review.library.vocabulary
        self.wording = Words(review.rulebook, language)
        self._units: dict[str, Unit | None] = {}
        self._positions: dict[str, dict[str, int]] = {}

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

    def name(self, item: str, scope: Scope) -> str:
        """As a reviewer calls it."""
        return self.wording.place((item,), self.key(item, scope))

    def path(self, item: str, scope: Scope) -> str:
        address = self.batch.table(item).addresses[scope[item]]
        return path_of(address, self.review.record.data, self.vocabulary)

    def unit(self, written: str) -> Unit:
        if written not in self._units:
            self._units[written] = parse_unit(written, self.vocabulary.units)
        if (unit := self._units[written]) is None:
            raise ValueError(written)
        return unit

    def follow(self, reference: str, scope: Scope) -> Scope:
        """The item that a field names; empty if it names none."""
        key, described = self.read(reference, scope)
        if described and described.item == DIRECTION:
            return {DIRECTION: DIRECTIONS.index(str(key))} if key in DIRECTIONS else {}
        if described is None or not (item := described.item):
            return {}
        if item not in self._positions:
            every = self.items(item, {})
            self._positions[item] = {self.key(item, each): each[item] for each in every}
        row = self._positions[item].get(str(key))
        return {} if row is None else {item: row}

    def reached(self, scope: Scope) -> Scope:
        """The scope, with the items that the fields of its own items name."""
        names = (name for item in scope for name in self._references.get(item, ()))
        named = {other: row for name in names for other, row in self.follow(name, scope).items()}
        return {**named, **scope}

    def scopes(self, indices: Sequence[str]) -> list[Scope]:
        """One for each row of a quantity or check that has these indices."""
        scopes: list[Scope] = [{}]
        for item in indices:
            scopes = [each for scope in scopes for each in self.items(item, scope)]
        return scopes

    @cached_property
    def _references(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for name, declared in self._fields.items():
            if declared.form in ("reference", DIRECTION) and not declared.per_direction:
                found.setdefault(self.vocabulary.owner(declared), []).append(name)
        return found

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
