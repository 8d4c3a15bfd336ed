"""One building's checks at every centimetre of depth, because ratios need not rise steadily."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

import numpy as np

from takadai.audit.depth_fields import common_range, depth_fields, depths_behind
from takadai.evaluation.evaluator import Evaluator, value_key
from takadai.evaluation.judging.verdicts import FAIL, MISSING, NOT_APPLICABLE, PASS
from takadai.evaluation.results.clause_results import paths_reached
from takadai.evaluation.review import Review
from takadai.evaluation.tracing.reach import Reach
from takadai.language import nodes
from takadai.language.compiled.definitions import Check, Clause
from takadai.records.field_values import stated_values, without_role
from takadai.records.record import Record
from takadai.records.tables.batch import Batch
from takadai.records.tables.columns import Cells, Column, is_false, is_true, spread

# What a check meets past its limit: a failure, no verdict, the end of what the designer's analysis
# covers, or the end of the depth's range.
End = Literal["fail", "undecided", "design_depth", "range"]

STEPS_IN_A_METRE = 100
_AT_ONCE = 200_000  # depths times the record's values
_TRACED_EVERY = 100  # steps; following a check back to its inputs costs more than evaluating it


@dataclass
class Scan:
    """One check at each depth, from 0."""

    check: Check
    clauses: list[Clause]
    rows: list[Cells] = field(default_factory=list)  # verdicts, by depth and row
    verdicts: list[Cells] = field(default_factory=list)
    ratios: list[Cells] = field(default_factory=list)

    @property
    def clause(self) -> str:
        return min(self.clauses, key=lambda clause: len(clause.checks)).name

    @property
    def ever_applies(self) -> bool:
        return any((verdicts != NOT_APPLICABLE).any() for verdicts in self.verdicts)

    def add(self, evaluator: Evaluator) -> None:
        outcome, size = evaluator.check(self.check.name), evaluator.batch.size
        applies = [evaluator.clause(clause.name).applies for clause in self.clauses]
        surely = np.any([spread(is_true(each), size) for each in applies], axis=0)
        never = np.all([spread(is_false(each), size) for each in applies], axis=0)

        def within(verdicts: Cells) -> Cells:
            by_depth = verdicts.reshape(size, len(verdicts) // size)
            excluded = never[:, None] | (by_depth == NOT_APPLICABLE)
            return np.where(excluded, NOT_APPLICABLE, np.where(surely[:, None], by_depth, MISSING))

        self.verdicts.append(within(outcome.verdicts)[:, 0])
        if "strength" in self.check.roles:
            self.rows.append(within(outcome.rows))
            self.ratios.append(np.where(surely, outcome.ratios, np.nan))


class DepthScan:
    def __init__(self, review: Review) -> None:
        self.review = review
        self.vocabulary = review.library.vocabulary
        self.depths = depth_fields(review)
        self.record, self.recomputed = without_role(review.record, self.vocabulary, "adopted")
        self.stated = {
            declared.path: value * declared.type.scale
            for _, declared, value in stated_values(self.record.data, self.vocabulary)
            if declared in self.depths
        }
        self.design_depth = max(self.stated.values(), default=None)
        self.deepest = steps_in(common_range(self.depths))
        self.scans = _checks_to_scan(review)
        self.record = self._without_unread_imports(self.record)
        steps = np.arange(self.deepest + 1)
        values = sum(1 for _ in stated_values(self.record.data, self.vocabulary))
        for some in np.array_split(steps, min(len(steps), 1 + len(steps) * values // _AT_ONCE)):
            evaluator = self.at(some)
            for scan in self.scans:
                scan.add(evaluator)

    def _without_unread_imports(self, record: Record) -> Record:
        """A structural model has thousands of values, which would be copied for every step."""
        review = self.review
        checks = (scan.check.key for scan in self.scans)
        clauses = (clause.key for scan in self.scans for clause in scan.clauses)
        rules = review.rulebook.upstream([*checks, *clauses])
        read = {path.partition(".")[0] for x in rules for path in review.library.fields_read(x)}
        unread = {each.path for each in self.vocabulary.with_role("imported")} - read
        return replace(record, data={k: v for k, v in record.data.items() if k not in unread})

    def at(self, steps: Cells) -> Evaluator:
        batch = Batch(self.vocabulary, [self.record] * len(steps))
        for declared in self.depths:
            batch.set_column(declared.path, Column(steps / STEPS_IN_A_METRE))
        return Evaluator(self.review.rulebook, batch)

    def end_of(self, scan: Scan) -> tuple[int | None, End, str | None]:
        """The last step at which every computed row is known to hold, what follows, and where."""
        rows = np.concatenate(scan.rows)
        computed = ((rows == PASS) | (rows == FAIL)).any(axis=0)
        if not computed.any():
            return None, "undecided", None
        cap = self.deepest
        if self._reads_design_analysis(scan.check):
            cap = min(cap, steps_in(self._analysed_depth(scan)))
        before_failure = ~np.logical_or.accumulate(rows[: cap + 1] == FAIL, axis=0)
        holds = before_failure & (rows[: cap + 1] >= PASS)
        lasts = np.where(computed, (holds * np.arange(cap + 1)[:, None]).max(axis=0), cap + 1)
        last = int(lasts.min())
        if last == self.deepest:
            return last, "range", None
        following = np.where(lasts == last, rows[last + 1], NOT_APPLICABLE)
        row = int(following.argmin())
        if last == cap and following[row] != FAIL:
            return last, "design_depth", None
        key = value_key(scan.check.name, self.review.evaluator.row_keys(scan.check.indices)[row])
        return last, "fail" if following[row] == FAIL else "undecided", key

    def _analysed_depth(self, scan: Scan) -> float:
        """The least that the record states among the depths of the check, or else of its packs."""
        homes = {clause.home for clause in scan.clauses}
        clauses = [clause.key for clause in self.review.clauses if clause.home in homes]
        own = depths_behind(self.review, [scan.check.key]) or depths_behind(self.review, clauses)
        paths = (declared.path for declared in own or self.depths)
        return min((self.stated[path] for path in paths if path in self.stated), default=0)

    @cached_property
    def _traced(self) -> Evaluator:
        return self.at(np.arange(0, self.deepest + 1, _TRACED_EVERY))

    def _reads_design_analysis(self, check: Check) -> bool:
        """At the design depth or at another, where alone the check may apply."""
        reaches = (
            Reach(evaluator, "uses").add_check(evaluator.check(check.name)).follow()
            for evaluator in (self.review.evaluator, self._traced)
        )
        return any(paths_reached(reach, role="at_design_depth") for reach in reaches)


def steps_in(metres: float) -> int:
    return int(metres * STEPS_IN_A_METRE + 1e-6)


def _checks_to_scan(review: Review) -> list[Scan]:
    """Those of the requirements, or of the recommendations if nothing else ran."""
    required = [clause for clause in review.clauses if not clause.recommendation]
    scans: dict[str, Scan] = {}
    for clause in required or review.clauses:
        for mention in clause.checks:
            check = review.rulebook.checks.get(mention.name)
            if check and not _repeats_clauses(check, review) and not _solves_a_frame(check, review):
                scans.setdefault(check.name, Scan(check, [])).clauses.append(clause)
    return list(scans.values())


def _solves_a_frame(check: Check, review: Review) -> bool:
    """That would be a linear programme at every step, for a ceiling that proves no depth safe."""
    formulas = (x for each in review.rulebook.upstream([check.key]) for x in each.formulas())
    return any(isinstance(node, nodes.Collapse) for formula in formulas for node in formula.walk())


def _repeats_clauses(check: Check, review: Review) -> bool:
    """Whether it only passes on the verdicts of clauses that are searched in their own right."""
    ran = {clause.key for clause in review.clauses}
    return not check.has_ratio and bool(ran.intersection(check.uses))
