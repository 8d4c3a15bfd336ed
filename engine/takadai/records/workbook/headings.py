"""Headings: a field's name in any spelling, then perhaps a direction and a unit."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import replace

from takadai.frozen import frozen
from takadai.language.compiled.vocabulary import Field, Vocabulary
from takadai.language.units import typeset
from takadai.records.notation.numbers import find_unit
from takadai.records.notation.spellings import find_side, fold, index_by_spelling, words
from takadai.text import Text, suggest

REQUIRED_MARK = "*"
_MARKS = re.compile(r"[*※]|[(\[【](必須|任意|required|optional)[)\]】]", re.IGNORECASE)
_BRACKETED = re.compile(r"(.*)[(\[〔](?:単位:?)?([^()\[\]]*)[)\]〕]\s*", re.DOTALL)


@frozen()
class Heading:
    path: str  # of the field
    side: str = ""
    unit: str = ""


class Headings:
    """Finds which of some fields a heading means. `names` gives the spellings, by field path."""

    def __init__(self, names: Mapping[str, Iterable[str]], vocabulary: Vocabulary) -> None:
        self.names = {path: tuple(spelled) for path, spelled in names.items()}
        self.vocabulary = vocabulary
        self._index = index_by_spelling(self.names.items())

    def find(self, text: str) -> Heading | None:
        """`階高`, `height (mm)` and `反力 X+ (kN) *` are all headings."""
        text = unicodedata.normalize("NFKC", text[:200])
        return self._find(text) or self._find(_MARKS.sub(_keep_products, text))

    def _find(self, text: str) -> Heading | None:
        word = fold(text)
        if word in self._index:
            return Heading(self._index[word])
        if (match := _BRACKETED.fullmatch(text)) and (found := self._find(match[1])):
            inside = match[2].strip()
            if (side := find_side(inside)) and not found.side:
                return self._with_side(found, side)
            if inside in ("", "-") or fold(inside) in words("counters"):
                return found
            if find_unit(inside, self.vocabulary) and not found.unit:
                return replace(found, unit=inside)
            return None
        for length in range(1, min(len(word), 8)):
            side = find_side(word[-length:])
            path = self._index.get(word[:-length].rstrip("./:"))
            if side and path:
                return self._with_side(Heading(path), side)
        return None

    def _with_side(self, heading: Heading, side: str) -> Heading | None:
        declared = self.vocabulary.fields.get(heading.path)
        return replace(heading, side=side) if declared and declared.per_direction else None

    def suggest(self, text: str) -> Text:
        match = _BRACKETED.fullmatch(unicodedata.normalize("NFKC", text[:200]))
        every = (name for names in self.names.values() for name in names)
        return suggest((match[1] if match else text).strip(), every)

    def write(self, declared: Field, wanted: Iterable[str], side: str = "") -> str:
        """The first of the `wanted` names that reads back as this field, with its direction."""
        for name in wanted:
            text = f"{name} {side}".strip()
            if self.find(text) == Heading(declared.path, side):
                return text
        return f"{self.names[declared.path][0]} {side}".strip()


def _keep_products(mark: re.Match[str]) -> str:
    """The star in `kN*m` is no mark."""
    around = mark.string[max(mark.start() - 1, 0) : mark.end() + 1]
    return mark[0] if re.fullmatch(r"[A-Za-z]\*[A-Za-z]", around) else ""


def with_unit(text: str, declared: Field) -> str:
    return f"{text} ({typeset(declared.type.unit)})" if declared.type.unit else text


def is_remark(text: str) -> bool:
    """Whether a heading or a sheet's name says that it is for people only."""
    plain = unicodedata.normalize("NFKC", text[:200]).casefold()
    latin = set(re.findall("[a-z]+", plain))
    return plain.startswith(("#", "※")) or any(
        word in latin if word.isascii() else word in fold(plain) for word in words("remarks")
    )
