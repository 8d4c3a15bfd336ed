"""Reading PLATEAU against a bare lxml pass, and the memory that ten times the tiles take.

python benchmarks/city.py FOLDER
"""

import resource
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from lxml import etree

import takadai
from takadai.places.bundles import open_bundle
from takadai.places.tiles import streamed, tiles_of


def bare_pass(folder: Path) -> None:
    for path in folder.rglob("*_bldg_*.gml"):
        for _, building in etree.iterparse(path, tag="{*}Building"):
            building.clear()


def read(folder: Path) -> None:
    """With every fact, footprint and rectangle."""
    for _ in streamed(tiles_of(open_bundle(folder))):
        pass


def screen(folder: Path) -> None:
    takadai.screen(folder, keep_rows=False)


def seconds(work: Callable[[Path], None], folder: Path) -> float:
    """Of CPU, the least of three."""
    times = []
    for _ in range(3):
        start = time.process_time()
        work(folder)
        times.append(time.process_time() - start)
    return min(times)


def peak_megabytes(folder: Path, copies: int) -> float:
    with tempfile.TemporaryDirectory() as scratch:
        for copy in range(copies):
            shutil.copytree(folder, Path(scratch, str(copy)))
        return float(subprocess.check_output([sys.executable, __file__, scratch, "--peak"]))


def main(folder: Path) -> None:
    peaks = {copies: peak_megabytes(folder, copies) for copies in (1, 10)}  # a child inherits ours
    megabytes = sum(each.stat().st_size for each in folder.rglob("*_bldg_*.gml")) / 1e6
    speeds = {work: megabytes / seconds(work, folder) for work in (bare_pass, read, screen)}
    for work, speed in speeds.items():
        print(
            f"{work.__name__}: {speed:.0f} MB/s, {speed / speeds[bare_pass]:.2f} of the bare pass"
        )
    for copies, peak in peaks.items():
        print(f"screening {copies * megabytes:.0f} MB of tiles: {peak:.0f} MB at the peak")


if __name__ == "__main__":
    if "--peak" in sys.argv:
        screen(Path(sys.argv[1]))
        print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024)
    else:
        main(Path(sys.argv[1]))
