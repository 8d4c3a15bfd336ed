"""Where the values of an edited record were written."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from takadai.language.compiled.vocabulary import Vocabulary
from takadai.records.intake.record_files import SETTING
from takadai.records.paths import path_of
from takadai.records.record import Address, Origin, Record


def with_origins(record: Record, read: Record, here: Origin, vocabulary: Vocabulary) -> Record:
    """A value that is still as it was `read` keeps its cell or line. Any other was typed `here`."""
    before = {
        path_of(address, read.data, vocabulary): (_value_at(address, read.data), origin)
        for address, origin in read.origins.items()
    }
    origins = {}
    for address, origin in record.origins.items():
        value = _value_at(address, record.data)
        was, place = before.get(path_of(address, record.data, vocabulary), (None, here))
        is_kept = was == value or (_holds_others(was) and _holds_others(value))
        origins[address] = origin if origin.file == SETTING else place if is_kept else here
    return replace(record, origins=origins, file=read.file)


def _holds_others(value: Any) -> bool:
    return isinstance(value, Mapping) or (
        isinstance(value, list) and any(isinstance(each, Mapping) for each in value)
    )


def _value_at(address: Address, data: Any) -> Any:
    try:
        for step in address:
            data = data[step]
    except (LookupError, TypeError):  # a place that was written in, and left blank
        return None
    return data
