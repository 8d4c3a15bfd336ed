import re

import click
import pytest
from click.testing import CliRunner

from takadai.cli import takadai
from takadai.text import width


def _said(*arguments, locale="C"):
    done = CliRunner().invoke(takadai, arguments, env={"LC_ALL": locale}, prog_name="takadai")
    return done.exit_code, done.output


def _commands(group=takadai, path=()):
    yield path, group
    for name in group.list_commands(None) if isinstance(group, click.Group) else ():
        yield from _commands(group.get_command(None, name), (*path, name))


def test_all_help_is_in_japanese_and_fits_a_terminal():
    """A new command or option needs its words in reports/commands.ja.yaml."""
    for path, _ in _commands():
        code, said = _said(*path, "--help", locale="ja_JP.UTF-8")
        assert code == 0 and said.startswith("使い方"), path
        assert not re.search(r"[A-Za-z]+ [a-z]+ [a-z]+", said.partition("\n")[2]), said
        assert max(map(width, said.splitlines())) <= 80, said


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("check --lang ja", "次の引数が必要です： 'RECORD'"),
        ("--lang ja chek", "'chek' というコマンドはありません"),
        ("check a --lang=ja --clams b", "というオプションはありません"),
        ("check a b --lang ja", "余分な引数があります（b）"),
        ("check a --format xml --lang ja", "'xml' は使えません"),
        ("check a --lang ja --as-of", "には値が必要です"),
        ("explain a b --levels x --lang ja", "数値ではありません"),
        ("--lang ja check absent.yaml", "ません"),
    ],
)
def test_a_usage_error_is_in_japanese(arguments, words):
    code, said = _said(*arguments.split())
    assert code == 2 and words in said
    assert not re.search(r"Usage|Error|Try|Did you", said)


def test_english_is_back_afterwards_and_may_be_asked_for():
    _said("check", "--help", "--lang", "ja")
    assert _said("check", "--help", "--lang", "en", locale="ja_JP.UTF-8")[1].isascii()
