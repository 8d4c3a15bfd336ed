"""A list's points, joined to a city model and to inundation layers."""

import json

import pytest

import takadai
from cities_at_hand import (
    REAL,
    at,
    layer,
    plane_shapefile,
    rectangle,
    tile,
    written,
)
from lists_at_hand import column
from takadai.errors import TakadaiError


def test_a_point_takes_the_nearest_footprint_and_names_its_rivals(screen, city):
    far = tile({"far": ""}, (5000, 5000, 6000, 6000))[:-30]  # cut short, and never read
    written(city, {"udx/bldg/far_bldg_.gml": far})
    points = [at(5, 5), at(64, 5), at(-30, 5), at(-300, 0), {"id": "nowhere"}]
    rows = screen([each | {"id": n} for n, each in enumerate(points)], city=[city, city]).rows
    assert column(rows, "matched_id") == ["school", "gym", None, None, None]
    assert column(rows, "match_distance") == [0, 4, None, None, None]
    assert column(rows, "rival_ids") == ["gym", "school", "school", None, None]
    assert column(rows, "rival_distances")[:3] == ["35.0", "24.0", "30.0"]
    assert column(rows, "storeys") == [4, 1, None, None, None]
    assert "position is not known" in rows[4]["note"]


def test_the_lists_own_value_wins_and_a_difference_is_noted(screen, city):
    own = {"storeys": 3, "depth": 1, "length_x": 25, "year": "不明"}
    (row,) = screen([at(5, 5, **own)], city=city).rows
    assert (row["storeys"], row["depth"], row["year"]) == (3, 1, 1975)
    assert (row["length_x"], row["length_y"], row["plan_area"]) == (25, None, None)
    assert {*row["filled"].split(";")} == {"height", "year", "structure"}
    assert "wrong wing" in row["note"]
    assert "greater than the list's" in row["note"]
    (row,) = screen([at(5, 5, depth="浸水想定区域外")], city=city).rows
    assert row["verdict"] == "not_applicable"
    assert "greater than the list's" in row["note"]


def test_a_matched_value_alone_gives_neither_a_failure_nor_an_error(screen, city):
    low = {"refuge_floor": 2, "storey_height": 3, "year": 2000}  # 2.4 m of water needs floor 3
    rows = [at(5, 5, **low), at(5, 5, depth=2.4, **low), at(5, 5, height=3)]
    rows = screen(rows, city=city).rows
    assert column(rows, "verdict") == ["missing", "unlikely", "missing"]
    assert "depth" in rows[0]["needs"].split(";")
    assert rows[2]["storeys"] is None


def test_a_height_to_the_highest_point_lifts_no_floor_clear(screen, city):
    # 18.5 m over 4 storeys would put floor 2 above 4 m of water; storeys of 2.8 m do not.
    rows = screen([at(5, 5, depth=4), at(5, 5, depth=4, height=18.5)], city=city).rows
    assert column(rows, "lowest_safe_floor") == [4, 3]


AREAS = [
    (rectangle(-100, -100, 120, 200), "0.01m以上 〜 0.3m未満"),
    (rectangle(20, -100, 15, 200), "3m以上 ～ 5m未満"),
    (rectangle(-100, 300, 50, 50), "～0.3m未満"),
    (rectangle(-100, 300, 10, 10), "20.0m以上"),
]


@pytest.mark.parametrize("form", ["geojson", "shapefile", "unnamed system"])
def test_a_layer_gives_the_upper_end_of_the_deepest_class(screen, tmp_path, form):
    if form == "geojson":
        name, content = "a.geojson", layer(*((ring, {"A40_003": each}) for ring, each in AREAS))
    else:
        name, content = "a.zip", plane_shapefile(AREAS, form == "shapefile")
    options = {"hazard": written(tmp_path, {name: content}) / name}
    points = [at(5, 5), at(25, 5), at(-60, 340), at(-95, 305), at(400, 0), at(5, 5, depth=1)]
    rows = screen(points, **options, crs="VIII" if form == "unnamed system" else "").rows
    assert column(rows, "depth") == [0.3, 5, 0.3, None, None, 1]
    assert (rows[0]["filled"], rows[5]["filled"]) == ("depth", None)
    assert rows[4]["verdict"] == "missing"


