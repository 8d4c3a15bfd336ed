"""A workbook for the designer to fill in, which `claim_files` reads back. It shows no result."""

from collections.abc import Iterator
from datetime import datetime, time
from io import BytesIO

from xlsxwriter import Workbook

from takadai.evaluation.evaluator import value_key
from takadai.evaluation.review import Review
from takadai.evaluation.tracing.plain_values import unit_of
from takadai.language.compiled.definitions import Quantity
from takadai.language.units import typeset
from takadai.records.words import capitalised
from takadai.render.messages import Messages
from takadai.render.places import Places, working_order
from takadai.render.sheets import Cells, Column, TableSheet

_HEADING_ROW = 3
_PART = 3  # the column that names a member


def claims_workbook(review: Review, say: Messages) -> bytes:
    """A row for each number that a verdict rests on, with those of members on a second sheet."""
    places, output = Places(review, say), BytesIO()
    columns = [
        Column(say("workbook.claim_name")),
        Column(say("report.symbol")),
        *places.columns,
        Column(say("workbook.claim_value"), "entry", least=18),
        Column(say("common.unit")),
        Column(say("workbook.claim_page"), "entry", least=24),
        Column(say("workbook.claim_key"), "key"),
    ]
    asked = [
        each
        for each in review.quantities
        if each.type.kind == "number" and each.symbol and each.key in review.uses.definitions
        if each.sources and not each.is_constant and "rare" not in each.roles
    ]
    order = working_order(review)
    rows = list(_rows(review, sorted(asked, key=lambda each: order.get(each.name, 0)), places))
    with Workbook(output, {"in_memory": True}) as book:
        book.set_properties({"created": datetime.combine(review.rulebook.day, time())})
        bold = book.add_format({"bold": True, "font_size": 13})
        for name, is_part in (("whole", False), ("parts", True)):
            listed = [row for row in rows if bool(row[_PART]) is is_part]
            table = TableSheet(book, say(f"workbook.sheet_{name}"))
            title = say("workbook.claims_title", name=review.record.data["name"])
            table.sheet.write_string(0, 0, title, bold)
            table.sheet.write_string(1, 0, say("workbook.claims_lead"))
            table.fill(columns, listed, _HEADING_ROW)
    return output.getvalue()


def _rows(review: Review, quantities: list[Quantity], places: Places) -> Iterator[Cells]:
    for quantity in quantities:
        named = capitalised(places.words.label(quantity)), quantity.symbol
        unit, used = typeset(unit_of(quantity.type)), review.uses.definitions[quantity.key]
        for row, row_key in enumerate(review.evaluator.row_keys(quantity.indices)):
            key = value_key(quantity.name, row_key)
            if used[row]:
                yield *named, *places.of(key, "quantity"), None, unit, None, key
