import json
import re

import pytest

from records_at_hand import ROOT
from takadai.language.checking.functions import BUILT_IN_FUNCTIONS
from takadai.language.parsing.parser import keywords

FOLDER = ROOT / "editors" / "vscode"
PACKAGE = json.loads((FOLDER / "package.json").read_bytes())
GRAMMAR = json.loads((FOLDER / PACKAGE["contributes"]["grammars"][0]["path"]).read_bytes())


def scopes(line):
    """As TextMate does it: the earliest match wins, and of those the first pattern."""
    found, position = {}, 0
    while True:
        tried = [
            (re.compile(each["match"]).search(line, position), each) for each in GRAMMAR["patterns"]
        ]
        if not (matches := [entry for entry in tried if entry[0]]):
            return found
        match, pattern = min(matches, key=lambda entry: entry[0].start())
        for group, scope in pattern.get("captures", {"0": pattern}).items():
            if text := match[int(group)]:
                found[text.strip()] = scope["name"].removesuffix(".takadai-rule")
        position = match.end()


def test_every_keyword_and_function_of_the_language_is_coloured():
    assert [word for word in keywords() if word not in scopes(f"{word} x")] == []
    assert [name for name in BUILT_IN_FUNCTIONS if name not in scopes(f"{name}(x)")] == []


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("quantity 高さ : m", {"quantity": "storage.type", "高さ": "entity.name.function"}),
        ('"a # b" # c', {'"a # b"': "string.quoted.double", "# c": "comment.line.number-sign"}),
        ("24 kN/m3", {"24": "constant.numeric", "kN/m3": "support.type.unit"}),
        ("2 when site.range", {"2": "constant.numeric", "when": "keyword.control"}),
        ("in force 2024-04-01", {"in force": "keyword.other", "2024-04-01": "constant.other.date"}),
        ("order_2 notes", {}),
    ],
)
def test_a_line_is_coloured(line, expected):
    assert scopes(line) == expected
