"""A second file's cells, put into the rows of the list that have the same key."""

import numpy as np
import polars as pl

from takadai.errors import Problem, UsageError
from takadai.frozen import frozen
from takadai.records.tables.columns import Mask
from takadai.screening.chunks import as_written, is_blank, named_chunks
from takadai.screening.conventions import plain, says
from takadai.screening.layout import Layout
from takadai.screening.plan import Plan
from takadai.screening.sources.source import FAULT
from takadai.text import Text

_KEY, _AMBIGUOUS = "=key", "=ambiguous"  # no column's name


@frozen()
class Joined:
    chunk: pl.DataFrame
    unmatched: Mask
    ambiguous: Mask  # the second file has rows for the key that differ, or a broken one


class Join:
    """The second file is held in memory. Where it has a value, that replaces the list's."""

    def __init__(self, layout: Layout, main: Layout, plan: Plan, key: str) -> None:
        keys = [key] if key else [plan.name_of(each) for each in plan.carried]
        shared = [name for name in keys if name in layout.read and name in main.read]
        if not shared:
            message = Text(
                f"突き合わせに使う列（{', '.join(keys)}）が、どちらかのファイルにありません。",
                f"The two files share no column to match on ({', '.join(keys)}).",
            )
            hint = Text("--column と --on で指定してください。", "Name it with --column and --on.")
            raise UsageError(Problem(message, layout.source.name, hint=hint))
        self.layout, self.key = layout, shared[0]
        # A name or an address in the list is as its owner wrote it, and stays so.
        self.names = [
            name
            for name in layout.read
            if name != self.key and not (plan.columns[name] in plan.carried and name in main.read)
        ]
        if not self.names:
            message = Text(
                "追加できる列がありません。--column 見出し=列名 で指定してください。",
                "It has no column to add. Say what each is with --column HEADING=NAME.",
            )
            raise UsageError(Problem(message, layout.source.name))
        empty = pl.DataFrame(schema=dict.fromkeys([*layout.read, FAULT], pl.String))
        chunks = (pl.DataFrame([*map(as_written, each)]) for each in named_chunks(layout, plan, []))
        rows = pl.concat([empty, *chunks], how="diagonal")
        rows = rows.with_columns(_without_unknown(rows[name]) for name in self.names)
        self._rows = (
            rows.with_columns(_matchable(rows[self.key]).alias(_KEY))
            .unique([_KEY, FAULT, *self.names], keep="first", maintain_order=True)
            .with_columns(
                (pl.col(_KEY).is_duplicated() | pl.col(FAULT).is_not_null()).alias(_AMBIGUOUS)
            )
            .unique(_KEY, keep="first")
            .sort(_KEY)
            .rechunk()
        )
        self._used = np.zeros(self._rows.height, dtype=bool)

    def into(self, chunk: pl.DataFrame) -> Joined:
        keys, size = _matchable(chunk[self.key]), self._rows.height
        places = self._rows[_KEY].search_sorted(keys).clip(upper_bound=max(size - 1, 0))
        found = self._rows[places] if size else self._rows.clear(chunk.height)
        matched = (found[_KEY] == keys).fill_null(False) & (keys != "")
        self._used[places.filter(matched).to_numpy()] = True
        for name in self.names:
            own = chunk[name].cast(pl.String) if name in chunk.columns else None
            cells = pl.when(matched & ~is_blank(found[name])).then(found[name]).otherwise(own)
            chunk = chunk.with_columns(cells.alias(name))
        ambiguous = matched & found[_AMBIGUOUS].fill_null(False)
        return Joined(chunk, (~matched).to_numpy(), ambiguous.to_numpy())

    def unused(self) -> pl.Series:
        """The keys of the second file that no row so far has had."""
        return self._rows[self.key].filter(pl.Series(~self._used)).fill_null("")


def _without_unknown(cells: pl.Series) -> pl.Series:
    """A cell that says "not known" is a blank, and takes nothing from the list."""
    words = cells.filter(~cells.str.contains(r"\d")).unique()
    unknown = [each for each in words if says("unknown", plain(each[:100]).replace(" ", ""))]
    return cells.set(cells.is_in(unknown).fill_null(False), None) if unknown else cells


def _matchable(keys: pl.Series) -> pl.Series:
    """Width, case and spaces do not tell two keys apart. Leading zeros do."""
    narrow = as_written(keys).fill_null("").str.normalize("NFKC")
    return narrow.str.replace_all(r"\s", "").str.to_lowercase()
