"""A folder, a zip or one file, as named members. Nothing outside it can be opened."""

import os
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from io import BytesIO
from pathlib import Path, PurePosixPath
from typing import IO

from takadai.errors import Problem, RecordError
from takadai.frozen import frozen
from takadai.places.settings import settings
from takadai.records.intake.record_files import file_content, legible, legible_bytes
from takadai.text import Text

MOST_UNPACKED_BYTES = 4 << 30  # of one member of a zip
MOST_HELD_BYTES = 1 << 30  # of a member that is read whole
_MOST_PACKING = 200  # times; GML packs to about a twentieth
_FREELY_PACKED_BYTES = 16 << 20
_ENDINGS = (".gml", ".xml", ".geojson", ".json", ".shp", ".dbf", ".prj", ".cpg", ".zip")
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
_DAMAGED = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, OSError)
_UNPACK = Text("展開してから指定してください。", "Unpack it, and give what it holds.")


@frozen()
class Held:
    """A file that was sent, and has no path."""

    name: str
    content: bytes


Given = Path | Held


@frozen()
class Member:
    path: PurePosixPath  # within its bundle
    place: str  # as a message names it
    size: int
    opener: Callable[[], IO[bytes]]

    @property
    def ending(self) -> str:
        return self.path.suffix.lower()

    @contextmanager
    def opened(self) -> Iterator[IO[bytes]]:
        try:
            with self.opener() as stream:
                yield stream
        except _DAMAGED as error:
            raise _unreadable(self.place, error) from error

    def content(self) -> bytes:
        if self.size > MOST_HELD_BYTES:
            raise _too_large(self.place)
        with self.opened() as stream:
            return stream.read()


@frozen()
class Bundle:
    name: str
    chosen: list[Member]  # what was pointed at
    members: list[Member]  # with what belongs to that: code lists, or a Shapefile's other files


def open_bundle(given: Given) -> Bundle:
    name = name_of(given)
    if not is_folder(given) and head_of(given).startswith(b"PK"):
        members = _zipped(given, name)
        return Bundle(name, members, members)
    if isinstance(given, Held):
        opener = partial(BytesIO, given.content)
        members = [Member(PurePosixPath(name), name, len(given.content), opener)]
        return Bundle(name, members, members)
    path, themes = given.resolve(), settings()["city"]["themes"]
    folder = path if path.is_dir() else path.parent
    # A tile's code lists stand beside the folder of themes, one or two levels above it.
    root = next((each.parent for each in (folder, folder.parent) if each.name == themes), folder)
    is_loose = root == folder != path
    files = [*root.glob("*"), *root.glob("codelists/*")] if is_loose else _walk(root)
    kept = {each for each in files if each.suffix.lower() in _ENDINGS} | {path}
    found = {
        each: _on_disk(each, root)
        for each in sorted(kept)
        if each.is_file() and each.resolve().is_relative_to(root)
    }
    chosen = [member for each, member in found.items() if each.is_relative_to(path)]
    return Bundle(name, _visible(chosen), [*found.values()])


def name_of(given: Given) -> str:
    return given.name if isinstance(given, Held) else legible(given.absolute().name)


def is_folder(given: Given) -> bool:
    return isinstance(given, Path) and Path(given).is_dir()


def head_of(given: Given) -> bytes:
    """Raises the error that explains a file that is not there."""
    return given.content[:512] if isinstance(given, Held) else file_content(given, 1 << 9)


def zipped_endings(given: Given) -> set[str]:
    """None, if it is no sound zip."""
    try:
        with _zip(given) as archive:
            return {PurePosixPath(each).suffix.lower() for each in archive.namelist()}
    except _DAMAGED:
        return set()


def demand_unpacked(members: Sequence[Member], read: Sequence[Member]) -> None:
    """A zip among `members` is never opened, so it must not hold data that is not `read`."""
    unpacked = {name for each in read for name in (*each.path.parent.parts, each.path.stem)}
    for each in members:
        if each.ending == ".zip" and each.path.stem not in unpacked:
            message = Text("中にある zip は読めません。", "A zip within it is not read.")
            raise RecordError(Problem(message, each.place, hint=_UNPACK))


def _walk(root: Path) -> list[Path]:
    return [Path(folder, name) for folder, _, names in os.walk(root) for name in names]


def _on_disk(path: Path, root: Path) -> Member:
    inner = PurePosixPath(path.relative_to(root).as_posix())
    return Member(inner, legible(path.name), path.stat().st_size, lambda: path.open("rb"))


def _visible(members: list[Member]) -> list[Member]:
    return [each for each in members if not each.path.name.startswith("._")]  # macOS adds these


@contextmanager
def _zip(given: Given) -> Iterator[zipfile.ZipFile]:
    try:
        with zipfile.ZipFile(
            BytesIO(given.content) if isinstance(given, Held) else given
        ) as opened:
            yield opened
    except (ValueError, OverflowError) as error:  # a name or an offset is damaged
        raise zipfile.BadZipFile(error) from error


def _zipped(given: Given, name: str) -> list[Member]:
    try:
        with _zip(given) as archive:
            entries = archive.infolist()
    except _DAMAGED as error:
        raise _unreadable(name, error) from error
    members = []
    for entry in entries:
        inner = entry.filename
        if not entry.flag_bits & (1 << 11):  # not marked as UTF-8, as Windows writes them
            inner = legible_bytes(entry.orig_filename.encode("cp437"))
        path = PurePosixPath(inner.replace("\\", "/"))
        if path.suffix.lower() in _ENDINGS:
            place = f"{name}/{path.name}"
            members.append(Member(path, place, entry.file_size, partial(_unzip, given, entry)))
            most = max(_FREELY_PACKED_BYTES, _MOST_PACKING * entry.compress_size)
            if entry.file_size > min(most, MOST_UNPACKED_BYTES):
                raise _too_large(place)
            if entry.flag_bits & 1:
                message = Text("パスワード付きの zip は読めません。", "The zip has a password.")
                raise RecordError(Problem(message, name))
            if entry.compress_type not in _METHODS:
                message = Text("この圧縮方式は読めません。", "It is packed by an unusual method.")
                raise RecordError(Problem(message, place, hint=_UNPACK))
    return _visible(sorted(members, key=lambda each: each.path))


def _unzip(given: Given, entry: zipfile.ZipInfo) -> IO[bytes]:
    with _zip(given) as archive:  # the file stays open until its member is closed
        return archive.open(entry)


def _unreadable(place: str, error: Exception) -> RecordError:
    message = Text(
        f"読めません。壊れているおそれがあります（{error}）。",
        f"It cannot be read, and may be damaged ({error}).",
    )
    return RecordError(Problem(message, place))


def _too_large(place: str) -> RecordError:
    message = Text("中身が大きすぎます。", "Its content is too large.")
    hint = Text("必要な範囲だけを取り出してください。", "Take out only the area that you need.")
    return RecordError(Problem(message, place, hint=hint))
