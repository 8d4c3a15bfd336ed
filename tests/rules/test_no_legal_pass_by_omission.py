"""Takes each field, item and list out of records that fail one legal test each."""

import pytest

from legal_records import fit_for
from omissions import AGAINST, passing_omissions
from records_at_hand import verdict_of
from takadai import api

NO_ZONE = ["site.special_warning_zone=false", "site.warning_zone=false"]
ROOF_ONLY = "refuges=[{name: roof, level: 9.6}]"
LOW_FLOOR = "refuges=[{name: low, storey: '1'}]"
UNNOTIFIED = [f"findings[{item}change_notified]={AGAINST}" for item in ("", "emergency_site_")]
WEAK = ["foundation.friction=0.1"]
WHOLE = "nothing in a record can show that a whole item was left out"

# Each purpose, its one fault, and the omissions that may let it pass, with the reason.
FAULTS = {
    "low refuge": ("designation", ["site.reference_level=6.5"], {"refuges[3階会議室]": WHOLE}),
    "no refuge high enough": ("designation", [ROOF_ONLY, "site.reference_level=9.7"], {}),
    "outside the zone": ("designation", NO_ZONE, {}),
    "municipal": ("designation", ["municipality.manages_building=true"], {}),
    "not consulted": ("designation", [f"findings[governor_consulted]={AGAINST}"], {}),
    "weak facility": ("designation", WEAK, {}),
    "owner refuses": ("management_agreement", [f"findings[all_owners_agree]={AGAINST}"], {}),
    "long term": ("management_agreement", ["agreement.years=21"], {}),
    "no plan area": ("floor_area_exemption", ["site.promotion_plan_area=false"], {}),
    "less area": ("notifiable_change", ["change.refuge_area_after=180", *UNNOTIFIED], {}),
    "route removed": (
        "emergency_site_change",
        ["change.removes_route=true", "site.safe_zone=true", *NO_ZONE, *UNNOTIFIED],
        {},
    ),
    "low ward": ("special_warning_zone", ["rooms[ward].level=0"], {}),
    "weak clinic": ("special_warning_zone", WEAK, {}),
    "bare cut": (
        "special_warning_zone",
        ["earthworks[A].slopes[1].run=3"],
        {"earthworks[A]": WHOLE},
    ),
    "no permit": ("special_warning_zone", [f"findings[development_permitted]={AGAINST}"], {}),
    "flooded safe zone": ("emergency_site", [LOW_FLOOR, "site.safe_zone=true", *NO_ZONE], {}),
    "slides": ("emergency_site", WEAK, {}),
    "settles": ("emergency_site", [f"findings[no_harmful_settlement]={AGAINST}"], {}),
    "below the reference level": (
        "evacuation_building",
        [ROOF_ONLY, "site.reference_level=9.7", "site.special_warning_zone=false"],
        {},
    ),
    "flooded floor": ("danger_zone", [LOW_FLOOR], {}),
    "not sturdy": ("danger_zone", WEAK, {}),
    "dwellings": (
        "danger_zone",
        ["site.danger_zone=especially_dangerous", "rooms=[]", "uses=[{kind: flats}]"],
        {},
    ),
}


@pytest.mark.parametrize("purpose", sorted({purpose for purpose, _, _ in FAULTS.values()}))
def test_the_record_passes_without_its_fault(purpose):
    assert verdict_of(fit_for(purpose)) == "pass"


@pytest.mark.parametrize("fault", FAULTS)
def test_leaving_one_thing_out_never_turns_a_legal_failure_into_a_pass(fault):
    purpose, settings, exceptions = FAULTS[fault]
    review = api.review(fit_for(purpose), settings=settings)
    assert review.judgement.verdicts[0] == "fail"
    assert passing_omissions(review) == set(exceptions)
