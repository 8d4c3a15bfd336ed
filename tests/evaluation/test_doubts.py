"""The meaning of a doubt, on rules of its own."""

from datetime import date, timedelta

import pytest

import takadai
from takadai.evaluation.doubting.judgement import Judgement
from takadai.evaluation.evaluator import Evaluator
from takadai.language.loading import load_library
from takadai.records.intake.record_files import read_record
from takadai.records.stamps import stamp_of
from takadai.records.tables.batch import Batch
from tiny_rules import local

CLAUSES = """
field storeys[].tested : kN  range 0 to 1000000  role trusted
field storeys[].bars_give : kN  range 0 to 1000000
field exempt : boolean  default false
finding studied  concerns width
quantity halved(x : kN) : kN = x / 2
quantity carried[storey] : kN = halved(storey.tested)
quantity weakest : kN = min(carried[storey] for storey)
clause rows  check each_storey for storey  require 10 kN <= carried[storey]
clause whole  check all_storeys  require 10 kN <= weakest
clause other  check wide  require width >= 1 m
clause branch  check by_width  require 1 kN <= (if width < 100 m then 5 kN else weakest)
clause chain  check follows  require meets("local/whole")
clause switch  applies when not exempt  check never  require width < 0 m
clause waived  proviso studied  check huge  require 1000000 kN <= weakest
"""
DOUBTS = """
doubt too_strong for storey
  label en "strength against bars"
  when storey.tested > 2 * storey.bars_give
  about storey.tested, storey.bars_give
  show stated = storey.tested
  show share : % = storey.tested / storey.bars_give
  message en "Storey {storey} states {stated}, {share} of its bars."
  slip when storey.tested > 500 * storey.bars_give en "Is it in N?"
  slip en "Is it the right storey?"
doubt exempt_but_wide  when exempt and width > 50 m  about exempt  message en "Wide."
doubt unread  when capacity > 900 kN  about capacity  message en "Large."
doubt from_the_future for finding  when finding.date > today  about finding.date  message en "Late."
"""
STUDIED = {"item": "studied", "holds": True, "basis": "a study"}


def building(tested=100, findings=(STUDIED,), **fields):
    storeys = [
        {"name": "1", "tested": tested, "bars_give": 40 if tested != 100 else 100},
        {"name": "2", "tested": 100, "bars_give": 100},
    ]
    data = {"format": 1, "name": "x", "width": 5, "exempt": True, "storeys": storeys}
    return data | {"findings": list(findings)} | fields


@pytest.fixture
def folders(tiny):
    only_formulas = "format: 1\ntitle: {en: Doubts}\nkind: formulas\n"
    return [local(CLAUSES), local(DOUBTS, "doubts", only_formulas)]


@pytest.fixture
def check(folders):
    return lambda record: takadai.check(record, rules="local", rules_dirs=folders)


def under_review(result):
    return {each.id.partition("/")[2] for each in result.clauses if each.verdict == "review"}


def test_a_sound_record_passes_with_its_trusted_values_tested(check):
    result = check(building())
    assert (result.verdict, result.doubts, result.untested) == ("pass", [], [])
    assert result.tested == ["storeys[1].tested", "storeys[2].tested"]


def test_only_what_rests_on_a_doubted_value_is_under_review(check):
    result = check(building(tested=40_000))
    assert result.verdict == "incomplete"
    assert under_review(result) == {"rows", "whole", "chain", "waived"}
    (each_storey,) = result.clause("local/rows").checks
    assert [row.verdict for row in each_storey.rows] == ["review", "pass"]
    assert (each_storey.doubts, each_storey.rows[0].ratio) == (["too_strong"], 10 / 20_000)


def test_a_doubt_names_both_sides_and_the_likely_slip(check):
    result = check(building(tested=400))
    (doubt,), (query,) = result.doubts, result.queries
    assert doubt.paths == ["storeys[1].tested", "storeys[1].bars_give"]
    assert (
        doubt.message.en == "Storey 1 states 400 kN, 1,000 % of its bars. Is it the right storey?"
    )
    assert (query.kind, query.keys[0], query.matter) == ("doubt", "too_strong", doubt.message)
    assert check(building(tested=40_000)).doubts[0].message.en.endswith("bars. Is it in N?")


