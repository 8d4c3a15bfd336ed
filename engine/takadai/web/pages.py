"""The pages, their scripts and styles, and the files that a review can start from."""

from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

from fastapi import APIRouter, HTTPException, Query, Response
from fastapi.responses import HTMLResponse

from takadai.api.workbench import starting
from takadai.web.guards import policy
from takadai.web.site import TheSite, download

# Named here, because Windows' registry may call a script plain text, which browsers then refuse.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css"}

router = APIRouter()


@router.get("/")
def review_page(site: TheSite) -> Response:
    return HTMLResponse(starting.start_page(site))


@router.get("/workbench/rules")
def rules_page(site: TheSite) -> Response:
    return HTMLResponse(starting.rules_page(site))


@router.get("/workbench/book")
def rule_book(site: TheSite) -> Response:
    return HTMLResponse(starting.rule_book(site), headers=policy(starting.script_source()))


@router.get("/workbench/static/{name}")
def static_file(name: str) -> Response:
    path = _named(name, starting.static_files())
    return Response(path.read_bytes(), media_type=_MEDIA_TYPES.get(path.suffix))


@router.get("/workbench/example/{name}")
def example(name: str) -> Response:
    return download(_named(name, starting.example_files()).read_bytes())


@router.get("/workbench/blank")
def blank_workbook(site: TheSite, purpose: Annotated[tuple[str, ...], Query()] = ()) -> Response:
    return download(starting.blank_workbook(site, purpose))


def _named(name: str, offered: Iterable[Path]) -> Path:
    """A request picks among the product's own files, and never makes a path."""
    for path in offered:
        if path.name == name:
            return path
    raise HTTPException(404)
