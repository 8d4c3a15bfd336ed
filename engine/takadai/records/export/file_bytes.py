"""Records and blank records as the bytes of a workbook, YAML or JSON file."""

import json
from collections.abc import Callable, Collection, Mapping
from typing import Any

from takadai.errors import Problem, RecordError, UsageError
from takadai.language.compiled.library import Library
from takadai.language.compiled.vocabulary import PURPOSES, RECORD_FORMAT, Vocabulary
from takadai.records.describing import (
    default_purposes,
    finding_questions,
    needed_paths,
    rare_paths,
    unread_paths,
    wanted_paths,
)
from takadai.records.export.schema import check_against_schema
from takadai.records.export.yaml_text import write_blank_yaml, write_yaml
from takadai.records.intake.record_files import FORMAT, read_record, read_record_bytes
from takadai.records.notation.spellings import one_of
from takadai.records.record import Record
from takadai.records.starting import NAME as NAME
from takadai.records.starting import UNNAMED
from takadai.records.workbook.contents import used_paths
from takadai.text import Text

RECORD_FORMS = ("xlsx", "yaml", "yml", "json")
ENDINGS = tuple(f".{form}" for form in RECORD_FORMS)
YAML_ENDINGS = (".yaml", ".yml")
Finish = Callable[[Any], None] | None  # adds to a workbook, with its pen


def record_file(
    record: Record,
    library: Library,
    ending: str,
    language: str,
    packs: Collection[str] = (),
    finish: Finish = None,
) -> bytes:
    """With room for what the record's purposes need, or else for what `packs` need."""
    purposes = record.data.get(PURPOSES) or default_purposes(library, packs)
    return record_bytes(
        record,
        library.vocabulary,
        ending,
        language,
        purposes,
        library=library,
        packs=packs,
        finish=finish,
    )


def form_file(
    record: Record, library: Library, ending: str, language: str, packs: Collection[str] = ()
) -> bytes:
    """A record that has just been started. As YAML, it has a comment on each field to fill in."""
    if checked_ending(ending) not in YAML_ENDINGS:
        return record_file(record, library, ending, language, packs)
    purposes = record.data.get(PURPOSES) or default_purposes(library, packs)
    content = _yaml_form(record.data, library.vocabulary, language, purposes, library, packs)
    return _proved(content, record, library.vocabulary, ending)


def blank_file(
    library: Library,
    ending: str,
    language: str,
    purposes: Collection[str] = (),
    name: str = "",
    packs: Collection[str] = (),
) -> bytes:
    """With no `purposes`, it states none and has room for what `packs` need."""
    served = purposes or default_purposes(library, packs)
    return blank_bytes(
        library.vocabulary,
        ending,
        language,
        served,
        name,
        state_purposes=bool(purposes),
        library=library,
        packs=packs,
    )


def record_bytes(
    record: Record,
    vocabulary: Vocabulary,
    ending: str,
    language: str = "ja",
    purposes: Collection[str] = (),
    *,
    library: Library | None = None,
    packs: Collection[str] = (),
    finish: Finish = None,
) -> bytes:
    """The record as a file with this ending, which is read back to prove that nothing is lost.

    A workbook also has blank sheets for `purposes`, or else for the record's own, or else for all.
    Given the `library`, it has what their rules and `packs` read, and explains each finding.
    """
    chosen = purposes or record.data.get(PURPOSES, ())
    content = _write(
        record.data, vocabulary, checked_ending(ending), language, chosen, library, packs, finish
    )
    return _proved(content, record, vocabulary, ending)


def _proved(content: bytes, record: Record, vocabulary: Vocabulary, ending: str) -> bytes:
    try:
        again = read_record_bytes(content, f"copy{ending}", vocabulary).data
    except RecordError as error:
        raise UsageError([_would_change(ending, ""), *error.problems]) from error
    for name in record.data | again:
        if record.data.get(name) != again.get(name):
            raise UsageError(_would_change(ending, name))
    check_against_schema(record, vocabulary)
    return content


