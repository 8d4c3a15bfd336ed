from datetime import date

import pytest

from takadai.evaluation.evaluator import Evaluator
from takadai.language.loading import load_library
from takadai.records.intake.record_files import read_record
from takadai.records.tables.batch import Batch
from takadai.records.tables.columns import cell


@pytest.fixture(scope="session")
def ceilings():
    """For each record, `mechanism_capacity` by storey and direction, all in one batch."""
    library = load_library()

    def ceilings(records):
        batch = Batch(library.vocabulary, [read_record(x, library.vocabulary) for x in records])
        evaluator, indices = Evaluator(library.on(date.today(), []), batch), ("storey", "direction")
        column, found = evaluator.quantity("mechanism_capacity"), [{} for _ in records]
        buildings = evaluator.domain(indices).buildings
        for row, key in enumerate(evaluator.row_keys(indices)):
            found[buildings[row]][key] = None if cell(column.state, row) else column.values[row]
        return found

    return ceilings
