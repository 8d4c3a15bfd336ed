"""Sound records raise no doubt, and pass with nothing added."""

from collections import Counter

import pytest

from doubts.judging import judge
from doubts.made_up.buildings import sound_buildings
from records_at_hand import EXAMPLES, FLATS_AS_PUBLISHED, ROOT
from takadai.records.intake.record_files import read_record

RELEASED = ROOT / "tests" / "released"


@pytest.fixture(scope="module")
def sound():
    return sound_buildings(300, seed=1)


@pytest.fixture(scope="module")
def judged(library, sound):
    return {record["name"]: each for record, each in zip(sound, judge(library, sound), strict=True)}


def test_no_example_raises_a_doubt(library):
    paths = [*EXAMPLES.rglob("*.yaml"), *RELEASED.glob("examples-*/*.yaml"), FLATS_AS_PUBLISHED]
    records = [read_record(path, library.vocabulary, ()).data for path in paths]
    results = dict(zip(paths, judge(library, records), strict=True))
    assert len(results) > 20
    assert {path: each.doubts for path, each in results.items() if each.doubts} == {}
    assert [path for path, each in results.items() if each.verdict == "refused"] == []


def test_no_sound_building_raises_a_doubt(judged):
    assert {name: each.doubts for name, each in judged.items() if each.doubts} == {}


def test_sound_buildings_pass_unless_a_premise_is_in_question(library, sound, judged):
    """All passed in the first release. A steel column that holds only if both its ends are fixed
    is now asked for them, and a building over 60 m for its seismic approval."""
    asked = [record for record in sound if judged[record["name"]].verdict != "pass"]
    assert len(asked) <= 0.05 * len(sound)
    assert {judged[record["name"]].verdict for record in asked} == {"incomplete"}
    answered = [_with_premises(record) for record in asked]
    assert {each.verdict for each in judge(library, answered)} == {"pass"}


def _with_premises(record):
    top = record["storeys"][-1]
    if record["structure"] == "steel":
        record = record | {"columns": [each | {"ends": "fixed"} for each in record["columns"]]}
    if top["floor_level"] + top["height"] > 60:
        approval = {"item": "seismic_safety_shown", "holds": True, "basis": "made up"}
        others = [each for each in record["findings"] if each != approval]
        record = record | {"findings": [*others, approval]}
    return record


def test_the_sound_buildings_are_of_every_sort(sound):
    sorts = Counter()
    for record in sound:
        foundation, storeys = record["foundation"], record["storeys"]
        support = foundation.get("supports", [{}])[0]
        sorts[record["structure"], foundation["type"]] += 1
        sorts[foundation["type"], "reaction" in support, "x" in support] += 1
        sorts[storeys[-1]["name"], "storeys"] += 1
        sorts.update(record.get("purposes", ()))
        sorts.update({band.get("kind", "wall") for band in record["faces"][0]["bands"]})
        sorts["basement"] += storeys[0]["floor_level"] < 0
        sorts["set-back"] += storeys[-1]["plan_area"] < storeys[0]["plan_area"]
        assert all(9.99 < each["weight"] / each["plan_area"] < 18.02 for each in storeys)
    assert len(sorts) == 4 + 6 + 13 + 2 + 3 + 2
    assert min(sorts.values()) >= 10


def test_the_reader_takes_a_made_up_record_as_it_is(library, sound):
    """The batches skip the reader."""
    for record in sound[:10]:
        assert read_record(record, library.vocabulary, ()).data == record
