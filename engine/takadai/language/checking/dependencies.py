"""Refuses definitions that depend on themselves, or that would take too long to evaluate."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from takadai.language import nodes
from takadai.language.compiled.definitions import Definition, Key, Quantity
from takadai.language.diagnostics import Diagnostics
from takadai.language.nodes import Node
from takadai.language.value_types import NO_TEXT
from takadai.text import Text

MAX_TERMS = 20_000
MAX_PACK_TERMS = 200_000
MAX_DEPTH = 120
MAX_LISTS = 6

_NO_RECURRENCE = Text(
    "前の要素など、別の要素での自分の値を使う漸化式には対応していません。"
    "累計は sum(… for other in 一覧 where position(other) <= position(要素)) と書きます。",
    "A quantity that uses its own value for another item, such as the previous one, is not "
    "supported. Write a running total as "
    "sum(… for other in list where position(other) <= position(item)).",
)


class _Size(NamedTuple):
    """Of a formula with its functions written out."""

    terms: int = 0
    depth: int = 0
    lists: int = 0


def check_dependencies(
    definitions: Sequence[Definition], diagnostics: Diagnostics
) -> list[Definition]:
    """Returns the definitions whose functions can safely be written out.

    All versions of a name count together, so that no date can bring a cycle.
    """
    faulty: set[Key] = set()
    versions: dict[Key, list[Definition]] = {}
    for definition in definitions:
        versions.setdefault(definition.key, []).append(definition)
    graph = {key: [use for each in group for use in each.uses] for key, group in versions.items()}
    while True:
        try:
            order = list(TopologicalSorter(graph).static_order())
            break
        except CycleError as error:
            loop = error.args[1][::-1]
            path = " → ".join(name for _, name in loop)
            diagnostics.error(
                versions[loop[0]][0].place,
                f"定義が循環しています: {path}",
                f"This depends on itself: {path}",
                _NO_RECURRENCE if _reads_other_item(versions, loop) else NO_TEXT,
            )
            faulty.update(loop)
            graph[loop[0]] = [use for use in graph[loop[0]] if use != loop[1]]
    functions: dict[str, _Size] = {}
    totals = Counter[str]()
    for definition in (each for key in order for each in versions.get(key, ())):
        size = _checked_size(definition, functions, diagnostics)
        totals[definition.pack] += size.terms
        if totals[definition.pack] - size.terms <= MAX_PACK_TERMS < totals[definition.pack]:
            diagnostics.error(
                definition.place,
                f"関数を展開すると、この規則集の式が全体で {MAX_PACK_TERMS} 項を超えます。",
                f"With its functions written out, this pack has over {MAX_PACK_TERMS} terms.",
            )
        if (
            totals[definition.pack] > MAX_PACK_TERMS
            or not size.terms
            or _is_broken(definition, faulty)
        ):
            faulty.add(definition.key)
        if isinstance(definition, Quantity):
            functions[definition.name] = _Size(
                *map(max, size, functions.get(definition.name, size))
            )
    return [each for each in definitions if each.key not in faulty]


def _reads_other_item(versions: Mapping[Key, Sequence[Definition]], loop: Sequence[Key]) -> bool:
    """Whether the loop passes through a value of another item, such as the previous one."""
    return any(
        isinstance(node, nodes.QuantityRef)
        and ("quantity", node.name) in loop
        and not all(
            isinstance(index, nodes.Variable) and index.name == index.type.item
            for index in node.indices
        )
        for key in loop
        for definition in versions[key]
        for node in definition.walk()
    )


def _is_broken(definition: Definition, faulty: Collection[Key]) -> bool:
    return any(
        node.type.kind == "invalid"
        or (isinstance(node, nodes.Call) and ("quantity", node.name) in faulty)
        for node in definition.walk()
    )


def _checked_size(
    definition: Definition, functions: Mapping[str, _Size], diagnostics: Diagnostics
) -> _Size:
    size = _measure(nodes.Connective("and", definition.formulas()), functions)
    lists = size.lists + len(getattr(definition, "indices", ()))
    if size.terms <= MAX_TERMS and size.depth <= MAX_DEPTH and lists <= MAX_LISTS:
        return size
    diagnostics.error(
        definition.place,
        f"関数を展開すると式が大きすぎます"
        f"（上限は {MAX_TERMS} 項、深さ {MAX_DEPTH}、1つの式で使う一覧 {MAX_LISTS} 個）。",
        f"With its functions written out this is too large. The limits are {MAX_TERMS} terms, "
        f"a depth of {MAX_DEPTH}, and {MAX_LISTS} lists at once.",
    )
    return _Size()


def _measure(node: Node, functions: Mapping[str, _Size]) -> _Size:
    called = functions.get(node.name) if isinstance(node, nodes.Call) else None
    terms, depth, lists = called or (0, 0, 0)
    binders = 0
    for child in node.children:
        size = _measure(child, functions)
        terms, depth, lists = terms + size.terms, max(depth, size.depth), max(lists, size.lists)
        binders += len(child.binders) if isinstance(child, nodes.Each) else 0
    return _Size(terms + 1, depth + 1, lists + binders)
