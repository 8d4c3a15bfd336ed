"""What the `rules` commands have in common."""

from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Any

import click

from takadai.api.rules.shared import scope_of
from takadai.cli.options import echo_json, language_option, outputs_option, rule_options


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
        command(scope=scope_of(rules, rules_dirs, as_of, paths), **others)

    return rule_options(language_option(with_scope))


def output_options(command: Callable[..., None]) -> Callable[..., None]:
    """Adds the parameters `form` and `outputs`."""
    forms = click.Choice(["text", "json", "html"])
    form = click.option("--format", "form", type=forms, default="text", help="What to print.")
    outputs = outputs_option("Also writes a .html, .pdf, .json or .txt file. May be repeated.")
    return form(outputs(command))


def echo_as(form: str, text: str) -> None:
    if form == "json":
        echo_json(text)
    else:  # a page says that it is UTF-8, whatever the console is
        click.echo(text.encode(errors="replace") if form == "html" else text)
