"""What the rules tools have in common: the part of the rules asked about, and their documents."""

import json
from collections.abc import Callable, Mapping
from datetime import date
from pathlib import Path
from typing import Any

from takadai.amendment.scope import Scope as Scope
from takadai.api.arguments import Day, FilePaths, Names, names_of, paths_of
from takadai.files import write_together
from takadai.records.notation.dates import day_of
from takadai.render.messages import Messages
from takadai.text import Language


def scope_of(rules: Names, rules_dirs: FilePaths, as_of: Day, paths: FilePaths = ()) -> Scope:
    day = None if as_of is None else day_of(as_of)
    return Scope(paths_of(rules_dirs), names_of(rules), day, paths_of(paths))


def json_text(content: Mapping[str, Any]) -> str:
    return json.dumps({"format": 1, **content}, ensure_ascii=False, indent=2)


def write_documents(
    forms: Mapping[Path, str], written: Callable[[str], str], language: Language
) -> None:
    """`written` gives the text of a form. A PDF is set from the page."""

    def content(form: str) -> bytes:
        if form != "pdf":
            return written(form).encode(errors="replace")
        from takadai.render.pdf import typeset_page

        return typeset_page(written("html"), Messages(language), date.today())

    write_together({path: content(form) for path, form in forms.items()})
