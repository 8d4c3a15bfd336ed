import math
import subprocess

import openpyxl
import polars as pl
import pytest

from lists_at_hand import BOX, CANDIDATES, as_csv, column, opened, read_results
from takadai.cli import screen
from takadai.render.screening import page, workbook
from takadai.render.screening.outputs import screening_documents
from takadai.screening.sources import line_blocks
from takadai.screening.tally import Tally

CONTRACT = [
    "id",
    "verdict",
    "governing",
    "needs",
    "assumed",
    "lowest_safe_floor",
    "required_base_shear_coefficient",
    "collapse_ratio",
    "overturning_ratio",
    "sliding_ratio",
    "limit_depth",
]
NAMES = ["=1+1", "@SUM(A1)", "-2+3", "-", "<b>港</b>"]


@pytest.fixture
def listed(tmp_path):
    rows = [BOX | {"name": name, "depth": depth} for depth, name in enumerate(NAMES, start=2)]
    (path := tmp_path / "list.csv").write_text(as_csv(rows), encoding="utf-8")
    return path


def test_it_prints_how_the_columns_were_understood_and_what_it_found(run, tmp_path):
    done = run("screen", CANDIDATES, "-o", tmp_path / "out.csv", "--lang", "ja", "--limit")
    assert done.exit_code == 0
    assert (
        "→ depth" in done.stdout
        and "見込み薄" in done.stdout
        and "適合を示すものでは" in done.stdout
    )
    assert [name for name in read_results(tmp_path / "out.csv")[0] if name in CONTRACT] == CONTRACT


def test_every_form_holds_the_same_rows_and_text_stays_text(run, listed, tmp_path, monkeypatch):
    monkeypatch.setattr(line_blocks, "BLOCK_BYTES", 300)
    paths = {form: tmp_path / f"out.{form}" for form in ("csv", "xlsx", "parquet", "html")}
    assert (
        run("screen", listed, *(word for path in paths.values() for word in ("-o", path))).exit_code
        == 0
    )
    assert paths["csv"].read_bytes().startswith(b"\xef\xbb\xbfid,")
    rows = read_results(paths["csv"])
    assert column(rows, "name") == ["'=1+1", "'@SUM(A1)", "'-2+3", "-", "<b>港</b>"]
    assert (rows[0]["id"], rows[0]["lowest_safe_floor"], rows[4]["sliding_ratio"]) == (
        "007",
        "3",
        "inf",
    )
    frame = pl.read_parquet(paths["parquet"])
    assert (frame["name"].to_list(), frame["sliding_ratio"][4]) == (NAMES, math.inf)
    head, *cells = openpyxl.load_workbook(paths["xlsx"]).active
    assert [each.value for each in head] == frame.columns
    assert [(row[1].value, row[1].data_type) for row in cells] == [(name, "s") for name in NAMES]
    assert [each.value for each in cells[0]] == pytest.approx(frame.row(0))
    assert "&lt;b&gt;港" in paths["html"].read_text(encoding="utf-8")


def test_a_spreadsheet_program_computes_nothing_from_the_csv(run, listed, tmp_path, soffice):
    run("screen", listed, "-o", tmp_path / "out.csv")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [
        soffice,
        profile,
        "--headless",
        "--infilter=CSV:44,34,76",
        "--convert-to",
        "xlsx",
        "out.csv",
    ]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    names = openpyxl.load_workbook(tmp_path / "out.xlsx").active["B"][1:]
    assert [each.data_type for each in names] == ["s"] * 5
    assert names[4].value == "<b>港</b>"


def test_rows_beyond_a_full_sheet_go_on_the_next(run, listed, tmp_path, monkeypatch):
    monkeypatch.setattr(workbook, "SHEET_ROWS", 3)
    run("screen", listed, "-o", tmp_path / "out.xlsx")
    sheets = openpyxl.load_workbook(tmp_path / "out.xlsx").worksheets[:2]
    assert [[cell.value for cell in sheet["B"][1:]] for sheet in sheets] == [NAMES[:3], NAMES[3:]]


