"""Makes the standalone bundle and uses it under Wine, through its batch files: `make wine`.

Its name keeps it out of `make test`, as it downloads much and takes minutes.
"""

import json
import os
import re
import shutil
import subprocess
from base64 import b64encode
from pathlib import Path
from subprocess import DEVNULL, PIPE, STDOUT
from threading import Timer

import httpx
import pytest
from pypdf import PdfReader

from bundle import standalone
from cities_at_hand import lon_lat, placed_list
from records_at_hand import BLOCK, EXAMPLES, FLATS, ROOT, SLIDING, data_of
from wine_at_hand import make_up_for_wine, stand_in

TOOLS = ("wine", "wineserver", "x86_64-w64-mingw32-ld", "localedef")
PATIENCE = 600  # seconds
CANDIDATES = EXAMPLES / "candidates.csv"


def on_windows(word):
    return "Z:" + str(word).replace("/", "\\") if isinstance(word, Path) else word


class OfficePC:
    """A new Windows in Japanese, whose only Python and Visual C++ runtime are the bundle's."""

    def __init__(self, folder):
        self.bundle, self.drive = folder / "津波 審査表(高台)", folder / "wine" / "drive_c"
        japanese = ["localedef", "-i", "ja_JP", "-f", "UTF-8", folder / "ja_JP.UTF-8"]
        subprocess.run(japanese, check=True)
        self.settings = {name: os.environ[name] for name in ("PATH", "HOME")} | {
            "LOCPATH": str(folder),
            "LANG": "ja_JP.UTF-8",
            "WINEPREFIX": str(self.drive.parent),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe=",
        }

    def switch_on(self):
        self.drive.parent.mkdir()
        # Otherwise each command would wait for all of Wine to start and stop.
        subprocess.run(["wineserver", "--persistent"], env=self.settings, check=True)
        subprocess.run(["wine", "wineboot"], env=self.settings, check=True, timeout=PATIENCE)
        self.settings["WINEDLLOVERRIDES"] += ";vcruntime140,vcruntime140_1,msvcp140=n"

    def start(self, batch, *words, **settings):
        # LANG is for Wine. Takadai must find the language as it does on Windows, which has none.
        command = ["wine", "cmd", "/c", "set", "LANG=&"]
        command += map(on_windows, (self.bundle / batch, *words))
        pipes = {"stdin": DEVNULL, "stdout": PIPE, "stderr": STDOUT}
        return subprocess.Popen(command, env=self.settings | settings, cwd=self.drive, **pipes)

    def run(self, *words, code=0, **settings):
        with self.start("takadai-cli.bat", *words, **settings) as process:
            said = process.communicate(timeout=PATIENCE)[0].decode("cp932", "replace")
        assert process.returncode == code, said[-2000:]
        return said

    def shut_down(self):
        """Ends the programs of this prefix alone."""
        subprocess.run(["wineserver", "--kill"], env=self.settings, check=False)

    def files(self):
        return {path: path.stat().st_mtime_ns for path in self.bundle.rglob("*") if path.is_file()}


@pytest.fixture(scope="module")
def pc(tmp_path_factory):
    assert all(map(shutil.which, TOOLS)), "Install wine wine64 binutils-mingw-w64-x86-64 locales."
    folder = tmp_path_factory.mktemp("pc")
    given = os.environ.get("PYTHON_ZIP")
    pc = OfficePC(folder)
    try:
        pc.switch_on()
        standalone.make(Path(given) if given else stand_in(folder), folder / "made")
        (folder / "made").rename(pc.bundle)
        make_up_for_wine(pc.drive / "windows" / "system32", pc.bundle / "lib")
        # As on a read-only share, compiled templates cannot be kept. Permissions do not bind root.
        (pc.bundle / "lib" / "takadai" / "data" / "reports" / "__pycache__").touch()
        pc.as_delivered = pc.files()
        yield pc
    finally:
        pc.shut_down()
        shutil.rmtree(folder)


