"""Every error in the rules, and warnings for what loads but is probably unfinished."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, fields
from typing import Literal

from takadai.amendment.examples import ExampleBatch, run_examples
from takadai.amendment.scope import Scope
from takadai.errors import Problem, RuleError
from takadai.evaluation.judging.verdicts import VERDICTS
from takadai.language.compiled.definitions import Check, Clause, Contradiction, Definition, Quantity
from takadai.language.compiled.examples import Example
from takadai.language.compiled.library import DraftError, Library
from takadai.language.compiled.manifest import MANIFEST
from takadai.language.compiled.vocabulary import Field
from takadai.language.roles import ROLES
from takadai.language.tree import Node, Place
from takadai.text import Text, suggest

Note = tuple[str, Place, Text]  # a warning's code, place and message


@dataclass(frozen=True, slots=True)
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
    notes += _unsourced(scope.definitions(library))
    notes += _untranslated(scope, library)
    notes += _emptied(scope)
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
        if each.key in used or isinstance(each, Clause | Contradiction):
            continue
        if isinstance(each, Check):
            ja = f"検定「{each.name}」はどの条項にも含まれず、実行されません。"
            en = f"The check '{each.name}' is unused: no clause includes it, so it never runs."
        elif not isinstance(each, Quantity):
            ja = f"判断事項「{each.name}」はどこにも使われていません。"
            en = f"The finding '{each.name}' is unused."
        elif not each.roles:
            ja = f"数量「{each.name}」はどこにも使われていません。結果に載せるだけなら "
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
        if isinstance(each, Clause) and not each.sources:
            ja = f"条項 {each.name} に出典（source）がありません。"
            yield "no-source", each.place, Text(ja, f"The clause {each.name} has no source.")


def _untranslated(scope: Scope, library: Library) -> Iterator[Note]:
    for name, manifest in library.packs.items():
        if scope.holds(place := Place(f"{name}/{MANIFEST}")):
            yield from _lacking(name, place, manifest.title, [manifest.summary])
    for field in library.vocabulary.fields.values():
        if scope.holds(field.place):
            texts = [field.note, *(option.label for option in field.options if field.pack)]
            yield from _lacking(field.path, field.place, field.label, texts)
    for each in scope.definitions(library):
        texts = [
            text for part in fields(each) if isinstance(text := getattr(each, part.name), Text)
        ]
        texts += [node.note for formula in each.formulas() for node in formula.walk()]
        texts += [option.label for option in getattr(each, "options", ())]
        label = each.message if isinstance(each, Contradiction) else each.label
        yield from _lacking(each.name, each.place, label, texts)


def _lacking(name: str, place: Place, label: Text, others: Sequence[Text]) -> Iterator[Note]:
    written = [text for text in (label, *others) if text]
    if not label:
        ja = f"「{name}」に日本語と英語の名称（label）がありません。"
        en = f"'{name}' has no label, in Japanese or in English translation."
        yield "no-translation", place, Text(ja, en)
    if not all(text.ja for text in written):
        ja, en = "日本語訳（ja）がありません。", "lacks a Japanese translation (ja)."
        yield "no-translation", place, Text(f"「{name}」に{ja}", f"'{name}' {en}")
    if not all(text.en for text in written):
        ja, en = "英訳（en）がありません。", "lacks an English translation (en)."
        yield "no-translation", place, Text(f"「{name}」に{ja}", f"'{name}' {en}")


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


def _verdicts_shown(batch: ExampleBatch) -> Iterator[tuple[Check, str]]:
    """A check's verdict counts where an example expects it, of the check or of its clause."""
    evaluator = batch.evaluator
    for (kind, name), expectations in batch.expectations.items():
        if kind == "quantity" or evaluator.rulebook.get((kind, name)) is None:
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
    """False for one that says `needs false`, and so only asks for something."""
    guards = (node.args[0] for node in check.needs.walk() if node.op == "needs")
    return all((guard.op, guard.name) != ("boolean", "false") for guard in guards)


def _can_fail(require: Node) -> bool:
    """False for a check that only asks for a value to be there."""
    if require.op == "and":
        return any(map(_can_fail, require.args))
    if require.op == "aggregate" and require.name == "all":
        return _can_fail(require.args[1])
    return (require.op, require.name) not in (("boolean", "true"), ("builtin", "computed"))
