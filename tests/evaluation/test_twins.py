"""What is written twice is evaluated once, and what only looks alike is not."""

from datetime import date

import pytest

import takadai
from takadai.evaluation.traceless import TracelessEvaluator
from takadai.language.loading import load_library
from takadai.records.record import Record
from takadai.records.tables.batch import Batch
from takadai.records.tables.columns import is_known
from tiny_rules import local

STOREYS = [{"name": "1", "height": 3}, {"name": "2", "height": 5}]
RECORD = {"format": 1, "name": "b", "width": 10, "storeys": STOREYS}
CLAUSE = "\nclause 1  check wide  require width >= 1 m"


def checked(rules):
    return takadai.check(RECORD, rules_dirs=[local(rules + CLAUSE)], rules="local")


@pytest.mark.parametrize(
    ("rules", "first", "second"),
    [
        ("quantity a : m = width + 2 m\nquantity b : m = width + 2 cm", 12, 10.02),
        ("quantity a : m = width - 2 m\nquantity b : m = 2 m - width", 8, -8),
        (
            "quantity twice(x : m) : m = x + x\n"
            "quantity a : m = twice(width)\nquantity b : m = twice(twice(width))",
            20,
            40,
        ),
        (
            "quantity a : m = sum(storey.height for storey)\n"
            "quantity b : m = sum(storey.height for storey where storey.height > 4 m)",
            8,
            5,
        ),
        (
            "quantity a : m = sum(x.height for x in storeys)\n"
            "quantity b : m = sum(x.height for y in storeys, x in storeys)",
            8,
            16,
        ),
    ],
    ids=["unit", "order", "argument", "filter", "rows"],
)
def test_formulas_that_share_a_part_keep_their_own_values(tiny, rules, first, second):
    values = checked(rules).values
    assert [values[name].value for name in "ab"] == pytest.approx([first, second])


def test_each_twin_names_the_field_that_it_lacks(tiny):
    rules = "".join(f"clause {n}  check c{n}  require 2 * capacity >= {n} kN\n" for n in (2, 3))
    result = checked(rules)
    assert [result.clause(f"local/{n}").missing for n in (2, 3)] == [["capacity"]] * 2


def test_a_changed_copy_of_a_twin_is_no_twin(tiny):
    library = load_library([local("quantity a : m = width + 2 m\nquantity b : m = width + 2 m")])
    first, second = (each.formula for each in library.quantities[-2:])
    assert first.twins == second.twins != 0
    assert first.with_children(first.children[::-1]).twins == 0


def test_the_twin_of_an_overflow_has_no_value_either(tiny):
    huge = "(if width > 0 m then exp(40 * width / 1 m) * exp(40 * width / 1 m) else 0)"
    library = load_library([local(f"quantity a : number = {huge}\nquantity b : number = {huge}")])
    batch = Batch(library.vocabulary, [Record(RECORD)] * 2)
    evaluator = TracelessEvaluator(library.on(date.today(), []), batch)
    assert [is_known(evaluator.quantity(name)).any() for name in "ab"] == [False, False]