def test_a_check_that_fails_still_fails(check):
    record = building(tested=40_000)
    record["storeys"][1] |= {"tested": 2}
    assert check(record).clause("local/whole").verdict == "fail"


@pytest.mark.parametrize(("holds", "verdict"), [(True, "pass"), (False, "incomplete")])
def test_a_finding_that_holds_answers_it(check, holds, verdict):
    answer = {"item": "too_strong", "holds": holds, "basis": "a test"}
    result = check(building(tested=400, findings=[STUDIED, answer]))
    assert (result.verdict, result.doubts[0].answered) == (verdict, holds)


def test_a_doubted_switch_cannot_remove_a_clause(check):
    assert under_review(check(building(width=60))) == {"switch"}


def test_an_open_doubt_bars_a_pass_though_no_check_reads_its_value(check):
    result = check(building(capacity=1000))
    assert (result.verdict, under_review(result)) == ("incomplete", set())


def test_a_doubt_that_lacks_its_data_says_what_would_test_the_value(check):
    record = building()
    del record["storeys"][0]["bars_give"]
    result = check(record)
    (untested,) = result.untested
    assert (result.verdict, result.tested) == ("pass", ["storeys[2].tested"])
    assert (untested.paths, untested.missing) == (["storeys[1].tested"], ["storeys[1].bars_give"])


@pytest.mark.parametrize(("days", "clauses"), [(0, set()), (2, {"waived"})])
def test_a_doubted_finding_grants_no_proviso(check, days, clauses):
    dated = STUDIED | {"date": (date.today() + timedelta(days)).isoformat()}
    assert under_review(check(building(findings=[dated]))) == clauses


def test_a_stamped_finding_is_asked_again_when_its_own_inputs_change(check, folders):
    rulebook = load_library(folders).on(date.today(), ["local"])
    stamped = [STUDIED | {"stamp": stamp_of("studied", building(), rulebook)}]
    assert check(building(findings=stamped, capacity=5)).verdict == "pass"
    changed = check(building(findings=stamped, width=6))
    assert (changed.verdict, changed.stale_findings) == ("fail", ["studied"])


def test_in_a_batch_a_doubt_touches_only_its_own_building(folders):
    library = load_library(folders)
    written = [building(), building(tested=400), building(), building(width=60)]
    batch = Batch(library.vocabulary, [read_record(x, library.vocabulary) for x in written])
    judgement = Judgement(Evaluator(library.on(date.today(), ["local"]), batch), ["local"])
    assert judgement.verdicts == ["pass", "incomplete", "pass", "incomplete"]
    behind = [judgement.doubts_behind(("clause", "local/whole"), at) for at in range(4)]
    assert behind == [[], ["too_strong"], [], []]


def test_a_message_names_a_member_of_a_set_by_its_label(tiny):
    rules = """
    set season  label en "season"  option "wet" ja "雨期" en "the rains"
    doubt narrow for season  when width < 9 m  about width  message en "Narrow in {season}."
    clause 1  check wide  require width >= 1 m
    """
    record = {"format": 1, "name": "x", "width": 5}
    (doubt,) = takadai.check(record, rules="local", rules_dirs=[local(rules)]).doubts
    assert doubt.message.en == "Narrow in the rains."


def test_of_nested_lists_only_the_one_with_the_role_is_taken_on_trust(tiny):
    rules = """
    list runs of run  key name  role trusted
    field runs[].name : text
    list runs[].steps of step
    field runs[].steps[].rise : m  range 0 to 9
    clause 1  check low  require sum(step.rise for step) <= 9 m
    """
    record = {"format": 1, "name": "x", "runs": [{"name": "a", "steps": [{"rise": 1}]}]}
    assert takadai.check(record, rules="local", rules_dirs=[local(rules)]).trusted == ["runs"]


def test_a_value_too_large_for_its_unit_is_left_out_so_the_result_can_be_stored(tiny):
    rules = "quantity huge : mm = exp(width / 0.5 m) * 1 m  clause 1 check c require width > 1 m"
    record = {"format": 1, "name": "x", "width": 354}
    result = takadai.check(record, rules="local", rules_dirs=[local(rules)], outputs="r.json")
    assert "huge" not in result.values
    assert not takadai.verify("r.json", rules_dirs="local").altered
