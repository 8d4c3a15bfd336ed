"""`takadai convert`."""

import os
from pathlib import Path

import click

from takadai.cli.new import library_for
from takadai.cli.options import FILE, language_option, rule_options, settings_option
from takadai.errors import Problem, UsageError
from takadai.files import write_whole
from takadai.records.export.file_bytes import checked_ending, record_file
from takadai.records.intake.record_files import read_record
from takadai.text import Language, Text


@click.command("convert")
@click.argument("source", type=FILE, metavar="IN")
@click.argument("target", type=FILE, metavar="OUT")
@rule_options
@settings_option
@language_option
def command(
    source: Path,
    target: Path,
    rules: tuple[str, ...],
    rules_dirs: tuple[Path, ...],
    as_of: str | None,
    settings: tuple[str, ...],
    language: Language,
) -> None:
    """Converts a record between workbook (.xlsx), YAML and JSON, and loses no value."""
    ending = checked_ending(target.suffix, str(target))
    library = library_for(rules, rules_dirs, as_of)
    record = read_record(source, library.vocabulary, settings)
    if os.path.realpath(target) == os.path.realpath(source):
        message = Text(
            "元のファイルには上書きしません（コメントや数式が失われます）。",
            "The original is not replaced: its comments and formulas would be lost.",
        )
        hint = Text("別の名前を付けてください。", "Choose another name.")
        raise UsageError(Problem(message, str(target), hint=hint))
    write_whole(target, record_file(record, library, ending, language, rules))
    click.echo(Text(f"{target} を作成しました。", f"Wrote {target}.")[language])
