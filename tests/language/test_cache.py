import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from records_at_hand import FLATS
from takadai.errors import RuleError
from takadai.language import loading
from takadai.language.loading import load_library
from tiny_rules import TINY, edit, local


@pytest.fixture
def load(tiny, monkeypatch):
    """Loads as a new process would, and gives the one constant of the local pack."""
    monkeypatch.setenv("TAKADAI_CACHE", "cache")
    local("quantity x : m\n  = 125 m\n")

    def load():
        monkeypatch.setattr(loading, "_loaded", {})
        return load_library(["local"]).quantities[-1].formula.value

    return load


def test_a_second_load_does_not_compile(load, monkeypatch):
    load()
    monkeypatch.setattr("takadai.language.compiler.compile_rules", None)
    assert load() == 125


def test_an_edit_is_seen_though_size_and_time_are_the_same(load):
    load()
    file = Path("local/a.rule")
    before = file.stat()
    edit(file, "125", "126")
    os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert load() == 126


def test_an_edit_to_a_bundled_file_is_seen(load, monkeypatch):
    shutil.copytree(TINY, "installed")
    monkeypatch.setattr(
        "takadai.language.folders.data_folder", Path("installed").resolve().joinpath
    )
    labels = [load_library().quantities[0].label.en]
    edit(Path("installed/rules/national/force.rule"), 'en "factor"', 'en "the factor"')
    labels.append(load_library().quantities[0].label.en)
    assert labels == ["factor", "the factor"]


def test_any_text_in_a_formula_comes_back_from_the_cache(tiny, monkeypatch):
    monkeypatch.setenv("TAKADAI_CACHE", "cache")
    local('quantity x : text = "a\x7f\\"b"')
    for _ in range(2):
        monkeypatch.setattr(loading, "_loaded", {})
        assert load_library(["local"]).quantities[-1].formula.text == 'a\x7f"b'


@pytest.mark.parametrize(
    "damage",
    [
        lambda content: b"",
        lambda content: content[: len(content) // 2],
        lambda content: content.replace(b"125", b"521"),
        lambda content: b"\x80\x04\xff" * 100,
    ],
    ids=["empty", "cut short", "a changed figure", "binary"],
)
def test_a_damaged_cache_is_compiled_again(load, damage):
    load()
    (entry,) = Path("cache").glob("*-library.json")
    sound = entry.read_bytes()
    entry.write_bytes(damage(sound))
    assert load() == 125
    assert entry.read_bytes() == sound


def test_an_entry_in_use_outlasts_older_drafts(load, monkeypatch):
    monkeypatch.setattr(loading, "_KEPT_ON_DISK", 4)
    load()
    (in_use,) = Path("cache").glob("*-library.json")
    load_library([local("quantity y : m = 1 m", "draft")])
    for entry in Path("cache").iterdir():
        os.utime(entry, (1, 1 if entry == in_use else 2))
    load()
    load_library([local("quantity y : m = 2 m", "draft")])
    assert in_use.exists()
    assert len(list(Path("cache").iterdir())) == 4


def test_an_unchanged_file_is_read_again_when_its_unit_changes(load):
    local("quantity x : m = 2 ken")
    for metres in (1.8, 2):
        Path("local/units.yaml").write_text(f"ken: {metres} m", encoding="utf-8")
        assert load() == 2 * metres


def test_a_fault_in_an_unchanged_file_is_reported_every_time(load):
    local('quantity x : m label en "a" label en "b" = 1 m')
    for _ in range(2):
        with pytest.raises(RuleError, match="stated twice"):
            load()


def test_a_cache_that_cannot_be_written_only_makes_it_slower(load):
    Path("cache").write_text("a file, where the folder should be", encoding="utf-8")
    assert (load(), load()) == (125, 125)


def test_a_warm_run_imports_neither_sympy_nor_lark(tmp_path, monkeypatch):
    monkeypatch.setattr(loading, "_loaded", {})
    load_library()
    script = (
        "import sys, takadai; takadai.check(sys.argv[1]); "
        "print(sorted({'sympy', 'lark', 'pint'} & set(sys.modules)))"
    )
    done = subprocess.run([sys.executable, "-c", script, FLATS], capture_output=True, check=True)
    assert done.stdout.strip() == b"[]"
