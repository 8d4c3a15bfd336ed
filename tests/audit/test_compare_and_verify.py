import json

import pytest

from records_at_hand import BLOCK, FLATS, FLATS_PRINTED, data_of
from takadai.evaluation.results.digests import result_digest


def save(path, data):
    path.write_text(json.dumps(data), encoding="utf-8")
    return path


@pytest.fixture(scope="module")
def failed(run):
    return run("check", BLOCK, "--set", "site.depth=3", "--format", "json").stdout


def verify(run, tmp_path, saved, *words):
    done = run("verify", save(tmp_path / "r.json", saved), "--format", "json", *words)
    found = json.loads(done.stdout)
    assert done.exit_code == (0 if found["verified"] else 1)
    return found


def test_a_resubmission_shows_its_inputs_values_and_verdicts(run, tmp_path):
    data = data_of(BLOCK)
    data["site"]["depth"] = "300 cm"
    data["storeys"][0]["tsunami_capacity"] = {"X+": 2600, "X-": 2600, "Y+": 3000, "Y-": 3100}
    data["storeys"].reverse()
    new = save(tmp_path / "new.json", data)
    found = json.loads(run("compare", BLOCK, new, "--format", "json").stdout)
    inputs, values = (
        {each["key"]: (each["old"], each["new"]) for each in found[part]}
        for part in ("inputs", "values")
    )
    assert inputs == {"site.depth": (2, 3), "storeys[1].tsunami_capacity.Y-": (3000, 3100)}
    assert values["pressure_height"] == (4, 6)
    assert "depth_coefficient" not in values
    changed = {each["id"]: (each["old"], each["new"]) for each in found["clauses"]}
    assert changed["guideline-2011/1.8"] == ("pass", "fail")
    assert "pass → fail" in run("compare", BLOCK, new).stdout


def test_a_saved_record_that_is_spelled_otherwise_is_still_compared(run, tmp_path, failed):
    saved = json.loads(failed)
    saved["record"]["site"]["浸水深"] = saved["record"]["site"].pop("depth")
    done = run("compare", BLOCK, save(tmp_path / "r.json", saved), "--format", "json")
    (change,) = json.loads(done.stdout)["inputs"]
    assert (change["key"], change["old"], change["new"]) == ("site.depth", 2, 3)


@pytest.mark.parametrize(
    "name", ["\ud800", json.loads("[" * 300 + "]" * 300)], ids=["half", "deep"]
)
def test_json_that_could_not_be_printed_again_is_refused(run, tmp_path, failed, name):
    path = save(tmp_path / "r.json", json.loads(failed) | {"name": name})
    assert run("verify", path, "--format", "json").exit_code == 2
    assert run("compare", path, BLOCK).exit_code == 2


def test_a_saved_result_can_be_compared_and_differs_in_nothing_from_its_record(run, tmp_path):
    run("check", BLOCK, "-o", tmp_path / "r.json")
    found = json.loads(run("compare", tmp_path / "r.json", BLOCK, "--format", "json").stdout)
    assert (found["inputs"], found["values"], found["clauses"]) == ([], [], [])


def test_a_result_verifies_with_its_claims_and_options_however_it_is_laid_out(run, tmp_path):
    options = ("--claims", FLATS_PRINTED, "--rules", "notice-1318", "--as-of", "2020-01-01")
    first, second = (run("check", FLATS, *options, "--format", "json").stdout for _ in range(2))
    assert first == second
    saved = json.loads(first, object_pairs_hook=lambda pairs: dict(reversed(pairs)))
    assert verify(run, tmp_path, saved)["verified"]


ALTERATIONS = {
    "verdict": lambda saved: saved.update(verdict="pass"),
    "clause": lambda saved: saved["clauses"][0].update(verdict="pass"),
    "clause dropped": lambda saved: saved["clauses"].pop(0),
    "value": lambda saved: saved["values"]["buoyancy"].update(value=1),
    "value dropped": lambda saved: saved["values"].pop("buoyancy"),
    "record": lambda saved: saved["record"]["site"].update(depth=2),
    "name": lambda saved: saved.update(name="another"),
    "nonsense": lambda saved: saved.update(clauses=7),
}


@pytest.mark.parametrize("resealed", [False, True])
@pytest.mark.parametrize("alteration", ALTERATIONS)
def test_an_altered_result_is_caught_even_with_a_new_digest(
    run, tmp_path, failed, alteration, resealed
):
    saved = json.loads(failed)
    ALTERATIONS[alteration](saved)
    if resealed:
        saved["digests"]["result"] = result_digest(saved)
    found = verify(run, tmp_path, saved)
    assert (found["verified"], found["rules_changed"]) == (False, False)
    assert found["altered"] or found["differences"]
    assert found["record_altered"] == (alteration == "record")
    assert "altered" in run("verify", tmp_path / "r.json").stdout


def test_hiding_that_a_result_is_a_what_if_is_an_alteration(run, tmp_path, failed):
    saved = json.loads(failed)
    saved["options"]["settings"] = []
    assert verify(run, tmp_path, saved)["altered"]


def test_changed_rules_are_told_from_an_altered_result(run, tmp_path, failed):
    run("rules", "copy", tmp_path / "rules")
    options = ("--rules-dir", tmp_path / "rules")
    assert verify(run, tmp_path, json.loads(failed), *options)["verified"]
    for path in (tmp_path / "rules").rglob("*.rule"):
        text = path.read_text(encoding="utf-8")
        path.write_text(text.replace("= 9.8 m/s2", "= 4.9 m/s2"), encoding="utf-8")
    found = verify(run, tmp_path, json.loads(failed), *options)
    assert (found["rules_changed"], found["altered"]) == (True, False)
    assert ("fail", "pass") in {(each["old"], each["new"]) for each in found["clauses"]}


@pytest.mark.parametrize("text", ["", "[]", "{", '{"format": 1}', '{"format": 2, "digests": {}}'])
def test_what_is_not_a_result_is_bad_input(run, tmp_path, text):
    (tmp_path / "r.json").write_text(text, encoding="utf-8")
    done = run("verify", tmp_path / "r.json")
    assert (done.exit_code, done.stderr[:6]) == (2, "r.json")


def test_a_result_with_an_open_doubt_verifies(run, tmp_path):
    saved = json.loads(run("check", BLOCK, "--set", "storeys[2].weight=99", "--format=json").stdout)
    assert any(each["places"] for each in saved["doubts"])
    assert verify(run, tmp_path, saved)["verified"]
