"""The record as tables, with the place where each value was written."""

from collections.abc import Iterator, Mapping
from dataclasses import field
from typing import Any

from takadai.cached import cached_property
from takadai.evaluation.review import Review
from takadai.frozen import frozen
from takadai.language import printed_numbers
from takadai.language.compiled.vocabulary import DIRECTION, FINDINGS, Field
from takadai.language.units import typeset
from takadai.records.describing import holders
from takadai.records.field_values import stated_values
from takadai.records.notation.spellings import SIDES
from takadai.records.paths import path_of
from takadai.records.record import Address, Origin
from takadai.records.words import Words, capitalised
from takadai.render.messages import Messages
from takadai.render.report.anchors import anchor
from takadai.render.report.grids import Cell, Grid, folded

TRUSTED_SIGN = "†"
_FEW_FIELDS, _MANY_FIELDS = 4, 9  # between these, a list has an item to a row
_MOST_IMPORTED = 24


@frozen()
class Input:
    path: str
    declared: Field
    side: str  # of a field that is given per direction
    value: Any
    text: str
    origin: Origin
    item: Address  # of the list item that holds it


@frozen()
class Listing:
    declared: Field
    grids: list[Grid]
    count: int
    is_bulky: bool  # a long list from another program, which only the full report prints


@frozen()
class Trusted:
    declared: Field
    label: str
    inputs: list[Input] = field(default_factory=list)

    @property
    def span(self) -> str:
        """The least and the greatest of its values."""
        if self.declared.form not in ("number", "integer"):
            return ", ".join(dict.fromkeys(each.text for each in self.inputs))
        ordered = sorted(self.inputs, key=lambda each: each.value)
        return " … ".join(dict.fromkeys((ordered[0].text, ordered[-1].text)))


def place_of(origin: Origin, say: Messages) -> str:
    """Short, for a document that has named the file once."""
    if origin.sheet:
        return f"{origin.sheet}!{origin.cell}"
    return say("report.line", line=origin.line) if origin.line else _named(origin, say)


def _named(origin: Origin, say: Messages) -> str:
    return say("calculation.changed") if origin.file.startswith("--") else origin.file


