import json

import jsonschema
import pytest

import takadai
from records_at_hand import BLOCK, FLATS, FLATS_AS_PUBLISHED, SLIDING, data_of, printed_figures
from takadai.evaluation.results.result_schema import SCHEMA_FILE, result_schema


def test_all_347_printed_figures_of_the_six_storey_example_are_reproduced():
    values, printed = takadai.check(FLATS_AS_PUBLISHED).values, printed_figures()
    assert len(printed) == 347
    for key, figure in printed.items():
        floor = 2 if key.startswith("pile_axial_force") else 0
        assert values[key].value == pytest.approx(float(figure), rel=0.005, abs=floor), key


def test_the_example_as_published_awaits_findings_and_fails_nothing():
    result = takadai.check(FLATS_AS_PUBLISHED)
    assert result.verdict == "incomplete"
    required = {clause.verdict for clause in result.clauses if not clause.recommendation}
    assert required == {"pass", "review", "not_applicable"}
    assert all(clause.verdict != "fail" for clause in result.clauses)


def test_the_shipped_copy_adds_only_findings_and_positions_and_passes():
    completed = data_of(FLATS)
    assert completed.pop("findings")
    for support in completed["foundation"]["supports"]:
        del support["x"], support["y"]
    completed["name"] = completed["name"].partition(" / ")[0]  # without its English
    assert completed == data_of(FLATS_AS_PUBLISHED)
    assert takadai.check(FLATS).verdict == "pass"


def test_the_small_block_passes_with_the_margins_worked_by_hand():
    result = takadai.check(BLOCK)
    base_shear, net_weight = 9.8 * 4**2 / 2 * 12, 8000 - 9.8 * (120 * 2 + 120)
    assert result.verdict == "pass"
    assert result.values["base_shear[Y+]"].value == pytest.approx(base_shear)
    assert result.values["resisting_moment[Y+]"].value == pytest.approx(net_weight * 10 / 2)
    assert result.clause("notice-1318/1.2.i").ratio == pytest.approx(base_shear / net_weight / 0.5)


def test_the_office_slides_only_because_of_buoyancy():
    result = takadai.check(SLIDING)
    base_shear, dry_weight = 9.8 * 7**2 / 2 * 16, 8500
    net_weight = dry_weight - 9.8 * (128 * 3.5 + 128)
    assert 0.5 * net_weight < base_shear < 0.5 * dry_weight
    assert result.verdict == "fail"
    assert result.clause("guideline-2011/1.8").ratio == pytest.approx(base_shear / net_weight / 0.5)
    assert result.clause("guideline-2011/1.7").verdict == "pass"


@pytest.mark.parametrize(
    ("record", "code"), [(FLATS, 0), (SLIDING, 1), (FLATS_AS_PUBLISHED, 3), ("absent.yaml", 2)]
)
def test_the_exit_code_tells_the_verdict(run, record, code):
    assert run("check", record).exit_code == code


def test_the_committed_result_schema_is_current():
    assert SCHEMA_FILE.read_text(encoding="utf-8") == result_schema()


@pytest.mark.parametrize("record", [FLATS_AS_PUBLISHED, SLIDING])
def test_the_json_meets_its_schema_and_is_the_python_result(run, record):
    printed = json.loads(run("check", record, "--format", "json").stdout)
    jsonschema.validate(printed, json.loads(SCHEMA_FILE.read_text(encoding="utf-8")))
    assert takadai.Result.model_validate(printed) == takadai.check(record)


def test_a_mapping_gives_the_result_of_its_file_and_is_left_unchanged():
    data = data_of(BLOCK)
    deeper = takadai.check(data, settings="site.depth=3")
    assert data == data_of(BLOCK)
    assert deeper == takadai.check(BLOCK, settings="site.depth=3")
    assert deeper.values["pressure_height"].value == 6
