"""Telling how a text file is encoded."""

import codecs


def decode_text(content: bytes) -> str:
    """UTF-8, UTF-16 or CP932 as text with plain line feeds. Raises UnicodeDecodeError."""
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        text = content.decode("utf-16")
    elif b"\0" in (head := content[:4096]):
        text = content.decode("utf-16-le" if head.index(b"\0") % 2 else "utf-16-be")
    else:
        try:
            text = content.decode("utf-8-sig")
        except UnicodeDecodeError:
            if content.startswith(codecs.BOM_UTF8):
                raise
            text = content.decode("cp932")
    return text.replace("\r\n", "\n").replace("\r", "\n")
