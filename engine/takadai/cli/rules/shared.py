"""What the `rules` commands have in common."""

import json
import re
from collections.abc import Callable, Sequence
from datetime import date
from functools import wraps
from pathlib import Path
from typing import Any, TypeVar

import click

from takadai.amendment.scope import Scope
from takadai.cli.options import echo_json, language_option, outputs_option, rule_options
from takadai.errors import Problem
from takadai.files import write_whole
from takadai.records.notation.dates import day_of
from takadai.render.messages import Messages
from takadai.text import Language

T = TypeVar("T")

_FORMS = ("text", "json", "html")
ENDINGS = {
    "html": "html",
    "pdf": "html",
    "json": "json",
    "txt": "text",
}  # and what each is made from


def scoped(command: Callable[..., None]) -> Callable[..., None]:
    """Adds `--lang` and the rule options, and passes the latter, with any `paths`, as `scope`."""

    @wraps(command)
    def with_scope(
        rules: tuple[str, ...],
        rules_dirs: tuple[Path, ...],
        as_of: str | None,
        paths: tuple[Path, ...] = (),
        **others: Any,
    ) -> None:
        day = None if as_of is None else day_of(as_of)
        command(scope=Scope(rules_dirs, rules, day, paths), **others)

    return rule_options(language_option(with_scope))


def print_json(**content: object) -> None:
    echo_json(_json(content))


def _json(content: dict[str, Any]) -> str:
    return json.dumps({"format": 1, **content}, ensure_ascii=False, indent=2)


def output_options(command: Callable[..., None]) -> Callable[..., None]:
    """Adds the parameters `form` and `outputs`, for `deliver`."""
    form = click.option(
        "--format", "form", type=click.Choice(_FORMS), default="text", help="What to print."
    )
    outputs = outputs_option("Also writes a .html, .pdf, .json or .txt file. May be repeated.")
    return form(outputs(command))


def page_bytes(html: str, path: Path, language: Language) -> bytes:
    if path.suffix.lower() != ".pdf":
        return html.encode(errors="replace")
    from takadai.render.pdf import typeset_page

    return typeset_page(html, Messages(language), date.today())


def deliver(
    form: str,
    outputs: Sequence[Path],
    found: T,
    language: Language,
    text: Callable[[T, Language], str],
    html: Callable[[T, Language], str],
    data: Callable[[T, Language], dict[str, Any]],
) -> None:
    def written(form: str) -> str:
        if form == "json":
            return _json(data(found, language))
        return (html if form == "html" else text)(found, language)

    for path in outputs:
        write_whole(
            path, page_bytes(written(ENDINGS[path.suffix[1:].lower()]) + "\n", path, language)
        )
    if form == "json":
        echo_json(written(form))
    else:  # a page says that it is UTF-8, whatever the console is
        click.echo(written(form).encode(errors="replace") if form == "html" else written(form))


def problem_json(problem: Problem, language: str) -> dict[str, object]:
    at = re.fullmatch(r"(.*):(\d+):(\d+)", problem.place)
    return {
        "file": at[1] if at else problem.place,
        "line": int(at[2]) if at else None,
        "column": int(at[3]) if at else None,
        "message": problem.message[language],
        "hint": problem.hint[language],
    }
