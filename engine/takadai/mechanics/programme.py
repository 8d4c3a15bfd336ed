"""The greatest load that forces within their limits can balance, as a linear programme in HiGHS.

Its dual is the mechanism. Nothing that comes out of here is believed until `proof` has checked it.
"""

import highspy
import numpy as np

from takadai.frozen import frozen
from takadai.mechanics.frame import Array, Flaw, NoCollapseError
from takadai.mechanics.statics import Statics

_MOST_SECONDS = 60
_MOST_SIMPLEX_ROWS = 1000
_STATUS = highspy.HighsModelStatus
_FLAWS = {_STATUS.kInfeasible: Flaw.OVERWEIGHT, _STATUS.kUnbounded: Flaw.NO_MECHANISM}


@frozen()
class Solution:
    factor: float
    forces: Array
    motions: Array  # by freedom, to any scale
    flows: Array  # by condition: how far it yields in those motions


def solve(statics: Statics) -> Solution:
    """Raises NoCollapseError."""
    equilibrium, conditions = statics.equilibrium, statics.conditions
    matrix, (size, forces) = conditions.matrix, equilibrium.shape
    # The solver's tolerances are absolute, so the strengths and the load are brought near to 1.
    positive = conditions.strengths[conditions.strengths > 0]
    unit = float(np.median(positive)) if len(positive) else 1.0
    load = float(np.abs(statics.loads).sum())
    strengths = conditions.strengths / unit

    is_bound = np.bincount(matrix.rows, minlength=matrix.shape[0]) == 1
    bounds, tightest = _bounds(statics, is_bound, strengths)
    most = np.abs(matrix.entries) * bounds[(matrix.entries > 0).astype(int), matrix.columns]
    can_bind = ~is_bound & (np.bincount(matrix.rows, most, len(strengths)) > strengths)
    in_rows, rows = can_bind[matrix.rows], np.flatnonzero(can_bind)
    loaded = np.flatnonzero(statics.loads)
    row = [equilibrium.rows, loaded, size + np.searchsorted(rows, matrix.rows[in_rows])]
    column = [equilibrium.columns, np.full(len(loaded), forces), matrix.columns[in_rows]]
    entry = [equilibrium.entries, -statics.loads[loaded] / load, matrix.entries[in_rows]]
    highs = _run(
        [np.concatenate(each) for each in (row, column, entry)],
        (np.append(-bounds[0], 0), np.append(bounds[1], np.inf)),
        (
            np.concatenate([statics.weights / unit, np.full(len(rows), -np.inf)]),
            np.concatenate([statics.weights / unit, strengths[rows]]),
        ),
    )
    found = highs.getSolution()
    values, duals = np.array(found.col_value), np.array(found.row_dual)
    motions, flows = duals[:size], np.zeros(matrix.shape[0])
    flows[rows] = -duals[size:]
    # What the rows leave of each deformation is the yielding of that force's own bound.
    left = equilibrium.transposed_times(motions) - matrix.transposed_times(flows)
    own = matrix.columns[tightest]
    flows[matrix.rows[tightest]] = np.maximum(left[own] / matrix.entries[tightest], 0)
    return Solution(float(values[-1]) * unit / load, values[:-1] * unit, motions, flows)


def _bounds(statics: Statics, is_bound: Array, strengths: Array) -> tuple[Array, Array]:
    """How far each force may go down and up, and the entries of the conditions that say so."""
    matrix = statics.conditions.matrix
    entries = np.flatnonzero(is_bound[matrix.rows])
    reach = strengths[matrix.rows[entries]] / np.abs(matrix.entries[entries])
    order = np.argsort(reach, kind="stable")
    entries, reach = entries[order], reach[order]
    sides = (matrix.entries[entries] > 0) * matrix.shape[1] + matrix.columns[entries]
    sides, firsts = np.unique(sides, return_index=True)
    bounds = np.full(2 * matrix.shape[1], np.inf)
    bounds[sides] = reach[firsts]
    return bounds.reshape(2, -1), entries[firsts]


def _run(
    matrix: list[Array], columns: tuple[Array, Array], rows: tuple[Array, Array]
) -> highspy.Highs:
    """Maximises the last column."""
    row, column, entry = matrix
    order, count = np.lexsort((row, column)), len(columns[0])
    programme = highspy.HighsLp()
    programme.num_col_, programme.num_row_ = count, len(rows[0])
    programme.col_cost_ = np.append(np.zeros(count - 1), -1.0)
    programme.col_lower_, programme.col_upper_ = columns
    programme.row_lower_, programme.row_upper_ = rows
    programme.a_matrix_.start_ = np.searchsorted(column[order], np.arange(count + 1)).tolist()
    programme.a_matrix_.index_ = row[order].tolist()
    programme.a_matrix_.value_ = entry[order].tolist()
    highs = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("time_limit", float(_MOST_SECONDS))
    if len(rows[0]) > _MOST_SIMPLEX_ROWS:  # ten times faster on a tall frame
        highs.setOptionValue("solver", "ipm")
        highs.setOptionValue("presolve", "off")
    highs.passModel(programme)
    highs.run()
    if (status := highs.getModelStatus()) != _STATUS.kOptimal:
        raise NoCollapseError(_FLAWS.get(status, Flaw.UNPROVEN))
    return highs