def test_a_footprint_takes_the_deepest_water_that_it_touches(screen, city):
    written(city, {"a.geojson": layer(*((ring, {"A40_003": each}) for ring, each in AREAS))})
    assert screen([at(5, 5)], city=city, hazard=city / "a.geojson").rows[0]["depth"] == 5


def test_two_attributes_that_could_be_the_depth_are_not_chosen_between(screen, tmp_path):
    area = rectangle(0, 0, 9, 9), {"浸水深": 1, "最大浸水深(cm)": 250}
    path = written(tmp_path, {"a.json": layer(area)}) / "a.json"
    with pytest.raises(TakadaiError, match="--hazard-field"):
        screen([at(5, 5)], hazard=path)
    assert screen([at(5, 5)], hazard=path, hazard_field="最大浸水深（cm）").rows[0]["depth"] == 2.5


def test_what_cannot_be_placed_is_refused(screen, city):
    written(city, {"a.zip": plane_shapefile(AREAS, projection=False)})
    for rows, options, cause in [
        ([{"id": 1}], {"city": city}, "no positions"),
        ([{"X座標": -110_000, "Y座標": -45_000}], {"city": city}, "--crs 8"),
        ([at(0, 0)], {"crs": "20"}, "'20' is unknown"),
        ([at(0, 0)], {"hazard": city / "a.zip"}, "Name their system"),
        ([at(0, 0)], {"hazard": city / "absent.zip"}, "no such file"),
    ]:
        with pytest.raises(TakadaiError, match=cause):
            screen(rows, **options)


def test_coordinates_are_read_as_people_write_them(screen):
    pairs = [("34°51′36″", "138度19分12秒"), ("138.32", "34.86"), ("３４．８６", "E138.32")]
    rows = screen([{"緯度": a, "経度": b} for a, b in [*pairs, ("0", "0"), ("34.86", "")]]).rows
    assert [(row["latitude"], row["longitude"]) for row in rows] == [
        *[(34.86, 138.32)] * 3,
        *[(None, None)] * 2,
    ]


def test_plane_axes_are_exchanged_only_where_the_surveyors_order_cannot_be(screen):
    # System VIII has its origin at 36° N, 138.5° E, and a degree there is 110.95 km northwards.
    for x, y, words in [(-110_940, 0, "Rules"), (0, -110_940, "X was read as the easting")]:
        found = screen([{"X座標": x, "Y座標": y}], crs="EPSG:6676")
        position = found.rows[0]["latitude"], found.rows[0]["longitude"]
        assert position == pytest.approx((35, 138.5), abs=1e-4)
        assert words in found.summary
    assert "other order would fit" in screen([{"X座標": 900, "Y座標": 100}], crs=8).summary


def test_geojson_is_read_as_a_list_and_written_with_every_row(tmp_path):
    point = {"type": "Point", "coordinates": [135.0, 34.0]}
    features = [
        {"type": "Feature", "properties": {"name": "架空ビル", "階数": 4.0}, "geometry": point},
        {"type": "Feature", "properties": {"name": "不明", "浸水深": 2}, "geometry": None},
    ]
    text = json.dumps({"type": "FeatureCollection", "features": features}, ensure_ascii=False)
    written(tmp_path, {"list.geojson": text.encode("utf-8-sig")})
    takadai.screen(tmp_path / "list.geojson", outputs=tmp_path / "out.geojson")
    first, second = json.loads((tmp_path / "out.geojson").read_bytes())["features"]
    assert (first["geometry"], first["properties"]["name"]) == (point, "架空ビル")
    assert (second["geometry"], second["properties"]["depth"]) == (None, 2)


@pytest.mark.skipif(not REAL.is_dir(), reason="the real models are not at hand")
def test_the_25_tsunami_sites_within_osakas_tiles_are_matched():
    sites = REAL / "osaka-sites.geojson"
    rows = takadai.screen(sites, city=REAL / "osaka").rows
    flags = [each["properties"]["津波"] for each in json.loads(sites.read_bytes())["features"]]
    inside = [flag for row, flag in zip(rows, flags, strict=True) if row["match_distance"] == 0]
    assert inside.count("1") == 25
