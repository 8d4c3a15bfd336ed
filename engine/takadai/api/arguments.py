"""The forms in which a caller may give an argument, and the one form that the engine takes."""

import json
import os
from collections.abc import Iterable, Mapping
from datetime import date
from pathlib import Path
from typing import get_args

from takadai.errors import Problem, UsageError
from takadai.language.compiled.library import Library
from takadai.language.loading import load_library
from takadai.records.notation.spellings import one_of
from takadai.text import Language, Text, suggest

FilePath = str | os.PathLike[str]
FilePaths = FilePath | Iterable[FilePath]
Names = str | Iterable[str]
Day = date | str | None
Settings = str | Iterable[str] | Mapping[str, object]


def paths_of(given: FilePaths | None) -> list[Path]:
    several = [given] if isinstance(given, str | os.PathLike) else given or ()
    return [Path(each) for each in several]


def names_of(given: Names) -> list[str]:
    return [given] if isinstance(given, str) else list(given or ())


def files_among(*sources: object) -> list[Path]:
    return [Path(each) for each in sources if isinstance(each, str | os.PathLike)]


def settings_of(given: Settings) -> list[str]:
    """Each as `NAME=VALUE`."""
    if isinstance(given, Mapping):
        return [f"{name}={_as_typed(value)}" for name, value in given.items()]
    return names_of(given)


def _as_typed(value: object) -> str:
    if isinstance(value, bool | list | tuple | dict):
        return json.dumps(value, ensure_ascii=False, default=str)
    return "" if value is None else str(value)


def demand_one_of(given: str, allowed: Iterable[str], argument: str) -> None:
    if given not in allowed:
        listed = ", ".join(allowed)
        message = Text(
            f"「{given}」は使えません。使えるのは {listed} です。",
            f"'{given}' cannot be used. Use one of: {listed}.",
        )
        raise UsageError(Problem(message, argument))


def demand_language(language: Language) -> None:
    demand_one_of(language, get_args(Language), "language")


def library_with(rules: Iterable[str], rules_dirs: FilePaths) -> Library:
    """Raises UsageError unless it has the packs that `rules` names."""
    library = load_library(paths_of(rules_dirs))
    for name in rules:
        if name not in library.packs:
            message = Text(f"「{name}」という規則集はありません。", f"There is no pack '{name}'.")
            hint = suggest(name, library.packs) or one_of(library.packs)
            raise UsageError(Problem(message, "--rules", hint=hint))
    return library
