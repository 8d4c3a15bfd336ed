"""The complete trace of a review: every clause, check and quantity as its rule is written."""

from collections.abc import Iterator

from markupsafe import Markup

from takadai.cached import cached_property
from takadai.evaluation.results.result import CheckResult, ClauseResult
from takadai.evaluation.review import Review
from takadai.evaluation.tracing.trace import Link, Term
from takadai.render.report.anchors import anchor
from takadai.render.report.calculation import Calculation, Section
from takadai.render.report.grids import Grid, check_grids
from takadai.render.report.working import CheckWorking, Working, Workings
from takadai.render.templates import Templates

# How many values of one quantity are worked in full.
_WORKED_ON_PAPER, _WORKED_ON_SCREEN = 1, 4


class Trace:
    """What the templates of the trace see as `report`."""

    def __init__(self, review: Review, templates: Templates) -> None:
        self.review, self.result = review, review.result
        self.templates, self.say = templates, templates.say
        self.workings = Workings(review, self.say)
        self.on_paper = self.is_whole = False
        self._checks: dict[str, CheckWorking] = {}

    @cached_property
    def _calculation(self) -> Calculation:
        most = _WORKED_ON_PAPER if self.on_paper else _WORKED_ON_SCREEN
        return Calculation(self.workings, self._governing_terms(), most)

    @property
    def calculation(self) -> Calculation | None:
        """Only a whole page has one."""
        return self._calculation if self.is_whole else None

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
