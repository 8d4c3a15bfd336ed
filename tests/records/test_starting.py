"""A record from a few facts, and its first numbers. Expected values are worked in the comments."""

from datetime import date

import pytest

import takadai
from takadai.audit.estimates import first_estimates, governing
from takadai.errors import RecordError
from takadai.evaluation.review import Review
from takadai.language.loading import load_library
from takadai.records.starting import questions, started_record
from takadai.render.estimates import estimates_text

OUTLINE = {"plan": "60x10", "storeys": "3", "storey_height": "3.6"}
FIELDS = {"structure": "RC造", "year": "平成7年", "foundation.type": "直接基礎", "site.depth": "2"}
SCHOOL = OUTLINE | FIELDS | {"site.shielded": "なし"}


def reviewed(facts):
    library = load_library()
    return Review(library, started_record(facts, library.vocabulary), date(2026, 4, 1))


def estimated(facts):
    return {(each.name, *each.key): each for each in first_estimates(reviewed(facts))}


def test_the_questions_are_enough_for_a_school(vocabulary):
    assert {name for name, _ in questions(vocabulary)} == {"name", *SCHOOL}


@pytest.mark.parametrize("ending", ["xlsx", "yaml", "json"])
def test_new_writes_the_box_and_no_assumption(ending, tmp_path):
    path = tmp_path / f"school.{ending}"
    estimates = takadai.new(path, plan=(60, 10), storeys=3, storey_height=3.6, settings=FIELDS)
    result = takadai.check(path)
    assert result.record["storeys"] == [
        {"name": name, "floor_level": level, "height": 3.6, "plan_area": 600}
        for name, level in (("1", 0), ("2", 3.6), ("3", 7.2))
    ]
    assert result.record["faces"] == [
        {"direction": side, "bands": [{"bottom": 0, "top": 10.8, "width": width}]}
        for side, width in (("X+", 10), ("X-", 10), ("Y+", 60), ("Y-", 60))
    ]
    assert result.record["foundation"] == {"type": "spread"}
    assert (result.verdict, result.doubts) == ("incomplete", [])
    assert not [key for key in result.values if key.startswith(("first_", "stand_in"))]
    assert "estimate (1" in estimates_text(estimates, "en")


def test_the_first_numbers_of_a_school():
    found = estimated(SCHOOL)
    expected = {
        ("first_wave_force", "Y+"): (10584, False),  # 9.8 × 60 × 6² / 2
        ("first_wave_force", "X-"): (1764, False),
        ("first_strength_needed", "1", "Y+"): (5186.16, False),  # 9.8 × 60 × 4.2² / 2
        ("first_safe_floor",): (3, False),
        ("first_buoyancy",): (11760, True),  # 9.8 × 600 × 2
        ("first_weight",): (21600, True),  # 12 × 600 × 3
        ("first_frame_ratio", "1", "Y+"): (5186.16 / 6480, True),
        ("first_overturning_ratio", "Y+"): (21168 / (9840 * 5), True),
        ("first_overturning_ratio", "X+"): (3528 / (9840 * 30), True),
        ("first_sliding_ratio", "Y-"): (10584 / (0.3 * 9840), True),
    }
    for key, (value, is_assumed) in expected.items():
        assert (found[key].value, bool(found[key].assumptions)) == (
            pytest.approx(value),
            is_assumed,
        )
    assert [e.key for e in governing(found.values()) if e.name == "first_wave_force"] == [("Y+",)]


def test_assumptions_give_way_one_by_one():
    weights = {f"storeys[{name}].weight": "8000" for name in "123"}
    found = estimated(SCHOOL | weights | {"storeys[1].tsunami_capacity.Y": "9000"})
    assert found["first_weight",].value == 24000
    assert [each.en for each in found["first_weight",].assumptions] == [
        "no weight counted for the foundation"
    ]
    stated, assumed = (found["first_frame_ratio", "1", side] for side in ("Y+", "X+"))
    assert (stated.value, stated.assumptions) == (pytest.approx(5186.16 / 9000), ())
    assert (assumed.value, len(assumed.assumptions)) == (pytest.approx(864.36 / 7200), 1)


@pytest.mark.parametrize(
    "plan", ["60×10", "６０ｘ１０", "60 X 10", "60m×10m", "60*10", "60,000x10,000mm", "60 by 10 m"]
)
def test_a_plan_is_read_however_it_is_typed(plan, vocabulary):
    faces = started_record({"plan": plan}, vocabulary).data["faces"]
    assert [face["bands"][0]["width"] for face in faces] == [10, 10, 60, 60]


@pytest.mark.parametrize(
    ("facts", "paths"),
    [
        ({"plan": "60", "storeys": "2.5", "site.depth": "x"}, ["plan", "storeys", "site.depth"]),
        ({"plan": "60x0"}, ["plan"]),
        ({"storeys": "3", "storey_height": "3600"}, ["storey_height"]),
        ({"plan": "60x10", "storey_height": "3"}, ["storey_height"]),
    ],
)
def test_a_bad_fact_is_named(facts, paths, vocabulary):
    with pytest.raises(RecordError) as caught:
        started_record(facts, vocabulary)
    assert [each.path for each in caught.value.problems] == paths


@pytest.mark.parametrize(
    "other",
    [
        {"plan": "8x12", "storeys": "1", "structure": "timber", "site.depth": "10"},
        {"plan": "20x90", "storeys": "14", "storey_height": "2.85", "foundation.type": "piles"},
        {"plan": "120x100", "storeys": "2", "storey_height": "6", "structure": "steel"},
    ],
)
def test_a_started_record_raises_no_doubt(other):
    assert reviewed(SCHOOL | other).result.doubts == []
