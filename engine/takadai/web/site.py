"""The site as a request sees it, and the answer that is a file."""

from dataclasses import replace
from typing import Annotated

from fastapi import Depends, Request, Response

from takadai.api.workbench.site import Site


async def site_for(request: Request) -> Site:
    """In the language of `?lang=`, or else the server's."""
    site: Site = request.app.state.site
    for language in ("ja", "en"):
        if request.query_params.get("lang") == language:
            return replace(site, language=language)
    return site


TheSite = Annotated[Site, Depends(site_for)]


def download(content: bytes) -> Response:
    """The page names the file, so no user's text reaches a header."""
    return Response(content, media_type="application/octet-stream")
