"""A made-up block of 8 by 6 m on columns of 700 by 600 mm. Its figures are worked by hand."""

import re
from pathlib import Path

import pytest

from takadai.api.importing import import_contents

BLOCK = "block-2.0.stb"


@pytest.fixture(scope="module", params=[BLOCK, "block-2.1.stb"])
def block(request, imported):
    return imported(request.param).data


def said(notes):
    return "\n".join(each.message.en for each in notes)


def test_storeys_leave_out_the_balcony_and_take_the_grade_of_the_level_above(block):
    assert block["storeys"] == [
        {"name": "1FL", "floor_level": 0.1, "height": 4, "plan_area": 48, "fc": 27},
        {"name": "2FL", "floor_level": 4.1, "height": 3.5, "plan_area": 48, "fc": 21},
    ]
    assert (block["name"], block["structure"]) == ("架空ビル", "rc")
    assert block["rebar_grades"] == {"D13": "SD295", "D25": "SD345"}


def test_faces_reach_the_outside_of_columns_and_only_the_struck_wall_has_openings(block):
    faces = {each.pop("direction"): each for each in map(dict, block["faces"])}
    along_x = [{"bottom": 0, "top": 7.6, "width": 6.6}, {"bottom": 7.6, "top": 8.7, "width": 0.15}]
    along_y = [{"bottom": 0, "top": 7.6, "width": 8.7}, {"bottom": 7.6, "top": 8.7, "width": 8}]
    window = {"width": 1.8, "height": 1.2, "count": 1, "sill": 5}
    along_x, along_y = ([x | {"kind": "wall"} for x in each] for each in (along_x, along_y))
    assert faces == {
        "X+": {"bands": along_x},
        "X-": {"bands": along_x},
        "Y+": {"bands": along_y, "openings": [window]},
        "Y-": {"bands": along_y},
    }


def test_piles_at_one_node_are_one_support(block):
    foundation = block["foundation"]
    supports = [(x["x"], x["y"], x["count"], x["tributary_area"]) for x in foundation["supports"]]
    assert supports == [(0, 0, 2, 12), (8, 0, 1, 12), (8, 6, 1, 12), (0, 6, 1, 12)]
    assert foundation["pile_types"] == [
        {"name": "P1", "diameter": 1, "length": 18, "head_depth": 1.5, "fc": 30, "bars": "16-D25"}
        | {"hoops": "D13@150", "material": "concrete", "method": "cast_in_place"}
    ]


def test_the_frame_has_its_sections_bars_and_grades(block):
    model = block["model"]
    sections = {each["name"]: each for each in model["sections"]}
    column, girder = (sections[model["members"][n]["section"]] for n in (0, 8))
    assert column == {"name": "C1 #1", "material": "rc", "width": 700, "depth": 600, "fc": 27} | {
        "bars": "10-D25",
        "shear_bars": "3-S13@100",
        "bar_strength": 345,
        "shear_bar_strength": 1275,
    }
    assert sections[model["members"][4]["section"]]["fc"] == 21
    assert (girder["top_bars"], girder["bottom_bars"], girder["fc"]) == ("6-D25", "3-D25", 24)
    assert (girder["shear_bars"], girder["shear_bar_strength"]) == ("2-D13@150", 295)
    assert sections[model["members"][8]["end_section"]]["top_bars"] == "4-D25"
    assert [x["name"] for x in model["nodes"] if "support" in x] == ["11", "12", "13", "14"]
    (wall,) = model["walls"]
    assert (wall["bottom_start"], wall["top_start"], wall["thickness"]) == ("21", "31", 180)
    assert (wall["vertical_bars"], wall["horizontal_bars"]) == ("2-D13@200", "2-D10D13@200")
    assert wall["openings"] == [{"width": 1.8, "height": 1.2}]


