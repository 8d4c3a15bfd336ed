import base64
import hashlib
import re

import pytest

import takadai

RULE = """
quantity double_depth : m
  label ja "浸水深の2倍" en "twice the depth"
  = 2 * site.depth

  example "浅いとき" "in shallow water"
    given site = {depth: 1.5, shielded: true}
    expect double_depth = 3

  example "with no depth"
    given structure = steel
    expect double_depth = unknown
"""


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    pack = tmp_path_factory.mktemp("packs") / "town"
    pack.mkdir()
    (pack / "pack.yaml").write_text(
        "format: 1\ntitle: {ja: 町, en: Town}\nkind: formulas\n", "utf-8"
    )
    (pack / "a.rule").write_text(RULE, "utf-8")
    return takadai.rules_book(rules_dirs=pack.parent, language="ja")


def test_an_example_is_told_in_labels(book):
    for words in (
        "<b>浅いとき</b>",
        "敷地：設計用浸水深 1.5 m、遮蔽物 はい",
        "浸水深の2倍：3 m",
        "<b>浸水深の2倍：不明（情報不足）</b>",
        "構造種別：鉄骨造",
    ):
        assert words in book
    assert not re.search(r"^\s*(given|expect) ", book, re.MULTILINE)


def test_a_doubt_shows_its_words_without_blanks_and_a_set_its_members(book):
    assert "浸水深は 〈設計用浸水深〉 ですが" in book
    assert not re.search(r"\{\w+\}", book.partition("<main>")[2].partition("<script>")[0])
    assert "保有水平耐力" in book.partition('<section id="sets"')[2].partition("</section>")[0]


def test_the_page_allows_its_own_search_to_run(book):
    script = book.partition("<script>")[2].partition("</script>")[0]
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    assert script and f"script-src 'sha256-{digest}'" in book


def test_the_japanese_book_has_no_english_sentence(book):
    """Names in code, and the words that a rule looks for in a finding, are not sentences."""
    text = re.sub(r"<(style|script|code|math)\b.*?</\1>", "|", book, flags=re.S)
    assert re.findall(r"[A-Za-z]{2,}(?: [a-z]{2,}){2}", re.sub("<[^>]*>", "|", text)) == []
