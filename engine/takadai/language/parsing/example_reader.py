"""One file's examples and samples."""

import re
from collections.abc import Iterator, Sequence
from typing import Any, Literal

from lark import Token

from takadai.language.compiled.definitions import Dates
from takadai.language.compiled.examples import Edit, Example, Expectation
from takadai.language.parsing.definition_reader import clause_id, dates_of
from takadai.language.parsing.reader import Reader, unquote
from takadai.text import Text

VERDICT_WORDS = ("fail", "missing", "review", "pass", "not_applicable")
DOUBT_WORDS = ("raised", "answered", "clear", "untested", "not_applicable")
_EQUATION = re.compile(
    r"(?:(?P<check>check|doubt) )?(?P<subject>[\w./-]+)(?:\[(?P<row>[^\]]*)\])? ?= ?"
    r"(?P<expected>.+?)(?: within (?P<within>\d{1,3}(?:\.\d+)?) ?%)?"
)
_JAPANESE = re.compile("[\u3040-\u9fff]")
_LONGEST_EXPECTATION = 500


def read_examples(readers: Sequence[Reader], pack_dates: Dates) -> Iterator[tuple[str, Example]]:
    """Each with its kind, "example" or "sample"."""
    clause = doubt = ""
    clause_dates = dates = pack_dates
    for reader in readers:
        if reader.kind == "clause":
            clause, doubt = clause_id(reader), ""
            clause_dates = dates = dates_of(reader).within(pack_dates)
        elif reader.kind == "doubt":
            doubt, dates = reader.name, dates_of(reader).within(pack_dates)
        elif reader.kind in ("quantity", "check"):
            dates = dates_of(reader).within(clause_dates if reader.kind == "check" else pack_dates)
        elif reader.kind in ("example", "sample"):
            day = reader.day(on.children[0]) if (on := reader.one("on")) else None
            lines = reader.tokens("expect")
            if reader.kind == "example" and not lines:
                reader.error(
                    reader.head[0], "expect がありません。", "This example expects nothing."
                )
            expectations = (_expectation(reader, line, clause, doubt) for line in lines)
            yield (
                reader.kind,
                Example(
                    title=unquote(reader.name) if reader.kind == "example" else reader.name,
                    titles=_titles(reader),
                    pack=reader.pack,
                    place=reader.place,
                    base=reader.word("base"),
                    on=day or dates.last,
                    dates=Dates(day, day) if day else dates,
                    edits=tuple(_edits(reader)),
                    expectations=tuple(each for each in expectations if each),
                ),
            )


def _titles(reader: Reader) -> Text:
    """Told apart by their script, so that either may be left out or come first."""
    strings = (each for each in reader.head if isinstance(each, Token) and each.type == "STRING")
    titles = sorted(map(unquote, strings), key=lambda each: -len(_JAPANESE.findall(each)))
    if len(titles) == 1:
        is_japanese = len(_JAPANESE.findall(titles[0])) > len(re.findall("[a-z]", titles[0]))
        return Text(ja=titles[0]) if is_japanese else Text(en=titles[0])
    return Text(*titles)


def _edits(reader: Reader) -> Iterator[Edit]:
    for tree in reader.all("given", "without"):
        if tree.data == "given":
            path, value = tree.children
            yield Edit(str(path), _data(value), reader.place_of(path))
        else:
            yield from (Edit(str(path), None, reader.place_of(path)) for path in tree.children)


def _data(part: Any) -> Any:
    if isinstance(part, Token):
        return unquote(part) if part.type == "STRING" else part.strip()
    if part.data == "sequence":
        return [_data(child) for child in part.children]
    return {_data(entry.children[0]): _data(entry.children[1]) for entry in part.children}


def _expectation(reader: Reader, token: Token, clause: str, doubt: str) -> Expectation | None:
    line, place = " ".join(token.split())[:_LONGEST_EXPECTATION], reader.place_of(token)
    if line == "refused":
        return Expectation("refused", place=place)
    about: Literal["clause", "ratio", "asks", "check", "value", "doubt", "says"]
    subject, row, expected, within = clause, "", line, None
    if line.startswith("asks "):
        about, expected = "asks", line.removeprefix("asks ")
    elif doubt and line.startswith("says "):
        about, subject, expected = "says", doubt, line.removeprefix("says ").strip('"')
    elif match := _EQUATION.fullmatch(line):
        expected, row = match["expected"], (match["row"] or "").replace(", ", ",")
        within = float(match["within"]) / 100 if match["within"] else None
        if match["subject"] == "ratio":
            about = "ratio"
        elif match["check"] == "doubt":
            about, subject = "doubt", match["subject"]
        else:
            subject = match["subject"]
            about = "check" if match["check"] else "clause" if "/" in subject else "value"
    else:
        about, subject = ("doubt", doubt) if doubt else ("clause", clause)
    words = DOUBT_WORDS if about == "doubt" else VERDICT_WORDS
    if about in ("clause", "check", "doubt") and expected not in words:
        reader.diagnostics.unknown(place, Text("判定", "verdict"), expected, words)
    elif not subject:
        reader.error(
            token, "この例の上に clause がありません。", "No clause stands above this example."
        )
    else:
        return Expectation(about, subject, row, expected, within, place)
    return None
