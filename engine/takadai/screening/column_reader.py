"""A column of cells to a column of values. Each odd spelling is read once, not each cell."""

from datetime import date
from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray

from takadai.frozen import frozen
from takadai.language.compiled.vocabulary import Field
from takadai.records.tables.batch import Batch
from takadai.records.tables.columns import (
    UNKNOWN,
    Cells,
    Column,
    blank,
    is_known,
    only_where,
    select,
)
from takadai.screening.cell_meaning import Reading, read_cell
from takadai.screening.chunks import as_written
from takadai.text import Text

_MOST_REMEMBERED = 20_000  # spellings; a column of free text must not grow without end
_FEW_SPELLINGS = 4  # are quicker to compare with than to look up
_FEW_NUMBERS = 256
_DIFFERS = Text("ほかの列の記載と食い違います。", "Another cell of the row says otherwise.")


@frozen()
class ReadColumn:
    """`codes` points each row at one of `readings`; the first is that of a plain or blank cell."""

    column: Column
    codes: Cells
    readings: list[Reading]

    def each(self, property_of_readings: list[Any]) -> Cells:
        """By row, from a list with an entry for each reading."""
        table = np.array(property_of_readings)
        return table[0] if (table == table[0]).all() else table.take(self.codes)

    def flag(self, role: str) -> Cells:
        return self.each([role in reading.flags for reading in self.readings])


class CellReader:
    """Reads one field's cells, chunk after chunk. `texts` gives out the codes of text."""

    def __init__(self, declared: Field, texts: Batch) -> None:
        self.declared, self.texts = declared, texts
        self._is_plain = declared.form in ("number", "integer") and "floors" not in declared.roles
        self._forget()

    def _forget(self) -> None:
        self._spellings = pl.Enum([])
        self._readings = [Reading()]
        self._values = [self._value(self._readings[0])]

    def read(self, cells: pl.Series) -> ReadColumn:
        """A series of one cell stands for all rows."""
        if self._is_plain:
            values = cells.cast(pl.Float64, strict=False).to_numpy()
            if (odd := self._odd(values, cells.dtype.is_integer())) is None:
                read = ReadColumn(Column(self._scaled(values)), np.intp(0), [Reading()])
                return _as_one(read) if len(cells) == 1 else read
            codes = np.zeros(len(cells), dtype=np.intp)
            codes[odd] = self._codes(cells.gather(odd))
            values = self._scaled(values).copy()
            values[odd] = np.array(self._values).take(codes[odd])
            unknown = np.isnan(values)
        else:
            codes = self._codes(cells)
            values = np.array(self._values).take(codes)
            unknown = np.array([self._is_unknown(each) for each in self._readings])
            unknown = unknown.take(codes) if cells.has_nulls() or unknown[1:].any() else np.False_
        read = ReadColumn(Column(values, only_where(unknown, UNKNOWN)), codes, self._readings)
        return _as_one(read) if len(cells) == 1 else read

    def _odd(self, values: NDArray[np.float64], are_whole: bool) -> NDArray[np.intp] | None:
        """The rows that are not plain numbers within the range."""
        declared = self.declared
        above = np.greater if declared.above_minimum else np.greater_equal
        sound = above(values, declared.minimum or 0) & (values <= (declared.maximum or 0))
        if declared.form == "integer" and not are_whole:
            sound &= values == np.floor(values)
        return None if sound.all() else np.flatnonzero(~sound)

    def _codes(self, cells: pl.Series) -> NDArray[np.intp]:
        if len(self._readings) > _MOST_REMEMBERED:
            self._forget()
        if cells.dtype.is_numeric():  # spelling out each of them would cost more than reading it
            numbers = cells.to_numpy()
            if numbers.dtype.kind == "i" and numbers.min() >= 0 and numbers.max() < _FEW_NUMBERS:
                whole = numbers.astype(np.intp, copy=False)
                present = np.flatnonzero(np.bincount(whole))
                table = np.zeros(_FEW_NUMBERS, dtype=np.intp)
                table[present] = self._codes(pl.Series(present).cast(pl.String))
                return table.take(whole)
        cells = as_written(cells)
        if len(spellings := self._spellings.categories) <= _FEW_SPELLINGS:
            codes = np.zeros(len(cells), dtype=np.uint8)
            for code, spelling in enumerate(spellings, start=1):
                codes += cells.eq_missing(spelling).to_numpy() * np.uint8(code)
            if np.count_nonzero(codes) == len(cells) - cells.null_count():
                return codes.astype(np.intp)
        known = cells.cast(self._spellings, strict=False)
        if known.null_count() > cells.null_count():
            new = cells.filter(known.is_null()).drop_nulls().unique()
            readings = [read_cell(cell, self.declared, self.texts.vocabulary) for cell in new]
            self._readings = self._readings + readings
            self._values += map(self._value, readings)
            self._spellings = pl.Enum(pl.concat([spellings, new]))
            known = cells.cast(self._spellings)
        places = known.to_physical().cast(pl.Int64).fill_null(-1).to_numpy()
        return np.asarray(places + 1, dtype=np.intp)

    def _is_unknown(self, reading: Reading) -> bool:
        return reading.value is None and self.declared.default is None

    def _value(self, reading: Reading) -> Any:
        """As a batch holds it."""
        declared, value = self.declared, reading.value
        if value is None and declared.default is not None:
            value = read_cell(declared.default, declared, self.texts.vocabulary).value
        if declared.form == "boolean":
            return bool(value)
        if declared.type.kind == "text":
            return -1 if value is None else self.texts.code(value)
        if value is None:
            return np.nan
        is_date = declared.form == "date"
        return float(date.fromisoformat(value).toordinal() if is_date else self._scaled(value))

    def _scaled(self, values: Cells) -> Cells:
        scale = self.declared.type.scale
        return values if scale == 1 else values * scale


def with_second(giver: ReadColumn, own: ReadColumn | None, yields: Cells) -> ReadColumn:
    """A column, with what another's cells give of it. Where it `yields`, they replace its own."""
    given = giver.each([each.second or np.nan for each in giver.readings])
    own = own or ReadColumn(blank("number"), np.intp(0), [Reading()])
    is_given, values = ~np.isnan(given), own.column.values
    is_stated = is_known(own.column) & ~yields
    differs = is_given & is_stated & (values != given)
    values = select(is_given & ~is_stated, given, values)[()]
    codes = select(differs, np.intp(len(own.readings)), own.codes)[()]
    readings = [*own.readings, Reading(note=_DIFFERS, bad=True)]
    return ReadColumn(Column(values, only_where(np.isnan(values), UNKNOWN)), codes, readings)


def _as_one(read: ReadColumn) -> ReadColumn:
    values, state = read.column.values[0], read.column.state
    codes = read.codes[0] if read.codes.ndim else read.codes
    return ReadColumn(
        Column(values, state[0] if state is not None and state.ndim else state),
        codes,
        read.readings,
    )
