"""Which building of a city model each point of a list means, and which others it might."""

from collections.abc import Callable, Sequence

import numpy as np
import shapely

from takadai.places.building import Building, Match
from takadai.places.footprints import in_metres
from takadai.places.settings import settings
from takadai.places.systems import Numbers, metres_per_degree, within
from takadai.places.tiles import Tile, streamed

_MOST_RIVALS = 5


def match_points(
    tiles: Sequence[Tile], points: Numbers, progress: Callable[[float], object]
) -> list[Match]:
    """Only tiles near a point are read, and only buildings near one are kept."""
    located = np.flatnonzero(~np.isnan(points[:, 0]))
    near: list[dict[str, Building]] = [{} for _ in points]
    if len(located):
        known = points[located]
        reach = settings()["matching"]["nearby"] / metres_per_degree(known[:, 1].max())
        margins = np.concatenate([-reach, reach])
        tree = shapely.STRtree(shapely.box(*(np.tile(known, 2) + margins).T))
        wanted = [
            each
            for each in tiles
            if each.bounds is None or within(known, each.bounds + margins).any()
        ]
        for batch, done in streamed(wanted):
            for at, point in tree.query([each.shape for each in batch]).T:
                # A building that two data sets both hold is no rival of itself.
                building = batch[at]
                near[located[point]].setdefault(f"{building.id} {building.shape.bounds}", building)
            progress(done)
    return [_choose(point, [*found.values()]) for point, found in zip(points, near, strict=True)]


def _choose(point: Numbers, buildings: list[Building]) -> Match:
    if not buildings:
        return Match()
    reach = settings()["matching"]
    shapes = in_metres([each.shape for each in buildings], point)
    distances = shapely.distance(shapes, shapely.Point(0, 0))
    first, *others = order = np.lexsort((-shapely.area(shapes), distances))
    if is_matched := distances[first] <= reach["matched_within"]:
        adjoins = shapely.distance(shapes, shapes[first]) <= reach["adjoining"]
        rivals = [at for at in others if adjoins[at] or distances[at] <= reach["rival_within"]]
    else:
        rivals = [at for at in order if distances[at] <= reach["nearby"]]
    named = [(buildings[at], float(distances[at])) for at in rivals[:_MOST_RIVALS]]
    if is_matched:
        return Match(buildings[first], float(distances[first]), named)
    return Match(rivals=named)
