"""The nodes and members of a file, in metres, whichever version wrote them."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from takadai.cached import cached_property
from takadai.frozen import frozen
from takadai.importing.conventions import conventions
from takadai.importing.document import Document, Spellings, inside, text
from takadai.importing.facts import SAY
from takadai.safe_xml import Element

TAGS = conventions("st-bridge", "tags")
ATTRIBUTES = conventions("st-bridge", "attributes")
WORDS = conventions("st-bridge", "words")
BOUNDS = conventions("st-bridge", "bounds")


class Point(NamedTuple):
    x: float
    y: float
    z: float

    def moved(self, x: float, y: float, z: float) -> "Point":
        return Point(self.x + x, self.y + y, self.z + z)


@frozen(eq=False)
class Member:
    """A bar between two nodes, a panel within several, or a thing that stands at one."""

    element: Element
    ids: tuple[str, ...]
    nodes: tuple[Point, ...]
    points: tuple[Point, ...]  # the nodes, each moved by the member's offset
    section: Element | None

    @property
    def low(self) -> float:
        return min(each.z for each in self.nodes)

    @property
    def high(self) -> float:
        return max(each.z for each in self.nodes)

    @property
    def material(self) -> str:
        return text(self.element, ATTRIBUTES.material).upper()

    def says(self, names: Spellings) -> bool:
        return says(self.element, names)


def says(element: Element | None, names: Spellings) -> bool:
    return text(element, names).lower() in WORDS.truths


class Structure:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.version = text(document.root, ATTRIBUTES.version)
        self.gives_bars = not self.version.startswith(tuple(WORDS.geometry_only))
        self.unplaced: list[Element] = []
        self.nodes = self._nodes()
        self.columns = self._members(TAGS.column, TAGS.column_section, ATTRIBUTES.column_ends)
        self.posts = self._members(TAGS.post, TAGS.column_section, ATTRIBUTES.column_ends)
        self.girders = self._members(TAGS.girder, TAGS.beam_section, ATTRIBUTES.beam_ends)
        self.braces = self._members(TAGS.brace, TAGS.brace_section, ATTRIBUTES.beam_ends)
        self.walls = self._members(TAGS.wall, TAGS.wall_section)
        self.damping_panels = self._members(TAGS.damping_panel, ())
        self.frame_is_whole = not self.unplaced
        self.beams = self._members(TAGS.beam, TAGS.beam_section, ATTRIBUTES.beam_ends)
        self.slabs = self._members(TAGS.slab, ())
        self.parapets = self._members(TAGS.parapet, TAGS.parapet_section, ATTRIBUTES.beam_ends)
        self.footings = self._members(TAGS.footing, (), ATTRIBUTES.stands_at)
        self.piles = self._members(TAGS.pile, TAGS.pile_section, ATTRIBUTES.stands_at)
        document.leave_out(SAY.unplaced, *self.unplaced)

    @cached_property
    def uprights(self) -> list[Member]:
        standing = (*self.columns, *self.posts, *self.walls)
        return [each for each in standing if each.high - each.low > BOUNDS.near]

    def place(self, members: Iterable[Member]) -> str:
        return self.document.place(*(each.element for each in members))

    def metres(self, element: Element | None, names: Spellings) -> float | None:
        millimetres = self.document.number(element, names)
        return None if millimetres is None else millimetres / 1000

    def sizes(self, holder: Element | None, names: Spellings) -> list[float]:
        """In metres, from all the elements in a section that state one of these."""
        within = () if holder is None else holder.iter("*")
        given = (self.document.positive(each, names) for each in within)
        return [each / 1000 for each in given if each]

    def diameters(self, section: Element | None) -> list[float]:
        circles = inside(section, TAGS.circle)
        return [x for each in circles for x in self.sizes(each, ATTRIBUTES.round_size)]

    def _nodes(self) -> dict[str, Point]:
        nodes: dict[str, Point] = {}
        ambiguous = set()
        for element in self.document.every(TAGS.node):
            name = id_in(element, ATTRIBUTES.id)
            x, y, z = (self.metres(element, each) for each in ATTRIBUTES.position)
            if x is None or y is None or z is None or not name:
                self.document.leave_out(SAY.node_without_position, element)
                continue
            point = Point(round(x, 3), round(y, 3), round(z, 3))
            if nodes.setdefault(name, point) != point:
                self.document.leave_out(SAY.node_twice, element)
                ambiguous.add(name)
        x, y = (min((each[axis] for each in nodes.values()), default=0) for axis in (0, 1))
        if math.hypot(x, y) > BOUNDS.far_from_origin:  # as in survey coordinates
            self.document.remark(SAY.origin_moved, None, x=x, y=y)
            nodes = {k: Point(round(v.x - x, 3), round(v.y - y, 3), v.z) for k, v in nodes.items()}
        return {name: point for name, point in nodes.items() if name not in ambiguous}

    def _members(
        self, tags: Spellings, section_tags: Spellings, ends: Sequence[Spellings] = ()
    ) -> list[Member]:
        """Ids are unique only within a kind, so a section is sought among those of the material."""
        sections: dict[str, list[Element]] = {}
        for each in self.document.every(section_tags):
            sections.setdefault(id_in(each, ATTRIBUTES.id), []).append(each)
        members = []
        for element in self.document.every(tags):
            ids = [id_in(element, each) for each in ends] or listed_nodes(element)
            if not all(each in self.nodes for each in ids) or (not ends and len(set(ids)) < 3):
                self.unplaced.append(element)
                continue
            nodes = tuple(self.nodes[each] for each in ids)
            ending = WORDS.section_endings.get(text(element, ATTRIBUTES.material).upper(), [""])
            candidates = sections.get(id_in(element, ATTRIBUTES.section_id), [])
            section = next((x for x in candidates if str(x.tag).endswith(tuple(ending))), None)
            if section is None and section_tags:
                self.document.leave_out(SAY.no_section, element)
            moves = self._offsets(element, ids, nodes)
            points = tuple(node.moved(*move) for node, move in zip(nodes, moves, strict=True))
            members.append(Member(element, tuple(ids), nodes, points, section))
        return members

    def _offsets(self, element: Element, ids: list[str], nodes: Sequence[Point]) -> list[Point]:
        def offset(holder: Element | None, axes: Sequence[Spellings]) -> Point:
            return Point(*(self.metres(holder, each) or 0 for each in axes))

        common = offset(element, ATTRIBUTES.offset)
        if aside := self.metres(element, ATTRIBUTES.offset_to_the_left):
            x, y = heading(nodes)
            common = common.moved(-y * aside, x * aside, 0)
        if len(ids) == 2:
            own = [offset(element, each) for each in ATTRIBUTES.end_offsets]
        else:
            corners = inside(element, TAGS.corner_offset)
            listed = {id_in(each, ATTRIBUTES.stands_at[0]): each for each in corners}
            own = [offset(listed.get(each), ATTRIBUTES.offset) for each in ids]
        return [each if any(each) else common for each in own]


def id_in(element: Element | None, names: Spellings) -> str:
    return _plain_id(text(element, names))


def _plain_id(written: str) -> str:
    return written.lstrip("0") or written[:1]


def listed_nodes(element: Element) -> list[str]:
    written = [x for each in inside(element, TAGS.node_order) for x in (each.text or "").split()]
    listed = [text(each, ATTRIBUTES.id) for each in inside(element, TAGS.listed_node)]
    return [_plain_id(each) for each in written or listed]


def heading(points: Sequence[Point]) -> tuple[float, float]:
    """The way in plan from the first point to the next that is not above or below it."""
    for each in points[1:]:
        x, y = each.x - points[0].x, each.y - points[0].y
        if (length := math.hypot(x, y)) > BOUNDS.near:
            return x / length, y / length
    return 0, 0
