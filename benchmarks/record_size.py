"""Time and memory for a record ten times the 6-storey example, and for files past the limits.

Run `python benchmarks/record_size.py` on a quiet machine (Linux or macOS). It exits 1 if the large
record costs over ten times the small one, or if a refusal fails under a cap of 1 GB.
"""

import copy
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from takadai.files import data_folder
from takadai.language.compiled.vocabulary import Vocabulary
from takadai.language.loading import load_library
from takadai.records.export.file_bytes import blank_bytes, record_bytes
from takadai.records.intake import limits
from takadai.records.intake.record_files import read_record

TIMES = 10
RUNS = 5
CAP = 1024**3
# A child's peak memory starts from its parent's, so a small process starts the command.
LAUNCHER = """
import os, subprocess, sys, time
start = time.perf_counter()
child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL)
_, status, usage = os.wait4(child.pid, 0)
print(os.waitstatus_to_exitcode(status), time.perf_counter() - start, usage.ru_maxrss)
"""


def enlarged(small: dict[str, Any]) -> dict[str, Any]:
    """60 storeys and 200 supports, with ten times the walls, columns, openings and beams."""
    large = copy.deepcopy(small)
    storeys, foundation = small["storeys"], large["foundation"]
    rise = sum(storey["height"] for storey in storeys)
    for block in range(1, TIMES):
        names = {each["name"]: str(int(each["name"]) + block * len(storeys)) for each in storeys}
        for each in storeys:
            level = round(each["floor_level"] + block * rise, 3)
            large["storeys"].append(each | {"name": names[each["name"]], "floor_level": level})
        for kind in ("walls", "columns", "debris_columns"):
            large[kind] += [
                each | {"name": f"{each['name']}/{block}", "storey": names[each["storey"]]}
                for each in small[kind]
            ]
        for kind in ("supports", "beams"):
            items = small["foundation"][kind]
            foundation[kind] += [each | {"name": f"{each['name']}/{block}"} for each in items]
    for face in large["faces"]:
        face["openings"] *= TIMES
        for band in face["bands"]:
            for edge in ("bottom", "top"):
                band[edge] = round(band[edge] + (TIMES - 1) * rise, 3) if band[edge] else 0
    return large


def cap_memory() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP))


def run_check(path: Path) -> tuple[int, float, float, str]:
    """Exit code, seconds, peak MB and standard error of the whole command."""
    command = [sys.executable, "-c", "from takadai.cli import main; main()"]
    done = subprocess.run(
        [sys.executable, "-c", LAUNCHER, *command, "check", str(path), "--lang", "en"],
        capture_output=True,
        encoding="utf-8",
        preexec_fn=cap_memory if sys.platform == "linux" else None,
        check=True,
    )
    code, seconds, peak = done.stdout.split()
    megabytes = int(peak) / (1024**2 if sys.platform == "darwin" else 1024)
    return int(code), float(seconds), megabytes, done.stderr


def measure(path: Path, vocabulary: Vocabulary) -> list[float]:
    """The best of several runs: reading alone (ms), then the whole command (s, MB)."""
    seconds = []
    for _ in range(RUNS):
        start = time.process_time()
        read_record(path, vocabulary)
        seconds.append(time.process_time() - start)
    runs = [run_check(path) for _ in range(RUNS)]
    if runs[0][0] == 2 or runs[0][3]:
        sys.exit(runs[0][3])
    return [min(seconds) * 1000, min(r[1] for r in runs), min(r[2] for r in runs)]


def padded_workbook(vocabulary: Vocabulary, padding: bytes, times: int) -> bytes:
    output = BytesIO()
    with (
        ZipFile(BytesIO(blank_bytes(vocabulary, ".xlsx"))) as blank,
        ZipFile(output, "w", ZIP_DEFLATED) as padded,
    ):
        for name in blank.namelist():
            head, end, tail = blank.read(name).partition(b"</sheetData>")
            with padded.open(name, "w") as part:
                part.write(head)
                for _ in range(times if name.endswith("/sheet1.xml") else 0):
                    part.write(padding)
                part.write(end + tail)
    return output.getvalue()


def oversized(vocabulary: Vocabulary) -> Iterator[tuple[str, bytes]]:
    yield "file-size.yaml", b"#" * (limits.FILE_BYTES * 10)
    yield "list-length.yaml", b"walls:\n" + b"- {name: a}\n" * 500_000
    yield "nesting.yaml", b"[" * 5_000_000
    yield "nesting.json", b"[" * 5_000_000
    doubling = "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(12))
    yield "aliases.yaml", f"a0: &a0 1\n{doubling}".encode()
    yield "values.json", ("[" + ",".join(["[" + "{}," * 2999 + "{}]"] * 1000) + "]").encode()
    yield "unpacked-1GB.xlsx", padded_workbook(vocabulary, b" " * limits.MEGABYTE, 1024)
    row = b"<row>" + b"<c><v>1</v></c>" * 100 + b"</row>"
    yield "cells.xlsx", padded_workbook(vocabulary, row, 3000)


def main() -> int:
    vocabulary = load_library().vocabulary
    example = data_folder("building_schemas") / "examples" / "flats-6.yaml"
    small = read_record(example, vocabulary)
    records = {"small": small, "large": read_record(enlarged(small.data), vocabulary)}
    holds = True
    with tempfile.TemporaryDirectory() as folder:
        print(f"{'':12} {'read ms':>9} {'check s':>9} {'check MB':>9}")
        for ending in (".yaml", ".json", ".xlsx"):
            rows = {}
            for size, record in records.items():
                path = Path(folder, size + ending)
                path.write_bytes(record_bytes(record, vocabulary, ending))
                rows[path.name] = measure(path, vocabulary)
            rows["  ratio"] = [b / a for a, b in zip(*rows.values(), strict=True)]
            holds &= max(rows["  ratio"]) <= TIMES
            for name, figures in rows.items():
                print(f"{name:12}", *(f"{figure:9.2f}" for figure in figures))
        print()
        for name, content in oversized(vocabulary):
            Path(folder, name).write_bytes(content)
            code, seconds, megabytes, errors = run_check(Path(folder, name))
            is_refused = code == 2 and "over the limit" in errors
            holds &= is_refused
            outcome = "refused" if is_refused else f"NOT REFUSED (exit {code})"
            print(f"{name:20} {outcome} in {seconds:.2f} s and {megabytes:.0f} MB")
    return 0 if holds else 1


if __name__ == "__main__":
    sys.exit(main())
