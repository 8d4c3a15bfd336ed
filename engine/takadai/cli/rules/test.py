"""`takadai rules test`."""

from functools import partial

import click

from takadai.api.rules.proving import try_rules
from takadai.api.rules.shared import Scope
from takadai.cli.options import (
    FILE,
    format_option,
)
from takadai.cli.rules.shared import echo_as, scoped
from takadai.text import Language


@click.command("test")
@click.argument("paths", nargs=-1, type=FILE)
@click.option(
    "--mutate",
    is_flag=True,
    help="Also changes each constant, comparison and operator, and lists what no example notices.",
)
@click.option(
    "--min-score",
    type=click.FloatRange(0, 100),
    metavar="PERCENT",
    help="As --mutate, and exits 1 if the examples notice less than this share of the changes.",
)
@format_option
@scoped
def command(
    scope: Scope, mutate: bool, min_score: float | None, language: Language, form: str
) -> None:
    """Runs the examples in the rule files. Exits 1 if any fails.

    PATHS are rule files, packs or folders of packs. Only their examples run; with --mutate, only
    their formulas are changed, and all the examples of their packs run.
    """
    least = 0 if mutate and min_score is None else min_score
    raise SystemExit(0 if try_rules(scope, least, form, language, partial(echo_as, form)) else 1)
