"""Which build of Polars runs. NumPy can be told to overlook what the processor has."""

import os
import re
import subprocess
import sys

import numpy as np
import pytest

from records_at_hand import ROOT

FOUND = np.show_config(mode="dicts")["SIMD Extensions"].get("found", [])
LOADED = (
    "import sys, takadai.api.screening\n"
    "print(*{name for name in sys.modules if name.endswith('._polars_runtime')})"
)


@pytest.mark.skipif({"AVX2", "X86_V3"}.isdisjoint(FOUND), reason="needs a processor with AVX2")
@pytest.mark.parametrize(("hidden", "build"), [([], "32"), (FOUND, "compat")], ids=["new", "old"])
def test_the_fast_build_runs_only_on_a_processor_that_has_avx2(hidden, build):
    settings = os.environ | {"NPY_DISABLE_CPU_FEATURES": " ".join(hidden)}
    settings.pop("POLARS_PREFER_PKG", None)
    loaded = subprocess.check_output([sys.executable, "-c", LOADED], env=settings)
    assert loaded.split() == [f"_polars_runtime_{build}._polars_runtime".encode()]


def test_polars_is_imported_only_in_a_package_that_has_chosen_its_build():
    modules = {path: path.read_text(encoding="utf-8") for path in (ROOT / "engine").rglob("*.py")}
    chosen = {path.parent for path, text in modules.items() if "\nchoose_polars_build()" in text}
    users = [path for path, text in modules.items() if re.search(r"(?m)^\w+ polars\b", text)]
    assert users and [path for path in users if chosen.isdisjoint(path.parents)] == []
