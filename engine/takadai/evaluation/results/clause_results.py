"""One building's clauses and checks as results, each with what it lacks and what it rests on."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce
from typing import Any

import numpy as np

from takadai.cached import cached_property
from takadai.evaluation.doubting.judgement import Judgement
from takadai.evaluation.evaluator import Evaluator, value_key
from takadai.evaluation.judging.verdicts import PASS, VERDICTS, CheckOutcome, ClauseOutcome
from takadai.evaluation.results.result import (
    CheckResult,
    ClauseResult,
    Gaps,
    Governing,
    Reason,
    Row,
)
from takadai.evaluation.tracing.plain_values import plain_rows, unit_of
from takadai.evaluation.tracing.reach import Reach
from takadai.language.compiled.definitions import Check, Key
from takadai.language.compiled.library import Rulebook
from takadai.language.compiled.vocabulary import DIRECTIONS, FINDINGS
from takadai.records.record import Origin
from takadai.records.stamps import is_stale
from takadai.records.tables.batch import Batch
from takadai.records.tables.columns import Mask, anywhere, cell, is_true
from takadai.records.tables.naming import locate
from takadai.text import Text


def paths_reached(reach: Reach) -> list[str]:
    """The record paths reached, in the vocabulary's order."""
    return list(located(reach.evaluator.batch, reach.fields)) if reach.fields else []


def located(batch: Batch, fields: Mapping[tuple[str, str], Mask]) -> dict[str, Origin]:
    """By record path, in the vocabulary's order, where each marked cell is written or would be."""
    order, found = batch.vocabulary.positions, []
    for (item, column), marked in fields.items():
        declared = batch.vocabulary.field_of(item, column)
        position = order[declared.path] if declared else len(order)
        directed = declared and declared.per_direction
        for row in marked.nonzero()[0].tolist():
            at = divmod(row, len(DIRECTIONS)) if directed else (row,)
            found.append((position, locate(batch, item, column, *at)))
    return dict(entry for _, entry in sorted(found, key=lambda entry: entry[0]))


def findings_reached(reach: Reach) -> list[str]:
    return [
        name
        for (kind, name), rows in reach.definitions.items()
        if kind == "finding" and anywhere(rows)
    ]


def gaps_of(reach: Reach, doubts: Sequence[str] = ()) -> Gaps:
    """A doubt is awaited as a finding, since one answers it."""
    evaluator, reasons = reach.evaluator, []
    for (key, text), rows in reach.reasons.items():
        row_keys = evaluator.row_keys(getattr(evaluator.rulebook.get(key), "indices", ()))
        keys = [value_key(key[1], row_keys[row]) for row in np.flatnonzero(rows)]
        reasons.append(Reason(keys=keys or [key[1]], text=text))
    awaited = _unique([*findings_reached(reach), *doubts])
    return Gaps(
        missing=paths_reached(reach), open_findings=awaited, reasons=reasons, doubts=list(doubts)
    )


def ratio_or_none(ratio: float) -> float | None:
    return float(ratio) if math.isfinite(ratio) else None


def governing_of(clauses: Iterable[ClauseResult], rulebook: Rulebook) -> Governing | None:
    candidates = [
        Governing(
            clause=clause.id,
            check=check.name,
            key=row.key,
            label=check.label,
            verdict=row.verdict,
            ratio=row.ratio,
        )
        for clause in clauses
        for check in clause.checks
        if not (clause.recommendation or check.displaced_by)
        and "strength" in rulebook.checks[check.name].roles
        for row in check.rows
        if row.verdict == "fail" or (row.ratio is not None and row.ratio == check.ratio)
    ]
    return max(
        candidates,
        key=lambda each: np.inf if each.ratio is None else float(f"{each.ratio:.9g}"),
        default=None,
    )


def _unique(words: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(words))


