"""Copies and packs from a release, beside bundled rules that have grown since."""

import json
import shutil
from pathlib import Path

import pytest

import takadai
from takadai.language import loading
from takadai.language.checking.functions import BUILT_IN_FUNCTIONS
from takadai.language.copies.history import Release, contents_of
from takadai.language.folders import RELEASE, read_rule_files
from tiny_rules import MANIFEST, TINY, edit, local

# The force is 10 × 6² / 2 × 10 = 1,800 kN.
RECORD = {"format": 1, "name": "A", "site": {"depth": 2}, "width": 10, "capacity": 2000}
NATIONAL = Path("now/rules/national")
OLD = Path("old/national")
RESERVE = "quantity reserve : kN = capacity - force\n"
SPARE = "clause 1 check spare require reserve >= 100 kN\n"


@pytest.fixture(autouse=True)
def released(monkeypatch, tmp_path):
    """The tiny rules in now/, released without `sqrt`, and that release's copy in old/."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(
        "takadai.language.folders.data_folder", lambda name: tmp_path / "now" / name
    )
    shutil.copytree(TINY, "now")
    bundle("clause 1 check low require reach < 20 m\n", "companion")
    files = read_rule_files()
    packs = {file.pack: contents_of(file.pack, files) for file in files}
    release = Release(functions=sorted(set(BUILT_IN_FUNCTIONS) - {"sqrt"}), packs=packs)
    Path("now/rules", RELEASE).write_text(release.model_dump_json(), encoding="utf-8")
    shutil.copytree(NATIONAL, OLD)


def bundle(content, name="newer", settings=""):
    local(content, f"now/rules/{name}", MANIFEST + settings)


def add(path, content):
    with path.open("a", encoding="utf-8") as file:
        file.write(f"\n{content}\n")


def check(folder="old", **stated):
    return takadai.check(RECORD | stated, rules_dirs=[folder])


def verdicts(result):
    return {clause.id: clause.verdict for clause in result.clauses}


def test_a_copy_predates_only_once_its_own_pack_has_changed():
    edit(OLD / "force.rule", "= 3\n", "= 3.1\n")
    bundle("clause 1 check some require force > 0 kN")
    assert check().predating == []
    edit(NATIONAL / "force.rule", "= 3\n", "= 4\n")
    result = check()
    assert [pack.name for pack in result.predating] == ["national"]
    assert result.values["factor"].value == 3.1


def test_a_new_copy_does_not_predate_however_it_is_amended_until_the_pack_changes(run):
    add(NATIONAL / "force.rule", RESERVE)
    run("rules", "copy", "new", "--rules", "national")
    shutil.copytree(NATIONAL, "by-hand/national")
    shutil.copy(OLD / "force.rule", "new/national")
    edit(Path("by-hand/national/width.rule"), ">= 5 m", ">= 6 m")
    assert check("new").predating == check("by-hand").predating == []
    add(NATIONAL / "width.rule", "quantity half : m = width / 2")
    run("rules", "copy", "again", "--rules-dir", "new", "--rules", "national")
    assert len(check("new").predating) == len(check("again").predating) == 1


def test_a_copy_is_lent_what_newer_packs_need_and_no_more(run):
    edit(OLD / "force.rule", "= 3\n", "= 2\n")
    add(
        NATIONAL / "width.rule",
        f"""{RESERVE} quantity idle : m = width
        finding inspected
        sample slab given width = 9
        clause 3 judge inspected
          check stout require width >= 50 m""",
    )
    bundle(f"{SPARE} clause 2 include stout, inspected see national/3 sample wide from slab")
    result = check()
    assert verdicts(result) == {
        **dict.fromkeys(("national/1", "national/2", "companion/1", "newer/1"), "pass"),
        "newer/2": "fail",
    }
    assert result.values["reserve"].value == pytest.approx(2000 - 10 * 4**2 / 2 * 10)
    assert ("idle" in result.values, result.set_aside) == (False, [])
    assert "capacity - force" in run("rules", "show", "reserve", "--rules-dir", "old").stdout


def test_a_newer_test_of_the_record_guards_the_user_of_a_copy():
    add(NATIONAL / "force.rule", 'contradiction thin when width < 1 m at width message en "Thin"')
    with pytest.raises(takadai.RecordError, match="Thin"):
        check(width=0.5)


def test_a_copy_runs_for_a_newer_purpose_of_its_pack():
    for pack in (NATIONAL, OLD):
        add(pack / "pack.yaml", "purposes: [structure]")
    edit(NATIONAL / "pack.yaml", "[structure]", "[structure, tower]")
    bundle("purpose tower clause 1 check some require width > 0 m", settings="purposes: [tower]")
    assert check(purposes=["tower"], capacity=1).verdict == "fail"


@pytest.fixture
def without_factor():
    """The copy's owner renamed a quantity that no other pack used at the time."""
    file = OLD / "force.rule"
    file.write_text(file.read_text("utf-8").replace("factor", "multiple"), encoding="utf-8")
    add(NATIONAL / "force.rule", "quantity double : number = 2 * factor")


@pytest.mark.usefixtures("without_factor")
def test_a_requirement_that_cannot_run_is_named_and_bars_a_pass(run, monkeypatch):
    bundle(
        """clause 1 check sound require width > 0 m  check lost require double > 0
        clause 2 check follows require meets("newer/1")
        clause 3 check apart require width > 0 m"""
    )
    check()
    monkeypatch.setattr(loading, "_loaded", {})  # so that it comes from the cache
    result = check()
    assert [verdicts(result)[f"newer/{n}"] for n in (1, 2, 3)] == ["missing", "missing", "pass"]
    (pack,) = result.set_aside
    assert (pack.name, pack.clauses, pack.bars_pass) == ("newer", ["newer/1"], True)
    assert result.verdict == "incomplete"
    Path("a.json").write_text(json.dumps(RECORD), encoding="utf-8")
    said = run("check", "a.json", "--rules-dir", "old", "--lang", "en", "-o", "r.html").stdout
    assert "newer: its requirements could not run" in said
    for text in (said, Path("r.html").read_text(encoding="utf-8")):
        assert "predates the bundled rules" in text and "This clause cannot run" in text


