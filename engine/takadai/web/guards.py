"""Keeps other sites' pages away from the server, and the workbench away from the network."""

import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

REQUEST_BYTES = 32 * 1024 * 1024
LOOPBACK = "127.0.0.1"
_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:[0-9]{1,5})?", re.IGNORECASE)
_HEADERS = {
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def policy(scripts: str = "") -> dict[str, str]:
    """Lets a page load only from this server, and run only its scripts and those of `scripts`."""
    return {
        "Content-Security-Policy": f"default-src 'self'; script-src 'self' {scripts}; "
        "style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-src 'self' blob:; "
        "base-uri 'none'; form-action 'self'; frame-ancestors 'self'"
    }


class LocalOnly:
    """A foreign Host is a name that was pointed at this machine; a foreign Origin, another page."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in (_HEADERS | policy()).items():
                    headers.setdefault(name, value)
            await send(message)

        app = self.app
        if scope["type"] == "http" and not _is_local(Headers(scope=scope)):
            app = PlainTextResponse(f"Takadai answers only its own page on {LOOPBACK}.", 403)
        await app(scope, receive, send_guarded)


def _is_local(headers: Headers) -> bool:
    host = headers.get("host", "")
    origins = headers.getlist("origin")
    return bool(_OWN_HOST.fullmatch(host)) and all(each == f"http://{host}" for each in origins)