@dataclass
class ClauseResults:
    """For a batch of one. A check that several clauses include is described once."""

    judgement: Judgement
    _checks: dict[str, CheckResult] = field(default_factory=dict)

    @property
    def evaluator(self) -> Evaluator:
        return self.judgement.evaluator

    @cached_property
    def recorded(self) -> dict[str, bool]:
        """The record's findings, each with whether it still stands."""
        data, rulebook = self.evaluator.batch.records[0].data, self.evaluator.rulebook
        return {x["item"]: not is_stale(x, data, rulebook) for x in data.get(FINDINGS, ())}

    def _gaps(self, reach: Reach, key: Key) -> dict[str, Any]:
        return vars(gaps_of(reach, self.judgement.doubts_behind(key)))

    def of(self, outcome: ClauseOutcome) -> ClauseResult:
        clause = outcome.clause
        applies = cell(is_true(outcome.applies), 0)
        checks = [self._in_clause(check, outcome) for check in outcome.checks] if applies else []
        conditions = Reach(self.evaluator, "conditions")
        conditions.add_value(outcome.applies, np.True_, clause)
        findings = self._recorded(conditions)
        for check in checks:
            if check.displaced_by or check.verdict != "not_applicable":
                findings += [check.displaced_by] if check.displaced_by else check.findings
        gaps = Reach(self.evaluator, "gaps")
        if outcome.verdicts[0] < PASS:
            gaps.add(clause.key).follow()
        return ClauseResult(
            **self._gaps(gaps, clause.key),
            id=clause.name,
            verdict=VERDICTS[self.judgement.clause(clause.name)[0]],
            ratio=ratio_or_none(outcome.ratios[0]),
            title=clause.label,
            recommendation=clause.recommendation,
            findings=_unique(findings),
            checks=checks,
        )

    def _in_clause(self, outcome: CheckOutcome, clause: ClauseOutcome) -> CheckResult:
        name = outcome.check.name
        if name not in self._checks:
            self._checks[name] = self._check(outcome)
        if cell(clause.displaced(outcome), 0):
            for proviso, finding in zip(clause.clause.provisos, clause.provisos, strict=True):
                if proviso.covers(name) and cell(is_true(finding), 0):
                    update = {"displaced_by": proviso.finding.name}
                    return self._checks[name].model_copy(update=update)
        return self._checks[name]

    def _recorded(self, reach: Reach) -> list[str]:
        return [name for name in findings_reached(reach.follow()) if self.recorded.get(name)]

    def _check(self, outcome: CheckOutcome) -> CheckResult:
        check, evaluator = outcome.check, self.evaluator
        rows = self._rows(outcome) if cell(is_true(outcome.scope), 0) else []
        severity = np.fmax(outcome.row_ratios, -1.0).tolist()
        # Of equally bad rows the first governs, whatever rounding does to the last digits.
        worst = min(
            range(len(rows)),
            key=lambda row: (VERDICTS.index(rows[row].verdict), -float(f"{severity[row]:.9g}")),
            default=None,
        )
        return CheckResult(
            **self._gaps(Reach(evaluator, "gaps").add_check(outcome).follow(), check.key),
            name=check.name,
            label=check.label,
            verdict=VERDICTS[self.judgement.check(check.name)[0]],
            displaced_by=None,
            findings=self._recorded(Reach(evaluator, "conditions").add_check(outcome)),
            ratio=ratio_or_none(outcome.ratios[0]),
            governing=None if worst is None else rows[worst].key,
            unit=unit_of(check.require.children[0].type) if check.has_ratio else "",
            advice=self._advice(check),
            rows=rows,
        )

    def _advice(self, check: Check) -> Text:
        stated: Any = self.evaluator.batch.records[0].data
        for advice in check.suited_advice:
            steps = advice.field.name.split(".")
            if reduce(lambda held, step: held.get(step, {}), steps, stated) == advice.option:
                return advice.text
        return check.advice

    def _rows(self, outcome: CheckOutcome) -> list[Row]:
        check, batch = outcome.check, self.evaluator.batch
        row_keys = self.evaluator.row_keys(check.indices)
        figures: list[list[Any]] = [[None] * len(row_keys)] * 2
        if check.has_ratio:
            described = check.require.children[0].type
            figures = [plain_rows(batch, x, described, len(row_keys)) for x in outcome.sides]
        verdicts, ratios = self.judgement.rows(check.name).tolist(), outcome.row_ratios.tolist()
        return [
            Row(
                key=value_key(check.name, row_key),
                verdict=VERDICTS[verdict],
                demand=demand,
                capacity=capacity,
                ratio=ratio_or_none(ratio),
            )
            for row_key, verdict, ratio, demand, capacity in zip(
                row_keys, verdicts, ratios, *figures, strict=True
            )
        ]
