"""Judges many records at once, as `takadai check` would judge each."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date

from doubts.slips import FACTORS, slips_in
from takadai.evaluation.doubting.judgement import Judgement
from takadai.evaluation.evaluator import Evaluator
from takadai.evaluation.judging.contradictions import find_contradictions
from takadai.evaluation.judging.selection import select_packs
from takadai.evaluation.judging.verdicts import FAIL, building_verdicts
from takadai.records.record import Record
from takadai.records.tables.batch import Batch

DAY = date(2026, 12, 1)


@dataclass
class Judged:
    verdict: str  # or "refused"
    at_its_word: str  # the verdict without the doubts
    doubts: list[str]
    failed: dict[str, float]  # the ratio of each check that fails


class WatchedBatch(Batch):
    """Notes the fields that are read."""

    def __init__(self, vocabulary, records):
        super().__init__(vocabulary, records)
        self.paths_read = set()

    def column(self, item, name):
        if declared := self.vocabulary.field_of(item, name):
            self.paths_read.add(declared.path)
        return super().column(item, name)


def _packs(library, data):
    return tuple(name for name, how in select_packs(library, data, DAY, ()).items() if how == "ran")


def _evaluator(library, packs, records):
    batch = WatchedBatch(library.vocabulary, [Record(data) for data in records])
    return Evaluator(library.on(DAY, packs), batch)


def judge(library, records):
    """One batch for each set of packs."""
    groups, judged = defaultdict(list), {}
    for at, data in enumerate(records):
        groups[_packs(library, data)].append(at)
    for packs, members in groups.items():
        evaluator = _evaluator(library, packs, [records[at] for at in members])
        judged.update(zip(members, _judged(Judgement(evaluator, packs)), strict=True))
    return [judged[at] for at in range(len(records))]


def _judged(judgement):
    evaluator = judgement.evaluator
    refused = find_contradictions(evaluator, evaluator.rulebook.packs_behind(judgement.packs))
    outcomes = [evaluator.clause(clause.name) for clause in judgement.clauses]
    checks = [
        each for outcome in outcomes if not outcome.clause.recommendation for each in outcome.checks
    ]
    raised = {each.doubt.name: each.by_building(each.open) for each in judgement.open_doubts}
    for at, believed in enumerate(building_verdicts(outcomes, evaluator.batch.size)):
        yield Judged(
            "refused" if at in refused else judgement.verdicts[at],
            "refused" if at in refused else believed,
            [name for name, buildings in raised.items() if buildings[at]],
            {
                each.check.name: float(each.ratios[at])
                for each in checks
                if each.verdicts[at] == FAIL
            },
        )


def try_slips(library, records, factors=FACTORS):
    """The number of slips, and (record, slip, judged) for those that clear the failed checks.

    A slip that leaves one of them failing cannot pass, so the other rules are not run on it.
    """
    count, hopeful = 0, []
    for data, judged in zip(records, judge(library, records), strict=True):
        slips = list(slips_in(data, library.vocabulary.fields, factors))
        count += len(slips)
        failed = [name for name, ratio in judged.failed.items() if ratio > 1]
        hopeful += [(data, slip) for slip in _clearing(library, data, failed, slips)]
    judged = judge(library, [slip.data for _, slip in hopeful])
    return count, [(*pair, each) for pair, each in zip(hopeful, judged, strict=True)]


def _clearing(library, data, checks, slips):
    """Only a slip in a field that a check reads can change its verdict."""
    packs = _packs(library, data)
    for name in checks:
        unslipped = _evaluator(library, packs, [data])
        unslipped.check(name)
        slips = [slip for slip in slips if slip.data and slip.field in unslipped.batch.paths_read]
        if slips:
            verdicts = (
                _evaluator(library, packs, [slip.data for slip in slips]).check(name).verdicts
            )
            slips = [slip for slip, verdict in zip(slips, verdicts, strict=True) if verdict != FAIL]
    return slips
