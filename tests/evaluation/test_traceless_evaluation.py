import numpy as np
import pytest

from takadai.amendment.examples import run_examples
from takadai.evaluation.constructs.arithmetic import difference
from takadai.evaluation.traceless import TracelessEvaluator
from takadai.language.loading import load_examples, load_library
from takadai.records.tables.columns import LONG, Column, is_known, select, spread


def test_a_traceless_evaluator_agrees_with_a_full_one_on_the_examples_of_every_pack():
    library, examples = load_library(), load_examples()
    batches, _ = run_examples(library, examples, examples.examples)
    compared = 0
    for batch in batches:
        full = batch.evaluator
        traceless = TracelessEvaluator(full.rulebook, full.batch)
        for name in (each.name for each in full.rulebook.clauses_of([batch.pack])):
            assert (traceless.clause(name).verdicts == full.clause(name).verdicts).all(), name
        for name, quantity in full.rulebook.quantities.items():
            if quantity.pack == batch.pack and not quantity.parameters:
                size = full.domain(quantity.indices).size
                ours, theirs = (
                    known_cells(each.quantity(name), size) for each in (traceless, full)
                )
                assert ours == theirs, name
                compared += sum(cell is not None for cell in theirs)
    assert compared > 10_000


def known_cells(column: Column, size):
    values, known = (spread(cells, size).tolist() for cells in (column.values, is_known(column)))
    return [value if sure else None for value, sure in zip(values, known, strict=True)]


@pytest.mark.parametrize("kind", [np.float64, np.intp, np.uint8, np.bool_])
def test_selecting_by_bits_is_the_same_as_where(kind):
    draw = np.random.default_rng(1)
    condition, cells = draw.random(LONG) < 0.5, (draw.random((2, LONG)) * 3).round().astype(kind)
    for chosen, other in (cells, (cells[0], kind(1)), (kind(0), kind(1))):
        assert (select(condition, chosen, other) == np.where(condition, chosen, other)).all()


def test_a_long_subtraction_drops_specks_of_rounding_and_nothing_else():
    left, right = np.tile([[2.1 + 2.2, 1e-9, 1e6, np.nan], [4.3, 0, 1e6 - 1, np.nan]], LONG)
    assert difference(left, right)[:3].tolist() == [0, 1e-9, 1]
