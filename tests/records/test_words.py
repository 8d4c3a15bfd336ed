from datetime import date

import pytest

import takadai
from takadai.language.loading import load_library
from takadai.records.words import Words, compared, grouped


@pytest.fixture(scope="module")
def rulebook():
    return load_library().on(date(2026, 4, 1), [])


def test_places_and_fields_are_worded(rulebook):
    ja, en = Words(rulebook, "ja"), Words(rulebook, "en")
    assert ja.place_in("frame[2,Y+]") == "2階・Y正方向"
    assert en.place_in("frame[2,Y-]") == "storey 2, −Y"
    assert [ja.item("storey", key) for key in ("B1", "1階", "2F")] == ["B1階", "1階", "2F"]
    assert ja.places(("support", "direction"), "A,1,X-") == ["A,1", "X負方向"]
    assert ja.place(("sample",), "B-0,1.3") == "B-0・深さ1.3 m"
    assert ja.field("storeys[2].ds.X") == "構造特性係数（2階・X方向）"
    assert [ja.position(each) for each in ("a.yaml:34:5", "a b.xlsx 階!C5")] == ["34行", "階!C5"]


def test_clauses_are_cited_as_lawyers_cite_them(rulebook):
    ja, en = Words(rulebook, "ja"), Words(rulebook, "en")
    assert ja.citation("notice-1318/1.2.i") == "告示第1第二号イ"
    assert ja.subject("notice-1318/1.2.i") == "転倒と滑動"
    assert en.citation("notice-1318/1.2.i") == "Notice 1318 No. 1(2)(a)"
    assert ja.citation("guideline-2011/1.4.1") == "暫定指針 1.4(1)"
    assert ja.citation("special-warning-zone/ordinance.39") == "津波防災地域づくり法施行規則第39条"


def test_a_failure_prints_with_the_sign_that_is_true():
    assert compared(3841.6, 1428.4, "kN") == "3,842 kN > 1,428 kN"
    assert compared(1000.4, 1000, "kN") == "1,000.4 kN > 1,000 kN"
    assert grouped("-12345.67891") == "-12,345.67891"


@pytest.mark.parametrize(("name", "called"), [("1", "1階"), ("1階", "1階"), ("1F", "1F")])
def test_a_doubt_calls_a_storey_as_the_report_does(name, called):
    storey = {"name": name, "floor_level": 0, "height": 3, "fc": 90}
    result = takadai.check({"format": 1, "name": "x", "storeys": [storey]})
    [doubt] = [each for each in result.doubts if each.id == "concrete_strength"]
    assert doubt.message["ja"].startswith(f"{called}のコンクリート強度")
