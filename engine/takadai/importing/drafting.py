"""From files to a draft record, which carries its own notes."""

from collections.abc import Iterable, Mapping, Sequence
from copy import deepcopy
from dataclasses import asdict
from datetime import date
from pathlib import PurePath
from typing import Any

from takadai.errors import RecordError
from takadai.frozen import frozen
from takadai.importing.borings import read_boring
from takadai.importing.document import Document, content
from takadai.importing.facts import SAY, Fact, Names, Note, item, note, refusal
from takadai.importing.filling import Filling
from takadai.importing.mapping import MAPPING, Mapper
from takadai.importing.soils import TAGS, Specimen, belongs_to, specimens_of
from takadai.importing.sorting import Sorted, sort_files
from takadai.language.compiled.library import Library
from takadai.language.compiled.vocabulary import FINDINGS, RECORD_FORMAT, Vocabulary
from takadai.records.field_values import stated_values
from takadai.records.intake.record_files import FORMAT, read_record
from takadai.records.paths import path_of
from takadai.records.stamps import STAMP, stamp_of

_FRAME = "skeleton"


@frozen()
class Imported:
    """A draft record. Each note has a `message` in both languages, a `place` and a `path`."""

    data: dict[str, Any]
    inferences: tuple[Note, ...]  # for a person to confirm
    skipped: tuple[Note, ...]
    differences: tuple[Note, ...]  # from the record that was filled, whose own values stand

    def to_dict(self) -> dict[str, Any]:
        notes = {name: each for name, each in vars(self).items() if isinstance(each, tuple)}
        return {"record": self.data} | {k: [x.to_dict() for x in v] for k, v in notes.items()}

    def describe(self, language: str) -> str:
        parts = [
            (SAY.heading_of_inferences, self.inferences),
            (SAY.heading_of_skipped, self.skipped),
            (SAY.heading_of_differences, self.differences),
        ]
        return "\n\n".join(
            "\n".join([heading[language], *(_line(each, language) for each in notes)])
            for heading, notes in parts
            if notes
        )


def _line(each: Note, language: str) -> str:
    where = ", ".join(filter(None, (each.path, each.place)))
    return f"- {each.message[language]}" + (f"\n    ({where})" if where else "")


def draft(
    files: Sequence[tuple[str, bytes]],
    library: Library,
    into: Mapping[str, Any] | None,
    language: str,
    ground: float | None,
) -> Imported:
    vocabulary, given = library.vocabulary, sort_files(files)
    before = {} if into is None else read_record(into, vocabulary).data
    facts = _ground_facts(given)
    if given.model:
        # shapely is slow to load, and a boring does not need it.
        from takadai.importing.st_bridge.building import read_building

        facts |= read_building(given.model, ground, _floors(before, vocabulary))
    if not facts["title"].value:
        facts["title"] = Fact(PurePath(files[0][0]).stem or "?", files[0][0])
    skipped = [each for document in given.documents for each in document.skipped]
    try:
        return _drafted(facts, skipped, before, library, language)
    except RecordError as error:
        if not facts.get(_FRAME):
            raise
        # A frame too large or too odd for a record should not cost the user the rest.
        reason = note(SAY.frame_refused, files[0][0], reason=error.problems[0].message)
        return _drafted(facts | {_FRAME: None}, [*skipped, reason], before, library, language)


def _ground_facts(given: Sorted) -> dict[str, Any]:
    specimens: dict[Document, list[Specimen]] = {log: [] for log in given.logs}
    for tests in given.soil_tests:
        if log := belongs_to(tests, given.logs):
            specimens[log] += specimens_of(tests)
        elif given.logs:
            tests.remark(SAY.tests_of_no_log, None, boring=content(tests.root, TAGS.tested_boring))
        else:
            raise refusal(SAY.tests_alone, tests.name)
    names = Names()
    titles = [Fact(content(log.root, TAGS.survey), log.name) for log in given.logs]
    logs = [read_boring(log, own, names) for log, own in specimens.items()]
    return {"title": titles[0] if titles else Fact(""), "logs": logs}


def _floors(data: Mapping[str, Any], vocabulary: Vocabulary) -> dict[str, float]:
    return {
        path_of(address, data, vocabulary).partition("[")[2].rpartition("]")[0]: value
        for address, declared, value in stated_values(data, vocabulary)
        if declared.path == MAPPING.floor_levels
    }


def _drafted(
    facts: dict[str, Any],
    skipped: list[Note],
    before: dict[str, Any],
    library: Library,
    language: str,
) -> Imported:
    vocabulary = library.vocabulary
    mapper, filling = Mapper(vocabulary), Filling(vocabulary)
    data = {FORMAT: RECORD_FORMAT} | deepcopy(before)
    filling.fill(data, mapper.fields(item("", **facts)))
    inferences = tuple(filling.inferences)
    left_out = tuple(dict.fromkeys([*skipped, *mapper.skipped]))

    def rows(notes: Iterable[Note]) -> list[Fact]:
        return [
            item("", about=x.topic, said=x.message[language], place=x.place, **asdict(x.message))
            for x in notes
        ]

    traces = [item("", path=path, place=place) for path, place in filling.traces.items()]
    notes = item("", guessed=rows(inferences), left_out=rows(left_out), traced=traces)
    _append(data, mapper.fields(notes))
    _ask_again(data, before, inferences, library)
    valid = read_record(data, vocabulary).data
    return Imported(valid, inferences, left_out, tuple(filling.differences))


def _append(data: dict[str, Any], notes: dict[str, Fact]) -> None:
    """The notes of earlier imports stay, and none is written twice."""
    for name, fact in notes.items():
        if isinstance(fact.value, dict):
            _append(data.setdefault(name, {}), fact.value)
            continue
        earlier = data.get(name, [])
        rows = [{key: each.value for key, each in row.value.items()} for row in fact.value]
        data[name] = [*earlier, *(row for row in rows if row not in earlier)]


def _ask_again(
    data: dict[str, Any], before: dict[str, Any], inferences: Iterable[Note], library: Library
) -> None:
    """A finding on earlier inferences does not confirm new ones: it is stamped with the old."""
    questions = {MAPPING.confirmed_by.get(each.topic) for each in inferences}
    for finding in data.get(FINDINGS, ()):
        if finding["item"] in questions and STAMP not in finding:
            rulebook = library.on(date.today(), library.packs)
            finding[STAMP] = stamp_of(finding["item"], before, rulebook)
