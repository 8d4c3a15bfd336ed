import json
import math

import pytest

from records_at_hand import BLOCK, FLATS, write_pack
from takadai import UsageError, api
from takadai.api.limiting import describe_limit
from takadai.audit.limit import find_limit
from takadai.records.stamps import stamp_of

CLAUSE = 'clause 1\n title ja "試" en "t"\n check trial_check\n role strength\n require {}\n'
FIRST_OR_LATE = """clause 1
  title ja "試" en "t"
  check trial_check for storey
    role strength
    require trial_height[storey] <= 2 m
quantity trial_height[storey] : m
  = site.depth when is_first(storey)
  = curve(site.depth, 40 m: 1 m, 50 m: 1 m) otherwise
"""
TRIALS = {
    "narrow": CLAUSE.format("4 mm <= abs(site.depth - 3.21 m)"),
    "first": FIRST_OR_LATE,
    "late": FIRST_OR_LATE.replace("m: 1 m", "m: 3 m"),
    "short": CLAUSE.format("curve(site.depth, 0 m: 0, 4 m: 1) <= 2"),
    "wanting": CLAUSE.format("site.depth <= 4 m\n needs stated(year) ask year"),
}


@pytest.fixture(scope="module")
def trials(tmp_path_factory):
    """One folder of packs, so that they are compiled together."""
    folder = tmp_path_factory.mktemp("trials")
    for name, rules in TRIALS.items():
        write_pack(folder, rules.replace("trial_", f"{name}_"), name)
    return folder


def limit_of(record, *settings, **options):
    return find_limit(api.review(record, settings=settings, **options))


def own(limit, name):
    return next(check for check in limit.checks if check.name == name)


def sliding_depth(coefficient):
    """The block slides where 9.8 (a h)² / 2 × 12 = 0.5 (8000 − 9.8 × 120 (h + 1))."""
    a, b, c = 9.8 * coefficient**2 * 6, 588, 588 - 4000
    return math.floor(100 * (-b + math.sqrt(b * b - 4 * a * c)) / (2 * a)) / 100


def test_the_limit_is_the_root_worked_by_hand_rounded_down(run):
    found = json.loads(run("limit", BLOCK, "--format", "json").stdout)
    assert (found["limit"], found["end"]) == (sliding_depth(2), "fail")
    for depth, verdict in ((found["limit"], "pass"), (found["limit"] + 0.01, "fail")):
        result = api.check(BLOCK, settings=f"site.depth={depth}")
        assert result.clause(found["governing"]).verdict == verdict


def test_an_adopted_figure_is_recomputed():
    limit = limit_of(BLOCK, "site.shielded=false", "site.depth_coefficient=2")
    assert (limit.limit, limit.recomputed) == (sliding_depth(3), ["site.depth_coefficient"])
    assert "storeys[1].tsunami_capacity.X" in limit.held_fixed
    assert "site.depth" not in limit.held_fixed


def test_nothing_deeper_is_claimed_for_checks_that_use_the_reactions():
    limit = limit_of(FLATS)
    assert (limit.limit, limit.end) == (10, "design_depth")
    assert own(limit, "pile_pull_out").limit == 10
    assert own(limit, "frame").limit > 10


def test_a_failure_one_centimetre_wide_is_found_though_all_holds_beyond_it(trials):
    assert limit_of(BLOCK, rules="narrow", rules_dirs=trials).limit == 3.2


def test_a_row_that_is_open_where_another_fails_is_followed_until_it_is_computed(trials):
    limit = limit_of(BLOCK, rules="first", rules_dirs=trials)
    assert (limit.limit, limit.end) == (2, "fail")
    assert limit_of(BLOCK, rules="late", rules_dirs=trials).limit == 0


def test_a_stamped_finding_stands_though_adopted_figures_are_left_out():
    review = api.review(BLOCK, settings="site.depth_coefficient=2")
    data = review.record.data
    stamped = [x | {"stamp": stamp_of(x["item"], data, review.rulebook)} for x in data["findings"]]
    assert limit_of(data | {"findings": stamped}).undecided == find_limit(review).undecided


def test_a_formula_that_runs_out_ends_the_limit(trials):
    limit = limit_of(BLOCK, rules="short", rules_dirs=trials)
    assert (limit.limit, limit.end, limit.governing) == (4, "undecided", "short/1")


