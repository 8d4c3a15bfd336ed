"""The result of a review. Its JSON is a stored format: fields may be added, never changed."""

from datetime import date
from typing import Any, Literal

from pydantic import Field

from takadai.evaluation.judging.selection import Standing
from takadai.evaluation.judging.verdicts import BuildingVerdict, Verdict
from takadai.evaluation.results.mechanism import Mechanism
from takadai.evaluation.results.model import Model
from takadai.language.compiled.manifest import PackKind
from takadai.text import Text

RESULT_FORMAT = 1


class Measure(Model):
    value: float
    unit: str = Field(
        description="In plain characters, as kN*m or kN/m2; empty for a plain number."
    )


class Reason(Model):
    """Why a formula has no value, or asks for a field."""

    keys: list[str] = Field(description="The values or check rows that it concerns.")
    text: Text


class Gaps(Model):
    """What keeps something from being decided."""

    missing: list[str] = Field(description="The record paths that are needed.")
    open_findings: list[str] = Field(description="The findings that are awaited.")
    reasons: list[Reason]
    doubts: list[str] = Field(
        default=[], description="The open doubts about what it rests on; also in `open_findings`."
    )


class Row(Model):
    """One instance of a check, such as one storey in one direction."""

    key: str
    verdict: Verdict
    demand: float | None
    capacity: float | None
    ratio: float | None


class CheckResult(Gaps):
    name: str
    label: Text
    verdict: Verdict = Field(description="As computed, even where a proviso displaces it.")
    displaced_by: str | None = Field(description="The proviso's finding that makes it a pass.")
    findings: list[str] = Field(description="The recorded findings that its verdict rests on.")
    ratio: float | None
    governing: str | None = Field(description="The key of its worst row.")
    unit: str = Field(description="Of demand and capacity.")
    advice: Text
    rows: list[Row]


class ClauseResult(Gaps):
    id: str
    verdict: Verdict
    ratio: float | None = Field(
        description="The worst demand over capacity; null if none or infinite."
    )
    title: Text
    recommendation: bool = Field(description="If so, it has no say in the building's verdict.")
    findings: list[str] = Field(description="The recorded findings that its verdict rests on.")
    checks: list[CheckResult]

    @property
    def on_finding(self) -> bool:
        """Whether it was accepted on a finding, and not by computation alone."""
        return self.verdict == "pass" and bool(self.findings)


class Governing(Model):
    """The strength check of a requirement that has the least in hand."""

    clause: str
    check: str
    key: str
    label: Text
    verdict: Verdict
    ratio: float | None


class PackResult(Model):
    name: str
    title: Text
    kind: PackKind
    standing: Standing


class OlderCopy(Model):
    """The user's copy of a bundled pack that has changed since it was copied."""

    name: str
    title: Text


class SetAsidePack(Model):
    """A pack that could not run, in whole or in part, beside the user's older packs."""

    name: str
    title: Text
    clauses: list[str] = Field(description="Those that could not run. Each counts as missing.")
    others: list[str] = Field(description="Its replacements and tests of the record that did not.")
    bars_pass: bool = Field(description="Whether this review needed a requirement among them.")


class OpenRelief(Model):
    """A relief that was not granted because its facts are not stated."""

    key: str
    label: Text
    used: Measure
    possible: Measure
    missing: list[str]
    open_findings: list[str]


class Replacement(Model):
    kind: str
    name: str
    original_pack: str
    pack: str


class Options(Model):
    rules: list[str] = Field(description="The packs that were asked for by name.")
    settings: list[str] = Field(description="The what-if settings, already applied to `record`.")


class Digests(Model):
    record: str = Field(description="SHA-256 of `record`.")
    rules: str = Field(description="SHA-256 of the vocabulary and the packs behind the result.")
    result: str = Field(
        default="", description="SHA-256 of the whole result, with this field empty."
    )


