"""The fonts that a PDF embeds, and what is printed for a character that they lack."""

import mmap
import struct
from functools import cache
from importlib.resources import files
from pathlib import Path

_REGULAR, _BOLD = "noto_cjk_sans_jp_regular", "noto_cjk_sans_jp_bold"  # packages of one font each
_IN_MATHS_FONT = "⌊⌋⌈⌉"  # which Typst itself carries
_VARIATION_SELECTORS = (*range(0xFE00, 0xFE10), *range(0xE0100, 0xE01F0))  # as in family names
_FULL_RANGE_FORMAT = 12


def font_folders() -> list[str]:
    return [str(files(package)) for package in (_REGULAR, _BOLD)]


def legible(text: str) -> str:
    """With the typesetter's mark and the code point in place of each character that is lacking."""
    if text.isascii() and text.isprintable():
        return text
    covered = _covered()
    if covered.issuperset(map(ord, text)):
        return text
    return "".join(each if ord(each) in covered else f"〓[U+{ord(each):04X}]" for each in text)


@cache
def _covered() -> set[int]:
    """Read from the OpenType `cmap` table."""
    with next(Path(str(files(_REGULAR))).glob("*.otf")).open("rb") as file:
        font = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)  # little of it is needed
    (count,) = struct.unpack_from(">H", font, 4)
    tables = struct.iter_unpack(">4sLLL", font[12 : 12 + 16 * count])
    cmap = next(offset for tag, _, offset, _ in tables if tag == b"cmap")
    (count,) = struct.unpack_from(">H", font, cmap + 2)
    covered = {*map(ord, f"\n\t{_IN_MATHS_FONT}"), *_VARIATION_SELECTORS}
    for _, _, offset in struct.iter_unpack(">HHL", font[cmap + 4 : cmap + 4 + 8 * count]):
        form, _, _, _, groups = struct.unpack_from(">HHLLL", font, start := cmap + offset)
        if form == _FULL_RANGE_FORMAT:
            ranges = struct.iter_unpack(">LLL", font[start + 16 : start + 16 + 12 * groups])
            covered.update(*(range(max(first, 0x20), last + 1) for first, last, _ in ranges))
    return covered
