"""Buildings as tables: one for each list, and one with a row for each building."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Any

import numpy as np

from takadai.cached import cached_property
from takadai.language.compiled.vocabulary import (
    BARS,
    BUILDING,
    DIRECTION,
    DIRECTIONS,
    Field,
    Vocabulary,
)
from takadai.records.notation.bars import parse_bars
from takadai.records.record import Address, Origin, Record
from takadai.records.tables.columns import UNKNOWN, Column, Rows, blank, only_where


@dataclass
class Table:
    """The items of one list in all buildings, those of one owner together and in order."""

    owner: Rows  # each item's row in the table of what holds the list
    building: Rows
    owners: int  # the size of that table
    items: Sequence[Mapping[str, Any]] = ()  # as the records have them
    addresses: Sequence[Address] = ()
    columns: dict[str, Column] = field(default_factory=dict)
    places: dict[object, tuple[str, Origin]] = field(default_factory=dict)  # kept by `locate`

    @property
    def size(self) -> int:
        return len(self.owner)

    @cached_property
    def counts(self) -> Rows:
        """The number of items that each owner has."""
        return np.bincount(self.owner, minlength=self.owners)

    @cached_property
    def firsts(self) -> Rows:
        """The row of each owner's first item."""
        return np.cumsum(self.counts) - self.counts


