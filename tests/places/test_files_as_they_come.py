"""Layers, zips and joined files as other programs and people leave them."""

import json
import struct
from io import BytesIO
from zipfile import ZIP_BZIP2, ZipFile

import numpy as np
import pytest
import shapefile

from cities_at_hand import TILE, at, facts, layer, lon_lat, rectangle, risk, tile, written, zipped
from takadai.decoding import decode_text
from takadai.errors import TakadaiError
from takadai.places.bundles import Held, open_bundle
from takadai.places.features import read_geojson
from takadai.places.hazard import layers_of

SQUARE = rectangle(0, 0, 20, 20)
RING = [lon_lat(*each) for each in SQUARE]
POINT = np.array([lon_lat(5, 5)])
SHALLOW, DEEP = (layer((SQUARE, {"浸水深": depth})) for depth in (1, 6))


def depths(content, name="a.zip", attribute=""):
    """Of the polygons at a point within the square."""
    content = content if isinstance(content, bytes) else content.encode()
    layers = layers_of([open_bundle(Held(name, content))], attribute, None)
    return sorted(cell for each in layers for _, cell in each.depths(POINT, [None]))


def shape_files(encoding="cp932", depth="6"):
    """Its ring runs the wrong way round, as many programs write it."""
    parts = {"shp": BytesIO(), "dbf": BytesIO()}
    with shapefile.Writer(**parts, encoding=encoding) as writer:
        writer.field("浸水深", "C", 8)
        writer.field("otherwords", "C", 8)
        writer.poly([RING])
        writer.record(depth, "")
    return {f"層.{ending}": each.getvalue() for ending, each in parts.items()}


@pytest.mark.parametrize("attribute", ["浸水深区分", "A40_003", "浸水ランク"])
def test_the_code_of_a_class_is_no_depth(attribute):
    areas = [(SQUARE, {attribute: each}) for each in (3, "３", "3m以上5m未満")]
    assert depths(layer(*areas), "a.json", attribute) == ["3m以上5m未満", "?", "?"]


def test_a_mistyped_attribute_is_not_replaced_by_another():
    with pytest.raises(TakadaiError, match="No hazard layer has an attribute 'L2'"):
        depths(SHALLOW, "a.json", "L2")


@pytest.mark.parametrize(
    ("coordinates", "found"),
    [
        ([[[[*each, 3, None] for each in RING]]], ["6"]),
        ([[[[*RING[0], 0], *RING[1:]]]], ["6"]),
        ([[RING, RING[:2]], [RING[:2]]], ["6"]),
        ([[[*RING, [float("nan"), 35]]]], []),
        ([[[*RING, [10**400, 35]]]], []),
        ([[[each[::-1] for each in RING]]], []),
    ],
)
def test_a_polygon_is_used_or_counted_as_broken(coordinates, found):
    whole = json.loads(layer((SQUARE, {"浸水深": 1}), (SQUARE, {"浸水深": 6})))
    whole["features"][1]["geometry"] = {"type": "MultiPolygon", "coordinates": coordinates}
    (read,) = layers_of([open_bundle(Held("a.json", json.dumps(whole).encode()))], "", None)
    assert sorted(cell for _, cell in read.depths(POINT, [None])) == ["1", *found]
    assert read.skipped == 1 - len(found)


def test_geojson_loses_only_half_a_character_and_names_a_bad_byte():
    text = json.dumps({"type": "Feature", "properties": {"name": "\\ud83d😀\ud83d"}}).encode()
    (member,) = open_bundle(Held("a.json", text)).chosen
    assert read_geojson(member).attributes == [{"name": "\\ud83d😀\ufffd"}]
    with pytest.raises(TakadaiError, match=r"a\.json:2: .* known encoding"):
        depths(b'{\n"\x81":1}', "a.json")


