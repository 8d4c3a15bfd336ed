"""Reading other people's XML: no entity, no DTD, no network, and a limit on size."""

import codecs
import io
import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from os import PathLike, fspath
from pathlib import Path
from typing import IO, Literal, TypeAlias

from lxml import etree

from takadai.decoding import HEAD_BYTES, wide_encoding
from takadai.errors import Problem, RecordError
from takadai.text import Text

Element: TypeAlias = etree._Element
Source: TypeAlias = str | PathLike[str] | bytes | IO[bytes]
Event: TypeAlias = Literal["start", "end"]

MEGABYTE = 1 << 20
MOST_PARSED = 100 * MEGABYTE  # a tree takes some ten times its file's size in memory
MOST_STREAMED = 8192 * MEGABYTE
_CHUNK = 1 << 16
_MOST_STRAY_ZEROS = 8  # more, and the text is UTF-16
_ENTITY = b"<!ENTITY"
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)["']""")
_SHIFT_JIS = re.compile(r"(x-)?(s(hift)?[-_]?jis|(cp|ms|windows)-?(932|31j)|ms_?kanji)", re.I)
_OTHER_ENCODINGS = {"euc_jp", "iso2022_jp", "iso8859-1", "cp1252"}


def parse(source: Source, name: str = "", *, most_bytes: int = MOST_PARSED) -> Element:
    """The root element. `name` is what a refusal, a RecordError, calls the file."""
    roots = [
        element
        for _, element in iterparse(source, name, events=("start",), most_bytes=most_bytes)
        if element.getparent() is None
    ]
    return roots[0]


def root_tag(source: Source, name: str = "") -> str:
    """The root's tag, with any `{namespace}`, from the head of the file alone."""
    return str(next(iterparse(source, name, events=("start",)))[1].tag)


def iterparse(
    source: Source,
    name: str = "",
    *,
    tags: Collection[str] = (),
    events: Sequence[Event] = ("end",),
    most_bytes: int = MOST_STREAMED,
) -> Iterator[tuple[str, Element]]:
    """As lxml's; a tag may be `{*}name`. `release` each element to keep the memory flat."""
    if isinstance(source, str | PathLike):
        name = name or fspath(source)
    parser = etree.XMLPullParser(
        list(events),
        tag=list(tags) or None,
        encoding="utf-8",
        resolve_entities=False,
        load_dtd=False,
        no_network=True,
        remove_comments=True,
        remove_pis=True,
        collect_ids=False,
    )
    try:
        with _opened(source, name, most_bytes) as stream:
            tail = b""
            for chunk in _as_utf8(_chunks(stream, name, most_bytes), name):
                if _ENTITY in chunk or _ENTITY in tail + chunk[: len(_ENTITY)]:
                    raise _entities(name)
                tail = chunk[-len(_ENTITY) :]
                parser.feed(chunk)
                # Beside a DTD that is not read, an unknown entity is a mere warning.
                for entry in parser.feed_error_log:
                    if "UNDECLARED_ENTITY" in entry.type_name:
                        raise _entities(f"{name}:{entry.line}")
                yield from parser.read_events()
            parser.close()
            yield from parser.read_events()
    except etree.XMLSyntaxError as error:
        raise _broken(name, error) from error
    except OSError as error:
        reason = error.strerror or str(error)
        ja, en = f"ファイルを読めません（{reason}）。", f"Cannot read the file ({reason})."
        raise _refusal(name, ja, en) from error


def release(element: Element) -> None:
    """Frees an element that has been read, and all that came before it."""
    element.clear()
    for each in (element, *element.iterancestors()):
        while (parent := each.getparent()) is not None and each.getprevious() is not None:
            del parent[0]


