import re
from html import unescape
from urllib.parse import unquote

import pytest
from pypdf import PdfReader

from records_at_hand import ROOT
from takadai.language.loading import load_library
from tiny_rules import local

LOCAL = ROOT / "examples"


def article(page, anchor):
    return re.search(rf'<article id="{anchor}"[ >].*?</article>', page, re.DOTALL)[0]


@pytest.mark.parametrize("options", [("--lang", "ja"), ("--rules", "guideline-2011")])
def test_every_link_of_the_book_leads_to_one_place_in_it(options, run):
    page = run("rules", "book", "--rules-dir", LOCAL, *options).stdout
    anchors = [unescape(each) for each in re.findall(r' id="([^"]*)"', page)]
    links = {unquote(each) for each in re.findall(r'<a [^>]*href="([^"]*)"', page)}
    assert len(anchors) == len(set(anchors))
    assert len(links) > 200
    assert links <= {f"#{each}" for each in anchors}
    clauses = load_library([LOCAL]).clauses
    wanted = {each.name for each in clauses if "--lang" in options or each.pack in options}
    assert wanted <= set(anchors)


def test_an_entry_has_formula_source_examples_and_links_both_ways(tiny, run):
    page = run("rules", "book").stdout
    force = article(page, "quantity:force")
    parts = ("<math>", "∫", "Art. 1", ": 800.0", "#quantity:reach", "#check:strength")
    assert [part for part in parts if part not in force] == []
    assert "from 2012-01-01" in article(page, "national/1")


def test_it_holds_the_version_of_its_date_and_names_the_other(tiny, run):
    local(
        "quantity x : m in force until 2024-03-31 = 55 m\n"
        "quantity x : m in force from 2024-04-01 = 77 m\n"
    )
    page = run("rules", "book", "--rules-dir", "local", "--as-of", "2024-03-31").stdout
    entry = article(page, "quantity:x")
    assert (">55<" in entry, ">77<" in entry, "from 2024-04-01" in entry) == (True, False, True)


@pytest.mark.parametrize("command", ["book --rules-dir local", "diff bundled local"])
def test_a_page_can_be_had_as_a_pdf(command, tiny, run):
    local('quantity x : m label en "lowest rail" = 1 m\nclause 1 include strength')
    assert run("rules", *command.split(), "-o", "a.pdf").exit_code == 0
    assert "lowest rail" in "".join(page.extract_text() for page in PdfReader("a.pdf").pages)
