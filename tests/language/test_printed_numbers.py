import pytest

from takadai.language import printed_numbers
from takadai.render.text_table import text_table, wrap
from takadai.text import width


@pytest.mark.parametrize(
    ("value", "printed"),
    [
        (0.9428966, "0.943"),
        (1.0, "1.000"),
        (0.99996, "1.000"),
        (1.0004, "1.0004"),
        (1.00000003, "1.00000003"),
        (float("inf"), "∞"),
        (None, "—"),
    ],
)
def test_a_ratio_over_one_never_prints_as_one(value, printed):
    assert printed_numbers.ratio(value) == printed


@pytest.mark.parametrize(
    ("value", "printed"),
    [
        (19100.4, "19100"),
        (180.57, "180.6"),
        (2.0, "2"),
        (0.00362, "0.00362"),
        (-0.0, "0"),
        (1234.5, "1235"),
        (-52.014, "-52.01"),
        (1e20, "1e+20"),
    ],
)
def test_a_number_keeps_four_digits_and_its_whole_part(value, printed):
    assert printed_numbers.number(value) == printed


def test_a_small_value_is_not_rounded_away_in_a_column_of_large_ones():
    assert (
        printed_numbers.in_column(0.0421, printed_numbers.places_for([25000, 0.0421])) == "0.0421"
    )


def test_columns_line_up_with_japanese_in_them():
    table = text_table([("不適合", "1.2", "x"), ("ok", "10.25", "y")], ("判定", "比", "z"), {1})
    assert table.splitlines() == [
        "判定       比  z",
        "------  -----  -",
        "不適合    1.2  x",
        "ok      10.25  y",
    ]


def test_wrapping_loses_nothing_and_keeps_a_path_whole():
    lines = wrap("各階の耐力を示してください。storeys[1].tsunami_capacity が必要です。", 16)
    assert "storeys[1].tsunami_capacity" in lines
    assert not any(line.startswith("。") for line in lines)
    assert all(width(line) <= 16 for line in lines if not line.isascii())
    assert "".join(lines) == "各階の耐力を示してください。storeys[1].tsunami_capacityが必要です。"


def test_a_cell_cannot_redraw_the_terminal():
    assert "\x1b" not in text_table([("\x1b[2Jpass",)])
