"""Words in the product's two languages."""

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Literal

Language = Literal["ja", "en"]


@dataclass(frozen=True, slots=True)
class Text:
    ja: str = ""
    en: str = ""

    def __getitem__(self, language: str) -> str:
        """The text in that language, or in the other one if it was never translated."""
        return (self.ja or self.en) if language == "ja" else (self.en or self.ja)

    def __bool__(self) -> bool:
        return bool(self.ja or self.en)


def width(text: str, ambiguous: int = 1) -> int:
    """In columns, of which a Japanese character takes two. A sign such as ○ takes `ambiguous`."""
    if text.isascii():
        return len(text)
    columns = {"W": 2, "F": 2, "A": ambiguous}
    return sum(
        columns.get(unicodedata.east_asian_width(each), 1)
        for each in text
        if not unicodedata.combining(each)
    )


def suggest(word: str, candidates: Iterable[str]) -> Text:
    """A hint that names the likely word, or no text if none is near."""
    matches = get_close_matches(word[:200], sorted(set(candidates)), n=1, cutoff=0.6)
    if not matches:
        return Text()
    return Text(f"「{matches[0]}」ではありませんか。", f"Did you mean '{matches[0]}'?")
