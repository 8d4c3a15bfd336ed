"""Rule text to lark's syntax trees, with one readable error for each definition that is broken."""

import re
import unicodedata
from contextlib import suppress
from functools import cache, lru_cache
from itertools import pairwise
from pathlib import Path
from typing import Any

from lark import Lark, Token, Tree, UnexpectedInput, UnexpectedToken
from lark.lexer import PatternRE, PatternStr, TerminalDef
from lark.utils import TextSlice

from takadai.language.diagnostics import Diagnostics
from takadai.language.value_types import NO_TEXT, Place
from takadai.text import Text, suggest

Syntax = Tree[Token]

MAX_NESTING = 60
MAX_TOKENS = 20_000  # in one definition
_DEEPEST_STACK = 10 * MAX_NESTING  # no construct takes ten states a level
_TOO_DEEP = Text(
    f"式の入れ子が深すぎます（上限 {MAX_NESTING}）。複数の quantity に分けてください。",
    f"This nests more than {MAX_NESTING} deep. Split it into several quantities.",
)
_TOO_LONG = Text(
    f"定義が長すぎます（上限 {MAX_TOKENS} 語）。複数の定義に分けてください。",
    f"This definition is too long, at over {MAX_TOKENS} words and signs. Split it.",
)
_OPENERS = (
    "quantity|check|clause|finding|contradiction|doubt|publication|purpose|sample|example|"
    "field|list|group|set"
)
_OPENING_TOKENS = frozenset(_OPENERS.upper().split("|"))
_DEFINITION = re.compile(rf"^[^\S\n]*(?:{_OPENERS})[^\S\n]+([^\s:(\[]+)", re.MULTILINE)
_DESCRIBED = {
    "NAME": Text("名前", "a name"),
    "NUMBER": Text("値や式", "a value or formula"),
    "LIMIT": Text("数値", "a number"),
    "STRING": Text('"…" で囲んだ文字', "text in double quotes"),
    "DATE": Text("日付（2024-04-01）", "a date such as 2024-04-01"),
    "TYPE": Text("単位や型", "a unit or type"),
    "ID": Text("番号や名前", "an id"),
    "FIELD_PATH": Text("項目名", "a field's path"),
    "RECORD_PATH": Text("項目名", "a record path"),
    "SCALAR": Text("値", "a value"),
}
_STRAIGHT_QUOTES = str.maketrans("“”「」'、", '""""",')  # as a Japanese keyboard may type them
_spellings: dict[str, str] = {}  # of the terminals that are fixed text


def _match_whole_words(terminal: TerminalDef) -> None:
    if isinstance(terminal.pattern, PatternStr):
        spelling = _spellings[terminal.name] = terminal.pattern.value
        if spelling[0].isalpha():
            terminal.pattern = PatternRE(spelling.replace(" ", r"\s+") + r"\b")
            terminal.priority = 3


@cache
def _parser() -> Lark:
    grammar = Path(__file__).with_name("grammar.lark").read_text(encoding="utf-8")
    return Lark(grammar, parser="lalr", propagate_positions=True, edit_terminals=_match_whole_words)


def keywords() -> list[str]:
    _parser()
    return sorted(word for word in _spellings.values() if word[0].isalpha())


def place_of(part: Syntax | Token, file: str) -> Place:
    at = part if isinstance(part, Token) else part.meta
    return Place(file, at.line or 0, at.column or 0, at.start_pos or 0, at.end_pos or 0)


class _UnreadableError(Exception):
    def __init__(self, place: Place, message: Text, hint: Text = NO_TEXT) -> None:
        self.place, self.message, self.hint = place, message, hint


