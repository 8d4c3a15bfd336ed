"""Constructs that read something else: variables, fields, lists, quantities, findings, clauses."""

from collections.abc import Sequence

import numpy as np

from takadai.evaluation.context import Context, evaluate_children
from takadai.evaluation.frames import Frame, Value, made
from takadai.language import nodes
from takadai.language.compiled.vocabulary import BUILDING, DIRECTIONS, Field
from takadai.language.nodes import Node
from takadai.records.tables.batch import Batch
from takadai.records.tables.columns import (
    KNOWN,
    UNDEFINED,
    Column,
    Rows,
    blank,
    cells_at,
    only_where,
    spread,
    state_of,
    take,
    worst,
)


def list_chain(batch: Batch, item: str, owner: str) -> list[Field]:
    """The lists that lead from an owner down to an item, outermost first."""
    chain: list[Field] = []
    while item != owner and item not in batch.vocabulary.fixed:
        chain.insert(0, batch.vocabulary.lists[item])
        item = batch.vocabulary.owner(chain[0])
    return chain


def _rows_of(item: Value) -> Rows | None:
    if item.node.__class__ is nodes.Building:
        return item.frame.rows_in(None)
    return spread(item.values, item.frame.size)


def _read(
    node: Node, frame: Frame, column: Column, rows: Rows | None, parts: Sequence[Value]
) -> Value:
    """Where the way to a cell is open, that is why the cell is, whatever its row points at."""
    state = None if column.state is None else cells_at(column.state, rows)
    if parts and (way := state_of(parts)) is not None:
        state = worst(only_where(way == KNOWN, state), way)
    return Value(cells_at(column.values, rows), state, node, frame, parts, rows)


def variable(context: Context, node: nodes.Variable, frame: Frame) -> Value:
    source = frame.lookup(node.name)
    values, state = source.values, source.state
    if (rows := frame.rows_in(source.frame)) is not None:
        values, state = take(values, rows), take(state, rows)
    return Value(values, state, node, frame, (), rows, source)


def field(context: Context, node: nodes.FieldRef, frame: Frame) -> Value:
    parts = evaluate_children(context, node, frame)
    item, rows = node.owner.type.item, _rows_of(parts[0])
    column = context.batch.column(item, node.column)
    if node.direction:
        owners = np.arange(frame.size) if rows is None else rows
        rows = owners * len(DIRECTIONS) + parts[1].values % len(DIRECTIONS)
    elif (item, node.column) in context.batch.vocabulary.per_direction:
        # Named as a whole, it is stated if any direction is.
        state = column.state
        if state is not None and state.ndim:
            state = state.reshape(-1, len(DIRECTIONS)).min(axis=1)
        column = Column(np.True_, state)
    return _read(node, frame, column, rows, parts)


def items(context: Context, node: nodes.ListRef, frame: Frame) -> Value:
    """Its state says whether the record has the list, and every list on the way to it."""
    batch, parts = context.batch, evaluate_children(context, node, frame)
    owner, state = node.owner.type.item, None
    for declared in list_chain(batch, node.item, owner):
        holder = batch.vocabulary.owner(declared)
        stated = batch.column(holder, declared.column).state
        if holder != owner and stated is not None:
            table, stated_by_item = batch.table(holder), stated
            stated = np.zeros(batch.size, dtype=np.uint8)
            np.maximum.at(stated, table.building, spread(stated_by_item, table.size))
        state = worst(state, stated)
    return _read(node, frame, Column(np.True_, state), _rows_of(parts[0]), parts)


def quantity(context: Context, node: nodes.QuantityRef, frame: Frame) -> Value:
    if not node.indices and node.name in context.rulebook.quantities:
        return _read(node, frame, context.quantity(node.name), frame.buildings, ())
    parts = evaluate_children(context, node, frame)
    if node.name not in context.rulebook.quantities:
        return made(node, frame, blank(node.type.kind, UNDEFINED), parts)
    indices = context.rulebook.quantities[node.name].indices
    rows = _rows_of(parts[0])
    for depth, part in enumerate(parts[1:], start=2):
        firsts, _ = context.batch.extent(indices[depth - 1])
        position = part.values - take(firsts, frame.buildings)
        rows = spread(take(context.domain(indices[:depth]).starts, rows) + position, frame.size)
    return _read(node, frame, context.quantity(node.name), rows, parts)


def finding(context: Context, node: nodes.FindingRef, frame: Frame) -> Value:
    return _read(node, frame, context.finding(node.name), frame.buildings, ())


def meets(context: Context, node: nodes.Meets, frame: Frame) -> Value:
    return _read(node, frame, context.meets(node.clause), frame.buildings, ())


def in_list(context: Context, node: nodes.InList, frame: Frame) -> Value:
    (item,) = parts = evaluate_children(context, node, frame)
    table = context.batch.table(node.item.type.item)
    rows = spread(item.values, frame.size)
    owners = spread(take(table.owner, rows), frame.size)
    position = rows - take(table.firsts, owners)
    first, last = position == 0, position == take(table.counts, owners) - 1
    if node.name in ("previous", "next"):
        step, beyond = (-1, first) if node.name == "previous" else (1, last)
        return _read(node, frame, Column(rows + step, only_where(beyond, UNDEFINED)), None, parts)
    values = {"is_first": first, "is_last": last, "position": position + 1.0}[node.name]
    return made(node, frame, Column(values, item.state), parts)


def items_of(batch: Batch, listed: Value) -> tuple[Rows, Rows]:
    """For each row, the first of a list's items and their number; none where the list is open."""
    if listed.parts[0].node.type.item == BUILDING:
        firsts, counts = batch.extent(listed.node.type.item)
    else:
        table = batch.table(listed.node.type.item)
        firsts, counts = table.firsts, table.counts
    way = listed.parts[0].state
    counts = take(counts, listed.rows)
    return take(firsts, listed.rows), counts if way is None else counts * (way == KNOWN)
