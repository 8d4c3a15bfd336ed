"""The pages, their scripts and styles, and the files that a review can start from."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Annotated

from fastapi import APIRouter, HTTPException, Query, Response
from fastapi.responses import HTMLResponse

from takadai.errors import RecordError
from takadai.files import data_folder
from takadai.language.compiled.vocabulary import PURPOSES
from takadai.language.loading import load_examples
from takadai.records.describing import default_purposes
from takadai.records.export.file_bytes import NAME, blank_file
from takadai.records.intake.record_files import read_record
from takadai.records.notation.dates import day_of
from takadai.render.rules.book import book_html
from takadai.web.site import Site, TheSite, TheTemplates, download

# Named here, because Windows' registry may call a script plain text, which browsers then refuse.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css"}

router = APIRouter()


@router.get("/")
def review_page(site: TheSite, templates: TheTemplates) -> Response:
    page = templates.render(
        "workbench/start.html",
        examples=_example_names(site),
        purposes=site.library.vocabulary.fields[PURPOSES],
        usual=default_purposes(site.library, site.rules),
    )
    return HTMLResponse(page)


@router.get("/workbench/rules")
def rules_page(templates: TheTemplates) -> Response:
    return HTMLResponse(templates.render("workbench/rules.html"))


@router.get("/workbench/book")
def rule_book(site: TheSite, templates: TheTemplates) -> Response:
    examples, day = load_examples(site.rules_dirs), day_of(site.as_of)
    page = book_html(site.library, examples, day, templates.say.language)
    return HTMLResponse(page)


@router.get("/workbench/static/{name}")
def static_file(name: str) -> Response:
    folders = (data_folder("reports") / each for each in ("styles", "workbench/static"))
    path = _named(name, (path for folder in folders for path in folder.iterdir()))
    return Response(path.read_bytes(), media_type=_MEDIA_TYPES.get(path.suffix))


@router.get("/workbench/example/{name}")
def example(name: str) -> Response:
    return download(_named(name, _examples()).read_bytes())


@router.get("/workbench/blank")
def blank_workbook(
    site: TheSite, templates: TheTemplates, purpose: Annotated[tuple[str, ...], Query()] = ()
) -> Response:
    language = templates.say.language
    return download(blank_file(site.library, ".xlsx", language, purpose, packs=site.rules))


def _named(name: str, offered: Iterable[Path]) -> Path:
    """A request picks among the product's own files, and never makes a path."""
    for path in offered:
        if path.name == name:
            return path
    raise HTTPException(404)


def _examples() -> list[Path]:
    return sorted((data_folder("building_schemas") / "examples").glob("*.*"))


def _example_names(site: Site) -> dict[str, str]:
    """Each example's building, by its file: the workbook, where there is one."""
    names = {}
    for path in _examples():
        if path.suffix == ".yaml":
            workbook = path.with_suffix(".xlsx")
            with suppress(RecordError):  # a local pack may have changed the vocabulary
                name = read_record(path, site.library.vocabulary).data[NAME]
                names[(workbook if workbook.exists() else path).name] = name
    return names
