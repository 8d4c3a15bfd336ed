"""`takadai screen`."""

import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import click

from takadai.cli.options import (
    FILE,
    language_option,
    outputs_option,
    rule_options,
)
from takadai.text import Language

_QUIET_SECONDS = 2  # before the first word of progress, and between lines of it in a log


@click.command("screen")
@click.argument("listed", metavar="LIST", type=FILE)
@outputs_option("Writes .csv, .xlsx, .parquet, .geojson or an .html work list. May be repeated.")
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
@click.option(
    "--city",
    multiple=True,
    type=FILE,
    help="A PLATEAU folder, zip or GML file, whose buildings fill blank cells. May be repeated.",
)
@click.option(
    "--hazard",
    multiple=True,
    type=FILE,
    help="GeoJSON or a zipped Shapefile, whose polygons fill blank depths. May be repeated.",
)
@click.option("--hazard-field", default="", metavar="NAME", help="Their attribute for the depth.")
@click.option(
    "--crs", default="", metavar="NAME", help="The plane system of X and Y: 1 to 19, or EPSG:CODE."
)
@click.option("--survey", type=FILE, help="Writes an .xlsx sheet of the facts wanted, for --join.")
@rule_options
@language_option
def command(listed: Path, language: Language, **options: Any) -> None:
    """Screens a list of buildings: which to examine first, and what to find out.

    LIST is CSV, TSV, a workbook, Parquet, GeoJSON, or a PLATEAU folder, zip or GML file.
    A promising building has not been shown to comply.
    """
    from takadai.api.screening import describe_progress, screen  # help need not wait for Polars

    with _stopping_cleanly(), _progress(partial(describe_progress, language=language)) as progress:
        found = screen(
            listed,
            language=language,
            keep_rows=False,
            notify=lambda words: click.echo(f"{words}\n"),
            progress=progress,
            **options,
        )
    click.echo(found.summary)


@contextmanager
def _stopping_cleanly() -> Iterator[None]:
    """A request to terminate unwinds as Ctrl+C does, so that scratch files are removed."""
    with ExitStack() as stack:
        if threading.current_thread() is threading.main_thread():
            before = signal.signal(signal.SIGTERM, signal.default_int_handler)
            stack.callback(signal.signal, signal.SIGTERM, before)
        yield


@contextmanager
def _progress(describe: Callable[[int, float], str]) -> Iterator[Callable[[int, float], None]]:
    """A terminal gets one line that is rewritten."""
    due, is_terminal, shown = time.monotonic() + _QUIET_SECONDS, sys.stderr.isatty(), False

    def progress(rows: int, share: float) -> None:
        nonlocal due, shown
        if time.monotonic() >= due:
            due, shown = time.monotonic() + (0.2 if is_terminal else _QUIET_SECONDS), True
            line = describe(rows, share)
            click.echo(
                f"\r[{'#' * round(share * 20):<20}] {line}   " if is_terminal else line,
                err=True,
                nl=not is_terminal,
            )

    try:
        yield progress
    finally:
        if shown and is_terminal:
            click.echo(err=True)
