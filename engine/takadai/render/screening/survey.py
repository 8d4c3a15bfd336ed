"""A sheet of the facts to find out about each building. Filled in, it joins back into the list."""

from typing import Any

import polars as pl
import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from takadai.errors import Problem, UsageError
from takadai.language.compiled.vocabulary import Field
from takadai.render.messages import Messages
from takadai.render.screening.ranking import RankedRow, Ranking
from takadai.render.screening.summary import Summary
from takadai.render.screening.writer import Writer
from takadai.text import Text

SURVEY_ROWS = 20_000
_FILLS = {"first": "#FFD24D", "wanted": "#FFF4D6", "confirm": "#DDEBF7", "known": "#EEF0F3"}
_NO_KEY = Text(
    "調査票を一覧に戻すには、管理番号・名称・所在地のいずれかの列が必要です。",
    "A survey sheet joins back by a number, a name or an address, and the list has none.",
)


class SurveyWriter(Writer):
    """A filled or assumed value is never written into it, or it would come back as a fact."""

    def start(self) -> None:
        plan, layout = self.screening.plan, self.screening.layout
        self._keys = [name for name in map(plan.name_of, plan.carried) if name in layout.read]
        if not self._keys:
            raise UsageError(Problem(_NO_KEY, layout.source.name))
        self.path.touch()
        self._say = Messages(self.screening.language)
        self._summary, self._ranking = Summary(self.screening, self._say), Ranking(SURVEY_ROWS)
        # A run joins one file, so the sheet carries on what the present one gave.
        joined = self.screening.join.names if self.screening.join else ()
        self._joined = [name for name in joined if name not in self._keys]

    def add(self, rows: pl.DataFrame) -> None:
        self._ranking.add(rows, self.screening.chunk)

    def finish(self) -> None:
        plan, rows, say = self.screening.plan, self._ranking.rows, self._say
        wanted = {name for row in rows for name in _wants(row)} | {*self._joined}
        facts = {
            name: each
            for name, each in plan.columns.items()
            if name in wanted and name not in self._keys
        }
        book = xlsxwriter.Workbook(self.path, {"in_memory": True})
        base = {"border": 1, "border_color": "#9AA0A8", "text_wrap": True, "valign": "top"}
        head = book.add_format(base | {"bold": True, "bg_color": "#D9DDE3"})
        # As text, so that Excel leaves an id's zeros and does not take floors 3-4 for a date.
        text = book.add_format(base | {"num_format": "@"})
        fills = {
            kind: book.add_format(base | {"num_format": "@", "bg_color": colour})
            for kind, colour in _FILLS.items()
        }
        sheet = book.add_worksheet(say("worklist.survey"))
        keys = [say(plan.columns[name].label) for name in self._keys]
        headings = [*keys, say("worklist.order"), *map(self._heading, facts.values())]
        for column, heading in enumerate(headings):
            sheet.write_string(0, column, heading, head)
            sheet.set_column(column, column, 34 if column < len(keys) else 12)
        for line, row in enumerate(rows, 1):
            for column, name in enumerate(self._keys):
                sheet.write_string(line, column, row.cells.get(name) or "", text)
            sheet.write_number(line, len(keys), line, text)
            wants = _wants(row)
            for column, name in enumerate(facts, len(keys) + 1):
                is_kept = name in self._joined and name not in row.names("filled")
                cell = row.cells.get(name) if is_kept else None
                sheet.write_string(line, column, cell or "", fills[wants.get(name, "known")])
        for column, declared in enumerate(facts.values(), len(keys) + 1):
            if rows and (choices := self._choices(declared)):
                offered = {"validate": "list", "source": choices, "show_error": False}
                sheet.data_validation(1, column, len(rows), column, offered)
        sheet.set_row(0, 48)
        sheet.freeze_panes(1, min(len(keys), 2))
        sheet.repeat_rows(0)
        sheet.autofilter(0, 0, len(rows), len(headings) - 1)
        self._guide(book, facts, fills)
        for each in book.worksheets():
            each.set_paper(9)  # A4
            each.set_landscape()
            each.fit_to_pages(1, 0)
        try:
            book.close()
        except FileCreateError as error:
            raise OSError(str(error)) from error

    def _heading(self, declared: Field) -> str:
        unit = f" ({declared.type.unit})" if declared.type.unit else ""
        return self._say(declared.label) + unit

    def _choices(self, declared: Field) -> list[str]:
        if declared.form == "boolean":
            return [self._say("worklist.yes"), self._say("worklist.no")]
        return [self._say(each.label) for each in declared.options]

    def _guide(self, book: Any, facts: dict[str, Field], fills: dict[str, Any]) -> None:
        say, count = self._say, self.screening.tally.rows
        sheet, wrapped = book.add_worksheet(say("worklist.guide")), {"text_wrap": True}
        sheet.set_column(0, 0, 34, book.add_format(wrapped | {"valign": "top"}))
        sheet.set_column(1, 1, 90, book.add_format(wrapped | {"valign": "top"}))
        lines = [(self._summary.title, say("worklist.survey_how"), None)]
        if count > SURVEY_ROWS:
            lines.append(("", say("worklist.cut", shown=SURVEY_ROWS, rows=count), None))
        lines += [(" ", say(f"worklist.fill_{kind}"), style) for kind, style in fills.items()]
        lines += [
            (self._heading(each), say(each.note), None) for each in facts.values() if each.note
        ]
        for line, (name, words, style) in enumerate(lines):
            sheet.write_string(line, 0, name, style)
            sheet.write_string(line, 1, words)


def _wants(row: RankedRow) -> dict[str, str]:
    kinds = {"assumed": "wanted", "needs": "wanted", "filled": "confirm", "find_out": "first"}
    return {name: kind for column, kind in kinds.items() for name in row.names(column)}
