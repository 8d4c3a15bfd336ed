"""One building many times over, with its record read only once."""

import numpy as np

from takadai.language.compiled.vocabulary import BARS, DIRECTIONS
from takadai.language.value_types import Type
from takadai.records.tables.batch import Batch, Table
from takadai.records.tables.columns import Cells, Column, spread


class RepeatedBatch(Batch):
    """`set_column` gives the copies their differences."""

    def __init__(self, one: Batch, size: int) -> None:
        super().__init__(one.vocabulary, [*one.records] * size)
        self.one = one
        self._codes, self._texts = one._codes, one._texts

    def table(self, item: str) -> Table:
        if item not in self._tables and item not in self.vocabulary.fixed:
            table, size = self.one.table(item), self.size
            self._tables[item] = Table(
                self._shifted(table.owner, table.owners),
                self._shifted(table.building, 1),
                table.owners * size,
                [*table.items] * size,
                [*table.addresses] * size,
            )
        return super().table(item)

    def column(self, item: str, name: str) -> Column:
        columns, declared = self.table(item).columns, self.vocabulary.field_of(item, name)
        if name not in columns and (declared or item == BARS):
            described = declared.type if declared else Type()
            sides = len(DIRECTIONS) if declared and declared.per_direction else 1
            rows = self.one.table(item).size * sides
            columns[name] = self.repeated(self.one.column(item, name), described, rows)
        return super().column(item, name)

    def repeated(self, column: Column, described: Type, rows: int) -> Column:
        """A column of the one building, of so many rows. Each copy points to its own items."""
        if described.kind != "item":
            return Column(self._tiled(column.values), self._tiled(column.state))
        stride = self.one.table(described.item).size
        return Column(self._shifted(spread(column.values, rows), stride), self._tiled(column.state))

    def _tiled(self, cells: Cells) -> Cells:
        if cells is None or not cells.ndim:
            return cells
        return cells[0] if len(cells) and (cells == cells[0]).all() else np.tile(cells, self.size)

    def _shifted(self, rows: Cells, stride: int) -> Cells:
        return (np.arange(self.size)[:, None] * stride + rows).ravel()
