"""Options that several commands share."""

import codecs
import json
import locale
import os
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, TypeVar, cast

import click

from takadai.text import Language

F = TypeVar("F", bound=Callable[..., Any])

LANGUAGE_KEY = "takadai.language"
FILE = click.Path(path_type=Path, readable=False)  # what is wrong with it is said by its reader


def locale_language() -> Language:
    variables = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
    name = next(filter(None, variables), None)
    if name is None and sys.platform == "win32":
        name = locale.setlocale(locale.LC_CTYPE)
    return "ja" if (name or "").lower().startswith("ja") else "en"


def echo_json(text: str) -> None:
    """On a console that is not UTF-8, escapes all but ASCII, so that the JSON stays exact."""
    if codecs.lookup(getattr(sys.stdout, "encoding", None) or "ascii").name != "utf-8":
        text = json.dumps(json.loads(text), indent=2)
    click.echo(text.rstrip("\n"))


def _choose_language(context: click.Context, _: click.Parameter, chosen: str | None) -> Language:
    language = cast(Language, chosen or context.meta.get(LANGUAGE_KEY) or locale_language())
    context.meta[LANGUAGE_KEY] = language
    return language


_language_option = partial(
    click.option,
    "--lang",
    "language",
    type=click.Choice(["ja", "en"]),
    callback=_choose_language,
    is_eager=True,
    help="The language of the output; the locale's if left out.",
)
language_option = _language_option()
group_language_option = _language_option(expose_value=False)  # for the commands under it
format_option = click.option(
    "--format", "form", type=click.Choice(["text", "json"]), default="text", help="What to print."
)
keys_option = click.option(
    "--keys/--labels",
    default=lambda: not sys.stdout.isatty(),  # a program that reads the text goes by its keys
    help="Prints the keys that records and commands take, as into a pipe or file, or else labels.",
)
settings_option = click.option(
    "--set",
    "settings",
    multiple=True,
    metavar="PATH=VALUE",
    help="A what-if: changes one field for this run. May be repeated.",
)
rules_option = click.option(
    "--rules", multiple=True, metavar="PACK", help="Runs only this pack. May be repeated."
)
rules_dir_option = click.option(
    "--rules-dir",
    "rules_dirs",
    multiple=True,
    type=FILE,
    metavar="DIR",
    help="A folder of packs, which add to the bundled ones or replace those of their names.",
)
as_of_option = click.option(
    "--as-of",
    metavar="DATE",
    help="The date of the rules, as 2024-04-01; today if left out.",
)


def outputs_option(help_text: str) -> Callable[[F], F]:
    """Adds the parameter `outputs`: the files of a repeated `-o`."""
    return click.option(
        "-o", "--output", "outputs", multiple=True, type=FILE, metavar="FILE", help=help_text
    )


def rule_options(command: F) -> F:
    """Adds the parameters `rules`, `rules_dirs` and `as_of`."""
    return rules_option(rules_dir_option(as_of_option(command)))