@pytest.mark.usefixtures("without_factor")
@pytest.mark.parametrize(
    ("rules", "settings", "verdict"),
    [
        ("clause 1 check lost require factor > 0", "kind: advisory", "pass"),
        ("clause 1 check lost require factor > 0", "purposes: [structure]", "pass"),
        ('contradiction odd when factor > 9 at width message en "Odd"', "kind: formulas", "pass"),
        ("quantity reach : m replaces national = factor * 9 m", "", "incomplete"),
    ],
    ids=["advice", "another purpose", "a test of the record", "a replacement"],
)
def test_only_requirements_that_would_have_run_bar_a_pass(rules, settings, verdict):
    bundle(rules, settings=settings)
    result = check()
    assert (result.verdict, [pack.name for pack in result.set_aside]) == (verdict, ["newer"])


def test_a_loop_through_a_newer_definition_is_not_blamed_on_the_copy():
    edit(OLD / "force.rule", "= 3\n", '= if meets("companion/1") then 3 else 4\n')
    with pytest.raises(takadai.RuleError):
        check()
    edit(Path("now/rules/companion/a.rule"), "20 m", "21 m")
    result = check()
    assert (result.verdict, result.set_aside[0].name) == ("incomplete", "companion")


@pytest.mark.parametrize(
    ("old", "new", "place"),
    [("* site.depth", "* site.dpth", "force.rule:12"), ("reach", "height", "a.rule:1")],
    ids=["a slip", "a name that a released pack uses"],
)
def test_the_users_own_fault_is_still_reported(old, new, place):
    add(NATIONAL / "force.rule", RESERVE)
    bundle(SPARE)
    file = OLD / "force.rule"
    file.write_text(file.read_text("utf-8").replace(old, new), encoding="utf-8")
    with pytest.raises(takadai.RuleError) as caught:
        check()
    (problem,) = caught.value.problems
    assert place in problem.place


def test_a_name_added_to_a_copy_keeps_its_meaning_beside_the_newer_one():
    add(OLD / "force.rule", "quantity reserve : kN = 1 kN")
    add(NATIONAL / "force.rule", RESERVE)
    bundle(SPARE)
    result = check()
    assert (result.verdict, result.renamed) == ("pass", {"reserve": "reserve_bundled"})
    assert [result.values[key].value for key in ("reserve", "reserve_bundled")] == [1, 200]


def test_every_kind_of_name_in_an_own_pack_keeps_its_meaning():
    both = """publication code  purpose tower  finding seen  sample shed
        field site.width : m range 0 to 99
        list posts of post key tag  field posts[].tag : text  field posts[].size : m range 0 to 9
        quantity total : m = {factor} * sum(post.size for post in posts)
        contradiction odd when total > 99 m at posts message en "Odd"
        clause 1 source code "1" judge seen
          check enough for post require post.size + site.width <= width
    """
    bundle(both.format(factor=1))
    local(both.format(factor=2) + "quantity sqrt(x : m) : m = x\nquantity root : m = sqrt(total)")
    result = check(
        "local",
        site={"depth": 2, "width": 1, "width_bundled": 7},
        posts=[{"tag": "a", "size": 3}],
        posts_bundled=[{"tag": "a", "size": 4}],
        findings=[{"item": "seen", "holds": True}],
    )
    assert [result.values[key].value for key in ("total", "root", "total_bundled")] == [6, 6, 4]
    assert (verdicts(result)["local/1"], result.clause("newer/1").ratio) == ("pass", 1.1)
    assert result.clause("newer/1").checks[0].verdict == "review"


def test_a_clash_with_a_released_name_is_still_a_fault():
    with pytest.raises(takadai.RuleError, match="also defined"):
        check(local("quantity reach : m = 1 m"))


def test_an_own_pack_does_not_silence_a_newer_pack_of_its_name(run):
    bundle('clause 1 check no require width > 99 m  clause 2 check so require meets("newer/1")')
    (local("clause 1 check yes require width > 0 m", "newer") / "a.rule").rename("newer/b.rule")
    found = verdicts(check("newer"))
    assert (found["newer/1"], found["newer-bundled/2"]) == ("pass", "fail")
    assert "99 m" in run("rules", "show", "no", "--rules-dir", "newer").stdout


def test_an_own_replacement_outlasts_a_newer_one():
    bundle("quantity factor : number replaces national = 4")
    result = check(local("quantity factor : number replaces national = 1"))
    assert (result.values["factor"].value, result.verdict) == (1, "incomplete")


def test_a_newer_unit_may_differ_from_one_that_a_pack_declared_and_never_used():
    add(Path("now/building_schemas/units.yaml"), "ft: foot")
    (local("quantity x : m = 1 m") / "units.yaml").write_text("ft: 0.3 m", encoding="utf-8")
    assert check("local").verdict == "pass"
    with pytest.raises(takadai.RuleError, match="another size"):
        check(local("quantity x : m = 1 ft"))


def test_a_damaged_stamp_is_named(run):
    run("rules", "copy", "new")
    Path("new/national/copied-from.json").write_text("{", encoding="utf-8")
    with pytest.raises(takadai.RuleError, match=r"copied-from\.json"):
        check("new")
