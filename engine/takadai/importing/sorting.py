"""Telling files apart by their content, and finding those that lie beside them."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from takadai import safe_xml
from takadai.errors import Problem, RecordError
from takadai.importing.conventions import conventions
from takadai.importing.document import Document
from takadai.importing.facts import SAY, refusal
from takadai.importing.soils import TAGS
from takadai.records.intake.record_files import file_content, legible

MOST_BYTES = 50 * safe_xml.MEGABYTE
_MODEL = conventions("st-bridge", "tags").root
_BESIDE = conventions("boring-logs", "beside")


@dataclass
class Sorted:
    model: Document | None = None
    logs: list[Document] = field(default_factory=list)
    soil_tests: list[Document] = field(default_factory=list)

    @property
    def documents(self) -> list[Document]:
        return [*filter(None, [self.model]), *self.logs, *self.soil_tests]


def sort_files(files: Sequence[tuple[str, bytes]]) -> Sorted:
    """Raises RecordError, naming every file that cannot be used."""
    if not files:
        raise refusal(SAY.no_files, "")
    given = Sorted()
    problems: list[Problem] = []
    for content, name in {content: name for name, content in files}.items():
        try:
            _sort(name, content, given)
        except RecordError as error:
            problems += error.problems
    if problems:
        raise RecordError(problems)
    return given


def _sort(name: str, content: bytes, given: Sorted) -> None:
    root = safe_xml.root_tag(content, name).rpartition("}")[2]
    if root not in (*_MODEL, *TAGS.log, *TAGS.soil_tests):
        raise refusal(SAY.foreign, name, root=root)
    if root in _MODEL and given.model:
        raise refusal(SAY.second_model, name, first=given.model.name)
    document = Document(name, safe_xml.parse(content, name, most_bytes=MOST_BYTES))
    if root in _MODEL:
        given.model = document
    else:
        (given.logs if root in TAGS.log else given.soil_tests).append(document)


def with_those_beside(paths: Iterable[Path]) -> list[Path]:
    """A log brings the soil tests that have its number, in its own folder or the next."""
    found = list(paths)
    for path in found[:]:
        if number := re.fullmatch(_BESIDE.log, path.name):
            folder = path.absolute().parent
            folders = [folder, *_named(folder.parent, _BESIDE.folder)]
            found += [x for each in folders for x in _named(each, _BESIDE.tests.format(number[1]))]
    return found


def _named(folder: Path, name: str) -> list[Path]:
    try:
        return sorted(each for each in folder.iterdir() if each.name.lower() == name)
    except OSError:
        return []


def contents_of(paths: Sequence[Path]) -> list[tuple[str, bytes]]:
    """Each under its name, with as many of its folders as tell it from the others."""
    whole = list({path.absolute(): path for path in paths}.items())

    def name(path: Path) -> str:
        others = [each.parts for each, _ in whole if each != path]
        depths = range(1, len(path.parts) + 1)
        alone = (n for n in depths if all(each[-n:] != path.parts[-n:] for each in others))
        return legible("/".join(path.parts[-next(alone, 1) :]))

    return [(name(full), file_content(path, MOST_BYTES)) for full, path in whole]
