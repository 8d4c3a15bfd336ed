"""The figures and facts that packs ask to have set out, on the first page or in a chapter."""

from collections.abc import Iterable, Iterator

from takadai.evaluation.evaluator import value_key
from takadai.evaluation.review import Review
from takadai.frozen import frozen
from takadai.language.units import typeset
from takadai.records.words import Words, capitalised, grouped, measure
from takadai.render.report.anchors import anchor
from takadai.render.report.inputs import Inputs


@frozen()
class Fact:
    label: str
    text: str
    href: str = ""


def facts(names: Iterable[str], review: Review, inputs: Inputs, words: Words) -> Iterator[Fact]:
    """A field as stated, the length of a list, or a quantity's greatest value; if there is one."""
    for name in dict.fromkeys(names):
        quantity, declared = review.rulebook.quantities.get(name), words.vocabulary.fields.get(name)
        if stated := inputs.by_path.get(name):
            unit = typeset(stated.declared.type.unit)
            text = f"{grouped(stated.text)} {unit}" if unit else stated.text
            yield Fact(capitalised(words.label(stated.declared)), text, anchor("input", name))
        elif declared and isinstance(items := review.record.data.get(name), list) and items:
            label = inputs.say("calculation.count_of", what=words.label(declared))
            yield Fact(label, str(len(items)), anchor("input", name))
        elif quantity and (keys := _keys_of(name, review)):
            values = review.result.values
            key = max(keys, key=lambda each: abs(values[each].value))
            text = measure(values[key].value, values[key].unit)
            is_uniform = len({values[each].value for each in keys}) == 1
            label = words.label(quantity) if is_uniform else words.named(key, "quantity")
            yield Fact(capitalised(label), text, anchor("quantity", name))


def _keys_of(name: str, review: Review) -> list[str]:
    """Of the values that a verdict rests on, or else of all that are known."""
    used, quantity = (
        review.uses.definitions.get(("quantity", name)),
        review.rulebook.quantities[name],
    )
    rows = [] if quantity.parameters else review.evaluator.row_keys(quantity.indices)
    keys = (
        value_key(name, key)
        for row, key in enumerate(rows)
        if used is None or not used.any() or used[row]
    )
    return [key for key in keys if key in review.result.values]
