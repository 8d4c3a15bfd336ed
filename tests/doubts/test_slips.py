"""A failing building does not pass by a slip of the pen. docs/doubts.md has the figures."""

import pytest

from doubts.judging import judge, try_slips
from doubts.made_up.buildings import failing_buildings
from doubts.slips import slips_in
from records_at_hand import SLIDING, data_of

FAILS = {
    "frame": "frame",
    "wall": "wall_bending",
    "column": "column_bending",
    "debris": "debris_transfer",
    "seismic": "seismic_capacity",
    "diagnosis": "seismic_index",
    "refuge": "refuge_above_reference_level",
    "room": "room_above_reference_level",
    "sliding": "spread_sliding",
    "overturning": "overturning",
    "lift": "support_lift",
    "pull-out": "pile_pull_out",
    "bearing": "pile_bearing_without_buoyancy",
    "pile sliding": "pile_sliding",
    "pile shear": "pile_shear_below_casing",
    "foundation beam": "foundation_beam_bending",
}

# The slips that leave a record which could be true.
UNSEEN = {
    "site.depth": {"/ 3.3", "/ 9.8"},
    "storeys[].tsunami_capacity": {"x 3.3"},
    "storeys[].seismic_capacity": {"x 3.3"},
    "columns[].loaded_width": {"/ 3.3", "/ 9.8"},
    "foundation.supports[].count": {"x 3.3", "x 9.8"},
    "foundation.pile_types[].tip_resistance": {"x 3.3"},
    "foundation.pile_types[].skin_friction": {"x 3.3"},
    "foundation.pile_types[].shear_below_casing": {"/ 3.3", "/ 9.8"},
    "foundation.pile_types[].moment_shear_curve[].shear": {"x 3.3"},
}


@pytest.fixture(scope="module")
def failing():
    return dict(failing_buildings(1, seed=1))


@pytest.fixture(scope="module")
def tried(library, failing):
    return try_slips(library, list(failing.values()))


def test_each_building_fails_in_its_own_way_and_raises_no_doubt(library, failing):
    """A record that is doubted already, or far from passing, would flatter the rate."""
    assert failing.keys() == FAILS.keys()
    for part, judged in zip(failing, judge(library, list(failing.values())), strict=True):
        assert (judged.verdict, judged.doubts) == ("fail", []), part
        assert 1.05 < judged.failed[FAILS[part]] < 3, part


def test_under_half_a_percent_of_slips_pass(tried):
    count, hopeful = tried
    assert count > 20_000
    assert sum(judged.verdict == "pass" for *_, judged in hopeful) < 0.005 * count


def test_the_doubts_stop_most_slips_that_would_pass(tried):
    """Most slips help nobody, so the rate over all of them says little."""
    verdicts = [judged.verdict for *_, judged in tried[1] if judged.at_its_word == "pass"]
    assert len(verdicts) > 100
    assert verdicts.count("pass") < 0.15 * len(verdicts)


def test_no_new_kind_of_slip_passes(tried):
    passing = {(slip.field, slip.how) for _, slip, judged in tried[1] if judged.verdict == "pass"}
    assert {(field, how) for field, how in passing if how not in UNSEEN.get(field, ())} == set()


def test_a_slip_changes_what_it_says_and_no_more(library):
    record = data_of(SLIDING)
    slips = {(s.field, s.where, s.how): s.data for s in slips_in(record, library.vocabulary.fields)}

    def weights(where):
        return [each["weight"] for each in slips["storeys[].weight", where, "x 1000"]["storeys"]]

    assert weights("storeys.1.weight") == [1600, 1_600_000, 1600, 1300]
    assert weights("all") == [1_600_000, 1_600_000, 1_600_000, 1_300_000]
    swapped = slips["foundation.length", "foundation.length", "X for Y"]
    assert swapped == record | {"foundation": record["foundation"] | {"length": {"X": 8, "Y": 16}}}
    assert slips["foundation.friction", "foundation.friction", "x 3.3"] is None
    assert record == data_of(SLIDING)
