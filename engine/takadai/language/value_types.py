"""What every node of a formula carries: its type, and its place in a rule file."""

from functools import partial
from typing import Any, Literal, NamedTuple

from takadai.frozen import frozen
from takadai.language.units import PLAIN, Dimension
from takadai.text import Text

Kind = Literal["number", "boolean", "text", "date", "choices", "item", "list", "invalid"]


class Place(NamedTuple):
    file: str = ""  # "pack/folder/file.rule"
    line: int = 0
    column: int = 0
    start: int = 0  # offsets into the decoded text
    end: int = 0

    @classmethod
    def __get_pydantic_core_schema__(cls, *_: object) -> Any:
        """The cache holds thousands, which need no checking one field at a time."""
        from pydantic_core import core_schema

        made = partial(tuple.__new__, cls)
        return core_schema.no_info_after_validator_function(made, core_schema.any_schema())


@frozen()
class Type:
    kind: Kind = "number"
    dimension: Dimension = PLAIN
    unit: str = ""  # as declared or written; empty for a computed number, held in base units
    scale: float = 1.0  # base units in one `unit`
    item: str = ""  # of an item or a list
    options: tuple[str, ...] = ()  # of a choice


NUMBER = Type()
BOOLEAN = Type("boolean")
TEXT = Type("text")
DATE = Type("date")
INVALID = Type("invalid")  # already reported, so it raises no further error
NOWHERE = Place()
NO_TEXT = Text()
