"""A designer's file becomes a report with a mechanism, given nothing but a depth."""

import json
import os
import re
from pathlib import Path

import pytest

from records_at_hand import ROOT

SHARED = Path(os.environ.get("TAKADAI_SHARED") or ROOT.parent / "shared")


@pytest.mark.parametrize(
    ("model", "shear"),
    [
        # 9.8 / 2 * (3 h - mid-height of the first storey)^2 * width, under a depth of 2 m.
        (SHARED / "models" / "STBDotNet" / "ver2-Sample1.stb", 4.9 * (6 - 2.5) ** 2 * 12.8),
        (Path(__file__).with_name("files") / "block-2.1.stb", 4.9 * (6 - 2.1) ** 2 * 6.6),
    ],
    ids=["from SS7", "made up"],
)
def test_a_model_goes_from_its_file_to_a_report_with_a_mechanism(run, tmp_path, model, shear):
    if not model.exists():
        pytest.skip("the outside files are absent")
    record, report = tmp_path / "draft.yaml", tmp_path / "report.html"
    assert run("import", model, "-o", record).exit_code == 0
    words = ["--set", "site.depth=2", "--lang", "en", "-o", report, "--format", "json"]
    result = json.loads(run("check", record, *words).stdout)
    assert result["verdict"] == "incomplete"
    assert all(each["id"].startswith("inferred_") for each in result["doubts"])
    mechanisms = result["mechanisms"]
    assert len(mechanisms) == 4 and all(x["hinges"] and x["factor"] > 1 for x in mechanisms)
    ceiling = result["values"]["mechanism_capacity[1FL,X+]"]["value"]
    assert ceiling == pytest.approx(mechanisms[0]["factor"] * shear)
    page = report.read_text(encoding="utf-8")
    assert "ceiling on the collapse" in page
    assert re.search(rf"1FL\)</td><td[^>]*>{model.name}:\d+ StbStory", page)
