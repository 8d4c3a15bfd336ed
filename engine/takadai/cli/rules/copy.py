"""`takadai rules copy`."""

from pathlib import Path

import click

from takadai.api.rules.reading import copy_rules
from takadai.api.rules.shared import Scope
from takadai.cli.options import FILE
from takadai.cli.rules.shared import scoped
from takadai.text import Language


@click.command("copy")
@click.argument("folder", metavar="DIR", type=FILE)
@click.option("--force", is_flag=True, help="Overwrites files that have been edited.")
@scoped
def command(folder: Path, force: bool, scope: Scope, language: Language) -> None:
    """Writes the packs to DIR/<pack>/, to be amended and then used with --rules-dir DIR."""
    click.echo(copy_rules(scope, folder, force, language))
