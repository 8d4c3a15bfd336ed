"""YAML and JSON as text with places. No scalar has a type until the vocabulary gives it one."""

import json
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any

import yaml

from takadai.errors import Problem, RecordError
from takadai.records.intake import limits
from takadai.records.intake.raw import (
    Budget,
    Problems,
    Written,
    WrittenList,
    WrittenMap,
    brief,
    copied,
    placed,
)
from takadai.records.notation.spellings import YAML_LOADER
from takadai.records.record import Origin
from takadai.text import Text

NULLS = ("", "~", "null", "Null", "NULL")
_TAGS = re.compile(r"!|tag:yaml\.org,2002:(str|int|float|bool|null|map|seq|timestamp|merge)")
_JSON_TOKEN = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"|[{}\[\]\n]|[^\s{}\[\],:"]+')
_NO_KEY = object()


class _Builder:
    """Assembles maps and lists from a flat run of events, so that depth costs no stack."""

    def __init__(self, file: str, problems: Problems) -> None:
        self.problems = problems
        self.budget = Budget(file)
        self.root: Any = None
        self.open: list[WrittenMap | WrittenList] = []
        self.keys: list[Any] = []  # of each open map: the key that awaits its value
        self.seen: list[dict[str, Origin]] = []

    def add(self, value: Any, origin: Origin) -> None:
        self.budget.spend()
        if not self.open:
            self.root = value
        elif isinstance(holder := self.open[-1], list):
            if len(holder) >= limits.LIST_ITEMS:
                raise limits.too_large("items", limits.LIST_ITEMS, holder.origin)
            holder.append(value)
        elif (key := self.keys[-1]) is _NO_KEY:
            if not isinstance(value, str):
                raise _syntax(Text("項目名がありません", "a key must be text"), origin)
            self.keys[-1] = value
        else:
            self.keys[-1] = _NO_KEY
            if key in holder:
                self.problems.add_repeat(key, key.origin, self.seen[-1][key])
            else:
                holder[key] = value
                self.seen[-1][key] = key.origin

    def start(self, holder: WrittenMap | WrittenList, origin: Origin) -> None:
        if len(self.open) >= limits.NESTING:
            raise limits.too_large("nesting", limits.NESTING, origin)
        holder.origin = getattr(self.keys[-1], "origin", origin) if self.keys else origin
        self.add(holder, origin)
        self.open.append(holder)
        self.keys.append(_NO_KEY)
        self.seen.append({})

    def end(self) -> WrittenMap | WrittenList:
        self.keys.pop()
        self.seen.pop()
        return self.open.pop()


def parse_yaml(text: str, file: str, problems: Problems, *, lines: bool = True) -> Any:
    """Raises RecordError if it is not YAML. Without `lines`, a place is the file alone."""

    def at(mark: Any) -> Origin:
        return Origin(file, mark.line + 1, mark.column + 1) if lines and mark else Origin(file)

    try:
        return _build(yaml.parse(text, YAML_LOADER), at, _Builder(file, problems))
    except yaml.MarkedYAMLError as error:
        if "nesting" in (error.problem or ""):  # the parser's own limit, met as it looks ahead
            raise limits.too_large("nesting", limits.NESTING, at(error.problem_mark)) from None
        reason = Text(en=" ".join(part for part in (error.problem, error.context) if part))
        raise _syntax(reason, at(error.problem_mark), text) from None
    except (yaml.YAMLError, UnicodeError):
        found = re.search("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", text)
        line = text.count("\n", 0, found.start()) + 1 if found and lines else 0
        reason = Text("使えない文字があります", "it holds a control character")
        raise _syntax(reason, Origin(file, line)) from None


