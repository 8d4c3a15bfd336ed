"""`takadai rules show`."""

import click

from takadai.api.rules.reading import show_rule
from takadai.api.rules.shared import Scope
from takadai.cli.options import format_option
from takadai.cli.rules.shared import echo_as, scoped
from takadai.text import Language


@click.command("show")
@click.argument("name", metavar="ID")
@format_option
@scoped
def command(name: str, scope: Scope, language: Language, form: str) -> None:
    """Shows a rule, with its source, its file, and what it uses and is used by.

    ID is a clause's id, or the name of a quantity, check, finding, record field or pack. Every
    version is shown, unless --as-of picks one.
    """
    echo_as(form, show_rule(scope, name, form, language))