@pytest.mark.parametrize("encoding", ["utf-8", "cp932"])
def test_a_shapefile_may_lack_its_end_mark_or_be_padded_or_have_a_name_cut(encoding, caplog):
    files = shape_files(encoding)
    cut = "a都道府県名".encode(encoding)[:10] if encoding == "cp932" else "都道府県".encode()[:10]
    table = files["層.dbf"].removesuffix(b"\x1a").replace(b"otherwords", cut)
    files = {"層.dbf": table, "層.shp": files["層.shp"] + bytes(8)}
    caplog.clear()
    assert depths(zipped(files)) == ["6"]
    assert not caplog.records
    for name, content in files.items():
        with pytest.raises(TakadaiError, match="may be damaged"):
            depths(zipped(files | {name: content[:-10]}))


def test_only_the_same_layer_in_another_format_is_passed_over():
    files = {f"L1/Shape/{name}": each for name, each in shape_files(depth="1").items()}
    files |= {"L1/GeoJSON/層.geojson": SHALLOW, "L2/層.geojson": DEEP}
    assert depths(zipped(files)) == ["1", "6"]


def test_a_zip_within_a_zip_is_named_unless_it_was_unpacked(screen, tmp_path):
    inner = zipped({"a.geojson": DEEP})
    with pytest.raises(TakadaiError, match=r"a\.zip/L2\.zip: A zip within"):
        depths(zipped({"L1.geojson": SHALLOW, "L2.zip": inner}))
    assert depths(zipped({"L2/a.geojson": DEEP, "L2.zip": inner})) == ["6"]
    written(tmp_path, {"c.zip": zipped({"udx/bldg.zip": inner, "udx/tran/a.gml": tile({})})})
    with pytest.raises(TakadaiError, match=r"bldg\.zip: A zip within"):
        screen([at(5, 5)], city=tmp_path / "c.zip")


def test_a_zip_that_cannot_be_read_is_named():
    sound = zipped({"層.geojson": DEEP})
    with ZipFile(unusual := BytesIO(), "w", ZIP_BZIP2) as archive:
        archive.writestr("a.geojson", DEEP)
    for content, cause in [
        (sound.replace("層".encode(), b"\xff\xff\xff"), "may be damaged"),
        (sound[:-6] + struct.pack("<IH", 1 << 30, 0), "may be damaged"),
        (unusual.getvalue(), "unusual method"),
    ]:
        with pytest.raises(TakadaiError, match=cause):
            depths(content)


def test_a_depth_of_zero_does_not_hide_a_rank(screen, tmp_path):
    buildings = {
        "ranked": facts(SQUARE) + risk(depth=0, rank=3),
        "not": facts(rectangle(100, 0, 9, 9)) + risk(depth=0),
        "small": facts(rectangle(200, 0, 9, 9)) + risk(depth="5.0E-4"),
    }
    city = written(tmp_path / "city", {TILE: tile(buildings)})
    rows = screen([at(5, 5), at(105, 5), at(205, 5)], city=city).rows
    assert [row["depth"] for row in rows] == [5, 0, 0.0005]
    assert ["its class" in (row["note"] or "") for row in rows] == [True, False, False]


def test_a_joined_cell_that_says_unknown_erases_nothing(screen, tmp_path):
    written(tmp_path, {"survey.csv": "id,基準水位,浸水深\na,不明,－\n"})
    own = {"id": "a", "depth": 2, "reference_level": 7.5, "storeys": 5, "height": 15}
    (row,) = screen([own], join=tmp_path / "survey.csv").rows
    assert (row["depth"], row["lowest_safe_floor"]) == (2, 4)  # floors are 3 m apart


def test_euc_does_not_pass_for_cp932():
    foreign = "id,名称,浸水深,構造\n1,港小学校,3,木造\n".encode("euc_jp")
    assert foreign.decode("cp932")
    with pytest.raises(UnicodeDecodeError):
        decode_text(foreign)
    assert decode_text("1,ﾐﾅﾄﾋﾞﾙ\n".encode("cp932")) == "1,ﾐﾅﾄﾋﾞﾙ\n"
