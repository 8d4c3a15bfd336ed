"""First numbers for a record that is not yet whole.

Quantities with the role `stand_in` fill a copy of the record, and those with the role `estimate`
are read from that copy. No verdict ever sees it.
"""

from collections.abc import Iterable, Iterator
from copy import deepcopy
from typing import Any

import numpy as np

from takadai.evaluation.evaluator import Evaluator
from takadai.evaluation.review import Review
from takadai.evaluation.tracing.plain_values import plain, unit_of
from takadai.evaluation.tracing.reach import Reach
from takadai.frozen import frozen
from takadai.language import printed_numbers
from takadai.language.compiled.definitions import Quantity
from takadai.language.compiled.vocabulary import DIRECTION, DIRECTIONS, Field
from takadai.records.record import Record
from takadai.records.tables.batch import Batch
from takadai.records.tables.columns import cell
from takadai.records.tables.naming import item_key
from takadai.records.words import Words, measure
from takadai.text import Text

# For each stand-in that was used: its field, and the cells of that field's column that it filled.
_Filled = dict[Quantity, tuple[Field, list[int]]]


@frozen()
class Estimate:
    """One of a building's first numbers. It is no verdict."""

    name: str  # of the quantity
    label: Text
    key: tuple[str, ...]  # the item and direction that it is for
    where: Text  # the same in words
    value: float
    unit: str
    is_ratio: bool
    assumptions: tuple[Text, ...]  # none if it rests on the record alone

    @property
    def shown(self) -> str:
        if self.is_ratio:
            return printed_numbers.ratio(self.value)
        return measure(self.value, self.unit)


def first_estimates(review: Review, assume: bool = True) -> list[Estimate]:
    """Those that have a value, in the order of their rules."""
    book, real = review.rulebook, review.evaluator
    data = deepcopy(review.record.data)
    filled = {each: _fill(each, real, data) for each in _with_role("stand_in", real) if assume}
    filled = {each: where for each, where in filled.items() if where[1]}
    assumed = Evaluator(book, Batch(book.library.vocabulary, [Record(data)])) if filled else real
    japanese, english = Words(book, "ja"), Words(book, "en")
    estimates = []
    for quantity in _with_role("estimate", real):
        indices, own = quantity.indices, dict(_numbers(quantity, real))
        for row, value in _numbers(quantity, assumed):
            row_key = assumed.row_keys(indices)[row]
            estimates.append(
                Estimate(
                    quantity.name,
                    quantity.label,
                    tuple(
                        item_key(real.batch, each, _item(real, indices, each, row))
                        for each in indices
                    ),
                    Text(japanese.place(indices, row_key), english.place(indices, row_key)),
                    own.get(row, value),
                    unit_of(quantity.type),
                    "ratio" in quantity.roles,
                    () if row in own else _assumptions(quantity, row, assumed, filled),
                )
            )
    return estimates


def assumable(review: Review) -> set[str]:
    """The fields that a stand-in may fill."""
    stand_ins = _with_role("stand_in", review.evaluator)
    return {_stood_for(each, review.evaluator).path for each in stand_ins}


def _stood_for(stand_in: Quantity, evaluator: Evaluator) -> Field:
    return next(filter(None, map(evaluator.batch.vocabulary.read_by, stand_in.walk())))


def governing(estimates: Iterable[Estimate]) -> list[Estimate]:
    """Of each, the direction in which it is greatest."""
    worst: dict[tuple[str, ...], Estimate] = {}
    for each in estimates:
        key = (each.name, *(part for part in each.key if part not in DIRECTIONS))
        if key not in worst or each.value > worst[key].value:
            worst[key] = each
    return list(worst.values())


def _with_role(role: str, evaluator: Evaluator) -> list[Quantity]:
    quantities = evaluator.rulebook.quantities.values()
    return [each for each in quantities if role in each.roles and not each.parameters]


def _numbers(quantity: Quantity, evaluator: Evaluator) -> Iterator[tuple[int, float]]:
    column = evaluator.quantity(quantity.name)
    for row in range(evaluator.domain(quantity.indices).size):
        if isinstance(value := plain(evaluator.batch, column, quantity.type, row), float):
            yield row, value


def _item(evaluator: Evaluator, indices: tuple[str, ...], item: str, row: int) -> int:
    """Which of its items a row of the domain is for."""
    frame = evaluator.domain(indices)
    variable = frame.lookup(item)
    rows = frame.rows_in(variable.frame)
    return int(cell(variable.values, row if rows is None else int(rows[row])))


def _fill(stand_in: Quantity, real: Evaluator, data: dict[str, Any]) -> tuple[Field, list[int]]:
    """Writes its values where `data` has none."""
    vocabulary, indices = real.batch.vocabulary, stand_in.indices
    field = _stood_for(stand_in, real)
    owner, cells = vocabulary.owner(field), []
    for row, value in _numbers(stand_in, real):
        at = _item(real, indices, owner, row) if owner in indices else 0
        *groups, last = field.column.split(".")
        way = [*real.batch.table(owner).addresses[at], *groups]
        if field.per_direction:
            side = _item(real, indices, DIRECTION, row)
            way, last, at = [*way, last], DIRECTIONS[side], at * len(DIRECTIONS) + side
        holder: Any = data
        for step in way:
            holder = holder[step] if isinstance(step, int) else holder.setdefault(step, {})
        if last not in holder:
            holder[last] = value * stand_in.type.scale / field.type.scale
            cells.append(at)
    return field, cells


def _assumptions(
    quantity: Quantity, row: int, assumed: Evaluator, filled: _Filled
) -> tuple[Text, ...]:
    rows = np.arange(assumed.domain(quantity.indices).size) == row
    read = Reach(assumed, "uses").add(quantity.key, rows).follow().fields
    used = []
    for stand_in, (field, cells) in filled.items():
        reached = read.get((assumed.batch.vocabulary.owner(field), field.column))
        if reached is not None and reached[cells].any():
            used.append(stand_in.key)
    # One stand-in may rest on another. If none is traced, all are named.
    behind = assumed.rulebook.upstream(used) or filled
    return tuple(each.label for each in filled if each in behind)
