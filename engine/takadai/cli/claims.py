"""`takadai claims`."""

from pathlib import Path
from typing import Any

import click

from takadai.api.claiming import claims_sheet
from takadai.cli.options import FILE, language_option, rule_options
from takadai.errors import Problem, UsageError
from takadai.text import Text

_EXISTS = Text(
    "同じ名前のファイルがあります。置き換えるには --force を付けます。",
    "The file exists. Add --force to replace it.",
)


@click.command("claims")
@click.argument("record", type=FILE)
@click.option(
    "-o", "--output", type=FILE, required=True, metavar="FILE", help="The .xlsx to write."
)
@click.option("--force", is_flag=True, help="Replaces FILE if it exists.")
@rule_options
@language_option
def command(record: Path, output: Path, force: bool, **options: Any) -> None:
    """Writes a sheet for the designer's figures.

    Once it is filled in, give it to 'check --claims'.
    """
    if output.exists() and not force:  # it may be one that has been filled in
        raise UsageError(Problem(_EXISTS, str(output)))
    claims_sheet(record, outputs=output, **options)
