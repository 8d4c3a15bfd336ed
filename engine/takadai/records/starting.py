"""A new record from a few facts, by the template in `starting.yaml`."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

import yaml

from takadai.errors import Problem, RecordError
from takadai.files import data_folder
from takadai.language.compiled.vocabulary import RECORD_FORMAT, Field, Vocabulary
from takadai.records.intake.raw import is_absent
from takadai.records.intake.record_files import FORMAT, read_record
from takadai.records.notation.refusal import not_a
from takadai.records.notation.values import BadValue, read_value
from takadai.records.paths import set_value
from takadai.records.record import Record
from takadai.text import Text

NAME = "name"
UNNAMED = Text("名称未設定", "Unnamed building")
_TIMES = re.compile(r"by|[xXｘＸ×✕✖╳*＊]")
_LAST_UNIT = re.compile(r"\d\s*([^\d\s.]+)\s*$")


@cache
def _template() -> dict[str, Any]:
    text = (data_folder("building_schemas") / "starting.yaml").read_text(encoding="utf-8")
    return dict(yaml.safe_load(text))


def questions(vocabulary: Vocabulary) -> list[tuple[str, Field]]:
    """What to ask, in order: each name for `started_record`, with a field that describes it."""
    facts = _template()["facts"]
    return [
        (name, _described(name, vocabulary) if name in facts else vocabulary.fields[name])
        for name in _template()["asks"]
    ]


def outline_questions(vocabulary: Vocabulary) -> list[tuple[str, Field]]:
    """Those that are no field of the record, and from which `outline_lists` are made."""
    return [(name, _described(name, vocabulary)) for name in _template()["facts"]]


def outline_lists() -> list[str]:
    return list(_template()["lists"])


def _described(name: str, vocabulary: Vocabulary) -> Field:
    fact = _template()["facts"][name]
    like = vocabulary.fields[fact["like"]]
    field = replace(like, path=name, label=Text(**fact["label"]), note=Text(**fact["note"]))
    return replace(field, form="text", minimum=None, maximum=None) if "parts" in fact else field


def started_record(
    facts: Mapping[str, Any],
    vocabulary: Vocabulary,
    language: str = "ja",
    settings: Sequence[str] = (),
) -> Record:
    """`facts` are as typed, by the name of a question or any record path; a blank is unknown.

    Raises RecordError. The path of a problem with a fact is the fact's name.
    """
    template, problems = _template(), list[Problem]()
    given = {name: typed for name, typed in facts.items() if not is_absent(typed)}
    numbers: dict[str, float] = {}
    for name, fact in template["facts"].items():
        try:
            numbers |= _read(name, fact, given[name], vocabulary) if name in given else {}
        except BadValue as error:
            problems.append(Problem(error.message, path=name, hint=error.hint))
    data: dict[str, Any] = {FORMAT: RECORD_FORMAT, NAME: UNNAMED[language]}
    if not problems:
        used: set[str] = set()
        for path, made in template["lists"].items():
            if made["needs"] in given:
                set_value(data, path, _items(made, numbers, used), vocabulary)
                used.add(made["needs"])
        unused = [name for name in given if name in numbers and name not in used]
        problems += [_of_no_use(name, given, vocabulary) for name in unused]
    try:
        for path in (name for name in given if name not in template["facts"]):
            set_value(data, path, given[path], vocabulary)
        record = read_record(data, vocabulary, settings)
    except RecordError as error:
        raise RecordError([*problems, *error.problems]) from None
    if problems:
        raise RecordError(problems)
    return record


def _read(name: str, fact: Mapping[str, Any], typed: Any, vocabulary: Vocabulary) -> dict[str, Any]:
    like = vocabulary.fields[fact["like"]]
    if "parts" not in fact:
        return {name: read_value(typed, like, vocabulary)}
    parts = list(typed) if isinstance(typed, list | tuple) else _TIMES.split(str(typed))
    if len(parts) != len(fact["parts"]) or any(map(is_absent, parts)):
        raise not_a(
            Text(fact["label"]["ja"], f"a {fact['label']['en']}"), typed, Text(**fact["note"])
        )
    shared = _LAST_UNIT.search(str(parts[-1]))  # 60000×10000 mm
    unit = shared[1] if shared else ""
    read = [read_value(each, like, vocabulary, unit) for each in parts]
    return dict(zip(fact["parts"], read, strict=True))


def _items(made: Mapping[str, Any], numbers: Mapping[str, float], used: set[str]) -> list[Any]:
    count = int(numbers[made["repeat"]]) if "repeat" in made else 1
    return [
        _filled(item, dict(numbers, number=below + 1, below=below), used)
        for below in range(count)
        for item in made["items"]
    ]


def _filled(node: Any, numbers: Mapping[str, float], used: set[str]) -> Any:
    if isinstance(node, dict):
        return {key: _filled(each, numbers, used) for key, each in node.items()}
    if isinstance(node, list):
        return [_filled(each, numbers, used) for each in node]
    if not (isinstance(node, str) and node.startswith("=")):
        return node
    factors = [each.strip() for each in node[1:].split("*")]
    if not all(each in numbers for each in factors):
        return None
    used.update(factors)
    return f"{math.prod(numbers[each] for each in factors):.12g}"  # 10.8, not 10.799999999999999


def _of_no_use(name: str, given: Mapping[str, Any], vocabulary: Vocabulary) -> Problem:
    """A fact that the record has no place for yet must not vanish."""
    needs = next(
        each["needs"] for each in _template()["lists"].values() if each["needs"] not in given
    )
    own, other = (_described(each, vocabulary).label for each in (name, needs))
    message = Text(
        f"「{own.ja}」を使うには「{other.ja}」も必要です。",
        f"The {own.en} is of no use without the {other.en}.",
    )
    return Problem(message, path=name)
