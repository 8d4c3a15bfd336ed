"""An edit and a what-if in the workbench against the command, on the 6-storey example.

Run `python benchmarks/workbench.py`. It exits 1 unless each answers in under a third of the
time that the command takes with the same change. The runs alternate, so that all meet the same
conditions. Times are CPU times, of the request that the page sends, with the client's share and
the collection of garbage after the answer.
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

Request = tuple[str, dict[str, Any]]


def command_seconds(setting: str) -> float:
    start = os.times()
    words = [sys.executable, "-m", "takadai", "check", str(EXAMPLE), "--set", setting]
    done = subprocess.run(words, capture_output=True, check=False)
    if done.returncode == 2:
        sys.exit(done.stderr.decode())
    end = os.times()
    return end.children_user + end.children_system - start.children_user - start.children_system


def changes(record: dict[str, Any], run: int) -> dict[str, dict[str, Request]]:
    """By the command's setting, the requests that make the same change. No run repeats another."""
    file = {"name": WORKBOOK.name, "content": b64encode(WORKBOOK.read_bytes()).decode()}
    work, wall, depth = {"file": file, "data": record}, record["walls"][0], str(8 + run / 4)

    def in_grid(name: str, thickness: float) -> dict[str, dict[str, Request]]:
        lines: list[dict[str, Any]] = [{"was": at} for at in range(len(record["walls"]))]
        lines[0]["cells"] = {"thickness": str(thickness)}
        request = ("tab/forms?part=walls", work | {"table": {"path": "walls", "lines": lines}})
        return {f"walls[{wall['name']}].thickness={thickness}": {name: request}}

    entered = work | {"entries": [{"path": "site.depth", "value": depth}]}
    tried = {"record": record, "what_if": {"site.depth": depth}}
    return {
        **in_grid("edit in a grid", wall["thickness"] + 1 + run),
        **in_grid("edit that raises a doubt", wall["effective_depth"] + 1 + run),
        f"site.depth={depth}": {
            "edit, with the drawing": ("tab/home", entered),
            "what-if, with the drawing": ("what-if/home", tried),
            "what-if, clauses": ("what-if/clauses", tried),
        },
    }


def workbench_seconds(client: TestClient, route: str, body: dict[str, Any]) -> float:
    start = time.process_time()
    answer = client.post(f"/workbench/{route}", json=body)
    if answer.status_code != 200:
        sys.exit(answer.text)
    return time.process_time() - start


def measure(client: TestClient) -> dict[str, list[float]]:
    """The median seconds of the workbench, and of the command."""
    record = check(EXAMPLE).record
    gc.freeze()  # as `takadai serve` does
    gc.set_threshold(500_000)
    pairs: dict[str, list[tuple[float, float]]] = {}
    for run in range(RUNS + 1):
        for setting, requests in changes(record, run).items():
            command = command_seconds(setting)
            for name, request in requests.items():
                pairs.setdefault(name, []).append((workbench_seconds(client, *request), command))
    warm = {name: zip(*each[1:], strict=True) for name, each in pairs.items()}
    return {name: list(map(median, each)) for name, each in warm.items()}


def main() -> int:
    with TestClient(create_app(open_site((), (), None, "ja")), "http://127.0.0.1") as client:
        medians = measure(client)
    for name, (own, command) in medians.items():
        print(f"{name:26} {own * 1000:5.0f} ms of {command * 1000:5.0f} ms  {own / command:.2f}")
    return 0 if all(own < TARGET * command for own, command in medians.values()) else 1


if __name__ == "__main__":
    sys.exit(main())
