"""Digests of JSON data that do not depend on how it was laid out."""

import hashlib
import json
from collections.abc import Mapping
from typing import Any

_KEPT = (str, float)


def digest(data: object) -> str:
    """SHA-256, with keys in order and 10 the same as 10.0."""
    return hashlib.sha256(json.dumps(_with_floats(data), sort_keys=True).encode()).hexdigest()


def _with_floats(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: x if isinstance(x, _KEPT) else _with_floats(x) for key, x in data.items()}
    if isinstance(data, (list, tuple)):
        return [x if isinstance(x, _KEPT) else _with_floats(x) for x in data]
    # By way of its digits, so that a huge whole number becomes infinite and raises no error.
    return float(str(data)) if isinstance(data, int) and not isinstance(data, bool) else data


def result_digest(result: Mapping[str, Any]) -> str:
    """Of a result's JSON, less this digest itself."""
    return digest({**result, "digests": {**result["digests"], "result": ""}})
