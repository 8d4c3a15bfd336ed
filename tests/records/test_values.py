import pytest

from takadai.records.notation.values import BadValue, read_value

HEIGHT, THICKNESS = "storeys[].height", "walls[].thickness"

TYPED = [
    (HEIGHT, "３．５ｍ", 3.5),
    (HEIGHT, "2,850 mm", 2.85),
    (HEIGHT, "２，８５０㎜", 2.85),
    (HEIGHT, "\u3000285センチ ", 2.85),
    (HEIGHT, "2.85E+00", 2.85),
    (THICKNESS, "0.35 m", 350),
    ("town.share", "85%", 0.85),
    ("town.damp", "１５％", 15),
    ("town.thrust", "99 tf", 970.85835),  # 99 × 9.80665
    ("town.thrust", "1,200 KN", 1200),
    ("town.thrust", "−120", -120),
    ("town.thrust", "▲120", -120),
    ("town.thrust", "△ 1,200.5", -1200.5),
    ("town.庭面積", "551.8㎡", 551.8),
    ("town.庭面積", "551.8 m²", 551.8),
    ("town.built", "昭和56年", 1981),
    ("town.built", "1981年", 1981),
    ("faces[].openings[].count", "6箇所", 6),
    ("site.shielded", "有", True),
    ("site.shielded", "○", True),
    ("site.shielded", "無", False),
    ("site.shielded", "×", False),
    ("site.shielded", "FALSE", False),
    ("structure", "RC造", "rc"),
    ("structure", "ＲＣ造", "rc"),
    ("structure", "鉄筋コンクリート造", "rc"),
    ("walls[].bars", "１２－Ｄ３２", "12-D32"),
    ("walls[].bars", "d16・d19 - @100", "D16D19@100"),
    ("faces[].direction", "Ｘ−", "X-"),
    ("faces[].direction", "Y正方向", "Y+"),
    ("town.surveyed", "令和6年4月1日", "2024-04-01"),
    ("town.surveyed", "令和元年５月１日", "2019-05-01"),
    ("town.surveyed", "H23.12.27", "2011-12-27"),
    ("town.surveyed", "2024/4/1", "2024-04-01"),
    ("town.surveyed", "2024年4月1日(月)", "2024-04-01"),
    ("town.code", "01202", "01202"),
    ("town.code", "ＡＢ棟", "ＡＢ棟"),
    ("purposes", "town_survey、structure", ["town_survey", "structure"]),
]

REFUSED = [
    (HEIGHT, "2850", "out of range", "2850 mm"),
    (HEIGHT, "-3", "out of range", "negative"),
    (HEIGHT, "3 kN", "wrong dimension", "mm"),
    (HEIGHT, "2,85", "not a number", "2.5 m"),
    (HEIGHT, "0,285", "not a number", "2.5 m"),
    (HEIGHT, "2 85", "not a number", "2.5 m"),
    (HEIGHT, "2²", "not a number", "2.5 m"),
    (HEIGHT, "3〜4", "not a unit", "mm"),
    (HEIGHT, "2m50", "not a unit", "mm"),
    (HEIGHT, "NaN", "not a number", "blank"),
    (HEIGHT, float("nan"), "finite", "blank"),
    (HEIGHT, "1e999", "finite", "blank"),
    (HEIGHT, True, "not a number", "2.5 m"),
    (HEIGHT, [3], "One value", "no list"),
    ("town.share", "85", "out of range", "85 %"),
    ("town.thrust", "99 t", "wrong dimension", "tf"),
    ("town.thrust", "▲-120", "not a number", "kN"),
    ("faces[].openings[].count", "2.5", "whole number", "1"),
    ("site.shielded", "△", "true or false", "有"),
    ("structure", "鉄筋コンクリト造", "not an option", "鉄筋コンクリート造"),
    ("town.sheds[].colour", "赤", "not an option", ""),  # two options share this label
    ("walls[].bars", "1 2-D32", "bar notation", "12-D32"),
    ("faces[].direction", "X", "not a direction", "X+"),
    ("town.surveyed", "01/02/2024", "not a date", "2024-04-01"),
    ("town.surveyed", "6.4.1", "not a date", "2024-04-01"),
    ("town.surveyed", "2023-02-29", "no day", "month"),
    ("town.surveyed", "平成32年4月1日", "outside that era", "2020-04-01"),
    ("town.code", False, "not text", "quotes"),
    ("town.code", "a\x1b[2J", "control character", "again"),
]


@pytest.mark.parametrize(("path", "typed", "expected"), TYPED)
def test_a_value_is_read_as_it_was_typed(vocabulary, path, typed, expected):
    assert read_value(typed, vocabulary.fields[path], vocabulary) == expected


@pytest.mark.parametrize(("path", "typed", "reason", "fix"), REFUSED)
def test_a_wrong_or_ambiguous_value_is_refused_with_a_fix(vocabulary, path, typed, reason, fix):
    with pytest.raises(BadValue) as caught:
        read_value(typed, vocabulary.fields[path], vocabulary)
    assert reason in caught.value.message.en
    assert fix in caught.value.hint.en
    assert caught.value.hint.ja


def test_a_unit_in_the_value_outranks_that_of_its_heading(vocabulary):
    height = vocabulary.fields[HEIGHT]
    assert read_value("2850", height, vocabulary, "mm") == 2.85
    assert read_value("2.85 m", height, vocabulary, "mm") == 2.85
