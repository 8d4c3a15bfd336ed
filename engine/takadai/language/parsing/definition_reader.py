"""One file's quantities, checks, clauses, findings and contradictions, with names unresolved."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from typing import Any

from takadai.language import nodes
from takadai.language.compiled.definitions import (
    ALWAYS,
    Check,
    Clause,
    Contradiction,
    Dates,
    Definition,
    Finding,
    Mention,
    Parameter,
    Proviso,
    Quantity,
    Source,
    SuitedAdvice,
)
from takadai.language.nodes import TRUE, Node
from takadai.language.parsing.field_reader import read_type
from takadai.language.parsing.reader import Reader, text_of, unquote
from takadai.text import Text

_BROKEN = nodes.Invalid()
_MOST_GUARDS = 12
_LINES = ("formula", "case", "otherwise", "relief")


def read_definitions(readers: Sequence[Reader], items: Sequence[str]) -> Iterator[Definition]:
    clause: Clause | None = None
    for reader in readers:
        if reader.kind == "clause":
            if clause:
                yield clause
            clause = _clause(reader)
        elif reader.kind == "check":
            check = _check(reader, items)
            if clause:
                check = replace(check, dates=check.dates.within(clause.dates))
                clause = replace(clause, checks=(*clause.checks, Mention(check.name, check.place)))
            yield check
        elif reader.kind == "quantity":
            yield _quantity(reader, items)
        elif reader.kind == "contradiction":
            yield _contradiction(reader, items)
        elif reader.kind == "finding":
            yield Finding(
                **heading_of(reader), concerns=_mentions(reader, reader.tokens("concerns"))
            )
    if clause:
        yield clause


def clause_id(reader: Reader) -> str:
    replaced = reader.word("replaces")
    return replaced if "/" in replaced else f"{reader.pack}/{reader.name}"


def dates_of(reader: Reader) -> Dates:
    if (tree := reader.one("in_force")) is None:
        return ALWAYS
    first, last = tree.children
    dates = Dates(reader.day(first) if first else date.min, reader.day(last) if last else date.max)
    if dates.last < dates.first or not (first or last):
        reader.error(
            tree,
            "from（初日）か until（最終日）を、日付の順に書いてください。",
            "Give a first day with 'from', a last day with 'until', or both in order.",
        )
    return dates


def _source(reader: Reader, name: Any, locator: Any, mark: Any) -> Source:
    words = Text(unquote(locator)) if isinstance(locator, str) else text_of(locator)
    marked = str(mark.children[0]) if mark else ""
    return Source(str(name), words["ja"], marked, reader.place_of(name), words.en)


def heading_of(reader: Reader) -> dict[str, Any]:
    return {
        "name": reader.name,
        "pack": reader.pack,
        "place": reader.place,
        "extent": reader.extent,
        "label": reader.text("label"),
        "summary": reader.text("summary"),
        "sources": tuple(_source(reader, *tree.children) for tree in reader.all("source")),
        "roles": reader.words("role"),
        "dates": dates_of(reader),
        "replaces": reader.word("replaces"),
    }


def indices_of(reader: Reader, attribute: str, items: Sequence[str]) -> tuple[str, ...]:
    names = reader.tokens(attribute)
    for position, name in enumerate(names):
        if name not in items:
            what = Text("一覧の要素名", "list item")
            reader.diagnostics.unknown(reader.place_of(name), what, str(name), items)
        elif name in names[:position]:
            reader.error(name, "同じ添字が2回あります。", "This index is named twice.")
    return tuple(map(str, names))


def _guard(reader: Reader, guard: Any, value: Node) -> Node:
    condition, *asked, because = guard.children
    fields = [reader.formula(field) for tree in asked for field in tree.children]
    return nodes.Guard(
        "needs" if guard.data == "needs" else "valid",
        reader.formula(condition),
        value,
        tuple(fields),
        text_of(because),
        place=reader.place_of(guard),
    )


def _guarded(reader: Reader, value: Node) -> Node:
    guards = reader.all("valid", "needs")
    if len(guards) > _MOST_GUARDS:
        reader.error(
            guards[-1],
            f"valid と needs は {_MOST_GUARDS} 個までです。",
            f"A quantity may have {_MOST_GUARDS} guards at most.",
        )
        return _BROKEN
    for guard in reversed(guards):
        value = _guard(reader, guard, value)
    return value


def _formula(reader: Reader) -> Node:
    lines = reader.all(*_LINES)
    kinds = [line.data for line in lines]
    parts = [[reader.formula(part) for part in line.children[:-1]] for line in lines]
    if kinds == ["formula"]:
        return parts[0][0]
    if kinds[:1] == ["formula"] and set(kinds[1:]) == {"relief"}:
        reliefs = tuple((condition, value) for condition, value in parts[1:])
        return nodes.Choice("relief", None, reliefs, parts[0][0], place=reader.place)
    if set(kinds[:-1] if kinds[-1:] == ["otherwise"] else kinds) == {"case"}:
        default = parts.pop()[0] if kinds[-1] == "otherwise" else None
        cases = tuple((condition, value) for value, condition in parts)
        return nodes.Choice("cases", None, cases, default, place=reader.place)
    reader.error(
        lines[-1] if lines else reader.head[0],
        "式は「= 式」1つ、それに続く relief、または when と otherwise の場合分けで書きます。",
        "A quantity has one '= formula', perhaps with reliefs, or else cases with 'when' and "
        "'otherwise'. To compare two values, use 'is'.",
    )
    return _BROKEN


def _quantity(reader: Reader, items: Sequence[str]) -> Quantity:
    name, indices, signature, declared = reader.head[:4]
    parameters = tuple(
        Parameter(str(part.children[0]), read_type(reader, part.children[1], items))
        for part in (signature.children if signature else ())
    )
    if indices and parameters:
        reader.error(
            signature,
            "添字と引数は同時に持てません。",
            "A quantity has indices or parameters, not both.",
        )
    if len({parameter.name for parameter in parameters}) < len(parameters):
        reader.error(signature, "同じ名前の引数があります。", "Two parameters have one name.")
    if reader.all("empirical") and not parameters:
        reader.error(
            name, "empirical は関数にだけ書けます。", "Only a function can be 'empirical'."
        )
    reasons = tuple(text_of(line.children[-1]) for line in reader.all(*_LINES))
    return Quantity(
        **heading_of(reader),
        formula=_guarded(reader, _formula(reader)),
        type=read_type(reader, declared, items, reader.options()),
        symbol=reader.word("symbol"),
        indices=indices_of(reader, "indices", items),
        parameters=parameters,
        empirical=bool(reader.all("empirical")),
        options=reader.options(),
        reasons=reasons if any(reasons) else (),
    )


def all_of(conditions: Sequence[Node]) -> Node:
    if len(conditions) > 1:
        return nodes.Connective("and", tuple(conditions), place=conditions[0].place)
    return conditions[0] if conditions else TRUE


def conditions_of(reader: Reader, attribute: str) -> list[Node]:
    return [reader.formula(tree.children[0]) for tree in reader.all(attribute)]


def _check(reader: Reader, items: Sequence[str]) -> Check:
    indices = indices_of(reader, "over", items)
    require = reader.one("require")
    if not (require or reader.all("needs")):
        reader.error(
            reader.head[0],
            "check には require か needs が必要です。",
            "A check needs a 'require' or a 'needs'.",
        )
    by_row: list[Node] = []
    by_building: list[Node] = []
    for condition in conditions_of(reader, "applies"):
        names = {node.name for node in condition.walk() if isinstance(node, nodes.Name)}
        (by_row if names.intersection(indices) else by_building).append(condition)
    return Check(
        **heading_of(reader),
        indices=indices,
        scope=all_of(by_building),
        applies=all_of(by_row),
        needs=all_of([_guard(reader, guard, TRUE) for guard in reader.all("needs")]),
        require=reader.formula(require.children[0]) if require else TRUE,
        has_ratio=not reader.all("no_ratio"),
        advice=reader.text("advice"),
        suited_advice=tuple(
            SuitedAdvice(Mention(str(path), reader.place_of(path)), unquote(option), text_of(text))
            for path, option, text in (tree.children for tree in reader.all("advice_when"))
        ),
    )


def _mentions(reader: Reader, tokens: Sequence[Any]) -> tuple[Mention, ...]:
    return tuple(Mention(str(token), reader.place_of(token)) for token in tokens)


def _clause(reader: Reader) -> Clause:
    replaced = reader.word("replaces")
    if "/" in reader.name or (replaced and "/" not in replaced):
        reader.error(
            reader.head[0],
            "clause には番号だけを、replaces には「規則集/番号」を書きます。",
            "'clause' takes a number alone, and its 'replaces' a whole id such as pack/1.7.",
        )
    listed = [token for tree in reader.all("include", "judge") for token in tree.children]
    provisos = [_mentions(reader, tree.children) for tree in reader.all("proviso")]
    heading = heading_of(reader)
    heading.update(name=clause_id(reader), replaces=replaced.partition("/")[0])
    return Clause(
        **heading,
        recommendation=bool(reader.all("recommendation")),
        applies=all_of(conditions_of(reader, "applies")),
        exempt=reader.text("exempt"),
        checks=_mentions(reader, listed),
        provisos=tuple(Proviso(names[0], names[1:]) for names in provisos),
        see=_mentions(reader, reader.tokens("see")),
    )


def _contradiction(reader: Reader, items: Sequence[str]) -> Contradiction:
    at, message = reader.one("at"), reader.text("message")
    if not (at and message and reader.all("when")):
        reader.error(
            reader.head[0],
            "when、at、message が必要です。",
            "A contradiction needs 'when', 'at' and 'message'.",
        )
    return Contradiction(
        **heading_of(reader),
        indices=indices_of(reader, "over", items),
        condition=all_of(conditions_of(reader, "when")),
        at=reader.formula(at.children[0]) if at else _BROKEN,
        message=message,
    )
