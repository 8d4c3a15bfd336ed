"""The pieces of the review page, and the files that it saves."""

from collections.abc import Iterator
from itertools import groupby
from typing import Any, Literal, NamedTuple, get_args

from takadai.api.workbench.resubmitting import Resubmission
from takadai.api.workbench.site import Site
from takadai.api.workbench.work import Viewed, WhatIf, Work
from takadai.audit.limit import find_limit
from takadai.evaluation.results.result import Measure
from takadai.evaluation.review import Review
from takadai.language.compiled.definitions import Quantity
from takadai.records.export.saving import Saved, saved_file
from takadai.records.record import Record
from takadai.render.documents import document
from takadai.render.forms import Forms
from takadai.render.limit import limit_part
from takadai.render.report import Report
from takadai.render.workbench.overview import Overview
from takadai.render.workbench.parts import Parts
from takadai.render.workbench.wording import in_words

# A what-if shows only in these. The others are always about the record.
Following = Literal["home", "clauses", "figures", "values"]
Tab = Literal[Following, "forms", "queries", "limit", "changes", "save"]
_IN_ORDER = ("home", "forms", *get_args(Tab))
# The tabs, and the kinds of detail, that need no more than a glance.
_QUICK = {"home", "forms", "clauses", "", "list", "item", "finding"}
Document = Literal["report", "full", "summary", "queries"]


class _Detail(NamedTuple):
    kind: str
    key: str
    subject: object = None


def tab_page(site: Site, work: Work, tab: Tab, part: str, kind: str, key: str) -> str:
    """With the detail that is open beside it, so that an edit takes one evaluation."""
    review = work.glance(site, tab) if {tab, kind} <= _QUICK else work.review(site, {})
    report = _report(site, review)
    return _render(
        "review",
        report,
        **_detail(report, kind, key)._asdict(),
        work=work,
        stem=work.stem or review.result.name,
        tab=tab,
        part=part,
        tabs=list(dict.fromkeys(_IN_ORDER)),
        follows=tab in get_args(Following),
        limit=lambda: limit_part(find_limit(review), site.library, site.templates),
        not_kept=lambda: _saved(site, work, review.record, "xlsx").not_kept if work.file else (),
        resubmission=work.earlier and Resubmission(work.earlier, review),
    )


def what_if_page(site: Site, asked: WhatIf, tab: Following) -> str:
    return _render("what_if", _report(site, asked.review(site, tab)), tab=tab)


def detail_page(site: Site, viewed: Viewed, kind: str, key: str) -> str:
    is_quick = kind in _QUICK and not viewed.what_if
    report = _report(site, viewed.work.glance(site) if is_quick else viewed.review(site))
    return _render("detail", report, **_detail(report, kind, key)._asdict(), work=viewed.work)


def _detail(report: Report, kind: str, key: str) -> _Detail:
    review = report.review
    try:
        if kind in ("input", "list", "item"):
            kind, key = Parts(review, report.say.language).editor_of(kind, key)
        if kind == "finding":
            return _Detail(kind, key, review.library.findings[key])
        if kind == "clause":
            return _Detail(kind, key, report.steps_of(key))
        if kind in ("input", "list", "item", ""):
            return _Detail(kind, key)
        return _Detail(kind, key, in_words(report.working(key, kind), report.words, key))
    except KeyError:  # such as a pointer to a clause of a pack that did not run
        return _Detail("absent", key)


def saved_report(site: Site, viewed: Viewed, form: str, kind: Document = "report") -> bytes:
    review = viewed.review(site)
    return document(review, form, site.language, rules_dirs=site.rules_dirs, kind=kind)


def claims_sheet(site: Site, work: Work) -> bytes:
    from takadai.render.claims_sheet import claims_workbook

    return claims_workbook(work.review(site, {}), site.templates.say)


def saved_record(site: Site, work: Work, form: str) -> bytes:
    return _saved(site, work, work.record(site, []), form).content


def _saved(site: Site, work: Work, record: Record, form: str) -> Saved:
    original = work.file.content if work.file else None
    return saved_file(record, site.library, f".{form}", site.language, site.rules, original)


def _report(site: Site, review: Review) -> Report:
    return Report(review, site.templates, site.rules_dirs)


def _render(name: str, report: Report, **context: Any) -> str:
    forms = Forms(report)
    return report.templates.render(
        f"workbench/{name}.html",
        report=report,
        review=report.review,
        result=report.result,
        forms=forms,
        overview=Overview(report, forms.parts.lacking_fields),
        values_by_quantity=_values_by_quantity,
        **context,
    )


def _values_by_quantity(review: Review) -> Iterator[tuple[Quantity, list[tuple[str, Measure]]]]:
    for name, values in groupby(review.result.values.items(), lambda each: each[0].split("[")[0]):
        yield review.rulebook.quantities[name], list(values)
