"""What `rules impact` costs for 1,000 varied copies of the 6-storey example, against one.

Run `python benchmarks/impact.py`. It times the comparison once the records are read, and exits 1
if the thousand take 100 times as long as the one.
"""

import copy
import random
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

from takadai.amendment.copying import copy_packs
from takadai.amendment.editions import Edition, editions
from takadai.amendment.impact import Impact, Stock, impact
from takadai.amendment.scope import Scope
from takadai.files import data_folder
from takadai.records.intake.record_files import read_record

COPIES = 1000
RUNS = 5
LIMIT = 100


def varied(example: dict[str, Any], number: int) -> dict[str, Any]:
    """Another depth, distance, strength and number of openings."""
    draw, data = random.Random(number), copy.deepcopy(example)
    data["name"] = f"copy {number}"
    del data["site"]["depth_coefficient"]
    data["site"] |= {
        "depth": round(draw.uniform(6, 13), 2),
        "coast_distance": draw.randrange(300, 1200),
        "river_distance": 2000,
        "flow_accelerates": False,
    }
    for storey in data["storeys"]:
        capacities = storey["tsunami_capacity"].items()
        storey["tsunami_capacity"] = {
            axis: round(value * draw.uniform(0.8, 1.2)) for axis, value in capacities
        }
    for face in data["faces"]:
        del face["openings"][: draw.randrange(2)]
    return data


def best_time(old: Edition, new: Edition, stock: Stock) -> tuple[float, Impact]:
    times = []
    for _ in range(RUNS):
        start = time.process_time()
        found = impact(old, new, (stock, stock))
        times.append(time.process_time() - start)
    return min(times), found


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        copy_packs(Scope(), Path(folder), force=False)
        for file in Path(folder).rglob("*.rule"):
            file.write_bytes(file.read_bytes().replace(b"= 500 m", b"= 0.8 km"))
        old, new = editions("bundled", folder, Scope())
        vocabulary = new.scope.library.vocabulary
    example = read_record(data_folder("building_schemas") / "examples/flats-6.yaml", vocabulary)
    records = {str(at): read_record(varied(example.data, at), vocabulary) for at in range(COPIES)}
    one, _ = best_time(old, new, Stock(vocabulary, {"0": records["0"]}))
    many, found = best_time(old, new, Stock(vocabulary, records))
    print(f"1 record: {one * 1000:.0f} ms of CPU time, the best of {RUNS}")
    print(f"{found.compared} records: {many * 1000:.0f} ms; {len(found.changed)} change verdict")
    print(f"ratio: {many / one:.1f} (limit {LIMIT})")
    return int(many / one >= LIMIT or found.compared != COPIES or not found.changed)


if __name__ == "__main__":
    sys.exit(main())
