"""The face that the wave meets in each direction, and the openings in its walls."""

import math
from collections import Counter, defaultdict
from itertools import pairwise

import shapely

from takadai.frozen import frozen
from takadai.importing.document import inside, text
from takadai.importing.facts import SAY, Fact, Note, inferred, item, note
from takadai.importing.st_bridge.levels import Tier
from takadai.importing.st_bridge.plan import spots
from takadai.importing.st_bridge.structure import (
    ATTRIBUTES,
    BOUNDS,
    TAGS,
    WORDS,
    Member,
    Point,
    Structure,
    heading,
    id_in,
)
from takadai.language.compiled.vocabulary import DIRECTIONS
from takadai.safe_xml import Element


@frozen()
class Opening:
    element: Element
    wall: Member
    centre: Point
    wide: float
    tall: float


@frozen()
class _Block:
    low: float
    high: float
    members: list[Member]
    is_penthouse: bool = False


def read_openings(structure: Structure) -> list[Opening]:
    """A wall holds its openings (1.x), points to them (2.0), or is pointed to (2.1)."""
    document = structure.document
    plain = {id_in(each, ATTRIBUTES.id): each for each in document.every(TAGS.opening)}
    sections = {id_in(each, ATTRIBUTES.id): each for each in document.every(TAGS.opening_section)}
    arranged = defaultdict(list)
    for each in document.every(TAGS.arranged_opening):
        if text(each, ATTRIBUTES.member_kind).upper() in WORDS.in_a_wall:
            arranged[id_in(each, ATTRIBUTES.member_id)].append(each)
    openings = []
    for wall in structure.walls:
        pointed = [id_in(x, ATTRIBUTES.id) for x in inside(wall.element, TAGS.opening_pointer)]
        own = [*inside(wall.element, TAGS.opening), *(plain[x] for x in pointed if x in plain)]
        for element in dict.fromkeys([*own, *arranged[id_in(wall.element, ATTRIBUTES.id)]]):
            section = sections.get(id_in(element, ATTRIBUTES.section_id))
            if opening := _placed(structure, element, section, wall):
                openings.append(opening)
    used = {each.element for each in openings}
    every = document.every([*TAGS.opening, *TAGS.arranged_opening])
    document.leave_out(SAY.opening_left_out, *(each for each in every if each not in used))
    return openings


def _placed(
    structure: Structure, element: Element, section: Element | None, wall: Member
) -> Opening | None:
    """Its position runs from the wall's first corner, along the first edge and square to it."""
    along, across = (
        structure.metres(element, each) or structure.metres(section, each) or 0
        for each in ATTRIBUTES.opening_size
    )
    first, second = (structure.metres(element, each) for each in ATTRIBUTES.opening_position)
    turned = structure.document.number(element, ATTRIBUTES.turn)
    if min(along, across) <= 0 or first is None or second is None or turned:
        return None
    origin, following = wall.points[:2]
    x, y = heading(wall.points)
    first, second = first + along / 2, second + across / 2
    if abs(following.z - origin.z) <= BOUNDS.near:
        run, wide, tall = first, along, across
        rise = second if origin.z < (wall.low + wall.high) / 2 else -second
    elif math.dist(origin[:2], following[:2]) <= BOUNDS.near:
        run, wide, tall = second, across, along
        rise = math.copysign(first, following.z - origin.z)
    else:
        return None
    centre = origin.moved(x * run, y * run, rise)
    runs = [(each.x - origin.x) * x + (each.y - origin.y) * y for each in wall.points]
    heights = [each.z for each in wall.points]
    fits = all(
        min(ends) - BOUNDS.near <= middle - size / 2
        and middle + size / 2 <= max(ends) + BOUNDS.near
        for ends, middle, size in ((runs, run, wide), (heights, centre.z, tall))
    )
    return Opening(element, wall, centre, wide, tall) if fits else None


