"""Which build of Polars runs. NumPy can be told to overlook what the processor has."""

import os
import re
import subprocess
import sys

import numpy as np
import pytest

from records_at_hand import EXAMPLES, ROOT

FOUND = np.show_config(mode="dicts")["SIMD Extensions"].get("found", [])
SCREEN = (
    "import sys, takadai; takadai.screen(sys.argv[1], outputs=sys.argv[2])\n"
    "print(*{name for name in sys.modules if name.endswith('._polars_runtime')})"
)


@pytest.mark.skipif({"AVX2", "X86_V3"}.isdisjoint(FOUND), reason="needs a processor with AVX2")
def test_without_avx2_the_other_build_runs_and_gives_the_same_rows(tmp_path):
    """It differs in more than speed: it numbers rows with 64 bits."""
    for build, hidden in {"32": [], "compat": FOUND}.items():
        settings = os.environ | {"NPY_DISABLE_CPU_FEATURES": " ".join(hidden)}
        settings.pop("POLARS_PREFER_PKG", None)
        files = EXAMPLES / "candidates.csv", tmp_path / f"{build}.csv"
        loaded = subprocess.check_output([sys.executable, "-c", SCREEN, *files], env=settings)
        assert loaded.split() == [f"_polars_runtime_{build}._polars_runtime".encode()]
    assert (tmp_path / "32.csv").read_bytes() == (tmp_path / "compat.csv").read_bytes()


def test_polars_is_imported_only_in_a_package_that_has_chosen_its_build():
    modules = {path: path.read_text(encoding="utf-8") for path in (ROOT / "engine").rglob("*.py")}
    chosen = {path.parent for path, text in modules.items() if "\nchoose_polars_build()" in text}
    users = [path for path, text in modules.items() if re.search(r"(?m)^\w+ polars\b", text)]
    assert users and [path for path in users if chosen.isdisjoint(path.parents)] == []
