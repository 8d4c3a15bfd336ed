"""A review whose result also holds the claims, the queries and a digest of it all."""

from collections.abc import Sequence
from functools import cached_property

from takadai.audit.claim_files import Figure
from takadai.audit.claims import compare_claims
from takadai.audit.queries import queries_of
from takadai.evaluation.results.digests import result_digest
from takadai.evaluation.results.result import Result
from takadai.evaluation.review import Review


class AuditedReview(Review):
    figures: Sequence[Figure] = ()  # the designer's; to be set before `result` is first read

    @cached_property
    def result(self) -> Result:
        result = self.judged.model_copy(update={"claims": compare_claims(self, self.figures)})
        result = result.model_copy(update={"queries": queries_of(result, self.rulebook)})
        whole = result_digest(result.model_dump(mode="json"))
        return result.model_copy(
            update={"digests": result.digests.model_copy(update={"result": whole})}
        )
