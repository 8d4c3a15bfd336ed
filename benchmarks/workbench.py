"""An edit and a what-if in the workbench against the command, on the 6-storey example.

Run `python benchmarks/workbench.py`. It exits 1 unless each answers in under a third of the
command's time. The runs alternate, so that all meet the same conditions. Times are CPU times, of
the request that the page sends up to the last byte of its answer, with the client's share.
"""

import gc
import os
import subprocess
import sys
import time
from base64 import b64encode
from statistics import median
from typing import Any

from fastapi.testclient import TestClient

from takadai import check
from takadai.api.workbench.site import open_site
from takadai.files import data_folder
from takadai.web.app import create_app

RUNS = 5
TARGET = 1 / 3
EXAMPLE = data_folder("building_schemas") / "examples" / "flats-6.yaml"
WORKBOOK = EXAMPLE.with_suffix(".xlsx")


def command_seconds(depth: float) -> float:
    start = os.times()
    words = [sys.executable, "-m", "takadai", "check", str(EXAMPLE), "--set", f"site.depth={depth}"]
    done = subprocess.run(words, capture_output=True, check=False)
    if done.returncode == 2:
        sys.exit(done.stderr.decode())
    end = os.times()
    return end.children_user + end.children_system - start.children_user - start.children_system


def requests(record: dict[str, Any], depth: float) -> dict[str, tuple[str, dict[str, Any]]]:
    file = {"name": WORKBOOK.name, "content": b64encode(WORKBOOK.read_bytes()).decode()}
    work = {"file": file, "data": record}
    lines: list[dict[str, Any]] = [{"was": at} for at in range(len(record["walls"]))]
    lines[0]["cells"] = {"thickness": str(300 + depth)}
    entries = [{"path": "site.depth", "value": str(depth)}]
    tried = {"record": record, "what_if": {"site.depth": str(depth)}}
    return {
        "edit in a grid": (
            "tab/forms?part=walls",
            work | {"table": {"path": "walls", "lines": lines}},
        ),
        "edit, with the drawing": ("tab/home", work | {"entries": entries}),
        "what-if, with the drawing": ("what-if/home", tried),
        "what-if, clauses": ("what-if/clauses", tried),
    }


def workbench_seconds(client: TestClient, route: str, body: dict[str, Any]) -> float:
    start = time.process_time()
    answer = client.post(f"/workbench/{route}", json=body)
    if answer.status_code != 200:
        sys.exit(answer.text)
    return time.process_time() - start


def measure(client: TestClient) -> dict[str, float]:
    record = check(EXAMPLE).record
    gc.freeze()  # as `takadai serve` does
    gc.set_threshold(50_000)
    seconds: dict[str, list[float]] = {"command": []}
    for run in range(RUNS + 1):
        depth = 8 + run / 4  # never the same twice
        seconds["command"].append(command_seconds(depth))
        for name, (route, body) in requests(record, depth).items():
            seconds.setdefault(name, []).append(workbench_seconds(client, route, body))
    return {name: median(times[1:]) for name, times in seconds.items()}  # the first warms up


def main() -> int:
    with TestClient(create_app(open_site((), (), None, "ja")), "http://127.0.0.1") as client:
        medians = measure(client)
    for name, each in medians.items():
        print(f"{name:26} {each * 1000:6.0f} ms  {each / medians['command']:.2f}")
    command = medians.pop("command")
    return 0 if max(medians.values()) < TARGET * command else 1


if __name__ == "__main__":
    sys.exit(main())
