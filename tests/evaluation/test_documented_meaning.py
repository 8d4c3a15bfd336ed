"""Random formulas on random records, against `reference_interpreter`."""

from datetime import date
from random import Random

import pytest

from evaluation import random_formulas as made
from evaluation.reference_interpreter import Open, row_verdict, value
from takadai.evaluation.evaluator import Evaluator
from takadai.evaluation.judging.verdicts import VERDICTS
from takadai.evaluation.results.clause_results import gaps_of
from takadai.evaluation.traceless import TracelessEvaluator
from takadai.evaluation.tracing.reach import Reach
from takadai.language.loading import load_library
from takadai.records.record import Record
from takadai.records.tables.batch import Batch
from takadai.records.tables.columns import LONG, cell
from tiny_rules import local

pytestmark = pytest.mark.usefixtures("tiny")
SEEDS = range(2)
RECORDS = 24


class Trial:
    def __init__(self, seed):
        random, rules = Random(seed), [made.FIELDS]
        self.quantities, self.checks = {}, {}
        for at in range(150):
            variables, kind = random.choice(((), ("part",))), random.choice("nnb")
            lined = kind == "n" and at % 3 == 0
            formula = (
                made.body(random, variables)
                if lined
                else made.formula(random, kind, 1 + at % 4, variables)
            )
            self.quantities[f"q{at}"] = variables, formula
            head = f"q{at}{'[part]' * len(variables)} : {'number' if kind == 'n' else 'boolean'}"
            rules.append(f"quantity {head}\n {'' if lined else '='} {made.text(formula)}")
        for at in range(20):
            applies, needs, require = (made.formula(random, "b", 2, ("part",)) for _ in range(3))
            applies = ("and", ("member", "part", "sound"), applies)
            self.checks[f"c{at}"] = applies, needs, require
            lines = "applies when {}\n needs {} ask x\n require {}".format(
                *map(made.text, (applies, needs, require))
            )
            rules.append(f"check c{at} for part\n {lines}")
        self.library = load_library([local("\n".join(rules))])
        self.records = [made.record(random) for _ in range(RECORDS)]

    def evaluator(self, records, traceless=False):
        batch = Batch(self.library.vocabulary, [Record(each) for each in records])
        kind = TracelessEvaluator if traceless else Evaluator
        return kind(self.library.on(date(2026, 1, 1), ["local"]), batch)


def rows_of(records, variables):
    if not variables:
        return [(record, {}) for record in records]
    return [(record, {"part": part}) for record in records for part in record.get("parts", ())]


def assert_meaning(trial, records, traceless, copies=1):
    """Of many copies, the last is compared."""
    evaluator = trial.evaluator(records * copies, traceless)
    for name, (variables, formula) in trial.quantities.items():
        column, rows = evaluator.quantity(name), rows_of(records, variables)
        for row, (record, bound) in enumerate(rows, len(rows) * (copies - 1)):
            expected, state = value(formula, record, bound), cell(column.state, row)
            about = (made.text(formula), record, bound)
            assert state == (expected if isinstance(expected, Open) else 0), about
            assert state or cell(column.values, row) == pytest.approx(expected, abs=1e-12), about
    for name, formulas in trial.checks.items():
        verdicts = evaluator.check(name).verdicts[-len(records) :]
        for record, found in zip(records, verdicts, strict=True):
            rows = [
                row_verdict(*(value(each, *row) for each in formulas))
                for row in rows_of([record], ("part",))
            ]
            unlisted = "not_applicable" if "parts" in record else "missing"
            expected = min(rows, key=VERDICTS.index, default=unlisted)
            assert VERDICTS[found] == expected, ([*map(made.text, formulas)], record)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("traceless", [False, True])
class TestEveryFormulaMeansWhatTheManualSays:
    def test_for_one_building(self, seed, traceless):
        trial = Trial(seed)
        for record in trial.records:
            assert_meaning(trial, [record], traceless)

    def test_in_a_batch_of_differing_buildings(self, seed, traceless):
        trial = Trial(seed)
        assert_meaning(trial, trial.records, traceless)

    def test_on_columns_long_enough_for_the_fast_paths(self, seed, traceless):
        trial = Trial(seed)
        assert_meaning(trial, trial.records, traceless, copies=LONG // RECORDS + 1)

    def test_on_long_columns_in_which_no_field_is_absent(self, seed, traceless):
        trial = Trial(seed)
        whole = [{"x": 1.0, "y": 0.0, "flag": True} | each for each in trial.records]
        assert_meaning(trial, whole, traceless, copies=LONG // RECORDS + 1)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_value_that_is_open_names_a_field_a_finding_or_a_reason(seed):
    trial, open_values = Trial(seed), 0
    for record in trial.records[:8]:
        evaluator = trial.evaluator([record])
        for name, (variables, formula) in trial.quantities.items():
            is_open = any(
                isinstance(value(formula, *row), Open) for row in rows_of([record], variables)
            )
            gaps = gaps_of(Reach(evaluator, "gaps").add(("quantity", name)).follow())
            named = bool(gaps.missing or gaps.open_findings or gaps.reasons)
            assert named == is_open, (made.text(formula), record)
            open_values += is_open
    assert open_values > 100
