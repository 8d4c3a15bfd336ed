"""The full trace names things as the rules do. Beside a building, they go by their labels."""

import re

from markupsafe import Markup, escape

from takadai.language.compiled.definitions import Source
from takadai.records.paths import fields_along
from takadai.records.words import Words

_CODE = re.compile(r"<code>(.*?)</code>")
_CITE = re.compile(r"(<cite[^>]*>)([^<]*)")
_KEY = re.compile(r"[\w.]*(?:\[[^\]]*\][\w.+-]*)+|[A-Za-z_][\w.+-]*")


def in_words(trace: Markup, words: Words, subject: str) -> Markup:
    """`subject` is the key of what is worked, whose own name its heading already gives."""
    name = subject.partition("[")[0]

    def said(match: re.Match[str]) -> str:
        key = match[0]
        if key == name:
            return ""
        if key.startswith("["):
            return words.place_in(name + key, "quantity")
        for kind in ("check", "quantity"):
            if words.rulebook.get((kind, key.partition("[")[0])):
                return words.named(key, kind)
        return words.field(key) if fields_along(key, words.vocabulary) else key

    def cited(match: re.Match[str]) -> str:
        name, _, locator = Markup(match[2]).unescape().partition(" ")
        return f"{match[1]}{escape(words.source(Source(name, locator)))}"

    worded = _CODE.sub(lambda code: escape(_KEY.sub(said, Markup(code[1]).unescape())), trace)
    return Markup(_CITE.sub(cited, worded))
