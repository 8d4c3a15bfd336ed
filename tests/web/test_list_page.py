"""Screening a list in headless Chromium."""

import csv

import openpyxl
from playwright.sync_api import expect

from cities_at_hand import CITY, lon_lat, written, zipped
from web.driving import download, drop, press

LIST = """番号,施設名,構造,階数,想定される水の深さ
001,第一ビル,RC造,4,5
002,第二ビル,RC造,3,9.6
003,第三ビル,RC造,8,1
"""


def test_a_list_is_dropped_its_columns_corrected_and_its_result_sorted(page, tmp_path):
    path = tmp_path / "避難ビル.csv"
    path.write_text(LIST, encoding="cp932")
    page.get_by_role("link", name="一覧のスクリーニング").click()
    expect(page.locator("#list-start")).to_be_visible()
    drop(page, path)
    expect(page.get_by_label("D 階数")).to_have_value("storeys")
    expect(page.get_by_label("E 想定される水の深さ")).to_have_value("")
    page.get_by_label("E 想定される水の深さ").select_option("depth")
    page.get_by_text("すべての行に同じ値を使う").click()
    page.get_by_role("textbox", name="平均階高").fill("3.2")
    press(page, "スクリーニングする")

    page.reload()
    table = page.frame_locator("iframe").locator("table", has_text="第一ビル")
    table.locator("thead").get_by_text("安全な最下階").click()
    expect(table.locator("tbody tr")).to_contain_text(["第三ビル", "第一ビル", "第二ビル"])
    name, content = download(page, "CSV で保存")
    rows = list(csv.DictReader(content.decode("utf-8-sig").splitlines()))
    assert name == "避難ビル_スクリーニング結果.csv"
    assert (rows[1]["id"], rows[1]["lowest_safe_floor"]) == ("002", "6")


def test_an_empty_list_is_refused_by_name(page, address, tmp_path):
    (tmp_path / "空.csv").touch()
    page.goto(f"{address}workbench/list?lang=en")
    drop(page, tmp_path / "空.csv")
    expect(page.get_by_role("alert")).to_contain_text("空.csv")


def test_a_list_with_no_known_heading_points_to_the_page_and_not_to_an_option(
    page, address, tmp_path
):
    (tmp_path / "odd.csv").write_text("foo,bar\nx,y\n", encoding="utf-8")
    page.goto(f"{address}workbench/list?lang=ja")
    drop(page, tmp_path / "odd.csv")
    press(page, "スクリーニングする")
    expect(page.get_by_role("alert")).to_contain_text("「読み取る項目」で")
    expect(page.get_by_role("alert")).not_to_contain_text("--column")


def test_a_list_is_given_a_depth_and_a_row_opens_as_a_building(page, address, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["施設名", "住所", "構造", "階数", "建築年"])
    sheet = book.create_sheet("海側")
    for row in (["施設名", "経度", "緯度"], ["浜小学校", *lon_lat(5, 5)]):
        sheet.append(row)
    book.save(tmp_path / "一覧.xlsx")
    written(tmp_path, {"市.zip": zipped(CITY), "階.csv": "施設名,避難可能階\n浜小学校,4\n"})
    page.goto(f"{address}workbench/list?lang=ja")
    drop(page, tmp_path / "一覧.xlsx")
    page.get_by_label("読むシート").select_option("海側")
    expect(page.get_by_label("B 経度")).to_have_value("longitude")
    expect(page.get_by_label("読むシート")).to_have_value("海側")
    expect(page.locator("#no-depth")).to_be_visible()
    for kind, name in (("city", "市.zip"), ("join", "階.csv")):
        page.locator(f"#{kind}-file").set_input_files(tmp_path / name)
        expect(page.locator(".added b", has_text=name)).to_be_visible()
    expect(page.locator("#no-depth")).to_be_hidden()
    press(page, "スクリーニングする")

    (row,) = csv.DictReader(download(page, "CSV で保存")[1].decode("utf-8-sig").splitlines())
    assert (row["matched_id"], row["depth"], row["safe_floors"]) == ("school", "2.4", "4")
    assert "limit_depth" in row
    assert download(page, "調査票を保存")[0] == "一覧_調査票.xlsx"
    frame = page.frame_locator("iframe")
    frame.locator("#results tbody tr").click()
    expect(frame.locator("#map .selected .footprint")).to_be_visible()
    with page.expect_event("framenavigated") as opened:
        frame.get_by_role("button", name="新しい建物として開く").click()
    assert opened.value.url.startswith(f"{address}?lang=ja")
    for name, value in {"name": "浜小学校", "storeys": "4"}.items():
        expect(page.locator(f'#facts [name="{name}"]')).to_have_value(value)


def test_each_of_several_lists_shows_its_result(page, address, tmp_path):
    page.goto(f"{address}workbench/list?lang=ja")
    for name in ("甲", "乙", "丙"):
        written(tmp_path, {"list.csv": f"施設名,階数\n{name}ビル,3\n"})
        drop(page, tmp_path / "list.csv")
        press(page, "スクリーニングする")
        expect(page.frame_locator("iframe").get_by_text(f"{name}ビル")).to_be_in_viewport()


def test_of_two_columns_that_could_be_the_depth_one_is_chosen(page, address, tmp_path):
    written(tmp_path, {"list.csv": "施設名,浸水深,L2浸水深\n甲ビル,1,7.5\n"})
    page.goto(f"{address}workbench/list?lang=ja")
    drop(page, tmp_path / "list.csv")
    press(page, "スクリーニングする")
    expect(page.get_by_role("alert")).to_contain_text("「読み取る項目」で")
    page.get_by_label("C L2浸水深").select_option("depth")
    press(page, "スクリーニングする")
    expect(page.frame_locator("iframe").locator("#results tbody")).to_contain_text("7.5")
