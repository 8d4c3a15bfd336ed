"""Printed figures that the rule files hold as examples, told by how the example's title starts."""

from functools import cache

from takadai.amendment.examples import run_examples
from takadai.evaluation.evaluator import Evaluator, value_key
from takadai.evaluation.tracing.plain_values import plain, unit_of
from takadai.language.compiled.examples import Expectation
from takadai.language.loading import load_examples, load_library
from validation.cases import Figure, Row


@cache
def example_rows(*starts: str) -> dict[str, list[Row]]:
    library, examples = load_library(), load_examples()
    rows = {}
    for example in examples.examples:
        if example.title.startswith(starts):
            (batch,), _ = run_examples(library, examples, [example])
            rows[example.title] = [
                _row(batch.evaluator, expectation)
                for expectation in example.expectations
                if expectation.about == "value" and expectation.expected[-1].isdigit()
            ]
    return rows


def _row(evaluator: Evaluator, expectation: Expectation) -> Row:
    quantity = evaluator.rulebook.quantities[expectation.subject]
    position = list(evaluator.row_keys(quantity.indices)).index(expectation.row)
    value = plain(evaluator.batch, evaluator.quantity(quantity.name), quantity.type, position)
    key = value_key(quantity.name, expectation.row)
    figure = Figure(what=key, key=key, printed=expectation.expected)
    if not isinstance(value, float):
        raise ValueError(f"{key} has no value")
    return Row(figure, value, unit_of(quantity.type))
