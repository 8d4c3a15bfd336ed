"""`takadai verify`."""

from pathlib import Path
from typing import Any

import click

from takadai.api.comparing import describe_verification, verify
from takadai.cli.options import (
    FILE,
    echo_json,
    format_option,
    keys_option,
    language_option,
    rule_options,
)
from takadai.text import Language


@click.command("verify")
@click.argument("result", type=FILE)
@rule_options
@language_option
@format_option
@keys_option
def command(result: Path, language: Language, form: str, keys: bool, **options: Any) -> None:
    """Recomputes a saved result.

    Exits 1 if it was altered, or the rules have changed since. The packs and the date are the
    result's own, unless --rules or --as-of asks whether it also stands under others.
    """
    found = verify(result, **options)
    if form == "json":
        echo_json(found.model_dump_json(indent=2))
    else:
        click.echo(describe_verification(found, language, options["rules_dirs"], keys))
    raise SystemExit(0 if found.verified else 1)
