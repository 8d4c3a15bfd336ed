"""A formula is kept only where it is sure to give the value that is saved with it."""

import re

from openpyxl.formula.tokenizer import Token, Tokenizer, TokenizerError
from openpyxl.utils import get_column_letter, quote_sheetname, range_boundaries

from takadai.records.workbook.additions.moves import Moves, Spot
from takadai.records.workbook.additions.survey import Survey

_CELLS = re.compile(r"(?:'?([^\[\]]+?)'?!)?(\$?[A-Z]{1,3}\$?[0-9]+(?::\$?[A-Z]{1,3}\$?[0-9]+)?)")
# These find their cells by position, which cannot be followed.
_BY_POSITION = re.compile(r"(?i)\b(INDIRECT|OFFSET|ROW|COLUMN|CELL|ADDRESS)\(")
_MOST_CELLS = 10_000


def moved_formula(formula: object, home: str, moves: Moves) -> str | None:
    """With its references following their cells; None if one is gone, or has another value."""
    if not isinstance(formula, str) or _BY_POSITION.search(formula):
        return None
    try:
        tokens = Tokenizer(formula).items
    except (TokenizerError, IndexError):
        return None
    parts = [
        _moved_reference(each.value, home, moves) if each.subtype == Token.RANGE else each.value
        for each in tokens
    ]
    return None if None in parts else "=" + "".join(filter(None, parts))


def is_unchanged(was: Spot, now: Spot, moves: Moves) -> bool:
    """A length that was in mm and is now in m has changed, as far as a formula can tell."""
    is_copied = was[0] in moves.old.own_sheets or was[2] not in moves.parts[was[0]][0].columns
    return is_copied or _content(moves.old, was) == _content(moves.new, now)


def _content(survey: Survey, spot: Spot) -> object:
    cell = survey.sheets[spot[0]].rows.get(spot[1], {}).get(spot[2])
    if cell is None or not cell.shown:
        return cell and cell.text
    return float(cell.text), cell.suffix


def _moved_reference(reference: str, home: str, moves: Moves) -> str | None:
    if not (match := _CELLS.fullmatch(reference)):
        is_local = home in moves.old.own_sheets and re.fullmatch(
            r"[$A-Z0-9]+:[$A-Z0-9]+", reference
        )
        return reference if is_local else None
    title = match[1].replace("''", "'") if match[1] else home
    if title in moves.old.own_sheets:
        return reference
    left, top, right, bottom = (each or 0 for each in range_boundaries(match[2]))
    first = next(iter(moves.of((title, top, left))), None)
    if first is None or not 0 < (bottom - top + 1) * (right - left + 1) <= _MOST_CELLS:
        return None
    sheet, down, across = first[0], first[1] - top, first[2] - left
    for row in range(top, bottom + 1):
        for at in range(left, right + 1):
            was, now = (title, row, at), (sheet, row + down, at + across)
            is_blank = _content(moves.old, was) is None and _content(moves.new, now) is None
            if not (is_blank or (now in moves.of(was) and is_unchanged(was, now, moves))):
                return None
    corners = dict.fromkeys([(top, left), (bottom, right)])
    cells = ":".join(f"{get_column_letter(at + across)}{row + down}" for row, at in corners)
    return f"{quote_sheetname(sheet)}!{cells}" if match[1] else cells
