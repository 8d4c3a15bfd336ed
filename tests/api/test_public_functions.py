"""The library as a program uses it: through `takadai.__all__` alone."""

import json
import subprocess
import sys
from datetime import date
from typing import get_type_hints

import pytest

import takadai
from records_at_hand import BLOCK, EXAMPLES, data_of

DAY = "2026-04-01"
LIST = EXAMPLES / "candidates.csv"


@pytest.fixture(scope="module")
def result():
    return takadai.check(BLOCK, as_of=DAY, settings={"site.depth": 2, "site.shielded": False})


def test_every_function_returns_a_public_or_built_in_type():
    public = [getattr(takadai, name) for name in takadai.__all__]
    returned = {get_type_hints(each)["return"] for each in public if not isinstance(each, type)}
    assert returned - set(public) == {str, bytes, list[str], list[takadai.Estimate]}
    assert not hasattr(takadai, "review")


def test_importing_the_package_loads_no_library():
    script = "import sys, takadai; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], encoding="utf-8").split()
    assert {"numpy", "pydantic", "click"}.isdisjoint(loaded)


def test_documents_are_those_of_the_command(run, tmp_path):
    run("check", BLOCK, "--as-of", DAY, "--lang", "ja", "-o", tmp_path / "a.html")
    takadai.check(str(BLOCK), as_of=date(2026, 4, 1), language="ja", outputs=tmp_path / "b.html")
    page = takadai.report(BLOCK, "html", as_of=DAY, language="ja")
    assert page == (tmp_path / "a.html").read_bytes() == (tmp_path / "b.html").read_bytes()


def test_a_result_stands_for_its_record_with_its_date_and_what_ifs(result):
    assert takadai.check(result) == result
    assert takadai.explain(result, "pressure_height", levels=0).entries[0].result.startswith("6")
    deeper = takadai.check(result, settings="site.depth=3")
    assert (deeper.values["pressure_height"].value, deeper.as_of) == (3 * 3, result.as_of)
    assert takadai.limit(result, rules="notice-1318").design_depth == 2


def test_a_result_of_other_rules_is_not_explained_by_these(result):
    foreign = result.model_copy(update={"digests": result.digests.model_copy(update={"rules": ""})})
    with pytest.raises(takadai.UsageError, match="other rules"):
        takadai.explain(foreign, "pressure_height", settings="site.depth=3")


def test_results_are_compared_and_verified_in_any_form(result, tmp_path):
    saved = tmp_path / "a.json"
    saved.write_bytes(takadai.report(result, "json"))
    parsed = json.loads(saved.read_bytes())
    for given in (result, saved, str(saved), parsed, takadai.Result(**parsed)):
        assert takadai.verify(given).verified
        changes = takadai.compare(given, result.record | {"name": "b"}, as_of=DAY).inputs
        assert [(each.key, each.new) for each in changes] == [("name", "b")]
    assert takadai.verify(result.model_copy(update={"name": "b"})).altered
    assert takadai.verify(parsed | {"name": "b"}).altered


def test_a_list_gives_its_rows_counts_and_files(tmp_path):
    listed, told, steps = tmp_path / "list.csv", [], []
    listed.write_text("施設名,階,depth\n甲,4,3.5\n乙,2,\n", encoding="utf-8")
    found = takadai.screen(
        str(listed),
        columns={"階": "storeys"},
        settings={"storey_height": 3.5},
        outputs=str(tmp_path / "out.csv"),
        notify=told.append,
        progress=lambda *step: steps.append(step),
    )
    # The water reaches the 2nd floor, and a refuge is two floors above that.
    assert [row["lowest_safe_floor"] for row in found.rows] == [4, None]
    assert (found.count, sum(found.verdicts.values()), found.needs["depth"]) == (2, 2, 1)
    assert "storeys" in told[0] and steps == [(2, 1)]
    assert "甲" in (tmp_path / "out.csv").read_text(encoding="utf-8-sig")
    assert takadai.screen(listed, keep_rows=False).rows is None


def test_a_mapping_is_written_as_a_record(tmp_path):
    takadai.convert(data_of(BLOCK), tmp_path / "a.json", settings={"name": "高台"})
    assert json.loads((tmp_path / "a.json").read_bytes())["name"] == "高台"


@pytest.mark.parametrize(
    "call",
    [
        lambda: takadai.report(BLOCK, "docx"),
        lambda: takadai.check(BLOCK, language="jp"),
        lambda: takadai.check(BLOCK, templates="absent"),
        lambda: takadai.rules_diff("bundled", date(2026, 4, 1), form="pdf"),
        lambda: takadai.verify({"digests": {}, "as_of": date(2026, 4, 1)}),
        lambda: takadai.verify(data_of(BLOCK)),
        lambda: takadai.screen(LIST, columns="no sign"),
    ],
)
def test_bad_usage_is_an_error_of_the_package(call):
    with pytest.raises(takadai.TakadaiError):
        call()


@pytest.mark.parametrize(
    "words",
    [
        ("check", "absent.yaml", "-o", "a.html", "-o", "b.html"),
        ("limit", "absent.yaml", "-o", "a.html", "-o", "b.html"),
        ("screen", "absent.csv", "-o", "a.html", "-o", "b.html"),
        ("rules", "diff", "bundled", "absent", "-o", "a.html", "-o", "b.html"),
        ("rules", "impact", "bundled", "absent", BLOCK, "-o", "a.html", "-o", "b.html"),
        ("rules", "book", "--rules-dir", "absent", "-o", "b.html"),
        ("new", "b.xlsx", "--force", "--rules-dir", "absent"),
        ("convert", "absent.yaml", "b.xlsx"),
    ],
)
def test_a_blocked_output_stops_a_command_before_it_reads_anything(
    run, tmp_path, monkeypatch, words
):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.html").write_bytes(b"old")
    for name in ("b.html", "b.xlsx"):
        (tmp_path / name).mkdir()
    refused = run(*words)
    assert (refused.exit_code, refused.stderr[:2]) == (2, "b.")
    assert "Cannot write" in refused.stderr and (tmp_path / "a.html").read_bytes() == b"old"
