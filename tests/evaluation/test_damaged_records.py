"""The shipped rules on example records that lack fields or have extreme values."""

from copy import deepcopy
from datetime import date
from functools import reduce
from operator import getitem
from random import Random

import numpy as np
import pytest

from omissions import is_required
from records_at_hand import BLOCK, FLATS, SLIDING, data_of
from takadai import api
from takadai.audit.comparison import compare_results
from takadai.audit.limit import find_limit
from takadai.errors import TakadaiError
from takadai.evaluation.evaluator import Evaluator
from takadai.evaluation.traceless import TracelessEvaluator
from takadai.language.loading import load_library
from takadai.records.export.schema import check_against_schema
from takadai.records.field_values import stated_values
from takadai.records.intake.record_files import read_record
from takadai.records.record import Record
from takadai.records.tables.batch import Batch
from takadai.records.tables.columns import LONG, is_known, spread
from takadai.records.tables.repeated import RepeatedBatch
from takadai.render.documents import document
from takadai.render.explanation import explain
from takadai.render.limit import limit_document
from takadai.render.messages import Messages
from takadai.render.templates import Templates


def damaged(path, seed):
    """Some kinds of field are left out, some numbers are at an end of their range."""
    random, vocabulary = Random(seed), load_library().vocabulary
    data = read_record(data_of(path), vocabulary).data
    share, changed = random.choice((0.03, 0.1, 0.4)), deepcopy(data)
    for address, declared, _ in stated_values(data, vocabulary):
        if is_required(address, data, vocabulary) or random.random() > share:
            continue
        holder = reduce(getitem, address[:-1], changed)
        if declared.maximum is None or declared.name in ("floor_level", "height", "bottom", "top"):
            holder.pop(address[-1])
        else:
            least = declared.minimum + 1e-6 * declared.above_minimum
            holder[address[-1]] = random.choice((least, declared.maximum))
            if random.random() < 0.5:
                del holder[address[-1]]
    for name in ("faces", "walls", "columns", "debris_columns", "foundation", "site", "findings"):
        if random.random() < share:
            changed[name] = type(changed[name])()
            if random.random() < 0.5:
                del changed[name]
    return changed | {"name": f"damaged {seed}"}


def accepted(path, count):
    """The first reviews of damaged records that are not refused as bad input."""
    reviews = []
    for seed in range(100 * count):
        try:
            reviews.append(api.review(damaged(path, seed)))
        except TakadaiError:
            continue
        if len(reviews) == count:
            return reviews
    raise AssertionError("too few records were accepted")


@pytest.fixture(scope="module")
def reviews():
    return [*accepted(BLOCK, 6), *accepted(SLIDING, 3), *accepted(FLATS, 2)]


def test_every_undecided_clause_names_what_it_lacks(reviews):
    clauses = [clause for review in reviews for clause in review.result.clauses]
    assert {"missing", "review", "fail"} <= {clause.verdict for clause in clauses}
    for clause in clauses:
        assert clause.verdict != "missing" or clause.missing or clause.reasons, clause.id
        assert clause.verdict != "review" or clause.open_findings, clause.id


def test_each_can_be_reported_explained_and_compared(reviews):
    whole = api.check(BLOCK)
    for review in reviews:
        assert review.result.digests.record[:12].encode() in document(review, "html", "ja")
        for clause in review.result.clauses[::5]:
            assert explain(review, clause.id, Messages("en"))[0].key == clause.id
        assert compare_results(whole, review.result, review.library).inputs


def test_up_to_its_limit_no_strength_check_fails(reviews):
    for review in reviews[:2]:
        limit = find_limit(review)
        assert limit_document(limit, "html", review.library, Templates("ja"))
        for depth in (limit.limit / 2, limit.limit) if limit.limit else ():
            result = api.check(review.record.data, settings=f"site.depth={depth:.2f}")
            assert result.governing is None or result.governing.verdict == "pass"


@pytest.mark.parametrize(("traceless", "rows"), [(False, 1), (True, 1), (True, LONG)])
def test_a_batch_gives_each_building_what_it_gets_alone(reviews, traceless, rows):
    small = reviews if rows == 1 else reviews[:-2]
    library, copies = load_library(), rows // len(small) + 1
    rulebook = library.on(date.today(), reviews[0].packs)
    batch = Batch(library.vocabulary, [review.record for review in small] * copies)
    together = (TracelessEvaluator if traceless else Evaluator)(rulebook, batch)
    for clause in reviews[0].clauses:
        alone = [review.evaluator.clause(clause.name).verdicts[0] for review in small]
        assert together.clause(clause.name).verdicts.tolist() == alone * copies, clause.name
    for quantity in (each for each in reviews[0].quantities if each.type.kind == "number"):
        alone = np.concatenate([numbers(review.evaluator, quantity) for review in small])
        expected = np.tile(alone, copies)
        np.testing.assert_allclose(numbers(together, quantity), expected, err_msg=quantity.name)


def test_a_repeated_building_is_what_a_batch_of_its_copies_would_be(reviews):
    for review in reviews[::2]:
        repeated = Evaluator(review.rulebook, RepeatedBatch(review.evaluator.batch, 3))
        for quantity in (each for each in review.quantities if each.type.kind == "number"):
            expected = np.tile(numbers(review.evaluator, quantity), 3)
            np.testing.assert_allclose(numbers(repeated, quantity), expected, err_msg=quantity.name)


def test_whatever_is_read_meets_the_published_schema(reviews):
    vocabulary = reviews[0].library.vocabulary
    for review in reviews:
        check_against_schema(review.record, vocabulary)
    with pytest.raises(TakadaiError, match=r"site\.depth"):
        check_against_schema(Record({"format": 1, "name": "a", "site": {"depth": -1}}), vocabulary)


def numbers(evaluator, quantity):
    column = evaluator.quantity(quantity.name)
    size = evaluator.domain(quantity.indices).size
    return spread(np.where(is_known(column), column.values, np.nan), size)
