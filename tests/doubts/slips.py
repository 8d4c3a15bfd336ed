"""Every slip of the pen in one record's numbers."""

from collections import defaultdict
from dataclasses import dataclass

FACTORS = (3.3, 9.8, 1000)
OTHER_AXIS = {"X": "Y", "Y": "X", "X+": "Y+", "X-": "Y-", "Y+": "X+", "Y-": "X-"}


@dataclass(frozen=True)
class Slip:
    field: str  # as the vocabulary has it: "storeys[].weight"
    where: str
    how: str
    data: dict | None  # None where the field's range refuses it


def slips_in(record, fields, factors=FACTORS):
    """Each is made in one cell, in one item's directions, and in the same field of every item."""
    cells = defaultdict(list)
    for address, value in _leaves(record):
        cells[_field(address)].append((address, value))
    for path, found in cells.items():
        if path in fields and fields[path].form in ("number", "integer") and path != "format":
            for where, group in _groups(found):
                yield from _misread(record, fields[path], where, group, factors)
                if fields[path].per_direction:
                    yield from _axes_swapped(record, path, where, group)
    for path in ("faces[].direction", "foundation.beams[].direction"):
        if turned := [(address, OTHER_AXIS[value]) for address, value in cells.get(path, ())]:
            yield Slip(path, "all", "X for Y", _with(record, turned))
    xs, ys = (cells.get(f"foundation.supports[].{axis}", ()) for axis in "xy")
    if xs:
        turned = [(a[0], b[1]) for a, b in zip([*xs, *ys], [*ys, *xs], strict=True)]
        yield Slip("foundation.supports[].x", "all", "X for Y", _with(record, turned))


def _leaves(node, address=()):
    if isinstance(node, dict | list):
        for step, child in node.items() if isinstance(node, dict) else enumerate(node):
            yield from _leaves(child, (*address, step))
    else:
        yield address, node


def _field(address):
    steps = ("[]" if isinstance(s, int) else f".{s}" for s in address if s not in OTHER_AXIS)
    return "".join(steps)[1:]


def _groups(cells):
    """A set of cells comes once, however many ways there are to name it."""
    groups = defaultdict(list)
    for address, value in cells:
        groups[".".join(map(str, address))].append((address, value))
        if address[-1] in OTHER_AXIS:
            groups[".".join(map(str, address[:-1]))].append((address, value))
            groups[f"all {address[-1]}"].append((address, value))
        groups["all"].append((address, value))
    named = {tuple(group): where for where, group in reversed(groups.items())}
    return [(where, group) for group, where in named.items()]


def _misread(record, field, where, cells, factors):
    ways = {f"x {factor}": [value * factor for _, value in cells] for factor in factors}
    ways |= {f"/ {factor}": [value / factor for _, value in cells] for factor in factors}
    ways["sign dropped"] = [abs(value) for _, value in cells]
    for how, values in ways.items():
        typed = [round(value) for value in values] if field.form == "integer" else values
        if typed != [value for _, value in cells]:
            changes = zip((address for address, _ in cells), typed, strict=True)
            accepted = all(_in_range(field, value) for value in typed)
            yield Slip(field.path, where, how, _with(record, changes) if accepted else None)


def _in_range(field, value):
    if field.minimum is not None and (
        value < field.minimum or (field.above_minimum and value == field.minimum)
    ):
        return False
    return field.maximum is None or value <= field.maximum


def _axes_swapped(record, path, where, cells):
    values = dict(cells)
    turned = {at: values.get((*at[:-1], OTHER_AXIS.get(at[-1]))) for at in values}
    if None not in turned.values() and turned != values:
        yield Slip(path, where, "X for Y", _with(record, turned.items()))


def _with(record, changes):
    for address, value in changes:
        record = _replaced(record, address, value)
    return record


def _replaced(node, address, value):
    """Shares all that it leaves alone, so that thousands of copies are cheap."""
    if not address:
        return value
    copy = node.copy()
    copy[address[0]] = _replaced(node[address[0]], address[1:], value)
    return copy
