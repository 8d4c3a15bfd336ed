"""Finding packs on disk and reading their files, without leaving their folders."""

import os
import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from takadai.errors import Problem, RuleError
from takadai.files import data_folder
from takadai.language.compiled.manifest import MANIFEST
from takadai.text import Text

SCHEMAS = "building_schemas"
UNITS = "units.yaml"
MAX_FILE_BYTES = 1_000_000
MAX_PACK_BYTES = 5_000_000

Folders = Iterable[str | os.PathLike[str]]


@dataclass(frozen=True, slots=True)
class RuleFile:
    name: str  # "pack/folder/file.rule", as a `Place` has it
    path: Path
    content: bytes

    @property
    def pack(self) -> str:
        return self.name.partition("/")[0]


def find_packs(rules_dirs: Folders = ()) -> dict[str, Path]:
    """Each pack's folder. A rules folder holds packs or is one; a later one of a name wins.

    The bundled packs come first, so that a clash is blamed on the pack that brings it.
    """
    packs = packs_in(data_folder("rules"))
    for folder in rules_dirs:
        packs |= packs_in(Path(folder))
    return packs


def read_rule_files(rules_dirs: Folders = ()) -> list[RuleFile]:
    """The vocabulary's files, and then each pack's."""
    try:
        files = _read_folder(SCHEMAS, data_folder(SCHEMAS), UNITS)
        for name, folder in find_packs(rules_dirs).items():
            files += _read_folder(name, folder, MANIFEST)
    except OSError as error:
        reason = error.strerror
        raise _refusal(
            error.filename, f"読み込めません（{reason}）。", f"Cannot read it ({reason})."
        ) from error
    return files


def _refusal(path: object, ja: str, en: str) -> RuleError:
    return RuleError(Problem(Text(ja, en), place=str(path)))


def packs_in(folder: Path) -> dict[str, Path]:
    if not folder.is_dir():
        raise _refusal(folder, "フォルダがありません。", "There is no such folder.")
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
        elif _is_rule(path) or (path.is_dir() and any(map(_is_rule, path.rglob("*")))):
            raise _refusal(
                path,
                f"規則ファイルが規則集に属していません。フォルダに {MANIFEST} が必要です。",
                f"These rules belong to no pack: their folder needs a {MANIFEST}.",
            )
    if not packs:
        raise _refusal(
            folder,
            f"規則集（{MANIFEST} のあるフォルダ）がありません。",
            f"It holds no pack (a folder with a {MANIFEST}).",
        )
    return packs


def _is_rule(path: Path) -> bool:
    return path.suffix.lower() == ".rule" and not path.name.startswith(".")


def _read_folder(name: str, folder: Path, settings: str) -> list[RuleFile]:
    root = folder.resolve()
    files, total = [], 0
    for path in sorted(folder.rglob("*"), key=Path.as_posix):
        if path.is_symlink() and (path.is_dir() or not path.resolve().is_relative_to(root)):
            raise _refusal(
                path,
                "規則集の外やフォルダへのリンクは使えません。",
                "A pack may not link to a folder, or to anything outside itself.",
            )
        if not _is_rule(path) and path != folder / settings:
            continue
        if not path.is_file():
            raise _refusal(path, "通常のファイルではありません。", "It is not a plain file.")
        total += (size := path.stat().st_size)
        if size > MAX_FILE_BYTES or total > MAX_PACK_BYTES:
            raise _refusal(
                path,
                "大きすぎます。上限は1ファイル 1 MB、1規則集 5 MB です。",
                "It is too large. A file may have 1 MB, and a pack 5 MB.",
            )
        relative = path.relative_to(folder).as_posix()
        files.append(RuleFile(f"{name}/{relative}", path, path.read_bytes()))
    return files
