"""`takadai convert`."""

from pathlib import Path
from typing import Any

import click

from takadai.api.records import convert
from takadai.cli.options import (
    FILE,
    language_option,
    rule_options,
    settings_option,
)
from takadai.text import Language, Text


@click.command("convert")
@click.argument("source", type=FILE, metavar="IN")
@click.argument("target", type=FILE, metavar="OUT")
@rule_options
@settings_option
@language_option
def command(source: Path, target: Path, language: Language, **options: Any) -> None:
    """Converts a record between workbook (.xlsx), YAML and JSON, and loses no value."""
    not_kept = convert(source, target, language=language, **options)
    click.echo(Text(f"{target} を作成しました。", f"Wrote {target}.")[language])
    for line in not_kept:
        click.echo(line)
