"""Finds the places where a record contradicts itself."""

from collections.abc import Collection

from takadai.errors import Problem
from takadai.evaluation.evaluator import Evaluator
from takadai.evaluation.frames import Value
from takadai.language import nodes
from takadai.language.compiled.vocabulary import BUILDING, DIRECTIONS
from takadai.records.record import Origin
from takadai.records.tables.batch import Batch
from takadai.records.tables.columns import cell, is_true, spread
from takadai.records.tables.naming import locate


def find_contradictions(evaluator: Evaluator, packs: Collection[str]) -> dict[int, list[Problem]]:
    """By building, what the contradictions declared in these packs find."""
    found: dict[int, list[Problem]] = {}
    for contradiction in evaluator.rulebook.contradictions.values():
        frame = evaluator.domain(contradiction.indices)
        if contradiction.pack not in packs or not frame.size:
            continue
        condition = evaluator.condition(contradiction.condition, contradiction.indices)
        rows = spread(is_true(condition), frame.size).nonzero()[0].tolist()
        target = evaluator.formula(contradiction.at, contradiction.indices) if rows else condition
        for row in rows:
            building = row if frame.buildings is None else int(frame.buildings[row])
            path, origin = locate_input(evaluator.batch, target, row)
            problem = Problem(contradiction.message, str(origin), path)
            if problem not in found.setdefault(building, []):
                found[building].append(problem)
    return found


def locate_input(batch: Batch, value: Value, row: int) -> tuple[str, Origin]:
    """The record path and origin of the field or list that one row of a formula reads."""
    node = value.node
    item, direction = value.parts[0].node.type.item, None
    if isinstance(node, nodes.FieldRef):
        column = node.column
    else:
        declared = batch.vocabulary.read_by(node)
        while declared and batch.vocabulary.owner(declared) != item:
            declared = batch.vocabulary.fields[declared.list_path]
        column = declared.column if declared else ""
    if any(cell(part.state, row) for part in value.parts) or not batch.records or not column:
        return column if item == BUILDING else f"{item}.{column}", Origin()
    read = row if value.rows is None else int(value.rows[row])
    if isinstance(node, nodes.FieldRef) and node.direction:
        read, direction = divmod(read, len(DIRECTIONS))
    return locate(batch, item, column, read, direction)
