"""Writing records: a new one, or one in another format."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from takadai.api.arguments import (
    Day,
    FilePath,
    FilePaths,
    Names,
    Settings,
    demand_language,
    files_among,
    library_with,
    names_of,
    settings_of,
)
from takadai.audit.estimates import Estimate, first_estimates
from takadai.errors import Problem, UsageError
from takadai.evaluation.review import Review
from takadai.files import check_outputs, write_whole
from takadai.language.compiled.vocabulary import PURPOSES, Vocabulary
from takadai.records.export.file_bytes import RECORD_FORMS, form_file
from takadai.records.export.saving import saved_file
from takadai.records.intake.record_files import file_content, read_record
from takadai.records.notation.dates import day_of
from takadai.records.notation.values import BadValue, read_value
from takadai.records.starting import NAME, questions, started_record
from takadai.records.workbook.contents import value_in
from takadai.render.estimates import estimates_text
from takadai.text import Language, Text


def new(
    file: FilePath,
    *,
    plan: str | Sequence[float] | None = None,
    storeys: int | str | None = None,
    storey_height: float | str | None = None,
    settings: Settings = (),
    purposes: Names = (),
    force: bool = False,
    rules: Names = (),
    rules_dirs: FilePaths = (),
    as_of: Day = None,
    language: Language = "en",
) -> list[Estimate]:
    """Writes a record (.xlsx, .yaml or .json) with room for what its `purposes` need.

    `plan`, the length along X by that along Y, and the two after it make the storeys and faces.
    `settings` give any other field. Returns the first numbers that follow from them.
    An existing file is replaced only with `force`.
    """
    path, packs = Path(file), names_of(rules)
    ending = _ending_of(path, [], as_of, language)
    if os.path.lexists(path) and not force:
        message = Text("同じ名前のファイルがあります。", "The file exists already.")
        hint = Text("置き換えるには --force を付けます。", "Add --force to replace it.")
        raise UsageError(Problem(message, str(path), hint=hint))
    library = library_with(packs, rules_dirs)
    named = _read_purposes(names_of(purposes), library.vocabulary)
    outline = dict(plan=plan, storeys=storeys, storey_height=storey_height)  # noqa: C408
    facts = {NAME: path.stem, PURPOSES: named or None, **outline}
    typed = settings_of(settings)
    record = started_record(facts, library.vocabulary, language, typed)
    is_blank = not typed and all(each is None for each in outline.values())
    estimates = [] if is_blank else first_estimates(Review(library, record, day_of(as_of), packs))
    write_whole(path, form_file(record, library, ending, language, packs))
    return estimates


def first_numbers(
    file: FilePath, estimates: Sequence[Estimate], rules_dirs: FilePaths, language: Language
) -> str:
    """For a terminal: the estimates of a new record, and the facts that it still lacks."""
    vocabulary = library_with((), rules_dirs).vocabulary
    data = read_record(file, vocabulary).data
    lacking = [
        f"--set {path}=… ({field.label[language]})"
        for path, field in questions(vocabulary)
        if vocabulary.fields.get(path) is field and value_in(data, field) is None
    ]
    heading = Text("次の値は、まだ入っていません。", "Not yet given:")
    more = "\n  ".join([heading[language], *lacking]) if lacking else ""
    return "\n\n".join(filter(None, [estimates_text(estimates, language), more]))


def convert(
    record: FilePath | Mapping[str, Any],
    file: FilePath,
    *,
    rules: Names = (),
    rules_dirs: FilePaths = (),
    as_of: Day = None,
    settings: Settings = (),
    language: Language = "en",
) -> list[str]:
    """Writes a record as .xlsx, .yaml or .json, unless a value would change.

    What a user added to a workbook is carried over. Returns sentences on what could not be.
    """
    path, packs = Path(file), names_of(rules)
    ending = _ending_of(path, files_among(record), as_of, language)
    library = library_with(packs, rules_dirs)
    read = read_record(record, library.vocabulary, settings_of(settings))
    original = next(map(file_content, files_among(record)), None)
    saved = saved_file(read, library, ending, language, packs, original)
    write_whole(path, saved.content)
    return [each[language] for each in saved.not_kept]


def _ending_of(path: Path, inputs: list[Path], as_of: Day, language: Language) -> str:
    """Once the request is found to be sound. Fields have no dates, so the day is only checked."""
    day_of(as_of)
    demand_language(language)
    return f".{check_outputs([path], RECORD_FORMS, inputs)[path]}"


def _read_purposes(purposes: list[str], vocabulary: Vocabulary) -> list[str]:
    try:
        read = [read_value(each, vocabulary.fields[PURPOSES], vocabulary) for each in purposes]
    except BadValue as error:
        raise UsageError(Problem(error.message, "--purpose", hint=error.hint)) from None
    return [purpose for each in read for purpose in each]
