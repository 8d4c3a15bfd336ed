"""`takadai check` on a frame of 15 storeys and 10 by 4 bays, in all four directions, against a
plain check of the 6-storey example. Each is the best of three fresh processes, by the clock."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import yaml

ROOT = Path(__file__).parent.parent
sys.path.insert(0, str(ROOT / "tests"))

from frames_at_hand import tall  # noqa: E402

MOST_TIMES = 5


def seconds(record: Path) -> float:
    times = []
    for _ in range(3):
        before = time.perf_counter()
        command = [sys.executable, "-m", "takadai", "check", str(record)]
        done = subprocess.run(command, capture_output=True, check=False)
        if done.stderr:
            raise SystemExit(done.stderr.decode())
        times.append(time.perf_counter() - before)
    return min(times)


def main() -> None:
    plain = seconds(ROOT / "building_schemas/examples/flats-6.yaml")
    print(f"plain check: {plain:.2f} s")
    slowest = 0.0
    with tempfile.TemporaryDirectory() as folder:
        for name, record in {"stated capacities": tall(stated=True), "sections": tall()}.items():
            path = Path(folder, "frame.yaml")
            path.write_text(yaml.safe_dump(record, default_flow_style=None), encoding="utf-8")
            took = seconds(path)
            print(f"{name}: {took:.2f} s, {took / plain:.1f} times")
            slowest = max(slowest, took)
    sys.exit(slowest >= MOST_TIMES * plain)


if __name__ == "__main__":
    main()
