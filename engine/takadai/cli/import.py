"""`takadai import`."""

import json
from pathlib import Path
from typing import Any

import click

from takadai.api.importing import import_files
from takadai.cli.options import FILE, echo_json, format_option, language_option, rules_dir_option
from takadai.text import Language, Text


@click.command("import")
@click.argument("files", type=FILE, nargs=-1, required=True, metavar="FILE...")
@click.option(
    "-o",
    "--output",
    "record",
    type=FILE,
    required=True,
    metavar="RECORD",
    help="The draft to write: .xlsx, .yaml or .json.",
)
@click.option(
    "--into",
    type=FILE,
    metavar="RECORD",
    help="A record to start from. Its blanks are filled, and none of its values is changed.",
)
@click.option(
    "--ground",
    type=float,
    metavar="METRES",
    help="The height of the ground in the model's coordinates; inferred if left out.",
)
@rules_dir_option
@format_option
@language_option
def command(
    files: tuple[Path, ...], record: Path, form: str, language: Language, **options: Any
) -> None:
    """Drafts a record from an ST-Bridge model, boring logs and their soil tests."""
    imported = import_files(files, record, language=language, **options)
    if form == "json":
        echo_json(json.dumps(imported.to_dict(), ensure_ascii=False, indent=2))
        return
    wrote = Text(f"下書き {record} を作成しました。", f"Wrote the draft {record}.")
    click.echo("\n\n".join(filter(None, [wrote[language], imported.describe(language)])))
