"""Where each row of a list stands, from its cells."""

import math
import re
from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np
import polars as pl

from takadai.places.systems import Numbers, in_country, to_degrees, within
from takadai.screening.conventions import plain
from takadai.screening.plan import Plan

if TYPE_CHECKING:
    from pyproj import CRS

_MOST_MINUTES = 60
_NUMBER = r"([0-9]+(?:\.[0-9]+)?)"
_ANGLE = re.compile(
    rf"(?:北緯|東経|[ne])? ?{_NUMBER}(?:[°度: ] ?(?:{_NUMBER}(?:[′'’分: ] ?"
    rf"(?:{_NUMBER}(?:′′|''|[\"”秒])?)?)?)?)? ?[ne]?"
)
_GROUPED = re.compile(r"[-+]?[0-9]+(?:,[0-9]{3})*(?:\.[0-9]+)?")


class Positions:
    """Unless `trusts_axes`, plane coordinates are exchanged where only that fits their system."""

    def __init__(self, plan: Plan, system: "CRS | None", trusts_axes: bool) -> None:
        self._names = {role: plan.name_of(each) for role, each in plan.positions.items()}
        self.system = system
        self.exchanged: bool | None = False if trusts_axes else None  # None until rows are seen
        self.is_ambiguous = False  # the other order of the axes would fit too
        self.lacks_system = False

    def pairs(self, names: Mapping[str, object]) -> list[tuple[str, str]]:
        """The pairs of columns that are there, east first."""
        both = (("longitude", "latitude"), ("easting", "northing"))
        named = [(self._names.get(east, ""), self._names.get(north, "")) for east, north in both]
        return [pair for pair in named if {*pair} <= {*names}]

    def read(self, cells: Mapping[str, pl.Series], size: int) -> Numbers:
        """Longitude and latitude; not numbers where the cells give no place in the country."""
        points = np.full((size, 2), np.nan)
        for pair in self.pairs(cells):
            given = np.column_stack([np.broadcast_to(_numbers(cells[name]), size) for name in pair])
            found = self._located(given, is_plane=pair[0] == self._names.get("easting"))
            points = np.where(np.isnan(points), found, points)
        return points

    def _located(self, given: Numbers, is_plane: bool) -> Numbers:
        # No latitude of the country is one of its longitudes, so their order cannot be mistaken.
        points = np.sort(given)[:, ::-1]
        are_degrees = in_country(points)
        stated = np.asarray(~np.isnan(given).any(axis=1) & given.any(axis=1))
        if is_plane and are_degrees.sum() * 2 < stated.sum():
            if self.system is None or self.system.is_geographic:
                self.lacks_system = True
                return np.full_like(given, np.nan)
            points = self._from_plane(self.system, np.where(stated[:, None], given, np.nan))
        elif self.system is not None and self.system.is_geographic:
            points = to_degrees(self.system, points)
        return np.where(in_country(points)[:, None], points, np.nan)

    def _from_plane(self, system: "CRS", given: Numbers) -> Numbers:
        orders = to_degrees(system, given), to_degrees(system, given[:, ::-1])
        if self.exchanged is None:
            zone = system.area_of_use
            headed, exchanged = (
                int((within(each, zone.bounds) if zone else in_country(each)).sum())
                for each in orders
            )
            self.exchanged, self.is_ambiguous = exchanged > headed, exchanged == headed
        return orders[self.exchanged]


def _numbers(cells: pl.Series) -> Numbers:
    numbers = cells.cast(pl.Float64, strict=False)
    values = numbers.to_numpy().copy()
    odd = (numbers.is_null() & cells.is_not_null()).arg_true()
    values[odd.to_numpy()] = [_number(plain(cell[:100])) for cell in cells.gather(odd)]
    return np.where(np.isfinite(values), values, np.nan)


def _number(text: str) -> float:
    if _GROUPED.fullmatch(text):
        return float(text.replace(",", ""))
    if not (angle := _ANGLE.fullmatch(text)):
        return math.nan
    degrees, minutes, seconds = (float(each or 0) for each in angle.groups())
    if max(minutes, seconds) >= _MOST_MINUTES:
        return math.nan
    return degrees + (minutes + seconds / _MOST_MINUTES) / _MOST_MINUTES
