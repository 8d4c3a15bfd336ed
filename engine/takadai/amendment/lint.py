"""Every error in the rules, and warnings for what loads but is probably unfinished."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import fields
from typing import Literal

from takadai.amendment.examples import ExampleBatch, run_examples
from takadai.amendment.scope import Scope
from takadai.errors import Problem, RuleError
from takadai.evaluation.judging.verdicts import VERDICTS
from takadai.frozen import frozen
from takadai.language import nodes
from takadai.language.compiled.definitions import (
    Check,
    Clause,
    Contradiction,
    Definition,
    Doubt,
    Quantity,
)
from takadai.language.compiled.examples import Example
from takadai.language.compiled.library import DraftError, Library
from takadai.language.compiled.manifest import MANIFEST
from takadai.language.compiled.vocabulary import Field
from takadai.language.nodes import Node
from takadai.language.roles import ROLES
from takadai.language.value_types import Place
from takadai.text import Text, suggest

Note = tuple[str, Place, Text]  # a warning's code, place and message
_UNREAD = Text(
    "このファイルは読まれません。名前か場所が違います。",
    "This file is not read: its name or place is wrong.",
)
_LACKS = {
    "ja": Text("日本語訳（ja）がありません。", "lacks a Japanese translation (ja)."),
    "en": Text("英訳（en）がありません。", "lacks an English translation (en)."),
}


@frozen()
class Fault:
    severity: Literal["error", "warning"]
    code: str
    problem: Problem


def lint(scope: Scope) -> list[Fault]:
    """Where rules do not load, only the warnings that need no evaluation are added."""
    scope.files  # noqa: B018  (a wrong folder or pack name is bad usage, not a fault in the rules)
    notes: list[Note] = []
    try:
        library = scope.library
    except RuleError as error:
        faults = [Fault("error", "invalid", problem) for problem in error.problems]
        if not isinstance(error, DraftError):
            return faults
        library = error.draft
    else:
        batches, failures = run_examples(library, scope.examples, _witnesses(scope))
        faults = [
            Fault("error", "bad-example", scope.diagnostics.problem(each.place, each.message))
            for each in failures
            if each.refused and scope.holds(each.place)
        ]
        notes += _unused(scope.definitions(library), library)
        notes += _untested(scope.definitions(library), batches)
        notes += _untried_doubts(scope.definitions(library), batches)
    notes += _unsourced(scope.definitions(library))
    notes += _untranslated(scope, library)
    notes += _emptied(scope)
    notes += [("unread-file", Place(name), _UNREAD) for name in library.fit.unread]
    notes += _unknown_roles(scope, library)
    notes.sort(key=lambda note: (note[1].file, note[1].start))
    return faults + [
        Fault("warning", code, scope.diagnostics.problem(place, message))
        for code, place, message in dict.fromkeys(notes)
    ]


def _witnesses(scope: Scope) -> list[Example]:
    """The examples of the packs, and of other packs' clauses that include their checks."""
    library = scope.library
    own = {check.key for check in library.checks if check.pack in scope.packs}
    about = own | {clause.key for clause in library.clauses if own.intersection(clause.uses)}
    return scope.examples_of_packs() + [
        example
        for example in scope.examples.examples
        if example.pack not in scope.packs
        and any(each.key in about for each in example.expectations)
    ]


def _unused(definitions: Iterable[Definition], library: Library) -> Iterator[Note]:
    used = {key for definition in library.definitions() for key in definition.uses}
    for each in definitions:
        if each.key in used or isinstance(each, Clause | Contradiction | Doubt):
            continue
        if isinstance(each, Check):
            ja = f"検定「{each.name}」はどの条項にも含まれず、実行されません。"
            en = f"The check '{each.name}' is unused: no clause includes it, so it never runs."
        elif not isinstance(each, Quantity):
            ja = f"判断事項「{each.name}」はどこにも使われていません。"
            en = f"The finding '{each.name}' is unused."
        elif not each.roles:
            ja = f"計算値「{each.name}」はどこにも使われていません。結果に載せるだけなら "
            ja += "role reported と書きます。"
            en = f"The quantity '{each.name}' is unused. If it is wanted as a result, give it "
            en += "'role reported'."
        else:
            continue
        yield "unused", each.place, Text(ja, en)


def _emptied(scope: Scope) -> Iterator[Note]:
    """A failed save leaves an empty file, and its clauses would go without a word."""
    for name in scope.files:
        if not scope.diagnostics.files[name].content.strip():
            yield "empty-file", Place(name), Text("ファイルが空です。", "This file is empty.")


def _unknown_roles(scope: Scope, library: Library) -> Iterator[Note]:
    """A misspelt `strength` would keep a check out of the limit depth."""
    declared = [each for each in library.vocabulary.fields.values() if scope.holds(each.place)]
    holders: list[Definition | Field] = [*scope.definitions(library), *declared]
    for each in holders:
        for role in sorted(set(each.roles) - ROLES):
            hint = suggest(role, ROLES)
            ja = f"役割（role）「{role}」を読むコマンドはありません。{hint.ja}"
            en = f"No command reads the role '{role}'. {hint.en}".strip()
            yield "unknown-role", each.place, Text(ja, en)


def _unsourced(definitions: Iterable[Definition]) -> Iterator[Note]:
    for each in definitions:
        if isinstance(each, Clause | Doubt) and not each.sources:
            ja = f"{each.name} に出典（source）がありません。"
            yield "no-source", each.place, Text(ja, f"The {each.kind} {each.name} has no source.")


