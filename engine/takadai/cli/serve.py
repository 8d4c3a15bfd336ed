"""`takadai serve`."""

import gc
import os
import socket
import sys
import webbrowser
from contextlib import suppress
from pathlib import Path
from threading import Thread

import click

from takadai.cli.options import language_option, rule_options
from takadai.errors import Problem, UsageError
from takadai.text import Language, Text

# The browser keeps unsaved work for each port, so the usual one comes first.
_USUAL_PORTS = range(8318, 8328)


@click.command("serve")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    help=f"{_USUAL_PORTS[0]} or the next free one if left out; 0 picks any.",
)
@click.option("--no-browser", is_flag=True, help="Prints the address, and opens no browser.")
@rule_options
@language_option
def command(
    port: int | None,
    no_browser: bool,
    rules: tuple[str, ...],
    rules_dirs: tuple[Path, ...],
    as_of: str | None,
    language: Language,
) -> None:
    """Opens the workbench in the browser. Only this computer can reach it."""
    import uvicorn

    from takadai.api.workbench.site import open_site
    from takadai.web.app import create_app
    from takadai.web.guards import LOOPBACK

    app = create_app(open_site(rules, rules_dirs, as_of, language))
    gc.freeze()  # the rules stay to the end, so no collection need look at them
    with _listen(LOOPBACK, port) as listener:
        address = f"http://{LOOPBACK}:{listener.getsockname()[1]}/"
        started = Text(
            f"審査画面: {address}\n使用中はこの画面を閉じないでください。終了は Ctrl+C です。",
            f"The workbench is at {address}\nKeep this window open. Ctrl+C stops it.",
        )
        click.echo(started[language])
        if not no_browser and _has_desktop():
            Thread(target=webbrowser.open, args=[address], daemon=True).start()
        config = uvicorn.Config(app, log_level="warning", proxy_headers=False, ws="none")
        with suppress(KeyboardInterrupt):
            uvicorn.Server(config).run([listener])


def _has_desktop() -> bool:
    """Without one, `webbrowser` would start a text browser in this terminal."""
    return sys.platform != "linux" or bool({"DISPLAY", "WAYLAND_DISPLAY"} & os.environ.keys())


def _listen(host: str, port: int | None) -> socket.socket:
    for each in (*_USUAL_PORTS, 0) if port is None else (port,):
        with suppress(OSError):
            listener = socket.create_server((host, each))
            listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            return listener
    message = Text(f"ポート {port} は使えません。", f"Port {port} cannot be used.")
    hint = Text("別の番号を指定してください。", "Choose another number.")
    raise UsageError(Problem(message, "--port", hint=hint))
