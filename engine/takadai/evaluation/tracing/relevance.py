"""Which parts of an evaluated formula had a say in its value, row by row."""

from collections.abc import Iterator

import numpy as np

from takadai.evaluation.constructs.aggregates import Selection
from takadai.evaluation.constructs.arithmetic import at_most
from takadai.evaluation.constructs.choices import branches_of
from takadai.evaluation.constructs.logic import decides
from takadai.evaluation.frames import Value
from takadai.records.tables.columns import UNDEFINED, Cells, is_false, is_known, is_true, take

Relevant = Iterator[tuple[Value, Cells]]

# The constructs in which a part may have no say.
SELECTIVE = frozenset(
    (
        "and",
        "or",
        "cases",
        "lookup",
        "relief",
        "needs",
        "valid",
        "aggregate",
        "list_curve",
        "integral",
    )
)


def relevant_parts(value: Value) -> Relevant:
    """Each part, with the rows of its own frame in which it mattered."""
    node, parts = value.node, value.parts
    if node.op in ("and", "or"):
        settled = decides(value, node.op)
        yield from ((part, ~settled | decides(part, node.op)) for part in parts)
    elif node.op in ("cases", "lookup", "relief"):
        yield from _branches(value)
    elif node.op in ("needs", "valid"):
        condition, guarded = parts[:2]
        # Outside its guard a formula is expected to have no value, so that is no second reason.
        yield condition, np.True_
        yield guarded, ~(is_false(condition) & (guarded.state == UNDEFINED))
    elif node.op in ("aggregate", "list_curve"):
        yield from _items(value)
    elif node.op == "integral" and parts:
        closed, low, high = parts[:3]
        yield closed, ~(at_most(high.values, low.values) & is_known(low) & is_known(high))
        yield from ((limit, np.True_) for limit in (low, high))
    elif node.op in ("call", "bind"):  # an argument matters through the variable that reads it
        yield from ((body, np.True_) for body in parts[:1])
    else:
        yield from ((part, np.True_) for part in parts)


def _branches(value: Value) -> Relevant:
    branches, default = branches_of(value.node, value.parts)
    op, parts = value.node.op, value.parts
    tested = {"cases": parts[::2], "lookup": parts[1::2], "relief": parts[-2:0:-2]}[op]
    if op == "lookup":
        yield parts[0], np.True_
    reached = np.True_
    for (condition, result), test in zip(branches, tested, strict=False):
        # A relief that is not known to hold is passed over, so it leaves nothing open.
        yield test, reached & is_known(test) if op == "relief" else reached
        yield result, reached & is_true(condition)
        reached = reached & is_false(condition)
    if default:
        yield default, reached


def _items(value: Value) -> Relevant:
    each, *formulas = value.parts
    selection = Selection(each)
    counted = np.True_
    if value.node.name in ("any", "all"):
        name, (formula,) = value.node.name, formulas
        outer = selection.inner.rows_in(value.frame)
        harmless = is_true(formula) if name == "all" else is_false(formula)
        unsettled = take(is_known(value), outer) | ~harmless
        counted = np.where(take(decides(value, name), outer), decides(formula, name), unsettled)
    yield from ((listed, np.True_) for listed in each.parts[:-1])
    yield selection.filter, counted
    for formula in formulas:
        inside = formula.frame is selection.inner
        yield formula, counted & ~is_false(selection.filter) if inside else np.True_
