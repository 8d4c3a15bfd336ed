"""In what two versions of a rule, field or pack differ, and whether that is more than words."""

from collections.abc import Hashable, Iterator, Mapping
from typing import Literal

from takadai.language import nodes
from takadai.language.compiled.definitions import (
    Check,
    Clause,
    Contradiction,
    Definition,
    Doubt,
    Finding,
    Quantity,
)
from takadai.language.compiled.manifest import Manifest
from takadai.language.compiled.vocabulary import GATHERED_CHOICES, Field
from takadai.language.nodes import Node
from takadai.language.value_types import Type

Weight = Literal["changed", "rearranged", "reworded"]
WEIGHTS: tuple[Weight, ...] = ("changed", "rearranged", "reworded")
Facts = dict[str, object]
Unfolded = tuple[Mapping[str, Quantity], Mapping[str, Quantity]]

_WORDS = ("wording", "source", "unit", "home")


def compare_facts(old: Facts, new: Facts) -> dict[str, Weight]:
    return {
        aspect: "reworded" if aspect in _WORDS else "changed"
        for aspect in old
        if old[aspect] != new[aspect]
    }


def pack_facts(pack: Manifest) -> Facts:
    return {
        "dates": pack.dates,
        "standing": pack.kind,
        "scope": (set(pack.purposes), pack.default, set(pack.runs_with)),
        "wording": (pack.title, pack.summary, pack.order),
    }


def field_facts(field: Field) -> Facts:
    # Options that are declared apart from their field are rules, and are compared as such.
    options = () if field.path in GATHERED_CHOICES else field.options
    return {
        "signature": (
            field.form,
            _measure(field.type),
            field.per_direction,
            field.key,
            field.mapping,
        ),
        "range": (field.minimum, field.maximum, field.above_minimum, field.required),
        "options": {option.value for option in options},
        "default": field.default,
        "roles": set(field.roles),
        "wording": (
            field.label,
            field.note,
            field.symbol,
            field.called,
            field.spellings,
            field.purposes,
            options,
        ),
    }


def definition_facts(rule: Definition) -> Facts:
    notes = [x.because for x in rule.walk() if isinstance(x, nodes.Guard) and x.because]
    words: list[object] = [rule.label, rule.summary, notes]
    facts: Facts = {"dates": rule.dates, "roles": set(rule.roles)}
    facts |= {"replaces": rule.replaces and rule.pack, "home": rule.replaces or rule.pack}
    if isinstance(rule, Quantity):
        types = [rule.type, *(parameter.type for parameter in rule.parameters)]
        # Only an empirical formula gives other numbers when its units are written differently.
        measures = [_measure(each, rule.empirical) for each in types]
        facts |= {"signature": (rule.indices, rule.empirical, measures)}
        facts |= {"unit": [each.unit for each in types]}
        words += [rule.symbol, rule.options, rule.reasons]
    elif isinstance(rule, Check):
        facts |= {"signature": rule.indices, "ratio": rule.has_ratio}
        words += [rule.advice, [(x.field.name, x.option, x.text) for x in rule.suited_advice]]
    elif isinstance(rule, Clause):
        provisos = {
            (each.finding.name, frozenset(check.name for check in each.checks))
            for each in rule.provisos
        }
        facts |= {"checks": {each.name for each in rule.checks}, "provisos": provisos}
        facts |= {"standing": rule.recommendation}
        words += [[each.name for each in rule.see], rule.exempt]
    elif isinstance(rule, Contradiction):
        facts |= {"signature": rule.indices}
        words += [rule.message, _as_written(rule.at)]
    elif isinstance(rule, Doubt):
        facts |= {"signature": rule.indices, "about": [_as_written(each) for each in rule.about]}
        words += [rule.message, [(_as_written(x.condition), x.text) for x in rule.slips]]
        words.append([(x.name, _as_written(x.formula), x.type) for x in rule.shown])
    elif isinstance(rule, Finding):
        facts |= {"about": {each.name for each in rule.concerns}}
    sources = [(x.publication, x.locator, x.english, x.mark) for x in rule.sources]
    return facts | {"source": sources, "wording": words}


def compare_formulas(old: Definition, new: Definition, unfolded: Unfolded) -> dict[str, Weight]:
    found: dict[str, Weight] = {}
    ours, theirs = dict(_formulas(old)), dict(_formulas(new))
    for aspect in (each for each in ours if each in theirs):
        if _as_written(ours[aspect]) == _as_written(theirs[aspect]) and (
            _variables(old) == _variables(new) or not isinstance(old, Quantity)
        ):
            continue
        from takadai.amendment.meaning import Meaning

        symbols: dict[Hashable, object] = {}
        before = Meaning(symbols, unfolded[0]).of(ours[aspect], _variables(old))
        after = Meaning(symbols, unfolded[1]).of(theirs[aspect], _variables(new))
        found[aspect] = "rearranged" if before == after else "changed"
    # The ratio is worth a mention only where it alone has changed.
    if found.get("ratio") == "rearranged" or found.get("require") == "changed":
        found.pop("ratio", None)
    return found


def _formulas(rule: Definition) -> Iterator[tuple[str, Node]]:
    if isinstance(rule, Quantity):
        yield "formula", rule.formula
    elif isinstance(rule, Check):
        yield "applies", nodes.Connective("and", (rule.scope, rule.applies))
        yield "needs", rule.needs
        yield "require", rule.require
        if rule.has_ratio and (compared := rule.comparison):
            yield "ratio", nodes.Arithmetic("/", *compared.ascending(compared.left, compared.right))
    elif isinstance(rule, Clause):
        yield "applies", rule.applies
    elif isinstance(rule, Contradiction):
        yield "formula", rule.condition
    elif isinstance(rule, Doubt):
        yield "applies", rule.applies
        yield "formula", rule.condition


def _variables(rule: Definition) -> list[str]:
    parameters = getattr(rule, "parameters", ())
    return [*getattr(rule, "indices", ()), *(parameter.name for parameter in parameters)]


def _as_written(formula: Node) -> list[Hashable]:
    return [(node.traits(), len(node.children)) for node in formula.walk()]


def _measure(declared: Type, scaled: bool = True) -> Hashable:
    return declared.kind, declared.dimension, declared.item, scaled and declared.scale
