"""Chooses between the two builds of Polars. Each package that imports Polars calls this first."""

import os

import numpy as np

# NumPy asks the processor itself. It names these as a group from 2.4 on, and singly before that.
_ENOUGH_FOR_THE_FAST_BUILD = ({"X86_V3"}, {"AVX2", "FMA3"}, {"ASIMD"})


def choose_polars_build() -> None:
    """Left alone, Polars takes the slower build. The faster one would crash without AVX2."""
    extensions = np.show_config(mode="dicts").get("SIMD Extensions", {})
    present = {*extensions.get("baseline", ()), *extensions.get("found", ())}
    if any(needed <= present for needed in _ENOUGH_FOR_THE_FAST_BUILD):
        os.environ.setdefault("POLARS_PREFER_PKG", "32")
