"""Coordinate systems. Positions are held as longitude and latitude; pyproj comes when needed."""

import re
import unicodedata
from functools import cache
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from takadai.errors import Problem, UsageError
from takadai.places.settings import settings
from takadai.text import Text

if TYPE_CHECKING:
    from pyproj import CRS, Transformer

Numbers = NDArray[np.float64]

_DEGREE_STEP = 0.001
_PLANE = re.compile(r"(?:平面直角座標系?)?第?([0-9]{1,2}|[IVX]+)系?")
_CODE = re.compile(r"(?:.*EPSG.*[:/])?([0-9]{4,5})")


def system_named(name: str, place: str) -> "CRS":
    """From a plane system's number, an EPSG code in any of its forms, or well-known text."""
    from pyproj import CRS
    from pyproj.exceptions import CRSError

    word, numerals = unicodedata.normalize("NFKC", name).upper(), settings()["plane_systems"]
    word = "".join(word.split())
    zones = {key: at for at, each in enumerate(numerals) for key in (each, str(at + 1))}
    try:
        if (plane := _PLANE.fullmatch(word)) and (zone := plane[1].lstrip("0")) in zones:
            return CRS.from_epsg(settings()["first_plane_system"] + zones[zone])
        if word.endswith("CRS84"):
            return CRS.from_epsg(settings()["degrees"])
        code = _CODE.fullmatch(word)
        system = (CRS.from_epsg(code[1]) if code else CRS.from_wkt(name)).to_2d()
        if system.is_geographic or system.is_projected:
            return system
    except CRSError:
        pass
    message = Text(
        f"座標系「{name[:60]}」がわかりません。", f"The coordinate system '{name[:60]}' is unknown."
    )
    hint = Text(
        "平面直角座標系の番号（1～19）か、EPSG:6676 のようなコードで指定します。",
        "Give the number of a plane rectangular system (1 to 19), or a code such as EPSG:6676.",
    )
    raise UsageError(Problem(message, place, hint=hint))


@cache
def _transformer(system: "CRS") -> "Transformer":
    from pyproj import Transformer, network

    network.set_network_enabled(False)  # type: ignore[attr-defined]
    return Transformer.from_crs(system, settings()["degrees"], always_xy=True)


def to_degrees(system: "CRS", points: Numbers) -> Numbers:
    """Each row is east and north, and becomes longitude and latitude."""
    return np.column_stack(_transformer(system).transform(points[:, 0], points[:, 1]))


def in_country(points: Numbers) -> NDArray[np.bool_]:
    edges = settings()["country"]
    return within(points, (edges["west"], edges["south"], edges["east"], edges["north"]))


def within(points: Numbers, bounds: Any) -> NDArray[np.bool_]:
    """`bounds` are west, south, east and north."""
    return np.asarray(((points >= bounds[:2]) & (points <= bounds[2:])).all(axis=1))


def metres_per_degree(latitude: float) -> Numbers:
    """Eastwards and northwards. Over a few kilometres, this scale is as good as a projection."""
    return _scale(round(latitude, 2))


@cache
def _scale(latitude: float) -> Numbers:
    from pyproj import Geod

    earth = Geod(ellps="GRS80")
    east = earth.inv(0, latitude, _DEGREE_STEP, latitude)[2]
    north = earth.inv(0, latitude, 0, latitude + _DEGREE_STEP)[2]
    return np.array([east / _DEGREE_STEP, north / _DEGREE_STEP])
