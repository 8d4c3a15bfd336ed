import json
from pathlib import Path

import pytest

import takadai
from takadai.language.loading import load_library
from tiny_rules import TINY, local

pytestmark = pytest.mark.usefixtures("tiny")
RECORD = {"format": 1, "name": "A", "site": {"depth": "10 ft"}, "span": "6.096 m"}


def with_units(units, rules=""):
    (local(rules) / "units.yaml").write_text(units, encoding="utf-8")
    return ["local"]


def test_a_packs_units_serve_in_rules_fields_records_and_reports(run):
    ours = (TINY / "building_schemas/units.yaml").read_text(encoding="utf-8")
    folders = with_units(
        f"{ours}ft: foot\nkip: 1000 force_pound\nksf: kip / ft2\n尺: 0.303 m\n",
        """field span : ft range 0 to 99
        quantity load : kip = 2 ksf * span * site.depth
        quantity metric : kN = load
        clause 1 check light require load <= 500 kip""",
    )
    result = takadai.check(RECORD, rules_dirs=folders)
    assert (result.values["load"].value, result.values["load"].unit) == (pytest.approx(400), "kip")
    assert result.values["metric"].value == pytest.approx(400 * 0.45359237 * 9.80665)
    Path("a.json").write_text(json.dumps(RECORD), encoding="utf-8")
    run("check", "a.json", "--rules-dir", "local", "-o", "r.html")
    assert "kip" in Path("r.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("m: foot", "another size"),
        ("ft: inch", "another size"),
        ("x2: foot", "only letters"),
        ("x: [m]", "does not define"),
        ("x: a: b", "not valid YAML"),
        *(
            (f"x: {bad}", "Cannot read 'x'")
            for bad in (
                "fot",
                "",
                "0 m",
                "-1 m",
                "kelvin",
                "degC",
                "dB",
                "9**9**9",
                "1e999 m",
                "k N",
            )
        ),
    ],
)
def test_a_bad_unit_is_refused_at_its_line(line, said):
    with pytest.raises(takadai.RuleError) as caught:
        load_library(with_units(f"ft: foot\n{line}\n"))
    (problem,) = caught.value.problems
    assert "units.yaml:2:" in problem.place and said in problem.message.en


def test_files_that_look_meant_to_be_read_are_named(run):
    local("")
    slips = ["b.rule.txt", "loads/pack.yaml", "loads/units.yaml", "units.yml"]
    for name in (*slips, "notes.txt", "examples/house.yaml"):
        Path("local", name).parent.mkdir(exist_ok=True)
        Path("local", name).touch()
    Path("a.json").write_text('{"format": 1, "name": "A"}', encoding="utf-8")
    result = takadai.check("a.json", rules_dirs="local")
    assert result.unread_files == [f"local/{name}" for name in slips]
    assert "local/units.yml" in run("check", "a.json", "--rules-dir", "local").stdout
