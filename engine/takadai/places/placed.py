"""A screening whose rows are placed on the map, and filled from public data."""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
import polars as pl

from takadai.cached import cached_property
from takadai.errors import Problem, UsageError
from takadai.frozen import frozen
from takadai.places import notices
from takadai.places.building import Match
from takadai.places.bundles import Given, name_of, open_bundle
from takadai.places.depths import UNREADABLE, Depths
from takadai.places.filling import Filling, values_of
from takadai.places.positions import Positions
from takadai.places.settings import settings
from takadai.places.systems import Numbers, in_country, system_named
from takadai.screening.plan import Plan
from takadai.screening.remarks import Mark
from takadai.screening.run import Chunk, ListFile, Screening
from takadai.screening.sources.source import HANDLE
from takadai.screening.words import SEPARATOR, listed
from takadai.text import Text

if TYPE_CHECKING:
    from pyproj import CRS

    from takadai.places.hazard import HazardLayer
    from takadai.places.tiles import Tile

_DEGREE_DIGITS = 8  # a millimetre
_MEASURE = r"^[\d.．]+([eE][-+]?\d+)? ?\p{Latin}*$"


@frozen()
class Maps:
    """`crs` names the system of coordinates whose file does not."""

    cities: Sequence[Given] = ()
    hazards: Sequence[Given] = ()
    hazard_field: str = ""
    crs: str = ""

    @cached_property
    def system(self) -> "CRS | None":
        return system_named(self.crs, "--crs") if self.crs else None


