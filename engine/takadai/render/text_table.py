"""Tables and wrapped text for terminals, where a Japanese character takes two columns."""

import re
from collections.abc import Collection, Sequence

from takadai.text import width

_GAP = "  "
_NARROWEST = 12
_CONTROLS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
# A Latin word, or any one character, with the punctuation that may not start a line.
_WORD = re.compile(r"[（「]*(?:[!-~]+|.)[、。，）」]* *")


def printable(text: str) -> str:
    """Without the control characters by which a name could redraw the screen."""
    return _CONTROLS.sub(" ", text)


def wrap(text: str, columns: int) -> list[str]:
    """A word that is too long stays whole, so that a path can be copied."""
    lines = []
    for paragraph in printable(text).split("\n"):
        line = ""
        for word in _WORD.findall(paragraph):
            if line and width(line + word.rstrip()) > columns:
                lines.append(line.rstrip())
                line = ""
            line += word
        lines.append(line.rstrip())
    return lines


def text_table(
    rows: Sequence[Sequence[str]],
    header: Sequence[str] = (),
    right: Collection[int] = (),
    columns: int | None = None,
) -> str:
    """`right` names the columns of numbers. To fit in `columns`, the last column wraps."""
    cells = [[printable(cell).split("\n") for cell in row] for row in (header, *rows) if row]
    if not cells:
        return ""
    widths = [
        max(width(line) for cell in column for line in cell) for column in zip(*cells, strict=True)
    ]
    if columns is not None:
        room = max(columns - sum(each + len(_GAP) for each in widths[:-1]), _NARROWEST)
        widths[-1] = min(widths[-1], room)
        for row in cells:
            row[-1] = wrap("\n".join(row[-1]), room)
    if header:
        cells.insert(1, [["-" * each] for each in widths])

    def padded(cell: list[str], line: int, column: int) -> str:
        text = cell[line] if line < len(cell) else ""
        space = " " * (widths[column] - width(text))
        return space + text if column in right else text + space

    return "\n".join(
        _GAP.join(padded(cell, line, column) for column, cell in enumerate(row)).rstrip()
        for row in cells
        for line in range(max(map(len, row)))
    )
