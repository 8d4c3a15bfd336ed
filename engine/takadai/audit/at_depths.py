"""Evaluators of one building at many depths, which work out once what no depth changes."""

from collections.abc import Sequence

from takadai.evaluation.evaluator import Evaluator
from takadai.evaluation.frames import Frame
from takadai.evaluation.review import Review
from takadai.evaluation.traceless import TracelessEvaluator
from takadai.language.compiled.definitions import Definition, Quantity
from takadai.language.compiled.vocabulary import Field
from takadai.records.record import Record
from takadai.records.tables.batch import Batch
from takadai.records.tables.columns import Cells, Column
from takadai.records.tables.repeated import RepeatedBatch


class AtDepths:
    def __init__(self, review: Review, record: Record, depths: Sequence[Field]) -> None:
        self.review, self.paths = review, [declared.path for declared in depths]
        self.once = _WithReviewFindings(self, Batch(review.library.vocabulary, [record]))
        self.varying = set(
            review.rulebook.downstream(
                each.key
                for each in review.rulebook.upstream(clause.key for clause in review.clauses)
                if self._reads_a_depth(each)
            )
        )

    def traced(self, metres: Cells) -> Evaluator:
        return _WithReviewFindings(self, self._batch(metres))

    def traceless(self, metres: Cells) -> Evaluator:
        return _Sharing(self, self._batch(metres))

    def _batch(self, metres: Cells) -> RepeatedBatch:
        batch = RepeatedBatch(self.once.batch, len(metres))
        for path in self.paths:
            batch.set_column(path, Column(metres))
        return batch

    def _reads_a_depth(self, definition: Definition) -> bool:
        return any(path in self.paths for path in self.review.library.fields_read(definition))


class _WithReviewFindings(Evaluator):
    """A finding that stands for the record as it was given is taken to stand at every depth."""

    def __init__(self, search: AtDepths, batch: Batch) -> None:
        super().__init__(search.review.rulebook, batch)
        self._search = search

    def finding(self, name: str) -> Column:
        recorded = self._search.review.evaluator.finding(name)
        return Column(
            *(None if x is None else x.flat[0] for x in (recorded.values, recorded.state))
        )


class _Sharing(_WithReviewFindings, TracelessEvaluator):
    batch: RepeatedBatch

    def _column(self, quantity: Quantity, frame: Frame) -> Column:
        if quantity.key in self._search.varying:
            return super()._column(quantity, frame)
        column = self._search.once.quantity(quantity.name)
        return self.batch.repeated(column, quantity.type, frame.size // self.batch.size)
