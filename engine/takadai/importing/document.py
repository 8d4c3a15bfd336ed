"""An XML file, read leniently: whatever its namespace, and whatever the case of its names."""

import math
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

from takadai import safe_xml
from takadai.importing.conventions import conventions
from takadai.importing.facts import SAY, Note, note
from takadai.safe_xml import Element

Spellings = Sequence[str]  # one thing's names in the versions of a format
_ID = conventions("st-bridge", "attributes").id
_MOST_NAMED = 12
_LONGEST_TEXT = 200
_LARGEST_NUMBER = 1e9
_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,3})?")


class Document:
    def __init__(self, name: str, root: Element) -> None:
        self.name = name
        self.root = root
        self._by_tag: dict[str, list[Element]] = defaultdict(list)
        for element in root.iter("*"):
            self._by_tag[tag_of(element)].append(element)
        self._left_out: dict[str, tuple[Any, dict[Element, None]]] = {}
        self._notes: list[Note] = []

    def every(self, tags: Spellings) -> list[Element]:
        return [each for tag in tags for each in self._by_tag.get(tag.lower(), ())]

    def place(self, *elements: Element | None) -> str:
        """The file, the line of the first element, and each one's tag and id."""
        given = [each for each in dict.fromkeys(elements) if each is not None]
        ids: dict[str, list[str]] = defaultdict(list)
        for each in given:
            ids[safe_xml.local_name(each)].append(text(each, _ID))
        named = "; ".join(f"{tag} {_ids(each)}".strip() for tag, each in ids.items())
        return f"{self.name}:{given[0].sourceline} {named}" if given else self.name

    def leave_out(self, sentence: dict[str, str], *elements: Element) -> None:
        """All that are left out for one reason make one note, which may show their `count`."""
        if elements:
            kept = self._left_out.setdefault(sentence["en"], (sentence, {}))[1]
            kept.update(dict.fromkeys(elements))

    def remark(self, sentence: dict[str, str], element: Element | None, /, **figures: Any) -> None:
        self._notes.append(note(sentence, self.place(element), **figures))

    def number(self, element: Element | None, names: Spellings) -> float | None:
        """An attribute's. One that is no number is reported, and unknown."""
        written = text(element, names)
        value = number_in(written)
        if written and value is None and element is not None:
            self.leave_out(SAY.not_a_number, element)
        return value

    def positive(self, element: Element | None, names: Spellings) -> float | None:
        """Programs write zero for a size or count that was not given."""
        value = self.number(element, names)
        return value if value is not None and value > 0 else None

    @property
    def skipped(self) -> list[Note]:
        gathered = [
            note(sentence, self.place(*elements), count=len(elements))
            for sentence, elements in self._left_out.values()
        ]
        return [*dict.fromkeys(self._notes), *gathered]


def tag_of(element: Element) -> str:
    return safe_xml.local_name(element).lower()


def inside(element: Element | None, tags: Spellings) -> list[Element]:
    wanted = {tag.lower() for tag in tags}
    found = () if element is None else element.iterdescendants("*")
    return [each for each in found if tag_of(each) in wanted]


def text(element: Element | None, names: Spellings) -> str:
    """The first of these attributes that is not blank."""
    if element is None:
        return ""
    for name in names:
        written = element.get(name)
        if written is None:
            written = next((v for k, v in element.items() if k.lower() == name.lower()), "")
        if written.strip():
            return tidy(written)
    return ""


def content(element: Element | None, tags: Spellings) -> str:
    """The first text under one of these tags."""
    return next(filter(None, (tidy(each.text or "") for each in inside(element, tags))), "")


def tidy(written: str) -> str:
    return " ".join(written.split())[:_LONGEST_TEXT]


def number_in(written: str) -> float | None:
    plain = unicodedata.normalize("NFKC", written).replace("−", "-").strip()
    value = float(plain) if _NUMBER.fullmatch(plain) else math.inf
    return value if abs(value) < _LARGEST_NUMBER else None


def _ids(ids: Iterable[str]) -> str:
    """With runs of numbers shortened: `id=1-9, 12`."""
    runs: list[list[str]] = []
    for each in sorted(filter(None, ids), key=lambda each: (len(each), each)):
        last = runs[-1][-1] if runs else ""
        if last.isdecimal() and each.isdecimal() and int(each) == int(last) + 1:
            runs[-1][1:] = [each]
        else:
            runs.append([each])
    shown = ", ".join("-".join(run) for run in runs[:_MOST_NAMED])
    return f"id={shown}{'…' if len(runs) > _MOST_NAMED else ''}" if runs else ""
