"""What `building_schemas/imports/` says: each format's names, the mapping, and the sentences."""

from functools import cache
from typing import Any

import yaml

from takadai.files import data_folder


class Conventions:
    """A map of one of those files, read by attribute."""

    def __init__(self, entries: dict[str, Any]) -> None:
        vars(self).update(entries)

    def __getattr__(self, name: str) -> Any:
        raise AttributeError(f"building_schemas/imports/ has no '{name}'")


@cache
def _file(name: str) -> dict[str, Any]:
    path = data_folder("building_schemas") / "imports" / f"{name}.yaml"
    return dict(yaml.safe_load(path.read_text(encoding="utf-8")))


def conventions(name: str, part: str = "") -> Conventions:
    return Conventions(_file(name)[part] if part else _file(name))
