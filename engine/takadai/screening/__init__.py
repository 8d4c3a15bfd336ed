"""Screening a list: a file's cells to columns, through the one evaluator, to rows of results."""

from takadai.processor import choose_polars_build

choose_polars_build()
