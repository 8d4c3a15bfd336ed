"""A review whose result also holds the claims, the queries and a digest of it all."""

from collections.abc import Sequence
from datetime import date

from takadai.audit.claim_files import Figure
from takadai.audit.queries import queries_of
from takadai.cached import cached_property
from takadai.evaluation.results.digests import result_digest
from takadai.evaluation.results.result import Result
from takadai.evaluation.review import Review
from takadai.language.compiled.library import Library
from takadai.records.intake.record_files import read_record


class AuditedReview(Review):
    figures: Sequence[Figure] = ()  # the designer's; to be set before `result` is first read

    @cached_property
    def result(self) -> Result:
        result = self.judged
        if self.figures:
            from takadai.audit.claims import compare_claims

            claims, unread = compare_claims(self, self.figures)
            result = result.model_copy(update={"claims": claims, "unread_claims": unread})
        result = result.model_copy(update={"queries": queries_of(result, self.rulebook)})
        whole = result_digest(result.model_dump(mode="json"))
        return result.model_copy(
            update={"digests": result.digests.model_copy(update={"result": whole})}
        )


def review_again(
    old: Result,
    library: Library,
    rules: Sequence[str] = (),
    day: date | None = None,
    settings: Sequence[str] = (),
) -> AuditedReview:
    """A result's record, under its own packs and date unless others are given."""
    record = read_record(old.record, library.vocabulary, settings)
    packs, what_ifs = rules or old.options.rules, [*old.options.settings, *settings]
    review = AuditedReview(library, record, day or old.as_of, packs, what_ifs)
    if not settings:  # the designer's figures are about the record as it was
        review.figures = [
            *(Figure(claim.key, claim.written, claim.place) for claim in old.claims),
            *(
                Figure(row.key, row.written, row.place, fault=None if row.blank else row.message)
                for row in old.unread_claims
            ),
        ]
    return review
