import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

from shapes_of_buildings import SHAPES
from takadai import api
from takadai.errors import UsageError
from takadai.render.figures import draw_figures
from takadai.render.messages import Messages
from takadai.render.svg import PALE, WATER, WHITE

ROOT = Path(__file__).parents[2]


def _figures(review, rules_dirs=()):
    return {each.name: each for each in draw_figures(review, Messages("en"), rules_dirs)}


def _sizes(svg, fill):
    """The width and height in pixels of each shape that has this fill."""
    for shape in ElementTree.fromstring(svg).findall(f"{{*}}polygon[@fill='{fill}']"):
        xs, ys = zip(
            *(map(float, each.split(",")) for each in shape.get("points").split()), strict=True
        )
        yield max(xs) - min(xs), max(ys) - min(ys)


def test_a_building_on_piles_has_these_figures(flats):
    figures = _figures(flats)
    assert list(figures) == [
        "section",
        "plan",
        "ratios",
        "pressure",
        "storey-shear",
        "faces",
        "overturning",
        "piles",
    ]
    assert "depth h = 10 m" in figures["pressure"].panels[0]
    assert "a·h = 20 m" in figures["pressure"].panels[0]


def test_the_refuge_is_drawn_against_the_pressure():
    review = api.review(ROOT / "building_schemas" / "examples" / "designation.yaml")
    assert re.search(r">refuge .* = [\d.]+ m<", _figures(review)["pressure"].panels[0])


def test_openings_with_no_position_are_counted_and_not_drawn(flats):
    for face, panel in zip(
        flats.record.data["faces"], _figures(flats)["faces"].panels, strict=True
    ):
        count = sum(each.get("count", 1) for each in face["openings"])
        assert f">{count} openings at no stated height" in panel
        assert not list(_sizes(panel, WHITE))


def test_a_face_and_its_placed_openings_are_drawn_to_one_scale():
    panel = _figures(api.review(SHAPES["set-back"]))["faces"].panels[0]
    scale = next(_sizes(panel, PALE))[0] / 30
    assert list(_sizes(panel, WHITE)) == [pytest.approx((6 * 2 * scale, 1.5 * scale), rel=0.02)]


def test_each_boring_has_a_panel_with_a_cross_for_each_sample_that_liquefies():
    review = api.review(ROOT / "tests" / "reference" / "borings.yaml")
    panels = _figures(review)["liquefaction"].panels
    values = review.result.values
    low = [key for key in values if key.startswith("liquefaction_safety") and values[key].value < 1]
    assert len(panels) == len(review.record.data["borings"])
    assert sum(panel.count("l8 8") for panel in panels) == len(low) > 0


def test_a_local_pack_adds_a_figure(packs, tower):
    (panel,) = _figures(api.review(tower(), rules_dirs=packs), [packs])["decks"].panels
    assert [width for width, _ in _sizes(panel, WATER)] == [80, 160]  # 200 px are 50 kN


def test_a_failing_bar_reads_without_colour(packs, tower):
    figures = _figures(api.review(tower(strength=32), rules_dirs=packs), [packs])
    assert ">×<" in figures["decks"].panels[0]
    assert ">1.250 ×<" in figures["ratios"].panels[0]


@pytest.mark.parametrize(
    ("right", "wrong", "said"),
    [
        ("x: deck_load", "x: deck_lode", "Did you mean 'deck_load'"),
        ("unit: kN", "unit: m", "deck_load does not fit"),
        ("items: deck", "unit: m", r"deck_load\[deck\] does not fit"),
        ("kind: bars", "kind: pie", "marks.0.kind"),
        ("marks:", "marks: [", "Cannot use this file"),
    ],
)
def test_a_faulty_figure_is_refused_by_its_file(packs, tower, right, wrong, said):
    path = packs / "tower" / "figures" / "decks.yaml"
    path.write_text(path.read_text("utf-8").replace(right, wrong), "utf-8")
    with pytest.raises(UsageError, match=rf"decks\.yaml.*\n?.*{said}"):
        _figures(api.review(tower(), rules_dirs=packs), [packs])
