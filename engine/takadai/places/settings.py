"""How city models, hazard layers and coordinates are written, from `places.yaml`."""

from functools import cache
from typing import Any

import yaml

from takadai.files import data_folder


@cache
def settings() -> dict[str, Any]:
    text = (data_folder("building_schemas") / "places.yaml").read_text(encoding="utf-8")
    return dict(yaml.safe_load(text))