def _build(events: Iterator[Any], at: Callable[[Any], Origin], builder: _Builder) -> Any:
    anchors: dict[str, Any] = {}
    open_anchors: list[str | None] = []
    aliases = 0
    for event in events:
        origin = at(event.start_mark)
        tag = getattr(event, "tag", None)
        if tag and not _TAGS.fullmatch(tag):
            shown = brief(tag)
            raise _syntax(
                Text(f"タグ {shown} は使えません", f"the tag {shown} is not allowed"), origin
            )
        if isinstance(event, yaml.ScalarEvent):
            is_null = not event.style and event.value in NULLS and not (tag or "").endswith("str")
            value = None if is_null else placed(Written(event.value), origin)
            if builder.root is not None and not builder.open and is_null:
                continue  # a closing `---`
            _refuse_second_document(builder, origin)
            builder.add(value, origin)
            if event.anchor:
                anchors[event.anchor] = value
        elif isinstance(event, yaml.CollectionStartEvent):
            _refuse_second_document(builder, origin)
            is_map = isinstance(event, yaml.MappingStartEvent)
            builder.start(WrittenMap() if is_map else WrittenList(), origin)
            open_anchors.append(event.anchor)
        elif isinstance(event, yaml.CollectionEndEvent):
            holder = builder.end()
            _merge(holder)
            if anchor := open_anchors.pop():
                anchors[anchor] = holder
        elif isinstance(event, yaml.AliasEvent):
            aliases += 1
            if aliases > limits.ALIASES:
                raise limits.too_large("aliases", limits.ALIASES, origin)
            if event.anchor not in anchors:
                name = brief(event.anchor)
                reason = Text(
                    f"*{name} の定義が前にありません", f"*{name} is not defined before it"
                )
                raise _syntax(reason, origin)
            _refuse_second_document(builder, origin)
            builder.add(copied(anchors[event.anchor], builder.budget, len(builder.open)), origin)
    return builder.root


def _refuse_second_document(builder: _Builder, origin: Origin) -> None:
    if builder.root is not None and not builder.open:
        reason = Text("1つのファイルに記録が2つあります", "the file holds a second document")
        raise _syntax(reason, origin)


def _merge(holder: WrittenMap | WrittenList) -> None:
    """YAML's `<<: *other`."""
    if isinstance(holder, dict) and "<<" in holder:
        others = holder["<<"] if isinstance(holder["<<"], list) else [holder["<<"]]
        if all(isinstance(other, dict) for other in others):
            del holder["<<"]
            for other in others:
                holder.update({key: value for key, value in other.items() if key not in holder})


def parse_json(text: str, file: str, problems: Problems) -> Any:
    """The tokens give places and enforce the limits; the standard parser judges the syntax."""
    builder = _Builder(file, problems)
    line, line_start = 1, 0
    try:
        for match in _json_tokens(text):
            token = match[0]
            origin = Origin(file, line, match.start() - line_start + 1)
            if token == "\n":
                line, line_start = line + 1, match.end()
            elif token in ("{", "["):
                builder.start(WrittenMap() if token == "{" else WrittenList(), origin)
            elif token in ("}", "]"):
                builder.end()
            else:
                value = json.loads(token) if token[0] == '"' else token
                builder.add(None if token == "null" else placed(Written(value), origin), origin)
    except json.JSONDecodeError as error:
        raise _syntax(Text(en=error.msg), Origin(file, error.lineno, error.colno), text) from None
    return builder.root


def _json_tokens(text: str) -> Iterator[re.Match[str]]:
    with suppress(RecursionError):  # the builder refuses that, with the place
        json.loads(text, parse_int=len, parse_float=len, object_pairs_hook=len)
    return _JSON_TOKEN.finditer(text)


def _syntax(reason: Text, origin: Origin, text: str = "") -> RecordError:
    lines = text.split("\n", origin.line)
    line = lines[origin.line - 1] if 0 < origin.line <= len(lines) else ""
    if "\t" in line or "\u3000" in line:
        hint = Text(
            "タブや全角空白を半角空白にしてください。", "Use plain spaces, not tabs or wide ones."
        )
    else:
        hint = Text(
            "この付近の字下げ、括弧、引用符、コンマと、「:」の後の空白を確認してください。",
            "Check the indentation, brackets, quotes, commas and the space after ':' near here.",
        )
    message = Text(f"書式が正しくありません（{reason['ja']}）。", f"Bad syntax: {reason['en']}.")
    excerpt = f"    {brief(line)}" if line.strip() else ""
    return RecordError(Problem(message, str(origin), hint=hint, excerpt=excerpt))
