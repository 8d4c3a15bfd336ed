"""One building's checks at every centimetre of depth, because ratios need not rise steadily."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from takadai.audit.at_depths import AtDepths
from takadai.audit.depth_fields import common_range, depth_fields, depths_behind
from takadai.cached import cached_property
from takadai.evaluation.evaluator import Evaluator, value_key
from takadai.evaluation.judging.verdicts import FAIL, MISSING, NOT_APPLICABLE, PASS
from takadai.evaluation.review import Review
from takadai.evaluation.tracing.reach import Reach
from takadai.language import nodes
from takadai.language.compiled.definitions import Check, Clause, Key
from takadai.records.field_values import stated_values, without_role
from takadai.records.tables.columns import Cells, is_false, is_true, spread

# What a check meets past its limit: a failure, no verdict, the end of what the designer's analysis
# covers, or the end of the depth's range.
End = Literal["fail", "undecided", "design_depth", "range"]

STEPS_IN_A_METRE = 100
_AT_ONCE = 400_000  # depths times the values that the checks read
_MOST_STEPS_AT_ONCE = 512  # so that a check which has ended is soon dropped
_TRACED_EVERY = 100  # steps; following a check back to its inputs costs more than evaluating it


@dataclass(eq=False)
class Scan:
    """One check at each depth from 0, as far as it takes to tell where it ends."""

    check: Check
    clauses: list[Clause]
    cap: int = 0  # the last step that the range, or the designer's analysis, covers
    rows: list[Cells] = field(default_factory=list)  # verdicts, by depth and row
    verdicts: list[Cells] = field(default_factory=list)

    @property
    def clause(self) -> str:
        return min(self.clauses, key=lambda clause: len(clause.checks)).name

    @property
    def is_of_strength(self) -> bool:
        return "strength" in self.check.roles

    @property
    def ever_applies(self) -> bool:
        return any((verdicts != NOT_APPLICABLE).any() for verdicts in self.verdicts)

    @property
    def has_ended(self) -> bool:
        """Whether no greater depth can change where it ends, as a row that is still open may."""
        rows = np.concatenate(self.rows)
        failed, computed = (rows == FAIL).any(axis=0), _computed(rows)
        if len(rows) > self.cap + 1:
            return bool(computed.any() and (computed | (rows[self.cap] >= PASS)).all())
        return bool(failed.any() and (failed | (rows[-1] >= PASS)).all())

    def add(self, evaluator: Evaluator) -> None:
        outcome, size = evaluator.check(self.check.name), evaluator.batch.size
        surely, never = self._applying(evaluator)

        def within(verdicts: Cells) -> Cells:
            by_depth = verdicts.reshape(size, len(verdicts) // size)
            excluded = never[:, None] | (by_depth == NOT_APPLICABLE)
            return np.where(excluded, NOT_APPLICABLE, np.where(surely[:, None], by_depth, MISSING))

        self.verdicts.append(within(outcome.verdicts)[:, 0])
        if self.is_of_strength:
            self.rows.append(within(outcome.rows))

    def ratios(self, evaluator: Evaluator) -> Cells:
        surely, _ = self._applying(evaluator)
        return np.where(surely, evaluator.check(self.check.name).ratios, np.nan)

    def _applying(self, evaluator: Evaluator) -> tuple[Cells, Cells]:
        """The depths at which one of its clauses surely applies, and those at which none does."""
        size = evaluator.batch.size
        applies = [evaluator.formula(clause.applies, ()) for clause in self.clauses]
        return (
            np.any([spread(is_true(each), size) for each in applies], axis=0),
            np.all([spread(is_false(each), size) for each in applies], axis=0),
        )


def _computed(rows: Cells) -> Cells:
    return ((rows == PASS) | (rows == FAIL)).any(axis=0)


class DepthScan:
    def __init__(self, review: Review) -> None:
        self.review = review
        self.vocabulary = review.library.vocabulary
        self.depths = depth_fields(review)
        self.record, self.recomputed = without_role(review.record, self.vocabulary, "adopted")
        stated = list(stated_values(self.record.data, self.vocabulary))
        self.stated = {
            declared.path: value * declared.type.scale
            for _, declared, value in stated
            if declared in self.depths
        }
        self.design_depth = max(self.stated.values(), default=None)
        self.deepest = steps_in(common_range(self.depths))
        self.scans = _checks_to_scan(review)
        self._evaluators = AtDepths(review, self.record, self.depths)
        read = review.rulebook.fields_behind(
            x.key for scan in self.scans for x in (scan.check, *scan.clauses)
        )
        values = sum(declared.path in read for _, declared, _ in stated)
        self._at_once = min(_MOST_STEPS_AT_ONCE, 1 + _AT_ONCE // (1 + values))
        self._search()

    def _search(self) -> None:
        going = self.scans
        for scan in going:
            scan.cap = self.deepest
            if scan.is_of_strength and self._reads_design_analysis(scan.check):
                scan.cap = min(self.deepest, steps_in(self._analysed_depth(scan)))
        for evaluator in self.quickly_at(np.arange(self.deepest + 1)):
            for scan in going:
                scan.add(evaluator)
            if ended := [scan for scan in going if scan.is_of_strength and scan.has_ended]:
                # The limit lies behind us, and other checks matter only up to it.
                going = [scan for scan in going if scan.is_of_strength and scan not in ended]
            if not going:
                break

    def at(self, steps: Cells) -> Evaluator:
        return self._evaluators.traced(steps / STEPS_IN_A_METRE)

    def quickly_at(self, steps: Cells) -> Iterator[Evaluator]:
        """Without traces, and some steps at a time."""
        for start in range(0, len(steps), self._at_once):
            yield self._evaluators.traceless(
                steps[start : start + self._at_once] / STEPS_IN_A_METRE
            )

    def end_of(self, scan: Scan) -> tuple[int | None, End, str | None]:
        """The last step at which every computed row is known to hold, what follows, and where."""
        rows = np.concatenate(scan.rows)
        if not (computed := _computed(rows)).any():
            return None, "undecided", None
        cap = min(scan.cap, len(rows) - 1)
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
        analysed = (each.path for each in self.vocabulary.with_role("at_design_depth"))
        if self.review.rulebook.fields_behind([check.key]).isdisjoint(analysed):
            return False

        def reads(evaluator: Evaluator) -> bool:
            reach = Reach(evaluator, "uses", role="at_design_depth")
            return bool(reach.add_check(evaluator.check(check.name)).follow().fields)

        return reads(self.review.evaluator) or reads(self._traced)


def steps_in(metres: float) -> int:
    return int(metres * STEPS_IN_A_METRE + 1e-6)


def _checks_to_scan(review: Review) -> list[Scan]:
    """Those of the requirements, or of the recommendations if nothing else ran."""
    required = [clause for clause in review.clauses if not clause.recommendation]
    scans: dict[str, Scan] = {}
    left_out = _solving_frames(review, required or review.clauses)
    for clause in required or review.clauses:
        for mention in clause.checks:
            check = review.rulebook.checks.get(mention.name)
            if check and check.key not in left_out and not _repeats_clauses(check, review):
                scans.setdefault(check.name, Scan(check, [])).clauses.append(clause)
    return list(scans.values())


def _solving_frames(review: Review, clauses: Iterable[Clause]) -> set[Key]:
    """That would be a linear programme at every step, for a ceiling that proves no depth safe."""
    rulebook = review.rulebook
    solving = (
        each.key
        for each in rulebook.upstream(clause.key for clause in clauses)
        if any(isinstance(node, nodes.Collapse) for node in each.walk())
    )
    return set(rulebook.downstream(solving))


def _repeats_clauses(check: Check, review: Review) -> bool:
    """Whether it only passes on the verdicts of clauses that are searched in their own right."""
    ran = {clause.key for clause in review.clauses}
    return not check.has_ratio and bool(ran.intersection(check.uses))
