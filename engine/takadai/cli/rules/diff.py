"""`takadai rules diff`."""

from typing import Any

import click

from takadai.api.rules.comparing import Form, rules_diff
from takadai.cli.options import language_option, rule_options
from takadai.cli.rules.shared import echo_as, output_options


@click.command("diff")
@click.argument("old")
@click.argument("new")
@output_options
@rule_options
@language_option
def command(old: str, new: str, form: Form, **options: Any) -> None:
    """An old-and-new table of the rules, by meaning, with the clauses that each change reaches.

    OLD and NEW are each a folder of packs, one pack's folder, a date, or the word 'bundled'.
    """
    echo_as(form, rules_diff(old, new, form=form, **options))