@pytest.fixture
def desk(tmp_path):
    (tmp_path / "申請 図書").mkdir()
    return tmp_path / "申請 図書"


def figures(result):
    return {key: each.get("value") for key, each in result["values"].items()}


def test_the_first_start_compiles_no_rules(pc):
    assert "適合" in pc.run("check", BLOCK)
    cached = {path.name for path in pc.drive.glob("users/*/AppData/Local/*/Cache/*")}
    assert cached == {path.name for path in (pc.bundle / "lib" / "compiled-rules").iterdir()}


def test_check_gives_the_figures_that_it_gives_here(pc, run, desk):
    files = [desk / f"報告書.{ending}" for ending in ("json", "pdf", "html", "xlsx")]
    pc.run("check", FLATS.with_suffix(".xlsx"), *(word for x in files for word in ("-o", x)))
    here = json.loads(run("check", FLATS.with_suffix(".xlsx"), "--format", "json").stdout)
    assert figures(json.loads(files[0].read_bytes())) == pytest.approx(figures(here), rel=1e-9)
    assert "津波" in PdfReader(files[1]).pages[0].extract_text()
    assert "<math" in files[2].read_text(encoding="utf-8")
    assert b"xl/workbook.xml" in files[3].read_bytes()


def test_a_failing_building_sets_the_exit_code(pc):
    assert "不適合" in pc.run("check", SLIDING, code=1)


@pytest.mark.parametrize("build", ["32", "compat"])
def test_screen_gives_the_rows_that_it_gives_here(pc, run, desk, build):
    pc.run("screen", CANDIDATES, "-o", desk / "結果.csv", POLARS_FORCE_PKG=build)
    assert run("screen", CANDIDATES, "--lang", "ja", "-o", desk / "here.csv").exit_code == 0
    assert (desk / "結果.csv").read_bytes() == (desk / "here.csv").read_bytes()


def test_screen_reads_a_city_model_a_shapefile_and_a_plane_system(pc, desk):
    pc.run("screen", *placed_list(desk), "-o", desk / "地図.geojson")
    features = json.loads((desk / "地図.geojson").read_bytes())["features"]
    assert features[0]["geometry"]["coordinates"] == pytest.approx(lon_lat(5, 5), abs=1e-6)
    assert [each["properties"]["depth"] for each in features] == [2.4, 5]


def test_an_imported_frame_collapses_at_the_load_that_it_does_here(pc, run, desk):
    files, record = ROOT / "tests" / "importing" / "files", desk / "下書き.yaml"
    pc.run("import", files / "block-2.1.stb", files / "BED0001.XML", "-o", record)
    words = ("check", record, "--set", "site.depth=2", "--format", "json")
    here = run(*words)
    there, here = (
        [each["factor"] for each in json.loads(said)["mechanisms"]]
        for said in (pc.run(*words, code=here.exit_code), here.stdout)
    )
    assert len(there) == 4 and there == pytest.approx(here, rel=1e-6)


def test_the_workbench_checks_and_screens(pc):
    with pc.start("Takadai.bat", "--no-browser", "--port", "0") as server:
        watchdog = Timer(PATIENCE, pc.shut_down)
        watchdog.start()
        try:
            said = server.stdout.readline().decode("cp932", "replace")
            address = re.search(r"http://127\.0\.0\.1:\d+", said)
            assert address, said
            with httpx.Client(base_url=address[0], timeout=PATIENCE, trust_env=False) as client:
                assert 'lang="ja"' in client.get("/").text
                assert client.post("/api/check", json=data_of(BLOCK)).json()["verdict"] == "pass"
                listed = {"name": "a.csv", "content": b64encode(CANDIDATES.read_bytes()).decode()}
                rows = client.post("/workbench/list/result/csv", json={"file": listed})
                assert rows.status_code == 200 and "港小学校" in rows.text
        finally:
            watchdog.cancel()
            pc.shut_down()


def test_nothing_needed_writing_into_the_bundle(pc):
    assert pc.files() == pc.as_delivered
