"""A grid that the page would not have sent is refused like any other bad input."""

import pytest

from records_at_hand import BLOCK, data_of
from takadai.api.workbench.site import open_site
from takadai.api.workbench.work import Work
from takadai.errors import TakadaiError


def test_a_grid_must_say_which_item_holds_its_list():
    table = {"path": "faces.bands", "lines": [{"cells": {"width": "1"}}]}
    with pytest.raises(TakadaiError, match="faces"):
        Work(data=data_of(BLOCK), table=table).record(open_site((), (), None, "en"), [])
