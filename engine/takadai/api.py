"""The functions behind both the commands and the public Python API."""

import os
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from pathlib import Path
from typing import Any

from takadai.audit.audited import AuditedReview
from takadai.audit.claim_files import read_figures
from takadai.audit.comparison import Comparison, compare_results
from takadai.audit.saved_results import RESULT_BYTES, looks_like_result, saved_json, saved_result
from takadai.audit.verification import Verification, verify_result
from takadai.evaluation.results.result import Result
from takadai.evaluation.review import Review
from takadai.language.loading import load_library
from takadai.records.intake.record_files import file_content, read_record, read_record_bytes
from takadai.records.notation.dates import day_of

FilePath = str | os.PathLike[str]
RecordSource = FilePath | Mapping[str, Any]


def check(
    record: RecordSource,
    *,
    rules: str | Iterable[str] = (),
    rules_dirs: FilePath | Iterable[FilePath] = (),
    as_of: date | str | None = None,
    settings: str | Iterable[str] = (),
    claims: FilePath | None = None,
) -> Result:
    """Checks a building, given as a file or a mapping, against every pack that applies.

    `rules` picks packs by name, `rules_dirs` adds folders of packs, `as_of` is the date of the
    rules (today if left out), `settings` are what-ifs written `PATH=VALUE`, and `claims` is a file
    of the designer's figures. Raises `TakadaiError` for bad input, bad rules or bad usage.
    """
    return review(
        record, rules=rules, rules_dirs=rules_dirs, as_of=as_of, settings=settings, claims=claims
    ).result


def review(
    record: RecordSource,
    *,
    rules: str | Iterable[str] = (),
    rules_dirs: FilePath | Iterable[FilePath] = (),
    as_of: date | str | None = None,
    settings: str | Iterable[str] = (),
    claims: FilePath | None = None,
) -> Review:
    """As `check`, but keeps the evaluation, from which documents and traces are made."""
    library, settings = load_library(_several(rules_dirs)), _several(settings)
    read = read_record(record, library.vocabulary, settings)
    audited = AuditedReview(library, read, day_of(as_of), _several(rules), settings)
    if claims is not None:
        audited.figures = read_figures(file_content(Path(claims)), Path(claims).name)
    return audited


def compare(
    old: Path, new: Path, *, rules: Sequence[str], rules_dirs: Sequence[Path], as_of: str | None
) -> Comparison:
    """A saved result is taken as it stands, and a record is checked."""
    library = load_library(rules_dirs)

    def result_of(path: Path) -> Result:
        content = file_content(path, RESULT_BYTES)
        if not looks_like_result(content):
            record = read_record_bytes(content, path.name, library.vocabulary)
            return Review(library, record, day_of(as_of), rules).result
        result = saved_result(saved_json(content, path.name), path.name)
        # Read again, so that no field is unknown or spelled in a way that would go uncompared.
        record = read_record(result.record, library.vocabulary)
        return result.model_copy(update={"record": record.data})

    return compare_results(result_of(old), result_of(new), library)


def verify(
    result: Path, *, rules: Sequence[str], rules_dirs: Sequence[Path], as_of: str | None
) -> Verification:
    saved = saved_json(file_content(result, RESULT_BYTES), result.name)
    day = day_of(as_of) if as_of else None
    return verify_result(saved, result.name, load_library(rules_dirs), rules, day)


def _several(given: Any) -> list[Any]:
    return [given] if isinstance(given, str | os.PathLike) else list(given or ())
