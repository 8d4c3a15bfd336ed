"""The documents of one review, whole or part by part. Their templates are in `reports/`."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from markupsafe import Markup, escape

from takadai.cached import cached_property
from takadai.evaluation.results.result import ClauseResult, PackResult, Query
from takadai.evaluation.review import Review
from takadai.evaluation.tracing.trace import Link
from takadai.language.compiled.definitions import Finding
from takadai.language.compiled.vocabulary import FINDINGS, Field
from takadai.language.folders import Folders
from takadai.records.words import Words, capitalised, cited_source, grouped
from takadai.render import outcome
from takadai.render.figures import Figure, draw_figures
from takadai.render.mechanism import Proof, proofs_of
from takadai.render.report.anchors import anchor
from takadai.render.report.chapters import Chapters
from takadai.render.report.cover import Fact, facts
from takadai.render.report.grounds import Grounds
from takadai.render.report.inputs import Inputs, place_of
from takadai.render.report.query_sheet import Listed, listed_queries
from takadai.render.report.steps import Steps
from takadai.render.report.trace import Trace
from takadai.render.report.verifications import Verification
from takadai.render.templates import Templates
from takadai.render.unjudged import unjudged

_PAGES = {"summary": "summary.html", "queries": "queries.html"}
_LINK = re.compile(r'<a href="#([^"]*)">(.*?)</a>')
_ID = re.compile(r' id="([^"]*)"')
_TRACED = re.compile(r'( id="|href="#)(?=(?:clause|check|quantity):)')
_SUBSCRIPT = re.compile(r"(?<![A-Za-z\d_])([A-Za-zΑ-ω]{1,2})_([A-Za-z\d]{1,4})(?![A-Za-z\d_])")


class Report(Trace):
    """What templates see as `report`. Nothing is computed until a template asks for it."""

    def __init__(self, review: Review, templates: Templates, rules_dirs: Folders = ()) -> None:
        overlay = outcome.wording_for(review.result, templates.say).overlay
        super().__init__(review, templates.overlaid(overlay))
        environment = self.templates.environment
        environment.globals.update(anchor=anchor, outcome=outcome, place_of=place_of)
        environment.filters.update(capitalised=capitalised, grouped=grouped, prose=_prose)
        self.rules_dirs, self.kind = rules_dirs, "report"
        self.words = Words(review.rulebook, self.say.language)
        self.inputs = Inputs(review, self.say)
        self.unfolded_values: set[str] = set()
        self._figure_numbers: dict[str, int] = {}

    def page(self, on_paper: bool = False, kind: str = "report") -> str:
        self.on_paper, self.is_whole, self.kind = on_paper, True, kind
        page = self.templates.render(_PAGES.get(kind, "report.html"), report=self)
        ids: set[str] = set()

        def first_only(match: re.Match[str]) -> str:
            is_new = match[1] not in ids
            ids.add(match[1])
            return match[0] if is_new else ""

        page = _ID.sub(first_only, page)
        # An absent input has no cell to go to, and an office's template may leave out a chapter.
        return _LINK.sub(lambda link: link[0] if link[1] in ids else link[2], page)

    def part(self, name: str) -> Markup:
        """One of the templates in `reports/report/` that take nothing but the report."""
        return Markup(self.templates.render(f"report/{name}.html", report=self))

    def apart(self, trace: Markup) -> Markup:
        """With ids of its own, so that its links stay within it."""
        return Markup(_TRACED.sub(r"\1trace-", str(trace)))

    def unfolded(self, name: str, kind: str) -> Markup:
        """The trace of a check or a quantity, to stand beside its step."""
        if kind == "check":
            return self.apart(self._macro(kind, self.check(name)))
        self.unfolded_values.add(name)
        section = self._calculation.sections.get(name)
        return self.apart(self._macro(kind, section)) if section else Markup()

    @cached_property
    def entries(self) -> list[outcome.Entry]:
        return outcome.entries(self.result, self.say, self.review.library)

    @cached_property
    def chapters(self) -> Chapters:
        return Chapters(Steps(self.review, self.say, self.words))

    @cached_property
    def grounds(self) -> Grounds:
        return Grounds(self.chapters.steps)

    @property
    def packs(self) -> list[PackResult]:
        """Those that ran, with advice after the law."""
        ran = (pack for pack in self.result.packs if pack.standing == "ran")
        return sorted(ran, key=lambda pack: pack.kind == "advisory")

    def why(self, clause: ClauseResult) -> str:
        """One sentence on why it has its verdict."""
        return self.grounds.of_clause(clause)

    def steps_of(self, clause_id: str) -> Markup:
        """One clause's own calculation. Raises KeyError if the clause did not run."""
        steps = Steps(self.review, self.say, self.words)
        chapter = Chapters(steps, self.result.clause(clause_id)).listed[0]
        return Markup(self.templates.macro("report/chapter.html", "blocks", self, chapter))

    def step_href(self, link: Link) -> str:
        return f"#{anchor(link.kind, link.name or link.key)}"

    def chapters_of(self, clause: ClauseResult) -> list[int]:
        return self.chapters.of_clause(clause)

    def facts(self, names: Iterable[str]) -> list[Fact]:
        return list(facts(names, self.review, self.inputs, self.words))

    @property
    def clerical(self) -> list[Fact]:
        return self.facts(x.path for x in self.review.library.vocabulary.with_role("clerical"))

    @property
    def main_figures(self) -> list[Fact]:
        """A study that names its own leaves out those of the packs that it borrows from."""
        packs = [self.review.library.packs[name] for name in self.review.packs_behind]
        studies = [pack for pack in packs if pack.kind == "study" and pack.cover.states]
        return self.facts(name for pack in studies or packs for name in pack.cover.states)

    @property
    def unjudged(self) -> list[Field]:
        return unjudged(self.review)

    @cached_property
    def cover_figure(self) -> Figure | None:
        packs = self.review.library.packs
        names = (x for name in self.review.packs_behind for x in packs[name].cover.figures)
        return next((each for each in self.figures_named(names) if each.panels), None)

    def figures_named(self, names: Iterable[str]) -> list[Figure]:
        return [figure for name in names for figure in self.figures if figure.name == name]

    @cached_property
    def other_figures(self) -> list[Figure]:
        """Those that neither the first page nor a chapter names."""
        named = {name for chapter in self.chapters.listed for name in chapter.figures}
        return [x for x in self.figures if x.name not in named and x is not self.cover_figure]

    def figure_number(self, figure: Figure) -> int:
        """In the order in which the page shows them."""
        return self._figure_numbers.setdefault(figure.name, len(self._figure_numbers) + 1)

    @cached_property
    def listed_queries(self) -> list[Listed]:
        return listed_queries(self.review, self.say, self.words)

    def queries_on(self, clause: ClauseResult) -> list[tuple[int, Query]]:
        numbered = enumerate(self.result.queries, start=1)
        return [
            each for each in numbered if clause.id in each[1].clauses and each[1].kind != "claim"
        ]

    @cached_property
    def recorded(self) -> dict[str, Mapping[str, Any]]:
        return {each["item"]: each for each in self.result.record.get(FINDINGS, ())}

    @cached_property
    def findings(self) -> list[tuple[Finding, list[str]]]:
        """Those that are recorded or awaited, each with the clauses that turn on it."""
        clauses: dict[str, list[str]] = {name: [] for name in self.recorded}
        for clause in self.result.clauses:
            for name in dict.fromkeys((*clause.findings, *clause.open_findings)):
                clauses.setdefault(name, []).append(clause.id)
        return [(self.review.library.findings[name], ids) for name, ids in clauses.items()]

    def reads(self, finding: Finding) -> bool:
        """Whether a value that is worked asks for it, though no verdict awaits it."""
        worked = (step.quantity.key for step in self.chapters.steps.worked.values())
        return any(finding.key in each.uses for each in self.review.rulebook.upstream(worked))

    @cached_property
    def figures(self) -> list[Figure]:
        return draw_figures(self.review, self.say, self.rules_dirs)

    @cached_property
    def proofs(self) -> list[Proof]:
        return proofs_of(self.review, self.say, self.words)

    @property
    def publications(self) -> list[str]:
        """Those that the page cites."""
        if self.kind == "full":
            used = self.review.rulebook.upstream(clause.key for clause in self.review.clauses)
            sources = [source for each in used for source in each.sources]
        else:
            blocks = (each for chapter in self.chapters.listed for each in chapter.blocks)
            sources = [
                x for each in blocks if isinstance(each, Verification) for x in each.check.sources
            ]
            sources += (x for step in self.chapters.steps.worked.values() for x in step.sources)
            sources += filter(None, map(cited_source, self.review.clauses))
        cited = {source.publication for source in sources}
        return [name for name in self.review.library.publications if name in cited]


def _prose(sentence: str) -> Markup:
    """A rule's sentence, with a symbol such as `p_w` set as in a formula."""
    return Markup(_SUBSCRIPT.sub(r"<i>\1</i><sub>\2</sub>", str(escape(sentence))))
