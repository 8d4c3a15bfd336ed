"""Packs come from other people. None may run code, read outside itself, or hang the tool."""

import os
from pathlib import Path

import pytest

from tiny_rules import local

X = "quantity x : number\n  = "


def doubling(levels):
    steps = (f"quantity f{n}(a : number) : number = f{n - 1}(a) + f{n - 1}(a)\n" for n in levels)
    return "quantity f0(a : number) : number = a\n" + "".join(steps)


REFUSED = {
    "brackets": (X + "(" * 100_000 + "1" + ")" * 100_000, "more than 60 deep"),
    "signs": (X + "-" * 100_000 + "1", "more than 60 deep"),
    "a long sum": (X + "1 + " * 100_000 + "1", "too long"),
    "nested data": ('example "x"\n given width = ' + "[" * 100_000, "more than 60 deep"),
    "a tower of powers": (X + "9^" * 20 + "9", "power is too large"),
    "powers of powers": (X + "((9^99)^99)^99", "power is too large"),
    "a long number": (X + "9" * 500_000, "too large or too small"),
    "a number that would be read as zero": (X + "1e-999", "too large or too small"),
    "an open quote": ('example "' + "a" * 500_000, "Close the quotes"),
    "functions that double": (doubling(range(1, 60)), "written out this is too large"),
    "many large formulas": (
        doubling(range(1, 12)) + "".join(f"quantity q{n} : number = f11(1)\n" for n in range(99)),
        "this pack has over",
    ),
    "a high degree": (X + "integral((z + 1)^99, z, 0, 1)", "No closed form"),
    "a pole": (X + "integral(1 / (z^5 + z + 1), z, 0, 1)", "No closed form"),
    "many lists at once": (
        X + "sum(1 for " + ", ".join(f"s{n} in storeys" for n in range(9)) + ")",
        "6 lists at once",
    ),
    "deep fields": ("".join(f"group {'g.' * n}g\n" for n in range(20)), "nest 6 deep"),
    "many versions": ("quantity factor : number replaces national = 1\n" * 500, "100 versions"),
    "samples in a ring": ("sample a from b\nsample b from a\n", "never end"),
    "a large file": ("#" * 1_000_001, "too large"),
    "a file name": ('clause 1\n  include "../../secret.rule"\n', "cannot stand here"),
}


@pytest.mark.parametrize(("rules", "told"), REFUSED.values(), ids=REFUSED)
def test_it_is_refused_clearly(rules, told, tiny, run):
    done = run("rules", "list", "--rules-dir", local(rules))
    assert done.exit_code == 2
    assert "a.rule" in done.stderr
    assert told in done.stderr


def test_a_tower_of_named_powers_has_no_value(tiny, run):
    rules = f'quantity n : number = 9\n{X}n^n^n^n\nexample "x"\n  expect x = undefined\n'
    assert run("rules", "test", local(rules)).stdout == "1 passed, 0 failed\n"


def test_too_many_rows_at_run_time_are_refused(tiny, run):
    storeys = ", ".join(f"{{name: {n}}}" for n in range(40))
    over = ", ".join(f"s{n} in storeys" for n in range(6))
    rules = f'{X}sum(1 for {over})\nexample "x"\n given storeys = [{storeys}]\n expect x = 1\n'
    done = run("rules", "test", local(rules))
    assert done.exit_code == 2
    assert "too much work" in done.stderr


@pytest.mark.parametrize(
    "step",
    ["1 - ({})", "1 / ({})", "sqrt({})", "({} + width / 1 m)^2", "(if {} > 1 then 1 else 2)"],
)
def test_the_deepest_formula_can_be_printed_and_compared(step, tiny, run):
    formula = "factor"
    for _ in range(19 if len(step) > 9 else 28):
        formula = step.format(formula)
    local(X + formula, "old/local")
    local(X + formula.replace("factor", "2"), "new/local")
    assert "1 changed" in run("rules", "diff", "old", "new", "--format", "html").stdout


def test_a_manifest_runs_no_code(tiny, run):
    manifest = "format: 1\ntitle: !!python/object/apply:os.mkdir [made]\n"
    assert run("rules", "list", "--rules-dir", local("", manifest=manifest)).exit_code == 2
    assert not Path("made").exists()


def test_a_manifest_cannot_multiply_itself(tiny, run):
    manifest = "format: 1\na: &a [x, x]\ntitle: [*a, *a]\n"
    done = run("rules", "list", "--rules-dir", local("", manifest=manifest))
    assert "aliases" in done.stderr


@pytest.mark.skipif(os.name == "nt", reason="links need a privilege on Windows")
@pytest.mark.parametrize(("link", "target"), [("b.rule", "outside/secret"), ("more", "outside")])
def test_a_link_out_of_the_pack_is_not_followed(link, target, tiny, run):
    Path("outside").mkdir()
    Path("outside/secret").write_text("swordfish", encoding="utf-8")
    (local("") / link).symlink_to(Path(target).resolve())
    done = run("rules", "lint", "local")
    assert done.exit_code == 2
    assert "outside itself" in done.stderr
    assert "swordfish" not in done.output


@pytest.mark.skipif(os.name == "nt", reason="Windows has no named pipes in folders")
def test_a_pipe_is_not_waited_for(tiny, run):
    os.mkfifo(local("") / "b.rule")
    assert "not a plain file" in run("rules", "lint", "local").stderr


def test_a_packs_text_stays_text(tiny, run):
    local('quantity x : m\n  label en "<script>x</script>"\n  symbol "<b>"\n  = 1 m\n')
    for command in (["book", "--rules-dir"], ["diff", "--format", "html", "bundled"]):
        page = run("rules", *command, "local").stdout
        assert "&lt;script&gt;" in page
        assert "<script>x" not in page


def test_a_packs_text_cannot_redraw_the_terminal(tiny, run):
    local('clause 1 title en "\x9b2J" include strength\nexample "\x9b2J"\n  expect pass\n')
    for command in ("list", "show local/1", "test"):
        assert "\x9b" not in run("rules", *command.split(), "--rules-dir", "local").output
