import json

import pytest

from records_at_hand import ROOT
from tiny_rules import amended, local

LABEL = 'label ja "あ" en "a"'


def found(run, *words):
    done = run("rules", "lint", *words, "--format", "json")
    told = json.loads(done.stdout)
    return done.exit_code, [each["code"] for each in told["errors"] + told["warnings"]]


def test_the_shipped_rules_have_neither_error_nor_warning(run):
    done = run("rules", "lint", "--strict", "--rules-dir", ROOT / "examples")
    assert (done.exit_code, done.stdout) == (0, "errors: 0, warnings: 0\n")


@pytest.mark.parametrize(
    ("old", "new", "codes"),
    [
        ("clause 2", f"quantity spare : m {LABEL} = 1 m\nclause 2", ["unused"]),
        ("clause 2", f"quantity spare : m {LABEL} role reported = 1 m\nclause 2", []),
        ("clause 2", f"finding spare {LABEL}\nclause 2", ["unused"]),
        (
            "clause 2",
            f"check spare {LABEL} require width > 0 m\nclause 2",
            ["unused", "no-passing-example", "no-failing-example"],
        ),
        ('source notice "Art. 2"', "", ["no-source"]),
        (' en "Width"', "", ["no-translation"]),
        ('ja "最小幅" ', "", ["no-translation"]),
        ("5 m", '5 m advice en "Widen it."', ["no-translation"]),
        ("clause 2", 'field spare : text label en "a"\nclause 2', ["no-translation"]),
        ("expect pass", "expect factor = 3", ["no-passing-example"]),
        ("expect fail", "expect factor = 3", ["no-failing-example"]),
        ("4.99", "5", ["no-failing-example"]),  # to expect a failure is not enough
        ("expect fail", "expect check wide_enough = fail", []),
    ],
)
def test_a_warning_does_not_fail_unless_strict(old, new, codes, tiny, run):
    folder = amended(old, new, file="width.rule")
    assert found(run, "--rules-dir", folder) == (0, codes)
    assert run("rules", "lint", folder, "--strict").exit_code == bool(codes)


def test_errors_of_all_files_come_in_one_run_with_the_warnings(tiny, run):
    folder = local(f"quantity a : m {LABEL} = 1 kN\nclause 1 {LABEL} include strength")
    (folder / "b.rule").write_text("quantity b : m\n  = (\n", encoding="utf-8")
    assert found(run, folder) == (1, ["invalid", "invalid", "no-source"])
    assert "b.rule:2:5: error: " in run("rules", "lint", folder).stdout


def test_an_example_with_a_misspelt_field_is_an_error(tiny, run):
    folder = amended("width = 5", "widht = 5", file="width.rule")
    assert found(run, folder) == (1, ["bad-example", "no-passing-example"])


def test_an_empty_file_is_pointed_out(tiny, run):
    assert found(run, local("")) == (0, ["empty-file"])


def test_warnings_are_only_for_what_was_asked_about(tiny, run):
    local("quantity spare : m = 1 m")
    assert found(run, "--rules-dir", "local", "--rules", "national") == (0, [])


def test_a_misspelt_role_is_pointed_out(tiny, run):
    folder = local(f"quantity spare : m {LABEL} role reportde = 1 m")
    assert found(run, folder) == (0, ["unknown-role"])
    assert "Did you mean 'reported'?" in run("rules", "lint", folder).stdout


@pytest.mark.parametrize("language", ["ja", "en"])
def test_a_pack_in_one_language_passes_strictly(language, tiny, run):
    rules = f'quantity spare : m label {language} "a" role reported = 1 m'
    folder = local(rules, manifest=f"format: 1\ntitle: {{{language}: a}}\n")
    assert run("rules", "lint", folder, "--strict").exit_code == 0
