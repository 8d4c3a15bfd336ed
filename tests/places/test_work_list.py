"""The page's order, the survey sheet, and what is said before a run."""

import json

import openpyxl
import pytest
from lxml import html

from cities_at_hand import at
from lists_at_hand import BOX, column
from takadai.render.screening import page
from takadai.screening import run


def test_the_page_keeps_the_most_urgent_rows_of_all_chunks(screen, tmp_path, monkeypatch):
    monkeypatch.setattr(page, "TABLE_ROWS", 2)
    monkeypatch.setattr(run, "CHUNK_ROWS", 2)
    rows = [
        BOX | at(n * 50, 0, id=n, refuge_floor=floor) for n, floor in enumerate([4, 4, 4, 1, 4])
    ]
    screen(rows, outputs=tmp_path / "out.html")
    tree = html.parse(tmp_path / "out.html")
    first, second = tree.xpath("//table[@id='results']/tbody/tr")
    assert (first[0].text, second[0].text) == ("3", "0")
    assert len(tree.xpath("//*[@id='map']/g")) == 2
    facts = json.loads(first.get("data-facts"))
    assert (facts["plan"], facts["storey_height"], facts["site.depth"]) == ("20x10", "3.0", "2")


@pytest.mark.parametrize("language", ["ja", "en"])
def test_a_survey_sheet_joins_back_and_turns_no_guess_into_a_fact(screen, city, language):
    rows = [at(5, 5, id="007", name="=学校"), at(-300, 0, id="008", name="倉庫")]
    before = screen(rows, city=city, survey=city / "survey.xlsx", language=language)
    book = openpyxl.load_workbook(city / "survey.xlsx")
    head, *lines = book.active
    line = next(each for each in lines if each[0].value == "007")
    assert (line[1].value, line[1].data_type) == ("=学校", "s")
    assert not any(each.value for each in line[3:])
    answers = {"地上階数": "5", "number of storeys": "5", "遮蔽物": "はい", "shielded": "yes"}
    for heading, cell in zip(head, line, strict=True):
        cell.value = answers.get(heading.value, cell.value)
    book.save(city / "survey.xlsx")
    told = []
    options = {"city": city, "join": city / "survey.xlsx", "notify": told.append}
    after = screen(rows, survey=city / "next.xlsx", **options)
    assert told[0].partition("survey.xlsx")[2].count("(not read)") == 1  # the order of work
    assert column(after.rows, "storeys") == [5, None]
    assert "shielded" in before.rows[0]["assumed"]
    assert "shielded" not in after.rows[0]["assumed"]
    assert screen(rows, city=city, join=city / "next.xlsx").rows == after.rows


def test_a_list_with_no_depth_is_told_so_before_the_run(screen):
    told = []
    for settings in ({}, {"depth": 3}):
        screen([{"id": 1, "storeys": 3}], settings=settings, notify=told.append)
    assert ["--hazard" in each for each in told] == [True, False]
