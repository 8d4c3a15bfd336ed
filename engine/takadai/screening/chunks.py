"""A list's rows in chunks, with a column for each name that was understood."""

from collections.abc import Collection, Iterator

import polars as pl

from takadai.errors import Problem, RecordError
from takadai.records.notation.numbers import find_unit
from takadai.records.notation.spellings import fold, spellings
from takadai.screening.conventions import conventions
from takadai.screening.layout import Layout, ListColumn
from takadai.screening.other_rows import is_blank, only_buildings
from takadai.screening.plan import Plan
from takadai.screening.sources.source import FAULT, HANDLE
from takadai.text import Text

__all__ = ["as_written", "check_layout", "is_blank", "named_chunks"]


def check_layout(layout: Layout, settled: Collection[str] = ()) -> None:
    """Refuses a file that is no list, or that has two columns for one thing not `settled`."""
    name = layout.source.name
    if not layout.columns:
        raise RecordError(Problem(Text("ファイルが空です。", "The file is empty."), name))
    if not layout.read:
        headings = ", ".join(each.heading for each in layout.columns[:12])[:200]
        message = Text(
            f"読み取れる見出しがありません（{headings}）。",
            f"No heading is recognised ({headings}).",
        )
        hint = Text(
            "--column 見出し=列名 で指定してください。",
            "Say what each is with --column HEADING=NAME.",
        )
        raise RecordError(Problem(message, name, hint=hint))
    for held in layout.read:
        rivals = [each for each in layout.columns if held in (each.name, each.rival_of)]
        if len(rivals) > 1 and held not in settled:
            both = ", ".join(f"{each.letter} ({each.heading})" for each in rivals)
            message = Text(
                f"{held} にあたる列が複数あります: {both}", f"Two columns hold {held}: {both}"
            )
            flag = " / ".join(f"--column {each.letter}={held}" for each in rivals)
            hint = Text(f"{flag} のように1つを選んでください。", f"Pick one, as with {flag}.")
            raise RecordError(Problem(message, name, hint=hint))


def named_chunks(layout: Layout, plan: Plan, passed_over: list[str]) -> Iterator[pl.DataFrame]:
    """The rows that are no buildings are left out, and their words go to `passed_over`."""
    source, read = layout.source, layout.read
    source.numeric = {
        str(each.position): declared
        for name, each in read.items()
        if (declared := plan.columns[name]).type.kind == "number"
    }
    source.needed = max((each.position for each in read.values()), default=0) + 1
    for whole in source.chunks(layout.skipped, len(layout.columns)):
        chunk = only_buildings(whole, layout, plan, passed_over)
        columns = [_as_meant(chunk[str(each.position)], each, plan) for each in read.values()]
        yield pl.DataFrame(columns + [chunk[name] for name in (FAULT, HANDLE) if name in chunk])


def as_written(cells: pl.Series) -> pl.Series:
    """As text. A whole number that a data frame stored as a float has no `.0`."""
    text = cells.cast(pl.String)
    return text.str.strip_suffix(".0") if cells.dtype.is_float() else text


def _as_meant(cells: pl.Series, column: ListColumn, plan: Plan) -> pl.Series:
    """With what its heading adds: a unit for each cell that names none, or what a blank means."""
    declared, unit = plan.columns[column.name], find_unit(column.unit, plan.vocabulary)
    own, mark = (declared.type.dimension, declared.type.scale), conventions()["hazard_mark"]
    if unit and declared.type.kind == "number" and (unit.dimension, unit.scale) != own:
        bare = r"^([^\p{Latin}%％\p{So}]*\d)([^\d\p{Latin}%％\p{So}]*)$"
        cells, spelled = as_written(cells), "|".join(spellings()["units"])
        has_unit = cells.str.normalize("NFKC").str.contains(spelled).fill_null(False)
        cells = cells.zip_with(has_unit, cells.str.replace(bare, f"${{1}}{column.unit}${{2}}"))
    if declared.path == mark["field"] and fold(column.heading) != fold(column.name):
        cells = as_written(cells).set(is_blank(cells), mark["blank"])
    return cells.alias(column.name)
