import io

import openpyxl
import polars as pl
import pytest

from lists_at_hand import BOX, CANDIDATES, box, column, opened, screened
from takadai.errors import TakadaiError
from takadai.screening.run import ListFile
from takadai.screening.sources import line_blocks

TEXT = CANDIDATES.read_text(encoding="utf-8-sig")


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    return book


def saved(book):
    book.save(content := io.BytesIO())
    return content.getvalue()


def refusal(*args, **options):
    with pytest.raises(TakadaiError) as caught:
        screened(*args, **options)
    return str(caught.value)


def test_a_japanese_list_gives_each_kind_of_row():
    rows = screened(TEXT)
    assert column(rows, "id") == [f"00{number}" for number in range(1, 9)]
    assert (rows[0]["name"], rows[0]["address"]) == ("浜町住宅（架空）", "浜町1-1")
    assert column(rows, "depth") == [2, 0.5, 4, 3, None, 3, 5.5, None]
    assert " ".join(column(rows, "verdict")) == (
        "promising unlikely missing unlikely not_applicable missing unlikely error"
    )


@pytest.mark.parametrize(
    "content",
    [
        TEXT.encode("utf-8-sig"),
        TEXT.replace("\n", "\r\n").encode("cp932"),
        TEXT.replace(",", "\t").encode("utf-16"),
        TEXT.encode("utf-16-be"),
        TEXT.replace("\n", "\r"),
        TEXT.replace(",", ";"),
        "津波避難ビル一覧\n\n令和6年4月1日現在,,\n" + TEXT,
        TEXT.replace("\n", "\n\n , ,\u3000\n"),
        TEXT.replace("\n", ",,,\n").rstrip(",\n"),
        "".join('"' + line.replace(",", '","') + '"\n' for line in TEXT.splitlines()),
        saved(
            workbook(表紙=[["一覧"]], 一覧=[[], *(line.split(",") for line in TEXT.splitlines())])
        ),
    ],
    ids=range(11),
)
def test_the_way_it_was_saved_changes_nothing(content):
    assert screened(content) == screened(TEXT)


@pytest.mark.parametrize("encoding", ["utf-8", "cp932", "utf-16"])
def test_rows_keep_their_order_across_blocks(monkeypatch, encoding):
    monkeypatch.setattr(line_blocks, "BLOCK_BYTES", 301)
    names = ["plain"] * 40 + ["表, 北\n棟", 'the "A" wing', "ソ"] * 20
    depths = [1] * 60 + ["１～２ｍ", 3] * 20
    text = "id,name,depth\n" + "".join(
        '{},"{}",{}\n'.format(at, name.replace('"', '""'), depth)
        for at, (name, depth) in enumerate(zip(names, depths, strict=True))
    )
    rows = screened(text.encode(encoding))
    assert column(rows, "name") == names
    assert column(rows, "depth") == [1] * 60 + [2, 3] * 20


def test_a_stray_quote_or_comma_spoils_no_other_row():
    rows = screened('id,name,depth\n1,5" pipe,1\n2,"open,2\n3,a,b,3\n4,"x, y",4\n5,short\n')
    assert column(rows, "id") == ["1", "2", "3", "4", "5"]
    assert column(rows, "verdict") == ["missing", "error", "error", "missing", "missing"]
    assert column(rows, "depth") == [1, None, None, 4, None]
    assert "more cells" in screened("id,depth\n1,2\n2,2,5\n")[1]["note"]


def test_a_row_with_only_unread_cells_is_kept_and_a_footnote_is_reported():
    screening = opened("地区,施設名\n北,甲\n南,\n※補助金による施設,\n")
    assert screening.rows()["name"].to_list() == ["甲", None]
    assert screening.tally.footnotes == ["※補助金による施設"]


def test_a_workbook_keeps_what_its_cells_show():
    rows = [
        ["一覧"],
        ["No.", "浸水深", "開口率", "避難可能階"],
        [None, "(m)"],
        [7, 2.5, 0.2, 3],
        [8],
    ]
    book = workbook(一覧=rows)
    book.active["A4"].number_format, book.active["C4"].number_format = "000", "0%"
    book.active.merge_cells("B4:B5")
    rows = screened(saved(book), "list.xlsx")
    assert (column(rows, "id"), column(rows, "depth")) == (["007", "8"], [2.5, 2.5])


