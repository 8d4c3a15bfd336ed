"""What a screening has found so far, in counts and a few examples."""

from collections import Counter
from dataclasses import dataclass, field

import numpy as np
import polars as pl

from takadai.screening.words import SEPARATOR, cases_of, coded

_COUNTED = ("verdict", "governing", "needs", "assumed")
SHOWN = 10  # examples of each kind of trouble


@dataclass
class Tally:
    rows: int = 0
    verdicts: Counter[str] = field(default_factory=Counter)
    failures: Counter[str] = field(default_factory=Counter)  # the clauses that govern them
    needs: Counter[str] = field(default_factory=Counter)
    assumed: Counter[str] = field(default_factory=Counter)
    errors: list[tuple[str, str]] = field(default_factory=list)  # the first few: id and note
    footnotes: list[str] = field(default_factory=list)
    unmatched: int = 0
    unmatched_keys: list[str] = field(default_factory=list)

    def add(self, rows: pl.DataFrame) -> None:
        self.rows += rows.height
        tables, codes = zip(*(coded(rows[name]) for name in _COUNTED), strict=True)
        cases, places = cases_of(codes, rows.height)
        for case, count in zip(cases, np.bincount(places).tolist(), strict=True):
            verdict, governing, needs, assumed = (
                table[code] or "" for table, code in zip(tables, case, strict=True)
            )
            self.verdicts[verdict] += count
            self.failures.update({governing: count} if verdict == "unlikely" else {})
            for counter, names in ((self.needs, needs), (self.assumed, assumed)):
                counter.update(dict.fromkeys(names.split(SEPARATOR) if names else (), count))
        if len(self.errors) < min(SHOWN, self.verdicts["error"]):
            errors = rows.filter(pl.col("verdict") == "error").select(pl.first(), "note")
            self.errors += errors.head(SHOWN - len(self.errors)).rows()
