"""Where templates, messages and figures come from: `reports/`, and an office's own folder."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import yaml

from takadai.decoding import decode_text
from takadai.errors import Problem, UsageError
from takadai.files import data_folder
from takadai.text import Text

_TEXT_ONLY_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def report_folders(office: Path | None = None) -> list[Path]:
    """The bundled folder, and then the office's, whose files win."""
    if office is None:
        return [data_folder("reports")]
    if not office.is_dir():
        message = Text("フォルダーがありません。", "There is no such folder.")
        raise UsageError(Problem(message, place=str(office)))
    return [data_folder("reports"), office]


def existing(folders: Iterable[Path], name: str) -> list[Path]:
    return [folder / name for folder in folders if (folder / name).is_file()]


def unusable(place: object, reason: object) -> UsageError:
    message = Text(f"このファイルは使えません（{reason}）。", f"Cannot use this file ({reason}).")
    return UsageError(Problem(message, place=str(place)))


def misshapen(place: object, shape: str) -> UsageError:
    message = Text(f"「{shape}」の形で書いてください。", f"Write it as '{shape}'.")
    return UsageError(Problem(message, place=str(place)))


def read_text(path: Path) -> str:
    try:
        return decode_text(path.read_bytes())
    except (OSError, UnicodeDecodeError) as error:
        raise unusable(path, error) from None


def read_map(path: Path) -> dict[str, Any]:
    """A YAML map in which every scalar is text, so that a key such as `no` stays a word."""
    try:
        content = yaml.load(read_text(path), _TEXT_ONLY_LOADER)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        place = f"{path}:{mark.line + 1}" if mark else path
        raise unusable(place, getattr(error, "problem", error)) from None
    if not isinstance(content, dict):
        raise misshapen(path, "name: value")
    return content