def parse_file(file: str, diagnostics: Diagnostics) -> list[Syntax]:
    """The file's definitions. Those that cannot be parsed are reported and left out."""
    text = diagnostics.text(file)
    with suppress(_UnreadableError):
        return list(_parse_whole(text, file))
    parts = []
    starts = [match.start() for match in _DEFINITION.finditer(text)]
    for start, end in pairwise([0, *starts, len(text)]):
        try:
            parts += _parse(TextSlice(text, start, end), file)
        except _UnreadableError as error:
            diagnostics.error(error.place, error.message.ja, error.message.en, error.hint)
            if opener := _DEFINITION.match(text, start):
                diagnostics.unreadable |= {opener[1], f"{file.split('/')[0]}/{opener[1]}"}
    return parts


@lru_cache(maxsize=1000)
def _parse_whole(text: str, file: str) -> list[Syntax]:
    """Two editions of the rules have most of their files in common."""
    return _parse(TextSlice(text, 0, len(text)), file)


def _parse(text: TextSlice[str], file: str) -> list[Syntax]:
    """Token by token, so that a definition that is too deep or too long is given up at once."""
    parser: Any = _parser().parse_interactive(text)
    token, length = None, 0
    try:
        for token in parser.iter_parse():
            length = 0 if token.type in _OPENING_TOKENS else length + 1
            if length > MAX_TOKENS:
                raise _UnreadableError(place_of(token, file), _TOO_LONG)
            if len(parser.parser_state.state_stack) > _DEEPEST_STACK:
                raise _UnreadableError(place_of(token, file), _TOO_DEEP)
        definitions: list[Syntax] = parser.feed_eof(token).children
    except UnexpectedInput as error:
        raise _explained(error, parser.accepts(), text.text, file) from None
    pending = [(definition, -1) for definition in definitions]
    while pending:
        tree, depth = pending.pop()
        if depth > MAX_NESTING:
            raise _UnreadableError(place_of(tree, file), _TOO_DEEP)
        pending += [(child, depth + 1) for child in tree.children if isinstance(child, Tree)]
    return definitions


def _explained(
    error: UnexpectedInput, acceptable: set[str], text: str, file: str
) -> _UnreadableError:
    ended = isinstance(error, UnexpectedToken) and error.token.type == "$END"
    start = error.pos_in_stream or 0
    found = re.compile(r"\w+|.|", re.DOTALL).match(text, start)
    word = found[0] if found else ""
    place = Place(file, error.line, error.column, start, start + len(word))
    if ended:
        ja, en = "定義が途中で終わっています。", "The definition ends too early, after this."
    else:
        shown = word[:40] if word.isprintable() else ascii(word)
        ja, en = f"ここに「{shown}」は書けません。", f"'{shown}' cannot stand here."
    return _UnreadableError(place, Text(ja, en), _hint("" if ended else word[:40], acceptable))


def _hint(word: str, acceptable: set[str]) -> Text:
    narrow = unicodedata.normalize("NFKC", word).translate(_STRAIGHT_QUOTES)
    if narrow != word and narrow.isascii() and narrow.strip():
        return Text(f"半角の {narrow} で書いてください。", f"Write it in plain ASCII: {narrow}")
    if word in ("=", "!") and acceptable & {"IS", "$END"}:
        return Text("等しいかどうかは is、is not で書きます。", "Compare with 'is' or 'is not'.")
    if word == '"' and "STRING" in acceptable:
        return Text('文字は同じ行で " を閉じてください。', "Close the quotes on the same line.")
    spellings = sorted(_spellings[name] for name in acceptable if name in _spellings)
    if likely := suggest(word, [each for each in spellings if each[0].isalpha()]):
        return likely
    if "NUMBER" in acceptable:
        wanted = [_DESCRIBED["NUMBER"]]
    else:
        wanted = [_DESCRIBED[name] for name in sorted(acceptable) if name in _DESCRIBED]
        brief = spellings if len(spellings) <= 6 else [each for each in spellings if each in ")]}"]
        wanted += [Text(f"「{each}」", f"'{each}'") for each in brief]
    if not wanted:
        return Text()
    return Text(
        f"{'、'.join(each.ja for each in wanted)}が必要です。",
        f"Expected {' or '.join(each.en for each in wanted)}.",
    )
