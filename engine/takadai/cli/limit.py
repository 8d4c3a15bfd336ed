"""`takadai limit`."""

from pathlib import Path
from typing import Any

import click

from takadai.api.limiting import describe_limit, limit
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


@click.command("limit")
@click.argument("record", type=FILE)
@outputs_option("Writes a page with the plot (.html, .pdf), the plot alone (.svg), .json or .txt.")
@rule_options
@settings_option
@language_option
@format_option
@keys_option
def command(record: Path, language: Language, form: str, keys: bool, **options: Any) -> None:
    """Finds the greatest depth that a building withstands.

    That is the depth up to which every computed strength check holds, to 1 cm and rounded down.
    """
    found = limit(record, language=language, **options)
    if form == "json":
        echo_json(found.model_dump_json(indent=2))
    else:
        click.echo(describe_limit(found, language, options["rules_dirs"], keys))
