import gc
import os
import shutil
from functools import cache

import pytest
from click.testing import CliRunner

from records_at_hand import ROOT
from takadai.cli import takadai
from takadai.language import folders
from takadai.processor import choose_polars_build
from tiny_rules import tiny  # noqa: F401

choose_polars_build()  # some tests import Polars before the product does


gc.set_threshold(200_000)  # by default, a fifth of the time goes on looking through the rules


def _tool(name):
    path = shutil.which(name)
    if path is None:
        give_up = pytest.fail if os.environ.get("TAKADAI_REQUIRE_TOOLS") else pytest.skip
        give_up(f"{name} is not installed")
    return path


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    """Keeps the compiled packs of the tests out of the user's cache."""
    with pytest.MonkeyPatch.context() as patch:
        if "TAKADAI_CACHE" not in os.environ:
            base = tmp_path_factory.getbasetemp()
            of_all_workers = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base
            patch.setenv("TAKADAI_CACHE", str(of_all_workers / "cache"))
        # The bundled rules must outlast all the local packs, or a subprocess compiles them again.
        patch.setattr("takadai.language.loading._KEPT_ON_DISK", 1000)
        patch.setenv("LC_ALL", "C.UTF-8")
        yield


@pytest.fixture(scope="session", autouse=True)
def bundled_files_read_once():
    """Every call of the product looks at all of them again, and no test changes one."""
    read, remembered = folders._read_folder, cache(folders._read_folder)

    def read_folder(name, folder, source):
        is_shipped = source == "bundled" and ROOT in (folder.parent, folder.parent.parent)
        return (remembered if is_shipped else read)(name, folder, source)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(folders, "_read_folder", read_folder)
        yield


@pytest.fixture(scope="session")
def run():
    """Runs a command in this process. A traceback fails the test."""

    def run(*words):
        return CliRunner().invoke(takadai, [str(word) for word in words], catch_exceptions=False)

    return run


@pytest.fixture(scope="session")
def soffice():
    return _tool("soffice")


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    path = _tool("chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)
