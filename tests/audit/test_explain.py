import json

import pytest

from records_at_hand import BLOCK, FLATS


def entries(run, record, key, *words):
    return json.loads(run("explain", record, key, "--format", "json", *words).stdout)["entries"]


@pytest.mark.parametrize("key", ["storey_shear[1階, X+]", "guideline-2011/1.7", "frame[1,X+]"])
def test_the_tree_reaches_the_line_of_the_record(run, key):
    lines = FLATS.read_text(encoding="utf-8").splitlines()
    depth = next(each for each in entries(run, FLATS, key) if each["key"] == "site.depth")
    assert depth["result"] == "10 m"
    assert depth["place"].startswith(f"flats-6.yaml:{lines.index('  depth: 10') + 1}:")


def test_a_value_shows_its_formula_its_numbers_and_its_source(run):
    text = run("explain", BLOCK, "pressure_height", "--lang", "ja").stdout
    assert text.startswith("pressure_height = 4 m")
    assert "2 × 2 m = 4 m" in text
    assert "出典: notice-1318" in text


def test_each_value_is_worked_once(run):
    tree = entries(run, FLATS, "notice-1318/1")
    worked = [(each["kind"], each["key"]) for each in tree if each["working"]]
    assert ("finding", "openings_break_away") in worked
    assert len(worked) == len(set(worked))


def test_a_value_that_cannot_be_computed_leads_to_the_absent_field(run):
    tree = entries(run, BLOCK, "buoyancy", "--set", "foundation.volume=")
    assert {each["key"] for each in tree if each["place"] == "not stated"} == {"foundation.volume"}


def test_a_name_alone_gives_all_its_values(run):
    keys = [each["key"] for each in entries(run, BLOCK, "base_shear", "--levels", "0")]
    assert keys == ["base_shear[X+]", "base_shear[X-]", "base_shear[Y+]", "base_shear[Y-]"]


@pytest.mark.parametrize(
    ("key", "hint"),
    [("bouyancy", "buoyancy"), ("base_shear[Z]", "base_shear[X+]"), ("1.7", "guideline-2011/1.7")],
)
def test_an_unknown_key_gets_the_likely_one(run, key, hint):
    done = run("explain", BLOCK, key)
    assert (done.exit_code, hint in done.stderr) == (2, True)


def test_a_relief_is_explained_where_a_later_one_was_granted(run):
    inland = ("site.coast_distance=800", "site.river_distance=800", "site.flow_accelerates=false")
    settings = [word for each in ("site.shielded=true", *inland) for word in ("--set", each)]
    done = run("explain", BLOCK, "allowed_depth_coefficient", *settings)
    assert done.exit_code == 0
    assert "1.5" in done.stdout and "site.shielded" in done.stdout
