"""Checking a building, and the documents of its review."""

from pathlib import Path

from takadai.api.arguments import (
    Day,
    FilePath,
    FilePaths,
    Names,
    Settings,
    demand_language,
    demand_one_of,
    files_among,
    paths_of,
)
from takadai.api.reviewing import RecordSource, review
from takadai.collecting import collection_paused
from takadai.evaluation.results.result import Result
from takadai.files import check_outputs, write_together
from takadai.language.loading import load_library
from takadai.render import documents
from takadai.render.documents import FORMS
from takadai.render.documents import KINDS as KINDS
from takadai.render.folders import report_folders
from takadai.render.messages import Messages
from takadai.render.terminal import COLUMNS, result_text
from takadai.text import Language


@collection_paused()
def check(
    record: RecordSource,
    *,
    rules: Names = (),
    rules_dirs: FilePaths = (),
    as_of: Day = None,
    settings: Settings = (),
    claims: FilePath | None = None,
    outputs: FilePaths = (),
    language: Language = "en",
    templates: FilePath | None = None,
    document: str = "report",
) -> Result:
    """Checks a building, given as a file, a mapping or a result, against every pack that applies.

    `rules` picks packs by name, `rules_dirs` adds folders of packs, `as_of` is the date of the
    rules (today if left out), `settings` are what-ifs written `PATH=VALUE`, and `claims` is a file
    of the designer's figures. `outputs` are written all or none, each in the form of its ending,
    with an office's `templates`. `document` picks what a page or PDF holds: report, full, summary
    or queries. Raises `TakadaiError` for bad input, bad rules or bad usage.
    """
    forms = check_outputs(paths_of(outputs), FORMS, files_among(record, claims))
    demand_one_of(document, KINDS, "document")
    office, folders = _office(templates, language), paths_of(rules_dirs)
    reviewed = review(
        record, rules=rules, rules_dirs=folders, as_of=as_of, settings=settings, claims=claims
    )
    made = {
        form: documents.document(reviewed, form, language, office, folders, document)
        for form in dict.fromkeys(forms.values())
    }
    write_together({path: made[form] for path, form in forms.items()})
    return reviewed.result


@collection_paused()
def report(
    record: RecordSource,
    form: str,
    *,
    rules: Names = (),
    rules_dirs: FilePaths = (),
    as_of: Day = None,
    settings: Settings = (),
    claims: FilePath | None = None,
    language: Language = "en",
    templates: FilePath | None = None,
    document: str = "report",
) -> bytes:
    """What `check` would write to a file ending in `form`: html, pdf, xlsx, json or txt."""
    demand_one_of(form, FORMS, "form")
    demand_one_of(document, KINDS, "document")
    office, folders = _office(templates, language), paths_of(rules_dirs)
    reviewed = review(
        record, rules=rules, rules_dirs=folders, as_of=as_of, settings=settings, claims=claims
    )
    return documents.document(reviewed, form, language, office, folders, document)


def describe_result(
    result: Result,
    language: Language,
    templates: Path | None,
    columns: int,
    rules_dirs: FilePaths,
    keys: bool,
) -> str:
    """For a terminal of so many `columns`, or 0 if that is not known."""
    library = None if keys else load_library(paths_of(rules_dirs))
    return result_text(result, Messages(language, templates), library, (columns or COLUMNS) - 1)


def _office(templates: FilePath | None, language: Language) -> Path | None:
    """Refuses a wrong folder or language before the work starts."""
    demand_language(language)
    office = None if templates is None else Path(templates)
    report_folders(office)
    return office
