"""Lists in their file formats, as chunks of cells. No format is read whole."""

from pathlib import PurePath
from typing import BinaryIO

from takadai.errors import Problem, UsageError
from takadai.records.intake.record_files import is_workbook
from takadai.screening.sources.delimited import DelimitedSource
from takadai.screening.sources.parquet import ParquetSource
from takadai.screening.sources.source import Score, Source
from takadai.text import Text


def open_source(file: BinaryIO, name: str, score: Score, sheet: str = "") -> Source:
    """The format is told from the content. `score` picks among separators, and among sheets."""
    start, ending = file.read(8), PurePath(name).suffix.lower()
    file.seek(0)
    if is_workbook(start, ending):
        from takadai.screening.sources.workbook import WorkbookSource

        return WorkbookSource(file, name, score, sheet)
    if sheet:
        message = Text("シートを選べるのはブックだけです。", "Only a workbook has sheets.")
        raise UsageError(Problem(message, name))
    if start.startswith(b"PAR1") or ending == ".parquet":
        return ParquetSource(file, name)
    return DelimitedSource(file, name, score)
