import pytest

from records_at_hand import BLOCK
from takadai import api
from tiny_rules import local

RULES = """
field figure : number  label ja "採用値" en "figure"  range 0 to 9
field mild : boolean  label ja "穏やか" en "mild"
field near : boolean  label ja "近い" en "near"
quantity least : number
  valid when site.depth < 10 m
  = 3
  relief when mild : 1
  relief when near : 2
clause 1
  title ja "試" en "t"
  check enough
    role adopted
    require figure >= least
"""


@pytest.mark.usefixtures("tiny")
@pytest.mark.parametrize(
    ("facts", "verdict", "asked"),
    [
        ({"mild": True, "near": False}, "pass", []),
        ({"mild": False}, "fail", []),
        ({"near": False}, "missing", ["mild"]),
        ({"mild": True, "near": True}, "fail", []),
        ({"near": True}, "fail", []),
        ({"mild": True, "site": {"depth": 11}}, "missing", []),
        ({"mild": True, "site": {}}, "missing", ["site.depth"]),
    ],
)
def test_an_adopted_figure_passes_only_on_the_relief_that_is_granted(facts, verdict, asked):
    record = {"format": 1, "name": "b", "figure": 1, "site": {"depth": 2}} | facts
    clause = api.check(record, rules="local", rules_dirs=local(RULES)).clause("local/1")
    assert (clause.verdict, clause.missing) == (verdict, asked)


def test_only_the_facts_that_would_earn_the_figure_are_asked_for():
    result = api.check(BLOCK, settings=["site.shielded=", "site.depth_coefficient=2"])
    checks = {check.name: check for clause in result.clauses for check in clause.checks}
    assert checks["adopted_depth_coefficient"].missing == ["site.shielded"]
