"""A screening from start to end: the list is opened, understood, and judged a chunk at a time."""

import math
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from io import BytesIO
from typing import BinaryIO, NamedTuple

import numpy as np
import polars as pl

from takadai.errors import Problem, UsageError
from takadai.frozen import frozen
from takadai.records.tables.columns import Mask
from takadai.screening.cell_meaning import read_cell
from takadai.screening.chunks import check_layout, named_chunks
from takadai.screening.joining import Join
from takadai.screening.layout import Layout, Recogniser
from takadai.screening.plan import Plan
from takadai.screening.remarks import Mark
from takadai.screening.results import RowMaker
from takadai.screening.sources import open_source
from takadai.screening.sources.source import (
    CHUNK_ROWS,
    FAULT,
    OPEN_QUOTE,
    TOO_FEW_CELLS,
    TOO_MANY_CELLS,
    Source,
)
from takadai.screening.tally import SHOWN, Tally
from takadai.screening.threads import in_order
from takadai.text import Language, Text

_SEARCHED_ROWS = 10_000  # to a chunk, where each row is tried at hundreds of depths
_FAULTS = {
    TOO_MANY_CELLS: Text(
        "見出しよりセルが多く、列がずれているおそれがあります。",
        "The row has more cells than there are headings, so they may have slipped.",
    ),
    TOO_FEW_CELLS: Text(
        "行が途中で切れており、セルが欠けているおそれがあります。",
        "The row ends before its last columns, so cells may have been lost.",
    ),
    OPEN_QUOTE: Text('引用符（"）が閉じていません。', 'A quote (") is not closed.'),
}
_UNMATCHED = Text(
    "結合するファイルに該当する行がありません。", "No row of the joined file matches."
)
_AMBIGUOUS = Text(
    "結合するファイルの該当行が、複数あって食い違うか、壊れています。",
    "The matching rows of the joined file disagree, or one is broken.",
)


@frozen()
class ListFile:
    """An open file, the bytes of one, or a source that is no table, such as a city model."""

    content: BinaryIO | bytes | Source
    name: str
    sheet: str = ""  # of a workbook; without it, the sheet that looks most like a list


class Chunk(NamedTuple):
    cells: Mapping[str, pl.Series]
    size: int
    marks: Sequence[Mark]
    done: float  # the share of the list that ends with it
    matched: Mapping[str, Mask] = {}  # by column, the cells that may be another building's
    beside: Sequence[pl.Series] = ()  # further columns of the results
    shapes: Sequence[object] = ()  # each row's footprint, for the writers of maps


