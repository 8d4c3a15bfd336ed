"""Footprints from GML polygons, and their measures. Shapely is called once for many buildings."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from takadai.places.systems import Numbers, metres_per_degree
from takadai.safe_xml import Element

Shapes = NDArray[Any]  # of Shapely's geometries, with None for none

_FEWEST_RING_ROWS = 4


class Rings:
    """The corners of many buildings, north first as GML has them."""

    def __init__(self, dimension: int) -> None:
        self._dimension = dimension
        self._corners: list[Numbers] = []
        self._polygon_of: list[int] = []
        self._building_of: list[int] = []
        self._count = 0

    def add(self, surfaces: Sequence[Element]) -> None:
        """A building with a ring that cannot be read has no footprint, and not a smaller one."""
        try:
            polygons = [
                [self._ring(each) for each in polygon.iter("{*}LinearRing")]
                for surface in surfaces
                for polygon in surface.iter("{*}Polygon")
            ]
        except ValueError:
            polygons = []
        for rings in filter(None, polygons):
            self._corners += rings
            self._polygon_of += [len(self._building_of)] * len(rings)
            self._building_of.append(self._count)
        self._count += 1

    def _ring(self, ring: Element) -> Numbers:
        words = " ".join([each.text or "" for each in ring]).split()
        dimension = int(ring[0].get("srsDimension", self._dimension)) if words else 1
        corners = np.array(words, dtype=np.float64).reshape(-1, dimension)[:, 1::-1]
        if len(corners) < _FEWEST_RING_ROWS or dimension < 2 or not np.isfinite(corners).all():
            raise ValueError
        return corners

    def shapes(self) -> Shapes:
        """One for each building, east first."""
        shapes = np.full(self._count, None, dtype=object)
        if not self._corners:
            return shapes
        ring_of = np.repeat(np.arange(len(self._corners)), [*map(len, self._corners)])
        rings: Any = shapely.linearrings(np.concatenate(self._corners), indices=ring_of)
        polygons = mended(np.asarray(shapely.polygons(rings, indices=self._polygon_of)))
        flat = shapely.area(polygons) > 0  # the walls of a solid have none
        polygons, owners = polygons[flat], np.array(self._building_of)[flat]
        shapes[owners] = polygons
        for owner in np.flatnonzero(np.bincount(owners) > 1):
            shapes[owner] = shapely.union_all(polygons[owners == owner])
        return shapes


def mended(shapes: Shapes) -> Shapes:
    """With the rings that cross themselves made sound."""
    broken = shapely.is_geometry(shapes) & ~shapely.is_valid(shapes)
    shapes[broken] = shapely.buffer(shapely.make_valid(shapes[broken]), 0)
    return shapes


def in_metres(shapes: Any, origin: Numbers) -> Any:
    scale = metres_per_degree(origin[1])
    return shapely.transform(shapes, lambda corners: (corners - origin) * scale)


def measures(shapes: Shapes) -> dict[str, Numbers]:
    """Each area, and the sides of the smallest rectangle. The shapes lie near one another."""
    areas, sides = np.full(len(shapes), np.nan), np.full((len(shapes), 2), np.nan)
    if (present := shapely.is_geometry(shapes)).any():
        local = in_metres(shapes[present], shapely.bounds(shapes[present][0])[:2])
        areas[present] = shapely.area(local)
        outlines = shapely.get_exterior_ring(shapely.oriented_envelope(local))
        first, second, third = (shapely.get_point(outlines, at) for at in (0, 1, 2))
        lengths = shapely.distance(first, second), shapely.distance(second, third)
        sides[present] = np.sort(np.column_stack(lengths))
    return {"footprint": areas, "long_side": sides[:, 1], "short_side": sides[:, 0]}


def inner_points(shapes: Shapes) -> Numbers:
    points = shapely.point_on_surface(shapes)
    points[shapely.is_empty(points)] = None
    return np.column_stack([shapely.get_x(points), shapely.get_y(points)])
