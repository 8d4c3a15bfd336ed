"""A sheet that comes back blank is told apart from one whose headings are wrong."""

import pytest

from takadai.audit.claim_files import read_figures
from takadai.errors import RecordError


@pytest.mark.parametrize(("text", "hint"), [("項目,値\n", "Fill in"), ("a,b\n", "heading row")])
def test_the_hint_fits_what_is_lacking(text, hint):
    with pytest.raises(RecordError, match=hint):
        read_figures(text.encode(), "figures.csv")
