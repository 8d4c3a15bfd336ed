"""Shapes in plan: a storey's outline, and each support's share of it."""

from collections import Counter
from collections.abc import Iterable, Sequence

import shapely
from shapely.geometry.base import BaseGeometry

from takadai.importing.st_bridge.structure import BOUNDS, Member, Point, Structure

Spot = tuple[float, float]


def spots(points: Iterable[Point]) -> list[Spot]:
    return [(each.x, each.y) for each in points]


class Floors:
    """All that may cover a storey, each shape with the height of its highest part."""

    def __init__(self, structure: Structure) -> None:
        self.edges: dict[tuple[Spot, ...], float] = {}
        bars = (*structure.girders, *structure.beams, *structure.walls)
        for member in (*bars, *structure.slabs):
            ring = spots(member.nodes)
            for edge in zip(ring, [*ring[1:], ring[0]], strict=True):
                if edge[0] != edge[1]:
                    key = tuple(sorted(edge))
                    self.edges[key] = max(member.high, self.edges.get(key, member.high))

    def outline(self, uprights: list[Member], middle: float) -> BaseGeometry:
        """On centre lines: what is closed in above `middle`, as far as the outermost uprights.

        So a balcony is left out, and a court or a stair well is counted.
        """
        feet = [each for member in uprights for each in spots(member.nodes)]
        hull = shapely.MultiPoint(feet).convex_hull
        lines = [shapely.LineString(edge) for edge, z in self.edges.items() if z > middle]
        crossed = shapely.union_all(lines, grid_size=BOUNDS.grid)
        covered = shapely.union_all(shapely.get_parts(shapely.polygonize([crossed])))
        within = covered.intersection(hull)
        # Where the members do not close, the uprights say more than they do.
        return within if within.area > BOUNDS.least_cover * hull.area else hull


def shares(positions: Sequence[Spot], outline: BaseGeometry) -> list[float]:
    """The area that is nearer to each position than to any other."""
    counts = Counter(positions)
    areas = dict.fromkeys(counts, outline.area)
    if len(counts) > 1 and outline.area:
        cells = shapely.voronoi_polygons(shapely.MultiPoint(list(counts)), extend_to=outline)
        parts = shapely.make_valid(shapely.get_parts(cells))
        tree = shapely.STRtree(parts)
        for spot in counts:
            cell = parts[tree.nearest(shapely.Point(spot))]
            areas[spot] = shapely.area(shapely.intersection(cell, outline)).item()
    return [round(areas[each] / counts[each], 3) for each in positions]
