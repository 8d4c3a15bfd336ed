"""`takadai check`."""

import shutil
from pathlib import Path
from typing import Any

import click

from takadai.api.checking import KINDS, check, describe_result
from takadai.cli.options import (
    FILE,
    echo_json,
    format_option,
    keys_option,
    language_option,
    outputs_option,
    rule_options,
    settings_option,
)
from takadai.text import Language

EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3}


@click.command("check")
@click.argument("record", type=FILE)
@rule_options
@settings_option
@click.option(
    "--claims",
    type=FILE,
    metavar="FILE",
    help="The designer's figures, as CSV or a workbook with the columns key and value.",
)
@language_option
@format_option
@keys_option
@outputs_option("Writes a document: .html, .pdf, .xlsx, .json or .txt. May be repeated.")
@click.option(
    "--document",
    type=click.Choice(KINDS),
    default="report",
    help="What a .html or .pdf holds: the report, the report with its full trace, a one-page "
    "summary, or the queries to send.",
)
@click.option(
    "--templates",
    type=FILE,
    metavar="DIR",
    help="A folder of templates, messages and figures that take the place of the bundled ones.",
)
def command(
    record: Path, language: Language, form: str, keys: bool, templates: Path | None, **options: Any
) -> None:
    """Checks a building, clause by clause.

    Exits 0 for pass, 1 for fail, 3 for incomplete, and 2 for bad input.
    """
    result = check(record, language=language, templates=templates, **options)
    if form == "json":
        echo_json(result.model_dump_json(indent=2))
    else:
        columns = shutil.get_terminal_size((0, 0)).columns
        text = describe_result(result, language, templates, columns, options["rules_dirs"], keys)
        click.echo(text, nl=False)
    raise SystemExit(EXIT_CODES[result.verdict])
