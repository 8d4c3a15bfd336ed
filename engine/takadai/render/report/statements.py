"""What a condition found, as plain statements, where its rule gives no words for it."""

from collections.abc import Iterable, Iterator

from takadai.evaluation.tracing.plain_values import unit_of
from takadai.evaluation.tracing.trace import Term
from takadai.language import nodes
from takadai.language.compiled.vocabulary import DIRECTION
from takadai.language.printed_numbers import digits_apart
from takadai.records.words import Words, measure
from takadai.render.formulas.naming import Naming

_MOST = 3
_RELATIONS = {"<": "below", "<=": "at_most", ">": "above", ">=": "at_least"}
_RELATIONS |= {"is": "equal", "is_not": "unequal"}
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "is": "is_not", "is_not": "is"}


class Statements:
    def __init__(self, naming: Naming, words: Words) -> None:
        self.naming, self.words, self.say = naming, words, naming.say

    def of(self, *conditions: Term) -> str:
        """The facts that decided them, joined; empty if none can be worded."""
        said = dict.fromkeys(fact for each in conditions for fact in self._facts(each))
        return self.say("stated.and").join(list(said)[:_MOST])

    def _facts(self, term: Term) -> Iterator[str]:
        node, holds = term.node, term.value is True
        if not term.used or term.state != "known":
            return
        match node:
            case nodes.FindingRef():
                yield self._said("found" if holds else "found_against", term)
            case nodes.Meets(clause):
                key = "stated.meets" if holds else "stated.fails"
                yield self.say(key, what=self.words.citation(clause))
            case nodes.Reference() | nodes.Call() if node.type.kind == "boolean":
                yield self._said("holds" if holds else "holds_not", term)
            case nodes.Question("stated"):
                yield self._said("given" if holds else "not_given", term.parts[0])
            case nodes.Question("found" | "found_against") if term.parts[0].state != "known":
                yield self._said("no_finding", term.parts[0])
            case nodes.Question("known" | "computed") if _is_named(term.parts[0]):
                yield self._said("known" if holds else "not_known", term.parts[0])
            case nodes.Comparison() if node.left.type.kind in ("number", "date"):
                yield self._compared(term, node)
            case nodes.Comparison() | nodes.OneOf() | nodes.Has():
                subject, *options = term.parts
                is_option = all(isinstance(each.node, nodes.Constant) for each in options)
                if is_option and _is_named(subject) and subject.node.type.kind != "item":
                    yield self._said("is", subject, value=self._value(subject))
            case nodes.Aggregate() if not term.parts:
                item = self.naming.item(node.each.binders[0].type.item)
                yield self.say("stated.no_items", what=item)
            case _:
                yield from self._within(term.parts)

    def _within(self, parts: Iterable[Term]) -> Iterator[str]:
        for part in parts:
            if part.node.type.kind == "boolean":
                yield from self._facts(part)

    def _said(self, key: str, term: Term, **values: str) -> str:
        return self.say(f"stated.{key}", what=self.naming.of(term.node).label, **values)

    def _compared(self, term: Term, node: nodes.Comparison) -> str:
        numbers = [each.value if isinstance(each.value, float) else None for each in term.parts]
        left, right = (self._figure(each, digits_apart(*numbers)) for each in term.parts)
        relation = node.relation if term.value else _OPPOSITES[node.relation]
        if relation == "is" and _is_named(term.parts[0]):
            return self._said("is", term.parts[0], value=right.strip())
        return self.say(f"stated.{_RELATIONS[relation]}", left=left, right=right).strip()

    def _figure(self, term: Term, digits: int) -> str:
        is_number = isinstance(term.value, float)
        unit = unit_of(term.node.type) if is_number else ""
        value = measure(float(term.value or 0), unit, digits) if is_number else self._value(term)
        return self._said("figure", term, value=value) if _is_named(term) else value

    def _value(self, term: Term) -> str:
        options = self.naming.options(term.node)
        value = self.naming.value(term.value, term.node.type, term.state, options).text
        is_side = isinstance(term.node, nodes.FieldRef) and term.node.owner.type.item == DIRECTION
        return self.words.direction(value) if is_side else value


def _is_named(term: Term) -> bool:
    return isinstance(term.node, nodes.Reference | nodes.Call)
