"""Spoils rule files at random and runs the tools on them. A crash is a find.

For a longer run than the test's: `PYTHONPATH=tests python tests/language/fuzzing.py FIRST LAST`.
"""

import os
import random
import re
import sys
import tempfile
import traceback
from pathlib import Path

from click.testing import CliRunner

from takadai.cli import takadai
from takadai.language import folders
from takadai.language.checking.functions import BUILT_IN_FUNCTIONS
from takadai.language.parsing.parser import keywords
from tiny_rules import TINY, local

CASES = Path(__file__).resolve().parent / "cases"
SEEDS = [path.read_text(encoding="utf-8") for path in sorted(CASES.glob("good/*.rule"))]
TOKEN = re.compile(r'"[^"\n]*"|\d{4}-\d\d-\d\d|\d+\.\d+|\w+|\s+|<=|>=|.')
ODD = [
    *'()[]{},.:=^*/+-<>%#"\\\n\t\0\ufeff\u200b　²①٣',
    *("0", "1e30", "1e-30", "100", "0.5", "0001-01-01", "9999-12-31", '""', "[]", "{}", "pi"),
    *("storey", "storeys", "direction", "directions", "site", "findings", "purposes", "built"),
    *("force", "factor", "strength", "national", "national/1", "bars", "choices", "date", "text"),
]
WORDS = [*ODD, *keywords(), *BUILT_IN_FUNCTIONS]
COMMANDS = [
    ["test", "--mutate", "local"],
    ["book", "--rules-dir", "local"],
    ["diff", "seed/local", "local", "--format", "html"],
]


def spoiled(draw):
    seed = draw.choice(SEEDS)
    tokens = TOKEN.findall(seed)
    for _ in range(draw.choice([1, 1, 1, 2, 3])):
        at = draw.choice([at for at, token in enumerate(tokens) if token.strip()])
        other = TOKEN.findall(draw.choice([seed, *SEEDS]))
        alike = [each for each in (*other, *WORDS) if _shape(each) == _shape(tokens[at])]
        start = draw.randrange(len(other))
        tokens[at : at + 1] = draw.choice(
            [
                *[[draw.choice(alike or WORDS)]] * 5,
                [],
                [tokens[at], " ", draw.choice(WORDS)],
                [tokens[at], " ", *other[start : start + draw.randrange(12)]],
                [draw.choice(list(BUILT_IN_FUNCTIONS)), "(", tokens[at], ")"],
            ]
        )
    return seed, "".join(tokens)


def _shape(token):
    return token[:1].isalpha(), token[:1].isdigit(), token[:1] == '"'


def survive(number):
    """Returns whether the spoiled file loaded. Needs the tiny rules and a scratch folder."""
    seed, text = spoiled(random.Random(number))
    local(seed, "seed/local")
    local(text)
    linted = _run(["lint", "local"])
    assert linted.exit_code in (0, 1)
    if linted.exit_code:
        assert re.search(r"\.rule(:\d+:\d+)?: error: ", linted.output)
        return False
    for command in COMMANDS:
        assert _run(command).exit_code in (0, 1)
    return True


def _run(words):
    words = ["rules", *words, "--lang", "en"]
    return CliRunner().invoke(takadai, words, catch_exceptions=False, env={"TAKADAI_DEBUG": "1"})


if __name__ == "__main__":
    folders.data_folder = TINY.resolve().joinpath
    os.chdir(tempfile.mkdtemp())
    os.environ["TAKADAI_CACHE"] = "cache"
    loaded = 0
    for number in range(*map(int, sys.argv[1:])):
        try:
            loaded += survive(number)
        except Exception:
            print(number, traceback.format_exc(limit=-2), flush=True)
    print(f"{loaded} loaded")
