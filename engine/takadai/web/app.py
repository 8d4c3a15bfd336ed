"""Puts the web application together."""

import gc
from importlib.metadata import version
from typing import Any

from fastapi import FastAPI
from starlette.types import Receive, Scope, Send

from takadai.api.workbench.site import Site
from takadai.web import check_api, list_routes, pages, review_routes
from takadai.web.guards import REQUEST_BYTES, LocalOnly
from takadai.web.refusals import HANDLED, refuse


class _Application(FastAPI):
    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        """A review leaves many small objects in cycles. They go once its answer has been sent."""
        await super().__call__(scope, receive, send)
        if scope.get("method") == "POST":
            gc.collect(1)

    def openapi(self) -> dict[str, Any]:
        """With the schema of a record, which follows from the loaded packs."""
        description = super().openapi()
        record = self.state.site.record_schema()
        description["components"]["schemas"][check_api.RECORD] = record
        return description


def create_app(site: Site) -> FastAPI:
    app = _Application(
        title="Takadai",
        summary="Checks tsunami evacuation buildings against Japanese rules, clause by clause.",
        version=version("takadai"),
        docs_url=None,  # both of FastAPI's pages load from a CDN
        redoc_url=None,
        telemetry={"auto_configure": False},
        max_body_size=REQUEST_BYTES,
        exception_handlers=dict.fromkeys(HANDLED, refuse),
    )
    app.state.site = site
    app.add_middleware(LocalOnly)
    app.include_router(check_api.router)
    for own in (pages, review_routes, list_routes):
        app.include_router(own.router, include_in_schema=False)
    return app
