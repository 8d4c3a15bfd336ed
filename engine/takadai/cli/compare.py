"""`takadai compare`."""

from pathlib import Path
from typing import Any

import click

from takadai.api.comparing import compare, describe_comparison
from takadai.cli.options import (
    FILE,
    echo_json,
    format_option,
    keys_option,
    language_option,
    rule_options,
)
from takadai.text import Language


@click.command("compare")
@click.argument("old", type=FILE)
@click.argument("new", type=FILE)
@click.option("--all", "whole", is_flag=True, help="Prints every value that changed.")
@rule_options
@language_option
@format_option
@keys_option
def command(
    old: Path, new: Path, whole: bool, language: Language, form: str, keys: bool, **options: Any
) -> None:
    """Shows what a resubmission changed.

    OLD and NEW are records, or results that were saved as JSON.
    """
    found = compare(old, new, **options)
    if form == "json":
        echo_json(found.model_dump_json(indent=2))
    else:
        click.echo(describe_comparison(found, language, whole, options["rules_dirs"], keys))
