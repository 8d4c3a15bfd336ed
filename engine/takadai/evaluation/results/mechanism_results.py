"""The mechanism behind each value that a limit analysis gave, or why it gave none."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

import numpy as np

from takadai.evaluation.constructs.collapse import Collapsed
from takadai.evaluation.evaluator import Evaluator, value_key
from takadai.evaluation.frames import Value
from takadai.evaluation.results.clause_results import gaps_of
from takadai.evaluation.results.mechanism import Hinge, LevelWork, Mechanism
from takadai.evaluation.tracing.reach import Reach
from takadai.language import nodes
from takadai.language.compiled.definitions import Quantity
from takadai.records.tables.columns import Cells, cell
from takadai.text import Text

if TYPE_CHECKING:
    from takadai.evaluation.constructs.frame_tables import Analysis
    from takadai.mechanics import proof

_MOST_NAMED = 8


def analysed(
    evaluator: Evaluator, quantities: Iterable[Quantity]
) -> "Iterator[tuple[str, Quantity, int, Analysis | None]]":
    """Each value whose formula, within its guards, is a collapse factor."""
    for quantity in quantities:
        formula = quantity.formula
        while isinstance(formula, nodes.Guard):
            formula = formula.value
        if not isinstance(formula, nodes.Collapse):
            continue
        state, value = evaluator.quantity(quantity.name).state, evaluator.working(quantity.name)
        for row, row_key in enumerate(evaluator.row_keys(quantity.indices)):
            analysis = None if cell(state, row) else _within_guards(value).analyses[row]
            yield value_key(quantity.name, row_key), quantity, row, analysis


def _within_guards(value: Value) -> Collapsed:
    return value if isinstance(value, Collapsed) else _within_guards(value.parts[1])


def mechanisms_of(evaluator: Evaluator, quantities: Iterable[Quantity]) -> Iterator[Mechanism]:
    for key, quantity, row, analysis in analysed(evaluator, quantities):
        if analysis and analysis.mechanism:
            yield _proof(key, analysis, analysis.mechanism)
            continue
        rows = np.arange(evaluator.domain(quantity.indices).size) == row
        gaps = gaps_of(Reach(evaluator, "gaps").add(quantity.key, rows).follow())
        reasons = [_with_items(each.text, each.keys, key) for each in gaps.reasons]
        yield Mechanism(
            key=key, factor=None, reasons=[*dict.fromkeys(reasons)], missing=gaps.missing
        )


def _with_items(reason: Text, keys: list[str], own: str) -> Text:
    """Led by the names of the items that it concerns."""
    names = list(dict.fromkeys(x.partition("[")[2][:-1] for x in keys if x != own and "[" in x))
    listed = ", ".join(names[:_MOST_NAMED] + ["…"] * (len(names) > _MOST_NAMED))
    return Text(f"{listed}: {reason.ja}", f"{listed}: {reason.en}") if names else reason


def _proof(key: str, analysis: "Analysis", mechanism: "proof.Mechanism") -> Mechanism:
    joints, movements = mechanism.pieces.frame.joints, mechanism.movements
    forces = np.linalg.norm(joints.loads, axis=1)
    forces *= np.sign(joints.loads @ joints.loads.sum(axis=0) + np.finfo(float).tiny)
    lifted = _by_level(joints.levels, joints.weights, joints.weights * movements[:, 2])
    return Mechanism(
        key=key,
        factor=mechanism.factor,
        hinges=[_hinge(analysis, mechanism, hinge) for hinge in mechanism.hinges],
        loads=_by_level(joints.levels, forces, (joints.loads * movements).sum(axis=1)),
        weights=[each for each in lifted if each.work],
        hinge_work=mechanism.hinge_work,
        lifting_work=mechanism.lifting_work,
        load_work=mechanism.load_work,
        movements={
            analysis.joint_name(joint): movements[joint].tolist()
            for joint in np.flatnonzero(movements.any(axis=1)).tolist()
        },
    )


def _by_level(levels: Cells, forces: Cells, works: Cells) -> list[LevelWork]:
    found = []
    for level in np.unique(levels[forces != 0]).tolist():
        force, work = (float(each[levels == level].sum()) for each in (forces, works))
        movement = work / force if force else 0
        found.append(LevelWork(level=level, force=force, movement=movement, work=work))
    return found


def _hinge(analysis: "Analysis", mechanism: "proof.Mechanism", hinge: "proof.Hinge") -> Hinge:
    from takadai.mechanics.frame import NEGATIVE, Action

    axial = "stretching" if hinge.sense == NEGATIVE else "crushing"
    kind: Any = {Action.BENDING: "bending", Action.SHEAR: "shearing"}.get(hinge.action, axial)
    edge = mechanism.pieces.edges[hinge.piece, hinge.end].tolist() if kind == "bending" else []
    return Hinge(
        member=analysis.part_name(int(mechanism.pieces.owners[hinge.piece])),
        kind=kind,
        node="–".join(map(analysis.joint_name, dict.fromkeys(edge))),
        capacity=hinge.capacity,
        movement=hinge.movement,
        compression=hinge.compression,
        lengthening=hinge.lengthening,
        work=hinge.work,
    )
