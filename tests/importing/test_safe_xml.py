"""Other people's XML is read as meant, or refused with its place."""

import io

import pytest

from takadai import safe_xml
from takadai.errors import RecordError


@pytest.mark.parametrize(
    ("declared", "actual"),
    [
        ("Shift_JIS", "cp932"),
        ("Windows-31J", "cp932"),
        ("Shift_JIS", "utf-8"),
        ("Shift_JIS", "utf-8-sig"),
        ("UTF-8", "cp932"),
        ("UTF-16", "utf-16"),
        ("UTF-16", "utf-8"),
        ("EUC-JP", "euc_jp"),
    ],
)
@pytest.mark.parametrize("padding", [0, 65_480])
def test_the_bytes_decide_the_encoding(declared, actual, padding):
    word = "砂質シルト" + ("" if actual == "euc_jp" else "①髙")
    text = f'<?xml version="1.0" encoding="{declared}"?><a>{" " * padding}<b>{word}</b></a>'
    assert safe_xml.parse(text.encode(actual)).findtext("b") == word


def test_a_dtd_is_named_but_not_read(tmp_path):
    (tmp_path / "a.dtd").write_text("not a DTD", encoding="utf-8")
    (tmp_path / "a.xml").write_text('<!DOCTYPE a SYSTEM "a.dtd"><a>&lt;</a>', encoding="utf-8")
    assert safe_xml.parse(tmp_path / "a.xml").text == "<"


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (b"", "f.xml: The file is empty"),
        (b"a,b\n1,2", "f.xml: This is not an XML"),
        (b"PK\x03\x04\0\0\x81\xff", "f.xml: This is not an XML"),
        (b"<a>\n<b></a>", "f.xml:2:"),
        (b"<a>\n<b>", "cut short"),
        (b"<a>\n\n\x81\x20</a>", "f.xml:3: Some bytes"),
        (b'<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>', "entities"),
        ('<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>'.encode("utf-16"), "entities"),
        (b'<!DOCTYPE a SYSTEM "a.dtd">\n<a>1&e;2</a>', "f.xml:2: For safety"),
        (b"<a>" * 400 + b"</a>" * 400, "broken"),
        (b"<a>" + b" " * 5000 + b"</a>", "too large"),
    ],
    ids=range(11),
)
def test_refusals_name_the_place(content, expected):
    with pytest.raises(RecordError, match=expected):
        safe_xml.parse(io.BytesIO(content), "f.xml", most_bytes=4000)


def test_a_stream_lets_go_of_what_was_read():
    content = b'<r xmlns="n">' + b"<m><b>1</b></m>" * 20_000 + b"</r>"
    assert safe_xml.root_tag(content) == "{n}r"
    total = 0
    for _, element in safe_xml.iterparse(content, tags=["{*}b"]):
        total += int(element.text)
        safe_xml.release(element)
    assert (total, len(element.getroottree().getroot())) == (20_000, 1)
