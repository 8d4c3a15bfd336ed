"""`takadai rules book`."""

from pathlib import Path
from typing import Any

import click

from takadai.api.rules.reading import rules_book
from takadai.cli.options import FILE, language_option, rule_options


@click.command("book")
@click.option(
    "-o", "--output", type=FILE, help="The .html or .pdf file to write; printed if left out."
)
@rule_options
@language_option
def command(output: Path | None, **options: Any) -> None:
    """The rules as a book in one HTML file, with formulas, sources, dates and examples."""
    page = rules_book(outputs=output or (), **options)
    click.echo(output or page.encode())
