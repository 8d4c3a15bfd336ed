"""What an amendment changes: in the rules, and in the verdicts of buildings."""

import os
from collections.abc import Callable, Mapping
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any, Literal, TypeVar, get_args

from takadai.amendment.difference import difference
from takadai.amendment.editions import Edition, editions
from takadai.amendment.impact import impact
from takadai.amendment.scope import Scope
from takadai.amendment.stock import read_stocks, record_files
from takadai.api.arguments import (
    Day,
    FilePath,
    FilePaths,
    Names,
    demand_language,
    demand_one_of,
    paths_of,
)
from takadai.api.rules.shared import json_text, scope_of, write_documents
from takadai.errors import Problem, RecordError
from takadai.files import check_outputs
from takadai.render.rules.difference import difference_data, difference_html, difference_text
from takadai.render.rules.impact import impact_data, impact_html, impact_text
from takadai.text import Language, Text

T = TypeVar("T")
Form = Literal["text", "json", "html"]

_ENDINGS = ("html", "pdf", "json", "txt")


def rules_diff(
    old: FilePath | date,
    new: FilePath | date,
    *,
    form: Form = "text",
    rules: Names = (),
    rules_dirs: FilePaths = (),
    as_of: Day = None,
    outputs: FilePaths = (),
    language: Language = "en",
) -> str:
    """An old-and-new table of the rules, in `form`. `outputs` end in .html, .pdf, .json or .txt.

    `old` and `new` are each a folder of packs, one pack's folder, a date, or the word `bundled`.
    """
    forms, scope = _checked(form, outputs, language, []), scope_of(rules, rules_dirs, as_of)
    found = difference(*_editions(old, new, scope), scope.rules)
    return _deliver(found, form, forms, language, difference_text, difference_html, difference_data)


def rules_impact(
    old: FilePath | date,
    new: FilePath | date,
    records: FilePaths,
    *,
    form: Form = "text",
    rules: Names = (),
    rules_dirs: FilePaths = (),
    as_of: Day = None,
    outputs: FilePaths = (),
    language: Language = "en",
) -> str:
    """Which of the `records`, files or folders of them, change verdict. See `rules_diff`."""
    files = record_files(paths_of(records))
    forms, scope = _checked(form, outputs, language, files), scope_of(rules, rules_dirs, as_of)
    before, after = _editions(old, new, scope)
    found = impact(before, after, read_stocks(before, after, files), scope.rules)
    if not found.compared:
        message = Text("比較できる記録が1件もありません。", "There is no record to compare.")
        problems = (each for some in found.unreadable.values() for each in some)
        raise RecordError([*dict.fromkeys(problems), Problem(message)])
    return _deliver(found, form, forms, language, impact_text, impact_html, impact_data)


def _checked(
    form: Form, outputs: FilePaths, language: Language, inputs: list[Path]
) -> dict[Path, str]:
    demand_language(language)
    demand_one_of(form, get_args(Form), "form")
    return check_outputs(paths_of(outputs), _ENDINGS, inputs)


def _editions(old: FilePath | date, new: FilePath | date, scope: Scope) -> tuple[Edition, Edition]:
    before, after = (
        f"{each:%Y-%m-%d}" if isinstance(each, date) else os.fspath(each) for each in (old, new)
    )
    return editions(before, after, scope)


def _deliver(
    found: T,
    form: Form,
    forms: Mapping[Path, str],
    language: Language,
    text: Callable[[T, Language], str],
    html: Callable[[T, Language], str],
    data: Callable[[T, Language], dict[str, Any]],
) -> str:
    @cache
    def written(form: str) -> str:
        if form == "json":
            return json_text(data(found, language))
        return (html if form == "html" else text)(found, language)

    write_documents(forms, lambda ending: f"{written(ending)}\n", language)
    return written(form)
