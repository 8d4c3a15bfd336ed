"""The greatest depth that a building withstands, and its documents."""

from takadai.api.arguments import (
    Day,
    FilePaths,
    Names,
    Settings,
    demand_language,
    files_among,
    paths_of,
)
from takadai.api.reviewing import RecordSource, review
from takadai.audit.limit import Limit, find_limit
from takadai.files import check_outputs, write_together
from takadai.language.loading import load_library
from takadai.render.limit import LIMIT_FORMS, limit_document, limit_text
from takadai.render.messages import Messages
from takadai.render.templates import Templates
from takadai.text import Language


def limit(
    record: RecordSource,
    *,
    rules: Names = (),
    rules_dirs: FilePaths = (),
    as_of: Day = None,
    settings: Settings = (),
    outputs: FilePaths = (),
    language: Language = "en",
) -> Limit:
    """The depth up to which every computed strength check holds, to 1 cm and rounded down.

    The options are those of `check`. `outputs` end in .html, .pdf, .svg, .json or .txt.
    """
    demand_language(language)
    forms = check_outputs(paths_of(outputs), LIMIT_FORMS, files_among(record))
    reviewed = review(record, rules=rules, rules_dirs=rules_dirs, as_of=as_of, settings=settings)
    found, library, templates = find_limit(reviewed), reviewed.library, Templates(language)
    write_together(
        {path: limit_document(found, form, library, templates) for path, form in forms.items()}
    )
    return found


def describe_limit(
    found: Limit, language: Language, rules_dirs: FilePaths, keys: bool = False
) -> str:
    """The packs give the labels of its fields and findings."""
    return limit_text(found, load_library(paths_of(rules_dirs)), Messages(language), keys)
