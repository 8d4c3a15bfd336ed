"""What users of other rule engines have reported. The printed forms are tested with the reports."""

import json

import pytest

import takadai
from records_at_hand import BLOCK, write_pack

BARE = {"format": 1, "name": "b"}


def clause(requirement):
    return f'clause 1\n  title ja "試" en "t"\n  check trial_check\n    require {requirement}\n'


def test_an_omitted_depth_differs_from_zero():
    omitted, dry = (takadai.check(BLOCK, settings=f"site.depth={h}") for h in ("", "0 m"))
    assert "pressure_height" not in omitted.values
    assert omitted.verdict == "incomplete"
    assert "site.depth" in omitted.clause("guideline-2011/1.7").missing
    assert dry.values["pressure_height"].value == 0
    assert dry.clause("guideline-2011/1.7").verdict == "not_applicable"


@pytest.fixture(scope="module")
def facts(tmp_path_factory):
    formulas = "\n".join(
        f"quantity trial_{number} : {'boolean' if isinstance(value, bool) else kind} = {formula}"
        for number, (formula, kind, value) in enumerate(FORMULAS)
    )
    options = write_pack(tmp_path_factory.mktemp("rules"), f"{formulas}\n{clause('true')}")
    result = takadai.check(BARE, **options)
    return {key: measure.value for key, measure in result.values.items()} | result.facts


# site.depth and site.shielded are unknown. None stands for no value.
FORMULAS = [
    ("4.3 m >= 2.1 m + 2.2 m", "", True),
    ("4.3 m < 2.1 m + 2.2 m", "", False),
    ("1.000001 <= 1", "", False),
    ("1 m / 10 cm + 2", "number", 12),
    ("50 % * 10 - 2", "number", 3),
    ("floor(9.6 m / 3.2 m)", "number", 3),
    ("ceiling(0.3 / 0.1 * 7)", "number", 21),
    ("10 - 4 - 3", "number", 3),
    ("-2 ^ 2", "number", -4),
    ("2 ^ 3 ^ 2", "number", 512),
    ("2850 mm + 15 cm", "m", 3),
    ("false and site.shielded", "", False),
    ("site.shielded or true", "", True),
    ("true and site.shielded", "boolean", None),
    ("not site.shielded", "boolean", None),
    ("0 * site.depth", "m", None),
    ("max(site.depth, 1 m)", "m", None),
    ("1 / (2 - 2)", "number", None),
    ("min(1 / (2 - 2), 5)", "number", None),
    ("sqrt(1 - 2)", "number", None),
    ("curve(3, 0: 0, 2: 10)", "number", None),
    ("curve(0.5, 0: 0, 2: 10)", "number", 2.5),
    ("sum(storey.height for storey)", "m", None),
    ("all(storey.height > 0 m for storey)", "boolean", None),
    ("integral(z, z, 2 m, 1 m)", "m2", 0),
]


@pytest.mark.parametrize("number", range(len(FORMULAS)), ids=[each[0] for each in FORMULAS])
def test_a_formula_means_what_an_engineer_reads(facts, number):
    assert facts.get(f"trial_{number}") == pytest.approx(FORMULAS[number][2])


def test_adding_a_length_to_a_force_is_refused_at_load(tiny, tmp_path):
    options = write_pack(tmp_path, "\nquantity trial : m = 3 m + 2 kN\n" + clause("true"))
    with pytest.raises(takadai.RuleError, match=r"all\.rule:2:"):
        takadai.check(BARE, **options)


def test_a_chain_of_2000_quantities_evaluates_and_names_what_its_far_end_lacks(tiny, tmp_path, run):
    links = "".join(f"quantity link_{n} : m = link_{n - 1} + 1 m\n" for n in range(1, 2001))
    options = write_pack(
        tmp_path, f"quantity link_0 : m = site.depth\n{links}{clause('link_2000 <= 2005 m')}"
    )
    assert takadai.check(BARE, **options).clause("trial/1").missing == ["site.depth"]
    result = takadai.check(BARE | {"site": {"depth": 5}}, **options)
    assert (result.values["link_2000"].value, result.verdict) == (2005, "pass")
    record, page = tmp_path / "b.json", tmp_path / "chain.html"
    record.write_text(json.dumps(result.record), encoding="utf-8")
    words = ("--rules", "trial", "--rules-dir", options["rules_dirs"])
    assert run("check", record, *words, "-o", page).exit_code == 0
    assert b'id="quantity:link_1"' in page.read_bytes()
    assert "link_0" in run("explain", record, "link_2000", *words).stdout


@pytest.mark.parametrize("capacity", ["0 kN", "-5 kN"])
def test_a_load_on_no_capacity_fails_with_no_ratio(tiny, tmp_path, capacity):
    result = takadai.check(BARE, **write_pack(tmp_path, clause(f"1 kN <= {capacity}")))
    assert (result.verdict, result.clause("trial/1").ratio) == ("fail", None)


def test_a_run_with_no_clause_is_an_error(tiny, tmp_path):
    with pytest.raises(takadai.UsageError, match="No clause"):
        takadai.check(BARE, **write_pack(tmp_path, "quantity trial : number = 1\n"))


def test_a_record_of_a_name_alone_passes_no_requirement_by_calculation():
    result = takadai.check(BARE)
    assert result.verdict == "incomplete"
    assert [clause.id for clause in result.clauses if clause.verdict in ("pass", "fail")] == []
