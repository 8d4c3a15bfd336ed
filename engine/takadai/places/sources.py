"""GeoJSON and city models as lists. Each row's building is kept aside until it is claimed."""

from collections.abc import Iterator, Sequence
from io import BytesIO
from itertools import chain, count
from typing import TYPE_CHECKING

import numpy as np
import polars as pl

from takadai.places.building import Building
from takadai.places.bundles import Bundle
from takadai.places.features import as_cell, read_geojson
from takadai.places.footprints import inner_points
from takadai.places.systems import Numbers
from takadai.places.tiles import no_buildings, streamed, tiles_of
from takadai.screening.plan import Plan
from takadai.screening.sources.source import CHUNK_ROWS, HANDLE, HEAD_ROWS, Rows, Source, frame_of

if TYPE_CHECKING:
    from pyproj import CRS

_CITY_ROWS = 2_000  # to a chunk, each with its footprint


class ShapedSource(Source):
    has_title_rows = False
    is_city = False

    def __init__(self, name: str) -> None:
        super().__init__(BytesIO(), name)
        self._held: dict[int, tuple[Building, Numbers]] = {}
        self._handles = count()

    def claim(self, handles: Sequence[int]) -> tuple[list[Building], Numbers]:
        """The rows' buildings, and a point in each."""
        held = [self._held.pop(each) for each in handles]
        return [each for each, _ in held], np.array([point for _, point in held])

    def _frame(self, rows: Rows, buildings: Sequence[Building], width: int) -> pl.DataFrame:
        points = inner_points(np.array([each.shape for each in buildings], dtype=object))
        handles = [next(self._handles) for _ in buildings]
        self._held.update(zip(handles, zip(buildings, points, strict=True), strict=True))
        return frame_of(rows, width).with_columns(pl.Series(HANDLE, handles))


class GeoJsonSource(ShapedSource):
    """A feature's properties are its cells."""

    def __init__(self, bundle: Bundle, system: "CRS | None") -> None:
        super().__init__(bundle.name)
        features = read_geojson(bundle.chosen[0])
        self._shapes, names = features.in_degrees(system), features.names
        self._rows = [[as_cell(each.get(name)) for name in names] for each in features.attributes]
        if not names:
            names, self._rows = ["id"], [[str(at + 1)] for at in range(len(self._rows))]
        self.head = [names, *self._rows[:HEAD_ROWS]]

    def chunks(self, skipped: int, width: int) -> Iterator[pl.DataFrame]:
        for start in range(0, len(self._rows), CHUNK_ROWS):
            part = slice(start, start + CHUNK_ROWS)
            self.done = min(part.stop / len(self._rows), 1)
            buildings = [Building("", shape=each) for each in self._shapes[part]]
            yield self._frame(self._rows[part], buildings, width)


class CitySource(ShapedSource):
    """Its cells only name each building. The facts come as they do to a matched row."""

    is_city = True

    def __init__(self, bundle: Bundle, plan: Plan) -> None:
        super().__init__(bundle.name)
        self.tiles, self._names = tiles_of(bundle), [*map(plan.name_of, plan.carried)]
        batches = streamed(self.tiles)
        first = next(batches, None)
        if first is None:
            raise no_buildings(bundle)
        self._batches = chain([first], batches)
        self.head = [self._names, *self._rows(first[0][:HEAD_ROWS])]

    def _rows(self, buildings: Sequence[Building]) -> Rows:
        return [
            [each.id or "-", *(each.cells.get(name, "") for name in self._names[1:])]
            for each in buildings
        ]

    def chunks(self, skipped: int, width: int) -> Iterator[pl.DataFrame]:
        waiting: list[Building] = []
        for batch, done in self._batches:
            self.done = done
            waiting += batch
            if len(waiting) >= _CITY_ROWS:
                yield self._frame(self._rows(waiting), waiting, width)
                waiting = []
        self.done = 1
        if waiting:
            yield self._frame(self._rows(waiting), waiting, width)
