"""The working behind a value or a clause."""

from dataclasses import asdict
from typing import Literal

from pydantic import Field

from takadai.api.arguments import Day, FilePaths, Names, Settings, demand_language
from takadai.api.reviewing import RecordSource, review
from takadai.evaluation.results.model import Model
from takadai.render import explanation
from takadai.render.messages import Messages
from takadai.text import Language


class ExplanationEntry(Model):
    """One node of the tree. The entries after it that are deeper are what it rests on."""

    kind: str = Field(description="clause, check, quantity, finding or input.")
    key: str
    label: str
    result: str = Field(description="The value or verdict, as printed.")
    place: str = Field(description="In the record, or else in the rules.")
    working: list[str]
    sources: list[str]
    depth: int
    repeated: bool = Field(description="If so, its working stands above.")


class Explanation(Model):
    """A tree in reading order, in the language that was asked for."""

    format: Literal[1] = 1
    entries: list[ExplanationEntry]


def explain(
    record: RecordSource,
    key: str,
    *,
    levels: int | None = None,
    rules: Names = (),
    rules_dirs: FilePaths = (),
    as_of: Day = None,
    settings: Settings = (),
    language: Language = "en",
) -> Explanation:
    """The formulas, numbers, sources and inputs behind a key, at most `levels` down.

    `key` is a value key, a clause id, a check's name or row, a finding's id or a record path. The
    other options are those of `check`.
    """
    demand_language(language)
    reviewed = review(record, rules=rules, rules_dirs=rules_dirs, as_of=as_of, settings=settings)
    entries = explanation.explain(reviewed, key.strip(), Messages(language), levels)
    return Explanation(entries=[ExplanationEntry(**asdict(entry)) for entry in entries])


def describe_explanation(found: Explanation, language: Language) -> str:
    entries = (explanation.Entry(**dict(entry)) for entry in found.entries)
    return explanation.explanation_text(entries, Messages(language))
