import pytest

from takadai.language.loading import load_library


@pytest.fixture(scope="package")
def library():
    return load_library([])
