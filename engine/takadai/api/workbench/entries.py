"""What is typed into a form or a grid, and how it changes a record."""

from collections.abc import Callable, Mapping, MutableMapping
from copy import deepcopy
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field

from takadai.errors import Problem, RecordError
from takadai.language.compiled.vocabulary import DIRECTIONS, Vocabulary
from takadai.language.compiled.vocabulary import Field as Declared
from takadai.records.field_values import field_at, stated_values
from takadai.records.intake import limits
from takadai.records.intake.raw import Written, WrittenMap, placed
from takadai.records.notation.spellings import AXES, SIDES
from takadai.records.paths import Appended, set_value
from takadai.records.record import Origin
from takadai.records.tables.batch import toward
from takadai.render.workbench.grids import items_of, stated_at
from takadai.text import Text

LONGEST_TEXT = 20_000
Typed = Annotated[str, Field(max_length=LONGEST_TEXT)]
_OUT_OF_STEP = Text(
    "表と記録が一致しません。ページを再読み込みしてください。",
    "The grid is out of step with the record. Reload the page.",
)


class Sent(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Entry(Sent):
    """What was typed into a form. No value removes one, and `adds` appends an item to a list."""

    path: Typed
    value: Typed | list[Typed] | dict[Typed, Typed] | None
    adds: bool = False

    def written(self, origin: Origin) -> Any:
        if isinstance(self.value, str):
            return placed(Written(self.value), origin)
        if not isinstance(self.value, dict):
            return self.value
        item = placed(WrittenMap(), origin)
        for column, text in self.value.items():
            *groups, name = column.split(".")
            _within(item, groups, origin)[name] = placed(Written(text), origin)
        return Appended(item) if self.adds else item


class Line(Sent):
    """A row of a grid: the place that its item had in the list, and the cells that changed."""

    was: int | None = Field(None, ge=0)
    cells: dict[Typed, Typed] = {}


class Table(Sent):
    """A list as its grid now shows it. With no rows the list is unknown again, and not empty."""

    path: Typed
    lines: list[Line] = Field(max_length=limits.LIST_ITEMS + 1)

    def enter(
        self, data: dict[str, Any], vocabulary: Vocabulary, place: Callable[[int], Origin]
    ) -> None:
        listed = field_at(self.path, vocabulary)
        if listed.form != "list":
            raise RecordError(Problem(_OUT_OF_STEP))
        before, items, renamed = items_of(stated_at(self.path, data, vocabulary), listed), [], {}
        for number, line in enumerate(self.lines, start=1):
            if line.was is not None and line.was >= len(before):
                raise RecordError(Problem(_OUT_OF_STEP))
            old = {} if line.was is None else before[line.was]
            item = placed(WrittenMap(deepcopy(old)), place(number))
            _write(item, line.cells)
            if item:
                items.append(item)
            if old.get(listed.key) and item.get(listed.key):
                renamed[old[listed.key]] = item[listed.key]
        _follow_renames(data, listed, renamed, vocabulary)
        set_value(data, self.path, items or None, vocabulary)


def _within(item: WrittenMap, groups: list[str], origin: Origin) -> MutableMapping[str, Any]:
    holder = item
    for group in groups:
        if not isinstance(holder.get(group), dict):
            holder[group] = placed(WrittenMap(), origin)
        holder = holder[group]
    return holder


def _write(item: WrittenMap, cells: Mapping[str, str]) -> None:
    """An axis is written before its senses, so that a sense's own cell wins."""
    for column in sorted(cells, key=len):
        steps, text = column.split("."), cells[column].strip()
        side = steps.pop() if steps[-1] in SIDES and len(steps) > 1 else ""
        holder, name = _within(item, steps[:-1], item.origin), steps[-1]
        value: Any = placed(Written(text), item.origin) if text else None
        if side:
            each = {
                x: value if x.startswith(side) else toward(holder.get(name), x) for x in DIRECTIONS
            }
            value = _by_axis(each)
        if value is None:
            holder.pop(name, None)
        else:
            holder[name] = value


def _by_axis(by_direction: dict[str, Any]) -> dict[str, Any] | None:
    sides: dict[str, Any] = {}
    for axis in AXES:
        senses = {x: value for x, value in by_direction.items() if x.startswith(axis)}
        first, second = senses.values()
        sides |= {axis: first} if first == second else senses
    return {side: value for side, value in sides.items() if value is not None} or None


def _follow_renames(
    data: dict[str, Any], listed: Declared, renamed: Mapping[Any, Any], vocabulary: Vocabulary
) -> None:
    """What names an item goes on naming that item."""
    if listed.list_path or all(old == new for old, new in renamed.items()):
        return
    for address, declared, value in list(stated_values(data, vocabulary)):
        is_reference = declared.form == "reference" and declared.type.item == listed.type.item
        if is_reference and value in renamed:
            holder: Any = data
            for step in address[:-1]:
                holder = holder[step]
            holder[address[-1]] = str(renamed[value])
