"""The rows of a list that are no buildings: blanks, captions, footnotes, totals and headings."""

import polars as pl

from takadai.screening.conventions import conventions
from takadai.screening.layout import Layout
from takadai.screening.plan import Plan
from takadai.screening.sources.source import FAULT, HANDLE

_MOST_QUOTED = 20


def only_buildings(
    chunk: pl.DataFrame, layout: Layout, plan: Plan, passed_over: list[str]
) -> pl.DataFrame:
    """The words of the first few rows that are left out go to `passed_over`."""
    if HANDLE in chunk.columns:
        return chunk
    places = [name for name in chunk.columns if name != FAULT]
    named = [
        str(each.position)
        for name, each in layout.read.items()
        if plan.columns[name] in plan.carried and "identifier" not in plan.columns[name].roles
    ]
    labels = [name for name in dict.fromkeys(["0", *named]) if chunk[name].dtype == pl.String]
    totals = [_starting(chunk[name], conventions()["adds_up"]).arg_true() for name in labels]
    sparse = _sparse_rows(chunk, places)
    found = pl.concat([*totals, _repeated_headings(chunk, layout), sparse]).unique().sort()
    if found.is_empty():
        return chunk
    cells = chunk.select(places)[found].select(pl.all().cast(pl.String).str.strip_chars())
    text = cells.select(pl.concat_str(pl.all().replace("", None), separator=" ", ignore_nulls=True))
    words, captions = text.to_series(), conventions()["caption"]
    is_remark = _starting(words, f"{conventions()['footnote']}|{captions['plain']}")
    for name in named:
        is_remark &= is_blank(cells[name])
    is_remark |= _starting(words, captions["marked"]) | (words == "")
    is_total = found.is_in(pl.concat([*totals, found.clear()]).implode())
    dropped = is_remark | is_total | ~found.is_in(sparse.implode())
    quoted = words.filter(dropped & (words != "")).head(_MOST_QUOTED - len(passed_over))
    passed_over += quoted.to_list()
    return chunk.filter(~pl.int_range(pl.len()).is_in(found.filter(dropped).implode()))


def is_blank(cells: pl.Series) -> pl.Series:
    if cells.dtype != pl.String:
        return cells.is_null()
    return (cells.str.strip_chars().str.len_bytes() == 0).fill_null(True)


def _starting(cells: pl.Series, pattern: str) -> pl.Series:
    return cells.str.contains(rf"^\s*(?:{pattern})").fill_null(False)


def _sparse_rows(chunk: pl.DataFrame, names: list[str]) -> pl.Series:
    """Those with one cell at most. The fullest columns go first, and mostly settle it."""
    if sum(each.dtype != pl.String and not each.has_nulls() for each in chunk.select(names)) > 1:
        return pl.Series(dtype=pl.get_index_type())
    rows = pl.int_range(chunk.height, dtype=pl.get_index_type(), eager=True)
    filled = pl.zeros(chunk.height, pl.UInt8, eager=True)
    for name in sorted(
        names, key=lambda name: (chunk[name].null_count(), chunk[name].dtype == pl.String)
    ):
        cells = chunk[name] if len(rows) == chunk.height else chunk[name].gather(rows)
        filled += (~is_blank(cells)).cast(pl.UInt8)
        if (rows := rows.filter(few := filled <= 1)).is_empty():
            break
        filled = filled.filter(few)
    return rows


def _repeated_headings(chunk: pl.DataFrame, layout: Layout) -> pl.Series:
    """A printed list has its headings again on each page."""
    places = [each.position for each in layout.read.values()]
    found = pl.Series(dtype=pl.get_index_type())
    for row in layout.source.head[: layout.skipped]:
        cells = {str(at): row[at].strip() for at in places if at < len(row)}
        texts = [name for name in cells if chunk[name].dtype == pl.String]
        if any(cells.values()) and not any(cells[name] for name in {*cells} - {*texts}):
            same = [pl.col(name).fill_null("").str.strip_chars() == cells[name] for name in texts]
            found.append(chunk.select(pl.all_horizontal(same)).to_series().arg_true())
    return found
