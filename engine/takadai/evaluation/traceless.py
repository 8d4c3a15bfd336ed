"""The evaluator's mode without traces, for a list of a million rows.

It gives the same values, verdicts and gaps. It passes over what cannot matter in any row, and
overwrites the steps on the way to a value, so no trace may be asked of it.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from takadai.evaluation.constructs import arithmetic, logic
from takadai.evaluation.context import evaluate_children
from takadai.evaluation.evaluator import Evaluator
from takadai.evaluation.frames import Frame, Value
from takadai.language import nodes
from takadai.language.compiled.definitions import Key, Quantity
from takadai.language.compiled.library import Rulebook
from takadai.records.tables.batch import Batch
from takadai.records.tables.columns import (
    Cells,
    Column,
    state_of,
)

_MOST_NESTED = 6  # definitions that wait for one another on Python's stack
_IN_PLACE: dict[str, Callable[..., Cells]] = {
    "+": np.add,
    "-": arithmetic.difference,
    "*": np.multiply,
    "/": np.divide,
}


@dataclass(slots=True)
class _Spare(Value):
    """No other value shares its cells, so the next step may overwrite them."""


class TracelessEvaluator(Evaluator):
    def __init__(self, rulebook: Rulebook, batch: Batch) -> None:
        super().__init__(rulebook, batch)
        self._suspect = True  # false while no step of this definition has left the real numbers
        self._nesting = 0

    def _shares(self, frame: Frame) -> bool:
        """A value that may have overflowed is not kept, as its twin would raise no flag."""
        return not self._suspect and (frame.parent is None or super()._shares(frame))

    def _overwriting(self, node: arithmetic.Calculation, frame: Frame) -> Value:
        """A step overwrites the one before it, which is still in the processor's cache."""
        parts = evaluate_children(self, node, frame)
        operands = [part.values for part in parts]
        spare = next((part for part in parts if isinstance(part, _Spare)), None)
        in_place = _IN_PLACE.get(node.operator) if isinstance(node, nodes.Arithmetic) else None
        if spare and in_place and not any(arithmetic.is_always(each, 0) for each in operands):
            values = in_place(*operands, out=spare.values)
        else:
            values = arithmetic.cells_of(node, operands)
        is_own = values.ndim and (values is not operands[0] or isinstance(parts[0], _Spare))
        state = state_of(parts)
        value = (_Spare if is_own else Value)(values, state, node, frame, parts)
        if self._suspect and arithmetic.may_have_no_value(node):
            value.state = arithmetic.finite(value).state
        return value

    _computations: ClassVar[dict[type, Callable[..., Value]]] = {
        nodes.Arithmetic: _overwriting,
        nodes.Function: _overwriting,
        nodes.Negation: _overwriting,
        nodes.Connective: logic.until_settled,
    }

    def _run(self, key: Key) -> None:
        if key in self._done:
            return
        # What a definition uses waits until it is asked for, unless that would nest too deep.
        own = self.rulebook.get(key) if self._nesting < _MOST_NESTED else None
        self._nesting += 1
        outer, self._suspect = self._suspect, False
        # The processor flags an overflow or a division by zero, which saves a search for them.
        with np.errstate(all="call", call=self._flagged):
            for definition in [own] if own else self.rulebook.upstream([key], skip=self._done):
                self._settle(definition)
        self._suspect, self._nesting = outer, self._nesting - 1

    def _flagged(self, kind: str, flags: int) -> None:
        self._suspect = True

    def _column(self, quantity: Quantity, frame: Frame) -> Column:
        value = self.evaluate(quantity.formula, frame)
        column = Column(value.values, value.state)
        is_suspect = self._suspect and quantity.type.kind == "number"
        return arithmetic.finite(column) if is_suspect else column
