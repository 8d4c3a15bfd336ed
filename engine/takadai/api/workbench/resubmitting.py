"""The designer's next version: the findings that carry over, and what it changes and settles."""

from dataclasses import dataclass
from typing import Any

from takadai.api.workbench.site import Site
from takadai.api.workbench.work import Earlier, Sent, Upload, Work
from takadai.audit.audited import AuditedReview
from takadai.audit.comparison import Change, Comparison, compare_results
from takadai.cached import cached_property
from takadai.evaluation.results.result import Query, Result
from takadai.evaluation.review import Review
from takadai.language.compiled.vocabulary import FINDINGS, PURPOSES
from takadai.records.field_values import field_at
from takadai.records.intake.record_files import read_record
from takadai.records.stamps import STAMP, stamp_of

_SETTLING = ("pass", "not_applicable")


class Resubmitted(Sent):
    work: Work
    file: Upload

    def record(self, site: Site) -> dict[str, Any]:
        """The new file with the review's purposes and findings. The reviewer's own win.

        A finding with no stamp gets that of the old record, so a change to its inputs voids it.
        """
        old, data = self.work.glance(site), self.file.record(site).data
        filed = _findings(self.work.file.record(site).data) if self.work.file else {}
        current, findings = _findings(old.record.data), _findings(data)
        for name in filed | current:
            is_reviewers = current.get(name) != filed.get(name)
            if not is_reviewers and findings.get(name, filed[name]) != filed[name]:
                continue  # the new file says something new of it
            if name in current:
                stamp = stamp_of(name, old.record.data, old.rulebook)
                findings[name] = {STAMP: stamp} | current[name]
            else:
                findings.pop(name, None)
        purposes = [*old.record.data.get(PURPOSES, ()), *data.get(PURPOSES, ())]
        kept = {FINDINGS: list(findings.values()) or None, PURPOSES: purposes or None}
        return read_record(data | kept, site.library.vocabulary).data


def _findings(data: dict[str, Any]) -> dict[str, dict[str, Any]]:
    return {each["item"]: each for each in data.get(FINDINGS, ())}


@dataclass
class Resubmission:
    """Both versions under the same rules."""

    earlier: Earlier
    review: Review

    @cached_property
    def old(self) -> Result:
        library, rules = self.review.library, self.review.options.rules
        record = read_record(self.earlier.data, library.vocabulary)
        return AuditedReview(library, record, self.review.rulebook.day, rules).result

    @cached_property
    def comparison(self) -> Comparison:
        return compare_results(self.old, self.review.result, self.review.library)

    @property
    def inputs(self) -> list[Change]:
        return [each for each in self.comparison.inputs if not each.key.startswith(FINDINGS)]

    @property
    def carried(self) -> list[str]:
        new = self.review.result
        return [x for x in _findings(new.record) if x not in (*new.stale_findings, *self.brought)]

    @cached_property
    def brought(self) -> list[str]:
        """Findings that are new or say something else, which the designer may have written."""
        old = _findings(self.old.record)
        return [
            name
            for name, each in _findings(self.review.result.record).items()
            if each | {STAMP: ""} != old.get(name, {}) | {STAMP: ""}
        ]

    @cached_property
    def queries(self) -> list[tuple[str, Query]]:
        """Each query of either version with its fate: raised, remains, untested or settled."""
        old, new = (
            {self._subject(each): each for each in result.queries if each.kind != "claim"}
            for result in (self.old, self.review.result)
        )
        gone = [query for subject, query in old.items() if subject not in new]
        return [
            *(("settled", each) for each in gone if self._is_settled(each)),
            *(("untested", each) for each in gone if not self._is_settled(each)),
            *(("raised", query) for subject, query in new.items() if subject not in old),
            *(("remains", query) for subject, query in new.items() if subject in old),
        ]

    def _subject(self, query: Query) -> tuple[str, str]:
        key = query.keys[0] if query.keys else ""
        declared = field_at(key, self.review.library.vocabulary)
        is_field = query.kind == "missing" and declared.path != key
        return query.kind, declared.path if is_field else key.partition("[")[0]

    def _is_settled(self, query: Query) -> bool:
        """A failure or a doubt does not go away by leaving out the values behind it."""
        clauses = [each for each in self.review.result.clauses if each.id in query.clauses]
        if query.kind == "fail":
            name = self._subject(query)[1]
            checks = [check for each in clauses for check in each.checks if check.name == name]
            verdicts = ["pass" if each.displaced_by else each.verdict for each in checks]
            verdicts = verdicts or [each.verdict for each in clauses]
            return bool(verdicts) and all(each in _SETTLING for each in verdicts)
        if query.kind == "doubt":
            outcomes = self.review.judgement.doubts
            doubt = next(each for each in outcomes if each.doubt.name == query.keys[0])
            return bool(doubt.tested.any() or not doubt.untested.any())
        return bool(clauses)
