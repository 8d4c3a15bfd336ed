"""The labels of a city model's codes. A code list is sought only within its own data set."""

import posixpath
from pathlib import PurePosixPath

from takadai import safe_xml
from takadai.places.bundles import Bundle, Member
from takadai.places.settings import settings


class Codelists:
    def __init__(self, bundle: Bundle, tile: Member) -> None:
        self._tile, parts, themes = tile, tile.path.parent.parts, settings()["city"]["themes"]
        # Cities give one code different meanings, so another city's list is never borrowed.
        own = PurePosixPath(*(parts[: parts.index(themes)] if themes in parts else parts))
        self._members = [
            each
            for each in bundle.members
            if each.ending == ".xml" and own in each.path.parents[:2]
        ]
        self._read: dict[str, dict[str, str]] = {}

    def label(self, code_space: str, code: str) -> str | None:
        if code_space not in self._read:
            member = self._find(code_space.replace("\\", "/"))
            self._read[code_space] = _labels(member) if member else {}
        return self._read[code_space].get(code)

    def _find(self, code_space: str) -> Member | None:
        """Some data sets point a folder too shallow, or spell the name in another case."""
        exact = PurePosixPath(posixpath.normpath(self._tile.path.parent / code_space))
        named = [each for each in self._members if each.path.name.lower() == exact.name.lower()]
        return min(named, key=lambda each: each.path != exact, default=None)


def _labels(member: Member) -> dict[str, str]:
    with member.opened() as stream:
        root = safe_xml.parse(stream, member.place)
    return {
        each.findtext("{*}name", "").strip(): each.findtext("{*}description", "").strip()
        for each in root.iter("{*}Definition")
    }