class PlacedScreening(Screening):
    """Each chunk's `shapes` are its rows' matches."""

    def __init__(self, plan: Plan, listed: ListFile, maps: Maps, **options: Any) -> None:
        super().__init__(plan, listed, **options)
        self.maps, self.fill = maps, self._fill
        self.reading: Callable[[float], object] = lambda share: None  # of the city model
        self._source: Any = self.layout.source
        self._is_shaped = hasattr(self._source, "claim")
        self._is_city = getattr(self._source, "is_city", False)
        self.is_filled = bool(self._is_city or maps.cities or maps.hazards)
        self._given = {**self.values, **self.layout.read, **(self.joined or self.layout).read}
        axes = [plan.name_of(each) for each in plan.positions.values()]
        is_told = any(each.by == "correction" and each.name in axes for each in self.layout.columns)
        self._positions = Positions(plan, maps.system, is_told)
        self.has_positions = self._is_shaped or bool(self._positions.pairs(self._given))
        self._counts: Counter[str] = Counter()
        self._filled: Counter[str] = Counter()

    @property
    def lacks_depth(self) -> bool:
        names = map(self.plan.name_of, self.plan.fields("depth"))
        return not (self.is_filled or {*names} & {*self._given})

    def check(self) -> None:
        super().check()
        if self.is_filled and not self.has_positions:
            hint = Text("--column で指定してください。", "Name its columns with --column.")
            raise UsageError(Problem(notices.LACKS_POSITIONS, self._source.name, hint=hint))
        _ = self._tiles, self._layers

    @cached_property
    def _tiles(self) -> "list[Tile]":
        if not self.maps.cities:
            return []
        from takadai.places.tiles import tiles_of

        return [tile for each in self.maps.cities for tile in tiles_of(open_bundle(each))]

    @cached_property
    def _layers(self) -> "list[HazardLayer]":
        if not (maps := self.maps).hazards:
            return []
        from takadai.places.hazard import layers_of

        return layers_of(map(open_bundle, maps.hazards), maps.hazard_field, maps.system)

    def _fill(self, chunk: Chunk) -> Chunk:
        if not self.has_positions:
            return chunk
        points, own = self._located(chunk)
        beside = [
            pl.Series(name, points[:, at].round(_DEGREE_DIGITS), nan_to_null=True)
            for name, at in (("latitude", 1), ("longitude", 0))
        ]
        if not self.is_filled:
            return chunk._replace(beside=beside, shapes=own)
        if self._positions.lacks_system and np.isnan(points).all():
            name = self._source.name
            raise UsageError(Problem(notices.LACKS_SYSTEM, name, hint=notices.NAME_THE_SYSTEM))
        matches = own or [Match()] * chunk.size
        marks = [Mark(notices.NO_POSITION, np.isnan(points[:, 0]), False)]
        if self._tiles and not self._is_city:
            from takadai.places.matching import match_points

            matches = match_points(self._tiles, points, self.reading)
            marks += _match_marks(matches, points)
            beside += _match_columns(matches)
            self._counts["matched"] += sum(each.building is not None for each in matches)
            self._counts["inside"] += sum(each.distance == 0 for each in matches)
        footprints = [each.shape for each in matches]
        return self._with_facts(chunk, points, matches, footprints, marks, beside)

    def _located(self, chunk: Chunk) -> tuple[Numbers, list[Match]]:
        """A feature's own geometry outranks its cells."""
        points, own = self._positions.read(chunk.cells, chunk.size), []
        if HANDLE in chunk.cells:
            buildings, inner = self._source.claim(chunk.cells[HANDLE].to_list())
            placed = in_country(inner)
            points = np.where(placed[:, None], inner, points)
            for building, is_placed in zip(buildings, placed, strict=True):
                building.shape = building.shape if is_placed and building.shape.area else None
            own = [Match(each) for each in buildings]
        self._counts["unplaced"] += int(np.isnan(points[:, 0]).sum())
        return points, own

    def _with_facts(
        self,
        chunk: Chunk,
        points: Numbers,
        matches: list[Match],
        footprints: list[Any],
        marks: list[Mark],
        beside: list[pl.Series],
    ) -> Chunk:
        plan, city, buildings = self.plan, settings()["city"], [each.building for each in matches]
        facts = [
            name
            for name in (*city["elements"], *city["measures"].values())
            if (self._is_city or self._tiles) and plan.columns.get(name) in plan.inputs
        ]
        offers = {
            name: [each.cells.get(name) if each else None for each in buildings] for name in facts
        }
        depths, found = Depths(plan), [[*each.depths] if each else [] for each in buildings]
        for layer in self._layers:
            for row, cell in layer.depths(points, footprints):
                found[row].append(cell)
        deepest = [*map(depths.greatest, found)]
        offers[depths.name] = [None if each == UNREADABLE else each for each in deepest]
        filling = Filling(plan, chunk.cells, chunk.size)
        filling.take(offers)
        differ = np.array([bool(each and each.parts_differ) for each in buildings])
        marks += [Mark(notices.PARTS_DIFFER, differ, False), *filling.marks]
        searched = ~np.isnan(points[:, 0]) & [bool(each or self._layers) for each in buildings]
        marks += self._depth_marks(filling, depths.name, deepest, searched)
        self._filled.update({name: int(rows.sum()) for name, rows in filling.filled.items()})
        beside.append(listed(filling.filled.items(), chunk.size).alias("filled"))
        for name in facts:
            beside.append(values_of(filling.cells[name], plan.columns[name], plan)[0].alias(name))
        # A city model's own row is no guess at a building, though a layer's depth still is one.
        matched = {
            name: rows
            for name, rows in filling.filled.items()
            if not self._is_city or (name == depths.name and self._layers)
        }
        return Chunk(
            filling.cells, chunk.size, [*chunk.marks, *marks], chunk.done, matched, beside, matches
        )

    def _depth_marks(
        self, filling: Filling, name: str, offered: list[str | None], searched: Any
    ) -> list[Mark]:
        cells, taken = pl.Series(offered, dtype=pl.String), filling.filled[name]
        unknown = filling.blank[name] & cells.eq_missing(UNREADABLE).to_numpy()
        values, _ = values_of(cells, self.plan.columns[name], self.plan)
        is_class = values.is_not_null() & ~cells.str.contains(_MEASURE).fill_null(True)
        lacking = searched & filling.blank[name] & cells.is_null().to_numpy()
        return [
            Mark(notices.UNKNOWN_CLASS, unknown, False),
            Mark(notices.FROM_CLASS, taken & is_class.to_numpy(), False),
            Mark(notices.NO_DEPTH, lacking, False),
        ]

    def warnings(self) -> list[Text]:
        positions = self._positions
        said = [notices.LACKS_DEPTH] * self.lacks_depth
        said += [notices.LACKS_SYSTEM] * positions.lacks_system
        said += [notices.EXCHANGED] * bool(positions.exchanged)
        return said + [notices.AMBIGUOUS_AXES] * positions.is_ambiguous

    def remarks(self) -> list[Text]:
        """What there is to say of the run so far."""
        positions, counts, say, said = (
            self._positions,
            self._counts,
            notices.worded,
            self.warnings(),
        )
        if self.tally.rows and counts["unplaced"] and not positions.lacks_system:
            said.append(say(notices.UNPLACED, rows=f"{counts['unplaced']:,}"))
        if self._tiles and not self._is_city:
            files = ", ".join(map(name_of, self.maps.cities))
            rows, inside = (f"{counts[each]:,}" for each in ("matched", "inside"))
            said.append(say(notices.MATCHED, files=files, rows=rows, inside=inside))
        for layer in self._layers:
            said.append(say(notices.HAZARD, file=layer.place, name=layer.attribute))
            if layer.skipped:
                said.append(say(notices.SKIPPED, file=layer.place, count=layer.skipped))
        if filled := [(self.plan.columns[name].label, n) for name, n in (+self._filled).items()]:
            ja = "、".join(f"{label.ja} {rows:,}" for label, rows in filled)
            en = ", ".join(f"{label.en} {rows:,}" for label, rows in filled)
            said.append(Text(say(notices.FILLED, counts=ja).ja, say(notices.FILLED, counts=en).en))
        return said


def _match_marks(matches: list[Match], points: Numbers) -> list[Mark]:
    matched = np.array([each.building is not None for each in matches])
    rivalled = np.array([bool(each.rivals) for each in matches])
    return [
        Mark(notices.NO_BUILDING, ~matched & ~rivalled & ~np.isnan(points[:, 0]), False),
        Mark(notices.ONLY_NEARBY, ~matched & rivalled, False),
        Mark(notices.HAS_RIVALS, matched & rivalled, False),
    ]


def _match_columns(matches: list[Match]) -> list[pl.Series]:
    names = [SEPARATOR.join(rival.id for rival, _ in each.rivals) for each in matches]
    apart = [SEPARATOR.join(f"{metres:.1f}" for _, metres in each.rivals) for each in matches]
    return [
        pl.Series(
            "matched_id", [each.building and each.building.id for each in matches], pl.String
        ),
        pl.Series("match_distance", [each.distance for each in matches], pl.Float64).round(2),
        pl.Series("rival_ids", [each or None for each in names], pl.String),
        pl.Series("rival_distances", [each or None for each in apart], pl.String),
    ]
