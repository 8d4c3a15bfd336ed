"""The features of a GeoJSON file or a Shapefile, in degrees. Each file is held in memory."""

import json
import logging
import re
import struct
import warnings
from contextlib import suppress
from functools import partial
from io import BytesIO
from typing import TYPE_CHECKING, Any

import numpy as np
import shapely
from shapely.errors import ShapelyError
from shapely.geometry import shape

from takadai.errors import Problem, RecordError
from takadai.frozen import frozen
from takadai.places.bundles import Bundle, Member
from takadai.places.footprints import Shapes, mended
from takadai.places.systems import in_country, system_named, to_degrees
from takadai.records.intake.record_files import text_of
from takadai.text import Text

if TYPE_CHECKING:
    from pyproj import CRS

_MISSHAPEN = (ShapelyError, ValueError, TypeError, LookupError, AttributeError, OverflowError)
_FEWEST_CORNERS = 3
_UNDECODED = "\ufffd"
# A backslash, or a whole pair of surrogates, or else half a character that was cut in two.
_ESCAPES = re.compile(r"(\\\\|\\ud[89ab]..\\ud[c-f]..)|\\ud[89a-f]..", re.IGNORECASE)


@frozen()
class Features:
    place: str
    attributes: list[dict[str, Any]]
    shapes: Shapes  # None where a feature has none, or a broken one
    system: "CRS | None"  # that the file names

    @property
    def names(self) -> list[str]:
        return [*dict.fromkeys(name for each in self.attributes for name in each)]

    def in_degrees(self, otherwise: "CRS | None") -> Shapes:
        """`otherwise` serves for a file that names no system and is plainly not in degrees."""
        corners = shapely.bounds(self.shapes)[:, :2]
        system = self.system or (None if in_country(corners).any() else otherwise)
        if system is None:
            return mended(self.shapes)
        shapes = shapely.transform(self.shapes, partial(to_degrees, system))
        shapes[~np.isfinite(shapely.bounds(shapes)).all(axis=1)] = None
        return mended(shapes)


def read_geojson(member: Member) -> Features:
    text = text_of(member.content(), member.place)
    try:
        # Numbers stay as they were written, so that an id of 1.10 is not 1.1.
        whole = json.loads(_ESCAPES.sub(lambda x: x[1] or _UNDECODED, text), parse_float=_Written)
    except (ValueError, RecursionError) as error:
        line = f":{error.lineno}:{error.colno}" if isinstance(error, json.JSONDecodeError) else ""
        message = Text(
            "GeoJSON として読めません。壊れているか、途中で切れています。",
            "It cannot be read as GeoJSON. It is damaged, or cut short.",
        )
        raise RecordError(Problem(message, member.place + line)) from error
    whole = whole if isinstance(whole, dict) else {}
    features = [whole] if whole.get("type") == "Feature" else whole.get("features")
    if not isinstance(features, list) or not all(isinstance(each, dict) for each in features):
        message = Text("GeoJSON の地物（features）がありません。", "It holds no GeoJSON features.")
        raise RecordError(Problem(message, member.place))
    named = _mapping(_mapping(whole.get("crs")).get("properties")).get("name")
    return Features(
        member.place,
        [_attributes(each) for each in features],
        _shapes([each.get("geometry") for each in features]),
        system_named(str(named), member.place) if named else None,
    )


class _Written(float):
    __slots__ = ("text",)

    def __init__(self, text: str) -> None:
        self.text = text

    def __str__(self) -> str:
        return self.text.removesuffix(".0")


def _mapping(value: object) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}


def _attributes(feature: dict[str, Any]) -> dict[str, Any]:
    own = {"id": feature["id"]} if "id" in feature else {}
    return own | _mapping(feature.get("properties"))


