"""A review in headless Chromium. What needs no browser is in test_editing.py."""

import json
from io import BytesIO

from playwright.sync_api import expect
from pypdf import PdfReader

from records_at_hand import BLOCK, ROOT, data_of
from web.driving import download, drop, paste, press, settle, tab_to, type_in_japanese

BASIS = "構造計算書 p.12 <b>確認</b> =1+1"
SCHOOL = {
    "name": "第一小学校",
    "plan": "60×10",
    "storeys": "3",
    "storey_height": "3.6",
    "structure": "鉄筋コンクリート造",
    "year": "平成10年",
    "foundation.type": "直接基礎",
    "site.depth": "２ｍ",
    "site.shielded": "はい",
}
WALLS = [
    ["階", "符号", "壁厚 (cm)", "有効せい", "縦筋", "メモ"],
    ["1F", "W1", 25, 200, "D13@100", "北面"],
    ["2F", "W2", 25, 200, "D13@100", ""],
]


def first_page(pdf):
    return "".join(PdfReader(BytesIO(pdf)).pages[0].extract_text().split())


def record_of(page):
    settle(page)
    return json.loads(page.locator("#record").text_content())


def fill(form, values):
    for name, text in values.items():
        control = form.locator(f'[name="{name}"]')
        is_choice = control.evaluate("each => each.tagName") == "SELECT"
        (control.select_option if is_choice else control.fill)(text)


def enter(page, values):
    """In the next step's forms, one place after another."""
    while values:
        form = page.locator("#steps form", has=page.locator(f'[name="{next(iter(values))}"]'))
        form.evaluate("each => each.closest('details')?.setAttribute('open', '')")
        names = form.evaluate("each => [...each.elements].map((control) => control.name)")
        fill(form, {name: values.pop(name) for name in names if name in values})
        press(page, "記録に反映", form)


def paste_list(page, path, rows):
    link = page.locator(f'#steps a[href="#list:{path}"]')
    link.evaluate("each => each.closest('details')?.setAttribute('open', '')")
    link.click()
    settle(page)
    paste(page, rows)


def answer(page):
    form = page.locator('.lead-step form[data-kind="finding"]')
    form.get_by_label("はい").check()
    form.get_by_label("根拠").fill(BASIS)
    page.keyboard.press("Enter")
    settle(page)


def test_a_school_from_an_empty_page_to_its_report(page):
    press(page, "新しい建物")
    assert len(SCHOOL) <= page.locator("#facts [name]").count() <= 12
    fill(page.locator("#facts"), SCHOOL)
    press(page, "計算する")
    # 9.8 kN/m³ × (2 × 2 m)² / 2 × 60 m, and 9.8 kN/m³ × 600 m² × 2 m
    for figure in ("4,704 kN", "11,760 kN", "概算"):
        expect(page.locator("#first-numbers")).to_contain_text(figure)
    expect(page.locator("#verdict")).to_contain_text("判定保留")
    expect(page.locator(".lead-step h3")).to_contain_text("構造計算書")
    assert "weight" not in json.dumps(record_of(page))

    paste_list(page, "walls", WALLS)
    expect(page.locator(".skipped")).to_contain_text("メモ")
    wall = {"thickness": 250, "effective_depth": 200, "bars": "D13@100"}
    assert record_of(page)["walls"][1] == {"name": "W2", "storey": "2", **wall}
    press(page, "閉じる")
    paste_list(page, "rebar_grades", [["D13", "SD295"]])
    press(page, "閉じる")
    paste_list(page, "columns", [["C1", 1, 0.6, 320, 380]])
    press(page, "閉じる")
    paste_list(page, "debris_columns", [["符号", "階", "長期荷重"], ["C1", 1, 130]])
    page.locator('[data-path="debris_columns[C1].beams"] input').first.click()
    beams = data_of(BLOCK)["debris_columns"][0]["beams"]
    paste(page, [list(beams[0]), *(each.values() for each in beams)])
    press(page, "閉じる")
    weights = {f"storeys[{n}].weight": w for n, w in {1: "8000", 2: "7800", 3: "7000"}.items()}
    capacities = {f"storeys[1].tsunami_capacity.{axis}": "12000" for axis in "XY"}
    foundation = {"weight": "9000", "volume": "400", "depth": "1.2", "friction": "0.9"}
    foundation |= {"length.X": "60", "length.Y": "10"}
    site = {"site.heavy_snow": "いいえ", "site.scour_expected": "いいえ"}
    site |= {"status": "既存", "storeys[1].fc": "24", "storeys[2].fc": "24"}
    enter(page, weights | capacities | site | {f"foundation.{x}": y for x, y in foundation.items()})

    doubt = page.locator(".lead-step.doubt")
    expect(doubt.get_by_role("textbox", name="摩擦係数")).to_have_value("0.9")
    doubt.get_by_label("お名前").fill("審査課")
    for _ in range(15):
        if page.locator('.lead-step form[data-kind="finding"]').count():
            answer(page)
    expect(page.locator("#verdict")).to_contain_text("○ 適合")
    expect(page.get_by_label("審査者")).to_have_value("審査課")
    findings = record_of(page)["findings"]
    assert findings[0]["item"] == "friction_beyond_soil"
    assert all(x["by"] == "審査課" and x["basis"] == BASIS and x["date"] for x in findings)
    assert all(x["stamp"] for x in findings)

    name, pdf = download(page, "報告書（PDF）")
    assert name == "第一小学校_審査報告書.pdf"
    assert "第一小学校" in (text := first_page(pdf)) and "○適合" in text
    assert not any(word in text for word in ("試算", "判定保留"))


