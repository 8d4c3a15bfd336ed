"""Screening beside the same formulas in hand-written NumPy and Polars, OpenFisca and GoRules ZEN.

The rivals are installed apart from the product:

    python -m venv ../rivals
    ../rivals/bin/pip install numpy polars openfisca-core zen-engine
    python benchmarks/screening/run.py --rivals ../rivals/bin/python

It needs a POSIX system and 3 GB of scratch space, and takes about two minutes. It exits 1 if the
results differ or a target is missed. Each contestant runs in a process of its own, in turn.

Evaluation is from columns in memory to the verdict and the five numbers. CSV to CSV is the whole
command, from the start of Python. The product checks each cell and writes nineteen columns. Polars
is run twice: writing the verdict's ten, and all nineteen. Polars uses every core; the product's
evaluation, NumPy and OpenFisca use one. Times are by the clock, the best of all runs, with the CPU
time beside them. Each run writes a new file, since replacing one adds the disk's own time.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

HERE = Path(__file__).parent
ROUNDS = 4
LIMIT_ROWS = 100_000


@dataclass(frozen=True, order=True)
class Cost:
    seconds: float
    cpu: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s ({self.cpu:.2f} s of CPU), {self.megabytes:.0f} MB"


def script(python: str, name: str, *words: object) -> str:
    command = [python, str(HERE / f"{name}.py"), *map(str, words)]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def cost_of(*command: object) -> Cost:
    start = time.perf_counter()
    quiet = subprocess.DEVNULL
    process = subprocess.Popen([*map(str, command)], stdout=quiet, stderr=quiet)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"failed: {command}")
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
    return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, megabytes)


def evaluation(rivals: str, folder: Path) -> dict[str, bool]:
    pythons = dict.fromkeys(("numpy", "polars", "openfisca", "zen"), rivals)
    pythons["takadai"] = sys.executable
    rates: dict[str, float] = {}
    cpu_rates: dict[str, float] = {}
    for _ in range(ROUNDS):
        for name, python in pythons.items():
            rate, by_cpu = json.loads(script(python, f"by_{name}", folder))
            rates[name] = max(rate, rates.get(name, 0))
            cpu_rates[name] = max(by_cpu, cpu_rates.get(name, 0))
    for name, rate in rates.items():
        print(f"evaluation, {name}: {rate:,.0f} a second ({cpu_rates[name]:,.0f} by CPU time)")
    ours = rates["takadai"]
    return {
        f"faster than OpenFisca: {ours / rates['openfisca']:.2f} times": ours > rates["openfisca"],
        f"100 times ZEN: {ours / rates['zen']:.0f} times": ours >= 100 * rates["zen"],
        f"within 3 times NumPy: {rates['numpy'] / ours:.2f} times": rates["numpy"] <= 3 * ours,
    }


def with_limit(folder: Path) -> Cost:
    with (folder / "list.csv").open("rb") as whole:
        (folder / "part.csv").write_bytes(b"".join(islice(whole, 1 + LIMIT_ROWS)))
    files = folder / "part.csv", "-o", folder / "takadai-part.csv"
    return cost_of(sys.executable, "-m", "takadai", "screen", "--limit", *files)


def whole_command(rivals: str, folder: Path) -> dict[str, bool]:
    def screen(name: str) -> Cost:
        files = folder / f"{name}.csv", "-o", folder / f"takadai-{name}.csv"
        return cost_of(sys.executable, "-m", "takadai", "screen", *files)

    def by_polars(columns: str) -> Cost:
        return cost_of(rivals, HERE / "by_polars.py", folder, columns)

    def one_round() -> tuple[Cost, Cost, Cost]:
        for earlier in folder.glob("*-*.csv"):
            earlier.unlink()
        return by_polars("csv"), by_polars("all"), screen("list")

    rounds = [one_round() for _ in range(2 * ROUNDS)]
    polars, alike, ours = map(min, zip(*rounds, strict=True))
    long = screen("long")
    print(f"CSV to CSV, polars: {polars}\nCSV to CSV, polars with all columns: {alike}")
    print(f"CSV to CSV, takadai: {ours}\nten times the rows: {long}")
    print(f"the first {LIMIT_ROWS:,} rows with --limit: {with_limit(folder)}")
    slower, longer = ours.seconds / polars.seconds, long.seconds / ours.seconds
    beside = ours.seconds / alike.seconds
    return {
        f"within 1.8 times Polars: {slower:.2f} times": slower <= 1.8,
        f"and with all columns: {beside:.2f} times": beside <= 1.8,
        f"under 600 MB: {ours.megabytes:.0f} MB": ours.megabytes < 600,
        f"ten times the rows within 11 times the time: {longer:.1f} times": longer <= 11,
        f"and under 600 MB: {long.megabytes:.0f} MB": long.megabytes < 600,
    }


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rivals", required=True, help="the Python that has the rivals")
    parser.add_argument("--rows", type=int, default=1_000_000)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        # An installed package has its bytecode, so a checkout is allowed to keep its own.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["PYTHONPYCACHEPREFIX"] = str(folder / "bytecode")
        # This process stays small, because a child's peak memory starts from its parent's.
        script(sys.executable, "buildings", folder, options.rows)
        targets = evaluation(options.rivals, folder) | whole_command(options.rivals, folder)
        differences = script(sys.executable, "agreement", folder).strip()
    targets[f"all agree {differences}".strip()] = not differences
    for target, met in targets.items():
        print("met   " if met else "MISSED", target)
    return int(not all(targets.values()))


if __name__ == "__main__":
    sys.exit(main())
