"""A result as a workbook to sort and filter. Numbers are numbers; text is never a formula."""

import math
from collections.abc import Iterator, Sequence
from datetime import datetime, time
from io import BytesIO
from typing import Any

from xlsxwriter import Workbook

from takadai.evaluation.review import Review
from takadai.language import printed_numbers
from takadai.language.units import typeset
from takadai.render import outcome
from takadai.render.messages import Messages
from takadai.text import width

Cells = Sequence[str | float | None]

_WIDEST = 60
_DIGITS = 6  # that are shown; a cell holds them all
_LONGEST_TEXT = 32_000  # a cell holds little more
_CELL = {"valign": "top", "border": 1, "border_color": "#C5CCD6", "text_wrap": True}
_HEADINGS = {
    "summary": "report.item report.content",
    "clauses": "common.clause common.title common.verdict common.ratio report.remarks "
    "report.missing_paths report.open_findings",
    "checks": "common.clause common.check common.key common.demand common.capacity common.unit "
    "common.ratio common.verdict report.remarks",
    "values": "common.key common.value common.unit report.label report.symbol common.source",
    "queries": "report.number report.query_kind common.clause report.matter report.needed "
    "report.concerns report.reply",
    "claims": "common.key report.label report.claimed report.computed common.unit "
    "report.agreement report.first_upstream report.place",
}


def result_workbook(review: Review, say: Messages) -> bytes:
    result, output = review.result, BytesIO()
    say = outcome.wording_for(result, say)
    sheets = {
        "summary": _summary,
        "clauses": _clauses,
        "checks": _checks,
        "values": _values,
        "queries": _queries,
        **({"claims": _claims} if result.claims else {}),
    }
    with Workbook(output, {"in_memory": True}) as book:
        book.set_properties({"created": datetime.combine(result.as_of, time())})
        for name, rows in sheets.items():
            sheet = _Sheet(book, say(f"report.sheet_{name}"), say)
            sheet.fill(_HEADINGS[name].split(), list(rows(review, say)), filtered=name != "summary")
    return output.getvalue()


class _Sheet:
    def __init__(self, book: Any, name: str, say: Messages) -> None:
        self.book, self.sheet, self.say = book, book.add_worksheet(name), say
        self._styles: dict[tuple[str, bool], Any] = {}

    def fill(self, keys: Sequence[str], rows: Sequence[Cells], filtered: bool) -> None:
        sheet, headings = self.sheet, [self.say(key) for key in keys]
        widths = [
            min(max(_width(cell) for cell in column) + 5, _WIDEST if filtered else 2 * _WIDEST)
            for column in zip(headings, *rows, strict=True)
        ]
        style = {**_CELL, "bold": True, "font_color": "white", "bg_color": "#1F3A5F"}
        sheet.write_row(0, 0, headings, self.book.add_format(style))
        for column, each in enumerate(widths):
            sheet.set_column(column, column, each)
        for row, cells in enumerate(rows, start=1):
            failing = self.say("common.fail") in cells
            for column, cell in enumerate(cells):
                self._write(row, column, cell, keys[column] == "common.ratio", failing)
            # Excel does not fit the rows of a file that another program wrote.
            lines = max(map(_lines, cells, widths))
            sheet.set_row(row, min(15 * lines + 2, 400))
        sheet.freeze_panes(1, 0)
        if filtered:
            sheet.autofilter(0, 0, len(rows), len(keys) - 1)
        sheet.set_paper(9)  # A4
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(0)
        sheet.set_footer("&C&A  &P / &N")

    def _write(
        self, row: int, column: int, cell: str | float | None, is_ratio: bool, failing: bool
    ) -> None:
        if cell is None or cell == "":
            self.sheet.write_blank(row, column, None, self._style("General", failing))
        elif isinstance(cell, str) or math.isinf(cell):
            text = cell[:_LONGEST_TEXT] if isinstance(cell, str) else printed_numbers.number(cell)
            self.sheet.write_string(row, column, text, self._style("@", failing))
        else:
            printed = (
                printed_numbers.ratio(cell) if is_ratio else printed_numbers.number(cell, _DIGITS)
            )
            places = len(printed.partition(".")[2])
            shown = "0.000E+00" if "e" in printed else f"0.{'0' * places}".rstrip(".")
            self.sheet.write_number(row, column, cell, self._style(shown, failing))

    def _style(self, number_format: str, failing: bool = False) -> Any:
        if (number_format, failing) not in self._styles:
            stressed = {"bold": True, "font_color": "#A3161B"} if failing else {}
            aligned = {"align": "left" if number_format == "@" else "right", "indent": 1}
            style = {**_CELL, "num_format": number_format, **aligned, **stressed}
            self._styles[number_format, failing] = self.book.add_format(style)
        return self._styles[number_format, failing]


