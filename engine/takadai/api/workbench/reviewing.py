"""The pieces of the review page, and the files that it saves."""

from collections.abc import Iterator
from itertools import groupby
from pathlib import PurePath
from typing import Any, Literal, get_args

from takadai.api.workbench.site import Site
from takadai.api.workbench.work import Viewed, WhatIf, Work
from takadai.audit.limit import find_limit
from takadai.evaluation.results.result import Measure
from takadai.evaluation.review import Review
from takadai.language.compiled.definitions import Quantity
from takadai.records.export.file_bytes import record_file
from takadai.render.documents import document
from takadai.render.forms import Forms
from takadai.render.limit import limit_part
from takadai.render.report import Report

# A what-if shows only in these. The others are always about the record.
Following = Literal["clauses", "figures", "values"]
Tab = Literal[Following, "forms", "queries", "limit", "save"]


def tab_page(site: Site, work: Work, tab: Tab) -> str:
    review = work.review(site, {})
    return _render(
        "review",
        _report(site, review),
        work=work,
        stem=PurePath(work.file.name).stem,
        tab=tab,
        tabs=get_args(Tab),
        follows=tab in get_args(Following),
        limit=lambda: limit_part(find_limit(review), site.library, site.templates),
    )


def what_if_page(site: Site, asked: WhatIf, tab: Following) -> str:
    return _render("what_if", _report(site, asked.review(site)), tab=tab)


def detail_page(site: Site, viewed: Viewed, kind: str, key: str) -> str:
    report = _report(site, viewed.review(site))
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


def saved_report(site: Site, viewed: Viewed, form: str) -> bytes:
    return document(viewed.review(site), form, site.language, rules_dirs=site.rules_dirs)


def saved_record(site: Site, work: Work, form: str) -> bytes:
    return record_file(work.record(site, []), site.library, f".{form}", site.language, site.rules)


def _report(site: Site, review: Review) -> Report:
    return Report(review, site.templates, site.rules_dirs)


def _render(name: str, report: Report, **context: Any) -> str:
    return report.templates.render(
        f"workbench/{name}.html",
        report=report,
        review=report.review,
        result=report.result,
        forms=Forms(report),
        values_by_quantity=_values_by_quantity,
        **context,
    )


def _values_by_quantity(review: Review) -> Iterator[tuple[Quantity, list[tuple[str, Measure]]]]:
    for name, values in groupby(review.result.values.items(), lambda each: each[0].split("[")[0]):
        yield review.rulebook.quantities[name], list(values)
