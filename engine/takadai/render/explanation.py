"""The tree behind a value or a clause, down to the lines of the record."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from takadai.errors import Problem, UsageError
from takadai.evaluation.evaluator import value_key
from takadai.evaluation.frames import Value
from takadai.evaluation.judging.verdicts import VERDICTS
from takadai.evaluation.review import Review
from takadai.evaluation.tracing.trace import Link, Term
from takadai.frozen import frozen
from takadai.language import nodes
from takadai.language.compiled.definitions import Check, Definition
from takadai.language.compiled.vocabulary import FINDINGS
from takadai.language.printed_numbers import EXACT, NOTHING, digits_apart, ratio
from takadai.records.field_values import stated_values
from takadai.records.paths import path_of
from takadai.render.formulas.printer import Printer
from takadai.render.messages import Messages
from takadai.render.text_table import printable
from takadai.render.value_text import value_text
from takadai.text import Text, suggest

_DEEPEST_INDENT = 30
_KEYS_OFFERED = 12


@dataclass
class Entry:
    """One node of the tree. The entries after it that are deeper are what it rests on."""

    kind: str  # clause, check, quantity, finding or input
    key: str
    label: str
    result: str
    place: str = ""  # in the record, or else in the rules
    working: list[str] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)
    depth: int = 0
    repeated: bool = False  # its working stands above


@frozen()
class _Row:
    check: Check
    row: int | None  # None if it has no rows
    key: str
    displaced_by: str | None = None


@frozen()
class _ClauseOrFinding:
    kind: str
    key: str


_Subject = Term | Link | _Row | _ClauseOrFinding | Entry


def explain(review: Review, key: str, say: Messages, deepest: int | None = None) -> list[Entry]:
    """Raises UsageError if the key names nothing."""
    explainer = _Explainer(review, say)
    entries, seen = [], set()
    # A stack of our own, because a chain of quantities may be thousands long.
    pending = [(0, subject) for subject in reversed(explainer.find(key))]
    while pending:
        depth, subject = pending.pop()
        entry, below = explainer.describe(subject)
        entry.depth = depth
        if (entry.kind, entry.key) in seen and entry.working:
            entry.working, entry.sources, entry.repeated = [], [], True
        elif deepest is None or depth < deepest:
            seen.add((entry.kind, entry.key))
            pending += [(depth + 1, each) for each in reversed(below)]
        entries.append(entry)
    return entries


def explanation_text(entries: Iterable[Entry], say: Messages) -> str:
    lines = []
    for entry in entries:
        indent = "| " * min(entry.depth, _DEEPEST_INDENT)
        sign = " = " if entry.kind in ("quantity", "input") else ": "
        remark = say("audit.see_above") if entry.repeated else entry.place
        lines.append(f"{indent}{entry.key}{sign}{entry.result}  {entry.label}  ({remark})")
        lines += [f"{indent}|   {line}" for line in entry.working]
        if entry.sources:
            lines.append(f"{indent}|   {say('common.source')}: {'; '.join(entry.sources)}")
    return "\n".join(printable(line.replace("\n", " ").removesuffix("  ()")) for line in lines)


class _Explainer:
    def __init__(self, review: Review, say: Messages) -> None:
        self.review, self.say = review, say
        self.evaluator, self.rulebook = review.evaluator, review.rulebook
        self.printer = Printer(review.rulebook, say)

    def find(self, key: str) -> list[_Subject]:
        if link := self.review.find_value(key):
            return [link]
        name = key.partition("[")[0]
        if key in self.rulebook.clauses:
            return [_ClauseOrFinding("clause", key)]
        if key in self.rulebook.library.findings:
            return [_ClauseOrFinding("finding", key)]
        offered: dict[str, _Subject] = {entry.key: entry for entry in self._inputs()}
        if check := self.rulebook.checks.get(name):
            offered = {row.key: row for row in self._rows(check)}
        elif (quantity := self.rulebook.quantities.get(name)) and not quantity.parameters:
            keys = (value_key(name, each) for each in self.evaluator.row_keys(quantity.indices))
            offered = {each: Link("quantity", each, name, row) for row, each in enumerate(keys)}
        else:
            name = ""
        if key in offered:
            return [offered[key]]
        if key == name and offered:
            return list(offered.values())
        raise self._unknown(key, list(offered), listed=bool(name))

    def _unknown(self, key: str, offered: list[str], listed: bool) -> UsageError:
        book = self.rulebook
        values = (name for name, each in book.quantities.items() if not each.parameters)
        numbered = [name for name in book.clauses if name.partition("/")[2] == key]
        if some := ", ".join((offered if listed else numbered)[:_KEYS_OFFERED]):
            hint = Text(f"指定できるのは {some} などです。", f"There are, for example: {some}.")
        else:
            hint = suggest(key.partition("[")[0], [*values, *book.clauses, *book.checks, *offered])
        message = Text(
            f"「{key}」という値、条項、検定、入力はこの記録にありません。",
            f"This record has no value, clause, check or input '{key}'.",
        )
        return UsageError(Problem(message, hint=hint))

    def _inputs(self) -> Iterator[Entry]:
        record, vocabulary = self.review.record, self.review.library.vocabulary
        for address, declared, value in stated_values(record.data, vocabulary):
            path = path_of(address, record.data, vocabulary)
            shown = value_text(value, declared.type.unit, EXACT)
            yield Entry("input", path, self.say(declared.label), shown, str(record.origin(address)))

    def _rows(self, check: Check) -> list[_Row]:
        keys = self.evaluator.row_keys(check.indices)
        return [_Row(check, row, value_key(check.name, key)) for row, key in enumerate(keys)]

    def describe(self, subject: _Subject) -> tuple[Entry, list[_Subject]]:
        match subject:
            case Entry():
                return subject, []
            case _Row():
                return self._check(subject)
            case Term(link=Link(kind="input") as link):
                return self._input(subject, link), []
            case Term(link=Link() as link):
                return self.describe(link)
            case Link(kind="quantity"):
                return self._quantity(subject)
            case Link(kind="clause") | _ClauseOrFinding(kind="clause"):
                return self._clause(subject.key)
            case Link() | _ClauseOrFinding():
                return self._finding(subject.key), []
        raise AssertionError(subject)

    def _entry(self, definition: Definition, key: str, result: str, working: list[str]) -> Entry:
        sources = [
            f"{each.publication} {each.locator_in(self.say.language)}"
            + (f" [{self.say(f'common.{each.mark}')}]" if each.mark else "")
            for each in definition.sources
        ]
        place = f"{definition.place.file}:{definition.place.line}"
        label = self.say(definition.label)
        return Entry(definition.kind, key, label, result, place, working, sources)

    def _input(self, term: Term, link: Link) -> Entry:
        label, place = self.say(link.declared.label) if link.declared else "", str(link.origin)
        if term.state != "known":
            return Entry("input", link.key, label, NOTHING, self.say("audit.not_stated"))
        if link.declared and link.declared.form == "list":
            return Entry("input", link.key, label, "[…]", place)
        return Entry("input", link.key, label, str(self.printer.value(term, EXACT)), place)

    def _quantity(self, link: Link) -> tuple[Entry, list[_Subject]]:
        step, printer = self.review.tracer.step(link), self.printer
        working = [
            f"{line.formula}  {line.remark}".strip() for line in printer.definition(step.quantity)
        ]
        working += map(str, printer.conditions(step.term))
        result, numbers = printer.result(step), printer.numbers(step.term)
        if str(numbers) != str(result):
            working.append(str(printer.head(step.quantity).equals(numbers, result)))
        working += map(str, printer.calls(step.term))
        return self._entry(step.quantity, step.key, str(result), working), _read_by([step.term])

    def _condition(self, word: str, value: Value, row: int) -> tuple[list[str], list[Term]]:
        if nodes.is_true(value.node):
            return [], []
        term, printer = self.review.tracer.term(value, row), self.printer
        sides = [part.value for part in term.parts if isinstance(part.value, float)]
        answer = str(printer.answered(term))
        if len(sides) == 2:
            answer = f"{printer.numbers(term, digits_apart(*sides))} → {printer.value(term)}"
        lines = [f"{self.say(word)}: {printer.symbols(value.node)}", f"  {answer}"]
        return [*lines, *map(str, printer.calls(term))], [term]

    def _check(self, subject: _Row) -> tuple[Entry, list[_Subject]]:
        outcome, row = self.evaluator.check(subject.check.name), subject.row
        judged, name = self.review.judgement, subject.check.name
        verdict = VERDICTS[judged.check(name)[0] if row is None else judged.rows(name)[row]]
        working, terms = self._condition("audit.applies", outcome.scope, 0)
        result = self.say(f"common.{verdict}")
        if row is None:
            terms += [self.review.tracer.term(listed, 0) for listed in outcome.lists]
        else:
            steps = [("applies", outcome.applies), ("needs", outcome.needs)]
            steps += [("require", outcome.require)]
            for word, value in steps[:1] if verdict == "not_applicable" else steps:
                lines, read = self._condition(f"audit.{word}", value, row)
                working, terms = working + lines, terms + read
            result += self._ratio(float(outcome.row_ratios[row]))
        below = _read_by(terms)
        if subject.displaced_by:
            working.append(self.say("audit.displaced", finding=subject.displaced_by))
            below.insert(0, _ClauseOrFinding("finding", subject.displaced_by))
        return self._entry(subject.check, subject.key, result, working), below

    def _clause(self, name: str) -> tuple[Entry, list[_Subject]]:
        if name not in self.rulebook.clauses:
            return Entry("clause", name, "", self.say("audit.not_in_force")), []
        outcome = self.evaluator.clause(name)
        described = self.review.described.of(outcome)
        working, terms = self._condition("audit.applies", outcome.applies, 0)
        below = _read_by(terms)
        for each in described.checks:
            check, keys = self.rulebook.checks[each.name], [row.key for row in each.rows]
            row = keys.index(each.governing) if each.governing else None
            below.append(_Row(check, row, each.governing or each.name, each.displaced_by))
        result = self.say(f"common.{described.verdict}") + self._ratio(float(outcome.ratios[0]))
        working = [self.say(outcome.clause.summary), *working]
        return self._entry(outcome.clause, name, result, list(filter(None, working))), below

    def _finding(self, name: str) -> Entry:
        finding, record = self.rulebook.library.findings[name], self.review.record
        entry = self._entry(
            finding, name, self.say("audit.no_finding"), [self.say(finding.summary)]
        )
        for position, each in enumerate(record.data.get(FINDINGS, ())):
            if each["item"] == name:
                entry.result = self.say("audit.holds" if each["holds"] else "audit.holds_not")
                entry.place = str(record.origin((FINDINGS, position)))
                entry.working.append(f"{self.say('audit.basis')}: {each['basis']}")
        return entry

    def _ratio(self, value: float) -> str:
        return f", {self.say('audit.ratio')} {ratio(value)}" if value >= 0 else ""


def _read_by(terms: Iterable[Term]) -> list[_Subject]:
    """Numbers come before the conditions that guard them."""
    read = {each.link: each for term in terms for each in term.links()}
    return [*sorted(read.values(), key=lambda term: term.node.type.kind != "number")]
