"""The sections of columns and girders. Where a file says more than a record can, they err high."""

from typing import Any

from takadai.importing.document import Spellings, inside, text
from takadai.importing.facts import SAY, Fact, Names, item
from takadai.importing.st_bridge.materials import (
    Bars,
    Materials,
    heaviest,
    strongest,
    together,
    written,
)
from takadai.importing.st_bridge.structure import ATTRIBUTES, TAGS, WORDS, Member, says
from takadai.safe_xml import Element

Values = dict[str, Any]


class Sections:
    def __init__(self, materials: Materials) -> None:
        self.materials, self.structure = materials, materials.structure
        self.document = materials.document
        self.listed: list[Fact] = []
        self._names = Names()
        self._known: dict[tuple[Element, str, float | None], tuple[str, str | None]] = {}

    def of(self, member: Member) -> tuple[str | None, str | None]:
        """The names of its sections at the start and, if it differs, at the end."""
        section = member.section
        if section is None:
            return None, None
        concrete = self.materials.concrete(member) if member.material in WORDS.concrete else None
        key = section, member.material, concrete
        if key not in self._known:
            is_column = section in self.document.every(TAGS.column_section)
            read = self._column if is_column else self._girder
            ends = [
                read(section, end) if member.material in WORDS.concrete else {} for end in (0, 1)
            ]
            name = text(section, ATTRIBUTES.floor) + text(section, ATTRIBUTES.label)
            name = f"{name} #{text(section, ATTRIBUTES.id)}".strip()
            wanted = [name] if ends[0] == ends[1] else [f"{name} {x}" for x in WORDS.end_marks]
            names = [self._names.unique(each) for each in wanted]
            source, made_of = self.document.place(section), member.material or "?"
            self.listed += [
                item(source, name=each, made_of=made_of, concrete=concrete, **values)
                for each, values in zip(names, ends, strict=False)
            ]
            self._known[key] = names[0], names[1] if names[1:] else None
            is_bare = not all(each.get("ties") for each in ends)
            if is_bare and member.material in WORDS.concrete and self.structure.gives_bars:
                self.document.leave_out(SAY.no_bars, section)
        return self._known[key]

    def _column(self, section: Element, end: int) -> Values:
        sizes = self.structure.sizes
        wide, deep = (
            max(sizes(section, each) or self.structure.diameters(section), default=None)
            for each in ATTRIBUTES.column_sides
        )
        holders = _at(inside(section, TAGS.column_bars), WORDS.column_ends[end])
        if not holders or not self.structure.gives_bars:
            return {"wide": wide, "deep": deep}
        holder, count, bars = holders[0], self.materials.count, self.materials.bars
        lines = inside(holder, TAGS.bar_line)
        number = count(holder, ATTRIBUTES.all_bars[:1]) or count(holder, ATTRIBUTES.all_bars[1:])
        if not number and (on_sides := count(holder, ATTRIBUTES.side_bars)):
            number = 2 * (on_sides - 2)  # each corner bar is counted on two sides
        main = heaviest(
            [bars(holder, number, each) for each in (ATTRIBUTES.main, ATTRIBUTES.lesser_main)]
            + [bars(each, number, ATTRIBUTES.plain_bar) for each in lines]
        )
        crossed = inside(section, TAGS.crossed_bars)
        others = together(
            [
                bars(holder, 2 * count(holder, ATTRIBUTES.second_side_bars), ATTRIBUTES.second),
                bars(holder, count(holder, ATTRIBUTES.core_bars), ATTRIBUTES.core),
                *(bars(x, 1, ATTRIBUTES.plain_bar) for x in inside(holder, TAGS.added_bar)),
                *(
                    Bars(count(each, ATTRIBUTES.all_bars), main.sizes, main.strength)
                    for each in crossed
                    if main and count(each, ATTRIBUTES.all_bars)
                ),
            ]
        )
        legs = max(count(holder, each) for each in ATTRIBUTES.hoop_legs)
        if not legs and self.structure.diameters(section):
            legs = 2
        ties = [bars(holder, legs, ATTRIBUTES.hoop, ATTRIBUTES.hoop_pitch)]
        for hoop in inside(holder, TAGS.drawn_hoop):
            legs = max(len(inside(hoop, each)) for each in TAGS.drawn_legs)
            ties.append(bars(hoop, legs, ATTRIBUTES.plain_bar, ATTRIBUTES.pitch))
        return {
            "wide": wide,
            "deep": deep,
            "main": written(main),
            "others": written(others),
            **_ties_and_grades(heaviest(ties), main, others),
        }

    def _girder(self, section: Element, end: int) -> Values:
        # Ends given as outer and inner cannot be told apart, so both take the stronger.
        ends = (0, 1) if says(section, ATTRIBUTES.outer_and_inner) else (end,)

        def at_ends(holders: Spellings, parts: Spellings) -> list[Element]:
            pieces = sorted(
                inside(section, holders),
                key=lambda each: self.document.number(each, ATTRIBUTES.order) or 0,
            )
            return [
                part
                for each in (ends if pieces else ())
                for part in _at(inside(pieces[-each], parts), WORDS.beam_ends[each])
            ]

        figures = at_ends(TAGS.beam_figure, TAGS.beam_shape)
        wide, deep = (
            max(
                (
                    x
                    for each in figures
                    for at in ends
                    for x in self.structure.sizes(each, names[at])
                ),
                default=None,
            )
            for names in (ATTRIBUTES.beam_width, ATTRIBUTES.beam_depth)
        )
        holders = at_ends(TAGS.beam_arrangement, TAGS.beam_bars)
        if not self.structure.gives_bars:
            holders = []
        upper, lower = (heaviest(self._layer(each, side) for each in holders) for side in (0, 1))
        count, bars = self.materials.count, self.materials.bars
        ties = heaviest(
            bars(x, count(x, ATTRIBUTES.stirrup_legs), ATTRIBUTES.stirrup, ATTRIBUTES.stirrup_pitch)
            for x in holders
        )
        return {
            "wide": wide,
            "deep": deep,
            "upper": written(upper),
            "lower": written(lower),
            **_ties_and_grades(ties, upper, lower),
        }

    def _layer(self, holder: Element, side: int) -> Bars | None:
        """All the bars at the top (0) or the bottom (1) of a girder."""
        count, bars = self.materials.count, self.materials.bars
        rows = [
            bars(each, count(each, ATTRIBUTES.row_bars), ATTRIBUTES.plain_bar)
            for each in inside(holder, TAGS.bar_row)
            if text(each, ATTRIBUTES.where).upper() == WORDS.beam_sides[side]
        ]
        main = bars(holder, count(holder, ATTRIBUTES.layers[side]), ATTRIBUTES.main)
        second = bars(holder, count(holder, ATTRIBUTES.second_layers[side]), ATTRIBUTES.second)
        return together([main, second, *rows])


def _at(elements: list[Element], positions: list[str]) -> list[Element]:
    """Those at the first of these positions that has any."""
    for position in positions:
        if there := [x for x in elements if text(x, ATTRIBUTES.where).upper() == position]:
            return there
    return []


def _ties_and_grades(ties: Bars | None, *main: Bars | None) -> Values:
    return {"ties": written(ties), "main_grade": strongest(main), "tie_grade": strongest([ties])}
