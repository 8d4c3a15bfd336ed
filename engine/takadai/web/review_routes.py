"""The pieces of the review page. They serve only the page's own scripts, and may change."""

from collections.abc import Iterator
from itertools import groupby
from pathlib import PurePath
from typing import Any, Literal, get_args

from fastapi import APIRouter, Response
from fastapi.responses import HTMLResponse

from takadai.audit.limit import find_limit
from takadai.evaluation.results.result import Measure
from takadai.evaluation.review import Review
from takadai.language.compiled.definitions import Quantity
from takadai.records.export.file_bytes import record_file
from takadai.render.documents import document
from takadai.render.limit import limit_part
from takadai.render.report import Report
from takadai.web.forms import Forms
from takadai.web.site import TheSite, TheTemplates, download
from takadai.web.work import Sent, Typed, WhatIf, Work

# A what-if shows only in these. The others are always about the record.
Following = Literal["clauses", "figures", "values"]
Tab = Literal[Following, "forms", "queries", "limit", "save"]

router = APIRouter(prefix="/workbench")


class _Viewed(Sent):
    work: Work
    what_if: dict[Typed, Typed] = {}  # noqa: RUF012


def _values_by_quantity(review: Review) -> Iterator[tuple[Quantity, list[tuple[str, Measure]]]]:
    for name, values in groupby(review.result.values.items(), lambda each: each[0].split("[")[0]):
        yield review.rulebook.quantities[name], list(values)


def _render(name: str, report: Report, **context: Any) -> HTMLResponse:
    page = report.templates.render(
        f"workbench/{name}.html",
        report=report,
        review=report.review,
        result=report.result,
        forms=Forms(report),
        values_by_quantity=_values_by_quantity,
        **context,
    )
    return HTMLResponse(page)


@router.post("/tab/{tab}")
def show_tab(tab: Tab, work: Work, site: TheSite, templates: TheTemplates) -> Response:
    review = work.review(site, templates.say, {})
    return _render(
        "review",
        Report(review, templates, site.rules_dirs),
        work=work,
        stem=PurePath(work.file.name).stem,
        tab=tab,
        tabs=get_args(Tab),
        follows=tab in get_args(Following),
        limit=lambda: limit_part(find_limit(review), site.library, templates),
    )


@router.post("/what-if/{tab}")
def show_what_if(tab: Following, asked: WhatIf, site: TheSite, templates: TheTemplates) -> Response:
    return _render("what_if", Report(asked.review(site), templates, site.rules_dirs), tab=tab)


@router.post("/detail/{kind}")
def show_detail(
    kind: str,
    key: str,
    viewed: _Viewed,
    site: TheSite,
    templates: TheTemplates,
) -> Response:
    review = viewed.work.review(site, templates.say, viewed.what_if)
    report = Report(review, templates, site.rules_dirs)
    subject: object = None
    try:
        if kind == "clause":
            subject = report.clause(key)
        elif kind == "finding":
            subject = site.library.findings[key]
        elif kind != "input":
            subject = report.working(key, kind)
    except KeyError:  # such as a pointer to a clause of a pack that did not run
        kind = "absent"
    return _render("detail", report, kind=kind, key=key, subject=subject, work=viewed.work)


@router.post("/report/{form}")
def download_report(
    form: Literal["pdf", "html", "xlsx", "json"],
    viewed: _Viewed,
    site: TheSite,
    templates: TheTemplates,
) -> Response:
    review = viewed.work.review(site, templates.say, viewed.what_if)
    return download(document(review, form, templates.say.language, rules_dirs=site.rules_dirs))


@router.post("/record/{form}")
def download_record(
    form: Literal["xlsx", "yaml", "json"], work: Work, site: TheSite, templates: TheTemplates
) -> Response:
    record, language = work.record(site, templates.say, []), templates.say.language
    return download(record_file(record, site.library, f".{form}", language, site.rules))
