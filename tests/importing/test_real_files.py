"""Other programs' files, against facts that a separate script found. Skipped where absent."""

import json
import os
from pathlib import Path

import pytest

import takadai
from doubts.judging import judge
from records_at_hand import ROOT

SHARED = Path(os.environ.get("TAKADAI_SHARED") or ROOT.parent / "shared")
MODELS, BORINGS = SHARED / "models", SHARED / "borings"
pytestmark = pytest.mark.skipif(not MODELS.is_dir(), reason="the outside files are absent")


def facts_in(folder):
    return json.loads((folder / "facts.json").read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def drafts():
    paths = [*MODELS.glob("*/*.stb"), *BORINGS.rglob("*BED*.XML")]
    return {path: takadai.import_files(path).data for path in paths}


def test_no_real_draft_raises_a_doubt_or_passes(library, drafts):
    results = dict(zip(drafts, judge(library, list(drafts.values())), strict=True))
    assert len(results) >= 18
    doubted = {path.name[:4]: each.doubts for path, each in results.items() if each.doubts}
    assert doubted == {"pile": ["pile_steel_for_section"]}  # synthetic: a 50 mm wall in 400 mm
    assert {each.verdict for each in results.values()} == {"incomplete"}


def test_models_agree_with_their_facts(drafts):
    for name, facts in facts_in(MODELS).items():
        data, counts = drafts[MODELS / name], facts["counts"]
        floors = zip(facts["levels"], facts["storey_heights_m"], strict=False)
        expected = [(x["name"], x["z_m"], rise) for x, rise in floors if x["kind"] != "PENTHOUSE"]
        storeys = data.get("storeys", [])
        assert [(x["name"], x["floor_level"], x["height"]) for x in storeys] == expected, name
        faces = {each["direction"]: each for each in data.get("faces", [])}
        least = facts["plan_m_column_nodes"] or [0, 0]
        for axis, direction in enumerate(["Y+", "X+"] if storeys else []):
            bands = faces[direction]["bands"]
            widest = max(each["width"] for each in bands)
            assert least[axis] < widest < facts["plan_m_all_nodes"][axis] + 1, name
            assert bands[-1]["top"] >= facts["levels"][-1]["z_m"], name
        model, supports = data.get("model", {}), data.get("foundation", {}).get("supports", [])
        assert len(model.get("walls", [])) == counts["walls"], name
        framing = counts["columns"] + counts["girders"]
        assert framing <= len(model.get("members", [])) <= framing + counts["beams"] + 8, name
        assert sum(each.get("count", 0) for each in supports) == counts["piles"], name
        openings = faces.get("Y+", {}).get("openings", [])
        assert sum(each["count"] for each in openings) == counts["openings"], name


def test_borings_agree_with_their_facts(drafts):
    for facts in facts_in(BORINGS):
        (boring,) = drafts[BORINGS / facts["file"]]["borings"]
        assert boring["water_depth"] == facts["shallowest_water"]
        for sample, test in zip(boring["samples"], facts["spt"], strict=True):
            assert sample["depth"] == pytest.approx(test["start_depth"] + 0.15)
            least = min(test["blows"], test["N_scaled_to_300mm"] or test["blows"])
            assert sample["n"] == (
                pytest.approx(least, abs=0.051) if test["N"] is None else test["N"]
            )
