"""Writes packs to a folder, where they can be amended."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from takadai.amendment.scope import Scope
from takadai.errors import Problem, UsageError
from takadai.files import check_writable, write_together
from takadai.language.folders import RELEASE, SCHEMAS, STAMP, RuleFile, gather_files
from takadai.text import Text

_ADVICE = Text(
    "何も書き込んでいません。別のフォルダーを指定するか、--force を付けて上書きしてください。",
    "Nothing was written. Choose another folder, or add --force to overwrite.",
)


def copy_packs(scope: Scope, folder: Path, force: bool) -> list[str]:
    """Returns the packs' names. Writes nothing if that would undo an edit, unless forced."""
    files = [
        file
        for name, file in scope.diagnostics.files.items()
        if name in scope.files
        and file.pack != SCHEMAS
        and file.source != "covered"
        and (scope.day is None or scope.day in scope.library.packs[file.pack].dates)
    ]
    if not force and (edits := list(_edits(files, folder))):
        raise UsageError([*edits, Problem(_ADVICE)])
    contents = {file.name: file.content for file in files} | dict(_stamps(files, scope))
    changed = {
        folder / name: new for name, new in contents.items() if _content(folder / name) != new
    }
    check_writable(changed)
    write_together(changed)
    return list(dict.fromkeys(file.pack for file in files))


def _stamps(files: Sequence[RuleFile], scope: Scope) -> Iterator[tuple[str, bytes]]:
    """What each copy was made from. A copy of a copy is as old as the first."""
    from takadai.language.copies.history import contents_of  # needs the parser

    gathered = gather_files(scope.folders)
    bundled = [file.uncovered() for file in gathered if file.source in ("bundled", "covered")]
    notes = {file.name: file.content for file in gathered if file.source == "history"}
    for pack, source in {file.pack: file.source for file in files}.items():
        name = f"{pack}/{STAMP}"
        if name in notes:
            yield name, notes[name]
        elif source == "bundled" and RELEASE in notes:
            yield name, contents_of(pack, bundled).model_dump_json(indent=1).encode()


def _edits(files: Sequence[RuleFile], folder: Path) -> Iterator[Problem]:
    found = {file.name: _content(folder / file.name) for file in files}
    copied_before = {file.pack for file in files if found[file.name] is not None}
    for file in files:
        if file.pack not in copied_before or found[file.name] == file.content:
            continue
        if found[file.name] is None:
            message = Text("このファイルは削除されています。", "This file has been removed.")
        else:
            message = Text("内容の異なるファイルが既にあります。", "This file has other content.")
        yield Problem(message, str(folder / file.name))


def _content(path: Path) -> bytes | None:
    try:
        return path.read_bytes()
    except (FileNotFoundError, NotADirectoryError):
        return None
    except OSError:
        return b"\0"  # something is there, though it cannot be read
