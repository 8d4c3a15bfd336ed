"""The report of one review, as a whole page or part by part. Its templates are in `reports/`."""

import re
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any

from markupsafe import Markup

from takadai.evaluation.results.result import CheckResult, ClauseResult, Query
from takadai.evaluation.review import Review
from takadai.evaluation.tracing.trace import Link, Term
from takadai.language.compiled.definitions import Finding
from takadai.language.compiled.vocabulary import FINDINGS
from takadai.language.folders import Folders
from takadai.render import outcome
from takadai.render.figures import Figure, draw_figures
from takadai.render.report.anchors import anchor
from takadai.render.report.calculation import Calculation, Section
from takadai.render.report.grids import Grid, check_grids
from takadai.render.report.inputs import Inputs, place_of
from takadai.render.report.working import CheckWorking, Working, Workings
from takadai.render.templates import Templates

# How many values of one quantity are worked in full.
_WORKED_ON_PAPER, _WORKED_ON_SCREEN = 1, 4
_LINK = re.compile(r'<a href="#([^"]*)">(.*?)</a>')
_ID = re.compile(r' id="([^"]*)"')


class Report:
    """What templates see as `report`. Nothing is computed until a template asks for it."""

    def __init__(self, review: Review, templates: Templates, rules_dirs: Folders = ()) -> None:
        self.review, self.result = review, review.result
        self.templates = templates.overlaid(outcome.wording_for(self.result, templates.say).overlay)
        self.templates.environment.globals.update(anchor=anchor, outcome=outcome, place_of=place_of)
        self.say, self.rules_dirs = self.templates.say, rules_dirs
        self.workings, self.inputs = Workings(review, self.say), Inputs(review, self.say)
        self.on_paper = False
        self.calculation: Calculation | None = None  # only a whole page has one
        self._checks: dict[str, CheckWorking] = {}

    def page(self, on_paper: bool = False) -> str:
        self.on_paper = on_paper
        most = _WORKED_ON_PAPER if on_paper else _WORKED_ON_SCREEN
        self.calculation = Calculation(self.workings, self._governing_terms(), most)
        page = self.templates.render("report.html", report=self)
        # An absent input has no cell to go to, and an office's template may leave out a chapter.
        ids = set(_ID.findall(page))
        return _LINK.sub(lambda link: link[0] if link[1] in ids else link[2], page)

    def part(self, name: str) -> Markup:
        """One of the templates in `reports/report/` that take nothing but the report."""
        return Markup(self.templates.render(f"report/{name}.html", report=self))

    def clause(self, clause_id: str) -> Markup:
        """Raises KeyError if the clause did not run."""
        return self._macro("clause", self.result.clause(clause_id))

    def working(self, key: str, kind: str = "") -> Markup:
        """Of a value, a function, a check or a check's row. `kind` tells a quantity from a check
        of the same name. Raises KeyError if there is none."""
        name, link = key.partition("[")[0], self.review.find_value(key)
        quantity = self.review.rulebook.quantities.get(name)
        if kind != "check" and quantity and (link or key == name):
            worked = {link.key: self.workings.of_value(link)} if link else {}
            return self._macro("quantity", Section(quantity, worked))
        check = {each.name: each for clause in self.result.clauses for each in clause.checks}[name]
        if key != name and all(row.key != key for row in check.rows):
            raise KeyError(key)
        return self._macro("check", self.workings.of_check(check, None if key == name else key))

    def href(self, link: Link) -> str:
        return f"#{anchor(link.kind, link.key)}"

    def checks_of(self, clause: ClauseResult) -> list[CheckResult]:
        """Without the checks of `rare` methods that the building does not use."""
        checks = self.review.rulebook.checks
        return [
            each
            for each in clause.checks
            if each.verdict != "not_applicable" or "rare" not in checks[each.name].roles
        ] or clause.checks

    @cached_property
    def first_uses(self) -> dict[str, tuple[ClauseResult, CheckResult]]:
        """By check, the clause under which it is worked. Later clauses point there."""
        clauses = reversed(self.result.clauses)
        return {
            check.name: (clause, check) for clause in clauses for check in self.checks_of(clause)
        }

    def check(self, name: str) -> CheckWorking:
        if name not in self._checks:
            self._checks[name] = self.workings.of_check(self.first_uses[name][1])
        return self._checks[name]

    def rows(self, worked: CheckWorking) -> list[Grid]:
        indices, naming = worked.check.indices, self.workings.printer.naming
        return check_grids(worked.result, indices, naming.items(indices), self.say)

    def applicability(self, clause: ClauseResult) -> Working:
        return self.workings.of_condition(self.review.evaluator.clause(clause.id).applies)

    def number_of(self, quantity: str) -> int:
        """Of its section in the chapter of values; 0 if it has none."""
        section = self.calculation.sections.get(quantity) if self.calculation else None
        return section.number if section else 0

    def queries_on(self, clause: ClauseResult) -> list[tuple[int, Query]]:
        numbered = enumerate(self.result.queries, start=1)
        return [
            each for each in numbered if clause.id in each[1].clauses and each[1].kind != "claim"
        ]

    @cached_property
    def recorded(self) -> dict[str, Mapping[str, Any]]:
        return {each["item"]: each for each in self.result.record.get(FINDINGS, ())}

    @cached_property
    def findings(self) -> list[tuple[Finding, list[str]]]:
        """Those that are recorded or awaited, each with the clauses that turn on it."""
        clauses: dict[str, list[str]] = {name: [] for name in self.recorded}
        for clause in self.result.clauses:
            for name in dict.fromkeys((*clause.findings, *clause.open_findings)):
                clauses.setdefault(name, []).append(clause.id)
        return [(self.review.library.findings[name], ids) for name, ids in clauses.items()]

    @cached_property
    def figures(self) -> list[Figure]:
        return draw_figures(self.review, self.say, self.rules_dirs)

    @property
    def publications(self) -> list[str]:
        """Those that the clauses, and all that they use, cite."""
        used = self.review.rulebook.upstream(clause.key for clause in self.review.clauses)
        cited = {source.publication for each in used for source in each.sources}
        return [name for name in self.review.library.publications if name in cited]

    def _governing_terms(self) -> Iterator[Term]:
        """The worst check comes first, so that its chain of values is the one worked in full."""

        def severity(check: CheckResult) -> tuple[bool, bool, float]:
            return check.verdict != "fail", check.verdict == "not_applicable", -(check.ratio or 0)

        for check in sorted((check for _, check in self.first_uses.values()), key=severity):
            yield from self.check(check.name).working.terms
        for clause in self.result.clauses:
            yield from self.applicability(clause).terms

    def _macro(self, name: str, subject: object) -> Markup:
        return Markup(self.templates.macro(f"report/{name}.html", name, self, subject))
