"""Results as one HTML page: a ranked table that sorts and filters, beside a map."""

import base64
import hashlib
import math
from typing import Any

import polars as pl
from markupsafe import Markup

from takadai.language import printed_numbers
from takadai.language.units import typeset
from takadai.places.placed import PlacedScreening
from takadai.render.screening.map import spots_of
from takadai.render.screening.new_building import Starter
from takadai.render.screening.ranking import Ranking
from takadai.render.screening.summary import Summary
from takadai.render.screening.writer import Writer
from takadai.render.templates import Templates
from takadai.screening.results import ROW_VERDICTS
from takadai.screening.words import SEPARATOR

TABLE_ROWS = 5_000  # a browser sorts this many at once; the other forms hold every row
_NAMED = ("governing", "needs", "assumed", "filled", "find_out")
_SENTENCES = ("note", "priority_reason")


class PageWriter(Writer):
    def start(self) -> None:
        self.path.touch()
        self._ranking, self._templates = Ranking(TABLE_ROWS), Templates(self.screening.language)
        self._summary = Summary(self.screening, self._templates.say)

    def add(self, rows: pl.DataFrame) -> None:
        self._ranking.add(rows, self.screening.chunk)

    def finish(self) -> None:
        screening, rows, every = self.screening, self._ranking.rows, self._ranking.names
        names = [name for name in every if any(row.results[name] is not None for row in rows)]
        script, starter = self._templates.render("screening/table.js"), Starter(screening.plan)
        page = self._templates.render(
            "screening/page.html",
            summary=self._summary,
            warnings=screening.warnings() if isinstance(screening, PlacedScreening) else (),
            names=names or every,
            heading=self._heading,
            verdicts=ROW_VERDICTS,
            rows=[
                (
                    {name: self._cell(name, row.results[name]) for name in names},
                    starter.facts(row),
                    row.names("filled"),
                )
                for row in rows
            ],
            spots=spots_of(rows),
            script=Markup(script),
            script_digest=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        )
        self.path.write_bytes(page.encode())

    def _heading(self, name: str) -> str:
        plan, label = self.screening.plan, self._summary.label(name)
        declared = plan.columns.get(name) or plan.rulebook.quantities.get(name)
        unit = declared.type.unit if declared else "m" * ("limit_" in name)
        return f"{label} ({typeset(unit)})" if unit else label

    def _cell(self, name: str, cell: Any) -> tuple[str, str, object]:
        """Its text, its class, and the number by which it sorts."""
        summary, plan = self._summary, self.screening.plan
        if cell is None:
            return "", "", ""
        if name == "verdict":
            return summary.label(cell), f"verdict {cell}", ROW_VERDICTS.index(cell)
        if name == "priority":
            return str(cell), f"grade grade-{cell}", cell
        if name in _NAMED:
            labels = map(summary.label, cell.split(SEPARATOR))
            return summary.say("common.separator").join(labels), "words", ""
        if name.startswith("rival_"):
            return cell.replace(SEPARATOR, ", "), "words", ""
        if isinstance(cell, str):
            options = plan.columns[name].options if name in plan.columns else ()
            text = next((summary.say(each.label) for each in options if each.value == cell), cell)
            return text, "sentence" if name in _SENTENCES else "text", ""
        if name in plan.positions:
            return f"{cell:.6f}", "number", cell
        if isinstance(cell, int):
            return str(cell), "number", cell
        is_ratio = name in plan.ratios.values()
        text = printed_numbers.ratio(cell) if is_ratio else printed_numbers.number(cell)
        style = "number over" if is_ratio and cell > 1 else "number"
        return text, style, "Infinity" if math.isinf(cell) else cell
