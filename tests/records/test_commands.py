"""`new` and `convert`, as a user runs them."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from openpyxl import load_workbook

from records_at_hand import FLATS, write_pack

TOWN = ("--rules-dir", Path(__file__).parent / "packs")


def row_of(sheet, label):
    return next(row for row in sheet.iter_rows() if str(row[1].value).startswith(label))


@pytest.mark.parametrize("language", ["ja", "en"])
@pytest.mark.parametrize("ending", [".xlsx", ".yaml"])
def test_a_blank_record_is_valid_and_knows_nothing(run, tmp_path, ending, language):
    blank = tmp_path / f"第一 ビル{ending}"
    assert run("new", blank, "--lang", language).exit_code == 0
    checked = run("check", blank, "--format", "json")
    assert checked.exit_code == 3
    assert json.loads(checked.stdout)["record"] == {"format": 1, "name": "第一 ビル"}


def test_a_blank_workbook_is_filled_in_by_its_headings_alone(run, tmp_path):
    path = tmp_path / "b.xlsx"
    run("new", path, "--lang", "ja")
    book = load_workbook(path)
    row_of(book["建物"], "設計用浸水深")[2].value = "３．５ｍ"
    row_of(book["建物"], "遮蔽物")[2].value = "いいえ"
    headings = {cell.value: cell for cell in book["階"][3]}
    book["階"]["A4"] = "1F"
    book["階"].cell(4, headings["階高 (m)"].column, "2,850 mm")
    book.save(path)
    result = json.loads(run("check", path, "--format", "json").stdout)
    assert result["values"]["pressure_height"]["value"] == pytest.approx(3 * 3.5)
    assert result["record"]["storeys"] == [{"name": "1F", "height": 2.85}]
    assert headings["階高 (m)"].comment.text
    assert '"はい,いいえ"' in {
        rule.formula1 for rule in book["建物"].data_validations.dataValidation
    }


def test_a_workbook_has_the_sheets_of_its_purposes_also_from_a_local_pack(run, tmp_path):
    run("new", tmp_path / "a.xlsx", "--lang", "en", *TOWN)
    run("new", tmp_path / "b.xlsx", "--lang", "en", "--purpose", "town_survey", *TOWN)
    default, town = (load_workbook(tmp_path / name) for name in ("a.xlsx", "b.xlsx"))
    assert "Storeys" in default and "Shelves" not in default
    assert "Shelves" in town and "Pile types" not in town


def test_a_rare_field_is_folded_away_until_it_has_a_value(run, tmp_path):
    def is_folded(name):
        form = load_workbook(tmp_path / name)["Building"]
        return form.row_dimensions[row_of(form, "garden area")[0].row].hidden

    options = ("--lang", "en", *TOWN)
    run("new", tmp_path / "a.xlsx", "--purpose", "town_survey", *options)
    run("convert", tmp_path / "a.xlsx", tmp_path / "b.xlsx", "--set", "town.庭面積=5", *options)
    assert is_folded("a.xlsx") and not is_folded("b.xlsx")


def test_new_replaces_a_file_only_when_forced(run, tmp_path):
    path = tmp_path / "b.yaml"
    path.write_bytes(b"a week of work")
    refused = run("new", path)
    assert (refused.exit_code, path.read_bytes()) == (2, b"a week of work")
    assert "--force" in refused.stderr
    assert run("new", path, "--force").exit_code == 0
    assert b"format: 1" in path.read_bytes()


@pytest.mark.parametrize(
    ("words", "fix"),
    [
        (["new", "b.csv"], ".xlsx"),
        (["new", "b.xlsx", "--purpose", "structur"], "'structure'"),
        (["new", "b.xlsx", "--rules", "notice-1381"], "'notice-1318'"),
        (["convert", FLATS, "b.pdf"], ".xlsx"),
        (["convert", "absent.yaml", "b.xlsx"], "no such file"),
        (["convert", FLATS, FLATS], "another name"),
    ],
)
def test_bad_usage_names_a_fix_and_writes_nothing(run, tmp_path, monkeypatch, words, fix):
    monkeypatch.chdir(tmp_path)
    refused = run(*words)
    assert (refused.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert fix in refused.stderr


def test_a_record_converted_through_every_format_loses_nothing(run, tmp_path, flats, flats_text):
    names = [tmp_path / name for name in ("a.yaml", "b.xlsx", "c.yaml", "d.xlsx", "e.json")]
    names[0].write_text(flats_text, encoding="utf-8")
    for source, target, language in zip(names, names[1:], ["ja", "ja", "en", "en"], strict=False):
        assert run("convert", source, target, "--lang", language).exit_code == 0
    assert json.loads(names[-1].read_text(encoding="utf-8")) == flats


def test_output_survives_a_cp932_console(tmp_path):
    """CP932 has no 𠮷, ² or ·."""

    def on_console(*words):
        command = [sys.executable, "-m", "takadai", *map(str, words), "--lang", "ja"]
        environment = os.environ | {"PYTHONIOENCODING": "cp932"}
        return subprocess.run(command, capture_output=True, env=environment, check=False)

    checked = on_console("check", FLATS, "--set", "name=𠮷田ビル")
    assert (checked.returncode, checked.stderr) == (0, b"")
    assert "guideline-2011" in checked.stdout.decode("cp932")
    as_json = on_console("check", FLATS, "--set", "name=𠮷田ビル", "--format", "json")
    assert json.loads(as_json.stdout.decode("cp932"))["name"] == "𠮷田ビル"
    refused = on_console("check", FLATS, "--set", "storeys[1].plan_area=𠮷")
    assert refused.returncode == 2
    assert "読めません" in refused.stderr.decode("cp932")


BORROWER = """
purpose own label ja "独自" en "own"
field height_allowed : m  label ja "高さ" en "height allowed"  range 0 to 9  purposes danger_zone
clause 1
  title ja "試" en "t"
  check all_low for wall
    require height_allowed <= 3 m
  check all_shallow for boring
    require boring.water_depth <= 3 m
"""


def test_a_blank_record_has_all_that_its_packs_read_whatever_that_was_declared_for(run, tmp_path):
    folder = write_pack(tmp_path, BORROWER)["rules_dirs"]
    with (folder / "pack.yaml").open("a", encoding="utf-8") as manifest:
        manifest.write("purposes: [own]\n")
    asked = [("--purpose", "own"), ("--purpose", "notifiable_change", "--rules", "trial")]
    for words in asked:
        for name in ("a.xlsx", "a.yaml"):
            run("new", tmp_path / name, "--force", "--lang", "en", "--rules-dir", folder, *words)
        book = load_workbook(tmp_path / "a.xlsx")
        assert "Borings" in book and "Pile types" not in book
        assert row_of(book["Building"], "height allowed")
        text = (tmp_path / "a.yaml").read_text(encoding="utf-8")
        assert all(part in text for part in ("# walls:", "# borings:", "water_depth:"))