def local_name(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def _opened(source: Source, name: str, most_bytes: int) -> AbstractContextManager[IO[bytes]]:
    if isinstance(source, bytes):
        if len(source) > most_bytes:
            raise _too_large(name, most_bytes)
        return io.BytesIO(source)
    if isinstance(source, str | PathLike):
        if Path(source).stat().st_size > most_bytes:
            raise _too_large(name, most_bytes)
        return Path(source).open("rb")
    return nullcontext(source)


def _chunks(stream: IO[bytes], name: str, most_bytes: int) -> Iterator[bytes]:
    size = 0
    while chunk := stream.read(_CHUNK):
        size += len(chunk)
        if size > most_bytes:
            raise _too_large(name, most_bytes)
        yield chunk
    if not size:
        raise _refusal(name, "ファイルが空です。", "The file is empty.")


def _as_utf8(chunks: Iterator[bytes], name: str) -> Iterator[bytes]:
    """Converted files often keep their old declaration, so the bytes themselves decide."""
    decoder: codecs.IncrementalDecoder | None = None
    declared, lines = "", 1
    for number, chunk in enumerate(chunks):
        if not number:
            declared = _declared(chunk)
        if decoder is None and (not chunk.isascii() or b"\0" in chunk or b"\x1b" in chunk):
            chunk += next(chunks, b"")  # so that the choice rests on more than one character
            decoder = codecs.getincrementaldecoder(_encoding(chunk, declared))()
        try:
            text = chunk if decoder is None else decoder.decode(chunk).encode("utf-8")
        except UnicodeError as error:
            if not number and not declared and not chunk.lstrip().startswith(b"<"):
                raise _not_xml(name) from error
            lines += chunk.count(b"\n", 0, getattr(error, "start", 0))
            ja = "文字として読めないバイトがあります。ファイルが壊れている可能性があります。"
            en = "Some bytes here are not text. The file may be damaged."
            raise _refusal(f"{name}:{lines}", ja, en) from error
        if not number:
            text = text.lstrip()
            if not text.startswith(b"<"):
                raise _not_xml(name)
        lines += text.count(b"\n")
        yield text


def _declared(head: bytes) -> str:
    if head.startswith(codecs.BOM_UTF8):
        return "utf-8-sig"
    if wide := wide_encoding(head[:HEAD_BYTES], _MOST_STRAY_ZEROS):
        return wide if b"<" in head[:64] else ""
    found = _DECLARED.match(head)
    label = found[1].decode("ascii") if found else ""
    if _SHIFT_JIS.fullmatch(label):
        return "cp932"
    try:
        codec = codecs.lookup(label).name
    except LookupError:
        return ""
    return codec if codec in _OTHER_ENCODINGS else ""


def _encoding(sample: bytes, declared: str) -> str:
    if declared.startswith(("utf", "iso2022")):
        return declared
    reach: dict[str, int] = {}
    for encoding in ("utf-8", declared or "cp932"):
        try:
            codecs.getincrementaldecoder(encoding)().decode(sample)
        except UnicodeDecodeError as error:
            reach[encoding] = error.start
        else:
            return encoding
    return max(reach, key=reach.__getitem__)  # its error points at the damage


def _refusal(place: str, ja: str, en: str) -> RecordError:
    return RecordError(Problem(Text(ja, en), place))


def _not_xml(name: str) -> RecordError:
    return _refusal(name, "XML ファイルではありません。", "This is not an XML file.")


def _too_large(name: str, most_bytes: int) -> RecordError:
    limit = f"{most_bytes / MEGABYTE:,.4g} MB"
    ja = f"ファイルが大きすぎます（上限 {limit}）。"
    return _refusal(name, ja, f"The file is too large (the limit is {limit}).")


def _entities(place: str) -> RecordError:
    ja = "実体（ENTITY）を使う XML は、安全のため読み込みません。"
    return _refusal(place, ja, "For safety, XML that uses entities (ENTITY) is not read.")


def _broken(name: str, error: etree.XMLSyntaxError) -> RecordError:
    line, column = error.position
    reason = re.sub(r",? line \d+, column \d+.*", "", str(error.msg), flags=re.S).strip()[:200]
    message = Text(
        f"XML が壊れているか、途中で切れています（{reason}）。",
        f"The XML is broken or cut short ({reason}).",
    )
    hint = Text(
        "作成したプログラムから書き出し直すか、入手し直してください。",
        "Export the file again, or get a fresh copy.",
    )
    return RecordError(Problem(message, f"{name}:{line}:{column}" if line else name, hint=hint))
