"""The results of a screening as tables, a page and a summary in the terminal."""

from takadai.processor import choose_polars_build

choose_polars_build()
