"""The rules as a book: one HTML file."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from urllib.parse import quote

from takadai.evaluation.tracing.plain_values import unit_of
from takadai.language.compiled.definitions import ALWAYS, Definition, Key
from takadai.language.compiled.examples import Examples
from takadai.language.compiled.library import Library
from takadai.language.compiled.vocabulary import Field
from takadai.render.formulas.layout import Atom, Formula
from takadai.render.formulas.printer import Printer
from takadai.render.messages import Messages
from takadai.render.rules.catalogue import Catalogue, example_lines, period
from takadai.render.rules.typesetting import statements
from takadai.render.templates import Templates
from takadai.text import Language

KINDS = ("clause", "check", "quantity", "finding", "contradiction", "doubt")


def book_html(
    library: Library, examples: Examples, day: date, language: Language, packs: Sequence[str] = ()
) -> str:
    """A clause's anchor is its id, and any other is `KIND:NAME`.

    With `packs`, it holds those and the packs whose formulas they use.
    """
    templates, rulebook = Templates(language), library.on(day, packs)
    behind = rulebook.packs_behind(packs) if packs else library.packs
    catalogue = Catalogue(library, examples, day)
    return templates.render(
        "rules/book.html",
        book=_Book(catalogue, [name for name in library.packs if name in behind], templates.say),
        catalogue=catalogue,
        library=library,
        printer=Printer(rulebook, templates.say),
        statements=statements,
        example_lines=example_lines,
        period=period,
        always=ALWAYS,
        unit_of=unit_of,
    )


@dataclass(frozen=True, slots=True)
class _Link:
    href: str  # empty for what the book does not hold
    symbol: Formula
    text: str


@dataclass(frozen=True)
class _Book:
    catalogue: Catalogue
    packs: list[str]
    say: Messages

    @cached_property
    def chapters(self) -> dict[str, dict[str, list[Definition]]]:
        return {
            pack: {kind: rules for kind in KINDS if (rules := self.catalogue.of_pack(pack, kind))}
            for pack in self.packs
        }

    @cached_property
    def _first(self) -> dict[Key, Definition]:
        """The version that a link leads to."""
        first = {}
        for key in self.catalogue.versions:
            if held := [each for each in self.catalogue.current(key) if each.pack in self.packs]:
                first[key] = held[0]
        return first

    @cached_property
    def fields(self) -> list[Field]:
        """Those that a rule in the book reads."""
        declared = self.catalogue.library.vocabulary.fields.values()
        return [each for each in declared if self.users(("field", each.path))]

    def users(self, key: Key) -> list[Key]:
        return [user for user in self.catalogue.used_by(key) if user in self._first]

    def anchor(self, rule: Definition) -> str:
        plain = _anchor(rule.key)
        return (
            plain
            if self._first.get(rule.key) is rule
            else f"{plain}@{rule.pack}@{rule.dates.first}"
        )

    def link(self, key: Key) -> _Link:
        kind, name = key
        subject: Definition | Field
        if kind == "field":
            subject = self.catalogue.library.vocabulary.fields[name]
        else:
            subject = self.catalogue.current(key)[0]
        symbol, label = getattr(subject, "symbol", ""), self.say(subject.label)
        return _Link(
            f"#{quote(_anchor(key), safe='/:')}" if kind == "field" or key in self._first else "",
            Formula((Atom("symbol", symbol),) if symbol else ()),
            name if kind == "clause" or not label else label,
        )


def _anchor(key: Key) -> str:
    return key[1] if key[0] == "clause" else ":".join(key)
