"""Follows a page of the manual as a reader would: its files, its edits and its commands."""

import os
import re
import shlex
from pathlib import Path

from records_at_hand import ROOT

BLOCK = re.compile(r"(?:`([^`\n]+)`:\n\n)?```(console|diff|rule|yaml)\n(.*?)```", re.DOTALL)
EDIT = re.compile(r"^-(.*)\n((?:\+.*\n)+)", re.MULTILINE)


def squeezed(line):
    return " ".join(line.replace(os.sep, "/").split())


def assert_shown(expected, output):
    """Each expected line is among the output's, in order. `...` stands for anything."""
    lines = iter(map(squeezed, output.splitlines()))
    for wanted in map(squeezed, expected):
        pattern = ".*".join(map(re.escape, wanted.split("...")))
        if wanted != "...":
            assert any(re.fullmatch(pattern, line) for line in lines), f"{wanted}\n\n{output}"


def followed(page, run):
    """Works in the current folder, in Japanese, and gives the exit code of each command."""
    exits = []
    for name, kind, body in BLOCK.findall((ROOT / page).read_text(encoding="utf-8")):
        if kind == "console":
            for session in re.split(r"^\$ takadai ", body, flags=re.MULTILINE)[1:]:
                command, *expected = session.splitlines()
                done = run(*shlex.split(command), "--lang", "ja")
                assert_shown(expected, done.output)
                exits.append(done.exit_code)
            continue
        if kind == "diff":
            edits, body = EDIT.findall(body), Path(name).read_text(encoding="utf-8")
            for old, added in edits:
                assert old in body
                body = body.replace(old, "\n".join(line[1:] for line in added.splitlines()))
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(body, encoding="utf-8")
    return exits
