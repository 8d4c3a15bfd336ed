"""Depths from the polygons of an inundation estimate."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
import shapely

from takadai.errors import Problem, RecordError, UsageError
from takadai.places.bundles import Bundle, Member, demand_unpacked
from takadai.places.depths import UNREADABLE
from takadai.places.features import Features, as_cell, read_geojson, read_shapefile
from takadai.places.settings import settings
from takadai.places.systems import Numbers, in_country
from takadai.screening.conventions import plain
from takadai.text import Text

if TYPE_CHECKING:
    from pyproj import CRS

_FORMAT = re.compile("shp|shape|json", re.IGNORECASE)  # in the name of a folder


class HazardLayer:
    """`attribute` names what holds the depth, and `system` serves a file that names none."""

    def __init__(self, features: Features, attribute: str, system: "CRS | None") -> None:
        self.place, shapes = features.place, features.in_degrees(system)
        areas = shapely.get_dimensions(shapes) == 2
        if not areas.any():
            message = Text("浸水域のポリゴンがありません。", "It holds no polygons.")
            raise RecordError(Problem(message, self.place))
        areas &= in_country(shapely.bounds(shapes)[:, :2])
        if not areas.any():
            message = Text(
                "座標が日本の経度・緯度ではありません。平面直角座標なら、座標系を指定してください。",
                "Its coordinates are no longitudes and latitudes in Japan. Name their system.",
            )
            raise RecordError(Problem(message, self.place))
        self.skipped = int((~areas).sum())
        self.attribute = _depth_attribute(features, attribute)
        unit = "cm" if re.search("(?<![a-z])cm", plain(self.attribute)) else ""
        is_class = bool(re.search(settings()["hazard"]["classes"], plain(self.attribute)))
        values = (each.get(self.attribute) for each in features.attributes)
        self._cells = [_cell(each, unit, is_class) for each in values]
        self._tree = shapely.STRtree(np.where(areas, shapes, np.array(None)))

    def depths(self, points: Numbers, footprints: Sequence[Any]) -> Iterator[tuple[int, str]]:
        """A row and a cell for each polygon that its point or its footprint touches."""
        spots = np.asarray(shapely.points(points))
        spots[np.isnan(points[:, 0])] = None
        for shapes in (spots, np.array(footprints, dtype=object)):
            for row, polygon in self._tree.query(shapes, "intersects").T.tolist():
                yield row, self._cells[polygon]


def _cell(value: object, unit: str, is_class: bool) -> str:
    """A bare number for a class is its code, and class 3 may be 5 m deep."""
    text = as_cell(value).strip()
    if is_class and text.replace(".", "", 1).isdecimal():
        return UNREADABLE
    return (text + unit if text[-1].isdigit() else text) if text else UNREADABLE


def _depth_attribute(features: Features, named: str) -> str:
    pattern = settings()["hazard"]["attribute"]
    found = [name for name in features.names if named and plain(name) == plain(named)]
    found = found or [name for name in features.names if re.fullmatch(pattern, plain(name))]
    if len(found) == 1:
        return found[0]
    names = ", ".join(found or features.names)[:200]
    message = Text(
        f"どの属性が津波の浸水深かを決められません（{names}）。",
        f"It is not clear which attribute is the tsunami's depth ({names}).",
    )
    hint = Text("--hazard-field で指定してください。", "Name it with --hazard-field.")
    raise RecordError(Problem(message, features.place, hint=hint))


def layers_of(bundles: Iterable[Bundle], attribute: str, system: "CRS | None") -> list[HazardLayer]:
    """A layer that lacks `attribute` uses its own, but some layer must have it."""
    layers = [layer for each in bundles for layer in _layers_in(each, attribute, system)]
    if attribute and all(plain(each.attribute) != plain(attribute) for each in layers):
        message = Text(
            f"浸水想定図に「{attribute}」という属性はありません。",
            f"No hazard layer has an attribute '{attribute}'.",
        )
        raise UsageError(Problem(message, "--hazard-field"))
    return layers


def _whatever_format(member: Member) -> list[str]:
    folders = (each for each in member.path.parent.parts if not _FORMAT.search(each))
    return [*folders, member.path.stem]


def _layers_in(bundle: Bundle, attribute: str, system: "CRS | None") -> list[HazardLayer]:
    """A national download holds each layer in several formats, of which one is read."""
    shapefiles = [each for each in bundle.chosen if each.ending == ".shp"]
    twins = [*map(_whatever_format, shapefiles)]
    others = [each for each in bundle.chosen if each.ending in (".geojson", ".json")]
    demand_unpacked(bundle.chosen, [*shapefiles, *others])
    if not (shapefiles or others):
        message = Text(
            "GeoJSON もシェープファイルもありません。", "It holds no GeoJSON and no Shapefile."
        )
        raise RecordError(Problem(message, bundle.name))
    return [
        *(HazardLayer(read_shapefile(bundle, each), attribute, system) for each in shapefiles),
        *(
            HazardLayer(read_geojson(each), attribute, system)
            for each in others
            if _whatever_format(each) not in twins
        ),
    ]
