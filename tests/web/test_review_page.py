"""A review in headless Chromium."""

import json
from io import BytesIO
from itertools import islice

import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect
from pypdf import PdfReader

from records_at_hand import BLOCK, FLATS, FLATS_PRINTED, data_of
from web.driving import download, drop, press, settle, tab_to

BASIS = "構造計算書 p.12 <b>確認</b> =1+1"
SHEAR = 'tr[data-row="guideline-2011/1.7"]'


def pages_of(pdf):
    return ("".join(each.extract_text().split()) for each in PdfReader(BytesIO(pdf)).pages)


@pytest.fixture
def workbook(run, tmp_path):
    """Makes a workbook of an example, with settings."""

    def workbook(source, *settings):
        path = tmp_path / "第一 ビル.xlsx"
        options = [word for each in settings for word in ("--set", each)]
        assert run("convert", source, path, "--lang", "ja", *options).exit_code == 0
        return path

    return workbook


def test_from_a_dropped_workbook_through_a_finding_and_a_what_if_to_a_pdf(page, workbook):
    drop(page, workbook(FLATS, "findings[members_classified]=null"))
    expect(page.locator("#verdict")).to_contain_text("判定保留")

    press(page, "入力と判断")
    finding = page.get_by_role("form", name="耐圧部材の区分")
    finding.get_by_label("成否").select_option("はい")
    finding.get_by_label("根拠").fill(BASIS)
    press(page, "判断を記録する", finding)
    expect(page.locator("#verdict")).to_contain_text("○ 適合")

    page.click("#tab-clauses")
    page.get_by_role("slider", name="設計用浸水深").fill("12")
    expect(page.locator("#what-if-verdict")).to_contain_text("不適合")
    expect(page.locator("#what-if-verdict")).to_contain_text("試算中")
    expect(page.locator(f"{SHEAR} .on-record")).to_contain_text("0.943")  # 45,598 / 48,359
    expect(page.locator("#verdict")).to_contain_text("○ 適合")
    press(page, "図")
    expect(page.locator("#results")).to_contain_text("a·h = 24 m")

    page.click("#tab-save")
    name, pdf = download(page, "報告書（PDF）")
    assert name == "第一 ビル_審査報告書.pdf"
    first_page = next(pages_of(pdf))
    assert "適合" in first_page
    assert not any(word in first_page for word in ("試算", "不適合", "判定保留"))
    saved = json.loads(download(page, "記録（JSON）")[1])
    assert saved["site"]["depth"] == 10
    assert {"item": "members_classified", "holds": True, "basis": BASIS} in saved["findings"]
    expect(page.locator("#unsaved")).to_be_hidden()


def test_a_what_if_is_marked_in_its_own_pdf_and_ends_at_the_record(page):
    drop(page, BLOCK)
    before = page.locator("#results").inner_text()
    shielded = page.locator("#what-if").get_by_label("遮蔽物")
    shielded.select_option("いいえ" if data_of(BLOCK)["site"].get("shielded") else "はい")
    name, pdf = download(page, "試算の PDF")
    assert name == "block-3_試算.pdf"
    assert all("試算" in text for text in islice(pages_of(pdf), 3))
    page.get_by_role("textbox", name="設計用浸水深").fill("深い")
    expect(page.get_by_role("alert")).to_contain_text("読めません")
    expect(page.locator("#results")).to_have_class("stale")
    press(page, "試算をやめる")
    assert page.locator("#results").inner_text() == before


def test_a_bad_workbook_names_its_cells_and_leaves_the_open_review_alone(page, workbook):
    path = workbook(BLOCK)
    drop(page, path)
    book = load_workbook(path)
    column = next(cell.column_letter for cell in book["階"][3] if cell.value == "階高 (m)")
    book["階"][f"{column}4"], book["階"][f"{column}5"] = 2850, "#DIV/0!"
    book.save(path)
    drop(page, path)
    alert = page.get_by_role("alert")
    expect(alert).to_be_focused()
    for words in (f"階!{column}4", "2850 mm", f"階!{column}5", "#DIV/0!"):
        expect(alert).to_contain_text(words)
    expect(page.locator("#building")).to_have_text(data_of(BLOCK)["name"])


def test_all_four_directions_of_a_check_fit_beside_the_clauses_on_a_laptop(page):
    drop(page, FLATS)
    page.get_by_role("slider", name="設計用浸水深").fill("12")
    expect(page.locator("#what-if-verdict")).to_contain_text("不適合")
    page.locator(f"{SHEAR} a").first.click()
    table = page.locator("#detail .scroll").first
    expect(table).to_contain_text("×")
    assert table.evaluate("each => each.scrollWidth <= each.clientWidth")


