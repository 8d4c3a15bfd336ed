"""The tiles of a PLATEAU city model, streamed a few hundred buildings at a time."""

import re
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice

import numpy as np
import shapely

from takadai import safe_xml
from takadai.errors import Problem, RecordError
from takadai.places.building import Building
from takadai.places.bundles import Bundle, Member, demand_unpacked
from takadai.places.codelists import Codelists
from takadai.places.elements import FactReader
from takadai.places.footprints import Rings, measures
from takadai.places.settings import settings
from takadai.places.systems import Numbers, in_country, system_named, to_degrees
from takadai.text import Text

_BATCH_ROWS = 500
_MOST_AXES = 3
_MOST_LEADING_ELEMENTS = 50  # among which the envelope is sought


class Tile:
    """Opening it reads only its envelope."""

    def __init__(self, bundle: Bundle, member: Member) -> None:
        self.bundle, self.member = bundle, member
        self.done = 0.0  # the share that has been read
        self.bounds: Numbers | None = None  # west, south, east and north
        self._system, self._dimension = None, _MOST_AXES
        envelope = self._envelope()
        if envelope is None:
            return
        if name := envelope.get("srsName"):
            system = system_named(name, member.place)
            self._system = None if system.is_geographic else system
        try:
            low, high = (np.array((each.text or "").split(), dtype=float) for each in envelope)
            corners = self._in_degrees(np.array([low[1::-1], high[1::-1]]))
            self.bounds = corners.ravel() if in_country(corners).all() else None
            self._dimension = len(low)
        except (ValueError, IndexError):
            pass  # the tile is then read whatever the list's points

    def _envelope(self) -> safe_xml.Element | None:
        with self.member.opened() as stream:
            events = safe_xml.iterparse(stream, self.member.place, events=("start", "end"))
            if safe_xml.local_name(root := next(events)[1]) != settings()["city"]["root"]:
                message = Text("CityGML ではありません。", "This is not CityGML.")
                raise RecordError(Problem(message, self.member.place))
            for event, element in islice(events, _MOST_LEADING_ELEMENTS):
                is_whole = event == "end" and element.getparent() is root
                if is_whole and safe_xml.local_name(element) == "boundedBy":
                    return element.find("{*}Envelope")
        return None

    def _in_degrees(self, corners: Numbers) -> Numbers:
        return to_degrees(self._system, corners) if self._system else corners

    def batches(self) -> Iterator[list[Building]]:
        city, reader = settings()["city"], FactReader(Codelists(self.bundle, self.member))
        with self.member.opened() as stream:
            elements = safe_xml.iterparse(
                stream, self.member.place, tags=["{*}" + city["building"]]
            )
            while True:
                buildings, rings = [], Rings(self._dimension)
                for _, element in islice(elements, _BATCH_ROWS):
                    cells, depths, parts_differ, surfaces = reader.read(element)
                    rings.add(surfaces)
                    key = cells.pop("id", None) or _own_id(element)
                    buildings.append(Building(key, cells, depths, parts_differ))
                    surfaces.clear()  # an element that is still held is slow to free
                    safe_xml.release(element)
                if not buildings:
                    return
                self.done = stream.tell() / self.member.size
                yield self._measured(buildings, rings)

    def _measured(self, buildings: list[Building], rings: Rings) -> list[Building]:
        shapes = rings.shapes()
        if self._system:
            shapes = shapely.transform(shapes, partial(to_degrees, self._system))
        shapes[~in_country(shapely.bounds(shapes)[:, :2])] = None
        for building, shape in zip(buildings, shapes, strict=True):
            building.shape = shape
        for measure, values in measures(shapes).items():
            name = settings()["city"]["measures"][measure]
            for building, value in zip(buildings, values.tolist(), strict=True):
                if value > 0:
                    building.cells[name] = f"{value:.2f}"
        return buildings


def _own_id(element: safe_xml.Element) -> str:
    return next((value for key, value in element.items() if key.endswith("}id")), "")


def tiles_of(bundle: Bundle) -> list[Tile]:
    """A download holds other themes too, such as roads, which are passed over."""
    files = [each for each in bundle.chosen if each.ending == ".gml"]
    named = [each for each in files if re.search(settings()["city"]["tiles"], str(each.path))]
    if not named:
        demand_unpacked(bundle.chosen, files)
    is_alone = [each.path.name for each in bundle.chosen] == [bundle.name]
    others = [each for each in bundle.chosen if is_alone or each.ending == ".xml"]
    if members := named or files or (others if len(bundle.chosen) == 1 else []):
        return [Tile(bundle, each) for each in members]
    raise no_buildings(bundle)


def no_buildings(bundle: Bundle) -> RecordError:
    message = Text("CityGML の建築物がありません。", "It holds no buildings in CityGML.")
    hint = Text(
        "PLATEAU の CityGML 版（udx/bldg を含むもの）を使ってください。",
        "Use the CityGML edition of PLATEAU, which has a folder udx/bldg.",
    )
    return RecordError(Problem(message, bundle.name, hint=hint))


def streamed(tiles: Sequence[Tile]) -> Iterator[tuple[list[Building], float]]:
    """Each batch, with the share of all the tiles that has been read."""
    before, whole = 0, sum(each.member.size for each in tiles)
    for tile in tiles:
        for batch in tile.batches():
            yield batch, (before + tile.done * tile.member.size) / whole
        before += tile.member.size
