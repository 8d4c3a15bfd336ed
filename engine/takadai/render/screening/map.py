"""A work list's points and footprints in metres, for a map that needs no network."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from takadai.frozen import frozen
from takadai.places.systems import metres_per_degree
from takadai.render.screening.ranking import RankedRow


@frozen()
class Spot:
    number: int  # of its row
    row: RankedRow
    x: float
    y: float
    footprint: str  # as an SVG path
    rivals: str


def spots_of(rows: Sequence[RankedRow]) -> list[Spot]:
    """North is up. The first to be examined come last, so that they are drawn on top."""
    placed = [(at, row) for at, row in enumerate(rows) if row.results.get("latitude") is not None]
    if not placed:
        return []
    points = np.array([[row.results["longitude"], row.results["latitude"]] for _, row in placed])
    origin = np.median(points, axis=0)
    scale = metres_per_degree(origin[1]) * [1, -1]

    def path(shape: Any) -> str:
        polygons = [each for each in getattr(shape, "geoms", [shape]) if hasattr(each, "exterior")]
        rings = (ring for each in polygons for ring in (each.exterior, *each.interiors))
        corners = ((np.array(ring.coords)[:-1] - origin) * scale for ring in rings)
        return "".join(
            "M" + " ".join(f"{x:.1f},{y:.1f}" for x, y in each) + "z" for each in corners
        )

    return [
        Spot(
            at,
            row,
            x,
            y,
            path(row.match.shape),
            "".join(path(b.shape) for b, _ in row.match.rivals),
        )
        for (at, row), (x, y) in zip(placed, ((points - origin) * scale).round(1), strict=True)
    ][::-1]
