"""The greatest depth up to which every computed strength check holds (許容浸水深)."""

from datetime import date
from typing import Literal

import numpy as np
from pydantic import Field as Described

from takadai.audit.depth_scan import STEPS_IN_A_METRE, DepthScan, End, Scan, steps_in
from takadai.evaluation.judging.verdicts import PASS, VERDICTS, Verdict
from takadai.evaluation.results.clause_results import gaps_of, paths_reached
from takadai.evaluation.results.model import Model
from takadai.evaluation.results.result import (
    Digests,
    Gaps,
    Options,
    PackResult,
    RaisedDoubt,
    SetAsidePack,
)
from takadai.evaluation.review import Review
from takadai.evaluation.tracing.reach import Reach
from takadai.language.compiled.vocabulary import FINDINGS
from takadai.records.tables.columns import Cells
from takadai.text import Text

_PLOTTED_EVERY = 5


class CheckLimit(Model):
    name: str
    label: Text
    clause: str = Described(description="The most specific of the clauses that include it.")
    limit: float | None = Described(description="In metres; null if it was never computed.")
    end: End
    key: str | None = Described(description="The row that ends first.")
    ratios: list[float | None] = Described(description="At each of `depths`; null if none.")


class OpenCheck(Gaps):
    """A check that is not shown to hold at some depth up to the limit."""

    name: str
    label: Text
    clause: str
    verdict: Verdict
    first_depth: float
    last_depth: float


class Limit(Model):
    format: Literal[1] = 1
    limit: float | None = Described(description="In metres; null if no check could be computed.")
    governing: str | None = Described(description="The clause that sets it.")
    end: End | None
    name: str
    as_of: date
    design_depth: float | None = Described(description="The greatest that `varied` states.")
    varied: list[str] = Described(default=[], description="The fields that took each depth.")
    checks: list[CheckLimit] = Described(description="The strength checks, lowest limit first.")
    undecided: list[OpenCheck]
    recomputed: list[str] = Described(description="The adopted figures that were left out.")
    held_fixed: list[str] = Described(description="Analysis results, taken to hold at any depth.")
    findings: list[str] = Described(description="Recorded findings, taken to hold at any depth.")
    depths: list[float]
    packs: list[PackResult]
    set_aside: list[SetAsidePack] = Described(default=[], description="As in a result.")
    doubts: list[RaisedDoubt] = Described(default=[], description="Of the record as it stands.")
    options: Options
    digests: Digests


def find_limit(review: Review) -> Limit:
    search = DepthScan(review)
    strength = [scan for scan in search.scans if scan.ever_applies and scan.rows]
    ends = {scan.check.name: search.end_of(scan) for scan in strength}
    lasts = [last for last, _, _ in ends.values() if last is not None]
    last = min(lasts, default=None)
    reached = search.deepest if last is None else last
    farthest = min(search.deepest, max(reached, steps_in(search.design_depth or 0), 100) * 3 // 2)
    plotted = np.arange(0, farthest + 1, _PLOTTED_EVERY)
    ratios = np.hstack(
        [
            np.reshape([scan.ratios(evaluator) for scan in strength], (-1, evaluator.batch.size))
            for evaluator in search.quickly_at(plotted)
        ]
    )
    checks = [
        _check_limit(scan, *ends[scan.check.name], plotted, own)
        for scan, own in zip(strength, ratios, strict=True)
    ]
    checks.sort(key=_order)
    first = checks[0] if last is not None else None
    stuck = first and first.end == "undecided" and not reached  # then the first step says why
    judged = review.judged
    return Limit(
        limit=first.limit if first else None,
        governing=first.clause if first and first.end != "range" else None,
        end=first.end if first else None,
        name=judged.name,
        as_of=judged.as_of,
        design_depth=search.design_depth,
        varied=[declared.path for declared in search.depths],
        checks=checks,
        undecided=_undecided(search, 1 if stuck else reached),
        recomputed=search.recomputed,
        held_fixed=_held_fixed(search, strength, reached),
        findings=[each["item"] for each in search.record.data.get(FINDINGS, ())],
        depths=(plotted / STEPS_IN_A_METRE).tolist(),
        packs=judged.packs,
        set_aside=judged.set_aside,
        doubts=judged.doubts,
        options=judged.options,
        digests=judged.digests,
    )


def _undecided(search: DepthScan, last: int) -> list[OpenCheck]:
    found, evaluators = [], {}
    for scan in search.scans:
        verdicts = np.concatenate(scan.verdicts)[: last + 1]
        if not len(open_steps := np.flatnonzero(verdicts[1:] < PASS) + 1):
            continue
        deepest = int(open_steps[-1])
        if deepest not in evaluators:
            evaluators[deepest] = search.at(open_steps[-1:])
        reach = Reach(evaluators[deepest], "gaps")
        for clause in scan.clauses:
            reach.add_value(reach.evaluator.clause(clause.name).applies, np.True_, clause)
        reach.add_check(reach.evaluator.check(scan.check.name))
        found.append(
            OpenCheck(
                **dict(gaps_of(reach.follow())),
                name=scan.check.name,
                label=scan.check.label,
                clause=scan.clause,
                verdict=VERDICTS[verdicts[open_steps].min()],
                first_depth=open_steps[0] / STEPS_IN_A_METRE,
                last_depth=deepest / STEPS_IN_A_METRE,
            )
        )
    return found


def _held_fixed(search: DepthScan, scans: list[Scan], last: int) -> list[str]:
    reach = Reach(search.at(np.array([last])), "uses", role="trusted")
    for scan in scans:
        reach.add_check(reach.evaluator.check(scan.check.name))
    varied = {declared.path for declared in search.depths}
    return [path for path in paths_reached(reach.follow()) if path not in varied]


def _check_limit(
    scan: Scan, last: int | None, end: End, key: str | None, plotted: Cells, ratios: Cells
) -> CheckLimit:
    known = np.isfinite(ratios) & ((plotted <= (last or 0)) | (end != "design_depth"))
    return CheckLimit(
        name=scan.check.name,
        label=scan.check.label,
        clause=scan.clause,
        limit=None if last is None else last / STEPS_IN_A_METRE,
        end=end,
        key=key,
        ratios=[
            float(ratio) if shown else None for ratio, shown in zip(ratios, known, strict=True)
        ],
    )


def _order(check: CheckLimit) -> tuple[float, bool, float]:
    """Of checks that end together, one that fails comes first, and then the one nearest to it."""
    last = next((ratio for ratio in reversed(check.ratios) if ratio is not None), 0)
    return np.inf if check.limit is None else check.limit, check.end != "fail", -last
