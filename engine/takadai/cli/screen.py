"""`takadai screen`."""

import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import click

from takadai.cli.options import FILE, language_option, outputs_option, rule_options
from takadai.errors import Problem, UsageError
from takadai.files import check_outputs
from takadai.language.loading import load_library
from takadai.records.intake.record_files import file_content
from takadai.records.notation.dates import day_of
from takadai.render.messages import Messages
from takadai.render.text_table import printable
from takadai.text import Language, Text

if TYPE_CHECKING:
    from takadai.screening.run import Screening

_QUIET_SECONDS = 2  # before the first word of progress, and between lines of it in a log


@click.command("screen")
@click.argument("listed", metavar="LIST", type=FILE)
@outputs_option("Writes .csv, .xlsx, .parquet or an .html summary. May be repeated.")
@click.option("--limit", is_flag=True, help="Also finds the greatest depth for each building.")
@click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="HEADING=NAME",
    help="Says what a column, named by heading or letter, holds; nothing after = leaves it out.",
)
@click.option(
    "--set",
    "settings",
    multiple=True,
    metavar="NAME=VALUE",
    help="Gives a column this value in every row. May be repeated.",
)
@click.option("--join", type=FILE, help="A second file, whose cells go into the matching rows.")
@click.option("--on", default="", metavar="NAME", help="The column on which --join matches.")
@click.option("--sheet", default="", metavar="NAME", help="The sheet of a workbook to read.")
@rule_options
@language_option
def command(
    listed: Path,
    outputs: tuple[Path, ...],
    limit: bool,
    columns: tuple[str, ...],
    settings: tuple[str, ...],
    join: Path | None,
    on: str,
    sheet: str,
    rules: tuple[str, ...],
    rules_dirs: tuple[Path, ...],
    as_of: str | None,
    language: Language,
) -> None:
    """Screens a list of buildings: which to examine first, and what to find out.

    LIST is CSV, TSV, a workbook or Parquet. A promising building has not been shown to comply.
    """
    from takadai.records.intake.record_files import legible
    from takadai.render.screening.outputs import SCREENING_FORMS, write_screening
    from takadai.render.screening.summary import Summary
    from takadai.screening.plan import make_plan
    from takadai.screening.run import ListFile, Screening

    check_outputs(outputs, SCREENING_FORMS, [listed, *filter(None, [join])])
    if on and not join:
        raise UsageError(Problem(Text("--join と一緒に使います。", "It goes with --join."), "--on"))
    plan, say = make_plan(load_library(rules_dirs), day_of(as_of), rules), Messages(language)
    with ExitStack() as stack:

        def opened(path: Path, sheet: str = "") -> ListFile:
            if path.is_fifo():  # a pipe cannot be read twice
                return ListFile(path.read_bytes(), legible(path.name), sheet)
            file_content(path, 0)  # explains a file that is not there
            return ListFile(stack.enter_context(path.open("rb")), legible(path.name), sheet)

        screening = Screening(
            plan,
            opened(listed, sheet),
            columns=_pairs(columns, "--column", str.rpartition),
            values=_pairs(settings, "--set", str.partition),
            join=opened(join) if join else None,
            on=on,
            limit=limit,
            language=language,
        )
        summary = Summary(screening, say)
        screening.check()
        click.echo("\n\n".join(map(str, summary.understood())) + "\n")
        with _stopping_cleanly(), _progress(screening, say) as progress:
            write_screening(screening, outputs, progress)
    remarks = "\n".join(map(printable, [*summary.remarks(), say("screening.caution")]))
    click.echo("\n\n".join(map(str, [*summary.counts(), *summary.errors(), remarks])))


def _pairs(
    written: Sequence[str], flag: str, split: Callable[[str, str], tuple[str, str, str]]
) -> dict[str, str]:
    parts = [split(each.replace("＝", "="), "=") for each in written]
    for each, (name, sign, _) in zip(written, parts, strict=True):
        if not (sign and name.strip()):
            message = Text("「名前=値」の形で書きます。", "Write it as NAME=VALUE.")
            raise UsageError(Problem(message, flag, each))
    return {name.strip(): value.strip() for name, _, value in parts}


@contextmanager
def _stopping_cleanly() -> Iterator[None]:
    """A request to terminate unwinds as Ctrl+C does, so that scratch files are removed."""
    with ExitStack() as stack:
        if threading.current_thread() is threading.main_thread():
            before = signal.signal(signal.SIGTERM, signal.default_int_handler)
            stack.callback(signal.signal, signal.SIGTERM, before)
        yield


@contextmanager
def _progress(screening: "Screening", say: Messages) -> Iterator[Callable[[], None]]:
    """A terminal gets one line that is rewritten."""
    due, is_terminal, shown = time.monotonic() + _QUIET_SECONDS, sys.stderr.isatty(), False

    def progress() -> None:
        nonlocal due, shown
        if time.monotonic() >= due:
            due, shown = time.monotonic() + (0.2 if is_terminal else _QUIET_SECONDS), True
            rows, share = f"{screening.tally.rows:,}", f"{screening.done:.0%}"
            line = say("screening.progress", rows=rows, share=share)
            click.echo(f"\r{line}" if is_terminal else line, err=True, nl=not is_terminal)

    try:
        yield progress
    finally:
        if shown and is_terminal:
            click.echo(err=True)
