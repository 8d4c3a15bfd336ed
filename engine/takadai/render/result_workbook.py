"""A result as a workbook to sort and filter. Labels come first, and keys last."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import datetime, time
from io import BytesIO

from xlsxwriter import Workbook

from takadai.evaluation.results.result import CheckResult
from takadai.evaluation.review import Review
from takadai.language.units import typeset
from takadai.records.words import capitalised
from takadai.render import outcome
from takadai.render.messages import Messages
from takadai.render.places import NOWHERE, Places, working_order
from takadai.render.sheets import Cells, Column, TableSheet

_MOST_LISTED = 8  # in one cell
# `place` stands for its three columns.
_HEADINGS = {
    "summary": "report.item report.content",
    "clauses": "common.clause common.title common.verdict common.ratio report.remarks "
    "workbook.lacking workbook.awaited common.key",
    "checks": "common.check place common.demand common.capacity common.unit common.ratio "
    "common.verdict common.clause report.remarks common.key",
    "values": "report.label report.symbol place common.value common.unit common.source common.key",
    "doubts": "workbook.doubt workbook.state common.title workbook.doubted report.place common.key",
    "queries": "report.number report.query_kind common.clause report.matter report.needed "
    "report.concerns report.reply common.key",
    "claims": "report.label place report.claimed report.computed common.unit report.agreement "
    "report.remarks report.place common.key",
}
_COLUMNS = {
    "common.key": Column("", "key"),
    "common.ratio": Column("", "ratio"),
    "report.reply": Column("", "entry", least=40),
    "report.content": Column("", widest=120),
}


def result_workbook(review: Review, say: Messages) -> bytes:
    result, output = review.result, BytesIO()
    say = outcome.wording_for(result, say)
    tables = _Tables(review, say)
    sheets = {
        "summary": tables.summary(),
        "clauses": tables.clauses(),
        "checks": tables.checks(),
        "values": tables.values(),
        **({"doubts": tables.doubts()} if result.doubts else {}),
        "queries": tables.queries(),
        **({"claims": tables.claims()} if result.claims or result.unread_claims else {}),
    }
    with Workbook(output, {"in_memory": True}) as book:
        book.set_properties({"created": datetime.combine(result.as_of, time())})
        for name, rows in sheets.items():
            title = say("workbook.sheet_doubts" if name == "doubts" else f"report.sheet_{name}")
            sheet = TableSheet(book, title, say("common.fail"))
            sheet.fill(list(tables.columns(name)), list(rows), filtered=name != "summary")
    return output.getvalue()


class _Tables:
    def __init__(self, review: Review, say: Messages) -> None:
        self.review, self.result, self.say = review, review.result, say
        self.places = Places(review, say)
        self.words = self.places.words

    def columns(self, sheet: str) -> Iterator[Column]:
        for key in _HEADINGS[sheet].split():
            if key == "place":
                yield from self.places.columns
            else:
                yield replace(_COLUMNS.get(key, Column("")), heading=self.say(key))

    def summary(self) -> Iterator[Cells]:
        result, say = self.result, self.say
        yield say("report.building"), result.name
        yield say("common.verdict"), outcome.building_verdict(result, say)
        for entry in outcome.entries(result, say, self.review.library):
            yield from ((entry.heading, line) for line in entry.lines)
        yield say("report.remarks"), say("common.disclaimer")

    def clauses(self) -> Iterator[Cells]:
        say, words = self.say, self.words
        for clause in self.result.clauses:
            yield (
                words.citation(clause.id),
                words.subject(clause.id),
                say(f"common.{clause.verdict}"),
                outcome.worst_ratio(clause),
                say("common.separator").join(outcome.remarks(clause, say)),
                self._listed(map(words.field, clause.missing)),
                self._listed(map(self._finding, clause.open_findings)),
                clause.id,
            )

    def checks(self) -> Iterator[Cells]:
        """A check that several clauses share stands once, with them all."""
        shared: dict[str, list[tuple[str, CheckResult]]] = {}
        for clause in self.result.clauses:
            for check in clause.checks:
                shared.setdefault(check.name, []).append((self.words.citation(clause.id), check))
        say = self.say
        for uses in shared.values():
            check = max((each for _, each in uses), key=lambda each: len(each.rows))
            label = capitalised(say(check.label) or check.name)
            cited = say("common.separator").join(dict.fromkeys(each for each, _ in uses))
            remark = self._listed(
                say("workbook.displaced", clause=citation, finding=self._finding(each.displaced_by))
                for citation, each in uses
                if each.displaced_by
            )
            rows = [] if check.verdict == "not_applicable" else check.rows
            for row in rows:
                sides = row.demand, row.capacity, typeset(check.unit), outcome.worst_ratio(row)
                verdict = say(f"common.{row.verdict}")
                place = self.places.of(row.key, "check")
                yield label, *place, *sides, verdict, cited, remark, row.key
            if all(row.verdict != check.verdict for row in rows):  # as for an absent list
                verdict = say(f"common.{check.verdict}")
                yield label, *NOWHERE, *[None] * 4, verdict, cited, remark, check.name

    def values(self) -> Iterator[Cells]:
        say, words = self.say, self.words
        listed: list[tuple[str, str | float, str]] = [
            (key, each.value, typeset(each.unit)) for key, each in self.result.values.items()
        ]
        for key, fact in self.result.facts.items():
            if isinstance(fact, bool):
                fact = say(f"formulas.{str(fact).lower()}")
            elif item := self.review.rulebook.quantities[key.partition("[")[0]].type.item:
                fact = words.place((item,), fact)
            listed.append((key, fact, ""))
        order = working_order(self.review)
        listed.sort(key=lambda each: order.get(each[0].partition("[")[0], math.inf))
        for key, value, unit in listed:
            quantity = self.review.rulebook.quantities[key.partition("[")[0]]
            sources = say("common.separator").join(
                words.source(each) + (f" [{say(f'common.{each.mark}')}]" if each.mark else "")
                for each in quantity.sources
            )
            named = capitalised(words.label(quantity)), quantity.symbol
            yield *named, *self.places.of(key, "quantity"), value, unit, sources, key

    def doubts(self) -> Iterator[Cells]:
        for doubt in self.result.doubts:
            yield (
                capitalised(self.say(doubt.label)),
                self.say("workbook.answered" if doubt.answered else "workbook.unanswered"),
                self.say(doubt.message),
                self._listed(map(self.words.field, doubt.paths)),
                self._listed(filter(None, map(self.words.position, doubt.places))),
                doubt.id,
            )

    def queries(self) -> Iterator[Cells]:
        say, words = self.say, self.words
        for number, query in enumerate(self.result.queries, start=1):
            paths = query.keys if query.kind in ("missing", "doubt") else ()
            kind = "quantity" if query.kind == "claim" else "check"
            places = [
                (words.place_of_path(key) if key in paths else "") or words.place_in(key, kind)
                for key in query.keys
            ]
            yield (
                number,
                outcome.query_kind(query, say),
                self._listed(map(words.citation, query.clauses)),
                say(query.matter),
                say(query.needed),
                self._listed(filter(None, places)),
                None,
                ", ".join(query.keys),
            )

    def claims(self) -> Iterator[Cells]:
        say, words = self.say, self.words
        for claim in self.result.claims:
            first = claim.first_upstream and words.named(claim.first_upstream, "quantity")
            yield (
                capitalised(say(claim.label)) or claim.key,
                *self.places.of(claim.key, "quantity"),
                claim.claimed,
                claim.computed,
                typeset(claim.unit),
                outcome.claim_outcome(claim, say),
                say("workbook.upstream", name=first) if first else say(claim.problem),
                claim.place,
                claim.key,
            )
        for row in self.result.unread_claims:
            said = say("workbook.blank" if row.blank else "workbook.unread"), say(row.message)
            quantity = words.rulebook.quantities.get(row.key.partition("[")[0])
            named = capitalised(words.label(quantity)) if quantity else row.key
            place = self.places.of(row.key, "quantity")
            yield named, *place, row.written, None, None, *said, row.place, row.key

    def _finding(self, name: str) -> str:
        finding = self.review.library.findings.get(name) or self.review.rulebook.doubts.get(name)
        return self.words.label(finding) if finding else name

    def _listed(self, names: Iterable[str]) -> str:
        listed = list(dict.fromkeys(names))
        if (more := len(listed) - _MOST_LISTED) > 1:
            listed[_MOST_LISTED:] = [self.say("workbook.more", count=more)]
        return "\n".join(listed)