class Batch:
    """Tables and columns are built when first asked for, so an unused field costs nothing.

    A per-direction column has four cells for each item, in the order of `DIRECTIONS`. The column
    of a list or a group says whether the record states it.
    """

    def __init__(self, vocabulary: Vocabulary, records: Sequence[Record], size: int = 0) -> None:
        """With `size` in place of records, it holds only what `set_column` puts in."""
        self.vocabulary = vocabulary
        self.records = records
        self.size = len(records) or size
        self._codes: dict[str, int] = {}
        self._texts: list[str] = []
        self._extents: dict[str, tuple[Rows, Rows]] = {}
        self._bars: dict[str, Rows] = {}
        rows = np.arange(self.size)
        items = [record.data for record in records]
        self._tables = {BUILDING: Table(rows, rows, self.size, items, [()] * len(records))}

    def code(self, text: str) -> int:
        """The number that stands for a text in this batch's columns."""
        if text not in self._codes:
            self._codes[text] = len(self._texts)
            self._texts.append(text)
        return self._codes[text]

    def text(self, code: int) -> str:
        return self._texts[code]

    def set_column(self, path: str, column: Column) -> None:
        """Gives a field outside any list these values, before anything is evaluated."""
        self._tables[BUILDING].columns[path] = column

    def with_columns(self, columns: Mapping[str, Column], size: int) -> "Batch":
        """A batch of only these columns, by field path, which shares this one's codes of text."""
        other = Batch(self.vocabulary, (), size)
        other._codes, other._texts = self._codes, self._texts
        other._tables[BUILDING].columns.update(columns)
        return other

    def table(self, item: str) -> Table:
        if item not in self._tables:
            if item in self.vocabulary.fixed:
                self._tables[item] = self._fixed_table(item)
            else:
                self._tables[item] = self._bars_table() if item == BARS else self._list_table(item)
        return self._tables[item]

    def extent(self, item: str) -> tuple[Rows, Rows]:
        """Each building's first row in an item's table, and how many it has."""
        if item not in self._extents:
            counts = np.bincount(self.table(item).building, minlength=self.size)
            self._extents[item] = np.cumsum(counts) - counts, counts
        return self._extents[item]

    def column(self, item: str, name: str) -> Column:
        table = self.table(item)
        if name not in table.columns:
            declared = self.vocabulary.field_of(item, name)
            # The one name that is no field is that of the item which holds this one.
            table.columns[name] = self._read(table, declared) if declared else Column(table.owner)
        return table.columns[name]

    def _written(self, table: Table, declared: Field) -> list[Any]:
        """What each item has for a field; None where it is absent."""
        found: list[Any] = list(table.items)
        for step in declared.column.split("."):
            found = [holder.get(step) if holder else None for holder in found]
        return found

    def _list_table(self, item: str) -> Table:
        declared = self.vocabulary.lists[item]
        parent = self.table(self.vocabulary.owner(declared))
        steps = declared.column.split(".")
        owners: list[int] = []
        items: list[Mapping[str, Any]] = []
        addresses: list[Address] = []
        for row, listed in enumerate(self._written(parent, declared)):
            if not listed:
                continue
            if declared.mapping:
                items += [{declared.key: k, declared.mapping: v} for k, v in listed.items()]
            else:
                items += listed
            owners += [row] * len(listed)
            base = (*parent.addresses[row], *steps)
            addresses += [
                (*base, at) for at in (listed if declared.mapping else range(len(listed)))
            ]
        owner = np.array(owners, dtype=np.intp)
        return Table(owner, parent.building[owner], parent.size, items, addresses)

    def _fixed_table(self, item: str) -> Table:
        members = self.vocabulary.fixed[item]
        owner = np.repeat(np.arange(self.size), len(members))
        columns = {"name": Column(np.tile([self.code(name) for name in members], self.size))}
        if item == DIRECTION:
            columns["axis"] = Column(np.tile([self.code(name[0]) for name in members], self.size))
            columns["opposite"] = Column(np.arange(len(owner)) ^ 1)
        return Table(owner, owner, self.size, columns=columns)

    def _bars_table(self) -> Table:
        """A row for each place in a record where bars are written."""
        buildings: list[int] = []
        items: list[Mapping[str, Any]] = []
        addresses: list[Address] = []
        for declared in (each for each in self.vocabulary.fields.values() if each.form == BARS):
            holder = self.table(self.vocabulary.owner(declared))
            rows = self._bars[declared.path] = np.zeros(holder.size, dtype=np.intp)
            for row, written in enumerate(self._written(holder, declared)):
                if written is not None:
                    rows[row] = len(items)
                    buildings.append(holder.building[row])
                    items.append({"text": written})
                    addresses.append((*holder.addresses[row], *declared.column.split(".")))
        parsed = [bars for item in items if (bars := parse_bars(item["text"]))]
        spacing = np.array([bars.spacing for bars in parsed], dtype=float)
        columns = {
            "count": Column(np.array([bars.count for bars in parsed], dtype=float)),
            "size": Column(np.array([self.code(bars.size) for bars in parsed], dtype=np.intp)),
            "second_size": Column(
                np.array([self.code(bars.second_size) for bars in parsed], dtype=np.intp)
            ),
            "spacing": Column(spacing, only_where(np.isnan(spacing), UNKNOWN)),
        }
        building = np.array(buildings, dtype=np.intp)
        return Table(building, building, self.size, items, addresses, columns)

    def _read(self, table: Table, declared: Field) -> Column:
        written = self._written(table, declared)
        if declared.per_direction:
            written = [toward(value, direction) for value in written for direction in DIRECTIONS]
        if declared.default is not None:
            default = declared.default == "true" if declared.form == "boolean" else declared.default
            if not written:
                return Column(self._cells(table, declared, [default])[0])
            written = [default if value is None else value for value in written]
        if declared.form == "reference" and written:
            written = self._referred_rows(table, declared, written)
        absent = np.array([value is None for value in written], dtype=bool)
        if absent.all():
            return blank("boolean" if declared.form == "list" else declared.type.kind)
        return Column(self._cells(table, declared, written), only_where(absent, UNKNOWN))

    def _referred_rows(self, table: Table, declared: Field, keys: list[Any]) -> list[int | None]:
        target, key = self.table(declared.type.item), self.vocabulary.lists[declared.type.item].key
        homes = zip(target.building.tolist(), target.items, strict=True)
        rows = {(building, item[key]): row for row, (building, item) in enumerate(homes)}
        return [rows.get(wanted) for wanted in zip(table.building.tolist(), keys, strict=True)]

    def _cells(self, table: Table, declared: Field, written: list[Any]) -> Any:
        match declared.form:
            case "number" | "integer":
                return np.array(written, dtype=float) * declared.type.scale
            case "boolean":
                return np.array([bool(value) for value in written])
            case "list" | "group":
                return np.ones(len(written), dtype=bool)
            case "date":
                days = [value and date.fromisoformat(value).toordinal() for value in written]
                return np.array(days, dtype=float)
            case "bars":
                self.table(BARS)
                return self._bars[declared.path]
            case "direction":
                turns = [DIRECTIONS.index(value) if value else 0 for value in written]
                return table.building * len(DIRECTIONS) + turns
            case "reference":
                return np.array([row or 0 for row in written], dtype=np.intp)
            case "choices":
                options = declared.type.options
                bits = [
                    sum(1 << options.index(each) for each in set(value or ())) for value in written
                ]
                return np.array(bits, dtype=np.int64)
        return np.array([-1 if value is None else self.code(value) for value in written], np.intp)


def toward(value: Any, direction: str) -> Any:
    """What a per-direction field states for one direction; None if nothing."""
    return value.get(direction, value.get(direction[0])) if isinstance(value, dict) else value
