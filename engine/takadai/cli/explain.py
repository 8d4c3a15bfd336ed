"""`takadai explain`."""

from pathlib import Path
from typing import Any

import click

from takadai.api.explaining import describe_explanation, explain
from takadai.cli.options import (
    FILE,
    echo_json,
    format_option,
    language_option,
    rule_options,
    settings_option,
)
from takadai.text import Language


@click.command("explain")
@click.argument("record", type=FILE)
@click.argument("key")
@click.option("--levels", type=click.IntRange(0), help="How far down to go; all the way if absent.")
@rule_options
@settings_option
@language_option
@format_option
def command(record: Path, key: str, language: Language, form: str, **options: Any) -> None:
    """Shows the working behind a value or a clause.

    KEY is a value key, a clause id, a check's name or row, a finding's id or a record path.
    """
    found = explain(record, key, language=language, **options)
    if form == "json":
        echo_json(found.model_dump_json(indent=2))
    else:
        click.echo(describe_explanation(found, language))