class Screening:
    """Opening it reads the headings. `chunks` then runs it, once, and fills `tally`.

    `columns` corrects what a heading or a letter is understood as, `values` gives a column one
    value in every row, and `join` is a second file to match on the column `on`. `fill` may be
    set to a step that completes each chunk before it is judged.
    """

    def __init__(
        self,
        plan: Plan,
        listed: ListFile,
        *,
        columns: Mapping[str, str] | None = None,
        values: Mapping[str, str] | None = None,
        join: ListFile | None = None,
        on: str = "",
        limit: bool = False,
        language: Language = "en",
    ) -> None:
        self.plan, self.limit, self.language, self.tally = plan, limit, language, Tally()
        recogniser = Recogniser(plan, columns or {})
        self.layout = _layout(listed, recogniser, by_letter=True)
        self.joined = _layout(join, recogniser, by_letter=False) if join else None
        recogniser.check_corrections([self.layout, *filter(None, [self.joined])])
        self.values = {recogniser.name_for(name): text for name, text in (values or {}).items()}
        for name, text in self.values.items():
            reading = read_cell(text, plan.columns[name], plan.vocabulary)
            if reading.bad and reading.note:
                raise UsageError(Problem(reading.note, "--set", name))
        self._on = recogniser.name_for(on) if on else ""
        self.join: Join | None = None
        self.done = 0.0  # the share of the list that has been judged
        self.fill: Callable[[Chunk], Chunk] = lambda chunk: chunk
        self.chunk = Chunk({}, 0, (), 0)  # the one whose results were given last

    def check(self) -> None:
        """Raises the error that would stop the run before its first row."""
        check_layout(self.layout, self.values)
        if self.joined and not self.join:
            check_layout(self.joined)
            self.join = Join(self.joined, self.layout, self.plan, self._on)

    def chunks(self) -> Iterator[pl.DataFrame]:
        """The results in the list's order. Even an empty list gives one chunk, for its columns."""
        self.check()
        own = threading.local()  # a maker remembers spellings, so threads do not share one

        def judge(chunk: Chunk) -> tuple[pl.DataFrame, Chunk]:
            if not hasattr(own, "maker"):
                own.maker = RowMaker(self.plan, self.language, self.limit)
            rows = own.maker.rows(chunk.cells, chunk.size, chunk.marks, chunk.matched)
            return rows.with_columns(chunk.beside), chunk

        filled = map(self.fill, self._to_judge())
        for rows, chunk in in_order(judge, filled, workers=2 if self.limit else 1):
            self.chunk, self.done = chunk, chunk.done
            self.tally.add(rows)
            yield rows
        if not self.tally.rows:
            names = [*self.layout.read, *(self.join.names if self.join else ())]
            blank = pl.DataFrame(schema=dict.fromkeys(names, pl.String)).clear(1)
            yield judge(self.fill(Chunk(self._cells(blank, 1), 1, [], 1)))[0].clear()

    def rows(self) -> pl.DataFrame:
        """All the results at once."""
        return pl.concat(map(as_text, self.chunks()))

    def _to_judge(self) -> Iterator[Chunk]:
        is_scanned = self.limit and not self.plan.is_monotone
        number, done, most = 1, 0.0, _SEARCHED_ROWS if is_scanned else CHUNK_ROWS
        for block in named_chunks(self.layout, self.plan, self.tally.footnotes):
            parts = math.ceil(block.height / most)
            step = (self.layout.source.done - done) / max(parts, 1)
            for part in block.iter_slices(math.ceil(block.height / parts)) if parts else ():
                rows, marks = self._completed(part)
                done += step
                yield Chunk(self._cells(rows, number), rows.height, marks, done)
                number += rows.height

    def _completed(self, rows: pl.DataFrame) -> tuple[pl.DataFrame, list[Mark]]:
        """With the joined file's cells, and with what is wrong with whole rows."""
        marks: list[Mark] = []
        for fault, note in _FAULTS.items() if FAULT in rows.columns else ():
            faulty, is_cut = rows[FAULT].eq_missing(fault).to_numpy(), fault == TOO_FEW_CELLS
            marks.append(Mark(note, faulty, is_error=not is_cut, is_doubt=is_cut))
        if not self.join:
            return rows, marks
        joined, tally = self.join.into(rows), self.tally
        unmatched = np.flatnonzero(joined.unmatched)
        keys = rows[self.join.key].gather(unmatched[: SHOWN - len(tally.unmatched_keys)])
        tally.unmatched_keys += keys.cast(pl.String).fill_null("").to_list()
        tally.unmatched += len(unmatched)
        marks.append(Mark(_UNMATCHED, joined.unmatched, is_error=False))
        return joined.chunk, [*marks, Mark(_AMBIGUOUS, joined.ambiguous, is_error=True)]

    def _cells(self, rows: pl.DataFrame, first: int) -> dict[str, pl.Series]:
        """A list with no identifiers gets running numbers."""
        cells = rows.to_dict() | {name: pl.Series([text]) for name, text in self.values.items()}
        for name, declared in self.plan.columns.items():
            if "identifier" in declared.roles and name not in cells:
                cells[name] = pl.int_range(first, first + rows.height, eager=True)
        return cells


def as_text(rows: pl.DataFrame) -> pl.DataFrame:
    """Each chunk keeps its words as codes of its own, so chunks combine only as text."""
    return rows.cast({name: pl.String for name, kind in rows.schema.items() if kind == pl.Enum})


def _layout(listed: ListFile, recogniser: Recogniser, by_letter: bool) -> Layout:
    if isinstance(listed.content, Source):
        return recogniser.layout(listed.content, by_letter)
    file = BytesIO(listed.content) if isinstance(listed.content, bytes) else listed.content
    source = open_source(file, listed.name, recogniser.score, listed.sheet)
    return recogniser.layout(source, by_letter)
