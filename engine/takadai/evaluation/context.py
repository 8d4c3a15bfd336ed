"""What the evaluation of each construct may ask of the evaluator."""

from typing import Protocol

from takadai.evaluation.frames import Frame, Value
from takadai.language.compiled.library import Rulebook
from takadai.language.nodes import Binder, Node
from takadai.records.tables.batch import Batch
from takadai.records.tables.columns import Column


class Context(Protocol):
    rulebook: Rulebook
    batch: Batch

    def evaluate(self, node: Node, frame: Frame) -> Value: ...

    def domain(self, indices: tuple[str, ...]) -> Frame: ...

    def items(self, binder: Binder, listed: Value) -> Frame: ...

    def quantity(self, name: str) -> Column: ...

    def finding(self, name: str) -> Column: ...

    def meets(self, clause: str) -> Column: ...


def evaluate_children(context: Context, node: Node, frame: Frame) -> list[Value]:
    parts = []
    for child in node.children:  # a comprehension would cost a call more, on the commonest path
        parts.append(context.evaluate(child, frame))
    return parts
