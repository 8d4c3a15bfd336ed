"""Depths from the polygons of an inundation estimate."""

import re
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
import shapely

from takadai.errors import Problem, RecordError
from takadai.places.bundles import Bundle
from takadai.places.depths import UNREADABLE
from takadai.places.features import Features, as_cell, read_geojson, read_shapefile
from takadai.places.settings import settings
from takadai.places.systems import Numbers, in_country
from takadai.screening.conventions import plain
from takadai.text import Text

if TYPE_CHECKING:
    from pyproj import CRS


class HazardLayer:
    """`attribute` names what holds the depth, and `system` serves a file that names none."""

    def __init__(self, features: Features, attribute: str, system: "CRS | None") -> None:
        self.place, shapes = features.place, features.in_degrees(system)
        areas = shapely.get_dimensions(shapes) == 2
        if not areas.any():
            message = Text("浸水域のポリゴンがありません。", "It holds no polygons.")
            raise RecordError(Problem(message, self.place))
        if not in_country(shapely.bounds(shapes)[:, :2]).any():
            message = Text(
                "座標が日本の経度・緯度ではありません。平面直角座標なら、座標系を指定してください。",
                "Its coordinates are no longitudes and latitudes in Japan. Name their system.",
            )
            raise RecordError(Problem(message, self.place))
        self.skipped = int((~areas).sum())
        self.attribute = _depth_attribute(features, attribute)
        unit = "cm" if re.search("(?<![a-z])cm", plain(self.attribute)) else ""
        self._cells = [_cell(each.get(self.attribute), unit) for each in features.attributes]
        self._tree = shapely.STRtree(np.where(areas, shapes, np.array(None)))

    def depths(self, points: Numbers, footprints: Sequence[Any]) -> Iterator[tuple[int, str]]:
        """A row and a cell for each polygon that its point or its footprint touches."""
        spots = np.asarray(shapely.points(points))
        spots[np.isnan(points[:, 0])] = None
        for shapes in (spots, np.array(footprints, dtype=object)):
            for row, polygon in self._tree.query(shapes, "intersects").T.tolist():
                yield row, self._cells[polygon]


def _cell(value: object, unit: str) -> str:
    text = as_cell(value).strip()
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


def layers_of(bundle: Bundle, attribute: str, system: "CRS | None") -> list[HazardLayer]:
    """A national download holds each layer in several formats, of which one is read."""
    shapefiles = [each for each in bundle.chosen if each.ending == ".shp"]
    stems = {each.path.stem for each in shapefiles}
    others = [each for each in bundle.chosen if each.ending in (".geojson", ".json")]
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
            if each.path.stem not in stems
        ),
    ]
