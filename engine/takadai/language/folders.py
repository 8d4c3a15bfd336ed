"""Finding packs on disk and reading their files, without leaving their folders."""

import hashlib
import os
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from io import FileIO
from operator import itemgetter
from pathlib import Path
from typing import Literal

from takadai.cached import cached_property
from takadai.errors import Problem, RuleError
from takadai.files import data_folder
from takadai.frozen import frozen
from takadai.language.compiled.manifest import MANIFEST
from takadai.text import Text

SCHEMAS = "building_schemas"
UNITS = "units.yaml"
STAMP = "copied-from.json"  # in a copy: what the bundled pack held when it was copied
RELEASE = "first-release.json"  # among the bundled packs: what a copy with no stamp was made from
MOVED = "-bundled"
MAX_FILE_BYTES = 1_000_000
MAX_PACK_BYTES = 5_000_000

Folders = Iterable[str | os.PathLike[str]]
# A covered file is a bundled one whose pack the user's takes the place of. An unread one has only
# its name, which suggests that its author meant it to be read.
Source = Literal["bundled", "user", "covered", "history", "unread"]

_INSTALLED_KEPT = 2048
_COVERED = "/(bundled)/"
_LOOKS_READ = re.compile(
    r"(^|/)(pack|units?|lists|spellings)\.ya?ml(\.txt|\.ya?ml)?$|^(pack|units)\.(json|toml|txt)$"
    r"|\.rules$|\.rule\.(txt|ya?ml)$|^figures/.*\.yml$",
    re.IGNORECASE,
)
_FIGURE = re.compile(r"figures[/\\][^/\\]*\.yaml")


@frozen()
class RuleFile:
    name: str  # "pack/folder/file.rule", as a `Place` has it
    location: str | Path
    content: bytes
    source: Source = "bundled"

    @property
    def path(self) -> Path:
        return Path(self.location)

    @cached_property
    def fingerprint(self) -> bytes:
        """Of all in it that bears on a library."""
        return hashlib.sha256(f"{self.name!a} {self.source}\n".encode() + self.content).digest()

    @property
    def pack(self) -> str:
        return self.name.partition("/")[0]

    @property
    def within_pack(self) -> str:
        return self.uncovered().name.partition("/")[2]

    def uncovered(self) -> "RuleFile":
        """As it is where no pack of the user's takes its place."""
        if self.source != "covered":
            return self
        return replace(self, name=self.name.replace(_COVERED, "/", 1), source="bundled")

    def moved(self) -> "RuleFile":
        """In a pack of another name, where the user's own pack has taken the name."""
        return replace(self, name=f"{self.pack}{MOVED}/{self.within_pack}")


def find_packs(rules_dirs: Folders = ()) -> dict[str, Path]:
    """Each pack's folder. A rules folder holds packs or is one; a later one of a name wins.

    The bundled packs come first, so that a clash is blamed on the pack that brings it.
    """
    packs = packs_in(data_folder("rules"))
    for folder in rules_dirs:
        packs |= packs_in(Path(folder))
    return packs


def read_rule_files(rules_dirs: Folders = ()) -> list[RuleFile]:
    """The files that a `Place` can name."""
    files = [file for file in gather_files(rules_dirs) if file.source not in ("history", "unread")]
    namesakes = namesake_packs(files)
    return files + [x.moved() for x in files if x.source == "covered" and x.pack in namesakes]


def namesake_packs(files: Sequence[RuleFile]) -> set[str]:
    """The user's packs that have a bundled pack's name and none of its rule files."""
    own = {file.name for file in files if file.source == "user" and _is_rule(file.path.name)}
    covered = [file.uncovered() for file in files if file.source == "covered"]
    return {file.pack for file in covered} - {file.pack for file in covered if file.name in own}


def gather_files(rules_dirs: Folders = ()) -> list[RuleFile]:
    """All that bears on a library: the vocabulary's files, and then each pack's."""
    try:
        return list(_gather([Path(folder) for folder in rules_dirs]))
    except OSError as error:
        reason = error.strerror
        raise _refusal(
            error.filename, f"読み込めません（{reason}）。", f"Cannot read it ({reason})."
        ) from error


