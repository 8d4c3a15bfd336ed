"""Puts public values into a chunk's blank cells. The list's own value always wins."""

from collections.abc import Mapping, Sequence

import numpy as np
import polars as pl

from takadai.language.compiled.vocabulary import Field
from takadai.places.settings import settings
from takadai.records.tables.columns import Mask, spread
from takadai.screening.cell_meaning import read_cell
from takadai.screening.chunks import as_written
from takadai.screening.conventions import plain, says
from takadai.screening.judging import Judgement
from takadai.screening.plan import Plan
from takadai.screening.remarks import Mark
from takadai.screening.results import RowMaker
from takadai.text import Text

_UNUSABLE = Text(
    "公開データの{label}は読み取れないため、使っていません。",
    "The public data's {label} cannot be read, and is not used.",
)
_CONTRADICTORY = Text(
    "公開データの{label}は他の値と矛盾するため、使っていません。",
    "The public data's {label} contradicts another value, and is not used.",
)
_COMPARED = {
    "differs": Text(
        "{label}が都市モデルと違います。別の棟に対応付けたおそれがあります。",
        "The city model gives another {label}, so this may be the wrong wing.",
    ),
    "greater": Text(
        "公開データの{label}は一覧の値より大きいですが、一覧の値を使っています。",
        "The public data's {label} is greater than the list's, which is used.",
    ),
}


class Filling:
    """`cells` are the chunk's with the blanks filled, and `filled` says which those are."""

    def __init__(self, plan: Plan, cells: Mapping[str, pl.Series], size: int) -> None:
        self.plan, self.size, self.cells = plan, size, dict(cells)
        self.filled: dict[str, Mask] = {}
        self.blank: dict[str, Mask] = {}
        self.marks: list[Mark] = []

    def take(self, offers: Mapping[str, Sequence[str | None]]) -> None:
        columns, city = self.plan.columns, settings()["city"]
        own = {name: self._own(name) for name in offers if name in columns}
        blank = self.blank = {name: _blank(cells) for name, cells in own.items()}
        together = [name for name in city["measures"].values() if name in blank]
        blank |= dict.fromkeys(together, np.all([blank[name] for name in together], axis=0))
        for name, cells in own.items():
            offered = pl.Series(name, offers[name], pl.String)
            values, bad = values_of(offered, columns[name], self.plan)
            self._mark(_UNUSABLE, name, bad & blank[name])
            self.filled[name] = blank[name] & offered.is_not_null().to_numpy() & ~bad
            self.cells[name] = offered.zip_with(pl.Series(self.filled[name]), cells)
            if how := settings()["compared"].get(name):
                self._compare(name, cells, values, how)
        self._withdraw_contradictory()
        for name, implied in city["implies"].items():
            if name in self.filled and implied in columns:
                self.cells[implied] = self._own(implied).set(pl.Series(self.filled[name]), "true")

    def _compare(self, name: str, cells: pl.Series, public: pl.Series, how: str) -> None:
        """A row that is said to lie outside the zone is said to have no water."""
        declared, vocabulary = self.plan.columns[name], self.plan.vocabulary
        own, _ = values_of(cells, declared, self.plan)
        worded = cells.filter(own.is_null()).drop_nulls().unique()
        dry = [cell for cell in worded if "outside" in read_cell(cell, declared, vocabulary).flags]
        own = own.set(cells.is_in(dry).fill_null(False), 0)
        is_odd = public > own if how == "greater" else public != own
        self._mark(_COMPARED[how], name, is_odd.fill_null(False).to_numpy())

    def _own(self, name: str) -> pl.Series:
        cells = as_written(self.cells.get(name, pl.Series([None], dtype=pl.String)))
        return cells if len(cells) == self.size else cells.new_from_index(0, self.size)

    def _withdraw_contradictory(self) -> None:
        """A row is not made an error by a value that its owner never wrote."""
        plan, maker = self.plan, RowMaker(self.plan, "en", False)
        judged = Judgement(plan, maker.texts, maker.columns(maker.read(self.cells)), self.size)
        for contradiction, found in judged.contradictions():
            rows = spread(found, self.size)
            blamed = plan.vocabulary.read_by(contradiction.at)
            for name in map(plan.name_of, filter(None, [blamed, *plan.read_by(contradiction)])):
                if name in self.filled and (withdrawn := rows & self.filled[name]).any():
                    self.cells[name] = self.cells[name].set(pl.Series(withdrawn), None)
                    self.filled[name], rows = self.filled[name] & ~withdrawn, rows & ~withdrawn
                    self._mark(_CONTRADICTORY, name, withdrawn)

    def _mark(self, note: Text, name: str, rows: Mask) -> None:
        label = self.plan.columns[name].label
        worded = Text(note.ja.format(label=label.ja), note.en.format(label=label.en))
        self.marks.append(Mark(worded, rows, is_error=False))


def _blank(cells: pl.Series) -> Mask:
    texts = {cell: plain(cell[:100]).replace(" ", "") for cell in cells.drop_nulls().unique()}
    blanks = [cell for cell, text in texts.items() if not text or says("unknown", text)]
    return cells.is_in(blanks).fill_null(True).to_numpy()


def values_of(cells: pl.Series, declared: Field, plan: Plan) -> tuple[pl.Series, Mask]:
    """As a record would hold them, and which cells are wrong."""
    cells = as_written(cells)
    kinds = {"number": pl.Float64, "integer": pl.Int64, "boolean": pl.Boolean}
    kind = kinds.get(declared.form, pl.String)
    values = pl.Series(dtype=kind).extend_constant(None, len(cells))
    if declared.type.kind == "number":
        numbers = cells.cast(kind, strict=False)
        is_plain = numbers.is_between(declared.minimum or 0, declared.maximum or 0, "right")
        values = numbers.set(~is_plain.fill_null(False), None)
    odd = cells.filter(values.is_null()).drop_nulls().unique()
    readings = {cell: read_cell(cell, declared, plan.vocabulary) for cell in odd}
    if known := {cell: each.value for cell, each in readings.items() if each.value is not None}:
        read = pl.Series([*known.values()], dtype=kind, strict=False)
        values = values.fill_null(cells.replace_strict([*known], read, default=None))
    bad = cells.is_in([cell for cell, each in readings.items() if each.bad])
    return values, bad.fill_null(False).to_numpy()
