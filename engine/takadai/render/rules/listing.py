"""`rules list` and `rules show`, as data for programs and as text."""

from collections.abc import Iterator, Sequence
from textwrap import indent
from typing import Any

from takadai.amendment.scope import Scope
from takadai.language.compiled.definitions import Clause, Definition, Key
from takadai.language.compiled.library import reached_from
from takadai.language.compiled.vocabulary import Field
from takadai.render.formulas.printer import Printer
from takadai.render.messages import Messages
from takadai.render.rules.catalogue import Catalogue, period, period_json
from takadai.render.rules.typesetting import statements
from takadai.render.text_table import printable, text_table

Data = dict[str, Any]


def pack_data(catalogue: Catalogue, name: str, say: Messages) -> Data:
    pack = catalogue.library.packs[name]
    return {
        "name": name,
        "title": say(pack.title),
        "summary": say(pack.summary),
        "kind": pack.kind,
        **period_json(pack.dates),
        "in_force": catalogue.day in pack.dates,
        "purposes": pack.purposes,
        "clauses": [_heading(catalogue, rule, say) for rule in catalogue.of_pack(name, "clause")],
    }


def pack_text(catalogue: Catalogue, name: str, say: Messages) -> str:
    pack = catalogue.library.packs[name]
    notes = [say(f"rules.pack_{pack.kind}"), period(pack.dates, say)]
    if catalogue.day not in pack.dates:
        notes.append(say("rules.out_of_force", day=catalogue.day))
    rows = [
        (
            rule.name,
            " ".join([say(rule.label), *(f"[{tag}]" for tag in _tags(catalogue, rule, say))]),
        )
        for rule in catalogue.of_pack(name, "clause")
    ]
    head = f"{name}  {say(pack.title)}  [{say('common.separator').join(notes)}]"
    return printable(f"{head}\n{indent(text_table(rows), '  ')}").rstrip()


def _tags(catalogue: Catalogue, rule: Definition, say: Messages) -> Iterator[str]:
    pack = catalogue.library.packs[rule.pack]
    if isinstance(rule, Clause) and rule.recommendation and pack.kind == "compliance":
        yield say("common.recommendation")
    if rule.replaces:
        yield say("rules.replaces", pack=rule.replaces)
    if catalogue.dates(rule) != pack.dates:
        yield period(catalogue.dates(rule), say)
    if catalogue.day in pack.dates and catalogue.day not in rule.dates:
        yield say("rules.out_of_force", day=catalogue.day)


def _heading(catalogue: Catalogue, rule: Definition, say: Messages) -> Data:
    return {
        "id": rule.name,
        "kind": rule.kind,
        "pack": rule.pack,
        "title": say(rule.label),
        **period_json(catalogue.dates(rule)),
        "in_force": catalogue.day in catalogue.dates(rule),
        "replaces": rule.replaces or None,
    }


def rule_data(catalogue: Catalogue, rule: Definition | Field, scope: Scope, say: Messages) -> Data:
    written = {
        "place": scope.diagnostics.locate(rule.place),
        "text": scope.diagnostics.written(rule.extent),
    }
    if isinstance(rule, Field):
        head = {"id": rule.path, "kind": "field", "pack": rule.pack, "title": say(rule.label)}
        relations = _relations(catalogue, ("field", rule.path))
        return head | {"summary": say(rule.note)} | written | relations
    publications = catalogue.library.publications
    return {
        **_heading(catalogue, rule, say),
        "summary": say(rule.summary),
        "sources": [
            {
                "publication": each.publication,
                "title": say(publications[each.publication]),
                "locator": each.locator_in(say.language),
                "mark": each.mark or None,
            }
            for each in rule.sources
        ],
        **written,
        "uses": [name for _, name in catalogue.uses(rule)],
        **_relations(catalogue, rule.key),
        "examples": [example.title for example in catalogue.examples_about(rule)],
    }


def _relations(catalogue: Catalogue, key: Key) -> Data:
    reached = reached_from([key], catalogue.users)[1:]
    return {
        "used_by": [name for _, name in catalogue.used_by(key)],
        "clauses": sorted(name for kind, name in reached if kind == "clause"),
    }


def rule_text(catalogue: Catalogue, rule: Definition | Field, scope: Scope, say: Messages) -> str:
    data = rule_data(catalogue, rule, scope, say)
    rows = [(say("rules.file"), data["place"])]
    blocks = [data["text"]]
    if isinstance(rule, Definition):
        rows += _standing(catalogue, rule, say)
        rows += [(say("rules.source"), _cited(each, say)) for each in data["sources"]]
        rulebook = scope.rulebook(catalogue.day)
        included = rule.checks if isinstance(rule, Clause) else ()
        checks = [rulebook.checks[each.name] for each in included if each.name in rulebook.checks]
        blocks += [scope.diagnostics.written(check.extent) for check in checks]
        for lead, formula, remark in statements(rule, Printer(rulebook, say)):
            line = "   ".join(filter(None, (str(formula), str(remark))))
            rows.append((say(lead or "rules.formula"), line))
    for key in ("uses", "used_by", "clauses", "examples"):
        if data.get(key):
            rows.append(
                (say(f"rules.{key}"), ("\n" if key == "examples" else ", ").join(data[key]))
            )
    parts = [
        f"{data['id']}  {data['title']}  [{say('rules.' + data['kind'])}]",
        data["summary"],
        text_table(_without_repeats(rows), columns=100),
        *(indent(block, "    ") for block in blocks),
    ]
    return printable("\n\n".join(filter(None, parts)))


def _standing(catalogue: Catalogue, rule: Definition, say: Messages) -> Iterator[tuple[str, str]]:
    yield say("rules.in_force"), period(catalogue.dates(rule), say)
    if catalogue.day not in catalogue.dates(rule):
        yield say("rules.in_force"), say("rules.out_of_force", day=catalogue.day)
    if rule.replaces:
        yield say("rules.pack"), f"{rule.pack} ({say('rules.replaces', pack=rule.replaces)})"
    for other in catalogue.versions[rule.key]:
        if other is not rule:
            yield say("rules.other_versions"), f"{other.pack} {period(catalogue.dates(other), say)}"


def _cited(source: Data, say: Messages) -> str:
    mark = f" [{say('common.' + source['mark'])}]" if source["mark"] else ""
    return f"{source['title']} {source['locator']}{mark}"


def _without_repeats(rows: Sequence[tuple[str, str]]) -> list[tuple[str, str]]:
    return [
        ("" if at and rows[at - 1][0] == head else head, text)
        for at, (head, text) in enumerate(rows)
    ]
