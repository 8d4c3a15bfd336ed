"""Which value a designer means: by its key, or by its label and place as documents print them."""

import re
from collections.abc import Sequence

from takadai.cached import cached_property
from takadai.evaluation.evaluator import value_key
from takadai.evaluation.review import Review
from takadai.evaluation.tracing.trace import Link
from takadai.language.compiled.definitions import Quantity
from takadai.language.compiled.vocabulary import DIRECTIONS
from takadai.records.intake.raw import brief
from takadai.records.notation.spellings import find_side, fold, identity, narrow, spellings
from takadai.records.words import Words
from takadai.text import Text, suggest

_WITH_PLACE = re.compile(r"(.+)[(\[]([^()\[\]]*)[)\]]")
_BETWEEN = re.compile(r"[・,、]")
_LONGEST_NAME = 400

Spellings = set[object]  # of one part of a place


class ClaimNames:
    def __init__(self, review: Review) -> None:
        self.review = review
        self._words = [Words(review.rulebook, "ja"), Words(review.rulebook, "en")]
        self._places: dict[tuple[str, ...], list[tuple[str, list[Spellings]]]] = {}

    def find(self, name: str) -> Link | None:
        """None unless it means exactly one value."""
        if link := self.review.find_value(name):
            return link
        links, values = self._meant(name)[1], self.review.judged.values
        # `X` stands for both of its senses, where they have the same value.
        is_axis = len({link.key.replace("+", "-") for link in links}) == 1
        is_same = all(values.get(link.key) == values.get(links[0].key) for link in links)
        return links[0] if is_axis and is_same else None

    def trouble(self, name: str) -> Text:
        """Why a name means no one number, and what might have been meant."""
        quantities, links = self._meant(name)
        if not quantities:
            names = (each for quantity in self._numbers for each in _names(quantity))
            hint = suggest(re.split(r"[(\[（［]", name)[0].strip(), names)
            return Text(
                f"「{brief(name)}」という数値はありません。{hint.ja}",
                f"There is no number '{brief(name)}'. {hint.en}".strip(),
            )
        if len({link.name for link in links}) > 1:
            keys = ", ".join(dict.fromkeys(link.name for link in links))
            return Text(
                f"この名前の数値が複数あります。キー（{keys}）で書いてください。",
                f"Several numbers have this name. Use a key: {keys}.",
            )
        first = quantities[0]
        rows = [link.key for link in links] or [
            value_key(first.name, row) for row in self.review.evaluator.row_keys(first.indices)
        ]
        if not rows:
            return Text(
                "この建物には該当する箇所がありません。", "This building has no such place."
            )
        ja, en = (words.named(rows[0], "quantity") for words in self._words)
        return Text(
            f"箇所が1つに決まりません。「{ja}」のように書いてください。",
            f"This names no one place. Write it like '{en}'.",
        )

    @cached_property
    def _numbers(self) -> list[Quantity]:
        return [each for each in self.review.quantities if each.type.kind == "number"]

    @cached_property
    def _by_name(self) -> dict[str, list[Quantity]]:
        found: dict[str, list[Quantity]] = {}
        for quantity in self._numbers:
            for name in set(map(fold, _names(quantity))):
                found.setdefault(name, []).append(quantity)
        return found

    def _meant(self, name: str) -> tuple[list[Quantity], list[Link]]:
        label, place = narrow(name[:_LONGEST_NAME]), ""
        if fold(label) not in self._by_name and (match := _WITH_PLACE.fullmatch(label)):
            label, place = match[1], match[2]
        quantities = self._by_name.get(fold(label), [])
        parts = [_spellings(each) for each in _BETWEEN.split(place) if each]
        links = [
            Link("quantity", value_key(quantity.name, row_key), quantity.name, row)
            for quantity in quantities
            for row, (row_key, own) in enumerate(self._rows(quantity.indices))
            if _is_named(parts, own)
        ]
        # Two quantities may share a label and yet never both have a value.
        valued = [each for each in links if each.key in self.review.judged.values]
        return quantities, valued if valued and len(quantities) > 1 else links

    def _rows(self, indices: tuple[str, ...]) -> list[tuple[str, list[Spellings]]]:
        if indices not in self._places:
            self._places[indices] = [
                (row_key, self._spelt(indices, row_key))
                for row_key in self.review.evaluator.row_keys(indices)
            ]
        return self._places[indices]

    def _spelt(self, indices: tuple[str, ...], row_key: str) -> list[Spellings]:
        ways = [row_key.split(","), *(each.places(indices, row_key) for each in self._words)]
        split = [_BETWEEN.split(narrow(",".join(way))) for way in ways] if indices else []
        parts = [set().union(*map(_spellings, part)) for part in zip(*split, strict=False)]
        return [part | {side[0] for side in DIRECTIONS if side in part} for part in parts]


def _names(quantity: Quantity) -> list[str]:
    return list(filter(None, (quantity.label.ja, quantity.label.en, quantity.name)))


def _spellings(part: str) -> Spellings:
    whole = re.sub(r"(?<=\d)\.0+$", "", part)  # as a spreadsheet may save a number
    named = (identity(whole, item) for item in spellings()["names"])
    return {fold(part), find_side(part) or fold(part), *(fold(str(each)) for each in named)}


def _is_named(written: Sequence[Spellings], own: Sequence[Spellings]) -> bool:
    """With no place, every row is named. A direction may stand anywhere among the parts."""
    if len(written) != len(own):
        return not written
    one, other = (
        sorted(parts, key=lambda part: any(map(find_side, part))) for parts in (written, own)
    )
    return all(a & b for a, b in zip(one, other, strict=True))