class Inputs:
    def __init__(self, review: Review, say: Messages) -> None:
        self.review, self.say = review, say
        self.vocabulary = review.library.vocabulary
        self.words = Words(review.rulebook, say.language)

    @cached_property
    def by_path(self) -> dict[str, Input]:
        return {each.path: each for each in self._stated()}

    @property
    def singles(self) -> list[Input]:
        """Those that stand in no list."""
        return [each for each in self._listed if not each.declared.list_path]

    @property
    def counted(self) -> list[tuple[Field, int]]:
        """The lists that came from another program, which are too long to print."""
        items: dict[str, set[Address]] = {}
        for each in self.by_path.values():
            if each.declared.list_path and self._is_imported(each.declared):
                items.setdefault(each.declared.list_path, set()).add(each.item)
        return [(self.vocabulary.fields[path], len(each)) for path, each in items.items()]

    @cached_property
    def _listed(self) -> list[Input]:
        return [each for each in self.by_path.values() if not self._is_imported(each.declared)]

    def _is_imported(self, declared: Field) -> bool:
        holder = self.vocabulary.fields.get(declared.parent)
        return "imported" in declared.roles or (holder is not None and self._is_imported(holder))

    @property
    def listings(self) -> Iterator[Listing]:
        lists: dict[str, dict[Address, list[Input]]] = {}
        for each in self._listed:
            if each.declared.list_path not in ("", FINDINGS):
                lists.setdefault(each.declared.list_path, {}).setdefault(each.item, []).append(each)
        for path, declared in self.vocabulary.fields.items():
            if path in lists and _says_more_than_names(declared, lists[path]):
                count, around = len(lists[path]), (*holders(declared, self.vocabulary), declared)
                is_bulky = count > _MOST_IMPORTED and any("imported" in x.roles for x in around)
                yield Listing(declared, self._grids(declared, lists[path]), count, is_bulky)

    @property
    def trusted(self) -> list[Trusted]:
        groups: dict[str, Trusted] = {}
        for path in self.review.result.trusted:
            if each := self.by_path.get(path):
                group = Trusted(each.declared, self.label(each.declared))
                groups.setdefault(each.declared.path, group).inputs.append(each)
        return list(groups.values())

    def label(self, declared: Field) -> str:
        """With the group or list that holds it."""
        holder = self.vocabulary.fields.get(declared.parent)
        return " / ".join(self.words.label(each) for each in (holder, declared) if each)

    def _stated(self) -> Iterator[Input]:
        record = self.review.record
        item_paths: dict[Address, str] = {}
        for address, declared, stated in stated_values(record.data, self.vocabulary):
            holder = self.vocabulary.fields.get(declared.list_path)
            last = max((at for at, step in enumerate(address) if isinstance(step, int)), default=-1)
            item = address if holder and holder.mapping else address[: last + 1]
            for side, value in stated.items() if isinstance(stated, Mapping) else [("", stated)]:
                own = (*address, side) if side else address
                if item and item != address:  # its key is read once for all its fields
                    if item not in item_paths:
                        item_paths[item] = path_of(item, record.data, self.vocabulary)
                    path = ".".join((item_paths[item], *map(str, own[len(item) :])))
                else:
                    path = path_of(own, record.data, self.vocabulary)
                text = self._text(declared, value)
                yield Input(path, declared, side, value, text, record.origin(own), item)

    def _text(self, declared: Field, value: Any) -> str:
        if isinstance(value, list):
            texts = (self._text(declared, each) for each in value)
            return self.say("common.separator").join(texts) or self.say("common.none")
        if isinstance(value, bool):
            return self.say(f"formulas.{str(value).lower()}")
        if isinstance(value, int | float):
            return printed_numbers.number(value, printed_numbers.EXACT)
        if declared.form in (DIRECTION, "reference"):
            return self.words.item(declared.type.item, str(value))
        labels = (self.say(option.label) for option in declared.options if option.value == value)
        return next(labels, "") or str(value)

    def _grids(self, listed: Field, items: Mapping[Address, list[Input]]) -> list[Grid]:
        order, sides = list(self.vocabulary.fields), ["", *SIDES]
        slots = sorted(
            {
                (each.declared.path, each.side)
                for inputs in items.values()
                for each in inputs
                if each.declared.column != listed.key
            },
            key=lambda slot: (order.index(slot[0]), sides.index(slot[1])),
        )
        titles = [
            self.say("report.name_of_item" if listed.key else "report.number"),
            *(self._title(self.vocabulary.fields[path], side) for path, side in slots),
            self.say("report.place"),
        ]
        lines = [self._line(inputs, listed, slots) for inputs in items.values()]
        if _FEW_FIELDS < len(slots) <= _MANY_FIELDS or len(lines) <= 2 >= len(slots):
            return [Grid([[Cell(title) for title in titles]], lines)]
        return list(folded(lines, [Cell(title, "head") for title in titles]))

    def _title(self, declared: Field, side: str) -> str:
        unit = f"({typeset(declared.type.unit)})" if declared.type.unit else ""
        trusted = TRUSTED_SIGN if "trusted" in declared.roles else ""
        label = capitalised(self.words.label(declared)) + trusted
        return " ".join(filter(None, (label, self.words.direction(side), unit)))

    def _line(self, inputs: list[Input], listed: Field, slots: list[tuple[str, str]]) -> list[Cell]:
        cells = {(each.declared.path, each.side): _cell(each) for each in inputs}
        keyed = cells.get((f"{listed.path}[].{listed.key}", ""), Cell())
        name = self.words.place_of_path(inputs[0].path.rpartition("].")[0] + "]")
        place = place_of(self.review.record.origin(inputs[0].item), self.say)
        return [
            Cell(name, "head", keyed.anchor),
            *(cells.get(slot, Cell()) for slot in slots),
            Cell(place, "place"),
        ]


def _says_more_than_names(listed: Field, items: Mapping[Address, list[Input]]) -> bool:
    return any(each.declared.column != listed.key for own in items.values() for each in own)


def _cell(stated: Input) -> Cell:
    style = "number" if stated.declared.form in ("number", "integer") else ""
    return Cell(stated.text, style, anchor("input", stated.path), tip=str(stated.origin))
