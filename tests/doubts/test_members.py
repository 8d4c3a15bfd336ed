"""Slips in the strength of storeys and members, made in the published flats."""

import pytest

import takadai
from records_at_hand import FLATS

SLIPS = {
    "concrete_strength": ["storeys[1].fc=Fc180"],
    "ds_against_structure": ["storeys[1].ds.X=0.25", "storeys[1].seismic_capacity.X=14000"],
    "wall_bar_spacing": ["walls[AX0-1F].bars=D13@10"],
    "wall_capacity_against_section": [
        "walls[AX0-1F].bars=D13@200",
        "walls[AX0-1F].moment_capacity=555",
    ],
    "capacity_against_weight": ["storeys[1].tsunami_capacity=30090000"],
    "fes_against_regularity": ["storeys[1].eccentricity_ratio=0.4"],
}


@pytest.mark.parametrize("doubt", SLIPS)
def test_a_slip_keeps_the_flats_from_passing(doubt):
    result = takadai.check(FLATS, settings=SLIPS[doubt])
    paths = {each.id: each.paths for each in result.doubts}[doubt]
    slipped = SLIPS[doubt][0].partition("=")[0].removesuffix(".X")
    assert result.verdict == "incomplete"
    assert any(path.startswith(slipped) for path in paths)
    assert not any("[2]" in path or "2F" in path for path in paths)
