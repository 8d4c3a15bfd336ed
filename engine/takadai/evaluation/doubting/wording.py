"""A raised doubt's words, with the figures of its row put in."""

import re
from collections.abc import Iterator, Sequence

from takadai.evaluation.doubting.raising import DoubtOutcome
from takadai.evaluation.frames import Value
from takadai.evaluation.tracing.plain_values import plain, unit_of
from takadai.language import nodes
from takadai.language.compiled.definitions import key_named_by
from takadai.language.compiled.vocabulary import DIRECTION
from takadai.language.printed_numbers import NOTHING
from takadai.language.value_types import Type
from takadai.records.tables.columns import cell, is_true
from takadai.records.words import Words, direction_words, measure
from takadai.text import Text

_FIGURE = re.compile(r"\{(\w+)\}")
_SPACED = re.compile(r" ?(\{direction\}) ?")  # its words need no space round them in Japanese


def message_of(outcome: DoubtOutcome, rows: Sequence[int]) -> Text:
    """Its first place, and then the likely slip."""
    doubt = outcome.doubt
    figures = list(_figures(outcome))
    words = Words(outcome.evaluator.rulebook, "ja")
    slips = [(is_true(outcome.value_of(slip.condition)), slip.text) for slip in doubt.slips]

    def filled(text: Text, row: int) -> Text:
        said = {name: _printed(outcome, value, kind, row) for name, value, kind in figures}
        japanese = _SPACED.sub(r"\1", text["ja"])
        for name, _, kind in figures:  # a name such as 1階 or 1F takes no second 階
            if (listed := words.vocabulary.lists.get(kind.item)) and listed.called:
                called = listed.called["ja"].replace("{}", f"{{{name}}}")
                if called in japanese:
                    japanese = japanese.replace(called, f"{{{name}}}")
                    said[name] = Text(words.item(kind.item, said[name].ja), said[name].en)
        return Text(
            _FIGURE.sub(lambda match: said[match[1]]["ja"], japanese),
            _FIGURE.sub(lambda match: said[match[1]]["en"], text["en"]),
        )

    parts = [filled(doubt.message, rows[0])]
    if more := len(rows) - 1:
        parts.append(Text(f"同様の箇所がほかに {more} か所あります。", f"There are {more} more."))
    parts += [filled(text, rows[0]) for holds, text in slips if cell(holds, rows[0])][:1]
    return Text("".join(part.ja for part in parts), " ".join(part.en for part in parts))


def _figures(outcome: DoubtOutcome) -> Iterator[tuple[str, Value, Type]]:
    for item in outcome.doubt.indices:
        index = nodes.Variable(item, type=Type("item", item=item))
        yield item, outcome.value_of(index), index.type
    for shown in outcome.doubt.shown:
        yield shown.name, outcome.value_of(shown.formula), shown.type or shown.formula.type


def _printed(outcome: DoubtOutcome, value: Value, described: Type, row: int) -> Text:
    rulebook, batch = outcome.evaluator.rulebook, outcome.evaluator.batch
    figure = plain(batch, value, described, row)
    if isinstance(figure, bool):
        return Text("はい", "yes") if figure else Text("いいえ", "no")
    if described.item == DIRECTION and figure:
        return direction_words(str(figure))
    if isinstance(figure, float):
        figure = measure(figure, unit_of(described))
    key = key_named_by(value.node)
    holder = rulebook.get(key) if key else batch.vocabulary.read_by(value.node)
    holder = batch.vocabulary.sets.get(described.item, holder)
    labels = {option.value: option.label for option in getattr(holder, "options", ())}
    return labels.get(figure) or Text(figure or NOTHING, figure or NOTHING)
