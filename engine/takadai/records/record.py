"""A validated building record, and where each of its values was written."""

from dataclasses import field
from typing import Any

from takadai.frozen import frozen

# The way to a value in `Record.data`: ("storeys", 0, "ds", "X").
Address = tuple[str | int, ...]


@frozen()
class Origin:
    file: str = ""  # the file's name, or "--set"; empty for a mapping
    line: int = 0
    column: int = 0
    sheet: str = ""
    cell: str = ""

    def __str__(self) -> str:
        if self.sheet:
            return f"{self.file} {self.sheet}!{self.cell}".strip().removesuffix("!")
        return ":".join(str(part) for part in (self.file, self.line, self.column) if part)


@frozen()
class Record:
    """`data` is plain JSON that meets the record's schema, in one spelling.

    Keys are field names. Numbers are in their field's unit, and choices are their option's value.
    A reference is the key as its own list writes it. A per-direction field is one value or a map
    by `X`, `Y`, `X+`, `X-`, `Y+`, `Y-`. Bars are text such as `8-D16@100`, and dates are ISO text.
    An absent field has no key, and defaults are not filled in.
    """

    data: dict[str, Any]
    origins: dict[Address, Origin] = field(default_factory=dict)
    file: str = ""

    def origin(self, address: Address) -> Origin:
        """Where a value was written, or else the nearest thing that holds it."""
        while address and address not in self.origins:
            address = address[:-1]
        return self.origins.get(address) or Origin(self.file)
