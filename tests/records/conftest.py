from pathlib import Path

import pytest
import yaml

from takadai.errors import RecordError
from takadai.language.loading import load_library
from takadai.records.intake.record_files import read_record, read_record_bytes

HERE = Path(__file__).parent


@pytest.fixture(scope="session")
def vocabulary():
    """The bundled vocabulary with a local pack's fields added."""
    return load_library([HERE / "packs"]).vocabulary


@pytest.fixture(scope="session")
def flats_text():
    return (HERE.parent / "reference" / "flats-6.yaml").read_text(encoding="utf-8")


@pytest.fixture
def flats(flats_text):
    """The 6-storey example as another reader sees it: the expected data."""
    return yaml.load(flats_text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))


@pytest.fixture(scope="session")
def read(vocabulary):
    """Reads a mapping, a file's bytes, or YAML lines that follow a format and a name."""

    def read(source, *settings, name="b.yaml"):
        if isinstance(source, str):
            source = f"format: 1\nname: b\n{source}".encode()
        if isinstance(source, bytes):
            return read_record_bytes(source, name, vocabulary, settings)
        return read_record(source, vocabulary, settings)

    return read


@pytest.fixture(scope="session")
def refused(read):
    def refused(*args, **options):
        with pytest.raises(RecordError) as caught:
            read(*args, **options)
        for problem in caught.value.problems:
            assert problem.message.ja != problem.message.en
            assert problem.message.ja and problem.message.en
        return caught.value.problems

    return refused
