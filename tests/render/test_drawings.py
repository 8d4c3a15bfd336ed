import re
from itertools import combinations
from pathlib import Path
from xml.etree import ElementTree

import pytest

from shapes_of_buildings import SHAPES
from takadai import api
from takadai.errors import UsageError
from takadai.render.figures import draw_figures
from takadai.render.figures.drawings.grades import SHADES, Grade
from takadai.render.messages import Messages
from takadai.render.svg import FONT_SIZE, RED, WHITE, text_width

ROOT = Path(__file__).parents[2]
DRAWINGS = ("section", "plan", "overturning")


@pytest.fixture(scope="module")
def reviews(flats):
    tower = api.review(ROOT / "building_schemas" / "examples" / "tower.yaml")
    return {name: api.review(each) for name, each in SHAPES.items()} | {
        "flats": flats,
        "tower": tower,
    }


def _drawn(review, language="en", **options):
    figures = draw_figures(review, Messages(language), only=DRAWINGS, **options)
    return {each.name: ElementTree.fromstring(each.panels[0]) for each in figures}


def _items(svg):
    return {each.get("data-path"): each for each in svg.findall("{*}g[@data-path]")}


def _size(group):
    points = [
        map(float, each.split(",")) for each in group.find("{*}polygon").get("points").split()
    ]
    return [max(each) - min(each) for each in zip(*points, strict=True)]


def _text_boxes(svg):
    for text in svg.findall(".//{*}text"):
        size, x, y = (float(text.get(name)) for name in ("font-size", "x", "y"))
        wide = text_width(text.text) * size / FONT_SIZE
        left = x - wide * {"start": 0, "middle": 0.5, "end": 1}[text.get("text-anchor")]
        yield text.text, left, left + wide, y - 0.86 * size, y + 0.12 * size


@pytest.mark.parametrize("language", ["ja", "en"])
def test_no_label_overlaps_another_or_shows_a_key(reviews, language):
    for name, review in reviews.items():
        for svg in _drawn(review, language).values():
            assert int(svg.get("height")) <= 335, name
            boxes = list(_text_boxes(svg))
            assert not re.search(r"[XY][+-]|_", " ".join(each[0] for each in boxes))
            for a, b in combinations(boxes, 2):
                is_clear = a[2] <= b[1] or b[2] <= a[1] or a[4] <= b[3] or b[4] <= a[3]
                assert is_clear, (name, a[0], b[0])


def test_a_section_has_one_scale_and_follows_a_set_back(reviews):
    storeys = _items(_drawn(reviews["set-back"], direction="X+")["section"])
    (low, tall), (high, _) = _size(storeys["storeys[1]"]), _size(storeys["storeys[5]"])
    assert (low / tall, high / tall) == pytest.approx((14 / 3.5, 8 / 3.5), rel=0.01)
    assert storeys["storeys[5]"].find("{*}polygon").get("stroke-dasharray")


def test_a_load_strikes_the_side_that_it_comes_from(reviews):
    faces = _items(_drawn(reviews["bare"])["plan"])
    corner = {
        path: [float(each) for each in face.find("{*}polygon").get("points").split()[0].split(",")]
        for path, face in faces.items()
    }
    assert corner["faces[X+]"][0] < 0 < corner["faces[X-]"][0]
    assert corner["faces[Y-]"][1] < 0 < corner["faces[Y+]"][1]  # y runs down the page
    assert _size(faces["faces[Y+]"])[0] == pytest.approx(6 * _size(faces["faces[X+]"])[1], rel=0.01)


def test_a_storey_carries_its_path_ratio_and_verdict(reviews):
    # 9.8 × (9 − 1.75)² / 2 × 20 m = 5,151 kN on storey 1, against 7,000 kN.
    storeys = _items(_drawn(reviews["basement"])["section"])
    assert storeys["storeys[1]"].get("data-ratio") == "0.74"
    assert storeys["storeys[B1]"].get("data-verdict") == "fail"
    assert storeys["storeys[B1]"].find("{*}polygon").get("fill") == RED


def test_every_support_is_in_the_plan_with_or_without_a_position(reviews):
    for name in ("flats", "15 storeys"):
        supports = reviews[name].record.data["foundation"]["supports"]
        paths = {f"foundation.supports[{each['name']}]" for each in supports}
        assert paths <= _items(_drawn(reviews[name])["plan"]).keys()


def test_what_is_undecided_or_estimated_never_looks_like_a_pass(reviews):
    assert (Grade(0.3, "open").fill, Grade(0.3, "open").text) == (WHITE, "0.30 ?")
    assert Grade(1.001, "fail").text == "1.01 ×"
    section = _drawn(reviews["bare"], ratios={"storeys[1]": 0.8})["section"]
    assert _items(section)["storeys[1]"].get("data-verdict") == "open"
    assert "≈0.80" in "".join(section.itertext())


def test_the_shades_differ_in_black_and_white():
    def grey(colour):
        return sum(a * b for a, b in zip(bytes.fromhex(colour[1:]), (0.3, 0.59, 0.11), strict=True))

    greys = [grey(each) for each in (*(shade for _, shade in SHADES), RED)]
    assert all(light - dark > 25 for light, dark in combinations(greys, 2))


def test_the_wave_force_acts_at_a_third_of_its_triangle(reviews):
    assert "acting 3 m above" in "".join(_drawn(reviews["basement"])["overturning"].itertext())


def test_a_misspelt_name_in_an_offices_drawing_is_refused(flats, tmp_path):
    written = (ROOT / "reports" / "figures" / "section.yaml").read_text("utf-8")
    (tmp_path / "figures").mkdir()
    (tmp_path / "figures" / "section.yaml").write_text(
        written.replace("band.top", "band.tp"), "utf-8"
    )
    with pytest.raises(UsageError, match=r"section\.yaml.*\n?.*band\.top"):
        draw_figures(flats, Messages("en", tmp_path))
