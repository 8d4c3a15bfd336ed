"""What the review page asks of the server, without a browser."""

import json
import re
from base64 import b64encode
from html import unescape
from io import BytesIO

import pytest
import yaml
from openpyxl import load_workbook

from frames_at_hand import building, grid
from records_at_hand import BLOCK, FLATS, ROOT, data_of
from takadai.api.workbench import reviewing
from takadai.api.workbench.creating import Dropped, Facts
from takadai.api.workbench.resubmitting import Resubmission, Resubmitted
from takadai.api.workbench.site import open_site
from takadai.api.workbench.work import Earlier, Viewed, WhatIf, Work
from takadai.audit.comparison import _input_changes
from takadai.errors import RecordError
from takadai.records.describing import about
from takadai.render.folders import read_map, report_folders
from takadai.render.workbench.grids import Grid
from takadai.render.workbench.parts import Parts
from takadai.render.workbench.steps import errands


@pytest.fixture(scope="module")
def site():
    return open_site((), (), None, "ja")


def upload(data, name="b.yaml"):
    content = data if isinstance(data, bytes) else yaml.safe_dump(data).encode()
    return {"name": name, "content": b64encode(content).decode()}


def block(**changes):
    return data_of(BLOCK) | changes


def entered(site, path, lines, data=None):
    return Work(data=data or block(), table={"path": path, "lines": lines}).record(site, []).data


def words_of(page):
    page = re.sub(r"<(script|style)\b.*?</\1>", "", page, flags=re.DOTALL)
    return unescape(re.sub(r"<[^>]*>", " ", page))


def test_a_grid_changes_only_its_changed_cells_and_references_follow_a_new_name(site):
    first = {"was": 0, "cells": {"name": "G", "tsunami_capacity.X-": "２５０ tf", "fc": " "}}
    data = entered(site, "storeys", [first, {}, {"was": 1}, {"was": 2}])
    assert data["storeys"][1:] == block()["storeys"][1:]
    capacity = {"X+": 2600, "X-": pytest.approx(250 * 9.80665), "Y": 3000}
    assert data["storeys"][0]["tsunami_capacity"] == capacity
    assert "fc" not in data["storeys"][0]
    assert [each["storey"] for each in data["walls"]] == ["G", "2"]


def test_an_item_keeps_its_own_lists_when_it_moves(site):
    faces = entered(site, "faces", [{"was": 2}, {"was": 0}])["faces"]
    assert [each["bands"][0]["width"] for each in faces] == [12, 10]


def test_a_list_with_its_last_row_removed_is_unknown_and_not_empty(site):
    assert "walls" not in entered(site, "walls", [{}])


def test_every_grid_typed_in_afresh_gives_the_same_record(site):
    data = Work(data=data_of(FLATS)).record(site, []).data
    for path in ("storeys", "rebar_grades", "foundation.supports", "faces[Y+].bands"):
        rows = Grid(path, data, site.library.vocabulary, "ja", ()).for_script()["rows"]
        again = entered(site, path, [{"cells": each} for each in rows], data)
        assert rows and list(_input_changes(data, again, site.library.vocabulary)) == []


@pytest.mark.parametrize(
    ("path", "cells", "column"),
    [
        ("storeys", {"tsunami_capacity.Y": "多い"}, "tsunami_capacity.Y"),
        ("storeys", {"name": ""}, "name"),
        ("walls", {"storey": "9"}, "storey"),
        ("walls", {"effective_depth": "300"}, "effective_depth"),  # more than its thickness
    ],
)
def test_an_error_names_its_cell(site, path, cells, column):
    lines = [{"was": at} for at in range(len(block()[path]))]
    lines[1]["cells"] = cells
    with pytest.raises(RecordError) as refused:
        Work(data=block(), table={"path": path, "lines": lines}).glance(site)
    assert f'data-line="2" data-column="{column}"' in site.problems_page(refused.value.problems)


def test_an_untouched_value_still_leads_to_its_cell_and_a_changed_one_does_not(site):
    content = reviewing.saved_record(site, Work(data=block()), "xlsx")
    file = upload(content, "b.xlsx")
    data = entered(site, "walls", [{"was": 1, "cells": {"thickness": "230"}}])
    record = Work(file=file, data=data).record(site, [])
    origin = record.origin(("walls", 0, "effective_depth"))
    row = load_workbook(BytesIO(content))[origin.sheet][int(origin.cell[1:])]
    assert {"W-2F", 170} <= {cell.value for cell in row}
    assert str(record.origin(("walls", 0, "thickness"))) == "審査画面"


def test_work_that_the_first_release_kept_opens_with_its_entries(site):
    kept = {"file": upload(block()), "entries": [{"path": "site.depth", "value": "1.5"}]}
    page = reviewing.tab_page(site, Work(**kept, claims={}), "forms", "", "", "")
    assert json.loads(re.search('id="record">(.*?)</script>', page)[1])["site"]["depth"] == 1.5


