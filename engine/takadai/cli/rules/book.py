"""`takadai rules book`."""

from pathlib import Path

import click

from takadai.amendment.scope import Scope
from takadai.cli.options import FILE
from takadai.cli.rules.shared import page_bytes, scoped
from takadai.files import check_outputs, write_whole
from takadai.records.notation.dates import day_of
from takadai.render.rules.book import book_html
from takadai.text import Language


@click.command("book")
@click.option(
    "-o", "--output", type=FILE, help="The .html or .pdf file to write; printed if left out."
)
@scoped
def command(output: Path | None, scope: Scope, language: Language) -> None:
    """The rules as a book in one HTML file, with formulas, sources, dates and examples."""
    check_outputs([output] if output else [], ("html", "pdf"), ())
    day = day_of(scope.day)
    page = book_html(scope.library, scope.examples, day, language, scope.rules)
    if output:
        write_whole(output, page_bytes(page, output, language))
    click.echo(output or page.encode())
