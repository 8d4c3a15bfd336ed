"""Collects the faults in rule files, each with its line underlined."""

from collections.abc import Callable, Iterable
from itertools import islice
from textwrap import dedent

from takadai.decoding import decode_text
from takadai.errors import Problem, RuleError
from takadai.language.folders import RuleFile
from takadai.language.value_types import NO_TEXT, Place
from takadai.text import Text, suggest, width

MAX_PROBLEMS = 100
_TOO_MANY = Problem(
    Text(
        f"誤りが {MAX_PROBLEMS} 件に達したので中断しました。",
        f"Stopped after {MAX_PROBLEMS} errors.",
    )
)
_MOST_CANDIDATES = 3000  # for a suggestion, whose cost grows with their number
_CONTEXT_CHARACTERS = 70  # shown on each side of a fault in a long line


class Diagnostics:
    """Reports the faults that `excuses` declines. It is told any name that is unknown."""

    def __init__(
        self,
        files: Iterable[RuleFile] = (),
        excuses: Callable[[Place, str], bool] = lambda *_: False,
    ) -> None:
        self._excuses = excuses
        self.files = {file.name: file for file in files}
        self._problems: dict[Problem, Place] = {}
        # Names whose definitions could not be parsed: their uses are no further fault.
        self.unreadable: set[str] = set()
        self._texts: dict[str, str] = {}
        self.faults_met = 0  # also those that are not reported

    @property
    def problems(self) -> list[Problem]:
        """In the order of their files and lines."""
        places = self._problems
        return sorted(places, key=lambda each: (places[each].file, places[each].start))

    def text(self, name: str) -> str:
        """A file's text; empty, and reported, if it cannot be decoded."""
        if name not in self._texts:
            self._texts[name] = ""
            try:
                self._texts[name] = decode_text(self.files[name].content)
            except UnicodeDecodeError as error:
                line = error.object.count(b"\n", 0, error.start) + 1
                self.error(
                    Place(name),
                    f"文字コードを判別できません（{line} 行目）。UTF-8 で保存してください。",
                    f"The encoding is not recognised, at line {line}. Save the file as UTF-8.",
                )
        return self._texts[name]

    def locate(self, place: Place) -> str:
        file = self.files.get(place.file)
        path = str(file.path) if file else place.file
        return f"{path}:{place.line}:{place.column}" if place.line else path

    def problem(self, place: Place, message: Text, hint: Text = NO_TEXT) -> Problem:
        shown = place.line and place.file in self.files
        excerpt = _underline(self.text(place.file), place) if shown else ""
        return Problem(message, self.locate(place), hint=hint, excerpt=excerpt)

    def written(self, extent: Place) -> str:
        """A definition as its file has it, without the indentation of its first line."""
        text = self.text(extent.file)[extent.start : extent.end]
        return dedent(" " * (extent.column - 1) + text).strip()

    def place_at(self, file: str, start: int, end: int) -> Place:
        text = self.text(file)
        line, column = text.count("\n", 0, start) + 1, start - text.rfind("\n", 0, start)
        return Place(file, line, column, start, end)

    def error(self, place: Place, ja: str, en: str, hint: Text = NO_TEXT) -> None:
        self.faults_met += 1
        if self._excuses(place, ""):
            return
        self._problems.setdefault(self.problem(place, Text(ja, en), hint), place)
        if len(self._problems) >= MAX_PROBLEMS:
            raise RuleError([*self.problems, _TOO_MANY])

    def unknown(self, place: Place, what: Text, name: str, known: Iterable[str]) -> None:
        self.faults_met += 1
        if not (self._excuses(place, name) or name in self.unreadable):
            name = name[:_CONTEXT_CHARACTERS]
            ja, en = f"「{name}」という{what.ja}はありません。", f"There is no {what.en} '{name}'."
            candidates = list(islice(known, _MOST_CANDIDATES))
            recased = next((each for each in candidates if each.lower() == name.lower()), name)
            self.error(place, ja, en, suggest(recased, candidates))


def _underline(text: str, place: Place) -> str:
    start = text.rfind("\n", 0, place.start) + 1
    end = len(text) if (found := text.find("\n", place.start)) < 0 else found
    stop = min(place.end, end, place.start + _CONTEXT_CHARACTERS)
    before = text[max(start, place.start - _CONTEXT_CHARACTERS) : place.start]
    marked, after = text[place.start : stop], text[stop : min(end, stop + _CONTEXT_CHARACTERS)]
    line = "".join(
        each if each.isprintable() or each == "　" else " " for each in before + marked + after
    )
    margin = f"  {place.line} | "
    underline = " " * width(before) + "^" * max(1, width(marked))
    return f"{margin}{line}\n{'| '.rjust(len(margin))}{underline}"