def _width(cell: str | float | None) -> int:
    text = cell if isinstance(cell, str) else printed_numbers.number(cell, _DIGITS)
    return max(map(width, text.split("\n")))


def _lines(cell: str | float | None, columns: int) -> int:
    lines = cell.split("\n") if isinstance(cell, str) else [""]
    return sum(width(line) // (columns - 4) + 1 for line in lines)


def _summary(review: Review, say: Messages) -> Iterator[Cells]:
    yield say("report.building"), review.result.name
    yield say("common.verdict"), outcome.building_verdict(review.result, say)
    for entry in outcome.entries(review.result, say, review.library):
        yield from ((entry.heading, line) for line in entry.lines)
    for pack in review.result.packs:
        yield (
            pack.name,
            say("report.pack_line", title=say(pack.title), standing=say(f"report.{pack.standing}")),
        )
    yield say("report.remarks"), say("common.disclaimer")


def _clauses(review: Review, say: Messages) -> Iterator[Cells]:
    for clause in review.result.clauses:
        yield (
            clause.id,
            say(clause.title),
            say(f"common.{clause.verdict}"),
            outcome.worst_ratio(clause),
            say("common.separator").join(outcome.remarks(clause, say)),
            "\n".join(clause.missing),
            "\n".join(clause.open_findings),
        )


def _checks(review: Review, say: Messages) -> Iterator[Cells]:
    for clause in review.result.clauses:
        for check in clause.checks:
            named, unit = (clause.id, say(check.label) or check.name), typeset(check.unit)
            remark = check.displaced_by and f"{say('report.by_proviso')} ({check.displaced_by})"
            for row in check.rows:
                judged = outcome.worst_ratio(row), say(f"common.{row.verdict}"), remark
                yield *named, row.key, row.demand, row.capacity, unit, *judged
            if all(row.verdict != check.verdict for row in check.rows):  # as for an absent list
                yield *named, check.name, *[None] * 4, say(f"common.{check.verdict}"), remark


def _values(review: Review, say: Messages) -> Iterator[Cells]:
    result = review.result
    listed: list[tuple[str, str | float, str]] = [
        (key, each.value, typeset(each.unit)) for key, each in result.values.items()
    ]
    for key, fact in result.facts.items():
        word = fact if isinstance(fact, str) else say(f"formulas.{str(fact).lower()}")
        listed.append((key, word, ""))
    for key, value, unit in listed:
        quantity = review.rulebook.quantities[key.partition("[")[0]]
        sources = (
            f"{each.publication} {each.locator}"
            + (f" [{say(f'common.{each.mark}')}]" if each.mark else "")
            for each in quantity.sources
        )
        yield key, value, unit, say(quantity.label), quantity.symbol, "; ".join(sources)


def _queries(review: Review, say: Messages) -> Iterator[Cells]:
    for number, query in enumerate(review.result.queries, start=1):
        words = say(query.matter), say(query.needed)
        clauses, keys = "\n".join(query.clauses), ", ".join(query.keys)
        yield number, outcome.query_kind(query, say), clauses, *words, keys, None


def _claims(review: Review, say: Messages) -> Iterator[Cells]:
    for claim in review.result.claims:
        figures = claim.claimed, claim.computed, typeset(claim.unit)
        compared = outcome.claim_outcome(claim, say), claim.first_upstream, claim.place
        yield claim.key, say(claim.label), *figures, *compared