def test_a_sheet_can_be_chosen_and_those_not_read_are_named():
    content = saved(workbook(北=[["id"], ["n"]], 南=[["id"], ["s"]]))
    assert opened(content).layout.source.other_sheets == ["南"]
    assert column(screened(content), "id") == ["n"]


def test_parquet_of_any_types_reads_as_text_does():
    frame = pl.DataFrame([BOX | {"shielded": False, "shape": b"\xff", "tags": [1]}])
    frame.with_columns(pl.col("opening_ratio").cast(pl.Float32)).write_parquet(file := io.BytesIO())
    assert screened(file.getvalue(), "list.parquet") == [box()]


def test_elevation_is_not_a_height():
    layout = opened("建物名\t住所\t標高\t構造\t階数\n甲\t乙\t5.3\tRC\t3\n").layout
    assert [each.name for each in layout.columns] == ["name", "address", "", "structure", "storeys"]


def test_floors_under_a_heading_of_no_words_are_found_but_a_count_is_not():
    assert opened("施設名,:\n甲,３階・屋上\n乙,屋上\n").layout.columns[1].by == "cells"
    assert opened("施設名,:\n甲,３階\n乙,５階\n").layout.columns[1].name == ""


def test_a_qualified_heading_is_known_unless_that_changes_its_meaning():
    layout = opened(
        "建築年（西暦）,階数（地下）,避難場所,高さ（標高）\n1990,1階,３階廊下,4\n"
    ).layout
    assert [each.name for each in layout.columns] == ["year", "", "refuge_floor", ""]


def test_a_correction_names_a_heading_or_a_letter():
    text = "id,浸水深,L2 (cm)\n1,9,250\n"
    for columns in ({"L2 (cm)": "depth"}, {"C": "浸水深"}):
        assert column(screened(text, columns=columns), "depth") == [2.5]
    assert column(screened(text, columns={"浸水深": ""}), "depth") == [None]
    assert "浸水深" in refusal(text, columns={"浸水": "depth"})
    assert "Did you mean 'depth'" in refusal(text, columns={"C": "depht"})


def test_a_value_is_set_for_every_row():
    rows = screened(
        [BOX | {"depth": cell} for cell in ("9", "区域外", "x")], values={"depth": "1～2m"}
    )
    assert rows == [box()] * 3
    assert "out of range" in refusal([BOX], values={"site.depth": "-2"})


def test_a_joined_file_fills_matching_rows_and_the_others_are_reported():
    depths = "ID,最大浸水深\n００３,4\n001,１～２ｍ\n9,1\n004,1\n004,5\n003,4\n005,\n"
    listed = "id,depth\n001,8\n002,7\n003,\n004,\n005,6\n,\n"
    screening = opened(listed, join=ListFile(depths.encode("cp932"), "map.csv"))
    rows = screening.rows()
    assert rows["depth"].to_list() == [2, 7, 4, None, 6]
    assert rows["verdict"][3] == "error"
    assert "No row of the joined file" in rows["note"][1]
    assert (screening.tally.unmatched_keys, screening.join.unused().to_list()) == (["002"], ["9"])


@pytest.mark.parametrize(
    ("content", "name", "words"),
    [
        ("", "list.csv", "empty"),
        ("a,b\n1,2\n", "list.csv", "--column"),
        ("depth,浸水深\n1,2\n", "list.csv", "Two columns hold depth"),
        (b"id\n1\n\x81\x20\xff\n", "list.csv", "list.csv:3"),
        (b"PK\x03\x04 broken", "list.xlsx", "workbook cannot be read"),
        (b"PAR1 broken", "list.parquet", "cannot be read as Parquet"),
    ],
)
def test_a_file_that_is_no_list_is_refused_with_the_reason(content, name, words):
    assert words in refusal(content, name)
