"""A text file as blocks of whole lines in UTF-8, from the encodings that a record may have."""

import codecs
import io
from collections.abc import Iterator
from typing import BinaryIO

from takadai.decoding import HEAD_BYTES, narrow_encoding, wide_encoding
from takadai.errors import Problem, RecordError
from takadai.text import Text

BLOCK_BYTES = 12 * 1024 * 1024
_BYTES_TO_A_STRAY_ZERO = 20  # a database's export may pad a few cells with zero bytes


def line_blocks(file: BinaryIO, name: str) -> Iterator[bytes]:
    file.seek(0)
    start = file.read(HEAD_BYTES)
    file.seek(len(codecs.BOM_UTF8) if start.startswith(codecs.BOM_UTF8) else 0)
    encoding = "utf-8" if file.tell() else ""
    pieces = _pieces(file)
    if wide := wide_encoding(start, stray_zeros=len(start) // _BYTES_TO_A_STRAY_ZERO):
        pieces, encoding = (text.encode() for text in codecs.iterdecode(pieces, wide)), "utf-8"
    if b"\r" in start and b"\n" not in start:
        pieces = (piece.replace(b"\r", b"\n") for piece in pieces)
    offset = file.tell()
    try:
        for block in _whole_lines(pieces):
            if block.isascii():
                yield block
            else:
                encoding = encoding or narrow_encoding(block)
                text = block.decode(encoding)
                yield block if encoding == "utf-8" else text.encode()
            offset += len(block)
    except UnicodeError as error:
        place = name if wide else f"{name}:{_line_at(file, offset + getattr(error, 'start', 0))}"
        message = Text("文字コードを判別できません。", "The file is not text in a known encoding.")
        hint = Text("UTF-8 で保存し直してください。", "Save it again as UTF-8.")
        raise RecordError(Problem(message, place, hint=hint)) from None


def _pieces(file: BinaryIO) -> Iterator[bytes]:
    """Each ends with a line where one ends near by, which saves copying it."""
    while True:
        start = file.tell()
        file.seek(start + BLOCK_BYTES)
        beyond = len(file.readline(io.DEFAULT_BUFFER_SIZE))
        file.seek(start)
        if not (piece := file.read(BLOCK_BYTES + beyond)):
            return
        yield piece


def _whole_lines(pieces: Iterator[bytes]) -> Iterator[bytes]:
    rest = b""
    for piece in pieces:
        if end := piece.rfind(b"\n") + 1:
            yield rest + piece[:end]
            rest = b""
        rest += piece[end:]
    if rest:
        yield rest + b"\n"


def _line_at(file: BinaryIO, offset: int) -> int:
    file.seek(0)
    lines = 1
    while offset > 0 and (piece := file.read(min(offset, io.DEFAULT_BUFFER_SIZE))):
        lines, offset = lines + piece.count(b"\n"), offset - len(piece)
    return lines
