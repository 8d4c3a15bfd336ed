"""The rules as a book: one HTML file."""

import base64
import hashlib
import re
from collections.abc import Sequence
from datetime import date
from urllib.parse import quote

from markupsafe import Markup

from takadai.cached import cached_property
from takadai.evaluation.tracing.plain_values import unit_of
from takadai.frozen import frozen
from takadai.language.compiled.definitions import (
    ALWAYS,
    Definition,
    Doubt,
    Key,
    Source,
    key_named_by,
)
from takadai.language.compiled.examples import Examples
from takadai.language.compiled.library import Library
from takadai.language.compiled.vocabulary import DIRECTION, Field
from takadai.records.words import Words
from takadai.render.formulas.layout import Atom, Formula
from takadai.render.formulas.printer import Printer
from takadai.render.messages import Messages
from takadai.render.rules.catalogue import Catalogue, period
from takadai.render.rules.example_words import ExampleWords, is_foreign
from takadai.render.rules.typesetting import statements
from takadai.render.templates import Templates
from takadai.text import Language, Text

KINDS = ("clause", "check", "quantity", "finding", "contradiction", "doubt")
_BLANK = re.compile(r"\{(\w+)\}")


def book_html(
    library: Library, examples: Examples, day: date, language: Language, packs: Sequence[str] = ()
) -> str:
    """A clause's anchor is its id, and any other is `KIND:NAME`.

    With `packs`, it holds those and the packs whose formulas they use.
    """
    templates, rulebook = Templates(language), library.on(day, packs)
    behind = rulebook.packs_behind(packs) if packs else library.packs
    catalogue = Catalogue(library, examples, day)
    words, script = Words(rulebook, language), templates.render("rules/search.js")
    held = [name for name in library.packs if name in behind]
    held.sort(key=lambda name: not catalogue.of_pack(name, "clause"))  # the law comes first
    return templates.render(
        "rules/book.html",
        book=_Book(catalogue, held, templates.say, words),
        worded=ExampleWords(catalogue, words, templates.say),
        words=words,
        script=Markup(script),
        script_source=script_source(),
        catalogue=catalogue,
        library=library,
        printer=Printer(rulebook, templates.say),
        statements=statements,
        period=period,
        always=ALWAYS,
        unit_of=unit_of,
    )


def script_source() -> str:
    """What a content security policy must name to let the book's search run."""
    digest = hashlib.sha256(Templates("en").render("rules/search.js").encode()).digest()
    return f"'sha256-{base64.b64encode(digest).decode()}'"


@frozen()
class _Link:
    href: str  # empty for what the book does not hold
    symbol: Formula
    text: str


@frozen()
class _Book:
    catalogue: Catalogue
    packs: list[str]
    say: Messages
    words: Words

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

    @cached_property
    def sets(self) -> list[Field]:
        declared = self.catalogue.library.vocabulary.sets.values()
        return [each for each in declared if not each.pack or each.pack in self.packs]

    def said(self, rule: Definition, text: Text) -> str:
        """A doubt's words, with what each blank stands for in its place."""
        names = {}
        if isinstance(rule, Doubt):
            vocabulary = self.catalogue.library.vocabulary
            holders = {**vocabulary.lists, **vocabulary.sets}
            names = {item: self.say(each.label) for item, each in holders.items()}
            names[DIRECTION] = self.say("workbook.towards")
            for shown in rule.shown:
                key = key_named_by(shown.formula)
                read = self.catalogue.current(key) if key else [vocabulary.read_by(shown.formula)]
                names[shown.name] = self.say(read[0].label) if read and read[0] else ""
        return _BLANK.sub(lambda match: f"〈{names.get(match[1]) or '…'}〉", self.say(text))

    def source(self, source: Source) -> str:
        """Our own reason for a bound is left out where it is written in English only."""
        if source.mark == "own" and is_foreign(source.locator, self.say):
            return self.words.publication(source.publication)
        return self.words.source(source)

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
            self.words.citation(name) if kind == "clause" else label or name,
        )


def _anchor(key: Key) -> str:
    return key[1] if key[0] == "clause" else ":".join(key)
