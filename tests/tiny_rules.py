"""A tiny stand-in for the bundled rules, which compiles in milliseconds."""

import shutil
from pathlib import Path

import pytest

TINY = Path(__file__).parent / "tiny"
MANIFEST = "format: 1\ntitle: {ja: 地域の規則, en: Local rules}\n"


_LOADED = {}  # apart, so that the real rules stay in memory


@pytest.fixture
def tiny(monkeypatch, tmp_path):
    """Bundles `tests/tiny` in place of the real rules, and works in an empty folder."""
    monkeypatch.setattr("takadai.language.folders.data_folder", lambda name: TINY / name)
    monkeypatch.setattr("takadai.language.loading._loaded", _LOADED)
    monkeypatch.chdir(tmp_path)


def local(content, name="local", manifest=MANIFEST):
    """Writes a pack of one file, and returns its folder."""
    folder = Path(name)
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "pack.yaml").write_text(manifest, encoding="utf-8")
    (folder / "a.rule").write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder


def amended(old, new, folder="new", file="force.rule"):
    """Writes a copy of the tiny pack with one text replaced, and returns the folder of packs."""
    shutil.copytree(TINY / "rules", folder, dirs_exist_ok=True)
    edit(Path(folder, "national", file), old, new)
    return Path(folder)


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert text.count(old) == 1
    path.write_text(text.replace(old, new), encoding="utf-8")
