"""`takadai new`."""

from pathlib import Path
from typing import Any

import click

from takadai.api.records import new
from takadai.cli.options import (
    FILE,
    language_option,
    rule_options,
)
from takadai.text import Language, Text


@click.command("new")
@click.argument("file", type=FILE)
@click.option(
    "--purpose",
    "purposes",
    multiple=True,
    metavar="PURPOSE",
    help="What the building is reviewed for, which decides the fields. May be repeated.",
)
@click.option("--force", is_flag=True, help="Replaces FILE if it exists.")
@rule_options
@language_option
def command(file: Path, language: Language, **options: Any) -> None:
    """Writes a blank record: a workbook (.xlsx), or commented YAML (.yaml)."""
    new(file, language=language, **options)
    done = Text(
        f"{file} を作成しました。記入したら takadai check で審査します。",
        f"Wrote {file}. Fill it in, then run 'takadai check' on it.",
    )
    click.echo(done[language])