class Faces:
    def __init__(self, structure: Structure, tiers: list[Tier], ground: float, datum: Note) -> None:
        self.structure, self.tiers, self.ground, self.datum = structure, tiers, ground, datum
        self.steel = {
            text(shape, ATTRIBUTES.label): shape
            for each in structure.document.every(TAGS.steel_shapes)
            for shape in each
        }
        self.traces = shapely.STRtree(
            [shapely.MultiPoint(spots(each.points)).convex_hull for each in structure.walls]
        )
        self.blocks = self._blocks()

    def read(self, openings: list[Opening]) -> list[Fact]:
        document = self.structure.document
        bands = [self._bands(across) for across in (1, 0)]
        faces = []
        for direction in DIRECTIONS:
            axis, sign = "XY".index(direction[0]), 1 if direction[1] == "+" else -1
            facing = [each for each in openings if self._faces(each, axis, sign)]
            if bands[axis].value:
                listed = self._listed(facing)
                faces.append(item("", toward=direction, strips=bands[axis], holes=listed))
        if faces and not openings:
            document.remark(SAY.no_openings, None)
        return faces

    def _blocks(self) -> list[_Block]:
        blocks = [
            _Block(each.floor.z, each.ceiling.z, each.uprights, each.is_penthouse)
            for each in self.tiers
            if each.uprights
        ]
        if not blocks:
            return []
        roof = blocks[-1].high
        blocks += [
            _Block(roof, each.high, [each])
            for each in (*self.structure.uprights, *self.structure.girders)
            if each.high > roof + BOUNDS.near
        ]
        for each in self.structure.parapets:
            level = self.structure.metres(each.element, ATTRIBUTES.parapet_level) or 0
            if heights := self.structure.sizes(each.section, ATTRIBUTES.parapet_height):
                blocks.append(_Block(each.low, each.high + level + max(heights), [each]))
        return blocks

    def _bands(self, across: int) -> Fact:
        """From the ground up with no gap. A height with nothing at it is as wide as the next."""
        spans = [(each, *self._span(each.members, across)) for each in self.blocks]
        centres = [p[across] for each in self.blocks for x in each.members for p in x.nodes]
        if not centres or max(centres) - min(centres) <= BOUNDS.near:
            return Fact(None)  # a plane frame says nothing of the building's breadth
        ends = {round(z - self.ground, 3) for each in self.blocks for z in (each.low, each.high)}
        rows: list[tuple[float, float, float, bool, list[Member]]] = []
        bottom = 0.0
        for low, top in pairwise([0, *sorted(each for each in ends if each > 0)]):
            middle = (low + top) / 2 + self.ground
            there = [each for each in spans if each[0].low < middle < each[0].high]
            wide = round(max(x[2] for x in there) - min(x[1] for x in there), 3) if there else 0
            if not wide:
                continue
            is_penthouse = all(each[0].is_penthouse for each in there)
            members = [member for each in there for member in each[0].members]
            if rows and rows[-1][2:4] == (wide, is_penthouse):
                bottom, *_, below = rows.pop()
                members = [*below, *members]
            rows.append((bottom, top, wide, is_penthouse, members))
            bottom = top
        bands = [
            item(self.structure.place(members), low=low, high=top, wide=wide, on_roof=roof)
            for low, top, wide, roof, members in rows
        ]
        shown = [f"{low:g}–{top:g} m: {wide:g} m" for low, top, wide, *_ in rows]
        widths = note(SAY.widths, self.structure.document.name, axis="YX"[across], bands=shown)
        return inferred(bands, self.datum, widths)

    def _span(self, members: list[Member], across: int) -> tuple[float, float]:
        edges = [
            point[across] + side * self._breadth(member, across) / 2
            for member in members
            for point in member.points
            for side in (-1, 1)
        ]
        return min(edges), max(edges)

    def _breadth(self, member: Member, across: int) -> float:
        structure, section = self.structure, member.section
        if len(member.nodes) > 2 or member.low == member.high:
            thick = max(structure.sizes(section, ATTRIBUTES.panel_thickness), default=0)
            return thick * abs(heading(member.points)[1 - across])
        if round_sizes := structure.diameters(section):
            return max(round_sizes)
        sides = [max(structure.sizes(section, x), default=0) for x in ATTRIBUTES.column_sides]
        if not any(sides) and section is not None:
            shapes = [self.steel.get(text(each, ATTRIBUTES.shape)) for each in section.iter("*")]
            sizes = [structure.sizes(x, [name]) for x in shapes for name in ATTRIBUTES.steel_sizes]
            sides = [max((x for each in sizes for x in each), default=0)] * 2
        turn = math.radians(structure.document.number(member.element, ATTRIBUTES.turn) or 0)
        return sides[across] * abs(math.cos(turn)) + sides[1 - across] * abs(math.sin(turn))

    def _faces(self, opening: Opening, axis: int, sign: int) -> bool:
        """Whether its wall is square to the wave, with nothing of the building in front."""
        centre = opening.centre
        if abs(heading(opening.wall.points)[axis]) > BOUNDS.askew:
            return False
        if centre.z - opening.tall / 2 < self.ground:
            return False
        ends = [list(centre[:2]), list(centre[:2])]
        ends[0][axis] -= sign * BOUNDS.skin
        ends[1][axis] -= sign * BOUNDS.farthest
        ray = shapely.LineString(ends)
        tiers = [each for each in self.tiers if each.floor.z <= centre.z < each.ceiling.z]
        if not tiers or tiers[0].is_penthouse or ray.intersects(tiers[0].outline):
            return False
        before = (self.structure.walls[x] for x in self.traces.query(ray, predicate="intersects"))
        return not any(each.low <= centre.z <= each.high for each in before)

    def _listed(self, openings: list[Opening]) -> Fact:
        def measures(each: Opening) -> tuple[float, float, float]:
            return round(each.centre.z - each.tall / 2 - self.ground, 3), each.wide, each.tall

        document = self.structure.document
        rows = [
            item(
                document.place(*(each.element for each in openings if measures(each) == alike)),
                low=alike[0],
                wide=alike[1],
                tall=alike[2],
                alike=count,
            )
            for alike, count in sorted(Counter(map(measures, openings)).items())
        ]
        return inferred(rows, self.datum, note(SAY.outer_openings, document.name))
