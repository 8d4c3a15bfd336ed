"""PLATEAU as a list in itself."""

import csv

import pytest

import takadai
from cities_at_hand import (
    CITY,
    RANKS,
    REAL,
    TILE,
    facts,
    polygon,
    rectangle,
    risk,
    tile,
    written,
    zipped,
)
from takadai.errors import RecordError

FACTS = ("storeys", "height", "year", "structure", "depth", "length_x", "length_y", "plan_area")


def by_id(path):
    return {row["id"]: row for row in takadai.screen(path).rows}


def test_a_folder_a_zip_and_a_tile_give_each_buildings_facts(city, tmp_path):
    inner = {f"市\\{name}".replace("/", "\\"): each for name, each in CITY.items()}
    written(tmp_path, {"city.zip": zipped(inner | {"市/udx/tran/road.gml": "not read"})})
    rows = by_id(city)
    assert rows == by_id(tmp_path / "city.zip") == by_id(city / TILE)
    assert {key: tuple(row[name] for name in FACTS) for key, row in rows.items()} == {
        "school": (4, 18.5, 1975, "rc", 2.4, 40, 30, 600),
        "gym": (1, None, None, None, 5, 20, 15, 300),
        "blank": (None, None, None, None, None, 20, 10, 200),
        "museum": (2, 11, None, None, None, 30, 10, 300),
        "squat": (15, None, None, None, None, 20, 20, 300),
    }
    assert "does not prove it dry" in rows["blank"]["note"]
    assert "parts differ" in rows["museum"]["note"]
    assert "height contradicts" in rows["squat"]["note"]


def test_the_oldest_and_newest_element_names_are_read(tmp_path):
    ring = polygon(rectangle(0, 0, 12, 8))
    old = (
        f'<b:lod1Solid>{ring}{ring}</b:lod1Solid><b:genericAttributeSet name="津波浸水想定">'
        '<b:measureAttribute name="浸水深"><b:value uom="cm">150</b:value></b:measureAttribute>'
        "</b:genericAttributeSet>"
    )
    new = f"<lod0MultiSurface>{ring}</lod0MultiSurface><Height><value>7</value></Height>"
    rows = by_id(written(tmp_path, {"a.gml": tile({"old": old, "new": new + risk(rank=2)})}))
    assert [(row["plan_area"], row["height"], row["depth"]) for row in rows.values()] == [
        (96, None, 1.5),
        (96, 7, 3),
    ]


def test_a_code_list_is_never_taken_from_outside_its_data_set(tmp_path):
    building = facts(rectangle(0, 0, 9, 9)) + risk(depth=1) + risk(rankOrg=4)
    own = tile({"a": building}).replace("../../codelists", "../../../other/codelists")
    written(tmp_path, {f"own/{TILE}": own, "other/codelists/Tsunami_rankOrg.xml": RANKS})
    for path in (tmp_path / "own", tmp_path):
        row = by_id(path)["a"]
        assert row["depth"] is None
        assert "class cannot be read" in row["note"]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.gml", CITY[TILE][:-300], "cut short"),
        ("a.gml", '<!DOCTYPE a [<!ENTITY e "x">]>' + CITY[TILE], "entities"),
        ("a.gml", "<html/>", "not CityGML"),
        ("a.gml", tile({}), "no buildings"),
        ("a.zip", zipped(CITY)[:-40], "a.zip"),
        ("a.zip", zipped({TILE: " " * (17 << 20)}), "too large"),
    ],
    ids=["cut", "entity", "other", "empty", "cut zip", "bomb"],
)
def test_a_bad_model_is_refused_by_name_and_nothing_is_written(tmp_path, name, content, cause):
    written(tmp_path, {name: content})
    with pytest.raises(RecordError, match=cause) as raised:
        takadai.screen(tmp_path / name, outputs=tmp_path / "out.csv")
    assert name in str(raised.value)
    assert [each.name for each in tmp_path.iterdir()] == [name]


@pytest.mark.skipif(not REAL.is_dir(), reason="the real models are not at hand")
@pytest.mark.parametrize("name", ["ogasawara", "tamana", "yokosuka"])
def test_real_models_agree_with_a_separate_reading(name):
    rows = by_id(REAL / name)
    with (REAL / f"{name}.facts.csv").open(encoding="utf-8") as file:
        expected = {each["building_id"]: each for each in csv.DictReader(file)}
    assert rows.keys() == expected.keys()
    names = {"area": "plan_area", "long_side": "length_x", "short_side": "length_y"}
    names |= {"greatest_depth": "depth"} if name != "yokosuka" else {}  # which has only ranks
    structures = {"601": "timber", "602": "src", "603": "rc", "604": "steel"}
    for key, each in expected.items():
        row = rows[key]
        assert row["structure"] == (structures | {"605": "other", "606": "other"}).get(
            each["structure"]
        )
        for fact in ("storeys", "height", "year"):
            assert row[fact] == (float(each[fact]) if each[fact] else None)
        for fact, column in names.items():
            assert row[column] == (pytest.approx(float(each[fact]), 0.01) if each[fact] else None)
