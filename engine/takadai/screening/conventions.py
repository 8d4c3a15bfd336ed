"""How lists are written, from `lists.yaml`."""

import re
import unicodedata
from functools import cache
from typing import Any

import yaml

from takadai.files import data_folder
from takadai.records.notation.spellings import YAML_LOADER

_DASHES = str.maketrans(dict.fromkeys("−‐‑‒–—―", "-") | dict.fromkeys("∼〰", "~"))


@cache
def conventions() -> dict[str, Any]:
    text = (data_folder("building_schemas") / "lists.yaml").read_text(encoding="utf-8")
    return dict(yaml.load(text, YAML_LOADER))


def plain(cell: str) -> str:
    """As the patterns see it. Raised digits keep their shape, since 10² is not 102."""
    parts = re.split("([²³¹①-⑳])", cell)
    parts[::2] = (unicodedata.normalize("NFKC", part) for part in parts[::2])
    return " ".join("".join(parts).translate(_DASHES).lower().split())


def says(pattern: str, text: str) -> bool:
    """Whether the whole text matches the pattern of that name."""
    return re.fullmatch(conventions()[pattern], text) is not None
