"""Help and usage errors in Japanese, for the length of one run.

click words its own messages through gettext, which could only find a compiled catalogue by way of
the environment. So its modules are lent a `_` that looks them up in ours.
"""

import re
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from importlib import import_module

import click

from takadai.cli.options import locale_language
from takadai.text import Language, width

_SPEAKING = ("core", "decorators", "exceptions", "formatting", "parser", "types")
_UNBROKEN = re.compile(r"[（「]*(?:[!-~]+|.)[、。）」ー]*")


def language_among(arguments: Sequence[str]) -> Language:
    """Found before the arguments are parsed, since that is when they can be at fault."""
    language = locale_language()
    for argument, following in zip(arguments, [*arguments[1:], ""], strict=False):
        if argument == "--":
            break
        chosen = f"--lang={following}" if argument == "--lang" else argument
        if chosen in ("--lang=ja", "--lang=en"):
            language = "ja" if chosen.endswith("ja") else "en"
    return language


class Japanese(ExitStack):
    """Leaving it puts the English back."""

    def __init__(self) -> None:
        from takadai.api.command_words import japanese_words

        super().__init__()
        self._words = japanese_words()

    def speak(self, top: click.Command) -> None:
        phrases = self._words["click"]

        def word(message: str) -> str:
            return phrases.get(message, message)

        def counted(one: str, several: str, count: int) -> str:
            return word(one if count == 1 else several)

        lent = {"_": word, "ngettext": counted, "wrap_text": _wrapped}
        for module in (import_module(f"click.{name}") for name in _SPEAKING):
            for name in lent.keys() & vars(module).keys():
                self._lend(module, name, lent[name])
        self.translate(top, "takadai")

    def translate(self, command: click.Command, name: str) -> None:
        """What the catalogue lacks stays in English."""
        helps, shared = self._words["help"], self._words["options"]
        if text := helps.get(name):
            self._lend(command, "help", text.replace("\n", "\n\n"))
            self._lend(command, "short_help", text.partition("\n")[0])
        helping = command.get_help_option(
            click.Context(command, help_option_names=["-h", "--help"])
        )
        for option in filter(None, (*command.params, helping)):
            flag = max(option.opts, key=len)
            text = helps.get(f"{name} {flag}") or shared.get(flag)
            if text and isinstance(option, click.Option):
                self._lend(option, "help", text)
        for own, each in getattr(command, "commands", {}).items():
            self.translate(each, f"{name} {own}")

    def _lend(self, holder: object, name: str, value: object) -> None:
        self.callback(setattr, holder, name, getattr(holder, name))
        setattr(holder, name, value)


def _wrapped(
    text: str,
    width: int = 78,
    initial_indent: str = "",
    subsequent_indent: str = "",
    preserve_paragraphs: bool = False,
) -> str:
    """As click's `wrap_text`, which counts a Japanese character as one column."""
    paragraphs = (" ".join(each.split()) for each in text.split("\n\n"))
    indents = initial_indent, subsequent_indent
    return "\n\n".join("\n".join(_lines(each, width, *indents)) for each in paragraphs)


def _lines(text: str, room: int, line: str, indent: str) -> Iterator[str]:
    for piece in _UNBROKEN.findall(text):
        if line.strip() and width(line + piece) > room:
            yield line.rstrip()
            line, piece = indent, piece.lstrip()
        line += piece
    yield line
