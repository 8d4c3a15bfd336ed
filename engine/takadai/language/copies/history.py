"""What the bundled rules held when a copy was made, and so whether it predates them."""

import hashlib
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Literal, TypeVar

from pydantic import BaseModel, ValidationError

from takadai.errors import Problem, RuleError
from takadai.frozen import frozen
from takadai.language.diagnostics import Diagnostics
from takadai.language.folders import MOVED, RELEASE, STAMP, UNITS, RuleFile, namesake_packs
from takadai.language.parsing.parser import Syntax, parse_file
from takadai.language.parsing.unit_files import unit_names
from takadai.text import Text

M = TypeVar("M", bound=BaseModel)


class Contents(BaseModel):
    """Of one bundled pack at one time. As a copy's stamp, this is a stored format."""

    format: Literal[1] = 1
    edition: str = ""  # the digest of all the bundled rules
    files: dict[str, str]  # digests
    names: list[str]  # as `title` gives them


class Release(BaseModel):
    """The one release whose copies have no stamp."""

    functions: list[str]  # built in
    packs: dict[str, Contents]


@frozen()
class Copy:
    names: frozenset[str]  # what the bundled pack declared when it was copied
    predates: bool  # that pack has changed since


@frozen()
class History:
    release: Release
    files: list[RuleFile]  # with the covered files of the older copies only
    bundled: list[RuleFile]  # covered or not
    older: dict[str, Copy]  # copies made before any of the bundled rules last changed
    current: set[str]  # the other copies
    unchanged: set[str]  # the bundled files that are as they were released
    moved_packs: dict[str, str]  # newer bundled packs, whose names are taken by the user's own

    @property
    def released_names(self) -> set[str]:
        return {name for pack in self.release.packs.values() for name in pack.names}


def title(tree: Syntax) -> str:
    return f"{tree.data} {tree.children[0]}"


def contents_of(pack: str, files: Sequence[RuleFile]) -> Contents:
    """Of a pack among the bundled `files`."""
    diagnostics = Diagnostics(files)
    own, names = [file for file in files if file.pack == pack], set[str]()
    for file in own:
        if file.within_pack == UNITS:
            names.update(f"unit {name}" for name in unit_names(file.name, diagnostics))
        elif not file.name.endswith(".yaml"):
            trees = parse_file(file.name, diagnostics)
            names.update(title(tree) for tree in trees if tree.data != "example")
            names.update(f"item {tree.children[1]}" for tree in trees if tree.data == "list")
    edition = _edition(files, diagnostics)
    return Contents(edition=edition, files=_digests(own, diagnostics), names=sorted(names))


def read_history(files: Sequence[RuleFile]) -> History | None:
    """None where there is nothing to reconcile."""
    notes = {file.name: file for file in files if file.source == "history"}
    if RELEASE not in notes or not any(file.source == "user" for file in files):
        return None
    release, diagnostics = _stored(notes[RELEASE], Release), Diagnostics(files)
    bundled = [file for file in files if file.source in ("bundled", "covered")]
    edition = _edition(bundled, diagnostics)
    older, current, moved = {}, set(), {}
    for pack in dict.fromkeys(file.pack for file in bundled if file.source == "covered"):
        now = _digests((file for file in bundled if file.pack == pack), diagnostics)
        held = _digests((f for f in files if f.pack == pack and f.source == "user"), diagnostics)
        stamp = notes.get(f"{pack}/{STAMP}")
        origin = _stored(stamp, Contents) if stamp else release.packs.get(pack)
        if origin is None and pack in namesake_packs(files):
            moved[pack] = pack + MOVED
        elif not origin or origin.edition == edition or _shows_now(held, origin.files, now):
            current.add(pack)
        else:
            older[pack] = Copy(frozenset(origin.names), origin.files != now)
    unchanged = {
        file.name
        for file in bundled
        if file.pack in release.packs
        and release.packs[file.pack].files.get(file.within_pack) == _digest(file, diagnostics)
    }
    files = [
        replace(file.moved(), source="bundled")
        if file.source == "covered" and file.pack in moved
        else file
        for file in files
        if file.source not in ("history", "unread")
    ]
    kept = [file for file in files if file.source != "covered" or file.pack in older]
    bundled = [file for file in files if file.source != "user"]
    return History(release, kept, bundled, older, current, unchanged, moved)


def _shows_now(held: dict[str, str], then: dict[str, str], now: dict[str, str]) -> bool:
    """A folder copied by hand has no stamp, but holds files as they are now and none as before."""
    added, superseded = now.items() - then.items(), then.items() - now.items()
    complete = now.keys() - then.keys() <= held.keys()
    return complete and bool(added & held.items()) and not superseded & held.items()


def _stored(file: RuleFile, model: type[M]) -> M:
    try:
        return model.model_validate_json(Diagnostics([file]).text(file.name))
    except ValidationError:
        message = Text(
            "複製元の記録が壊れています。元に戻すか、このファイルを削除してください。",
            "This note of what was copied is damaged. Restore it, or delete it.",
        )
        raise RuleError(Problem(message, str(file.path))) from None


def _digest(file: RuleFile, diagnostics: Diagnostics) -> str:
    """Of the decoded text, so that an editor's encoding and line ends do not count."""
    return hashlib.sha256(diagnostics.text(file.name).encode(errors="replace")).hexdigest()[:16]


def _digests(files: Iterable[RuleFile], diagnostics: Diagnostics) -> dict[str, str]:
    return {file.within_pack: _digest(file, diagnostics) for file in files}


def _edition(files: Iterable[RuleFile], diagnostics: Diagnostics) -> str:
    lines = sorted(f"{file.uncovered().name} {_digest(file, diagnostics)}" for file in files)
    return hashlib.sha256("\n".join(lines).encode(errors="replace")).hexdigest()[:16]
