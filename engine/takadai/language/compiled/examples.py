"""Examples and the sample records that they start from, as rule files write them."""

from dataclasses import field
from datetime import date
from typing import Any, Literal

from takadai.frozen import frozen
from takadai.language.compiled.definitions import ALWAYS, Dates, Key
from takadai.language.value_types import NOWHERE, Place
from takadai.text import Text


@frozen()
class Edit:
    path: str
    value: Any = None  # nested lists and maps of text; None removes what is there
    place: Place = NOWHERE


@frozen()
class Expectation:
    about: Literal["clause", "ratio", "asks", "check", "value", "refused", "doubt", "says"]
    subject: str = ""  # a clause id, or the name of a check or quantity
    row: str = ""  # what stands in the brackets of a key
    expected: str = ""
    within: float | None = None  # relative
    place: Place = NOWHERE

    @property
    def key(self) -> Key:
        """Of the definition that it is about."""
        kinds = {"value": "quantity", "check": "check", "doubt": "doubt", "says": "doubt"}
        return kinds.get(self.about, "clause"), self.subject


@frozen()
class Example:
    """A sample is an example that expects nothing."""

    title: str
    pack: str
    place: Place
    base: str = ""
    on: date = date.max
    dates: Dates = ALWAYS  # on which it should hold: its `on`, or those of the rule above it
    edits: tuple[Edit, ...] = ()
    expectations: tuple[Expectation, ...] = ()
    titles: Text = field(default_factory=Text)  # each only in a language that it was written in


@frozen()
class Examples:
    examples: tuple[Example, ...] = ()
    samples: dict[str, Example] = field(default_factory=dict)
