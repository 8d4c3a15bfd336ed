"""Why a clause or a check has its verdict, in one sentence."""

from collections.abc import Iterable

from takadai.evaluation.results.result import CheckResult, ClauseResult, Gaps
from takadai.language import nodes
from takadai.language.compiled.definitions import Definition
from takadai.records.field_values import field_at
from takadai.records.words import capitalised, compared, measure
from takadai.render import outcome
from takadai.render.report.steps import Steps
from takadai.render.report.verifications import governing_term

_MOST_NAMED = 3


class Grounds:
    def __init__(self, steps: Steps) -> None:
        self.steps, self.review, self.say, self.words = steps, steps.review, steps.say, steps.words

    def of_clause(self, clause: ClauseResult) -> str:
        if outcome.could_not_run(clause, self.review.result):
            return self.say("report.clause_set_aside")
        binding = [each for each in clause.checks if not each.displaced_by]
        match clause.verdict:
            case "not_applicable":
                said = self._exemption(clause)
            case "fail":
                said = self.failure([each for each in binding if each.verdict == "fail"])
            case "pass":
                said = self._waiver(clause) or self._success(clause)
            case _:
                said = self.gaps(clause)
        return capitalised(said)

    def failure(self, checks: list[CheckResult]) -> str:
        worst = max(checks, key=lambda each: outcome.worst_ratio(each) or 0)
        term = governing_term(self.steps, worst)[1]
        facts = self.steps.statements.of(term) if term else ""
        if figures := self._figures(worst):
            return self.say("grounds.fails", what=self._labels(checks, worst), figures=figures)
        if facts:
            return self.say("grounds.fails_as", what=self._labels(checks, worst), facts=facts)
        return self.say("grounds.not_met", what=self._labels(checks, worst))

    def gaps(self, gaps: Gaps) -> str:
        """The first kind of thing that keeps it open."""
        library, label = self.review.library, self.words.label
        if gaps.missing:
            fields = (field_at(path, library.vocabulary) for path in gaps.missing)
            return self.say("grounds.missing", what=self._quoted(map(label, fields)))
        if gaps.reasons:
            name = gaps.reasons[0].keys[0].partition("[")[0]
            rule = self.review.rulebook.quantities.get(name) or self.review.rulebook.checks.get(
                name
            )
            reason = self.say(gaps.reasons[0].text)
            what = self._quoted([label(rule)]) if rule else ""
            return self.say("grounds.no_value", what=what, reason=reason) if rule else reason
        awaited = gaps.doubts or gaps.open_findings
        what = self._quoted(label(library.findings[name]) for name in awaited)
        return self.say("grounds.doubted" if gaps.doubts else "grounds.awaited", what=what)

    def by_gaps(self, checks: Iterable[CheckResult]) -> list[tuple[str, list[CheckResult]]]:
        alike: dict[tuple[str, str], list[CheckResult]] = {}
        for check in checks:
            alike.setdefault((check.verdict, self.gaps(check)), []).append(check)
        return [(capitalised(said), listed) for (_, said), listed in alike.items()]

    def _exemption(self, clause: ClauseResult) -> str:
        """By the clause's own words where it has them, and else by the facts."""
        review = self.review
        if words := review.rulebook.clauses[clause.id].exempt:
            return self.say(words)
        tests = [review.tracer.term(review.evaluator.clause(clause.id).applies, 0)]
        for check in clause.checks:
            judged = review.evaluator.check(check.name)
            tests.append(review.tracer.term(judged.scope, 0))
            tests += [review.tracer.term(judged.applies, 0)] if check.rows else []
        facts = self.steps.statements.of(*(test for test in tests if test.value is False))
        return self.say("grounds.exempt", facts=facts) if facts else self.say("grounds.nothing")

    def _waiver(self, clause: ClauseResult) -> str:
        displaced = [each for each in clause.checks if each.displaced_by]
        if not displaced:
            return ""
        failed = [each for each in displaced if each.verdict == "fail"]
        findings = self._findings(each.displaced_by or "" for each in displaced)
        key = "grounds.waived_failure" if failed else "grounds.waived"
        return self.say(key, what=self._labels(failed or displaced), findings=findings)

    def _success(self, clause: ClauseResult) -> str:
        passed = [each for each in clause.checks if each.verdict == "pass"]
        if measured := [each for each in passed if each.ratio is not None]:
            worst = max(measured, key=lambda each: each.ratio or 0)
            key = "grounds.worst" if len(measured) > 1 else "grounds.within"
            return self.say(key, what=self._labels([worst]), figures=self._figures(worst))
        rules = self.review.rulebook.checks
        found = [x for x in passed if x.findings and not _gathers(rules[x.name].uses)]
        computed = [each for each in passed if each not in found]
        required = [each for each in computed if not nodes.is_true(rules[each.name].require)]
        if found:
            required = [each for each in required if not self._is_borrowed(each, clause)]
        values = self._values(clause, required)
        met = self._labels(required if found else required or computed)
        findings = self._findings(name for check in found for name in check.findings)
        if values:
            key = "grounds.values_found" if found else "grounds.values"
        else:
            key = (
                "grounds.met_found" if met and found else "grounds.met" if met else "grounds.found"
            )
        return self.say(key, values=values, what=met, findings=findings)

    def _is_borrowed(self, check: CheckResult, clause: ClauseResult) -> bool:
        """It only asks that a value of another provision can be computed."""
        rulebook = self.review.rulebook
        rule = rulebook.checks[check.name]
        is_shared = _cited(rule) & _cited(rulebook.clauses[clause.id])
        return isinstance(rule.require, nodes.Question) and not is_shared

    def _values(self, clause: ClauseResult, checks: list[CheckResult]) -> str:
        """The values that it sets: those with its source and a reason, and those it asks for."""
        rule, said = self.review.rulebook.clauses[clause.id], []
        cited = _cited(rule)
        for step in self.steps.worked.values():
            if (case := step.declared_reason) and step.values and cited & _cited(step.quantity):
                known = [each for each in step.values if each is not None]
                ends = (measure(each, step.quantity.type.unit) for each in (min(known), max(known)))
                value = self.say("grounds.to").join(dict.fromkeys(ends))
                reason = self.say(case.quantity.reasons[case.line])
                label = self.words.label(step.quantity)
                said.append(self.say("grounds.reasoned", reason=reason, what=label, value=value))
        for check in checks:
            asked = self.review.rulebook.checks[check.name].require
            if isinstance(asked, nodes.Question) and isinstance(asked.subject, nodes.QuantityRef):
                said += self._greatest(asked.subject.name)
        return self.say("grounds.also").join(said)

    def _greatest(self, name: str) -> list[str]:
        step = self.steps.worked.get(name)
        known = {each for each in step.values if each is not None} if step else set()
        if not (step and known):
            return []
        key = "grounds.value" if len(known) == 1 else "grounds.greatest"
        value = measure(max(known), step.quantity.type.unit)
        return [self.say(key, what=self.words.label(step.quantity), value=value)]

    def _figures(self, check: CheckResult) -> str:
        row = next((each for each in check.rows if each.key == check.governing), None)
        if row is None or row.demand is None or row.capacity is None:
            return ""
        figures = compared(row.demand, row.capacity, check.unit, row.verdict != "fail")
        place = self.words.place_in(row.key)
        return self.say("grounds.at", place=place, figures=figures) if place else figures

    def _labels(self, checks: list[CheckResult], first: CheckResult | None = None) -> str:
        ordered = sorted(checks, key=lambda each: each is not first)
        rules = self.review.rulebook.checks
        most = 1 if first else _MOST_NAMED
        return self._quoted((self.words.label(rules[each.name]) for each in ordered), most)

    def _findings(self, names: Iterable[str]) -> str:
        return self._quoted(self.words.label(self.review.library.findings[x]) for x in names)

    def _quoted(self, labels: Iterable[str], most: int = _MOST_NAMED) -> str:
        quoted = dict.fromkeys(self.say("report.quoted", words=each) for each in labels)
        return outcome.abridged(quoted, self.say, most, self.say("grounds.between"))


def _cited(rule: Definition) -> set[tuple[str, str]]:
    return {(each.publication, each.locator) for each in rule.sources}


def _gathers(uses: Iterable[tuple[str, str]]) -> bool:
    return any(kind == "clause" for kind, _ in uses)
