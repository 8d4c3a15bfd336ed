"""Reads the records whose verdicts `impact` compares."""

import glob
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from takadai.amendment.editions import Edition
from takadai.amendment.impact import Stock
from takadai.errors import RecordError
from takadai.language.compiled.vocabulary import GATHERED_CHOICES, Field, Vocabulary
from takadai.language.value_types import NOWHERE
from takadai.records.intake.record_files import legible, read_record
from takadai.records.record import Record

_ENDINGS = (".yaml", ".yml", ".json", ".xlsx", ".xlsm", ".xls")


def read_stocks(old: Edition, new: Edition, files: Sequence[Path]) -> tuple[Stock, Stock]:
    """A field or finding that only one edition declares does not make the other refuse a record."""
    ours, theirs = old.scope.library.vocabulary, new.scope.library.vocabulary
    before, after = _widened(ours, theirs), _widened(theirs, ours)
    stock = _read(files, after)
    return stock if _declared(before) == _declared(after) else _read(files, before), stock


def record_files(paths: Iterable[Path]) -> list[Path]:
    return list(dict.fromkeys(file for path in paths for file in _files(path)))


def _files(path: Path) -> Iterator[Path]:
    """A folder stands for the records in it. Wildcards are expanded, as Windows does not."""
    if path.is_dir():
        listed = (each for each in path.rglob("*") if each.suffix.lower() in _ENDINGS)
        yield from sorted(each for each in listed if not each.name.startswith((".", "~$")))
    elif path.exists():
        yield path
    else:
        yield from map(Path, sorted(glob.glob(str(path))) or [str(path)])  # noqa: PTH207


def _widened(own: Vocabulary, other: Vocabulary) -> Vocabulary:
    fields = own.fields | {
        path: each for path, each in other.fields.items() if path not in own.fields
    }
    for path in GATHERED_CHOICES:
        declared = fields[path]
        extra = [
            each for each in other.fields[path].options if each.value not in declared.type.options
        ]
        options = (*declared.options, *extra)
        widened = replace(declared.type, options=tuple(option.value for option in options))
        fields[path] = replace(declared, options=options, type=widened)
    return replace(own, fields=fields)


def _declared(vocabulary: Vocabulary) -> dict[str, Field]:
    fields = vocabulary.fields.items()
    return {path: replace(each, place=NOWHERE, extent=NOWHERE) for path, each in fields}


def _read(files: Sequence[Path], vocabulary: Vocabulary) -> Stock:
    def read(file: Path) -> Record | RecordError:
        try:
            return read_record(file, vocabulary)
        except RecordError as error:
            return error

    return Stock(vocabulary, {legible(str(file)): read(file) for file in files})
