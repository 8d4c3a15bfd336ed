"""Which packs a whole record's purposes run, and what their verdicts add up to."""

import pytest

import takadai
from legal_records import DESIGNATION, fit_for
from records_at_hand import BLOCK, SLIDING, data_of, verdict_of
from takadai import api
from takadai.errors import TakadaiError
from takadai.language.loading import load_library
from takadai.language.nodes import Meets

NOTICE, GUIDELINE = "notice-1318", "guideline-2011"
PACKS_OF = {
    "designation": {NOTICE, "designation", "commentary"},
    "management_agreement": {NOTICE, "management-agreement"},
    "floor_area_exemption": {NOTICE, "floor-area-exemption"},
    "notifiable_change": {"notifiable-changes"},
    "special_warning_zone": {"special-warning-zone"},
    "emergency_site": {"emergency-site"},
    "emergency_site_change": {"emergency-site-changes"},
    "evacuation_building": {GUIDELINE, "advice-2570", "commentary"},
    "danger_zone": {"danger-zone"},
    "former_designation": {NOTICE, GUIDELINE, "guideline-2005"},
}


def check(path, *purposes, **options):
    return takadai.check(data_of(path) | {"purposes": list(purposes)}, **options)


def ran(result):
    return {pack.name for pack in result.packs if pack.standing == "ran"}


def verdicts(result):
    return {clause.id: clause.verdict for clause in result.clauses}


@pytest.mark.parametrize("purpose", PACKS_OF)
def test_a_purpose_runs_its_own_pack_and_those_that_it_rests_on(purpose):
    assert set(api.review(data_of(BLOCK) | {"purposes": [purpose]}).packs) == PACKS_OF[purpose]


def test_with_no_purpose_only_the_core_packs_run_whatever_legal_facts_are_stated():
    record = data_of(DESIGNATION)
    del record["purposes"]
    assert ran(takadai.check(record)) == {NOTICE, GUIDELINE}


def test_two_purposes_run_the_packs_of_both():
    both = PACKS_OF["designation"] | PACKS_OF["emergency_site"]
    assert ran(check(DESIGNATION, "designation", "emergency_site")) == both


def test_a_purpose_that_always_rests_on_the_structure_shows_its_clauses():
    library = load_library([])
    checks = {check.name: check for check in library.checks}
    rests_on = {
        (clause.home, node.clause.split("/")[0])
        for clause in library.clauses
        if not clause.recommendation
        for included in clause.checks
        for formula in checks[included.name].formulas()
        for node in formula.walk()
        if isinstance(node, Meets)
    }
    packs = library.packs
    unshown = {a for a, b in rests_on if not set(packs[a].purposes) <= set(packs[b].purposes)}
    assert ("designation", NOTICE) in rests_on
    assert unshown == {"special-warning-zone", "danger-zone", "emergency-site"}


def test_meeting_the_guideline_means_meeting_each_of_its_requirements():
    library = load_library([])
    (whole,) = (check for check in library.checks if check.name == "guideline_structure_met")
    nodes = (node for formula in whole.formulas() for node in formula.walk())
    required = {c.name for c in library.clauses if c.home == GUIDELINE and not c.recommendation}
    assert {node.clause for node in nodes if isinstance(node, Meets)} == required


@pytest.mark.parametrize(
    ("purpose", "freed_by"),
    [
        ("special_warning_zone", "site.special_warning_zone=false"),
        ("danger_zone", "site.danger_zone=flooding"),
        ("danger_zone", "findings[effective_levee]={holds: true, basis: test}"),
    ],
)
def test_a_weak_structure_fails_only_where_the_zone_asks_for_a_strong_one(purpose, freed_by):
    weak = "foundation.friction=0.1"
    assert verdict_of(fit_for(purpose), weak) == "fail"
    assert verdict_of(fit_for(purpose), weak, freed_by) == "pass"


def test_the_example_is_fit_for_designation(run):
    assert run("check", DESIGNATION).exit_code == 0


def test_a_structural_pass_is_not_a_designation():
    assert takadai.check(BLOCK).verdict == "pass"
    assert check(BLOCK, "designation").verdict == "incomplete"


def test_a_designation_is_not_a_pass_as_an_emergency_site():
    result = check(DESIGNATION, "designation", "emergency_site")
    assert verdicts(result)["emergency-site/20.3.2.i"] == "review"
    assert result.verdict == "incomplete"


def test_a_low_refuge_fails_a_sound_building():
    result = takadai.check(DESIGNATION, settings="site.reference_level=6.41")
    failed = [name for name, verdict in verdicts(result).items() if verdict == "fail"]
    assert (result.verdict, failed) == ("fail", ["designation/56.1.2"])


def test_a_statute_run_alone_still_takes_the_verdict_of_the_notice():
    result = takadai.check(DESIGNATION, rules="designation", settings="foundation.friction=0.1")
    assert ran(result) == {"designation"}
    assert verdicts(result)["designation/56.1.1"] == "fail"


def test_every_finding_of_the_example_is_needed():
    record = data_of(DESIGNATION)
    for finding in record["findings"]:
        others = [other for other in record["findings"] if other is not finding]
        assert verdict_of(record | {"findings": others}) == "incomplete", finding


def test_falling_short_of_the_2005_guideline_fails_nothing_today():
    result = check(BLOCK, "former_designation", settings="former_designation.depth=5")
    assert verdicts(result)["guideline-2005/1.7"] == "fail"
    assert result.verdict == "pass"


def test_meeting_the_2005_guideline_passes_nothing_today():
    result = check(SLIDING, "former_designation", settings="former_designation.depth=0.5")
    assert verdicts(result)["guideline-2005/1.8"] == "pass"
    assert result.verdict == "fail"
    assert takadai.check(BLOCK, rules="guideline-2005").verdict == "incomplete"


def test_the_2005_guideline_changes_none_of_the_values_of_today():
    today = takadai.check(BLOCK).values
    beside = check(BLOCK, "former_designation", settings="former_designation.depth=5").values
    assert {key: beside[key] for key in today} == today


def test_special_warning_zones_are_judged_from_the_day_that_they_took_effect():
    before = check(BLOCK, "special_warning_zone", "structure", as_of="2012-06-12")
    assert "special-warning-zone" not in ran(before)
    assert "special-warning-zone" in ran(check(BLOCK, "special_warning_zone", as_of="2012-06-13"))


def test_there_was_no_emergency_site_before_april_2014():
    assert ran(check(BLOCK, "emergency_site", as_of="2014-04-01")) == {"emergency-site"}
    with pytest.raises(TakadaiError):
        check(BLOCK, "emergency_site", as_of="2014-03-31")


def test_a_misspelt_purpose_is_refused_and_not_taken_for_none():
    with pytest.raises(TakadaiError):
        check(BLOCK, "designaton")
