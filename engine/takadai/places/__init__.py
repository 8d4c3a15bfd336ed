"""Where listed buildings stand, and what city models and hazard layers know of them."""

from takadai.processor import choose_polars_build

choose_polars_build()
