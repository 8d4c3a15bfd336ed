"""`takadai rules`: the commands for reading, amending and proving rules."""

import click

from takadai.cli.options import group_language_option
from takadai.cli.rules import book, copy, diff, impact, lint, listing, show, test


@click.group("rules")
@group_language_option
def command() -> None:
    """Reads, copies, tests and compares rule packs."""


for module in (listing, show, copy, lint, test, diff, impact, book):
    command.add_command(module.command)