def test_what_decides_most_leads_and_a_finding_waits_for_its_inputs(site):
    data = block(findings=[], status=None, walls=None)
    data["storeys"] = [each | {"tsunami_capacity": None} for each in data["storeys"]]
    steps = {x.name: x.steps for x in errands(Work(data=data).glance(site))}
    assert [each.subject.name for each in steps["drawings"]] == ["walls", "status"]
    assert [each.subject.name for each in steps["calculation"]] == ["tsunami_capacity"]
    assert list(steps)[-1] == "hazard_map"
    early = {each.subject.name: each.is_early for each in steps["judgement"]}
    assert early["members_classified"] and not early["no_tilt_from_scour"]
    assert list(early.values()) == sorted(early.values())


def test_the_places_of_answers_name_what_exists(site):
    places = read_map(report_folders()[0] / "workbench" / "answers.yaml")["places"].values()
    fields = {path.replace("[]", "") for path in site.library.vocabulary.fields}
    assert {path for each in places for path in each.get("fields", ())} <= fields
    assert {x for each in places for x in each.get("findings", ())} <= set(site.library.findings)


def resubmitted(site, work, data):
    new = Resubmitted(work=work, file=upload(data)).record(site)
    earlier = Earlier(name="b.yaml", data=work.record(site, []).data)
    return Resubmission(earlier, Work(data=new).review(site, {}))


@pytest.mark.parametrize("resent", [[], block()["findings"]], ids=["left out", "sent again"])
def test_findings_carry_over_unless_their_inputs_changed(site, resent):
    walls = [each | {"thickness": 230} for each in block()["walls"]]
    new = resubmitted(site, Work(file=upload(block())), block(walls=walls, findings=resent))
    stale = {"members_classified", "members_transfer_load", "neighbours_carry_load"}
    assert set(new.review.result.stale_findings) == stale
    assert set(new.carried) == {each["item"] for each in block()["findings"]} - stale
    assert new.review.result.verdict == "incomplete"


def test_a_resubmission_cannot_undo_what_the_reviewer_decided(site):
    withdrawn, refused, *others = block()["findings"]
    work = Work(file=upload(block()), data=block(findings=[refused | {"holds": False}, *others]))
    added = {"item": "special_study", "holds": True, "basis": "設計者"}
    sent = block(findings=[withdrawn, refused | {"basis": "改めて確認した"}, added])
    new = resubmitted(site, work, sent)
    holds = {each["item"]: each["holds"] for each in new.review.result.record["findings"]}
    assert withdrawn["item"] not in holds and holds[refused["item"]] is False
    assert new.brought == ["special_study"]


@pytest.mark.parametrize(("capacity", "fate"), [(2600, "settled"), (None, "untested")])
def test_a_failure_is_not_settled_by_leaving_its_value_out(site, capacity, fate):
    def with_capacity(value):
        first, *others = block()["storeys"]
        return block(storeys=[first | {"tsunami_capacity": value}, *others])

    new = resubmitted(site, Work(data=with_capacity(100)), with_capacity(capacity))
    fates = {each for each, query in new.queries if query.kind == "fail" and "[1," in query.keys[0]}
    assert fates == {fate}


def test_facts_from_a_list_fill_the_form_and_a_bad_one_is_named(site):
    facts = Facts(facts={"structure": "RC造", "address": "<港町>", "plan": "広い"})
    page = facts.questions_page(site)
    assert '<option value="rc" selected>' in page and 'value="&lt;港町&gt;"' in page
    with pytest.raises(RecordError) as refused:
        facts.record(site)
    page = site.problems_page(refused.value.problems)
    assert 'data-problem="plan"' in page and "plan" not in words_of(page)


def test_no_page_shows_an_identifier_or_a_command(site):
    first, *others = block()["storeys"]
    data = block(storeys=[first | {"weight": 18, "tsunami_capacity": 9}, *others], walls=None)
    earlier = {"name": "b.yaml", "data": block()}
    work = Work(data=data | {"findings": []}, earlier=earlier, claims={"pressure_height": "3"})
    shown = [
        ("home", "", "item", "storeys[1]"),
        ("clauses", "", "clause", "guideline-2011/1.7"),
        ("values", "", "quantity", "storey_shear[1,X+]"),
        ("forms", "findings", "list", "faces"),
        ("queries", "", "check", "frame[1,X+]"),
        ("changes", "", "input", "foundation.length"),
        ("limit", "", "", ""),
    ]
    words = " ".join(words_of(reviewing.tab_page(site, work, *each)) for each in shown)
    assert not (
        found := re.findall(r"\S*(?:[a-z]{2}_[a-z]{2}|[a-z]-\d{3}|takadai [a-z]|--[a-z])\S*", words)
    ), " ".join(found)


def test_each_document_is_offered_and_only_a_what_if_says_that_it_is_one(site):
    work = Work(data=block())
    offered = re.findall(
        r"html\?document=(\w+)", reviewing.tab_page(site, work, "save", "", "", "")
    )
    assert sorted(offered) == ["full", "queries", "report", "summary"]
    plain, tried = (
        reviewing.saved_report(site, Viewed(work=work, what_if=each), "html", "summary").decode()
        for each in ({}, {"site.depth": "3"})
    )
    assert "試算" in words_of(tried) and "試算" not in words_of(plain)


