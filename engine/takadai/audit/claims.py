"""The designer's figures against the recomputed ones."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from takadai.audit.claim_files import Figure, joined
from takadai.audit.claim_names import ClaimNames
from takadai.audit.sides import sides_of
from takadai.evaluation.results.result import Claim, UnreadClaim
from takadai.evaluation.review import Review
from takadai.evaluation.tracing.plain_values import plain, unit_of
from takadai.evaluation.tracing.reach import Reach
from takadai.evaluation.tracing.trace import Link
from takadai.language.compiled.definitions import Quantity
from takadai.language.compiled.vocabulary import Field, Vocabulary
from takadai.records.notation.numbers import read_number
from takadai.records.notation.refusal import BadValue
from takadai.records.notation.spellings import narrow
from takadai.text import Text

_SHARE = 0.005
_COARSEST_DIGIT = 0.2  # of the value; a coarser last digit gets only what rounding gives it
_DIGITS = re.compile(r"(?=[.．]?\d)[\d,，]*(?:[.．](\d*))?([eE][-+]?\d+)?")
_BLANK = Text("数値が空欄です。", "The figure is blank.")
_AT_ODDS = Text(
    "項目と箇所が、この行のキーと合いません。行を複写したときは、キーを消してください。",
    "The label and place are not those of the row's key. In a copied row, clear the key.",
)


def agrees(claimed: float, computed: float, last_digit: float) -> bool:
    """Within 0.5 % plus one unit of the last printed digit, as far as rounding can explain."""
    if abs(float(f"{computed:.2g}") - computed) <= 1e-9 * abs(computed):
        last_digit = 0  # a value such as 3, 1.5 or 0.7 needs no rounding
    allowance = max(last_digit / 2, min(last_digit, _COARSEST_DIGIT * abs(computed)))
    return abs(claimed - computed) <= (_SHARE * abs(computed) + allowance) * (1 + 1e-9)


def compare_claims(
    review: Review, figures: Sequence[Figure]
) -> tuple[list[Claim], list[UnreadClaim]]:
    """A claim for each figure, in order, but for the rows that give no number."""
    claims: list[Claim] = []
    unread: list[UnreadClaim] = []
    differing: dict[int, Link] = {}
    names = ClaimNames(review)
    for figure in figures:
        link, name, fault = _meant(figure, names)
        is_blank = not fault and not narrow(figure.written).strip("-")
        if is_blank:
            fault = _BLANK if link else names.trouble(name)
        if not fault:
            try:
                claims.append(claim := _claim(review, figure, link, name, names))
            except BadValue as error:
                fault = joined(error.message, error.hint)
            else:
                if link and claim.computed is not None and not claim.agrees:
                    differing[len(claims) - 1] = link
        if fault:
            row = {"key": name, "written": figure.written, "place": figure.place}
            unread.append(UnreadClaim(**row, message=fault, blank=is_blank and link is not None))
    links = list(differing.values())
    errors = [claims[at].claimed - (claims[at].computed or 0) for at in differing]
    sides = sides_of(review, links, errors)
    for at, side, first in zip(differing, sides, _first_upstream(review, links), strict=True):
        claims[at] = claims[at].model_copy(update={"side": side, "first_upstream": first})
    return claims, unread


def _meant(figure: Figure, names: ClaimNames) -> tuple[Link | None, str, Text | None]:
    """The value that a row names, its key or else its words, and why the row cannot be used."""
    link, labels = names.review.find_value(figure.key), figure.labelled or (figure.key,)
    if link is None or figure.is_offered:
        labelled = next(filter(None, map(names.find, labels)), None)
        if link and labelled and link.key != labelled.key:
            return None, labels[0], _AT_ODDS
        # A key that is mistyped is not passed over for the words beside it.
        is_keyed = not labels[0].startswith(figure.key)
        link = link or (names.find(figure.key) if is_keyed else labelled)
        labels = (figure.key,) if is_keyed else labels
    return link, link.key if link else labels[0], figure.fault


def _claim(
    review: Review, figure: Figure, link: Link | None, name: str, names: ClaimNames
) -> Claim:
    quantity = review.rulebook.quantities[link.name] if link else None
    if quantity and quantity.type.kind != "number":
        quantity = None
    claimed, last_digit = _read(figure.written, quantity, review.library.vocabulary)
    computed = None
    if link and quantity:
        column = review.evaluator.quantity(link.name)
        computed = plain(review.evaluator.batch, column, quantity.type, link.row)
    return Claim(
        key=name,
        claimed=claimed,
        computed=None if computed is None else float(computed),
        agrees=computed is not None and agrees(claimed, float(computed), last_digit),
        written=figure.written,
        place=figure.place,
        unit=unit_of(quantity.type) if quantity else "",
        label=quantity.label if quantity else Text(),
        known_key=quantity is not None,
        problem=Text() if quantity else names.trouble(name),
    )


def _read(written: str, quantity: Quantity | None, vocabulary: Vocabulary) -> tuple[float, float]:
    """The figure, and one unit of its last digit, both in the quantity's unit."""
    digits = _DIGITS.search(written)
    declared = Field("", "number")
    if quantity:
        declared = replace(declared, type=quantity.type)
    elif digits:  # the unit of an unknown key cannot be checked
        written = written[: digits.end()]
    figure = read_number(written, declared, vocabulary)
    if digits is None:
        return figure, 0
    decimals = len(digits[1] or "")
    exponent = (figure and digits[2]) or ""  # or 0E+04 would agree with anything up to 5000
    step = f"{10.0**-decimals:.{decimals}f}{exponent}{written[digits.end() :]}"
    return figure, read_number(step, declared, vocabulary)


def _first_upstream(review: Review, links: Sequence[Link]) -> Iterator[str | None]:
    """For each, the earliest of the others that it is computed from."""
    claimed: dict[str, list[Link]] = {}
    for link in links:
        claimed.setdefault(link.name, []).append(link)
    for link in links:
        key = ("quantity", link.name)
        earlier = [each for each in review.rulebook.upstream([key])[:-1] if each.name in claimed]
        used = {}
        if earlier:
            size = review.evaluator.domain(review.rulebook.quantities[link.name].indices).size
            reach = Reach(review.evaluator, "uses").add(key, np.arange(size) == link.row)
            used = reach.follow().definitions
        yield next(
            (
                other.key
                for each in earlier
                for other in claimed[each.name]
                if each.kind == "quantity" and each.key in used and used[each.key][other.row]
            ),
            None,
        )
