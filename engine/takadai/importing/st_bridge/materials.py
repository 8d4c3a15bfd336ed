"""Bars and grades, as a record writes them."""

import re
import unicodedata
from collections.abc import Iterable

from takadai.frozen import frozen
from takadai.importing.document import Spellings, text
from takadai.importing.facts import SAY, Fact, item
from takadai.importing.st_bridge.levels import Level
from takadai.importing.st_bridge.structure import ATTRIBUTES, BOUNDS, TAGS, WORDS, Member, Structure
from takadai.safe_xml import Element

_SIZE = re.compile(r"([A-Z]+)-?([0-9]{1,2}(?:\.[0-9])?)(?![0-9])")


@frozen()
class Bars:
    number: int
    sizes: tuple[tuple[int, str], ...]  # each with its prefix; two if they alternate
    strength: float | None
    pitch: int | None = None

    @property
    def steel(self) -> float:
        """In proportion to their area, for telling the heavier of two."""
        return self.number * max(self.sizes)[0] ** 2 / (self.pitch or 1)

    def __str__(self) -> str:
        sizes = "".join(f"{prefix}{size}" for size, prefix in self.sizes)
        return f"{self.number}-{sizes}" + (f"@{self.pitch}" if self.pitch else "")


def together(groups: Iterable[Bars | None]) -> Bars | None:
    """All at the largest size and grade among them, which errs high."""
    given = [each for each in groups if each]
    if not given:
        return None
    sizes = max(each.sizes for each in given)
    return Bars(sum(each.number for each in given), sizes, strongest(given))


def heaviest(groups: Iterable[Bars | None]) -> Bars | None:
    return max(filter(None, groups), key=lambda each: each.steel, default=None)


def strongest(groups: Iterable[Bars | None]) -> float | None:
    return max((each.strength for each in groups if each and each.strength), default=None)


def written(bars: Bars | None) -> str | None:
    return str(bars) if bars else None


class Materials:
    def __init__(self, structure: Structure, levels: list[Level]) -> None:
        self.structure, self.document, self.levels = structure, structure.document, levels
        self.usual_grades = {
            _plain(text(each, ATTRIBUTES.bar_size)): text(each, ATTRIBUTES.bar_grade)
            for each in self.document.every(TAGS.usual_grade)
        }
        self._grades: dict[str, dict[str, Element]] = {}

    def concrete(self, member: Member) -> float | None:
        """The member's own, or its section's, or that of the level at its top, or the file's."""
        top = [each.element for each in self.levels if each.z >= member.high - BOUNDS.near][:1]
        holders = [member.element, member.section, *top, *self.document.every(TAGS.common)]
        for holder in holders if self.structure.gives_bars else ():
            found = re.search(r"[0-9]{1,3}(\.[0-9]+)?", _plain(text(holder, ATTRIBUTES.concrete)))
            if found and float(found[0]):
                return float(found[0])
        return None

    def count(self, element: Element | None, names: Spellings) -> int:
        """The sum of those of these attributes that are there."""
        return round(sum(self.document.positive(element, [name]) or 0 for name in names))

    def bars(
        self, element: Element, number: int, names: list[Spellings], pitch: Spellings = ()
    ) -> Bars | None:
        """`names` are the attributes of the size and of the grade."""
        size = _plain(text(element, names[0]))
        sizes = tuple(_size(prefix, float(figure)) for prefix, figure in _SIZE.findall(size)[:2])
        spacing = self.document.positive(element, pitch)
        if not number or not sizes or (pitch and not spacing):
            return None
        if sizes[0][0] < BOUNDS.thinnest_bar:
            self.document.leave_out(SAY.placeholder_bars, element)
            return None
        grade = _plain(text(element, names[1]) or self.usual_grades.get(size, ""))
        if re.fullmatch(WORDS.graded_size, size):
            self._grades.setdefault(size, {}).setdefault(grade, element)
        figure = re.search("[0-9]{3,4}", grade)
        strength = float(figure[0]) if figure else None
        alike = sizes[:1] if len(set(sizes)) == 1 else sizes
        return Bars(number, alike, strength, round(spacing) if spacing else None)

    def grades(self) -> list[Fact]:
        """Of the sizes that have been read with one grade throughout."""
        return [
            item(self.document.place(element), bar=size, steel=grade)
            for size, grades in sorted(self._grades.items())
            for grade, element in grades.items()
            if len(grades) == 1 and re.fullmatch(WORDS.common_grade, grade)
        ]


def _plain(word: str) -> str:
    return unicodedata.normalize("NFKC", word).upper().replace(" ", "")


def _size(prefix: str, figure: float) -> tuple[int, str]:
    """A maker's high-strength bar is taken as the next standard size up."""
    if prefix in WORDS.plain_bars:
        return round(figure), prefix
    fitting = (each for each in WORDS.special_sizes if each >= figure)
    return next(fitting, round(figure)), WORDS.special_bar