def test_dropped_files_add_to_the_record_and_a_foreign_one_is_refused(site):
    def dropped(content, name):
        return Dropped(work={"data": block()}, files=[upload(content, name)]).imported(site)

    answer = dropped((ROOT / "tests/importing/files/BED0001.XML").read_bytes(), "BED0001.XML")
    assert answer["data"]["borings"] and answer["data"]["storeys"] == block()["storeys"]
    assert "BED0001.XML" in answer["notes"]
    with pytest.raises(RecordError, match=r"other\.xml"):
        dropped(b"<?xml version='1.0'?><other/>", "other.xml")


def test_a_building_begun_without_its_size_gains_it_later_and_keeps_its_own_storeys(site):
    data = Facts(facts={"storeys": "2", "storey_height": "4", "site.depth": "2"}).record(site)
    assert 'id="outline"' in reviewing.tab_page(site, Work(data=data), "home", "", "", "")
    size = {"plan": "20×10", "storeys": "2", "storey_height": "3"}
    sized = Facts(facts=size, work=Work(data=data)).record(site)
    assert sized == data | {"faces": sized["faces"]}
    assert [each["bands"][0]["width"] for each in sized["faces"]] == [10, 10, 20, 20]
    assert 'id="outline"' not in reviewing.tab_page(site, Work(data=sized), "home", "", "", "")


def test_a_what_if_on_a_whole_record_assumes_nothing(site):
    asked = WhatIf(record=data_of(FLATS), what_if={"site.depth": "12"})
    assert "概算" not in reviewing.what_if_page(site, asked, "home")


def test_storeys_that_have_only_names_are_counted_and_filled_in_from_the_size(site):
    work = Work(data=Facts(facts={"storeys": "2"}).record(site))
    page = reviewing.tab_page(site, work, "home", "", "", "")
    assert re.search('value="2"[^>]* name="storeys"', page)
    size = {"plan": "20×10", "storeys": "2", "storey_height": "3"}
    top = Facts(facts=size, work=work).record(site)["storeys"][1]
    assert top == {"name": "2", "floor_level": 3, "height": 3, "plan_area": 200}


def test_a_pass_says_that_it_does_not_cover_a_refuge_under_water(site):
    data = block(purposes=["structure"], refuges=[{"name": "ロビー", "storey": "1"}])
    words = words_of(reviewing.tab_page(site, Work(data=data), "home", "", "", ""))
    assert "「避難場所」は入力されていますが" in words
    assert re.search("審査したのは、.*告示第1318号.*だけです", words)
    judged = Work(data=data | {"purposes": ["evacuation_building"]}).glance(site)
    assert Parts(judged, "ja").unjudged == []


def test_a_list_for_another_purpose_shows_more_than_its_names(site):
    headings = Parts(Work(data=block()).glance(site), "ja").grid("refuges").for_script()["headings"]
    assert [x["key"] for x in headings if not x["folds"]] == ["name", "storey", "level"]


def test_each_part_has_its_own_name_and_says_when_it_is_waited_for(site):
    page = reviewing.tab_page(site, Work(data=block(status=None)), "forms", "", "", "")
    parts = [words_of(x).split() for x in re.findall('(?s)<button id="part/.*?</button>', page)]
    assert parts[0] == ["建物", "不足"]
    assert len({each[0] for each in parts}) == len(parts) > 20


def test_a_name_from_a_list_that_is_not_entered_is_marked_in_its_cell(site):
    support = {"name": "A", "pile_type": "P1"}
    work = Work(data=block(foundation={"type": "piles", "supports": [support]}))
    supports = Parts(work.glance(site), "ja").grid("foundation.supports")
    assert "pile_type" in supports.for_script()["lacks"][0]


@pytest.mark.parametrize("language", ["ja", "en"])
def test_no_note_on_a_field_speaks_of_a_file_format_or_a_path(site, language):
    vocabulary = site.library.vocabulary
    notes = " ".join(about(each, vocabulary, language) for each in vocabulary.fields.values())
    assert re.findall(r"(?i:yaml|json)|\b[a-z]{2,}[_.][a-z]{2,}", notes) == []


def test_a_load_above_the_frames_ceiling_stands_beside_the_verdict(site):
    column, girder = {"moment_capacity": 600}, {"moment_capacity": 300}
    portal = building([3], grid([0, 6], [0], [3], lambda k: column, lambda k: girder))
    portal["site"]["depth"] = 4
    heading = reviewing.tab_page(site, Work(data=portal), "home", "", "", "").partition("<nav")[0]
    assert "崩壊" in words_of(heading)


def test_the_default_purpose_is_ticked_so_that_another_does_not_replace_it(site):
    page = reviewing.tab_page(site, Work(data=block()), "forms", "purposes", "", "")
    assert re.findall(r'name="purposes" value="(\w+)" checked', page) == ["structure"]
