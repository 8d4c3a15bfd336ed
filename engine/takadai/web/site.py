"""What every request shares: the rules that the server was started with, and the templates."""

from dataclasses import dataclass
from functools import cache
from typing import Annotated

from fastapi import Depends, Request, Response

from takadai.language.compiled.library import Library
from takadai.language.folders import Folders
from takadai.render.templates import Templates
from takadai.text import Language


@dataclass(frozen=True)
class Site:
    library: Library
    rules_dirs: Folders = ()
    rules: tuple[str, ...] = ()
    as_of: str | None = None
    language: Language = "ja"


async def _site(request: Request) -> Site:
    site: Site = request.app.state.site
    return site


async def templates_for(request: Request) -> Templates:
    """In the language of `?lang=`, or else the server's."""
    asked = request.query_params.get("lang")
    return _templates(asked if asked in ("ja", "en") else request.app.state.site.language)


_templates = cache(Templates)

TheSite = Annotated[Site, Depends(_site)]
TheTemplates = Annotated[Templates, Depends(templates_for)]


def download(content: bytes) -> Response:
    """The page names the file, so no user's text reaches a header."""
    return Response(content, media_type="application/octet-stream")
