"""Drafting a record from a structural model and boring logs."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from takadai.api.arguments import (
    FilePath,
    FilePaths,
    demand_language,
    files_among,
    library_with,
    paths_of,
)
from takadai.errors import Problem, UsageError
from takadai.files import check_outputs, write_whole
from takadai.importing.drafting import Imported as Imported
from takadai.importing.drafting import draft
from takadai.importing.facts import Note
from takadai.importing.sorting import contents_of, with_those_beside
from takadai.language.compiled.library import Library
from takadai.records.export.file_bytes import RECORD_FORMS
from takadai.records.export.saving import saved_file
from takadai.records.intake.record_files import file_content, read_record
from takadai.records.record import Record
from takadai.text import Language, Text


def import_files(
    files: FilePaths,
    record: FilePath | None = None,
    *,
    into: FilePath | Mapping[str, Any] | None = None,
    ground: float | None = None,
    rules_dirs: FilePaths = (),
    language: Language = "en",
) -> Imported:
    """Drafts a record from ST-Bridge and boring XML, and writes it to `record` if one is named.

    `into` is a record whose blanks are filled. `ground` is the height of the ground in the model's
    own coordinates, in metres. A workbook, and its list of omissions, are in `language`.
    """
    demand_language(language)
    paths = with_those_beside(paths_of(files))
    outputs = [] if record is None else [Path(record)]
    forms = check_outputs(outputs, RECORD_FORMS, [*paths, *files_among(into)])
    contents = contents_of(paths)
    library = library_with((), rules_dirs)
    data = None if into is None else read_record(into, library.vocabulary).data
    imported = import_contents(contents, library, data, language, ground)
    for path, form in forms.items():
        original = next(map(file_content, files_among(into)), None)
        saved = saved_file(Record(imported.data), library, f".{form}", language, (), original)
        write_whole(path, saved.content)
        not_kept = (Note(each) for each in saved.not_kept)
        imported = replace(imported, skipped=(*imported.skipped, *not_kept))
    return imported


def import_contents(
    files: Sequence[tuple[str, bytes]],
    library: Library,
    into: Mapping[str, Any] | None = None,
    language: Language = "ja",
    ground: float | None = None,
) -> Imported:
    """As `import_files`, from each file's name and bytes."""
    if ground is not None and not math.isfinite(ground):
        message = Text("地盤面の高さは数値で指定します。", "The ground's height must be a number.")
        raise UsageError(Problem(message, "--ground"))
    return draft(files, library, into, language, ground)