def test_a_grid_by_keyboard_keeps_its_errors_and_an_open_word(page, address):
    def keys(*names):
        for name in names:
            page.keyboard.press(name)

    def walls():
        return {each["name"]: each.get("thickness") for each in record_of(page)["walls"]}

    drop(page, BLOCK)
    for target in ("#tab-forms", '[id="part/walls"]'):
        tab_to(page, page.locator(target))
        keys("Enter")
    tab_to(page, page.get_by_label("壁厚 2"))
    keys(*"240", "Enter", "ArrowLeft", "ArrowLeft")
    type_in_japanese(page, "かべ", "壁甲")
    keys("Tab", "3", "Tab", "x", "Enter")
    wrong = page.get_by_label("壁厚 3")
    expect(wrong).to_have_attribute("aria-invalid", "true")
    assert walls() == {"W-1F": 220, "W-2F": 240}

    page.reload()
    expect(page.locator("#unentered")).to_contain_text("耐力壁")
    second = page.context.new_page()  # the same work in another tab goes on as a copy
    second.goto(f"{address}?lang=ja")
    press(second, "続ける")
    press(second, "元に戻す")
    second.close()  # a page in the background is drawn slowly
    page.reload()
    page.locator("#tab-home").click()
    page.locator("#unentered").get_by_role("link", name="耐力壁").click()
    settle(page)
    wrong.click()
    keys(*"200", "Enter")
    assert walls() == {"W-1F": 220, "W-2F": 240, "壁甲": 200}
    keys("ArrowUp", "Shift+ArrowUp", "Control+-")
    assert walls() == {"W-1F": 220}
    keys("Control+z")
    assert walls() == {"W-1F": 220, "W-2F": 240, "壁甲": 200}


def test_the_drawing_follows_a_what_if_and_a_resubmission_is_compared(page, tmp_path):
    drop(page, BLOCK)
    before = page.locator("#results").inner_text()
    page.get_by_role("slider", name="設計用浸水深").fill("4")
    expect(page.locator("#what-if-verdict")).to_contain_text("不適合")
    expect(page.locator('.drawing [data-verdict="fail"]').first).to_be_visible()
    expect(page.locator("#verdict")).to_contain_text("○ 適合")
    page.get_by_role("textbox", name="設計用浸水深").fill("深い")
    expect(page.get_by_role("alert")).to_contain_text("読めません")
    press(page, "試算をやめる")
    assert page.locator("#results").inner_text() == before

    page.locator('.drawing [data-path="storeys[1]"]').first.click()
    expect(page.locator("#detail")).to_contain_text("W-1F")
    capacity = page.locator('#detail [name="storeys[1].tsunami_capacity.Y"]')
    capacity.fill("3 m")
    capacity.press("Enter")
    expect(capacity).to_have_attribute("aria-invalid", "true")
    capacity.fill("300")
    capacity.press("Enter")
    expect(page.locator("#verdict")).to_contain_text("不適合")

    (tmp_path / "第2版.yaml").write_bytes(BLOCK.read_bytes())
    drop(page, tmp_path / "第2版.yaml")
    press(page, "再提出として比べる")
    expect(page.locator("#fates .settled").first).to_be_visible()
    expect(page.locator("#changed-inputs")).to_contain_text("300")


def test_a_paste_goes_by_name_a_draft_leads_back_and_an_import_is_undone(page):
    drop(page, BLOCK)
    page.locator("#tab-forms").click()
    page.get_by_role("textbox", name="建物名").fill("書きかけ")
    page.locator('[id="part/storeys"]').click()
    page.get_by_label("階名 1").click()
    paste(page, [["階名", "階の重量"], ["３階", 1530], ["2F", 1720], ["1", 1810]])
    storeys = [(x["name"], x["floor_level"], x["weight"]) for x in record_of(page)["storeys"]]
    assert storeys == [("1", 0, 1810), ("2", 3.2, 1720), ("3", 6.4, 1530)]

    press(page, "建物", page.locator("#unentered"))
    expect(page.get_by_role("textbox", name="建物名")).to_have_value("書きかけ")

    drop(page, ROOT / "tests/importing/files/BED0001.XML")
    assert "borings" in record_of(page)
    press(page, "読込みを取り消す")
    assert "borings" not in record_of(page)
    expect(page.locator("#imported")).to_be_hidden()
