"""The supports with their shares of the plan, and the piles under them."""

from collections import defaultdict
from statistics import fmean
from typing import Any

from takadai.importing.document import inside, tag_of, text
from takadai.importing.facts import SAY, Fact, Names, Note, inferred, item, note
from takadai.importing.st_bridge.levels import Tier
from takadai.importing.st_bridge.materials import Materials, written
from takadai.importing.st_bridge.plan import Spot, shares, spots
from takadai.importing.st_bridge.structure import (
    ATTRIBUTES,
    TAGS,
    WORDS,
    Member,
    Point,
    listed_nodes,
)


class Foundation:
    def __init__(self, materials: Materials, tiers: list[Tier], ground: float, datum: Note) -> None:
        self.materials, self.tiers, self.ground, self.datum = materials, tiers, ground, datum
        self.structure, self.document = materials.structure, materials.document
        self._kinds: dict[tuple[object, ...], tuple[str, dict[str, Any], list[Member]]] = {}
        self._kind_names = Names()

    def read(self) -> dict[str, Any]:
        structure, file = self.structure, self.document.name
        supports = self._supports()
        sections = note(SAY.pile_sections, file)
        kinds = [
            item(
                self.document.place(*(x.element for x in piles), piles[0].section),
                name=name,
                **values,
            )
            for name, values, piles in self._kinds.values()
        ]
        if structure.footings and not structure.piles:
            self.document.remark(SAY.no_piles, None)
        return {
            "piled": Fact(True, structure.place(structure.piles)) if structure.piles else None,
            "underside": self._underside(),
            "pile_kinds": inferred(kinds, sections),
            "bearings": supports,
        }

    def _underside(self) -> Fact | None:
        footings = self.structure.footings
        levels = [self.structure.metres(x.element, ATTRIBUTES.footing_level) for x in footings]
        depths = [self.ground - x.low - z for x, z in zip(footings, levels, strict=True) if z]
        if not depths or min(depths) <= 0:
            return None
        source = self.structure.place(footings)
        shallowest = note(SAY.underside, source, depth=min(depths))
        return inferred(min(depths), self.datum, shallowest, source=source)

    def _supports(self) -> Fact:
        """One for each kind of pile at a node, each footing, and each other column's foot."""
        structure = self.structure
        groups: dict[tuple[Spot, str | None], list[Member]] = defaultdict(list)
        for pile in structure.piles:
            groups[spots(pile.nodes)[0], self._kind(pile)].append(pile)
        taken = {spot for spot, _ in groups}
        lowest = next((each for each in self.tiers if each.uprights), None)
        columns = [x for x in structure.columns if lowest and x in lowest.uprights]
        for each in structure.footings or ([] if structure.piles else columns):
            spot = spots([_foot(each)])[0]
            if spot not in taken:
                taken.add(spot)
                groups[spot, None].append(each)
        positions = [_position(members, kind) for (_, kind), members in groups.items()]
        outline = lowest.outline if lowest else None
        areas = shares(positions, outline) if outline and outline.area else [None] * len(groups)
        lines, names = self._grid_lines(), Names()
        supports = []
        for ((_, kind), members), (x, y), area in zip(
            groups.items(), positions, areas, strict=True
        ):
            node = members[0].ids[members[0].nodes.index(_foot(members[0]))]
            crossing = sorted(lines[node])
            name = names.unique("-".join(crossing) if len(crossing) == 2 else f"#{node}")
            piles = len(members) if kind else None
            source = structure.place(members)
            supports.append(item(source, name=name, x=x, y=y, share=area, pile=kind, alike=piles))
        return inferred(supports, note(SAY.bearings, self.document.name, count=len(supports)))

    def _grid_lines(self) -> dict[str, set[str]]:
        lines = defaultdict(set)
        for axis in self.document.every(TAGS.grid_line):
            for node in listed_nodes(axis) if text(axis, ATTRIBUTES.label) else ():
                lines[node].add(text(axis, ATTRIBUTES.label))
        return lines

    def _kind(self, pile: Member) -> str:
        """Piles of one section are of several kinds if their lengths or heads differ."""
        values = self._measures(pile)
        key = (pile.section, *values.values())
        if key not in self._kinds:
            label = text(pile.section, ATTRIBUTES.label) or text(pile.element, ATTRIBUTES.label)
            self._kinds[key] = self._kind_names.unique(label or "P"), values, []
        self._kinds[key][2].append(pile)
        return self._kinds[key][0]

    def _measures(self, pile: Member) -> dict[str, Any]:
        structure, section, materials = self.structure, pile.section, self.materials
        parts = sorted(
            () if section is None else section.iter("*"),
            key=lambda each: self.document.number(each, ATTRIBUTES.order) or 0,
        )
        shafts = [x for each in parts if (x := self.document.positive(each, ATTRIBUTES.shaft))]
        whole = self.document.positive(pile.element, ATTRIBUTES.pile_length)
        pieces = sum(structure.sizes(section, ATTRIBUTES.piece_length))
        top = structure.metres(pile.element, ATTRIBUTES.pile_level)
        head = None if top is None else self.ground - pile.low - top
        cages = [
            each
            for each in inside(section, TAGS.pile_bars)
            if structure.gives_bars and text(each, ATTRIBUTES.where).upper() in WORDS.pile_head
        ]
        main = ties = None
        for cage in cages[:1]:
            number = materials.count(cage, ATTRIBUTES.pile_bar_count)
            main = materials.bars(cage, number, ATTRIBUTES.pile_bar)
            ties = materials.bars(cage, 1, ATTRIBUTES.hoop, ATTRIBUTES.hoop_pitch)
        is_steel, is_cast = pile.material in WORDS.steel_piles, pile.material in WORDS.cast_piles
        plates = structure.sizes(section, ATTRIBUTES.pipe_wall if is_steel else ATTRIBUTES.casing)
        products = [x for x in parts if self.document.positive(x, ATTRIBUTES.piece_length)]
        is_hollow = products and all(
            tag_of(x).endswith(tuple(WORDS.hollow_piles)) for x in products
        )
        walls = structure.sizes(section, ATTRIBUTES.pipe_wall) if is_hollow else []
        own_grade = text(section, ATTRIBUTES.concrete) or text(pile.element, ATTRIBUTES.concrete)
        return {
            "wide": shafts[0] / 1000 if shafts else None,
            "long": whole / 1000 if whole else pieces or None,
            "head": inferred(round(head, 3), self.datum)
            if head is not None and head >= 0
            else None,
            "made_of": WORDS.hollow_piles[0] if is_hollow else pile.material,
            "cast": is_cast or None,
            "concrete_grade": materials.concrete(pile) if is_cast and own_grade else None,
            "main": written(main),
            "ties": ties and str(ties).removeprefix("1-"),
            "plate": min(plates, default=None),
            "shell": min(walls, default=None),
        }


def _foot(member: Member) -> Point:
    return min(member.nodes, key=lambda each: each.z)


def _position(members: list[Member], kind: str | None) -> Spot:
    """The middle of a group of piles, or else the node."""
    points = [each.points[0] for each in members] if kind else [_foot(members[0])]
    return round(fmean(each.x for each in points), 3), round(fmean(each.y for each in points), 3)
