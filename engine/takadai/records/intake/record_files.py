"""Reading a record from a file, an upload or a mapping."""

import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path, PurePath
from typing import Any

from takadai.decoding import decode_text
from takadai.errors import Problem, RecordError
from takadai.language.compiled.vocabulary import RECORD_FORMAT, Vocabulary
from takadai.records.intake import limits
from takadai.records.intake.normalising import normalise
from takadai.records.intake.raw import Budget, Problems, Written, brief, copied, origin_of, placed
from takadai.records.intake.schedules import written_out
from takadai.records.intake.yaml_and_json import NULLS, parse_json, parse_yaml
from takadai.records.notation.spellings import find_field, narrow
from takadai.records.paths import set_value
from takadai.records.record import Origin, Record
from takadai.text import Text, suggest

SETTING = "--set"
FORMAT = "format"
_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_WORKBOOKS = (".xlsx", ".xlsm", ".xls")
_ASSIGNMENT = re.compile(r"((?:[^=\[]|\[[^\]]*\])+)=(.*)", re.DOTALL)


def read_record(
    source: str | os.PathLike[str] | Mapping[str, Any],
    vocabulary: Vocabulary,
    settings: Sequence[str] = (),
) -> Record:
    """`settings` are `PATH=VALUE` texts. Raises RecordError with every problem found."""
    if isinstance(source, Mapping):
        raw = copied(source, Budget()) if settings else source
        return _finish(raw, "", vocabulary, settings, Problems())
    path = Path(source)
    return read_record_bytes(file_content(path), legible(path.name), vocabulary, settings)


def read_record_bytes(
    content: bytes,
    file_name: str,
    vocabulary: Vocabulary,
    settings: Sequence[str] = (),
    changes: Sequence[tuple[str, Any]] = (),
) -> Record:
    """`changes` are paths with values for `set_value`, and are made before the settings."""
    if len(content) > limits.FILE_BYTES:
        raise limits.too_large("file", limits.FILE_BYTES // limits.MEGABYTE, file_name)
    problems = Problems()
    raw = _parse(content, file_name, vocabulary, problems)
    if raw is None:
        hint = Text("記入済みの記録を選んでください。", "Choose a record that has been filled in.")
        raise RecordError(
            Problem(Text("ファイルが空です。", "The file is empty."), file_name, hint=hint)
        )
    raw = written_out(raw, vocabulary, file_name) if changes else raw
    for path, value in changes if isinstance(raw, dict) else ():
        set_value(raw, path, value, vocabulary)
        if not isinstance(value, str | float | int | None):  # it may hold whole rows
            raw = written_out(raw, vocabulary, file_name)
    return _finish(raw, file_name, vocabulary, settings, problems)


def legible(file_name: str) -> str:
    """A name from a Windows archive can be in CP932, which Python leaves undecoded elsewhere."""
    errors = "surrogateescape" if os.name == "posix" else "replace"
    return legible_bytes(file_name.encode(errors=errors))


def legible_bytes(content: bytes) -> str:
    try:
        return decode_text(content)
    except UnicodeDecodeError:
        return content.decode(errors="replace")


def file_content(path: Path, limit: int = limits.FILE_BYTES) -> bytes:
    """At most one byte more than `limit`, so that the caller can tell that it is passed."""
    try:
        with path.open("rb") as file:
            return file.read(limit + 1)
    except FileNotFoundError:
        message = Text("ファイルがありません。", "There is no such file.")
        hint = suggest(path.name, _names_beside(path))
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or str(error)
        message = Text(f"ファイルを読めません（{reason}）。", f"Cannot read the file ({reason}).")
        hint = Text()
    hint = hint or Text("ファイルの場所と名前を確認してください。", "Check its folder and name.")
    raise RecordError(Problem(message, str(path), hint=hint))


def _names_beside(path: Path) -> list[str]:
    try:
        return [each.name for each in path.parent.iterdir()][:1000]
    except OSError:
        return []


def is_workbook(content: bytes, ending: str) -> bool:
    return content.startswith((_ZIP, _OLD_OFFICE)) or ending.lower() in _WORKBOOKS


def text_of(content: bytes, file: str) -> str:
    try:
        return decode_text(content)
    except UnicodeDecodeError as error:
        raise RecordError(
            Problem(
                Text("文字コードを判別できません。", "The file is not text in a known encoding."),
                str(Origin(file, content.count(b"\n", 0, error.start) + 1)),
                hint=Text("UTF-8 で保存し直してください。", "Save it again as UTF-8."),
            )
        ) from None


def _parse(content: bytes, file: str, vocabulary: Vocabulary, problems: Problems) -> Any:
    ending = PurePath(file).suffix.lower()
    if is_workbook(content, ending):
        from takadai.records.workbook.to_record import read_workbook

        return read_workbook(content, file, vocabulary, problems)
    if ending in (".csv", ".tsv", ".pdf"):
        message = Text(
            f"{ending} は建物の記録ではありません。", f"A record is not a {ending} file."
        )
        hint = Text("記録は .xlsx、.yaml、.json です。", "Give a .xlsx, .yaml or .json file.")
        raise RecordError(Problem(message, file, hint=hint))
    text = text_of(content, file)
    if ending == ".json" and text.strip():
        return parse_json(text, file, problems)
    return parse_yaml(text, file, problems)


def _finish(
    raw: Any, file: str, vocabulary: Vocabulary, settings: Sequence[str], problems: Problems
) -> Record:
    if isinstance(raw, Mapping):
        _refuse_newer_format(raw, file, vocabulary)
        raw = written_out(raw, vocabulary, file)
        for setting in settings:
            try:
                _apply(setting, raw, vocabulary, problems)
                raw = written_out(raw, vocabulary, file)
            except RecordError as error:
                problems.extend(replace(each, place=SETTING) for each in error.problems)
    record = normalise(raw, file, vocabulary, problems)
    if problems:
        raise RecordError(dict.fromkeys(problems))
    return record


def _refuse_newer_format(raw: Mapping[Any, Any], file: str, vocabulary: Vocabulary) -> None:
    """Comes first and alone: the fields of a later format would all look like mistakes."""
    for key, value in raw.items():
        declared = find_field(key, "", vocabulary)
        if declared is None or declared.name != FORMAT or not isinstance(value, str | int | float):
            continue
        version = narrow(brief(value))
        if re.fullmatch(r"[0-9]+(\.[0-9]+)?", version) and float(version) > RECORD_FORMAT:
            message = Text(
                f"形式 {version} の記録です。この版で読めるのは形式 {RECORD_FORMAT} までです。",
                f"The record has format {version}, newer than this program's {RECORD_FORMAT}.",
            )
            hint = Text("Takadai を新しい版に更新してください。", "Upgrade Takadai.")
            raise RecordError(Problem(message, str(origin_of(value, Origin(file))), FORMAT, hint))


def _apply(setting: str, raw: Any, vocabulary: Vocabulary, problems: Problems) -> None:
    match = _ASSIGNMENT.fullmatch(setting)
    if match is None:
        hint = Text("「項目=値」の形で書きます。", "Write it as PATH=VALUE.")
        message = Text("設定が読めません。", "This is not a setting.")
        raise RecordError(Problem(message, path=brief(setting), hint=hint))
    text = match[2].strip()
    if text.startswith(("{", "[", '"', "'")):
        value = parse_yaml(text, SETTING, problems, lines=False)
    else:
        value = None if text in NULLS else placed(Written(text), Origin(SETTING))
    set_value(raw, match[1], value, vocabulary)
