"""Typesets one of our HTML pages as PDF/A-2b, by the layout in `reports/pdf/`.

The page reaches Typst as data, so nothing that a user wrote is ever read as Typst.
"""

import json
import re
from datetime import UTC, date, datetime, time
from html import unescape
from typing import Any

import typst

from takadai.errors import Problem, UsageError
from takadai.render.folders import read_text
from takadai.render.fonts import font_folders, legible
from takadai.render.messages import Messages
from takadai.text import Text

Element = list[Any]  # tag, attributes, children; a child may be text

_VOID = ("br", "col", "hr", "img", "input", "link", "meta", "wbr")
_BLOCKS = {
    *("body", "main", "header", "footer", "section", "nav", "div", "details", "summary", "p", "br"),
    *("ul", "ol", "li", "table", "thead", "tbody", "tr", "td", "th", "figure", "figcaption"),
    *(f"h{level}" for level in range(1, 7)),
}
_SVG = re.compile(r"<svg\b.*?</svg>", re.DOTALL)
_UNSEEN = re.compile(r"<!--.*?-->|<![^>]*>|<(style|script)\b.*?</\1\s*>", re.DOTALL | re.I)
_TAG = re.compile(r"""<(/?)([A-Za-z][^\s/>]*)((?:[^'">]|"[^"]*"|'[^']*')*+)>""")
_ATTRIBUTE = re.compile(r"""([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?""")
_BLANKS = re.compile(r"[ \t\r\n]+")


def typeset_page(page: str, say: Messages, day: date) -> bytes:
    """`day` is given as the PDF's date, so that the same page gives the same bytes."""
    layout = {
        path.name: read_text(path).encode()
        for folder in say.folders
        for path in sorted((folder / "pdf").glob("*.typ"))
    }
    tree = _Tree(page)
    content = {
        "language": say.language,
        "title": tree.title,
        "body": tree.root,
        "linked": dict.fromkeys(sorted(tree.ids & tree.targets), True),
        "note": say("report.glyph_note") if tree.lacks_glyphs else "",
    }
    try:
        compiler = typst.Compiler(
            layout,  # type: ignore[type-var]  # its stub lacks the form that takes several files
            font_paths=typst.Fonts(include_system_fonts=False, font_paths=font_folders()),
            sys_inputs={"content": json.dumps(content)},
        )
        moment = datetime.combine(day, time(), UTC)
        made = compiler.compile(pdf_standards="a-2b", timestamp=moment, pdf_tags=False)
    except typst.TypstError as error:
        reason = error.diagnostic or error.message
        message = Text(f"PDF を組版できません。\n{reason}", f"Cannot typeset the PDF.\n{reason}")
        raise UsageError(Problem(message)) from None
    return bytes(made)  # type: ignore[arg-type]  # a list only for formats with a file a page


class _Tree:
    """The body's elements, with blanks dropped where a browser would drop them.

    The standard library's parser would take as long as writing the page does.
    """

    def __init__(self, page: str) -> None:
        self.root: Element = ["body", {}, []]
        self.title = ""
        self.ids: set[str] = set()
        self.targets: set[str] = set()
        self.lacks_glyphs = False
        self._open = [self.root]
        self._drawings = iter(_SVG.findall(page))  # each goes to the typesetter whole
        parts = iter(_TAG.split(_UNSEEN.sub("", _SVG.sub("<svg></svg>", page))))
        self._text(next(parts))
        for ends, tag, attributes, text in zip(parts, parts, parts, parts, strict=True):
            if not ends:
                self._start(tag.lower(), attributes)
            if ends or attributes.endswith("/"):
                self._end(tag.lower())
            if text:
                self._text(text)

    def _start(self, tag: str, written: str) -> None:
        pairs = _ATTRIBUTE.findall(written) if written else ()
        attributes = {x.lower(): unescape("".join(value)) for x, *value in pairs if x != "title"}
        if attributes.get("id") in self.ids:
            del attributes["id"]
        elif "id" in attributes:
            self.ids.add(attributes["id"])
        self.targets.add(attributes.get("href", "").removeprefix("#"))
        children = [self._legible(next(self._drawings))] if tag == "svg" else []
        self._open[-1][2].append(element := [tag, attributes, children])
        if tag not in _VOID:
            self._open.append(element)

    def _end(self, tag: str) -> None:
        is_innermost = len(self._open) > 1 and self._open[-1][0] == tag
        if not (is_innermost or any(element[0] == tag for element in self._open[1:])):
            return
        while True:
            name, _, children = self._open.pop()
            if name in _BLOCKS:
                children[:] = _trimmed(children)
            if name == tag:
                return

    def _text(self, written: str) -> None:
        (tag, attributes, children), data = self._open[-1], unescape(written)
        if tag == "title":
            self.title += self._legible(data)
        else:
            is_verbatim = tag == "pre" or "verbatim" in attributes.get("class", "")
            children.append(self._legible(data if is_verbatim else _BLANKS.sub(" ", data)))

    def _legible(self, text: str) -> str:
        shown = legible(text)
        self.lacks_glyphs |= shown != text
        return shown


def _trimmed(children: list[Any]) -> list[Any]:
    if len(children) == 1 and isinstance(children[0], str):
        return [text] if (text := children[0].strip(" ")) else []
    edges = [
        True,
        *(not isinstance(each, str) and each[0] in _BLOCKS for each in children),
        True,
    ]
    kept = []
    for before, child, after in zip(edges, children, edges[2:], strict=False):
        if isinstance(child, str):
            child = child.lstrip(" ") if before else child
            child = child.rstrip(" ") if after else child
        kept += [child] if child else []
    return kept
