from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

import pytest

from takadai.records.export.file_bytes import blank_bytes
from takadai.records.intake import limits

DOUBLING = "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(25))
TOO_LARGE = {
    "size of the file": ("b.yaml", "#" * (limits.FILE_BYTES + 1)),
    "length of the list": ("b.yaml", f"walls: [{'1,' * (limits.LIST_ITEMS + 1)}]"),
    "depth of nesting": ("b.yaml", "[" * 100_000),
    "nesting is over": ("b.json", "[" * 100_000),
    "YAML aliases": ("b.yaml", f"a: &a 1\nb: [{'*a,' * (limits.ALIASES + 1)}]"),
    "number of values": ("b.yaml", f"a0: &a0 1\n{DOUBLING}"),
    "length of the text": ("b.yaml", f"format: 1\nname: {'a' * (limits.TEXT_CHARACTERS + 1)}"),
    "number of problems": ("b.yaml", f"walls: [{'1,' * (limits.PROBLEMS + 1)}]"),
}


@pytest.mark.parametrize("reason", TOO_LARGE)
def test_a_text_file_past_a_limit_is_refused_and_the_limit_named(refused, reason):
    name, text = TOO_LARGE[reason]
    assert reason in refused(text.encode(), name=name)[-1].message.en


def test_a_mapping_that_holds_itself_is_refused(refused):
    data = {"format": 1, "name": "b"}
    data["site"] = data
    assert "nesting" in refused(data, "name=c")[0].message.en
    assert refused(data)[0].path.startswith("site.")


@pytest.mark.parametrize(
    ("reason", "old", "new", "times"),
    [
        ("unpacked size", b"</sheetData>", b" ", limits.UNPACKED_BYTES),
        ("tags", b"</sheetData>", b"<row/>", limits.WORKBOOK_TAGS),
        ("number of values", b"</mergeCells>", b'<mergeCell ref="A1:XFD1048576"/>', 5000),
    ],
)
def test_a_workbook_past_a_limit_is_refused(vocabulary, refused, reason, old, new, times):
    output = BytesIO()
    blank = ZipFile(BytesIO(blank_bytes(vocabulary, ".xlsx", purposes=["town_survey"])))
    with blank, ZipFile(output, "w", ZIP_DEFLATED, compresslevel=1) as copy:
        for name in blank.namelist():
            part = blank.read(name)
            copy.writestr(
                name, part.replace(old, new * times + old) if "sheet1.x" in name else part
            )
    assert reason in refused(output.getvalue(), name="b.xlsx")[0].message.en
