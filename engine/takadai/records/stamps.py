"""A finding's stamp: a digest of the inputs that it was made on."""

import hashlib
import json
from collections.abc import Mapping
from typing import Any

from takadai.language.compiled.library import Rulebook
from takadai.language.compiled.vocabulary import DIRECTIONS, FINDINGS
from takadai.language.roles import DENIAL_EXEMPTS
from takadai.records.field_values import stated_values
from takadai.records.paths import path_of
from takadai.records.tables.batch import toward

STAMP = "stamp"
_STAMP_DIGITS = 12
_ENVELOPE = ("format", "name", "purposes", FINDINGS)


def stamp_of(finding: str, data: Mapping[str, Any], rulebook: Rulebook) -> str:
    """The same however the record is ordered, spelled or stored."""
    vocabulary, concerns = rulebook.library.vocabulary, rulebook.concerns(finding)
    within = tuple(f"{path}{joint}" for path in concerns for joint in ".[")
    facts = {key: value for key, value in data.items() if key not in _ENVELOPE}
    stated = {}
    for address, declared, value in stated_values(facts, vocabulary):
        is_concerned = declared.path in concerns or declared.path.startswith(within)
        if is_concerned or not (concerns or "clerical" in declared.roles):
            each = [toward(value, x) for x in DIRECTIONS] if declared.per_direction else [value]
            stated[path_of(address, data, vocabulary)] = [_alike(x) for x in each]
    text = json.dumps(stated, sort_keys=True)
    # The letter in front keeps a spreadsheet from reading it as a number.
    return "s" + hashlib.sha256(text.encode()).hexdigest()[:_STAMP_DIGITS]


def _alike(value: Any) -> Any:
    return f"{value + 0.0:.10g}" if isinstance(value, int | float) else value


def is_stale(entry: Mapping[str, Any], data: Mapping[str, Any], rulebook: Rulebook) -> bool:
    """A finding against the building stands until a person changes it."""
    stamp, name = entry.get(STAMP), entry["item"]
    if not stamp:
        return False
    helps = entry["holds"] or DENIAL_EXEMPTS in rulebook.library.findings[name].roles
    return helps and stamp != stamp_of(name, data, rulebook)
