"""What every request shares: the rules that the workbench was started with, and the templates."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from typing import Any

from takadai.api.arguments import FilePaths, Names, library_with, names_of, paths_of
from takadai.audit.audited import AuditedReview
from takadai.errors import Problem
from takadai.evaluation.results.result import Result as Result
from takadai.frozen import frozen
from takadai.language.compiled.library import Library
from takadai.language.folders import Folders
from takadai.records.describing import record_vocabulary
from takadai.records.export.schema import record_schema
from takadai.records.intake.record_files import SETTING, read_record_bytes
from takadai.records.notation.dates import day_of
from takadai.records.paths import fields_along
from takadai.records.starting import outline_questions
from takadai.render.forms import caption
from takadai.render.templates import Templates
from takadai.text import Language

_templates = cache(Templates)


@frozen()
class Site:
    library: Library
    rules_dirs: Folders = ()
    rules: tuple[str, ...] = ()
    as_of: str | None = None
    language: Language = "ja"

    @property
    def templates(self) -> Templates:
        return _templates(self.language)

    def check(
        self, content: bytes, rules: Sequence[str], as_of: str | None, settings: Sequence[str]
    ) -> Result:
        """Of a record in JSON. The site's own packs and date stand in for those not given."""
        record = read_record_bytes(content, "record.json", self.library.vocabulary, settings)
        day = day_of(as_of or self.as_of)
        return AuditedReview(self.library, record, day, rules or self.rules, settings).result

    def record_schema(self) -> dict[str, Any]:
        return record_schema(record_vocabulary(self.library))

    def problems_page(self, problems: Sequence[Problem]) -> str:
        unplaced = (SETTING, self.templates.say("workbench.entered_here"))
        shown = [replace(x, place="") if x.place in unplaced else x for x in problems]
        return self.templates.render(
            "workbench/problems.html", problems=shown, caption=self._caption, cell_of=self._cell_of
        )

    def _caption(self, path: str) -> str:
        vocabulary = self.library.vocabulary
        fact = None if path in vocabulary.fields else dict(outline_questions(vocabulary)).get(path)
        return fact.label[self.language] if fact else caption(vocabulary, self.language, path)

    def _cell_of(self, problem: Problem) -> dict[str, str]:
        """Its list, row and column, if it lies in a grid that was just entered."""
        passed = fields_along(problem.path, self.library.vocabulary)
        line = "".join(filter(str.isdigit, problem.place))
        if not passed or problem.place != self.templates.say("workbench.row", n=line):
            return {}
        declared, side = passed[-1]
        if declared.form == "list":
            return {"data-list": declared.path, "data-line": line, "data-column": declared.key}
        column = f"{declared.column}.{side}".removesuffix(".")
        return {"data-list": declared.list_path, "data-line": line, "data-column": column}


def open_site(rules: Names, rules_dirs: FilePaths, as_of: str | None, language: Language) -> Site:
    """Bad rules or a bad date are refused now, and not at the first request."""
    day_of(as_of)
    packs, folders = tuple(names_of(rules)), paths_of(rules_dirs)
    return Site(library_with(packs, folders), folders, packs, as_of, language)
