"""Whole reviews of records with a model: the published flats, damaged models, and the proof."""

import copy
import re
import subprocess
import sys

import pytest

import takadai
from frames_at_hand import DIRECTIONS, building, flats, grid
from records_at_hand import BLOCK
from takadai.evaluation.constructs import frame_tables


def portal():
    column, girder = {"moment_capacity": 600}, {"moment_capacity": 300}
    return building([3], grid([0, 6], [0], [3], lambda k: column, lambda k: girder))


def text_of(page):
    return re.sub(r"\s+", " ", re.sub(r"<style.*?</style>|<[^>]+>", " ", page.decode(), flags=re.S))


@pytest.fixture(scope="module")
def published():
    return takadai.check(flats())


def test_the_flats_lie_under_their_ceiling(published):
    assert (published.verdict, published.doubts) == ("pass", [])
    assert published.clause("limit-analysis/1").verdict == "not_applicable"
    for storey in published.record["storeys"]:
        for direction in DIRECTIONS:
            ceiling = published.values[f"mechanism_capacity[{storey['name']},{direction}]"].value
            assert 1 <= ceiling / storey["tsunami_capacity"][direction[0]] <= 1.7


def test_their_capacities_doubled_are_doubted():
    record = flats()
    for storey in record["storeys"]:
        storey["tsunami_capacity"] = {x: 2 * y for x, y in storey["tsunami_capacity"].items()}
    result = takadai.check(record)
    doubt = next(each for each in result.doubts if each.id == "capacity_above_mechanism")
    assert (len(doubt.paths), len(doubt.keys)) == (6 * 2, 6 * 4)  # stated by axis
    assert (result.verdict, result.clause("guideline-2011/1.7").verdict) == ("incomplete", "review")


def test_the_work_equation_adds_up_from_its_own_figures(published):
    assert len(published.mechanisms) == len(DIRECTIONS)
    for proof in published.mechanisms:
        inner = sum(x.capacity * x.movement - x.compression * x.lengthening for x in proof.hinges)
        lifted, outer = (sum(x.force * x.movement for x in y) for y in (proof.weights, proof.loads))
        assert (inner + lifted) / outer == pytest.approx(published.values[proof.key].value)
        shear = published.values[f"storey_shear[1,{proof.key[-3:-1]}]"].value
        assert sum(each.force for each in proof.loads) == pytest.approx(shear)


def test_a_load_above_the_ceiling_is_said_first():
    record = portal()
    record["site"]["depth"] = 4
    record["storeys"][0]["tsunami_capacity"] = 5000
    result = takadai.check(record)
    raised = [each.id for each in result.doubts if each.id.endswith("above_mechanism")]
    assert raised == ["load_above_mechanism", "capacity_above_mechanism"]
    assert result.queries[0].keys[0] == "load_above_mechanism"
    assert result.clause("limit-analysis/1").verdict == "fail"
    assert result.clause("guideline-2011/1.7").verdict == "review"
    summary = text_of(takadai.report(result, "html", language="en", document="summary"))
    assert "tsunami load itself is above" in summary.partition("Open doubts")[0]


@pytest.mark.parametrize(
    ("language", "estimate"), [("en", "first estimate"), ("ja", "上限を概算として示す")]
)
def test_the_report_shows_the_proof_and_the_estimate_earns_nothing(language, estimate):
    result = takadai.check(portal())
    assert result.clause("guideline-2011/1.7").verdict == "missing"
    page = takadai.report(result, "html", language=language)
    text = text_of(page)
    assert "λ = 600 / 110.25 = 5.442" in text
    assert "λ = 400 / 110.25 = 3.628" in text
    assert estimate in text
    assert "mechanism_" not in text
    assert page.count(b'<circle r="2.9"') == (4 + 1) + (1 + 1)  # along each axis, with its legend


def _set(where, at, **values):
    return lambda model: model[where][at].update(values)


def _each(where, change):
    return lambda model: [change(each) for each in model[where]]


def _steel(model):
    model["sections"] = [{"name": "H400", "material": "steel"}]
    model["members"].append({"name": "V", "start": "0.0.0", "end": "1.0.1", "section": "H400"})


def _flat_wall(model):
    corners = dict.fromkeys(("bottom_start", "top_start"), "0.0.1")
    corners |= dict.fromkeys(("bottom_end", "top_end"), "1.0.1")
    bars = dict.fromkeys(("vertical_bars", "horizontal_bars"), "D13@200")
    model["walls"] = [
        {"name": "W", "thickness": 200, "fc": 24, "bar_strength": 295} | corners | bars
    ]


DAMAGE = {
    "Not every member is connected": _each("nodes", lambda node: node.pop("support", None)),
    "stands on neither a support nor another member (C0.0.1)": lambda x: x["nodes"][0].pop(
        "support"
    ),
    "has no length (C0.0.1)": _set("members", 0, start="0.0.1"),
    "offers no resistance": _each("members", lambda member: member.update(moment_capacity=0)),
    "no node at the floor": _each("nodes", lambda node: node.update(z=node["z"] / 2)),
    "neither a capacity nor a section": lambda model: model["members"][0].pop("moment_capacity"),
    "H400: A section that is not of reinforced concrete": _steel,
    "make no upright panel (W)": _flat_wall,
    "No mechanism forms": _set("nodes", 1, support="pinned"),
    "connected to a support": lambda model: model.update(members=[]),
}


@pytest.mark.parametrize("why", DAMAGE)
def test_a_damaged_model_gives_no_ceiling_and_says_why(why):
    record = portal()
    record["storeys"][0] |= {"tsunami_capacity": 5000, "weight": 300}
    DAMAGE[why](record["model"])
    result = takadai.check(record)
    assert not [key for key in result.values if key.startswith("mechanism_")]
    assert not [each for each in result.doubts if each.id.endswith("above_mechanism")]
    assert [why in " ".join(x.en for x in each.reasons) for each in result.mechanisms] == [True] * 4


def test_the_report_says_why_there_is_no_ceiling():
    record = portal()
    record["storeys"][0]["weight"] = 300
    _steel(record["model"])
    assert "cannot be rated" in text_of(takadai.report(record, "html"))


def test_a_search_or_a_what_if_does_not_solve_the_frame_again(monkeypatch):
    solved, solve = [], frame_tables.collapse
    monkeypatch.setattr(frame_tables, "_remembered", {})
    monkeypatch.setattr(frame_tables, "collapse", lambda x: solved.append(x) or solve(x))
    record = portal()
    takadai.limit(copy.deepcopy(record), rules=["guideline-2011", "limit-analysis"])
    takadai.limit(copy.deepcopy(record), rules="limit-analysis")
    takadai.check(record, settings={"storeys[1].tsunami_capacity": 500})
    assert len(solved) == len(DIRECTIONS)


def test_a_record_with_no_model_loads_no_solver():
    program = (
        f"import sys, takadai; takadai.report({str(BLOCK)!r}, 'html');"
        "print([x for x in sys.modules if 'highspy' in x or 'mechanics' in x])"
    )
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, check=True)
    assert done.stdout.strip() == b"[]"
