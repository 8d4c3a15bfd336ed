"""`takadai rules lint`."""

from functools import partial

import click

from takadai.api.rules.proving import lint_rules
from takadai.api.rules.shared import Scope
from takadai.cli.options import (
    FILE,
    format_option,
)
from takadai.cli.rules.shared import echo_as, scoped
from takadai.text import Language


@click.command("lint")
@click.argument("paths", nargs=-1, type=FILE)
@click.option("--strict", is_flag=True, help="Exits 1 for a warning too.")
@format_option
@scoped
def command(scope: Scope, strict: bool, language: Language, form: str) -> None:
    """Lists every error and warning in the rules. Exits 1 if there is an error.

    PATHS are rule files, packs or folders of packs; only these get warnings.
    """
    raise SystemExit(0 if lint_rules(scope, strict, form, language, partial(echo_as, form)) else 1)