def test_a_page_says_when_its_table_is_cut(monkeypatch):
    monkeypatch.setattr(page, "TABLE_ROWS", 2)
    assert b"first 2 of 3 rows" in screening_documents(opened([BOX] * 3), ["html"])["html"]


def test_a_list_of_headings_alone_gives_files_of_headings():
    documents = screening_documents(opened("id,depth\n"), ["csv", "xlsx", "parquet", "html"])
    assert documents["csv"].count(b"\n") == 1
    assert pl.read_parquet(documents["parquet"]).height == 0


def test_the_page_sorts_by_number_and_filters(run, tmp_path, browser):
    run("screen", CANDIDATES, "-o", tmp_path / "out.html")
    tab = browser.new_page()
    tab.goto((tmp_path / "out.html").as_uri())
    ids = tab.locator("#results tbody tr:visible td:first-child")
    grades = tab.locator("#results td.grade").all_inner_texts()
    assert grades == sorted(grades) != grades[::-1]
    tab.click("button[title=depth]")
    assert ids.all_inner_texts()[:3] == ["002", "001", "004"]
    tab.click("button[title=depth]")
    assert ids.all_inner_texts()[:2] == ["007", "003"]
    tab.select_option("#verdict", "missing")
    assert ids.all_inner_texts() == ["003", "006"]


def test_an_interrupted_run_leaves_the_old_file_and_no_other(run, listed, tmp_path, monkeypatch):
    monkeypatch.setattr(line_blocks, "BLOCK_BYTES", 300)

    def interrupted(tally, rows):
        if tally.rows:
            raise KeyboardInterrupt
        tally.rows += rows.height

    monkeypatch.setattr(Tally, "add", interrupted)
    (folder := tmp_path / "out").mkdir()
    (folder / "old.csv").write_bytes(b"old")
    outputs = [
        word for name in ("old.csv", "a.xlsx", "a.parquet") for word in ("-o", folder / name)
    ]
    assert run("screen", listed, *outputs).exit_code == 130
    assert {each.name: each.read_bytes() for each in folder.iterdir()} == {"old.csv": b"old"}


def test_a_long_run_shows_its_progress(run, listed, monkeypatch):
    assert run("screen", listed).stderr == ""
    monkeypatch.setattr(screen, "_QUIET_SECONDS", 0)
    assert "5 rows screened (100%)" in run("screen", listed).stderr


def test_flags_set_correct_and_join(run, tmp_path):
    (tmp_path / "list.csv").write_text("施設名,階\n甲,4\n乙,2\n", encoding="utf-8")
    (tmp_path / "map.csv").write_text("名称,水深\n甲,3.5\n丙,1\n", encoding="utf-8")
    flags = ["--column", "階=storeys", "--column", "水深=depth", "--set", "storey_height=3.5"]
    files = [tmp_path / "list.csv", "--join", tmp_path / "map.csv", "-o", tmp_path / "out.csv"]
    printed = run("screen", *files, *flags).stdout
    assert column(read_results(tmp_path / "out.csv"), "lowest_safe_floor") == ["4", ""]
    assert "do not match map.csv: 1 (乙)" in printed and "do not match the list: 1 (丙)" in printed


@pytest.mark.parametrize(
    "words",
    [
        ["-o", "out.pdf"],
        ["-o", "list.csv"],
        ["--set", "depth"],
        ["--set", "depth=deep"],
        ["--join", "nowhere.csv"],
        ["--on", "id"],
        ["--sheet", "1"],
        ["--rules", "screenin"],
    ],
)
def test_bad_usage_is_explained_and_writes_nothing(run, listed, words, monkeypatch):
    monkeypatch.chdir(listed.parent)
    done = run("screen", "list.csv", "-o", "good.csv", *words)
    assert (done.exit_code, bool(done.stderr)) == (2, True)
    assert [each.name for each in listed.parent.iterdir()] == ["list.csv"]
