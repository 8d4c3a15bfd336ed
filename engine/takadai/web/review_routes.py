"""The pieces of the review page. They serve only the page's own scripts, and may change."""

from typing import Literal

from fastapi import APIRouter, Response
from fastapi.responses import HTMLResponse, JSONResponse

from takadai.api.workbench import reviewing
from takadai.api.workbench.creating import Dropped, Facts
from takadai.api.workbench.resubmitting import Resubmitted
from takadai.api.workbench.work import Viewed, WhatIf, Work
from takadai.web.site import TheSite, download

router = APIRouter(prefix="/workbench")


@router.post("/tab/{tab}")
def show_tab(
    tab: reviewing.Tab, work: Work, site: TheSite, part: str = "", kind: str = "", key: str = ""
) -> Response:
    return HTMLResponse(reviewing.tab_page(site, work, tab, part, kind, key))


@router.post("/new/questions")
def show_questions(sent: Facts, site: TheSite) -> Response:
    return HTMLResponse(sent.questions_page(site))


@router.post("/new/record")
def start_record(sent: Facts, site: TheSite) -> Response:
    return JSONResponse(sent.record(site))


@router.post("/import")
def import_files(sent: Dropped, site: TheSite) -> Response:
    return JSONResponse(sent.imported(site))


@router.post("/resubmission")
def resubmit(sent: Resubmitted, site: TheSite) -> Response:
    return JSONResponse(sent.record(site))


@router.post("/what-if/{tab}")
def show_what_if(tab: reviewing.Following, asked: WhatIf, site: TheSite) -> Response:
    return HTMLResponse(reviewing.what_if_page(site, asked, tab))


@router.post("/detail/{kind}")
def show_detail(kind: str, key: str, viewed: Viewed, site: TheSite) -> Response:
    return HTMLResponse(reviewing.detail_page(site, viewed, kind, key))


@router.post("/report/{form}")
def download_report(
    form: Literal["pdf", "html", "xlsx", "json"],
    viewed: Viewed,
    site: TheSite,
    document: reviewing.Document = "report",
) -> Response:
    return download(reviewing.saved_report(site, viewed, form, document))


@router.post("/claims")
def download_claims_sheet(work: Work, site: TheSite) -> Response:
    return download(reviewing.claims_sheet(site, work))


@router.post("/record/{form}")
def download_record(form: Literal["xlsx", "yaml", "json"], work: Work, site: TheSite) -> Response:
    return download(reviewing.saved_record(site, work, form))