def test_version_1_gives_geometry_only(library, imported):
    text = (Path(__file__).with_name("files") / BLOCK).read_text(encoding="utf-8")
    for old, new in {
        'xmlns=".*?" version="2.0.2"': 'version="1.3.00"',
        " ([XYZ])=": lambda found: found[0].lower(),
        "id_node": "idNode",
        "<StbNodeIdOrder>(.*?)</StbNodeIdOrder>": lambda found: "".join(
            f'<StbNodeid id="{each}"/>' for each in found[1].split()
        ),
        'StbSecColumn_RC_Rect width_X="700" width_Y': 'StbSecRect DX="700" DY',
    }.items():
        text = re.sub(old, new, text)
    old = import_contents([("old.stb", text.encode())], library).data
    assert old["faces"] == imported(BLOCK).data["faces"]
    assert {key for each in old["model"]["sections"] for key in each} == {
        "name", "material", "width", "depth"
    }  # fmt: skip
    assert "rebar_grades" not in old and "fc" not in old["storeys"][0]


@pytest.mark.parametrize(
    ("changes", "options", "floors"),
    [
        ({'name="1FL" height="100" kind="GENERAL"': 'name="B1" height="100"'}, {}, [-4, 0]),
        ({'="100"': '="12100"', '="4100"': '="16100"', '="7600"': '="19600"'}, {}, [0, 4]),
        ({}, {"ground": -0.4}, [0.5, 4.5]),
        ({"<StbStories>": '<StbStories><StbStory name="設計GL" height="-200"/>'}, {}, [0.3, 4.3]),
        ({'height="4100" kind="GENERAL"': 'height="4100" kind="DEPENDENCE"'}, {}, [0.1]),
        ({'height="4100" kind="GENERAL"': 'height="4100" kind="ROOF"'}, {}, [0.1, 4.1]),
    ],
    ids=[
        "basement",
        "altitudes",
        "given",
        "named",
        "dependent level",
        "a full storey is no penthouse",
    ],
)
def test_levels(imported, changes, options, floors):
    data = imported(BLOCK, changes=changes, **options).data
    assert [each["floor_level"] for each in data["storeys"]] == floors
    assert data["faces"][0]["bands"][0]["bottom"] == 0


@pytest.mark.parametrize(
    ("corners", "direction", "opening"),
    [
        ("31 32 22 21", "Y+", (1.8, 1.2, 5.5)),  # from the top down: 7.6 - 0.9 - 1.2
        ("23 24 34 33", "Y-", (1.8, 1.2, 5)),
        ("11 21 24 14", "X+", (1.2, 1.8, 2.1)),  # its first edge runs upwards
    ],
)
def test_an_opening_is_measured_from_the_first_corner(imported, corners, direction, opening):
    faces = imported(BLOCK, changes={"21 22 32 31": corners}).data["faces"]
    found = {x["direction"]: x["openings"][0] for x in faces if "openings" in x}
    assert {k: (x["width"], x["height"], x["sill"]) for k, x in found.items()} == {
        direction: opening
    }


def test_nothing_that_may_resist_is_dropped_from_a_frame(imported):
    broken = imported(BLOCK, changes={'id_node_top="34"': 'id_node_top="99"'})
    assert "model" not in broken.data and "frame is left out" in said(broken.skipped)
    assert any(each.place.endswith("StbColumn id=8") for each in broken.skipped)
    gable = imported(BLOCK, changes={"21 22 32 31": "21 22 32"}).data["model"]
    assert gable["members"][-1] == {"name": "W1 #1", "start": "21", "end": "32"}
    slits = 'name="W1" slit_left="25" slit_right="25" slit_bottom="true"'
    assert "walls" not in imported(BLOCK, changes={'name="W1"': slits}).data["model"]


def test_round_columns_in_survey_coordinates(imported):
    changes = {
        'Rect width_X="700" width_Y="600"': 'Circle D="900"',
        ' X="0"': ' X="-35000000"',
        ' X="8000"': ' X="-34992000"',
    }
    data = imported(BLOCK, changes=changes).data
    assert {each["x"] for each in data["model"]["nodes"]} == {0, 8}
    assert [each["bands"][0]["width"] for each in data["faces"]] == [6.9, 6.9, 8.9, 8.9]


def test_an_impossible_value_is_left_unknown_and_reported(imported):
    result = imported(BLOCK, changes={'length_all="18000"': 'length_all="900000"', '"750"': '"x"'})
    assert "length" not in result.data["foundation"]["pile_types"][0]
    assert "900 m is out of range" in said(result.skipped)
    assert "no number" in said(result.skipped)