class Claim(Model):
    """A figure of the designer's, against the recomputed one."""

    key: str
    claimed: float = Field(description="In the value's own unit.")
    computed: float | None = Field(description="Null if the key is unknown or has no value.")
    agrees: bool
    written: str = Field(description="The figure as the sheet prints it.")
    place: str = Field(description="Its line or cell.")
    unit: str = ""
    label: Text = Field(default=Text(), description="Empty if the key is unknown.")
    known_key: bool = True
    side: Literal["safe", "unsafe"] | None = Field(
        default=None, description="Of a claim that differs, where the rules can tell."
    )
    first_upstream: str | None = Field(
        default=None,
        description="The first differing claim among the values that it is computed from.",
    )
    problem: Text = Field(default=Text(), description="Why the key is unknown, for the reviewer.")


class UnreadClaim(Model):
    """A row of the designer's figures that gives no number to compare."""

    key: str
    written: str
    place: str = Field(description="Its line or cell.")
    message: Text
    blank: bool = Field(description="It names a value and leaves it blank, and so is queried.")


class RaisedDoubt(Model):
    """Values of the record that disagree with one another, or with physical sense."""

    id: str = Field(description="A finding with this `item` answers it.")
    label: Text
    keys: list[str] = Field(description="The rows in which it is raised.")
    paths: list[str] = Field(description="The record paths that are doubted.")
    places: list[str] = Field(description="The line or cell of each path; empty if it has none.")
    answered: bool
    message: Text


class Untested(Model):
    """A test of trusted values that could not be made, for want of data."""

    doubt: str
    label: Text
    paths: list[str] = Field(description="The trusted values that it would test.")
    missing: list[str] = Field(description="The record paths that it lacks.")


class Query(Model):
    """One item of the list that goes back to the designer (指摘事項)."""

    kind: Literal["fail", "missing", "finding", "claim", "doubt"]
    clauses: list[str]
    keys: list[str] = Field(
        description="Check rows, record paths, a finding's or doubt's id, or a value key."
    )
    recommendation: bool = Field(description="If so, no requirement depends on it.")
    matter: Text = Field(description="What is wrong or open.")
    needed: Text = Field(description="What the designer is asked for.")


class Result(Model):
    """A building's verdict, clause by clause, with every value that could be computed."""

    format: Literal[1] = 1
    verdict: BuildingVerdict
    name: str
    as_of: date = Field(description="The date of the rules.")
    judges_compliance: bool = Field(description="False if no requirement ran, as in a study.")
    governing: Governing | None
    packs: list[PackResult]
    clauses: list[ClauseResult]
    values: dict[str, Measure]
    facts: dict[str, bool | str] = Field(description="The quantities that are not numbers.")
    claims: list[Claim] = Field(default=[])
    unread_claims: list[UnreadClaim] = Field(default=[])
    queries: list[Query] = Field(default=[])
    open_reliefs: list[OpenRelief]
    trusted: list[str] = Field(description="Record paths of analysis results taken on trust.")
    tested: list[str] = Field(default=[], description="Those of `trusted` that a doubt tested.")
    untested: list[Untested] = Field(default=[])
    doubts: list[RaisedDoubt] = Field(default=[], description="Those raised, answered or not.")
    mechanisms: list[Mechanism] = Field(
        default=[], description="The proof of each collapse load, or why there is none."
    )
    stale_findings: list[str] = Field(
        default=[], description="Findings whose inputs have changed since; they are asked again."
    )
    replaced: list[Replacement]
    predating: list[OlderCopy] = Field(default=[])
    set_aside: list[SetAsidePack] = Field(default=[])
    renamed: dict[str, str] = Field(
        default={},
        description="Names that the user's packs took, and what the bundled ones became.",
    )
    unread_files: list[str] = Field(
        default=[], description="Files in the user's packs that look meant to be read, and are not."
    )
    options: Options
    digests: Digests
    record: dict[str, Any]

    def clause(self, clause_id: str) -> ClauseResult:
        """Raises KeyError if the clause did not run."""
        return {clause.id: clause for clause in self.clauses}[clause_id]
