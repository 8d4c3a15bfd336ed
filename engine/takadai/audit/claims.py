"""The designer's figures against the recomputed ones."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from takadai.audit.claim_files import Figure
from takadai.audit.sides import sides_of
from takadai.errors import Problem, RecordError
from takadai.evaluation.results.result import Claim
from takadai.evaluation.review import Review
from takadai.evaluation.tracing.plain_values import plain, unit_of
from takadai.evaluation.tracing.reach import Reach
from takadai.evaluation.tracing.trace import Link
from takadai.language.compiled.definitions import Quantity
from takadai.language.compiled.vocabulary import Field, Vocabulary
from takadai.records.notation.numbers import read_number
from takadai.records.notation.refusal import BadValue
from takadai.text import Text

_SHARE = 0.005
_COARSEST_DIGIT = 0.2  # of the value; a coarser last digit gets only what rounding gives it
_DIGITS = re.compile(r"(?=[.．]?\d)[\d,，]*(?:[.．](\d*))?([eE][-+]?\d+)?")


def agrees(claimed: float, computed: float, last_digit: float) -> bool:
    """Within 0.5 % plus one unit of the last printed digit, as far as rounding can explain."""
    if abs(float(f"{computed:.2g}") - computed) <= 1e-9 * abs(computed):
        last_digit = 0  # a value such as 3, 1.5 or 0.7 needs no rounding
    allowance = max(last_digit / 2, min(last_digit, _COARSEST_DIGIT * abs(computed)))
    return abs(claimed - computed) <= (_SHARE * abs(computed) + allowance) * (1 + 1e-9)


def compare_claims(review: Review, figures: Sequence[Figure]) -> list[Claim]:
    """One claim for each figure, in order. Raises RecordError for those that are not numbers."""
    claims: list[Claim] = []
    problems = []
    differing: dict[int, Link] = {}
    for figure in figures:
        link = review.find_value(figure.key)
        try:
            claim = _claim(review, figure, link)
        except BadValue as error:
            problems.append(Problem(error.message, figure.place, figure.key, error.hint))
            continue
        if link and claim.computed is not None and not claim.agrees:
            differing[len(claims)] = link
        claims.append(claim)
    if problems:
        raise RecordError(problems)
    links = list(differing.values())
    errors = [claims[at].claimed - (claims[at].computed or 0) for at in differing]
    sides = sides_of(review, links, errors)
    for at, side, first in zip(differing, sides, _first_upstream(review, links), strict=True):
        claims[at] = claims[at].model_copy(update={"side": side, "first_upstream": first})
    return claims


def _claim(review: Review, figure: Figure, link: Link | None) -> Claim:
    quantity = review.rulebook.quantities[link.name] if link else None
    if quantity and quantity.type.kind != "number":
        quantity = None
    claimed, last_digit = _read(figure.written, quantity, review.library.vocabulary)
    computed = None
    if link and quantity:
        column = review.evaluator.quantity(link.name)
        computed = plain(review.evaluator.batch, column, quantity.type, link.row)
    return Claim(
        key=link.key if link else figure.key,
        claimed=claimed,
        computed=None if computed is None else float(computed),
        agrees=computed is not None and agrees(claimed, float(computed), last_digit),
        written=figure.written,
        place=figure.place,
        unit=unit_of(quantity.type) if quantity else "",
        label=quantity.label if quantity else Text(),
        known_key=quantity is not None,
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