def test_what_could_not_be_decided_is_listed_with_its_depths():
    limit = limit_of(BLOCK, "storeys[2].tsunami_capacity=")
    (frame,) = (check for check in limit.undecided if check.name == "frame")
    assert (frame.first_depth, frame.last_depth) == (2.41, limit.limit)  # 2 h passes 4.8 m
    assert frame.missing == ["storeys[2].tsunami_capacity"]


def test_a_record_with_no_strength_gets_no_limit():
    limit = limit_of({"format": 1, "name": "b"})
    assert (limit.limit, limit.governing) == (None, None)


@pytest.mark.parametrize(("language", "word"), [("ja", "許容浸水深"), ("en", "Limit depth")])
def test_the_page_has_the_plot_and_keeps_a_name_as_text(run, tmp_path, language, word):
    page = tmp_path / "limit.html"
    done = run("limit", BLOCK, "--set", "name=<b>高台</b>", "--lang", language, "-o", page)
    html = page.read_text(encoding="utf-8")
    assert f"{sliding_depth(2):.2f} m" in done.stdout
    assert all(part in html for part in (word, "<polyline", "&lt;b&gt;高台"))


ANALYSED = """
field push : kN  label ja "力" en "push"  range 0 to 9  role at_design_depth
clause 1
  title ja "試" en "t"
  check trial_check
    role strength
    applies when site.depth > 3 m
    require push <= 5 kN
"""


@pytest.mark.parametrize(("depth", "expected"), [("4", 4), ("2", 2), ("0", 0), ("", 0)])
def test_an_analysis_caps_the_limit_even_if_unread_at_the_design_depth(tmp_path, depth, expected):
    limit = limit_of(BLOCK, "push=1", f"site.depth={depth}", **write_pack(tmp_path, ANALYSED))
    assert (limit.limit, limit.end) == (expected, "design_depth")


def test_a_limit_of_nothing_says_what_is_missing(trials):
    limit = limit_of(BLOCK, rules="wanting", rules_dirs=trials)
    assert (limit.limit, limit.end, limit.undecided[0].missing) == (0, "undecided", ["year"])


OWN_DEPTH = """
field inlet : {}  label ja "水深" en "inlet depth"  range 0 to {}  role depth
clause 1
  title ja "試" en "t"
  check trial_check
    role strength
    applies when site.depth >= 0 m
    require inlet <= 1.115 m
"""


@pytest.mark.parametrize("beside", [[], ["notice-1318"]])
def test_every_depth_that_the_packs_read_is_varied(tmp_path, beside):
    folder = write_pack(tmp_path, OWN_DEPTH.format("cm", 3000))["rules_dirs"]
    limit = limit_of(BLOCK, "inlet=50", rules=["trial", *beside], rules_dirs=folder)
    assert (limit.limit, limit.governing) == (1.11, "trial/1")
    assert limit.varied == ["site.depth", "inlet"]
    assert not beside or own(limit, "spread_sliding").limit == sliding_depth(2)
    assert "varied together" in describe_limit(limit, "en", folder)
    assert limit_of(BLOCK, rules="notice-1318", rules_dirs=folder).varied == ["site.depth"]


def test_an_analysis_caps_the_limit_at_its_own_packs_depth(tmp_path):
    rules = OWN_DEPTH.format("m", 30).partition("clause")[0] + ANALYSED.replace(
        "site.depth", "inlet"
    )
    folder = write_pack(tmp_path, rules)["rules_dirs"]
    limit = limit_of(BLOCK, "push=1", "inlet=1", rules=["trial", "notice-1318"], rules_dirs=folder)
    assert (limit.limit, limit.end) == (1, "design_depth")


def test_a_depth_that_cannot_be_varied_is_refused(tmp_path):
    field = 'field storeys[].inlet : m  label ja "水深" en "inlet"  range 0 to 9  role depth\n'
    rules = field + CLAUSE.format("storey.inlet <= site.depth").replace(
        "_check", "_check for storey"
    )
    with pytest.raises(UsageError, match=r"storeys\[\].inlet: .* one length"):
        limit_of(BLOCK, **write_pack(tmp_path, rules))
