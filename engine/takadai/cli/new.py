"""`takadai new`."""

import os
from pathlib import Path

import click

from takadai.cli.options import FILE, language_option, rule_options
from takadai.errors import Problem, UsageError
from takadai.files import write_whole
from takadai.language.compiled.library import Library
from takadai.language.compiled.vocabulary import PURPOSES
from takadai.language.loading import load_library
from takadai.records.export.file_bytes import blank_file, checked_ending
from takadai.records.notation.dates import day_of
from takadai.records.notation.spellings import one_of
from takadai.records.notation.values import BadValue, read_value
from takadai.text import Language, Text, suggest


@click.command("new")
@click.argument("file", type=FILE)
@click.option(
    "--purpose",
    "purposes",
    multiple=True,
    metavar="PURPOSE",
    help="What the building is reviewed for, which decides the fields. May be repeated.",
)
@click.option("--force", is_flag=True, help="Replaces FILE if it exists.")
@rule_options
@language_option
def command(
    file: Path,
    purposes: tuple[str, ...],
    force: bool,
    rules: tuple[str, ...],
    rules_dirs: tuple[Path, ...],
    as_of: str | None,
    language: Language,
) -> None:
    """Writes a blank record: a workbook (.xlsx), or commented YAML (.yaml)."""
    ending = checked_ending(file.suffix, str(file))
    if os.path.lexists(file) and not force:
        message = Text("同じ名前のファイルがあります。", "The file exists already.")
        hint = Text("置き換えるには --force を付けます。", "Add --force to replace it.")
        raise UsageError(Problem(message, str(file), hint=hint))
    library = library_for(rules, rules_dirs, as_of)
    named = _read_purposes(purposes, library)
    write_whole(file, blank_file(library, ending, language, named, file.stem, rules))
    done = Text(
        f"{file} を作成しました。記入したら takadai check で審査します。",
        f"Wrote {file}. Fill it in, then run 'takadai check' on it.",
    )
    click.echo(done[language])


def library_for(rules: tuple[str, ...], rules_dirs: tuple[Path, ...], as_of: str | None) -> Library:
    """Fields have no dates, so the day is only checked."""
    day_of(as_of)
    library = load_library(rules_dirs)
    for name in rules:
        if name not in library.packs:
            message = Text(f"「{name}」という規則集はありません。", f"There is no pack '{name}'.")
            hint = suggest(name, library.packs) or one_of(library.packs)
            raise UsageError(Problem(message, "--rules", hint=hint))
    return library


def _read_purposes(purposes: tuple[str, ...], library: Library) -> list[str]:
    vocabulary = library.vocabulary
    try:
        read = [read_value(each, vocabulary.fields[PURPOSES], vocabulary) for each in purposes]
    except BadValue as error:
        raise UsageError(Problem(error.message, "--purpose", hint=error.hint)) from None
    return [purpose for each in read for purpose in each]
