"""Takes each field, item and list out of records that fail for one reason each."""

import pytest

from omissions import AGAINST, passing_omissions
from records_at_hand import BLOCK, FLATS, SLIDING, verdict_of
from takadai import api

SAMPLE = "the record lists only the worst members, so it cannot tell that one was left out"

# Each record, its one fault, and the omissions that may let it pass, with the reason.
FAULTS = {
    "buoyancy": (SLIDING, [], {}),
    "deeper water": (BLOCK, ["site.depth=3"], {}),
    "friction": (BLOCK, ["foundation.friction=0.15"], {}),
    "overturning": (BLOCK, ["foundation.length.Y=0.9"], {}),
    "no shielding": (FLATS, ["site.shielded=false"], {}),
    "frame": (FLATS, ["storeys[6].tsunami_capacity.Y-=2000"], {}),
    "seismic": (FLATS, ["storeys[3].seismic_capacity.X+=9000"], {}),
    "wall": (FLATS, ["walls[AX0-5F].bars=D10@400"], {}),
    "stated wall capacity": (
        BLOCK,
        ["walls[W-1F].moment_capacity=5"],
        {
            "walls[W-1F].moment_capacity": "without it, the bars give a capacity that is enough",
            "walls[W-1F]": SAMPLE,
        },
    ),
    "column": (BLOCK, ["columns[C1-1F].shear_capacity=10"], {}),
    "debris": (
        FLATS,
        ["debris_columns[C9-2F].long_term_load=400"],
        {"debris_columns[C9-2F]": SAMPLE},
    ),
    "pull-out": (FLATS, ["foundation.pile_types[P1].skin_friction=6000"], {}),
    "bearing": (FLATS, ["foundation.pile_types[P1].tip_resistance=5000"], {}),
    "pile shear": (FLATS, ["foundation.pile_types[P1].shear_below_casing=2000"], {}),
    "foundation beam": (FLATS, ["foundation.beams[FG9].bars=6-D32"], {}),
    "piles under a beam": (
        FLATS,
        ["foundation.supports[AY0-AX0].count=3"],
        {"foundation.supports[AY0-AX0].count": "a blank means one pile, which the beam can take"},
    ),
    "transfer beam that is a burden": (
        FLATS,
        [
            "debris_columns[C9-1F].beams[G7].moment_capacity=0",
            "debris_columns[C9-1F].long_term_load=170",
        ],
        {
            "debris_columns[C9-1F].beams[G7]": "too weak for its own load, it hung on the other",
            "debris_columns[C9-1F]": SAMPLE,
        },
    ),
    "smallest support": (FLATS, ["foundation.supports[AY1-AX8].reaction.Y-=-6500"], {}),
    "scour": (BLOCK, ["site.scour_expected=true", f"findings[no_tilt_from_scour]={AGAINST}"], {}),
    "cladding counted as openings": (FLATS, [f"findings[openings_break_away]={AGAINST}"], {}),
    "adopted coefficient": (
        BLOCK,
        ["site.depth_coefficient=1.5", "site.coast_distance=100"],
        {"site.depth_coefficient": "the adopted figure was itself the fault"},
    ),
    "adopted opening factor": (
        FLATS,
        ["faces[X+].opening_factor=0.7"],
        {"faces[X+].opening_factor": "the adopted figure was itself the fault"},
    ),
}


def test_the_records_pass_without_their_faults():
    sound = {path for path, _, _ in FAULTS.values()} - {SLIDING}
    assert set(map(verdict_of, sound)) == {"pass"}


@pytest.mark.parametrize("fault", FAULTS)
def test_leaving_one_thing_out_never_turns_a_failure_into_a_pass(fault):
    path, settings, exceptions = FAULTS[fault]
    review = api.review(path, settings=settings)
    assert review.judgement.verdicts[0] == "fail"
    assert passing_omissions(review) == set(exceptions)
