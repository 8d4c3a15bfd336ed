"""The default report reads as an engineer's calculation, and the office's papers as letters."""

import re
from io import BytesIO

import pytest
from pypdf import PdfReader

import takadai
from records_at_hand import BLOCK, EXAMPLES, SLIDING, data_of, write_pack
from takadai import api
from takadai.errors import RuleError, UsageError
from takadai.render.documents import document


@pytest.fixture(scope="module")
def sliding():
    return api.review(SLIDING)


@pytest.fixture
def read(words):
    def text(review, kind="report", language="ja", **options):
        return words(document(review, "html", language, kind=kind, **options), "html")

    return text


def test_the_calculation_runs_forwards_and_shows_only_the_case_that_applied(flats, read):
    text = read(flats)
    steps = re.findall(r"\(\d\.\d+\) (\w+)", text)
    order = [
        "水深係数",
        "全津波波力",
        "浮力",
        "壁の面外曲げモーメント",
        "杭1本の軸力",
        "必要保有水平耐力",
    ]
    assert sorted(order, key=steps.index) == order
    assert "遮蔽物があるため ar=2" in text
    assert "海岸と河川から離れているため" not in text
    assert "確かめた事項：すべての階の記載、設計用浸水深の記載" in text


def test_one_symbol_has_one_meaning_in_a_formula(flats, read):
    """The wall's capacity and the function that gives it are both written M_u."""
    text = read(flats)
    assert "Mu=終局曲げ強度(Ty,d)" in text
    assert "σwy=Fw=295N/mm²" in text  # the lesser of two bars that are the same


def test_a_failure_says_how_much_would_be_enough(sliding, read):
    text = read(sliding, "queries")
    # 9.8 × 7² / 2 × 16 = 3841.6 kN against 0.5 × (8500 − 9.8 × 576) = 1427.6 kN.
    assert "Y正方向で 3,842 kN > 1,428 kN" in text
    assert "3,842 kN 以上（あと 2,415 kN）" in text
    # 3841.6 / 0.5 + 5644.8 − 6100 = 7228 kN of foundation.
    assert "2,400 kN を 7,230 kN 以上" in text
    assert "回答（設計者記入欄）" in text


def test_an_existing_building_is_not_told_to_use_piles(sliding):
    existing = takadai.check(SLIDING, settings=["status=existing"])
    told = [" ".join(x.needed.en for x in each.queries) for each in (sliding.result, existing)]
    assert ["use piles" in each for each in told] == [True, False]
    assert "anchor it" in told[1]


def test_the_summary_stays_on_one_page_and_names_the_applicant():
    settings = ["applicant=高台建設", "reference_number=R8-12", "site.depth=9", "walls="]
    settings += [f"storeys[{name}].weight=2" for name in "123"]
    made = takadai.report(SLIDING, "pdf", settings=settings, language="ja", document="summary")
    (page,) = PdfReader(BytesIO(made)).pages
    assert all(
        each in page.extract_text() for each in ("高台建設", "R8-12", "未解決の疑義", "不適合")
    )


def test_the_small_block_takes_twelve_pages_at_most():
    block = api.review(BLOCK)
    for language in ("ja", "en"):
        assert len(PdfReader(BytesIO(document(block, "pdf", language))).pages) <= 12


def test_the_section_shows_a_foundation_that_fails(sliding, read):
    assert "基礎の検定比 2.70 ×" in read(sliding, "summary")  # 3841.6 / 1427.6, rounded up


def test_directions_that_look_alike_share_a_panel(sliding, read):
    assert read(sliding).count("X正方向, X負方向") == 2  # the faces, and the storey shears


def test_checks_that_wait_for_the_same_fact_share_a_line(read):
    text = read(api.review(BLOCK, settings=["walls="]))
    assert "情報不足 壁の面外曲げ、壁の面外せん断" in text
    assert "検定：壁の面外曲げ" not in text


def test_an_unknown_document_is_refused():
    with pytest.raises(UsageError, match="summary"):
        takadai.report(BLOCK, "html", document="letter")


def test_a_local_pack_joins_a_chapter_or_gets_its_own(tmp_path, read):
    rules = """
    clause 1  check placed for storey  label en "placed"  require storey.height <= 9 m
    clause 2  check left_over  require site.depth <= 9 m
    """
    options = write_pack(tmp_path, rules)
    (manifest,) = tmp_path.rglob("pack.yaml")
    with manifest.open("a", encoding="utf-8") as file:
        file.write("\nchapters: [{name: frame, holds: [placed]}]\n")
    text = read(api.review(BLOCK, rules_dirs=options["rules_dirs"]), language="en")
    before = [text.rpartition(f"Check: {each}")[0] for each in ("placed", "left over")]
    assert [re.findall(r"§(\d+) [A-Za-z]", each)[-1] for each in before] == ["5", "9"]


def test_advice_for_an_option_that_does_not_exist_is_a_fault(tmp_path):
    rules = 'clause 1  check a  require site.depth <= 9 m  advice when status is "old" en "No."'
    with pytest.raises(RuleError, match="old"):
        takadai.check(BLOCK, **write_pack(tmp_path, rules))


def test_a_wall_is_worked_as_in_the_design_example_with_no_word_of_other_cases(flats, read):
    text = read(flats)
    members = text[text.rindex("§4 耐圧部材") : text.rindex("§5 骨組")]
    assert "∫" not in members
    assert all(each in members for each in ("台形分布", "166.6", "194.5", "124.1"))
    assert [each for each in ("SD490", "PHC", "高強度", "断面から求め") if each in text] == []
    assert "判断記録「浸水深の出典」による。" in text


def test_a_study_has_a_measured_depth_and_no_advice_on_how_much_is_enough(read):
    text = read(api.review(EXAMPLES / "field-cases" / "onagawa-4.yaml"))
    assert "計測浸水深水深係数" in text
    assert [each for each in ("足ります", "超過推奨", "使用なし") if each in text] == []


def test_a_refuge_that_no_clause_judged_is_said_beside_the_verdict(sliding, read):
    unjudged = "「避難場所」は入力されていますが、今の審査の目的では判定していません。"
    record = data_of(BLOCK) | {"refuges": [{"name": "hall", "storey": "1"}]}
    assert unjudged in read(api.review(record), "summary")
    assert "入力されていますが" not in read(sliding, "summary")
