"""`takadai rules list`."""

import click

from takadai.api.rules.reading import list_packs
from takadai.api.rules.shared import Scope
from takadai.cli.options import format_option
from takadai.cli.rules.shared import echo_as, scoped
from takadai.text import Language


@click.command("list")
@format_option
@scoped
def command(scope: Scope, language: Language, form: str) -> None:
    """Lists the packs and their clauses."""
    echo_as(form, list_packs(scope, form, language))
