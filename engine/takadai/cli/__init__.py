"""The command line: a thin shell over the Python API. Each command is a module with a `command`."""

import codecs
import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Any

import click

from takadai.cli.japanese import Japanese, language_among
from takadai.cli.options import LANGUAGE_KEY, group_language_option, locale_language
from takadai.errors import TakadaiError
from takadai.text import Text

COMMANDS = (
    "check",
    "claims",
    "explain",
    "limit",
    "compare",
    "verify",
    "new",
    "convert",
    "import",
    "screen",
    "rules",
    "serve",
)
BAD_INPUT = 2
INTERRUPTED = 130
_LOOKALIKES = str.maketrans(
    {"·": "*", "²": "2", "³": "3", "—": "-", "–": "-", "≤": "<=", "≥": ">=", "→": "->", "×": "x"}
)
_UNEXPECTED = Text(
    "Takadai の内部エラーで、判定は出ていません。TAKADAI_DEBUG=1 で詳細を表示します。",
    "Takadai met an internal error, and gave no verdict. TAKADAI_DEBUG=1 shows where.",
)


class _Commands(click.Group):
    """Imports only the command that runs, and turns users' errors into messages."""

    _japanese: Japanese | None = None

    def main(self, args: Sequence[str] | None = None, *more: Any, **options: Any) -> Any:
        if language_among(sys.argv[1:] if args is None else args) != "ja":
            return super().main(args, *more, **options)
        with Japanese() as self._japanese:
            self._japanese.callback(setattr, self, "_japanese", None)
            self._japanese.speak(self)
            return super().main(args, *more, **options)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"takadai.cli.{cmd_name}").command
        if self._japanese:
            self._japanese.translate(command, cmd_name)
        return command

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except TakadaiError as error:
            click.echo(error.describe(ctx.meta.get(LANGUAGE_KEY) or locale_language()), err=True)
            ctx.exit(BAD_INPUT)
        except KeyboardInterrupt:  # click would exit 1, which means that a building fails
            ctx.exit(INTERRUPTED)
        except BrokenPipeError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            ctx.exit(INTERRUPTED)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@group_language_option
@click.version_option(package_name="takadai")
def takadai() -> None:
    """Checks tsunami evacuation buildings against Japanese rules, clause by clause.

    It supports an engineer's review, and does not replace it.
    """


def _lookalike(error: UnicodeError) -> tuple[str, int]:
    """A sign is replaced by its like, and any other character by its code."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    lacking = error.object[error.start : error.end].translate(_LOOKALIKES)
    return lacking.encode("ascii", "backslashreplace").decode(), error.end


def main() -> None:
    if sys.getfilesystemencoding() == "ascii" and not "".join(sys.argv).isascii():
        # Under a bare C locale, Python cannot decode Japanese arguments.
        os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # NumPy would start threads that go unused
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # or it reads every package's list
    gc.set_threshold(500_000)  # a run keeps nearly all that it makes, so collecting is a waste
    codecs.register_error("takadai.lookalike", _lookalike)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a CP932 console lacks some characters
            stream.reconfigure(errors="takadai.lookalike")
    try:
        takadai(prog_name="takadai", windows_expand_args=False)
    except Exception as error:  # Python would exit 1, which means that a building fails
        if os.environ.get("TAKADAI_DEBUG"):
            raise
        click.echo(
            f"{_UNEXPECTED[language_among(sys.argv[1:])]} {type(error).__name__}: {error}", err=True
        )
        sys.exit(BAD_INPUT)
    finally:
        gc.freeze()
