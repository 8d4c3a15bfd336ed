"""Reads a result that was saved as JSON."""

import json
from typing import Any

from pydantic import TypeAdapter, ValidationError

from takadai.errors import Problem, RecordError
from takadai.evaluation.results.result import RESULT_FORMAT, Result
from takadai.records.intake import limits
from takadai.records.intake.record_files import text_of
from takadai.records.record import Origin
from takadai.text import Text

RESULT_BYTES = 200 * limits.MEGABYTE
_HOW = Text(
    "takadai check 記録 -o 結果.json で保存したファイルを指定してください。",
    "Give a file saved by 'takadai check RECORD -o RESULT.json'.",
)


def looks_like_result(content: bytes) -> bool:
    head = content[:200].replace(b"\0", b"")
    return b"{" in head and b'"digests"' in content.replace(b"\0", b"")


def saved_json(content: bytes, file: str) -> dict[str, Any]:
    """Raises RecordError unless it is JSON that has the digests of a result."""
    if len(content) > RESULT_BYTES:
        raise limits.too_large("file", RESULT_BYTES // limits.MEGABYTE, file)
    try:
        saved = json.loads(text := text_of(content, file), object_pairs_hook=_without_repeats)
        # This refuses what could not be written out again: half a character, or endless nesting.
        TypeAdapter(Any).validate_json(text)
    except ValidationError as error:
        raise _unreadable(error.errors()[0]["msg"], Origin(file)) from None
    except (ValueError, RecursionError) as error:
        place = Origin(file, getattr(error, "lineno", 0), getattr(error, "colno", 0))
        raise _unreadable(getattr(error, "msg", str(error)), place) from None
    if not (isinstance(saved, dict) and isinstance(saved.get("digests"), dict)):
        message = Text("審査結果のファイルではありません。", "This is not a saved result.")
        raise RecordError(Problem(message, file, hint=_HOW))
    if isinstance(version := saved.get("format"), int) and version > RESULT_FORMAT:
        message = Text(
            f"形式 {version} の結果です。Takadai を新しい版に更新してください。",
            f"The result has format {version}, newer than this program's. Upgrade Takadai.",
        )
        raise RecordError(Problem(message, file))
    return saved


def saved_result(saved: dict[str, Any], file: str) -> Result:
    try:
        return Result.model_validate(saved)
    except ValidationError as error:
        message = Text("審査結果の形式に合いません。", "This does not fit the format of a result.")
        paths = (".".join(map(str, each["loc"])) for each in error.errors()[:20])
        raise RecordError(Problem(message, file, path) for path in paths) from None


def _unreadable(reason: str, place: Origin) -> RecordError:
    message = Text(f"JSON として読めません（{reason}）。", f"Cannot read the JSON ({reason}).")
    return RecordError(Problem(message, str(place), hint=_HOW))


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """A reader would see the first of two verdicts, and a program the second."""
    if len(found := dict(pairs)) < len(pairs):
        raise ValueError("a key is repeated")
    return found
