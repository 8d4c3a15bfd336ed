"""From a record, in whatever form it is given, to its evaluation."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from takadai.api.arguments import (
    Day,
    FilePath,
    FilePaths,
    Names,
    Settings,
    names_of,
    paths_of,
    settings_of,
)
from takadai.audit.audited import AuditedReview, review_again
from takadai.audit.claim_files import read_figures
from takadai.errors import Problem, UsageError
from takadai.evaluation.results.result import Result
from takadai.language.compiled.library import Library
from takadai.language.loading import load_library
from takadai.records.intake.record_files import file_content, legible, read_record
from takadai.records.notation.dates import day_of
from takadai.text import Text

RecordSource = FilePath | Mapping[str, Any] | Result

_OTHER_RULES = Problem(
    Text("この結果は、別の規則で作られています。", "This result was made with other rules."),
    hint=Text(
        "同じ rules_dirs を指定してください。今の規則で審査し直すには、結果の record を渡します。",
        "Give the same rules_dirs, or pass its 'record' to check it under the present rules.",
    ),
)


def review(
    record: RecordSource,
    *,
    rules: Names = (),
    rules_dirs: FilePaths = (),
    as_of: Day = None,
    settings: Settings = (),
    claims: FilePath | None = None,
) -> AuditedReview:
    """As `check`, but keeps the evaluation, from which documents and traces are made."""
    library = load_library(paths_of(rules_dirs))
    packs, what_ifs = names_of(rules), settings_of(settings)
    if isinstance(record, Result):
        audited = _resumed(record, library, packs, as_of, what_ifs)
    else:
        read = read_record(record, library.vocabulary, what_ifs)
        audited = AuditedReview(library, read, day_of(as_of), packs, what_ifs)
    if claims is not None:
        audited.figures = read_figures(file_content(Path(claims)), legible(Path(claims).name))
    return audited


def _resumed(
    result: Result, library: Library, rules: list[str], as_of: Day, settings: list[str]
) -> AuditedReview:
    """A forgotten folder of packs must not turn a result into another without a word."""
    same = review_again(result, library)
    if same.digests.rules != result.digests.rules:
        raise UsageError(_OTHER_RULES)
    if not (rules or as_of or settings):
        return same
    return review_again(result, library, rules, day_of(as_of or result.as_of), settings)
