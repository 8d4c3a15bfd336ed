"""The ground, and the storeys between a file's levels."""

import re
import unicodedata
from collections import Counter
from collections.abc import Mapping
from itertools import pairwise

from shapely.geometry.base import BaseGeometry

from takadai.frozen import frozen
from takadai.importing.document import text
from takadai.importing.facts import SAY, Names, Note, note
from takadai.importing.st_bridge.plan import Floors
from takadai.importing.st_bridge.structure import ATTRIBUTES, BOUNDS, TAGS, WORDS, Member, Structure
from takadai.records.notation.spellings import identity
from takadai.safe_xml import Element


@frozen()
class Level:
    name: str
    z: float
    kind: str = ""
    element: Element | None = None

    def is_one(self, kinds: list[str], pattern: str) -> bool:
        plain = unicodedata.normalize("NFKC", self.name)
        return self.kind in kinds or bool(re.fullmatch(pattern, plain))


@frozen()
class Tier:
    """What stands between two levels."""

    floor: Level
    ceiling: Level
    uprights: list[Member]
    outline: BaseGeometry
    is_penthouse: bool

    @property
    def is_storey(self) -> bool:
        return self.floor.element is not None and not self.is_penthouse


def read_levels(structure: Structure) -> list[Level]:
    document, names = structure.document, Names()
    found = []
    for element in document.every(TAGS.level):
        z, kind = structure.metres(element, ATTRIBUTES.elevation), text(element, ATTRIBUTES.kind)
        if z is None or kind.upper() in WORDS.dependent_levels:
            document.leave_out(SAY.level_left_out, element)
        else:
            found.append((z, kind.upper(), element))
    levels: list[Level] = []
    for z, kind, element in sorted(found, key=lambda each: each[0]):
        if levels and z - levels[-1].z < BOUNDS.least_storey:
            if _nodes_at(structure, z) <= _nodes_at(structure, levels[-1].z):
                document.leave_out(SAY.level_left_out, element)
                continue
            document.leave_out(
                SAY.level_left_out, *(x for x in [levels.pop().element] if x is not None)
            )
        name = text(element, ATTRIBUTES.label) or str(len(levels) + 1)
        levels.append(Level(names.unique(name, WORDS.level_item), round(z, 3), kind, element))
    return levels


def _nodes_at(structure: Structure, z: float) -> int:
    return sum(abs(each.z - z) <= BOUNDS.near for each in structure.nodes.values())


def read_tiers(structure: Structure, levels: list[Level]) -> list[Tier]:
    """A file with no levels still has tiers, between the heights at which its uprights end."""
    if len(levels) < 2:
        structure.document.remark(SAY.no_storeys, None)
        ends = sorted({z for each in structure.uprights for z in (each.low, each.high)})
        levels = [Level("", z) for z in ends[:: len(ends) // BOUNDS.most_levels + 1]]
    ordinary = [
        position
        for position, each in enumerate(levels)
        if not position or not each.is_one(WORDS.roof_levels, WORDS.roof_names)
    ]
    floors = Floors(structure)
    tiers: list[Tier] = []
    for position, (floor, ceiling) in enumerate(pairwise(levels)):
        middle = (floor.z + ceiling.z) / 2
        uprights = [each for each in structure.uprights if each.low < middle <= each.high]
        outline = floors.outline(uprights, middle)
        on_the_roof = position > ordinary[-1] and (
            tiers[-1].is_penthouse or outline.area <= BOUNDS.penthouse * tiers[-1].outline.area
        )
        tiers.append(Tier(floor, ceiling, uprights, outline, on_the_roof))
    return tiers


def ground_of(
    structure: Structure, levels: list[Level], given: float | None, floors: Mapping[str, float]
) -> tuple[float, Note]:
    """Its height in the file. `floors` are a record's own floor levels, by name."""
    place = structure.document.place(*(each.element for each in levels[:1]))
    if given is not None:
        return given, note(SAY.ground_given, place, ground=given)
    known = {identity(name, WORDS.level_item): z for name, z in floors.items()}
    named = [(each, known.get(identity(each.name, WORDS.level_item))) for each in levels]
    shifts = Counter(round(each.z - z, 3) for each, z in named if z is not None)
    if shifts and shifts.most_common(1)[0][1] > shifts.total() / 2:
        ground = shifts.most_common(1)[0][0]
        return ground, note(SAY.ground_of_the_record, place, ground=ground)
    for element in structure.document.every(TAGS.level):
        z, name = structure.metres(element, ATTRIBUTES.elevation), text(element, ATTRIBUTES.label)
        if z is not None and Level(name, z).is_one([], WORDS.ground_names):
            return z, note(SAY.ground_named, structure.document.place(element), name=name, ground=z)
    above = [x for x in levels if not x.is_one(WORDS.basement_levels, WORDS.basement_names)]
    if not above:
        return 0, note(SAY.ground_at_zero, place)
    first = above[0]

    if abs(first.z) <= BOUNDS.ground_floor or first.z < 0 <= above[-1].z:
        nearest = min(above, key=lambda each: abs(each.z))
        return 0, note(SAY.ground_below_floor, place, floor=nearest.name, above=nearest.z)
    return first.z, note(SAY.ground_at_floor, place, floor=first.name, ground=first.z)