def _gather(rules_dirs: list[Path]) -> Iterator[RuleFile]:
    yield from _read_folder(SCHEMAS, data_folder(SCHEMAS), "bundled")
    bundled = find_packs()
    for name, folder in (find_packs(rules_dirs) if rules_dirs else bundled).items():
        if name in bundled and folder.samefile(bundled[name]):
            yield from _read_folder(name, folder, "bundled")
            continue
        yield from _read_folder(name, folder, "user")
        for file in _read_folder(name, bundled[name], "bundled") if name in bundled else ():
            yield replace(file, name=name + _COVERED + file.within_pack, source="covered")
    for folder in (each for each in rules_dirs if not (each / MANIFEST).exists()):
        for path in sorted(folder.iterdir()):
            if _LOOKS_READ.search(path.name):
                yield RuleFile(f"{folder.resolve().name}/{path.name}", path, b"", "unread")
    if (release := data_folder("rules") / RELEASE).exists():
        stat = release.stat()
        yield _installed(RELEASE, release, "history", stat.st_size, stat.st_mtime_ns)


def _refusal(path: object, ja: str, en: str) -> RuleError:
    return RuleError(Problem(Text(ja, en), place=str(path)))


def packs_in(folder: Path) -> dict[str, Path]:
    if not folder.is_dir():
        raise _refusal(folder, "フォルダーがありません。", "There is no such folder.")
    if (folder / MANIFEST).exists():
        candidates = [folder]
    else:
        candidates = sorted(path for path in folder.iterdir() if not path.name.startswith("."))
    packs = {}
    for path in candidates:
        if (path / MANIFEST).exists():
            name = path.resolve().name if path is folder else path.name
            if not re.fullmatch(r"\w[\w.-]*", name) or name == SCHEMAS:
                raise _refusal(
                    path,
                    "この名前は規則集に使えません。文字、数字、ハイフンで付けてください。",
                    "A pack cannot have this name. Use letters, digits and hyphens.",
                )
            packs[name] = path
        elif any(_is_rule(x.name) for x in (path, *(path.rglob("*") if path.is_dir() else ()))):
            raise _refusal(
                path,
                f"規則ファイルが規則集に属していません。フォルダーに {MANIFEST} が必要です。",
                f"These rules belong to no pack: their folder needs a {MANIFEST}.",
            )
    if not packs:
        raise _refusal(
            folder,
            f"規則集（{MANIFEST} のあるフォルダー）がありません。",
            f"It holds no pack (a folder with a {MANIFEST}).",
        )
    return packs


def _is_rule(file_name: str) -> bool:
    return file_name.lower().endswith(".rule") and not file_name.startswith(".")


def _entries(folder: str | Path, within: str = "") -> Iterator[tuple[str, os.DirEntry[str]]]:
    """Each with its path within the folder. Every run reads every pack, and pathlib is slow."""
    with os.scandir(folder) as listed:
        entries = list(listed)
    for entry in entries:
        yield within + entry.name, entry
        if entry.is_dir(follow_symlinks=False):
            yield from _entries(entry.path, f"{within}{entry.name}/")


def _read_folder(name: str, folder: Path, source: Source) -> list[RuleFile]:
    files, total = [], 0
    for relative, entry in sorted(_entries(folder), key=itemgetter(0)):
        path = entry.path
        if entry.is_symlink() and (
            Path(path).is_dir() or not Path(path).resolve().is_relative_to(folder.resolve())
        ):
            raise _refusal(
                path,
                "規則集の外やフォルダーへのリンクは使えません。",
                "A pack may not link to a folder, or to anything outside itself.",
            )
        if (folded := os.path.normcase(relative)) in (MANIFEST, UNITS, STAMP):
            relative = folded  # Windows finds them in any case
        elif not _is_rule(entry.name):
            if source == "user" and _LOOKS_READ.search(relative) and not _FIGURE.fullmatch(folded):
                files.append(RuleFile(f"{name}/{relative}", path, b"", "unread"))
            continue
        if not entry.is_file():
            raise _refusal(path, "通常のファイルではありません。", "It is not a plain file.")
        total += (size := entry.stat().st_size)
        if size > MAX_FILE_BYTES or total > MAX_PACK_BYTES:
            raise _refusal(
                path,
                "大きすぎます。上限は1ファイル 1 MB、1規則集 5 MB です。",
                "It is too large. A file may have 1 MB, and a pack 5 MB.",
            )
        whole_name, kind = f"{name}/{relative}", "history" if relative == STAMP else source
        if source == "bundled":
            files.append(_installed(whole_name, path, kind, size, entry.stat().st_mtime_ns))
        else:
            files.append(_read(whole_name, path, kind))
    return files


def _read(name: str, path: str | Path, source: Source) -> RuleFile:
    with FileIO(path) as file:
        return RuleFile(name, path, file.read(), source)


@lru_cache(_INSTALLED_KEPT)
def _installed(name: str, path: str | Path, source: Source, *size_and_time: int) -> RuleFile:
    """A bundled file is read again once its size or time differs; the user's, every time."""
    return _read(name, path, source)