def blank_bytes(
    vocabulary: Vocabulary,
    ending: str,
    language: str = "ja",
    purposes: Collection[str] = (),
    name: str = "",
    *,
    state_purposes: bool = True,
    library: Library | None = None,
    packs: Collection[str] = (),
) -> bytes:
    """A valid record with nothing known, and room for what `purposes` need, or for everything."""
    given = {FORMAT: RECORD_FORMAT, NAME: name.strip() or UNNAMED[language]}
    stated = {PURPOSES: list(purposes)} if purposes and state_purposes else {}
    data = read_record(given | stated, vocabulary).data
    chosen = data.get(PURPOSES, purposes)
    if checked_ending(ending) in YAML_ENDINGS:
        return _yaml_form(data, vocabulary, language, chosen, library, packs)
    return _write(data, vocabulary, ending.lower(), language, chosen, library, packs)


def _yaml_form(
    data: Mapping[str, Any],
    vocabulary: Vocabulary,
    language: str,
    purposes: Collection[str],
    library: Library | None,
    packs: Collection[str],
) -> bytes:
    wanted = _room_for(data, vocabulary, purposes, library, packs)
    asked = _asked_lists(data, vocabulary, purposes, library, packs)
    wanted -= rare_paths(vocabulary, asked | used_paths(data, vocabulary))
    return write_blank_yaml(data, vocabulary, language, wanted).encode()


def _asked_lists(
    data: Mapping[str, Any],
    vocabulary: Vocabulary,
    purposes: Collection[str],
    library: Library | None,
    packs: Collection[str],
) -> set[str]:
    """A list that was asked for by a purpose or a pack is shown even if it is rare."""
    if library is None or not (PURPOSES in data or packs):
        return set()
    return needed_paths(library, purposes, packs) & {e.path for e in vocabulary.lists.values()}


def checked_ending(ending: str) -> str:
    if ending.lower() not in ENDINGS:
        message = Text(
            f"拡張子「{ending}」では記録を書けません。",
            f"A record cannot be written with the ending '{ending}'.",
        )
        raise UsageError(Problem(message, hint=one_of(ENDINGS)))
    return ending.lower()


def _write(
    data: Mapping[str, Any],
    vocabulary: Vocabulary,
    ending: str,
    language: str,
    purposes: Collection[str],
    library: Library | None,
    packs: Collection[str],
    finish: Finish = None,
) -> bytes:
    if ending == ".xlsx":
        from takadai.records.workbook.from_record import write_workbook

        wanted = _room_for(data, vocabulary, purposes, library, packs)
        questions = finding_questions(library, purposes) if library else {}
        # The default review can use a rare list, but seldom does.
        usual = (
            needed_paths(library, default_purposes(library), ()) if library and not packs else ()
        )
        asked = _asked_lists(data, vocabulary, purposes, library, packs).difference(usual)
        return write_workbook(data, vocabulary, language, wanted, questions, asked, finish)
    if ending == ".json":
        return (json.dumps(data, ensure_ascii=False, indent=2) + "\n").encode()
    return write_yaml(data).encode()


def _room_for(
    data: Mapping[str, Any],
    vocabulary: Vocabulary,
    purposes: Collection[str],
    library: Library | None,
    packs: Collection[str],
) -> set[str]:
    used = used_paths(data, vocabulary)
    if library is None:
        return wanted_paths(vocabulary, purposes, used)
    needed = needed_paths(library, purposes, packs)
    return wanted_paths(vocabulary, purposes, used | needed, unread_paths(library, purposes))


def _would_change(ending: str, path: str) -> Problem:
    message = Text(
        f"{ending} にすると値が変わるため、書き出しません。",
        f"It is not written, because a value would change in a {ending} file.",
    )
    return Problem(
        message, path=path, hint=Text("別の形式を選んでください。", "Choose another format.")
    )
