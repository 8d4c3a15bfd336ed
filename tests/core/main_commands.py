"""Each main command, with every output. `make lowest` runs this on the oldest libraries allowed.

Its name keeps it out of `make test`, where other tests cover the same ground in depth.
"""

import json
import zipfile

import polars as pl
import pytest
from fastapi.testclient import TestClient

from cities_at_hand import lon_lat, placed_list
from records_at_hand import BLOCK, EXAMPLES, FLATS, ROOT, SLIDING, data_of
from takadai.api.workbench.site import Site
from takadai.language.loading import load_library
from takadai.web.app import create_app

MARKS = {
    "html": b"</html>",
    "pdf": b"%%EOF",
    "xlsx": b"xl/workbook.xml",
    "json": b"{",
    "svg": b"</svg>",
    "parquet": b"PAR1",
    "csv": b"verdict",
    "txt": b"\n",
}


@pytest.mark.parametrize(
    ("words", "endings"),
    [
        (("check", FLATS), "html pdf xlsx json txt"),
        (("limit", BLOCK), "html pdf svg json txt"),
        (("screen", EXAMPLES / "candidates.csv", "--limit"), "csv xlsx parquet html"),
        (("rules", "diff", "2012-01-01", "bundled"), "html json txt"),
        (("rules", "impact", "2012-01-01", "bundled", BLOCK), "html json txt"),
        (("rules", "book", "--rules", "notice-1318"), "html"),
    ],
)
def test_a_command_writes_every_output(run, tmp_path, words, endings):
    files = {ending: tmp_path / f"out.{ending}" for ending in endings.split()}
    done = run(*words, *(word for path in files.values() for word in ("-o", path)))
    assert done.exit_code == 0, done.output
    assert [each for each, path in files.items() if MARKS[each] not in path.read_bytes()] == []


def test_the_commands_that_print(run, tmp_path):
    saved = tmp_path / "saved.json"
    assert run("check", SLIDING, "-o", saved).exit_code == 1
    assert run("verify", saved).exit_code == 0
    assert "940.8" in run("explain", BLOCK, "base_shear[Y+]").stdout  # 9.8 * 4**2 / 2 * 12
    assert json.loads(run("compare", BLOCK, saved, "--format", "json").stdout)
    assert run("rules", "test", "--rules", "notice-1318").exit_code == 0


def test_a_record_goes_through_a_workbook(run, tmp_path):
    assert run("new", tmp_path / "blank.xlsx").exit_code == 0
    blank = json.loads(run("check", tmp_path / "blank.xlsx", "--format", "json").stdout)
    assert blank["verdict"] == "incomplete"
    assert run("convert", BLOCK, tmp_path / "r.xlsx").exit_code == 0
    assert run("convert", tmp_path / "r.xlsx", tmp_path / "r.yaml").exit_code == 0
    assert data_of(tmp_path / "r.yaml") == data_of(BLOCK)


@pytest.mark.parametrize("ending", ["xlsx", "parquet"])
def test_a_list_is_read_in_each_form_and_its_text_stays_text(run, tmp_path, ending):
    source, output = tmp_path / f"list.{ending}", tmp_path / "out.xlsx"
    rows = pl.DataFrame({"name": ["<r><t>a</t></r>"], "depth": [2.5], "year": [1990]})
    (rows.write_excel if ending == "xlsx" else rows.write_parquet)(source)
    assert run("screen", source, "-o", output).exit_code == 0
    with zipfile.ZipFile(output) as book:
        assert b"&lt;r&gt;&lt;t&gt;a" in book.read("xl/worksheets/sheet1.xml")


def test_a_model_and_a_boring_are_imported_and_the_frame_collapses(run, tmp_path):
    files, record = ROOT / "tests" / "importing" / "files", tmp_path / "draft.yaml"
    done = run("import", files / "block-2.1.stb", files / "BED0001.XML", "-o", record)
    assert done.exit_code == 0, done.output
    assert "BED0001.XML" in json.dumps(data_of(record)["imported"]["provenance"])
    words = ("--set", "site.depth=2", "-o", tmp_path / "r.html", "--format", "json")
    mechanisms = json.loads(run("check", record, *words).stdout)["mechanisms"]
    assert len(mechanisms) == 4 and all(x["hinges"] and x["factor"] > 1 for x in mechanisms)


def test_a_list_in_a_plane_system_is_filled_from_a_city_model_and_a_shapefile(run, tmp_path):
    listed = placed_list(tmp_path)
    outputs = ("-o", tmp_path / "out.geojson", "-o", tmp_path / "out.html")
    done = run("screen", *listed, *outputs, "--survey", tmp_path / "s.xlsx")
    assert done.exit_code == 0, done.output
    features = json.loads((tmp_path / "out.geojson").read_bytes())["features"]
    assert features[0]["geometry"]["coordinates"] == pytest.approx(lon_lat(5, 5), abs=1e-6)
    school, flooded = (each["properties"] for each in features)
    assert (school["matched_id"], school["storeys"], school["depth"]) == ("school", 4, 2.4)
    assert (flooded["matched_id"], flooded["depth"]) == (None, 5)


def test_the_workbench_answers():
    client = TestClient(create_app(Site(load_library())), base_url="http://127.0.0.1")
    assert client.get("/").status_code == client.get("/openapi.json").status_code == 200
    assert client.post("/api/check", json=data_of(BLOCK)).json()["verdict"] == "pass"
