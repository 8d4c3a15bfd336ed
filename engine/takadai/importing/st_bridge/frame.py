"""The frame: nodes, members, sections and walls. Nothing that may resist a load is dropped."""

import math

import shapely

from takadai.importing.document import inside, number_in, text
from takadai.importing.facts import SAY, Fact, Names, Note, inferred, item, note
from takadai.importing.st_bridge.faces import Opening
from takadai.importing.st_bridge.levels import Tier
from takadai.importing.st_bridge.materials import Bars, Materials, heaviest, strongest, written
from takadai.importing.st_bridge.plan import shares, spots
from takadai.importing.st_bridge.sections import Sections
from takadai.importing.st_bridge.structure import (
    ATTRIBUTES,
    BOUNDS,
    TAGS,
    WORDS,
    Member,
    Point,
    heading,
)
from takadai.safe_xml import local_name


class Frame:
    def __init__(self, materials: Materials, tiers: list[Tier], openings: list[Opening]) -> None:
        self.materials, self.tiers = materials, tiers
        self.structure, self.document = materials.structure, materials.document
        self.sections = Sections(materials)
        self.openings: dict[Member, list[Opening]] = {}
        for each in openings:
            self.openings.setdefault(each.wall, []).append(each)
        self._names = Names()
        self._used: dict[Point, str] = {}
        # Programs leave several nodes at one place, and the frame is joined there.
        self._ids = {point: name for name, point in reversed(self.structure.nodes.items())}

    def read(self, ground: float, datum: Note) -> Fact | None:
        structure, document = self.structure, self.document
        if not structure.frame_is_whole:
            document.remark(SAY.frame_not_whole, None)
            return None
        walls = [each for each in structure.walls if self._bears(each)]
        standing = [*structure.columns, *structure.posts]
        braces = [each for each in structure.braces if each.high - each.low > BOUNDS.near]
        carrying = self._carrying([*standing, *walls])
        kept = {*carrying, *braces}
        idle = [each for each in (*structure.beams, *structure.braces) if each not in kept]
        document.leave_out(SAY.secondary, *(each.element for each in idle))
        bars = [*standing, *structure.girders, *carrying, *braces]
        areas = self._areas(standing)
        members = [self._member(x, areas.get(x)) for x in bars if x.nodes[0] != x.nodes[1]]
        panels = []
        for wall in (*walls, *structure.damping_panels):
            if wall in walls and (corners := _corners(wall)):
                panels.append(self._panel(wall, corners))
            else:
                members.append(self._stand_in(wall))
        if not members and not panels:
            return None
        held = self._held([*standing, *walls, *braces])
        nodes = [
            item("", name=name, x=at.x, y=at.y, z=at.z - ground, held=at in held or None)
            for at, name in self._used.items()
        ]
        nodes.sort(key=lambda each: (each.value["z"].value, each.value["y"].value))
        frame = item(
            document.name,
            joints=Fact(nodes, f"{document.name} {TAGS.node[0]}"),
            bars=Fact(members, structure.place(bars)),
            shapes=self.sections.listed,
            panels=Fact(panels, structure.place(walls)),
        )
        if not structure.gives_bars:
            document.remark(SAY.geometry_only, document.root, version=structure.version)
        return inferred(frame.value, datum, note(SAY.frame, document.name), source=document.name)

    def _node(self, point: Point) -> str:
        return self._used.setdefault(point, self._ids[point])

    def _name(self, member: Member) -> str:
        """With the element's id, so that the name itself leads back to the file."""
        label = text(member.element, ATTRIBUTES.label) or local_name(member.element)
        return self._names.unique(f"{label} #{text(member.element, ATTRIBUTES.id)}")

    def _member(self, member: Member, area: float | None) -> Fact:
        first, last = self.sections.of(member)
        turn = self.document.number(member.element, ATTRIBUTES.turn) if area is not None else None
        return item(
            "",
            name=self._name(member),
            first=self._node(member.nodes[0]),
            last=self._node(member.nodes[1]),
            first_shape=first,
            last_shape=last,
            turn=math.degrees(math.radians(turn) % math.tau) if turn else None,
            share=area or None,
        )

    def _stand_in(self, panel: Member) -> Fact:
        """A diagonal with no section, so that the frame is not rated without the panel."""
        self.document.leave_out(SAY.odd_panel, panel.element)
        first = min(panel.nodes, key=lambda each: each.z)
        last = max(panel.nodes, key=lambda each: math.dist(each, first))
        return item("", name=self._name(panel), first=self._node(first), last=self._node(last))

    def _bears(self, wall: Member) -> bool:
        slit = [
            wall.says(each) or (number_in(text(wall.element, each)) or 0) > 0
            for each in ATTRIBUTES.slits
        ]
        if wall.material in WORDS.not_structural or sum(slit) > 2:
            self.document.leave_out(SAY.free_wall, wall.element)
            return False
        return True

    def _panel(self, wall: Member, corners: list[Point]) -> Fact:
        thick = max(self.structure.sizes(wall.section, ATTRIBUTES.panel_thickness), default=None)
        upright, level = (self._mesh(wall, each) for each in WORDS.wall_bar_ways)
        holes = [item("", wide=x.wide, tall=x.tall) for x in self.openings.get(wall, ())]
        return item(
            "",
            name=self._name(wall),
            **{f"corner_{n}": self._node(each) for n, each in enumerate(corners, 1)},
            thick=thick,
            concrete=self.materials.concrete(wall),
            upright=written(upright),
            level=written(level),
            main_grade=strongest([upright, level]),
            holes=holes,
        )

    def _mesh(self, wall: Member, way: str) -> Bars | None:
        return heaviest(
            self.materials.bars(each, layers, ATTRIBUTES.plain_bar, ATTRIBUTES.pitch)
            for tag, layers in TAGS.wall_bars.items()
            for each in inside(wall.section, [tag])
            if self.structure.gives_bars and way in text(each, ATTRIBUTES.where).upper()
        )

    def _carrying(self, uprights: list[Member]) -> list[Member]:
        """The secondary beams that a column or wall stands on, where nothing else holds it."""
        held = {point for each in uprights for point in each.nodes if point.z > each.low}
        held |= {point for each in self.structure.girders for point in each.nodes}
        feet: dict[float, list[Point]] = {}
        for point in {x for each in uprights for x in each.nodes} - held:
            feet.setdefault(point.z, []).append(point)
        by_level = {z: shapely.MultiPoint(spots(points)) for z, points in feet.items()}
        return [
            each
            for each in self.structure.beams
            if each.low in by_level
            and shapely.LineString(spots(each.nodes)).distance(by_level[each.low]) <= BOUNDS.near
        ]

    def _held(self, uprights: list[Member]) -> set[Point]:
        """The feet that stand on the ground or a foundation, and not on a girder."""
        structure = self.structure
        heads = {x for each in uprights for x in each.nodes if x.z > each.low + BOUNDS.near}
        feet = {x for each in uprights for x in each.nodes} - heads
        beams = [each for each in structure.girders if each.says(ATTRIBUTES.is_foundation)]
        founded = {
            x for each in (*structure.footings, *structure.piles, *beams) for x in each.nodes
        }
        lowest = max([min((x.z for x in feet), default=0), *(x.floor.z for x in self.tiers[:1])])
        return {each for each in feet if each in founded or each.z <= lowest + BOUNDS.near}

    def _areas(self, columns: list[Member]) -> dict[Member, float]:
        areas = dict.fromkeys(columns, 0.0)
        for tier in self.tiers:
            own = [each for each in tier.uprights if each in areas]
            tops = spots(max(each.nodes, key=lambda point: point.z) for each in own)
            areas.update(zip(own, shares(tops, tier.outline), strict=True))
        return areas


def _corners(wall: Member) -> list[Point]:
    """Of an upright rectangle: the bottom edge, then the top. None for any other shape."""
    x, y = heading(wall.nodes)
    edges = [
        sorted(
            (each for each in wall.nodes if abs(each.z - z) <= BOUNDS.near),
            key=lambda each: each.x * x + each.y * y,
        )
        for z in (wall.low, wall.high)
    ]
    corners = [edge[end] for edge in edges for end in (0, -1)]
    is_upright = all(math.dist(corners[n][:2], corners[n + 2][:2]) <= BOUNDS.near for n in (0, 1))
    return corners if is_upright and len(set(corners)) == len(corners) else []
