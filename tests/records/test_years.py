import pytest

from takadai.language.compiled.vocabulary import Field, Vocabulary
from takadai.records.notation.numbers import read_number
from takadai.records.notation.refusal import BadValue
from takadai.screening.cell_meaning import read_cell


@pytest.mark.parametrize(("minimum", "roles"), [(0, ("year",)), (1868, ())])
def test_a_year_is_known_by_its_role_or_as_in_older_packs_by_its_range(minimum, roles):
    built = Field("built", "integer", minimum=minimum, maximum=2100, roles=roles)
    assert read_number("昭和56年", built, Vocabulary()) == 1981
    assert read_cell("平成8年3月", built, Vocabulary()).value == 1996


def test_a_count_takes_no_era():
    with pytest.raises(BadValue):
        read_number("S56", Field("seats", "integer", minimum=0, maximum=2100), Vocabulary())
