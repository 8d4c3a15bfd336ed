"""Telling how a text file is encoded."""

import codecs
import re

HEAD_BYTES = 4096
_MOST_CHANCE_BYTES = 16  # that can go on UTF-8 characters by chance, in a text that is not UTF-8
_ONLY_PAIRS = re.compile(rb"(?:[\0-\x7f]++|[\xa1-\xfe]{2})*+")
_HALF_WIDTH, _FULL_WIDTH = re.compile(rb"[\xa1-\xdf]"), re.compile(rb"[\xe0-\xfe]")


def decode_text(content: bytes) -> str:
    """UTF-8, UTF-16 or CP932 as text with plain line feeds. Raises UnicodeDecodeError."""
    encoding = wide_encoding(content[:HEAD_BYTES]) or narrow_encoding(content)
    text = content.decode("utf-8-sig" if encoding == "utf-8" else encoding)
    return text.replace("\r\n", "\n").replace("\r", "\n")


def wide_encoding(head: bytes, stray_zeros: int = 0) -> str:
    """The kind of UTF-16 that a file begins in, if any. `stray_zeros` zero bytes are no sign."""
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if head.count(b"\0") > stray_zeros:
        return "utf-16-le" if head.index(b"\0") % 2 else "utf-16-be"
    return ""


def narrow_encoding(lines: bytes) -> str:
    """UTF-8 or CP932. For damaged text, the one whose error points at the damage."""
    try:
        lines.decode("utf-8")
    except UnicodeDecodeError as error:
        return "utf-8" if _is_surely_utf8(lines[: error.start]) or _is_euc(lines) else "cp932"
    return "utf-8"


def _is_euc(lines: bytes) -> bool:
    """EUC-JP and GB2312 may pass for CP932, as half-width kana among rare kanji."""
    return bool(
        _ONLY_PAIRS.fullmatch(lines) and _HALF_WIDTH.search(lines) and _FULL_WIDTH.search(lines)
    )


def _is_surely_utf8(sound: bytes) -> bool:
    """CP932 goes wrong as UTF-8 at once. After a run of sound UTF-8, a byte is damaged."""
    try:
        codecs.getincrementaldecoder("cp932")().decode(sound)
    except UnicodeDecodeError:
        return True
    following_bytes = len(sound) - len(sound.decode("utf-8"))
    return sound.startswith(codecs.BOM_UTF8) or following_bytes > _MOST_CHANCE_BYTES
