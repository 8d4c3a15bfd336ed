from pathlib import Path

import pytest

from takadai.api.importing import import_contents
from takadai.language.loading import load_library

FILES = Path(__file__).with_name("files")


@pytest.fixture(scope="session")
def library():
    return load_library()


@pytest.fixture(scope="session")
def imported(library):
    """Imports our made-up files by name, after replacing some of their text."""

    def imported(*names, changes=(), **options):
        texts = {name: (FILES / name).read_text(encoding="utf-8") for name in names}
        for old, new in dict(changes).items():
            assert any(old in text for text in texts.values()), old
            texts = {name: text.replace(old, new) for name, text in texts.items()}
        files = [(name, text.encode("cp932")) for name, text in texts.items()]
        return import_contents(files, library, language="en", **options)

    return imported
