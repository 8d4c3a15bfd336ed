"""The findings that records hold. One whose inputs have changed since is asked again."""

import numpy as np

from takadai.language.compiled.library import Rulebook
from takadai.language.compiled.vocabulary import FINDINGS
from takadai.records.stamps import is_stale
from takadai.records.tables.batch import Batch
from takadai.records.tables.columns import AWAITING, KNOWN, Column, Mask, blank

FINDING_HOLDS = "holds"


def finding_item(batch: Batch) -> str:
    return batch.vocabulary.fields[FINDINGS].type.item


def rows_recording(batch: Batch, name: str) -> Mask:
    """The rows of the table of findings that are this finding."""
    item = finding_item(batch)
    if not batch.table(item).size:
        return np.zeros(0, dtype=bool)
    rows: Mask = batch.column(item, "item").values == batch.code(name)
    return rows


def recorded_finding(rulebook: Rulebook, batch: Batch, name: str) -> Column:
    """By building."""
    table = batch.table(finding_item(batch))
    if not table.size:
        return blank("boolean", AWAITING)
    holds, state = np.zeros(batch.size, dtype=bool), np.full(batch.size, AWAITING)
    for row in np.flatnonzero(rows_recording(batch, name)).tolist():
        entry, building = table.items[row], table.building[row]
        if not is_stale(entry, batch.records[building].data, rulebook):
            holds[building], state[building] = entry[FINDING_HOLDS], KNOWN
    return Column(holds, state)
