"""The cost of each document of the 6-storey example, as whole commands with a warm cache.

Run `python benchmarks/documents.py` (Linux). It exits 1 if a PDF of the report takes over 4 times
the processor time of importing the five libraries, 300 MB or 20 pages.
"""

import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from check_speed import IMPORTS, RECORD
from pypdf import PdfReader

ROUNDS = 3
MOST_TIMES, MOST_MEGABYTES, MOST_PAGES = 4, 300, 20
DOCUMENTS = ("ja.txt", "ja.html", "ja.xlsx", "ja.pdf", "en.pdf")


def cost(*words: str | Path) -> tuple[float, float]:
    """The median seconds of processor time, and the peak memory in MB."""
    runs = []
    for _ in range(ROUNDS + 1):  # the first fills the caches
        child = subprocess.Popen([sys.executable, *words], stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        if status:
            raise SystemExit(f"failed: {words}")
        runs.append((usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024))
    return statistics.median(run[0] for run in runs[1:]), max(run[1] for run in runs[1:])


def main() -> int:
    met, baseline = True, cost("-c", IMPORTS)[0]
    print(f"imports alone: {baseline:.2f} s")
    with tempfile.TemporaryDirectory() as folder:
        os.environ["TAKADAI_CACHE"] = folder
        for name in DOCUMENTS:
            path = Path(folder) / name
            seconds, memory = cost(
                "-m", "takadai", "check", RECORD, "--lang", path.stem, "-o", path
            )
            line = f"{name}: {seconds:.2f} s ({seconds / baseline:.1f} times), {memory:.0f} MB"
            if path.suffix == ".pdf":
                pages = len(PdfReader(path).pages)
                line += f", {pages} pages"
                is_cheap = seconds <= MOST_TIMES * baseline and memory <= MOST_MEGABYTES
                met = met and is_cheap and pages <= MOST_PAGES
            print(line, flush=True)
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
