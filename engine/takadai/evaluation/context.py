"""What the evaluation of each construct may ask of the evaluator."""

from collections.abc import Callable, Sequence
from typing import Protocol

from takadai.evaluation.frames import Frame, Value, made
from takadai.language.compiled.library import Rulebook
from takadai.language.tree import Node
from takadai.records.tables.batch import Batch
from takadai.records.tables.columns import Column, blank


class Context(Protocol):
    rulebook: Rulebook
    batch: Batch
    brief: bool  # no trace will be asked for, so what cannot matter in any row may be passed over
    suspect: bool  # false while no step of this definition can have left the real numbers

    def evaluate(self, node: Node, frame: Frame) -> Value: ...

    def domain(self, indices: tuple[str, ...]) -> Frame: ...

    def quantity(self, name: str) -> Column: ...

    def meets(self, clause: str) -> Column: ...


Construct = Callable[[Context, Node, Frame], Value]


def evaluate_args(context: Context, node: Node, frame: Frame) -> list[Value]:
    return [context.evaluate(arg, frame) for arg in node.args]


def passed_over(nodes: Sequence[Node], frame: Frame) -> list[Value]:
    """What stands among a value's parts for those that a brief evaluation left out."""
    return [made(node, frame, blank(node.type.kind)) for node in nodes]
