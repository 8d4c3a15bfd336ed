"""A list's rows in chunks, with a column for each name that was understood."""

from collections.abc import Iterator

import polars as pl

from takadai.errors import Problem, RecordError
from takadai.records.notation.numbers import find_unit
from takadai.screening.conventions import conventions
from takadai.screening.layout import Layout, ListColumn
from takadai.screening.plan import Plan
from takadai.screening.sources.source import FAULT, HANDLE
from takadai.text import Text

_MOST_FOOTNOTES = 20


def check_layout(layout: Layout) -> None:
    """Refuses a file that is no list, or that has two columns for one thing."""
    name = layout.source.name
    if not layout.columns:
        raise RecordError(Problem(Text("中身が空です。", "The file is empty."), name))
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
    for each in layout.columns:
        if each.name and (other := layout.read[each.name]) is not each:
            both = f"{each.letter} ({each.heading}), {other.letter} ({other.heading})"
            message = Text(
                f"{each.name} の列が2つあります: {both}", f"Two columns hold {each.name}: {both}"
            )
            flag = f"--column {each.letter}={each.name}"
            hint = Text(f"{flag} のように一方を選んでください。", f"Pick one, as with {flag}.")
            raise RecordError(Problem(message, name, hint=hint))


def named_chunks(layout: Layout, plan: Plan, footnotes: list[str]) -> Iterator[pl.DataFrame]:
    """Blank rows are left out. A remark under the table goes to `footnotes`."""
    layout.source.numeric = [
        str(each.position)
        for name, each in layout.read.items()
        if plan.columns[name].type.kind == "number"
    ]
    for chunk in layout.source.chunks(layout.skipped, len(layout.columns)):
        blank = _blank_rows(chunk, chunk.columns[1:])
        if len(blank):
            first = chunk["0"].gather(blank).cast(pl.String).str.strip_chars().fill_null("")
            remarks = first.str.contains(f"^(?:{conventions()['footnote']})")
            remarks &= not layout.columns[0].name
            footnotes += first.filter(remarks).head(_MOST_FOOTNOTES - len(footnotes)).to_list()
            dropped = blank.filter(remarks | (first == ""))
            chunk = chunk.filter(~pl.int_range(pl.len()).is_in(dropped.implode()))
        columns = [
            _with_unit(chunk[str(each.position)], each, plan) for each in layout.read.values()
        ]
        yield pl.DataFrame(columns + [chunk[name] for name in (FAULT, HANDLE) if name in chunk])


def as_written(cells: pl.Series) -> pl.Series:
    """As text. A whole number that a data frame stored as a float has no `.0`."""
    text = cells.cast(pl.String)
    return text.str.strip_suffix(".0") if cells.dtype.is_float() else text


def is_blank(cells: pl.Series) -> pl.Series:
    if cells.dtype != pl.String:
        return cells.is_null()
    return (cells.str.strip_chars().str.len_bytes() == 0).fill_null(True)


def _blank_rows(chunk: pl.DataFrame, names: list[str]) -> pl.Series:
    """Those blank in all these columns. The fullest column goes first, and mostly settles it."""
    rows = pl.int_range(chunk.height, eager=True)
    for name in sorted(
        names, key=lambda name: (chunk[name].null_count(), chunk[name].dtype == pl.String)
    ):
        cells = chunk[name] if len(rows) == chunk.height else chunk[name].gather(rows)
        if (rows := rows.filter(is_blank(cells))).is_empty():
            break
    return rows


def _with_unit(cells: pl.Series, column: ListColumn, plan: Plan) -> pl.Series:
    """A heading's unit is written into each cell that names none, unless it is the field's own."""
    declared, unit = plan.columns[column.name], find_unit(column.unit, plan.vocabulary)
    own = declared.type.dimension, declared.type.scale
    if unit and declared.type.kind == "number" and (unit.dimension, unit.scale) != own:
        bare = r"^([^\p{Latin}%％\p{Katakana}\p{So}]*\d)([^\d\p{Latin}%％\p{Katakana}\p{So}]*)$"
        cells = as_written(cells).str.replace(bare, f"${{1}}{column.unit}${{2}}")
    return cells.alias(column.name)
