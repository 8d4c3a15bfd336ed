import pytest

import takadai
from cities_at_hand import CITY, written
from lists_at_hand import as_csv


@pytest.fixture
def city(tmp_path):
    return written(tmp_path / "city", CITY)


@pytest.fixture
def screen(tmp_path):
    """Screens rows, as a CSV file."""

    def screened(rows, **options):
        written(tmp_path, {"list.csv": as_csv(rows)})
        return takadai.screen(tmp_path / "list.csv", **options)

    return screened
