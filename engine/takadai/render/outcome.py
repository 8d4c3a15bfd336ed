"""What every format says first about a result, so that all of them say the same."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence

from takadai.evaluation.results.result import (
    CheckResult,
    Claim,
    ClauseResult,
    OlderCopy,
    PackResult,
    Query,
    Replacement,
    Result,
    Row,
    SetAsidePack,
)
from takadai.frozen import frozen
from takadai.language import printed_numbers
from takadai.language.compiled.library import Library
from takadai.records.paths import fields_along
from takadai.records.words import Words, capitalised
from takadai.render import reservations
from takadai.render.messages import Messages
from takadai.text import Text

ANSWERS = {"true": Text("はい", "yes"), "false": Text("いいえ", "no")}
_MOST_KEYS = 4
_CITATION = re.compile(r"\s*[（(][^()（）]*[)）]$")  # ends a title; the chapter of sources keeps it


@frozen()
class Entry:
    name: str
    heading: str
    lines: Sequence[str]


def worst_ratio(judged: ClauseResult | CheckResult | Row) -> float | None:
    """A result stores an infinite ratio as null: a load on something that has no capacity."""
    if isinstance(judged, Row):
        unbounded = judged.verdict == "fail" and judged.capacity is not None
        return math.inf if judged.ratio is None and unbounded else judged.ratio
    parts = judged.checks if isinstance(judged, ClauseResult) else judged.rows
    return math.inf if math.inf in map(worst_ratio, parts) else judged.ratio


def is_study(result: Result) -> bool:
    return any(pack.kind == "study" and pack.standing == "ran" for pack in result.packs)


def wording_for(result: Result, say: Messages) -> Messages:
    """A study compares loads with capacities, and must not read as a verdict on compliance."""
    return Messages(say.language, say.office, "study") if is_study(result) else say


def building_verdict(result: Result, say: Messages) -> str:
    return say(f"common.{result.verdict}" if result.judges_compliance else "report.no_verdict")


def ground(clause: ClauseResult, say: Messages) -> str:
    """What a pass rests on: a proviso, a finding, or computation alone."""
    if clause.verdict != "pass":
        return ""
    if any(check.displaced_by for check in clause.checks):
        return say("report.by_proviso")
    if not clause.on_finding:
        return say("report.by_computation")
    return say("report.on_finding" if clause.ratio is None else "report.by_both")


def remarks(clause: ClauseResult, say: Messages) -> list[str]:
    """What a bare verdict would leave unsaid."""
    said = [say("common.recommendation")] if clause.recommendation else []
    return [*said, ground(clause, say)] if clause.on_finding else said


def abridged(
    keys: Iterable[str], say: Messages, most: int = _MOST_KEYS, between: str = ", "
) -> str:
    listed = list(keys)
    shown = between.join(listed[:most])
    return say("report.and_more", shown=shown, count=len(listed) - most) if listed[most:] else shown


def measured_first(queries: Iterable[Query], result: Result) -> list[Query]:
    """A failure that has a ratio says more than one that only follows from it."""
    checks = (check for clause in result.clauses for check in clause.checks)
    measured = {row.key for check in checks for row in check.rows if row.capacity is not None}
    return sorted(
        queries, key=lambda query: query.kind != "fail" or measured.isdisjoint(query.keys)
    )


def query_kind(query: Query, say: Messages) -> str:
    kind = say(f"report.query_{query.kind}")
    return say("report.recommended_query", kind=kind) if query.recommendation else kind


def claim_outcome(claim: Claim, say: Messages) -> str:
    if claim.agrees:
        return say("report.claim_agrees")
    if claim.computed is None:
        return say("report.claim_unchecked" if claim.known_key else "report.claim_unknown")
    return say(f"report.claim_{claim.side or 'differs'}")


def words_of(result: Result, say: Messages, library: Library | None) -> Words | None:
    ran = [pack.name for pack in result.packs if pack.standing == "ran"]
    return Words(library.on(result.as_of, ran), say.language) if library else None


def key_words(key: str, words: Words) -> str:
    """A record path, a finding, a check's row or a value, as its label and its place."""
    if finding := words.library.findings.get(key):
        return words.label(finding)
    name, _, rest = key.partition("[")
    if "]." not in rest and name not in words.vocabulary.fields:
        for kind in ("check", "quantity"):
            if words.rulebook.get((kind, name)):
                return words.named(key, kind)
    return words.field(key)


def entries(result: Result, say: Messages, library: Library | None = None) -> list[Entry]:
    """The terms on which the verdict stands. An entry that has no line is left out.

    With a library, things go by their labels; without, by the names that a command takes.
    """
    words = words_of(result, say, library)
    lines = {
        "overload": reservations.overload(result, say, words),
        "provisos": reservations.provisos(result, say, words),
        "settings": [setting_words(each, words) for each in result.options.settings],
        "predating": _predating(result, say, library),
        "set_aside": [_set_aside(pack, say, library) for pack in result.set_aside],
        "unread_files": result.unread_files,
        "governing": _governing(result, say, words),
        "doubts": reservations.doubts(result.doubts, say, False, words),
        "answered_doubts": reservations.doubts(result.doubts, say, True, words),
        "tested": list(reservations.tested(result, say, library)),
        "tally": _tally(result, say),
        "claims_tally": _claims(result, say),
        "reliefs": list(_reliefs(result, say, words)),
        "examined": [
            say("common.separator").join(
                say(pack.title) for pack in result.packs if pack.standing == "ran"
            )
        ],
        "not_examined": _not_examined(result, say, library) or [say("common.none")],
        "replaced": [_replaced(each, say, words) for each in result.replaced],
        "renamed": [
            say("report.renamed_line", name=name, bundled=bundled)
            for name, bundled in result.renamed.items()
        ],
        "as_of": [result.as_of.isoformat()],
        "digests": [
            f"{say(f'report.digest_{name}')} {digest}" for name, digest in result.digests if digest
        ],
    }
    return [Entry(name, say(f"report.{name}"), each) for name, each in lines.items() if each]


