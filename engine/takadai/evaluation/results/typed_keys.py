"""Value keys as people type them: full-width, or with other names for an item or a direction."""

import re
from collections.abc import Sequence
from itertools import zip_longest

from takadai.evaluation.evaluator import Evaluator, value_key
from takadai.evaluation.tracing.trace import Link
from takadai.language.compiled.vocabulary import DIRECTION
from takadai.records.notation.spellings import find_side, identity, narrow


def find_respelled(evaluator: Evaluator, key: str) -> Link | None:
    name, _, rest = narrow(key).removesuffix("]").partition("[")
    quantity = evaluator.rulebook.quantities.get(name)
    if quantity is None or quantity.parameters:
        return None
    wanted = _meaning(rest, quantity.indices)
    for row, row_key in enumerate(evaluator.row_keys(quantity.indices)):
        if _meaning(narrow(row_key), quantity.indices) == wanted:
            return Link("quantity", value_key(name, row_key), name, row)
    return None


def _meaning(row_key: str, indices: Sequence[str]) -> list[object]:
    """A nested item brings its parent's key, so the parts match the indices from the right."""
    meaning: list[object] = []
    for part, item in zip_longest(reversed(row_key.split(",")), reversed(indices), fillvalue=""):
        is_decimal = re.fullmatch(r"[0-9]+\.[0-9]*", part)
        plain_part = part.rstrip("0").rstrip(".") if is_decimal else part
        meaning.append(find_side(part) if item == DIRECTION else identity(plain_part, item))
    return meaning
