"""Reads the two kinds of YAML file among the rules: the list of units, and a pack's manifest."""

import re
from functools import cache
from typing import Any

import yaml
from pydantic import ValidationError

from takadai.language.compiled.manifest import Manifest
from takadai.language.diagnostics import Diagnostics
from takadai.language.tree import Place
from takadai.language.units import Unit
from takadai.text import Text, suggest

_LARGEST_MANIFEST = 20_000  # characters
_DEEPEST_MANIFEST = 10
# YAML takes only ASCII spaces as indentation or round a sign.
_WIDE_SPACES = re.compile(r"(?:^|(?<=[:,{\[]))[^\S\n]+|\u3000(?=[#}\]]|$)", re.MULTILINE)


@cache
def read_units(text: str) -> dict[str, Unit]:
    """Each unit's size and dimension, as Pint defines it."""
    import pint

    registry: Any = pint.UnitRegistry()
    units = {}
    for name, definition in yaml.safe_load(text).items():
        size = registry.Quantity(1.0, definition).to_base_units()
        length, mass, time = (
            float(size.dimensionality[f"[{base}]"]) for base in ("length", "mass", "time")
        )
        units[name] = Unit(float(f"{size.magnitude / 1000**mass:.15g}"), (length, mass, time))
    return units


def read_manifest(file: str, diagnostics: Diagnostics) -> Manifest:
    """A faulty manifest is reported, and a blank one stands in so that checking can go on."""
    text = _WIDE_SPACES.sub(lambda match: " " * len(match[0]), diagnostics.text(file))
    try:
        _refuse_tricks(text)
        return Manifest.model_validate(yaml.safe_load(text))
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
        mark = getattr(error, "problem_mark", None)
        place = (
            Place(file, mark.line + 1, mark.column + 1, mark.index, mark.index + 1)
            if mark
            else Place(file)
        )
        reason = getattr(error, "problem", None) or str(error)
        diagnostics.error(
            place, f"YAML として読めません（{reason}）。", f"This is not valid YAML ({reason})."
        )
    return Manifest(format=1, title=Text())


def _refuse_tricks(text: str) -> None:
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
