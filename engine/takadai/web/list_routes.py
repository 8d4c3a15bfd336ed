"""The page that screens a municipal list, and its pieces."""

from base64 import b64encode
from hashlib import sha256
from typing import Literal

from fastapi import APIRouter, Response
from fastapi.responses import HTMLResponse

from takadai.api.workbench import screening
from takadai.web.guards import policy
from takadai.web.site import TheSite, download

router = APIRouter(prefix="/workbench/list")


@router.get("")
def list_page(site: TheSite) -> Response:
    # The summary is shown in a frame, which inherits this page's policy.
    digest = b64encode(sha256(screening.summary_script(site).encode()).digest()).decode()
    return HTMLResponse(screening.list_page(site), headers=policy(f"'sha256-{digest}'"))


@router.post("/columns")
def show_columns(listed: screening.Listed, site: TheSite) -> Response:
    return HTMLResponse(screening.columns_page(site, listed))


@router.post("/result/{form}")
def screen(
    form: Literal["html", "xlsx", "csv", "geojson", "survey"],
    listed: screening.Listed,
    site: TheSite,
) -> Response:
    return download(screening.screened(site, listed, form))