def test_a_review_by_keyboard_alone(page):
    def use(target, key="Enter", way="Tab"):
        tab_to(page, target, way)
        page.keyboard.press(key)
        settle(page)

    with page.expect_file_chooser():
        use(page.locator("#record-file"))
    use(page.locator('button[value="block-3.yaml"]'))
    use(page.get_by_role("slider"), "End")
    expect(page.locator("#what-if-verdict")).to_contain_text("不適合")
    use(page.get_by_role("button", name="試算をやめる"))
    clause = page.locator(f"{SHEAR} a").first
    use(clause)
    expect(page.locator("#detail")).to_be_focused()
    use(page.locator('#detail a[href^="#quantity:storey_shear%5B"]').first)
    expect(page.locator("#detail")).to_contain_text("設計者の計算書の値")
    page.keyboard.press("Escape")
    expect(clause).to_be_focused()
    use(page.locator("#tab-forms"), way="Shift+Tab")
    use(page.locator("#recorded > summary"))
    use(page.locator("#recorded details summary").first)
    use(page.locator("#recorded select").first, "ArrowDown")
    use(page.locator("#recorded input").first)
    expect(page.locator("#verdict")).to_contain_text("不適合")
    use(page.locator("#tab-save"), way="Shift+Tab")
    with page.expect_download() as started:
        use(page.locator("#record-yaml"))
    saved = started.value.path().read_text(encoding="utf-8")
    assert "holds: false" in saved
    assert "stamp: s" in saved


def test_missing_fields_are_filled_in_and_a_reload_loses_nothing(page, workbook):
    drop(page, workbook(BLOCK, "site.depth=", "columns=null"))
    press(page, "入力と判断")
    depth = page.get_by_label("敷地 / 設計用浸水深")
    depth.fill("3 kN")
    depth.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("kN")
    depth.fill(f"{data_of(BLOCK)['site']['depth'] * 100} cm")
    depth.press("Enter")
    expect(depth).to_have_count(0)
    columns = page.locator('[id="list:columns"]')
    columns.locator("summary").click()
    columns.get_by_label("符号").fill("書きかけ")

    page.get_by_role("link", name="English").click()
    page.reload()
    expect(page.locator("#unsaved")).to_be_visible()
    expect(columns.locator('[name="name"]')).to_have_value("書きかけ")
    columns.locator("summary").click()
    for name, value in data_of(BLOCK)["columns"][0].items():
        columns.locator(f'[name="{name}"]').fill(str(value))
    press(page, "Add one", columns)
    expect(page.locator("#verdict")).to_contain_text("pass")
    expect(columns.get_by_role("button", name="Add one")).to_be_visible()  # there may be more

    press(page, "Open another")
    press(page, "Resume")
    press(page, "Undo")
    expect(page.get_by_label("Site / design inundation depth")).to_have_value("")


def test_the_same_work_in_a_second_tab_does_not_overwrite_the_first(page, address, workbook):
    def type_depth(tab, depth):
        tab.get_by_label("敷地 / 設計用浸水深").fill(depth)
        settle(tab)

    drop(page, workbook(BLOCK, "site.depth="))
    press(page, "入力と判断")
    type_depth(page, "1")
    second = page.context.new_page()
    second.goto(f"{address}?lang=ja")
    press(second, "続ける")
    type_depth(second, "2")
    page.reload()
    expect(page.get_by_label("敷地 / 設計用浸水深")).to_have_value("1")


def test_clauses_are_filtered_and_a_number_opens_down_to_its_cell(page, workbook):
    path = workbook(FLATS, "storeys[2].tsunami_capacity.Y=45000")
    drop(page, path)
    page.get_by_role("radio", name="不適合").check()
    page.get_by_role("searchbox").fill("骨組")
    expect(page.locator("tr[data-row]:visible")).to_have_count(1)
    page.click(f"{SHEAR} a")
    page.locator('#detail [href^="#input:storeys%5B2%5D.tsunami_capacity"]').first.click()
    sheet, cell = page.get_by_text("記入箇所").inner_text().split()[-1].split("!")
    assert load_workbook(path)[sheet][cell].value == 45000


def test_claims_become_queries_and_the_limit_depth_is_shown(page, tmp_path):
    drop(page, FLATS)
    press(page, "指摘と照合")
    drop(page, FLATS_PRINTED)
    expect(page.locator("#claims")).to_contain_text("347")
    expect(page.locator("#queries table")).to_have_count(0)
    press(page, "計算値")
    page.click('a[href="#quantity:pressure_height"]')
    page.get_by_label("設計者の計算書の値").fill("15")
    press(page, "照合する")
    press(page, "指摘と照合")
    expect(page.locator("#queries")).to_contain_text("pressure_height")
    press(page, "許容浸水深")
    expect(page.locator("#results h2")).to_contain_text("10.00 m")  # the reactions' own depth


def test_the_blank_workbook_opens_again_and_the_rule_book_is_there(page, tmp_path):
    name, content = download(page, "白紙のブック")
    (tmp_path / name).write_bytes(content)
    drop(page, tmp_path / name)
    expect(page.locator("#verdict")).to_contain_text("判定保留")
    page.get_by_role("link", name="規則書").click()
    clause = page.frame_locator("iframe").locator('[id="guideline-2011/1.7"]')
    expect(clause).to_contain_text("構造骨組の設計")