def _shapes(geometries: list[Any]) -> Shapes:
    shapes = np.full(len(geometries), None, dtype=object)
    with np.errstate(invalid="ignore"):
        for at, geometry in enumerate(geometries):
            shapes[at] = _shape(geometry)
    corners, owners = shapely.get_coordinates(shapes, return_index=True)
    shapes[owners[~np.isfinite(corners).all(axis=1)]] = None
    shapes[shapely.is_empty(shapes)] = None
    return np.asarray(shapely.force_2d(shapes))


def _shape(geometry: Any) -> Any:
    try:
        return shape(geometry)
    except (RecursionError, *_MISSHAPEN):
        with suppress(RecursionError, *_MISSHAPEN):
            written = getattr(geometry, "__geo_interface__", geometry)
            return shape(written | {"coordinates": _tidied(written["coordinates"])})
    return None


def _tidied(nested: Any) -> Any:
    """Without heights and measures, and without the slivers that simplifying leaves of rings."""
    if not isinstance(nested[0], list | tuple):
        return nested[:2]
    if not isinstance(nested[0][0], list | tuple):
        return [*map(_tidied, nested)] if len(nested) >= _FEWEST_CORNERS else None
    return [*filter(None, map(_tidied, filter(None, nested)))]


def read_shapefile(bundle: Bundle, member: Member) -> Features:
    import shapefile

    stem = str(member.path.with_suffix("")).lower()
    parts = {
        each.ending: each.content()
        for each in bundle.members
        if str(each.path.with_suffix("")).lower() == stem
        and each.ending in (".shp", ".dbf", ".prj")
    }
    if ".dbf" not in parts:
        message = Text(
            "属性のファイル（.dbf）がありません。シェープファイル一式を zip にしてください。",
            "Its attributes (.dbf) are missing. Zip all the files of the Shapefile together.",
        )
        raise RecordError(Problem(message, member.place))
    logging.getLogger(shapefile.__name__).setLevel(logging.ERROR)  # it logs each reversed ring
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of sound files too, such as one with no end mark
            (words,) = struct.unpack_from(">24xI", parts[".shp"])
            rows, head, each_row = struct.unpack_from("<4xIHH", parts[".dbf"])
            if len(parts[".shp"]) < 2 * words or len(parts[".dbf"]) < head + rows * max(
                each_row, 1
            ):
                raise ValueError
            attributes = _records(parts[".dbf"])
            outlines = shapefile.Reader(shp=BytesIO(parts[".shp"][: 2 * words])).iterShapes()
            shapes = _shapes([each if each and each.points else None for each in outlines])
        if len(shapes) != len(attributes):
            raise ValueError
    except (shapefile.ShapefileException, struct.error, *_MISSHAPEN) as error:
        message = Text(
            "シェープファイルとして読めません。壊れているおそれがあります。",
            "It cannot be read as a Shapefile, and may be damaged.",
        )
        raise RecordError(Problem(message, member.place)) from error
    named = parts.get(".prj", b"").decode("utf-8-sig", "replace").strip()
    kept = [at for at, each in enumerate(attributes) if each is not None]
    system = system_named(named, member.place) if named else None
    return Features(member.place, [attributes[at] for at in kept], shapes[kept], system)


def _records(table: bytes) -> list[Any]:
    """None for one that was deleted. The bytes tell the encoding, as a .cpg is often absent."""
    import shapefile

    def read(encoding: str) -> list[Any]:
        reader = shapefile.Reader(dbf=BytesIO(table), encoding=encoding, encodingErrors="replace")
        return [each and each.as_dict() for each in map(reader.record, range(len(reader)))]

    records = read("utf-8")
    texts = (x for each in filter(None, records) for pair in each.items() for x in pair)
    # A name or a value is cut to so many bytes, which may leave part of its last character.
    is_other = any(isinstance(each, str) and _UNDECODED in each[:-1] for each in texts)
    return read("cp932") if is_other else records


def as_cell(value: object) -> str:
    if isinstance(value, list):
        return "、".join(map(as_cell, value))
    return "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)
