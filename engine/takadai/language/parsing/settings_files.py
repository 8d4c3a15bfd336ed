"""Reads a pack's manifest, and what the YAML files among the rules have in common."""

import re
from functools import lru_cache

import yaml
from pydantic import ValidationError

from takadai.language.compiled.manifest import Manifest
from takadai.language.diagnostics import Diagnostics
from takadai.language.value_types import Place
from takadai.text import Text, suggest

_LARGEST_MANIFEST = 20_000  # characters
_DEEPEST_MANIFEST = 10
# YAML takes only ASCII spaces as indentation or round a sign.
_WIDE_SPACES = re.compile(r"(?:^|(?<=[:,{\[]))[^\S\n]+|\u3000(?=[#}\]]|$)", re.MULTILINE)


def read_manifest(file: str, diagnostics: Diagnostics) -> Manifest:
    """A faulty manifest is reported, and a blank one stands in so that checking can go on."""
    text = yaml_text(file, diagnostics)
    try:
        return _manifest(text)
    except ValidationError as error:
        for fault in error.errors():
            path = ".".join(map(str, fault["loc"]))
            hint = (
                suggest(path, Manifest.model_fields)
                if fault["type"] == "extra_forbidden"
                else Text()
            )
            ja = f"{path} の設定が正しくありません（{fault['msg']}）。"
            if path == "format":
                hint = Text(
                    "この版の Takadai は format: 1 を読みます。",
                    "This version of Takadai reads 'format: 1'.",
                )
            place = _place_of_key(file, text, str(fault["loc"][0]) if fault["loc"] else "")
            diagnostics.error(place, ja, f"{path or 'The manifest'}: {fault['msg']}.", hint)
    except (yaml.YAMLError, ValueError) as error:
        report_unreadable(error, file, diagnostics)
    return Manifest(format=1, title=Text())


@lru_cache(maxsize=100)
def _manifest(text: str) -> Manifest:
    refuse_tricks(text)
    return Manifest.model_validate(yaml.safe_load(text))


def yaml_text(file: str, diagnostics: Diagnostics) -> str:
    return _WIDE_SPACES.sub(lambda match: " " * len(match[0]), diagnostics.text(file))


def report_unreadable(error: Exception, file: str, diagnostics: Diagnostics) -> None:
    mark = getattr(error, "problem_mark", None)
    place = diagnostics.place_at(file, mark.index, mark.index + 1) if mark else Place(file)
    reason = getattr(error, "problem", None) or str(error)
    diagnostics.error(
        place, f"YAML として読めません（{reason}）。", f"This is not valid YAML ({reason})."
    )


def refuse_tricks(text: str) -> None:
    if len(text) > _LARGEST_MANIFEST:
        raise ValueError("it is too long")
    depth = 0
    for event in yaml.parse(text):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(
            event, yaml.CollectionEndEvent
        )
        if isinstance(event, yaml.AliasEvent) or depth > _DEEPEST_MANIFEST:
            raise ValueError("aliases and deep nesting are not allowed")


def _place_of_key(file: str, text: str, key: str) -> Place:
    start = f"\n{text}".find(f"\n{key}:")
    if start < 0:
        return Place(file, 1, 1)
    return Place(file, text.count("\n", 0, start) + 1, 1, start, start + len(key))
