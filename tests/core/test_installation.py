import ast
import os
import re
import subprocess
import sys
import tomllib
from importlib.metadata import packages_distributions

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from records_at_hand import ROOT
from takadai.language.loading import load_library


def python(*words, **options):
    command = [sys.executable, *map(str, words)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def wheel(folder):
    python("-m", "build", "--no-isolation", "--outdir", folder, ROOT)  # by way of the sdist
    return next(folder.glob("*.whl"))


def git_url(folder):
    if not (ROOT / ".git").exists():
        pytest.skip("not a git checkout")
    return f"git+{ROOT.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_an_installed_copy_does_the_main_job_outside_the_checkout(tmp_path, source):
    site = tmp_path / "site"
    offline = ("--no-deps", "--no-index", "--no-build-isolation", "--no-compile")
    python("-m", "pip", "install", *offline, "--target", site, source(tmp_path))
    outside = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}
    if source is wheel:  # the other finds the cache only if its rules and compiler are the same
        outside["env"]["TAKADAI_CACHE"] = str(tmp_path / "cache")
    where = "from takadai.files import data_folder; print(data_folder('building_schemas'))"
    schemas = site / "takadai" / "data" / "building_schemas"
    assert python("-c", where, **outside).strip() == str(schemas)
    record = schemas / "examples" / "flats-6.yaml"
    python("-m", "takadai", "check", record, "-o", "r.html", "-o", "r.pdf", **outside)
    assert "<math" in (tmp_path / "r.html").read_text(encoding="utf-8")
    assert (tmp_path / "r.pdf").read_bytes().startswith(b"%PDF")


def test_every_library_that_the_product_imports_is_a_declared_dependency():
    def normal(name):
        return re.match(r"[\w.-]+", name)[0].lower().replace("_", "-")

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    declared = set(map(normal, project["dependencies"]))
    imported = set()
    for path in (ROOT / "engine").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                imported |= {alias.name.partition(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom):
                imported.add(node.module.partition(".")[0])
    homes = packages_distributions()
    outside = imported - sys.stdlib_module_names - {"takadai"}
    assert {name for name in outside if declared.isdisjoint(map(normal, homes[name]))} == set()


def test_every_library_is_pinned_to_a_version_that_is_allowed():
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    project = settings["project"]
    declared = settings["build-system"]["requires"] + project["dependencies"]
    lines = (ROOT / "constraints.txt").read_text(encoding="utf-8").splitlines()
    pins = [re.fullmatch(r"([\w.-]+)==([\w.]+)", line) for line in lines if line[0] != "#"]
    assert all(pins), "a line is a name and a version, never a URL"
    pinned = {canonicalize_name(pin[1]): pin[2] for pin in pins}
    for wanted in map(Requirement, declared + project["optional-dependencies"]["dev"]):
        version = pinned.get(canonicalize_name(wanted.name))
        assert version and version in wanted.specifier, f"{wanted}: run 'make constraints'"


def test_a_warm_check_imports_no_heavy_library(tmp_path):
    script = (
        "import sys; from takadai.cli import takadai\n"
        "try: takadai(['check', sys.argv[1], '-o', sys.argv[2]])\n"
        "finally: print('loaded:', *sys.modules)"
    )
    words = ("-c", script, ROOT / "building_schemas/examples/block-3.yaml", tmp_path / "r.html")
    load_library()
    loaded = set(python(*words).rpartition("loaded:")[2].split())
    assert "jinja2" in loaded
    assert loaded.isdisjoint({"sympy", "lark", "pint", "polars", "typst", "openpyxl", "fastapi"})
