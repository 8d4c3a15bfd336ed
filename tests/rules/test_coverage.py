"""Keeps the tables in docs/coverage/ and docs/packs.md in step with the bundled packs."""

import re
from collections import namedtuple

import pytest

from records_at_hand import ROOT
from takadai.language.loading import load_library
from takadai.language.nodes import FindingRef

PAGES = sorted((ROOT / "docs" / "coverage").glob("*.md"))
STATUSES = ("computed", "finding", "not checkable")
HEADER = ["place", "subject", "status", "where, or why not"]

Row = namedtuple("Row", "place subject status where")
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


@pytest.fixture(scope="module")
def library():
    return load_library([])


def tables(page):
    """Each table as its header and its rows, in cells."""
    for block in re.findall(r"(?:^\|.*\n)+", page.read_text(encoding="utf-8"), re.MULTILINE):
        header, _, *rows = (
            [cell.strip() for cell in re.split(r"(?<!\\)\|", line)[1:-1]]
            for line in block.splitlines()
        )
        yield header, rows


def rows_of(page):
    return [Row(*row) for header, rows in tables(page) if header == HEADER for row in rows]


def quoted(text):
    return set(re.findall(r"`([^`\n]+)`", text))


def names_in(library):
    fields = library.vocabulary.fields
    return {
        *(definition.name for definition in library.definitions()),
        *library.packs,
        *library.publications,
        *fields,
        *(option.value for field in fields.values() for option in field.options),
    }


def findings_behind(library, names):
    """The findings among the names, and those that the named rules ask for directly."""
    asked = set(names)
    for clause in library.clauses:
        if clause.name in names:
            asked |= {each.name for each in (*clause.checks, *(p.finding for p in clause.provisos))}
    for definition in library.definitions():
        if definition.name in asked:
            nodes = (node for formula in definition.formulas() for node in formula.walk())
            asked |= {node.name for node in nodes if isinstance(node, FindingRef)}
    return asked & set(library.findings)


def test_every_clause_of_every_pack_is_in_a_row_that_is_checked(library):
    rows = [row for page in PAGES for row in rows_of(page) if row.status != "not checkable"]
    listed = set().union(*(quoted(row.where) for row in rows))
    assert sorted({clause.name for clause in library.clauses} - listed) == []


@each_page
def test_a_table_with_a_status_has_the_four_columns(page):
    assert rows_of(page)
    assert [header for header, _ in tables(page) if "status" in header and header != HEADER] == []


@each_page
def test_every_row_has_a_place_a_subject_and_a_valid_status(page):
    rows = rows_of(page)
    assert [row for row in rows if not (row.place and row.subject and row.status in STATUSES)] == []


@each_page
def test_every_name_in_backticks_exists(page, library):
    unknown = quoted(page.read_text(encoding="utf-8")) - names_in(library) - set(STATUSES)
    marks = {"own", "fitted", "unconfirmed", "second_hand"}
    files = {name for name in unknown if "/" in name and (ROOT / name).exists()}
    assert sorted(unknown - marks - files) == []


@each_page
def test_a_computed_row_names_a_rule(page, library):
    rules = {rule.name for rule in (*library.quantities, *library.checks, *library.clauses)}
    rows = [row for row in rows_of(page) if row.status == "computed"]
    assert [row for row in rows if not quoted(row.where) & rules] == []


@each_page
def test_a_finding_row_leads_to_a_finding(page, library):
    rows = [row for row in rows_of(page) if row.status == "finding"]
    assert [row for row in rows if not findings_behind(library, quoted(row.where))] == []


@each_page
def test_a_row_that_is_not_checkable_says_why(page):
    rows = [row for row in rows_of(page) if row.status == "not checkable"]
    assert [row for row in rows if not re.search(r"\w", re.sub(r"`.*?`", "", row.where))] == []


def test_the_page_on_packs_lists_each_with_its_purposes(library):
    _, rows = next(tables(ROOT / "docs" / "packs.md"))
    listed = {row[0].strip("`"): quoted(row[2]) for row in rows}
    assert listed == {name: set(pack.purposes) for name, pack in library.packs.items()}
