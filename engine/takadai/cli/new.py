"""`takadai new`."""

from pathlib import Path
from typing import Any

import click

from takadai.api.records import first_numbers, new
from takadai.cli.options import (
    FILE,
    language_option,
    rule_options,
)
from takadai.text import Language, Text


@click.command("new")
@click.argument("file", type=FILE)
@click.option("--plan", metavar="60x10", help="The length along X by the length along Y, in m.")
@click.option("--storeys", metavar="N", help="The number of storeys above ground.")
@click.option("--storey-height", metavar="HEIGHT", help="The height of each storey, in m.")
@click.option(
    "--set",
    "settings",
    multiple=True,
    metavar="PATH=VALUE",
    help="Gives one field its value. May be repeated.",
)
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
    """Starts a record, as a workbook (.xlsx), YAML or JSON, and shows its first numbers."""
    estimates = new(file, language=language, **options)
    done = Text(
        f"{file} を作成しました。記入したら takadai check で審査します。",
        f"Wrote {file}. Fill it in, then run 'takadai check' on it.",
    )
    click.echo(done[language])
    if estimates:
        click.echo("\n" + first_numbers(file, estimates, options["rules_dirs"], language))
