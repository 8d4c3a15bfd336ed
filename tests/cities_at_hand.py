"""A made-up city model and inundation layers, laid out in metres about one point."""

import json
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

import shapefile
from pyproj import CRS, Transformer

from records_at_hand import ROOT

REAL = ROOT.parent / "shared" / "city"

# At 35° north a degree is 110,940.6 m of latitude and 91,288.2 m of longitude on GRS80.
NORTH, EAST = 110_940.6, 91_288.2


def lon_lat(x, y):
    return [138 + x / EAST, 35 + y / NORTH]


def rectangle(x, y, along_x, along_y):
    return [(x, y), (x + along_x, y), (x + along_x, y + along_y), (x, y + along_y)]


def polygon(*rings):
    texts = [
        " ".join("{1} {0} 0".format(*lon_lat(*each)) for each in (*ring, ring[0])) for ring in rings
    ]
    inner = "".join(
        f"<gml:{side}><gml:LinearRing><gml:posList>{text}</gml:posList></gml:LinearRing></gml:{side}>"
        for side, text in zip(("exterior", "interior"), texts, strict=False)
    )
    return f"<gml:Polygon>{inner}</gml:Polygon>"


def facts(*rings, **leaves):
    footprint = f"<b:lod0RoofEdge>{polygon(*rings)}</b:lod0RoofEdge>" if rings else ""
    return footprint + "".join(f"<b:{name}>{text}</b:{name}>" for name, text in leaves.items())


def risk(holder="TsunamiRiskAttribute", **leaves):
    inner = "".join(
        f'<b:{name} codeSpace="../../codelists/Tsunami_{name}.xml">{text}</b:{name}>'
        for name, text in leaves.items()
    )
    return f"<b:{holder}>{inner}</b:{holder}>"


def tile(buildings, bounds=(-500, -500, 500, 500)):
    """`buildings` is the content of each, by id."""
    low, high = ("{1} {0} 0".format(*lon_lat(*each)) for each in (bounds[:2], bounds[2:]))
    members = "".join(
        f"<cityObjectMember><b:Building><b:buildingID>{key}</b:buildingID>{content}"
        "</b:Building></cityObjectMember>"
        for key, content in buildings.items()
    )
    return (
        '<CityModel xmlns="urn:core" xmlns:gml="urn:gml" xmlns:b="urn:any"><gml:boundedBy>'
        '<gml:Envelope srsName="http://www.opengis.net/def/crs/EPSG/0/6697">'
        f"<gml:lowerCorner>{low}</gml:lowerCorner><gml:upperCorner>{high}</gml:upperCorner>"
        f"</gml:Envelope></gml:boundedBy>{members}</CityModel>"
    )


def part(content):
    inner = f"<b:BuildingPart>{content}</b:BuildingPart>"
    return f"<b:consistsOfBuildingPart>{inner}</b:consistsOfBuildingPart>"


TILE = "udx/bldg/52384000_bldg_6697_op.gml"
RANKS = (
    '<Dictionary xmlns="urn:gml"><Definition><description>２ｍ以上5m未満</description>'
    "<name>4</name></Definition><Definition><description>20m以上</description>"
    "<name>7</name></Definition></Dictionary>"
)
BUILDINGS = {
    # An L of 40 m by 30 m, with arms 10 m wide.
    "school": facts(
        [(0, 0), (40, 0), (40, 10), (10, 10), (10, 30), (0, 30)],
        storeysAboveGround=4,
        measuredHeight=18.5,
        yearOfConstruction=1975,
        buildingStructureType=603,
    )
    + risk(depth=0.8)
    + risk(depth=2.4, rankOrg=4)
    + risk("RiverFloodingRiskAttribute", depth=9),
    "gym": facts(rectangle(40, 0, 20, 15), storeysAboveGround=1, buildingStructureType=610)
    + risk(rankOrg=4),
    # 20 m by 10 m, turned.
    "blank": facts(
        [(200, 0), (216, 12), (210, 20), (194, 8)],
        storeysAboveGround=9999,
        measuredHeight=-9999,
        yearOfConstruction="0001",
        buildingStructureType=611,
    ),
    "museum": part(facts(rectangle(0, 200, 20, 10), storeysAboveGround=2, measuredHeight=9))
    + part(facts(rectangle(20, 200, 10, 10), storeysAboveGround=1, measuredHeight=11)),
    "squat": facts(
        rectangle(200, 200, 20, 20),
        rectangle(205, 205, 10, 10),
        storeysAboveGround=15,
        measuredHeight=12.9,
    )
    + risk(depth=1)
    + risk(rankOrg=7),
}
CITY = {TILE: tile(BUILDINGS), "codelists/tsunami_RANKORG.xml": RANKS}


def written(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder


def zipped(files):
    with ZipFile(content := BytesIO(), "w", ZIP_DEFLATED) as archive:
        for name, each in files.items():
            archive.writestr(name, each)
    return content.getvalue()


def at(x, y, **cells):
    """A row of a list."""
    return dict(zip(("longitude", "latitude"), lon_lat(x, y), strict=True)) | cells


def layer(*areas):
    """Each area is a ring and its attributes."""
    features = [
        {
            "type": "Feature",
            "properties": properties,
            "geometry": {"type": "Polygon", "coordinates": [[lon_lat(*each) for each in ring]]},
        }
        for ring, properties in areas
    ]
    return json.dumps({"type": "FeatureCollection", "features": features}, ensure_ascii=False)


def to_plane(x, y):
    """Easting and northing in system VIII."""
    return Transformer.from_crs(6668, 6676, always_xy=True).transform(*lon_lat(x, y))


def plane_shapefile(areas, projection=True):
    """Each area is a ring and its depth."""
    parts = {"shp": BytesIO(), "dbf": BytesIO()}
    with shapefile.Writer(**parts, encoding="cp932") as writer:
        writer.field("浸水深", "C", 40)
        for ring, depth in areas:
            writer.poly([[to_plane(*each) for each in ring[::-1]]])
            writer.record(depth)
    files = {f"a/層.{ending}": each.getvalue() for ending, each in parts.items()}
    return zipped(files | ({"a/層.prj": CRS(6676).to_wkt("WKT1_ESRI")} if projection else {}))


def placed_list(folder):
    """Words for `screen`: a row at the school, and one away from all buildings in 5 m of water."""
    points = {"学校": to_plane(5, 5), "空地": to_plane(-60, -60)}
    rows = "name,X座標,Y座標\n" + "".join(f"{name},{y},{x}\n" for name, (x, y) in points.items())
    hazard = plane_shapefile([(rectangle(-90, -90, 60, 60), "3m以上 ～ 5m未満")])
    files = {"一覧.csv": rows, "都市.zip": zipped(CITY), "浸水.zip": hazard}
    listed, city, hazard = (written(folder, files) / name for name in files)
    return listed, "--city", city, "--hazard", hazard, "--crs", "8"
