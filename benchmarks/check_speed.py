"""Commands on the 6-storey example, against importing the libraries that Takadai is built on.

Run `python benchmarks/check_speed.py` on a quiet machine (Linux). The cache is warm, and times are
by the clock. It exits 1 if a target is missed.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

ROUNDS = 9
RECORD = Path(__file__).parents[1] / "building_schemas" / "examples" / "flats-6.yaml"
IMPORTS = "import sympy, lark, pydantic, jsonschema, jinja2"
SECOND_CHECK = (
    "import sys, time, takadai; takadai.check(sys.argv[1]); start = time.perf_counter(); "
    "takadai.check(sys.argv[1]); print(time.perf_counter() - start)"
)
SECOND_CHECK_TIMES = 0.2


class Job(NamedTuple):
    words: tuple[str | Path, ...]
    most_times: float = float("inf")
    most_megabytes: float = float("inf")


def cost(*words: str | Path) -> tuple[float, float]:
    """Seconds, and peak memory in MB."""
    start = time.perf_counter()
    child = subprocess.Popen([sys.executable, *words], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    if status:
        raise SystemExit(f"failed: {words}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def second_check() -> float:
    return float(subprocess.check_output([sys.executable, "-c", SECOND_CHECK, RECORD]))


def jobs(folder: Path) -> dict[str, Job]:
    check: tuple[str | Path, ...] = ("-m", "takadai", "check", RECORD)
    return {
        "imports alone": Job(("-c", IMPORTS)),
        "check": Job(check),
        "check to HTML": Job((*check, "-o", folder / "report.html"), 1.4, 200),
        "check to a workbook": Job((*check, "-o", folder / "result.xlsx")),
        "check to a Japanese PDF": Job((*check, "--lang", "ja", "-o", folder / "ja.pdf"), 4, 300),
        "check to an English PDF": Job((*check, "--lang", "en", "-o", folder / "en.pdf"), 4, 300),
        "limit": Job(("-m", "takadai", "limit", RECORD), 3),
    }


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        os.environ["TAKADAI_CACHE"] = folder
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed package has its bytecode
        timed = jobs(Path(folder))
        print("first check, empty cache: {:.2f} s, {:.0f} MB".format(*cost(*timed["check"].words)))
        # In turn, so that a busy moment of the machine falls on all alike.
        rounds = [
            ([cost(*job.words) for job in timed.values()], second_check()) for _ in range(ROUNDS)
        ]
    baseline, missed = statistics.median(costs[0][0] for costs, _ in rounds), False
    for at, (name, job) in enumerate(timed.items()):
        seconds = statistics.median(costs[at][0] for costs, _ in rounds)
        memory = max(costs[at][1] for costs, _ in rounds)
        is_over = seconds > job.most_times * baseline or memory > job.most_megabytes
        print(f"{name}: {_against(seconds, baseline)}, {memory:.0f} MB{' MISSED' * is_over}")
        missed |= is_over
    seconds = statistics.median(second for _, second in rounds)
    is_over = seconds > SECOND_CHECK_TIMES * baseline
    print(f"a second check in one process: {_against(seconds, baseline)}{' MISSED' * is_over}")
    return int(missed or is_over)


def _against(seconds: float, baseline: float) -> str:
    return f"{seconds:.3f} s ({seconds / baseline:.2f} times)"


if __name__ == "__main__":
    sys.exit(main())
