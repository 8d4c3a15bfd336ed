"""A building of a city model, and how a row of a list came by it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from takadai.frozen import frozen


@dataclass(slots=True)
class Building:
    id: str
    cells: dict[str, str] = field(default_factory=dict)  # by column
    depths: Sequence[str] = ()  # a measure or a class for each scenario
    parts_differ: bool = False
    shape: Any = None  # its footprint in degrees, as Shapely holds it


@frozen()
class Match:
    building: Building | None = None
    distance: float | None = None  # metres from the point to its footprint
    rivals: Sequence[tuple[Building, float]] = ()  # the nearest first

    @property
    def shape(self) -> Any:
        return self.building.shape if self.building else None
