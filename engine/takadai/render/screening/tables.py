"""Results as CSV that Excel opens correctly, and as Parquet."""

import codecs
import re
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

import polars as pl

from takadai.render.messages import Messages
from takadai.render.screening.summary import Summary
from takadai.render.screening.writer import Writer
from takadai.screening.run import Screening, as_text

_BATCH_ROWS = 8_192  # to a write; fewer cost more than they save
_AS_READ = "columns_read"
# A spreadsheet would take this for a formula. A lone dash or a signed number is harmless.
_FORMULA = r"^\s*[=@＝＠]|^\s*[-+－＋].*[^0-9.]|^[\t\r]"


class CsvWriter(Writer):
    """UTF-8 with a byte-order mark. Each chunk is written while the next is judged."""

    def start(self) -> None:
        self._file = self.cleanup.enter_context(self.path.open("wb", buffering=0))
        self._file.write(codecs.BOM_UTF8)
        self._pool = self.cleanup.enter_context(ThreadPoolExecutor(1))
        self._writing: Future[None] | None = None

    def add(self, rows: pl.DataFrame) -> None:
        self.finish()
        self._writing = self._pool.submit(self._write, rows, self._writing is None)

    def finish(self) -> None:
        if self._writing:
            self._writing.result()

    def _write(self, rows: pl.DataFrame, is_first: bool) -> None:
        plan = self.screening.plan
        for name in {*map(plan.name_of, plan.carried), "matched_id", "rival_ids"} & {*rows.columns}:
            if (is_formula := rows[name].str.contains(f"(?s){_FORMULA}")).any():
                quoted = pl.when(is_formula).then("'" + pl.col(name)).otherwise(name)
                rows = rows.with_columns(quoted.alias(name))
        # One cell holds it, so that the file stays one table and grows by a comma a row.
        record = pl.Series(_AS_READ, [_as_read(self.screening)] if is_first else [], pl.String)
        record = record.head(rows.height)
        rows = rows.with_columns(record.extend_constant(None, rows.height - len(record)))
        rows.write_csv(
            self._file, include_header=is_first, line_terminator="\r\n", batch_size=_BATCH_ROWS
        )


class ParquetWriter(Writer):
    """Polars cannot append to a file, so the chunks are kept as parts and streamed into one."""

    def start(self) -> None:
        self._folder = self.scratch_folder()
        self._parts: list[Path] = []
        self.path.touch()

    def add(self, rows: pl.DataFrame) -> None:
        self._parts.append(self._folder / f"{len(self._parts)}.parquet")
        as_text(rows).write_parquet(self._parts[-1], compression="lz4", statistics=False)

    def finish(self) -> None:
        pl.scan_parquet(self._parts, glob=False).sink_parquet(
            self.path, metadata={_AS_READ: _as_read(self.screening)}
        )


def _as_read(screening: Screening) -> str:
    words = Summary(screening, Messages(screening.language)).as_read()
    return f"'{words}" if re.search(_FORMULA, words) else words
