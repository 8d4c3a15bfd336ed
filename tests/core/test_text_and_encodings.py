import pytest

from takadai.decoding import decode_text
from takadai.text import width

TEXT = "name: 浜町住宅\nnote: 髙い①\n"


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "cp932", "utf-16", "utf-16-le", "utf-16-be"]
)
def test_text_is_read_in_each_encoding(encoding):
    assert decode_text(TEXT.replace("\n", "\r\n").encode(encoding)) == TEXT


@pytest.mark.parametrize("sound", ["あ\n", "浜町住宅の屋上へ避難する\n", "\ufeffa\n"])
def test_the_error_in_damaged_utf8_points_at_the_damage(sound):
    with pytest.raises(UnicodeDecodeError) as raised:
        decode_text(sound.encode() + b"\x81 ")
    assert raised.value.object[raised.value.start :] == b"\x81 "


def test_width_counts_columns():
    assert [width(each) for each in ("ab", "浜ａｱ", "か\u3099", "○")] == [2, 5, 2, 1]
    assert width("○a", ambiguous=2) == 3
