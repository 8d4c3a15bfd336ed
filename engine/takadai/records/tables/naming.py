"""Names a batch's rows as people do: by key, by record path, and by place in the file."""

from takadai.language.compiled.vocabulary import BARS, BUILDING, DIRECTIONS
from takadai.records.paths import path_of
from takadai.records.record import Address, Origin
from takadai.records.tables.batch import Batch


def item_key(batch: Batch, item: str, row: int) -> str:
    """What stands for an item in a value key: `1`, `X+`, or `B-0,1.3` for a nested item."""
    if members := batch.vocabulary.fixed.get(item):
        return members[row % len(members)]
    table = batch.table(item)
    if item == BARS:
        return str(table.items[row]["text"])
    declared, owner = batch.vocabulary.lists[item], int(table.owner[row])
    own = table.items[row][declared.key] if declared.key else row - table.firsts[owner] + 1
    parent = batch.vocabulary.owner(declared)
    return str(own) if parent == BUILDING else f"{item_key(batch, parent, owner)},{own}"


def locate(
    batch: Batch, item: str, column: str, row: int, direction: int | None = None
) -> tuple[str, Origin]:
    """The record path of an item's field or list, and where it is written or would be."""
    places, key = batch.table(item).places, (column, row, direction)
    if key not in places:
        places[key] = _located(batch, item, column, row, direction)
    return places[key]


def _located(
    batch: Batch, item: str, column: str, row: int, direction: int | None
) -> tuple[str, Origin]:
    table = batch.table(item)
    record = batch.records[table.building[row]]
    address: Address = table.addresses[row]
    declared = batch.vocabulary.field_of(item, column)
    if (
        declared and not batch.vocabulary.fields.get(declared.list_path, declared).mapping
    ) or item == BUILDING:
        address += tuple(column.split("."))
    if direction is not None:
        written = table.items[row]
        for step in column.split("."):
            written = written.get(step, {})
        if isinstance(written, dict) and written:
            name = DIRECTIONS[direction]
            address += (name[0] if name not in written and name[0] in written else name,)
    return path_of(address, record.data, batch.vocabulary), record.origin(address)
