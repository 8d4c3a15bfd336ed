"""A list of the record as rows of text, which the page's script makes into a grid."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from takadai.cached import cached_property
from takadai.language.compiled.vocabulary import DIRECTIONS, Field, Vocabulary
from takadai.language.units import typeset
from takadai.records.describing import NO, YES, is_required, what_to_write
from takadai.records.intake.normalising import key_of
from takadai.records.notation.spellings import AXES, identity, names_of, spellings
from takadai.records.paths import fields_along
from takadai.records.tables.batch import toward
from takadai.records.workbook.layout import label, leaves


def items_of(stated: Any, declared: Field) -> list[dict[str, Any]]:
    """A list's items, also where it is written as a map."""
    if isinstance(stated, Mapping):
        return [{declared.key: key, declared.mapping: each} for key, each in stated.items()]
    return list(stated or ())


def name_of(item: Mapping[str, Any], index: int, declared: Field, vocabulary: Vocabulary) -> str:
    """What picks the item in a path."""
    key = key_of(item, declared, vocabulary)
    return str(index + 1 if key is None else key)


def stated_at(path: str, data: Mapping[str, Any], vocabulary: Vocabulary) -> Any:
    """The group, list, item or value at a path, or None."""
    node: Any = data
    for declared, picked in fields_along(path, vocabulary):
        node = node.get(declared.name) if isinstance(node, Mapping) else None
        if picked and declared.form == "list":
            wanted = identity(picked, declared.type.item)
            named = (
                item
                for index, item in enumerate(items_of(node, declared))
                if identity(name_of(item, index, declared, vocabulary), declared.type.item)
                == wanted
            )
            node = next(named, None)
    return node


def value_in(item: Mapping[str, Any], declared: Field) -> Any:
    node: Any = item
    for step in declared.column.split("."):
        node = (node or {}).get(step)
    return node


def text_of(value: Any, declared: Field, language: str) -> str:
    """As a person would type it."""
    if isinstance(value, list):
        return ", ".join(text_of(each, declared, language) for each in value)
    if isinstance(value, bool):
        return (YES if value else NO)[language]
    if isinstance(value, float):
        return f"{value:.12g}"
    labels = (each.label[language] for each in declared.options if each.value == value)
    return "" if value is None else next(labels, "") or str(value)


@dataclass
class Grid:
    path: str  # of one list, with the names of the items round it
    data: Mapping[str, Any]
    vocabulary: Vocabulary
    language: str
    usual: Collection[str]  # fields that show even while they are blank
    lacking: Collection[str] = ()  # record paths that a requirement waits for

    @cached_property
    def declared(self) -> Field:
        return fields_along(self.path, self.vocabulary)[-1][0]

    @cached_property
    def stated(self) -> Any:
        return stated_at(self.path, self.data, self.vocabulary)

    @cached_property
    def items(self) -> dict[str, dict[str, Any]]:
        """By record path."""
        return {
            f"{self.path}[{name_of(item, index, self.declared, self.vocabulary)}]": item
            for index, item in enumerate(items_of(self.stated, self.declared))
        }

    def for_script(self) -> dict[str, Any]:
        fields = sorted(
            leaves(self.declared.path, self.vocabulary),
            key=lambda each: each.column != self.declared.key,
        )
        rows: list[dict[str, str]] = [{} for _ in self.items]
        lacks: list[list[str]] = [[] for _ in self.items]
        columns = []
        for declared in fields:
            values = [value_in(item, declared) for item in self.items.values()]
            lacking = [self._lacking(f"{path}.{declared.column}") for path in self.items]
            is_shown = (
                declared.path in self.usual
                or is_required(declared, self.vocabulary)
                or any(lacking)
                or any(each is not None for each in values)
            )
            for side, is_spare in _sides(declared, values):
                key = f"{declared.column}.{side}" if side else declared.column
                fold = "signed" if is_spare else ""
                columns.append(self._column(declared, key, side) | _folds(is_shown, fold))
                for at, whole in enumerate(() if is_spare else values):
                    value = toward(whole, _direction(side)) if side else whole
                    if value is not None:
                        rows[at][key] = text_of(value, declared, self.language)
                    # A name is still waited for while the list that it is from is not entered.
                    if (value is None or declared.form == "reference") and any(
                        each.startswith(side) or side.startswith(each) for each in lacking[at]
                    ):
                        lacks[at].append(key)
        pattern = spellings()["names"].get(self.declared.type.item, "")
        return {
            "list": self.declared.path,
            "key": self.declared.key,
            "namePattern": pattern.removeprefix("(?i)"),  # the script always ignores case
            "headings": columns,
            "rows": rows,
            "lacks": lacks,
        }

    def _lacking(self, path: str) -> list[str]:
        """The sides in which a value is waited for; an empty one stands for all."""
        sides = ("", *AXES, *DIRECTIONS)
        return [side for side in sides if f"{path}.{side}".removesuffix(".") in self.lacking]

    def _column(self, declared: Field, key: str, side: str) -> dict[str, Any]:
        about = what_to_write(declared, self.vocabulary, self.language)
        return {
            "key": key,
            "label": label(declared, self.language),
            "side": side,
            "unit": typeset(declared.type.unit),
            "spellings": list(names_of(declared)),
            "note": f"{declared.note[self.language]} ({about})".strip(),
            "isNumber": declared.form in ("number", "integer"),
            "options": self._options(declared),
        }

    def _options(self, declared: Field) -> list[str]:
        if declared.form == "reference":
            target = self.vocabulary.lists[declared.type.item]
            stated = (
                None if target.list_path else stated_at(target.path, self.data, self.vocabulary)
            )
            items = enumerate(items_of(stated, target))
            return [name_of(item, index, target, self.vocabulary) for index, item in items]
        fixed: dict[str, tuple[Any, ...]] = {"boolean": (True, False), "direction": DIRECTIONS}
        values = fixed.get(declared.form) or [each.value for each in declared.options]
        return [text_of(each, declared, self.language) for each in values]


def _folds(is_shown: bool, fold: str) -> dict[str, list[str]]:
    """The switches that must be on for a column to show."""
    return {"folds": [each for each in ("" if is_shown else "more", fold) if each]}


def _direction(side: str) -> str:
    return next(each for each in DIRECTIONS if each.startswith(side))


def _sides(declared: Field, values: list[Any]) -> Iterator[tuple[str, bool]]:
    """A column an axis, with spare ones for each sense, unless the senses differ or are apt to."""
    if not declared.per_direction:
        yield "", False
        return
    is_signed = "at_design_depth" in declared.roles or any(
        toward(value, each) != toward(value, _direction(each[0]))
        for value in values
        for each in DIRECTIONS
    )
    yield from ((axis, False) for axis in AXES if not is_signed)
    yield from ((each, not is_signed) for each in DIRECTIONS)