def _texts(scope: Scope, library: Library) -> Iterator[tuple[str, Place, list[Text]]]:
    """What each declaration says in words, its label first."""
    vocabulary = library.vocabulary
    for field in (*vocabulary.fields.values(), *vocabulary.sets.values()):
        if scope.holds(field.place):
            options = [option.label for option in field.options if field.pack]
            yield field.path, field.place, [field.label, field.note, *options]
    for each in (rule for rule in scope.definitions(library) if not rule.is_derived):
        texts = [each.message if isinstance(each, Contradiction) else each.label]
        texts += [x for part in fields(each) if isinstance(x := getattr(each, part.name), Text)]
        texts += [node.because for node in each.walk() if isinstance(node, nodes.Guard)]
        texts += [slip.text for slip in getattr(each, "slips", ())]
        texts += [option.label for option in getattr(each, "options", ())]
        yield each.name, each.place, texts


def _untranslated(scope: Scope, library: Library) -> Iterator[Note]:
    """A pack may be in one language. One that uses both must say everything in both."""
    declared = list(_texts(scope, library))
    spoken = {
        (place.file.partition("/")[0], language)
        for _, place, texts in declared
        for language in _LACKS
        if any(getattr(text, language) for text in texts)
    }
    for name, manifest in library.packs.items():
        if scope.holds(place := Place(f"{name}/{MANIFEST}")):
            declared.append((name, place, [manifest.title, manifest.summary]))
    for name, place, texts in declared:
        if not texts[0]:
            ja, en = f"「{name}」に名称（label）がありません。", f"'{name}' has no label."
            yield "no-translation", place, Text(ja, en)
        for language, lack in _LACKS.items():
            is_spoken = (place.file.partition("/")[0], language) in spoken
            if is_spoken and not all(getattr(text, language) for text in texts if text):
                yield "no-translation", place, Text(f"「{name}」に{lack.ja}", f"'{name}' {lack.en}")


def _untested(definitions: Iterable[Definition], batches: Sequence[ExampleBatch]) -> Iterator[Note]:
    shown = {entry for batch in batches for entry in _verdicts_shown(batch)}
    for check in definitions:
        if not isinstance(check, Check) or check.judgement:
            continue
        name = check.name
        if (check, "pass") not in shown and _can_pass(check):
            ja = f"検定「{name}」に、適合になる例がありません。"
            en = f"The check '{name}' has no passing example."
            yield "no-passing-example", check.place, Text(ja, en)
        if (check, "fail") not in shown and (
            _can_fail(check.require) or (check, "missing") not in shown
        ):
            ja = f"検定「{name}」に、不適合（不適合のない検定では情報不足）になる例がありません。"
            en = f"The check '{name}' has no failing example"
            en += "." if _can_fail(check.require) else " (one in which it is missing)."
            yield "no-failing-example", check.place, Text(ja, en)


def _untried_doubts(
    definitions: Iterable[Definition], batches: Sequence[ExampleBatch]
) -> Iterator[Note]:
    expectations = (
        each for batch in batches for group in batch.expectations.values() for _, each in group
    )
    shown = {(each.key, each.expected) for each in expectations}
    for doubt in (each for each in definitions if isinstance(each, Doubt)):
        for word, code in (("raised", "no-failing-example"), ("clear", "no-passing-example")):
            if (doubt.key, word) not in shown:
                ja = f"疑義「{doubt.name}」に、expect {word} の例がありません。"
                en = f"The doubt '{doubt.name}' has no example that expects '{word}'."
                yield code, doubt.place, Text(ja, en)


def _verdicts_shown(batch: ExampleBatch) -> Iterator[tuple[Check, str]]:
    """A check's verdict counts where an example expects it, of the check or of its clause."""
    evaluator = batch.evaluator
    for (kind, name), expectations in batch.expectations.items():
        if kind in ("quantity", "doubt") or evaluator.rulebook.get((kind, name)) is None:
            continue
        outcomes = [evaluator.check(name)] if kind == "check" else evaluator.clause(name).checks
        for building, expectation in expectations:
            for outcome in outcomes:
                verdict = VERDICTS[outcome.verdicts[building]]
                if expectation.row:
                    yield outcome.check, expectation.expected
                elif verdict == (
                    "missing" if expectation.about == "asks" else expectation.expected
                ):
                    yield outcome.check, verdict


def _can_pass(check: Check) -> bool:
    """False for one that says `needs false`, or that applies only where it would fail."""
    conditions = (guard.condition for guard in check.guards)
    lines = check.applies.operands if isinstance(check.applies, nodes.Connective) else ()
    if any(_is_opposite(each, check.require) for each in (check.applies, *lines)):
        return False
    return not any(isinstance(each, nodes.Truth) and not each.value for each in conditions)


def _is_opposite(one: Node, other: Node) -> bool:
    """As `a < b` and `b <= a`."""
    if not (isinstance(one, nodes.Comparison) and isinstance(other, nodes.Comparison)):
        return False
    sides = (one.left, one.right), (other.right, other.left)
    first, second = ([x.traits() for side in each for x in side.walk()] for each in sides)
    return {one.relation, other.relation} == {"<", "<="} and first == second


def _can_fail(require: Node) -> bool:
    """False for a check that only asks for a value to be there."""
    match require:
        case nodes.Connective("and", operands):
            return any(map(_can_fail, operands))
        case nodes.Aggregate("all", _, value):
            return _can_fail(value)
        case nodes.Truth(True) | nodes.Question("computed"):
            return False
    return True
