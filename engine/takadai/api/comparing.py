"""Holding a result against another, or against what its record and the rules give now."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from takadai.api.arguments import Day, FilePath, FilePaths, Names, names_of, paths_of
from takadai.api.reviewing import RecordSource
from takadai.audit.comparison import Comparison, compare_results
from takadai.audit.saved_results import RESULT_BYTES, looks_like_result, saved_json, saved_result
from takadai.audit.verification import Verification, verify_result
from takadai.errors import Problem, RecordError
from takadai.evaluation.results.digests import result_digest
from takadai.evaluation.results.result import Result
from takadai.evaluation.review import Review
from takadai.language.compiled.vocabulary import Vocabulary
from takadai.language.loading import load_library
from takadai.records.intake.record_files import (
    file_content,
    legible,
    read_record,
    read_record_bytes,
)
from takadai.records.notation.dates import day_of
from takadai.records.record import Record
from takadai.records.words import Words
from takadai.render.changes import comparison_text, verification_text
from takadai.render.messages import Messages
from takadai.text import Language, Text


def compare(
    old: RecordSource,
    new: RecordSource,
    *,
    rules: Names = (),
    rules_dirs: FilePaths = (),
    as_of: Day = None,
) -> Comparison:
    """What a resubmission changed. A result is taken as it stands, and a record is checked."""
    library, packs, day = load_library(paths_of(rules_dirs)), names_of(rules), day_of(as_of)

    def result_of(source: RecordSource) -> Result:
        given = _record_or_result(source, library.vocabulary)
        if isinstance(given, Record):
            return Review(library, given, day, packs).result
        # Read again, so that no field is unknown or spelled in a way that would go uncompared.
        record = read_record(given.record, library.vocabulary)
        return given.model_copy(update={"record": record.data})

    return compare_results(result_of(old), result_of(new), library)


def verify(
    result: FilePath | Mapping[str, Any] | Result,
    *,
    rules: Names = (),
    rules_dirs: FilePaths = (),
    as_of: Day = None,
) -> Verification:
    """Recomputes a result, given as a JSON file, its parsed content or a `Result`.

    The packs and the date are the result's own, unless `rules` or `as_of` names others.
    """
    if isinstance(result, Result | Mapping):
        saved, file = _as_saved(result), ""
    else:
        file = legible(Path(result).name)
        saved = saved_json(file_content(Path(result), RESULT_BYTES), file)
    day = day_of(as_of) if as_of else None
    return verify_result(saved, file, load_library(paths_of(rules_dirs)), names_of(rules), day)


def describe_comparison(
    found: Comparison, language: Language, whole: bool, rules_dirs: FilePaths, keys: bool
) -> str:
    words = None if keys else _words(language, rules_dirs)
    return comparison_text(found, Messages(language), words, whole)


def describe_verification(
    found: Verification, language: Language, rules_dirs: FilePaths, keys: bool
) -> str:
    named = not keys and (found.clauses or found.differences)
    words = _words(language, rules_dirs) if named else None
    return verification_text(found, Messages(language), words)


def _words(language: Language, rules_dirs: FilePaths) -> Words:
    """Today's, since two results may be of different days."""
    return Words(load_library(paths_of(rules_dirs)).on(day_of(None), ()), language)


def _record_or_result(source: RecordSource, vocabulary: Vocabulary) -> Record | Result:
    if isinstance(source, Result):
        return source
    if isinstance(source, Mapping):
        is_result = "digests" in source
        return saved_result(_as_saved(source), "") if is_result else read_record(source, vocabulary)
    content, file = file_content(Path(source), RESULT_BYTES), legible(Path(source).name)
    if looks_like_result(content):
        return saved_result(saved_json(content, file), file)
    return read_record_bytes(content, file, vocabulary)


def _as_saved(result: Result | Mapping[str, Any]) -> dict[str, Any]:
    if isinstance(result, Result):
        # One that was read from an earlier release's file has gained fields that its digest lacks.
        as_read = result.model_dump(mode="json", exclude_unset=True)
        is_whole = result_digest(as_read) == result.digests.result
        return as_read if is_whole else result.model_dump(mode="json")
    try:
        return saved_json(json.dumps(dict(result)).encode(), "")
    except (TypeError, ValueError, RecursionError) as error:
        message = Text(f"JSON の値ではありません（{error}）。", f"This is not JSON ({error}).")
        raise RecordError(Problem(message)) from None
