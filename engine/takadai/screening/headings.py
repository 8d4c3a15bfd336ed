"""What a heading means. It may lie in several rows, and counts only if all is understood."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace

from takadai.language.compiled.vocabulary import Field
from takadai.records.notation.numbers import find_unit
from takadai.records.notation.spellings import fold, names_of, spellings
from takadai.records.workbook.headings import Heading, Headings
from takadai.screening.conventions import conventions, plain
from takadai.screening.plan import Plan

_BRACKETS = "()[]〔〕【】 "
_BREAKS = re.compile(r"[\s_:()\[\]〔〕【】]+|(?<=[建築][物設]|施設)の")
_LONGEST = 200


class HeadingReader:
    """A `Heading` that it finds has a column's name for its path."""

    def __init__(self, plan: Plan) -> None:
        self.plan, self._words = plan, conventions()["headings"]
        self.spelled = Headings(
            {name: _spellings(name, each) for name, each in plan.columns.items()}, plan.vocabulary
        )
        self._names = {each.path: name for name, each in plan.columns.items()}

    def unit_in(self, cell: str) -> str:
        """The unit or the counter that is all of a cell, such as `(cm)`."""
        inside = re.sub("^単位:?", "", unicodedata.normalize("NFKC", cell).strip(_BRACKETS))
        is_unit = find_unit(inside, self.plan.vocabulary) or inside in spellings()["counters"]
        return inside if is_unit and not re.match("[0-9]", inside) else ""

    def find(self, *parts: str) -> Heading | None:
        """`parts` are its rows, from the top."""
        texts = [self.unprefixed(part) for part in parts]
        if found := self._whole("".join(texts)) or self._by_words(texts):
            return found
        # A group that is not understood can change the meaning of some headings only.
        for at in range(1, len(texts)):
            if (found := self.find(*texts[at:])) and not self.is_other_matter(*texts[:at]):
                is_ambiguous = self.plan.columns[found.path].path in self._words["ambiguous"]
                return None if is_ambiguous else found
        return None

    def is_other_matter(self, *parts: str) -> bool:
        return bool(re.search(self._words["other_matter"], plain(" ".join(parts))))

    def unprefixed(self, part: str) -> str:
        text = unicodedata.normalize("NFKC", part[:_LONGEST]).strip()
        return re.sub(self._words["prefix"], "", text, flags=re.IGNORECASE)

    def _whole(self, text: str) -> Heading | None:
        if found := self.spelled.find(text):
            return found
        for path, pattern in self._words["joined"].items():
            if path in self._names and re.fullmatch(pattern, re.sub(r"\(階\)$", "", fold(text))):
                return Heading(self._names[path])
        return None

    def _by_words(self, texts: Sequence[str]) -> Heading | None:
        """One run of its words is a heading, and each of the others is harmless or the unit."""
        words = [word for text in texts for word in _BREAKS.split(text) if word.strip("*※")]
        runs = [(at, at + size) for size in range(len(words), 0, -1) for at in range(len(words))]
        for start, end in runs if len(words) <= 8 else ():
            if end <= len(words) and (found := self._whole("".join(words[start:end]))):
                others = [*words[:start], *words[end:]]
                rest = [word for word in others if not self._is_harmless(word, found)]
                if not rest:
                    return found
                if len(rest) == 1 and rest[0] in words[end:] and (unit := self.unit_in(rest[0])):
                    return found if unit in spellings()["counters"] else replace(found, unit=unit)
        return None

    def _is_harmless(self, word: str, found: Heading) -> bool:
        own = self._words["harmless_for"].get(self.plan.columns[found.path].path)
        patterns = filter(None, (self._words["harmless"], own))
        says_the_same = self.spelled.find(word) == Heading(found.path)
        return says_the_same or any(re.fullmatch(each, plain(word)) for each in patterns)

    def could_be(self, heading: str) -> str:
        """The column that a heading which is not understood might hold."""
        for path, pattern in self._words["could_be"].items():
            if re.search(pattern, plain(heading)) and not self.is_other_matter(heading):
                return self._names.get(path, "")
        return ""

    def names_floors(self, heading: str, cells: Sequence[str]) -> bool:
        """Whether most cells speak of floors, and it is clear that they do not count storeys."""
        words, texts = conventions()["floors"], [plain(cell) for cell in cells if cell.strip()]
        roofs = [bool(re.search(words["roof"], text)) for text in texts]
        floors = [bool(re.search(f"[0-9](?:{words['floor']})", text)) for text in texts]
        is_clear = any(roofs)
        if re.search(r"\w", heading):
            is_clear = bool(re.search(self._words["of_floors"], plain(heading)))
        is_most = sum(map(max, roofs, floors)) * 2 > len(texts)
        return is_clear and is_most and not self.is_other_matter(heading)


def _spellings(name: str, declared: Field) -> list[str]:
    others = conventions()["columns"].get(declared.path, [declared.name])
    numbering = spellings()["row_numbers"] if "identifier" in declared.roles else ()
    return [name, declared.path, *names_of(declared)[1:], *others, *numbering]
