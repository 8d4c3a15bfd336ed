"""`takadai rules impact`."""

from pathlib import Path
from typing import Any

import click

from takadai.api.rules.comparing import Form, rules_impact
from takadai.cli.options import FILE, language_option, rule_options
from takadai.cli.rules.shared import echo_as, output_options


@click.command("impact")
@click.argument("old")
@click.argument("new")
@click.argument("records", nargs=-1, required=True, type=FILE)
@output_options
@rule_options
@language_option
def command(old: str, new: str, records: tuple[Path, ...], form: Form, **options: Any) -> None:
    """Which buildings change verdict, in which clause, with the ratio before and after.

    OLD and NEW are as for 'rules diff'. RECORDS are files, or folders of them. A record that
    cannot be read is listed, and the rest go on.
    """
    echo_as(form, rules_impact(old, new, records, form=form, **options))
