"""Digests of JSON data that do not depend on how it was laid out."""

import hashlib
import json
from collections.abc import Mapping
from typing import Any


def digest(data: object) -> str:
    """SHA-256, with keys in order and 10 the same as 10.0."""
    return digest_of_json(json.dumps(data))


def digest_of_json(text: str) -> str:
    numbers_alike = json.loads(text, parse_int=float)
    return hashlib.sha256(json.dumps(numbers_alike, sort_keys=True).encode()).hexdigest()


def result_digest(result: Mapping[str, Any]) -> str:
    """Of a result's JSON, less this digest itself."""
    return digest({**result, "digests": {**result["digests"], "result": ""}})
