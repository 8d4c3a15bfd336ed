"""A made-up log, with its soil tests."""

import pytest

from takadai.importing.soils import soil_class

LOG, TESTS = "BED0001.XML", "STB0001.XML"
SAMPLES = [
    {"depth": 1.3, "n": 5},
    {"depth": 2.3, "soil": "sand", "n": 8, "fines": 22.5},
    {"depth": 3.3, "soil": "sand", "n": 7.5},
    {"depth": 4.3, "soil": "clay", "n": 0},
    {"depth": 5.3, "soil": "clay", "n": 3, "density": 1.65, "qu": 61},
    {"depth": 6.3, "soil": "gravel", "n": 50},
    {"depth": 7.3, "soil": "gravel", "n": 40},
]
FOURTH = "工学的地質区分名現場土質名"
IN_MILLIMETRES = {"</標準貫入試験_合計貫入量>": "0</標準貫入試験_合計貫入量>"}


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {'"3.00"': '"2.10"', "岩石土名": "土質岩種区分1", "岩石土区分": "土質岩種区分"},
        {'"3.00"': '"4.00"', "岩石土名": FOURTH, "岩石土区分": FOURTH, **IN_MILLIMETRES},
        {'"3.00"': '"4.00"'},  # relabelled, with its drives still in centimetres
        {">8<": "> ８ <", "Ｂ－１": "another name at the same spot"},
    ],
    ids=range(5),
)
def test_each_version_gives_the_same_samples(imported, changes):
    (boring,) = imported(TESTS, LOG, changes=changes).data["borings"]
    assert boring == {"name": "B-1", "water_depth": 1.4, "samples": SAMPLES}


@pytest.mark.parametrize(
    ("first", "second", "depth"), [("-0.20", "1", 0), ("-", "999.99", None), ("", "0.00", 0)]
)
def test_water(imported, first, second, depth):
    data = imported(LOG, changes={"1.90": first, "1.40": second}).data
    assert data["borings"][0].get("water_depth") == depth


def test_soil_tests_of_a_namesake_elsewhere_are_not_used(imported):
    result = imported(LOG, TESTS, changes={"１</地点名><経度_度>138": "１</地点名><経度_度>136"})
    assert all("fines" not in each for each in result.data["borings"][0]["samples"])
    assert [each.place for each in result.skipped if "not used" in each.message.en] == [TESTS]


@pytest.mark.parametrize(
    ("changes", "soil", "fines"),
    [
        ({"76.0": "8.5"}, "clay", 90),
        ({"シルト質細砂": "粘土"}, "sand", 22.5),
        ({"76.0": "8.5", "<上端深度>2.15": "<上端深度>2.5", "2.45": "2.7"}, "sand", None),
    ],
    ids=["logged as sand", "logged as clay", "a seam beside the test"],
)
def test_fines_against_the_name_of_the_layer(imported, changes, soil, fines):
    sample = imported(LOG, TESTS, changes=changes).data["borings"][0]["samples"][1]
    assert (sample["soil"], sample.get("fines")) == (soil, fines)


def test_a_soil_is_classed_by_the_end_of_its_name():
    classes = {
        "sand": "シルト質砂 礫混り細砂 盛土(砂質土) 砂（シルト混じり） 砂・シルト互層"
        " 粘土と砂の互層 まさ土",
        "gravel": "砂礫 粘土質砂礫 玉石混じり砂礫 礫質土 盛土(砕石) 岩塊 砂礫層",
        "clay": "砂質シルト 砂混じり粘土 有機質土 固結シルト ローム 礫混じり粘性土",
        "rock": "砂岩 風化花崗岩 礫岩 シルト岩 砂岩・泥岩互層 軟岩",
        None: "盛土 表土 コンクリート 盛土(礫混じり) 礫混じり土",
    }
    expected = {name: kind for kind, names in classes.items() for name in names.split()}
    assert {name: soil_class(name) for name in expected} == expected