def _named(label: str, key: str, kind: str, words: Words | None) -> str:
    """A value or a check's row: its label, and then its place or its key."""
    if words:
        return capitalised(words.named(key, kind))
    return f"{label}, {key}" if label else key


def setting_words(setting: str, words: Words | None) -> str:
    path, _, value = setting.partition("=")
    if not (words and (passed := fields_along(path.strip(), words.vocabulary))):
        return setting
    options = {each.value: each.label[words.language] for each in passed[-1][0].options}
    options |= {value: answer[words.language] for value, answer in ANSWERS.items()}
    return f"{words.field(path.strip())} = {options.get(value) or value or printed_numbers.NOTHING}"


def _replaced(replaced: Replacement, say: Messages, words: Words | None) -> str:
    if words is None:
        return say("report.replaced_line", **dict(replaced))
    is_clause, packs = replaced.kind == "clause", words.library.packs
    rule = words.rulebook.get((replaced.kind, replaced.name))
    what = words.subject(replaced.name) if is_clause else words.label(rule) if rule else ""
    original, pack = (
        say(packs[name].title) if name in packs else name
        for name in (replaced.original_pack, replaced.pack)
    )
    return say("report.replaced_words", what=what, original=original, pack=pack)


def _reliefs(result: Result, say: Messages, words: Words | None) -> Iterator[str]:
    for relief in result.open_reliefs:
        facts = [*relief.missing, *relief.open_findings]
        if words:
            library = words.library
            along = (fields_along(path, library.vocabulary) for path in relief.missing)
            declared = [passed[-1][0] if passed else None for passed in along]
            declared_or_asked = (*declared, *map(library.findings.get, relief.open_findings))
            facts = [
                say("report.quoted", words=(each and say(each.label)) or fact)
                for each, fact in zip(declared_or_asked, facts, strict=True)
            ]
        yield say(
            "report.relief_line",
            value=_named(say(relief.label), relief.key, "quantity", words),
            used=printed_numbers.measure(relief.used.value, relief.used.unit),
            possible=printed_numbers.measure(relief.possible.value, relief.possible.unit),
            facts=abridged(dict.fromkeys(facts), say, between=say("common.separator")),
        )


def _governing(result: Result, say: Messages, words: Words | None) -> list[str]:
    if (worst := result.governing) is None:
        return []
    line = say(
        "report.governing_line",
        row=_named(say(worst.label), worst.key, "check", words),
        ratio=printed_numbers.ratio(math.inf if worst.ratio is None else worst.ratio),
        verdict=say(f"common.{worst.verdict}"),
        clause=words.citation(worst.clause) if words else worst.clause,
    )
    return [line]


def _tally(result: Result, say: Messages) -> list[str]:
    lines = []
    for key, recommended in (("requirements", False), ("recommendations", True)):
        verdicts = [each.verdict for each in result.clauses if each.recommendation == recommended]
        counts = [
            f"{say(f'common.{verdict}')} {verdicts.count(verdict)}"
            for verdict in ("fail", "missing", "review", "pass", "not_applicable")
            if verdict in verdicts
        ]
        if counts:
            lines.append(say(f"report.tally_{key}", counts=say("common.separator").join(counts)))
    return lines


def _claims(result: Result, say: Messages) -> list[str]:
    agreeing, count = sum(claim.agrees for claim in result.claims), len(result.claims)
    line = say("report.claims_line", count=count, agreeing=agreeing, others=count - agreeing)
    unread = [(each.place, each.problem) for each in result.claims if each.problem]
    unread += ((each.place, each.message) for each in result.unread_claims)
    return [line] * bool(count) + [
        say("workbook.unread_line", place=place, message=say(why)) for place, why in unread
    ]


def _titled(
    pack: PackResult | OlderCopy | SetAsidePack, say: Messages, library: Library | None
) -> str:
    return _CITATION.sub("", say(pack.title)) if library else pack.name


def _predating(result: Result, say: Messages, library: Library | None) -> list[str]:
    between = say("report.between_titles") if library else ", "
    packs = between.join(_titled(pack, say, library) for pack in result.predating)
    return [say("report.predating_line", packs=packs)] if packs else []


def _set_aside(pack: SetAsidePack, say: Messages, library: Library | None) -> str:
    key = "report.set_aside_barring" if pack.bars_pass else "report.set_aside_line"
    return say(key, pack=_titled(pack, say, library))


def could_not_run(clause: ClauseResult, result: Result) -> bool:
    named = any(clause.id in pack.clauses for pack in result.set_aside)
    return named and clause.verdict == "missing" and not clause.checks


def _not_examined(result: Result, say: Messages, library: Library | None) -> list[str]:
    by_reason: dict[str, list[str]] = {}
    for pack in result.packs:
        if pack.standing != "ran":
            titled = _titled(pack, say, library)
            by_reason.setdefault(say(f"report.{pack.standing}"), []).append(titled)
    separator = say("report.between_titles") if library else ", "
    return [
        say("report.not_examined_line", reason=reason, packs=separator.join(packs))
        for reason, packs in by_reason.items()
    ]
