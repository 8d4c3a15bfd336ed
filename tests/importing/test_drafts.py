"""What a draft keeps of its making, how it fills a record, and what is refused."""

import json
import random
import re
from copy import deepcopy
from pathlib import Path

import pytest

import takadai
from takadai.api.importing import import_contents
from takadai.importing.mapping import MAPPING
from takadai.records.intake.record_files import read_record

FILES = Path(__file__).with_name("files")
BLOCK, LOG = "block-2.0.stb", "BED0001.XML"


def confirmed(*doubts):
    return [{"item": each, "holds": True, "basis": "sheet S-1"} for each in doubts]


def test_the_mapping_names_real_fields_and_doubts(library):
    assert set(MAPPING.fields) <= set(library.vocabulary.fields)
    assert set(MAPPING.confirmed_by.values()) <= {each.name for each in library.definitions()}


@pytest.mark.parametrize("ending", ["yaml", "xlsx"])
def test_the_written_draft_keeps_its_notes_and_sources(run, library, tmp_path, ending):
    path = tmp_path / f"draft.{ending}"
    result = run("import", FILES / BLOCK, FILES / LOG, "-o", path, "--lang", "ja")
    assert result.exit_code == 0 and "地盤面の記載はありません" in result.output
    data = read_record(path, library.vocabulary).data
    assert data["borings"][0]["samples"][1]["fines"] == 22.5  # from the file beside the log
    notes = data["imported"]
    assert {each["topic"] for each in notes["inferences"]} == {*MAPPING.confirmed_by, "frame_model"}
    assert "盛土" in notes["omissions"][0]["statement"]
    sources = {each["value_path"]: each["read_from"] for each in notes["provenance"]}
    assert sources["storeys[2FL]"] == f"{BLOCK}:13 StbStory id=2-3"
    assert sources["borings[B-1].samples[2.3].fines"] == "STB0001.XML:4 試験情報"
    assert sources["faces[Y+].openings[1]"].endswith("StbOpen id=1")


def test_an_inference_earns_no_pass_until_it_is_confirmed(imported):
    draft = imported(BLOCK).data

    def passed(record):
        result = takadai.check(record)
        rows = (row for clause in result.clauses for check in clause.checks for row in check.rows)
        clauses = {each.id for each in result.clauses if each.verdict == "pass"}
        return clauses, {row.key for row in rows if row.verdict == "pass"}, result.doubts

    bare, _, doubts = passed(draft)
    assert not doubts
    draft["site"] = {"depth": 0.5}
    draft["foundation"] |= {"weight": 900, "volume": 0}
    for storey in draft["storeys"]:
        storey |= {"weight": 650, "tsunami_capacity": 700}
    clauses, unconfirmed, _ = passed(draft)
    _, sure, _ = passed(draft | {"findings": confirmed(*MAPPING.confirmed_by.values())})
    assert bare <= clauses  # what passes on a bare draft rests on no inference
    assert any("[1FL,X+]" in key for key in sure)
    assert not any("[1FL,X+]" in key for key in unconfirmed)


def test_a_finding_does_not_confirm_a_later_import(imported):
    first = imported(LOG).data | {"site": {"depth": 2}, "findings": confirmed("inferred_ground")}
    (doubt,) = takadai.check(first).doubts
    assert doubt.answered and "地下水位" in doubt.message.ja and "water table" in doubt.message.en
    assert imported(LOG, into=first).data == first
    second = imported(LOG, changes={"B-1": "B-2"}, into=first).data
    assert [each["name"] for each in second["borings"]] == ["B-1", "B-2"]
    assert {each.answered for each in takadai.check(second).doubts} == {False}


def test_into_fills_blanks_and_changes_nothing(imported):
    record = {
        "format": 1,
        "name": "ours",
        "storeys": [
            {"name": "1階", "floor_level": 0.3, "plan_area": 55, "weight": 700},
            {"name": "upper", "floor_level": 4.3},
        ],
        "faces": [{"direction": "X+", "bands": [{"bottom": 0, "top": 9, "width": 7}]}],
        "foundation": {"type": "spread", "pile_types": []},
    }
    result = imported(BLOCK, into=deepcopy(record))
    data = result.data
    assert data["storeys"] == [
        record["storeys"][0] | {"height": 4, "fc": 27},
        record["storeys"][1] | {"height": 3.5, "plan_area": 48, "fc": 21},
    ]
    assert (data["name"], data["faces"][0], len(data["faces"])) == ("ours", record["faces"][0], 4)
    assert min(each["z"] for each in data["model"]["nodes"]) == 0.3  # the record's ground
    assert all("pile_type" not in each for each in data["foundation"]["supports"])
    differences = {each.path: each.message.en for each in result.differences}
    assert list(differences) == [
        "storeys[1階].plan_area", "faces[X+].bands", "foundation.type", "foundation.pile_types"
    ]  # fmt: skip
    assert "the record has 55 m², the file 48 m²" in differences["storeys[1階].plan_area"]


def test_a_second_model_is_compared_and_never_mixed_in(imported):
    first = imported(BLOCK).data
    assert imported(BLOCK, into=first).differences == ()
    second = imported(BLOCK, changes={'t="180"': 't="200"', '"G1"': '"G9"'}, into=first)
    assert second.data["model"] == first["model"]
    assert "model.walls[W1 #1].thickness" in [each.path for each in second.differences]


def test_refusals_name_every_file_and_write_nothing(run, tmp_path):
    bad = {
        "city.xml": (b"<CityModel/>", "its top element is CityModel"),
        "cut.stb": ((FILES / BLOCK).read_bytes()[:900], "cut short"),
        "entity.xml": (b'<!DOCTYPE a [<!ENTITY e "x">]><ST_BRIDGE/>', "entities"),
        "second.stb": ((FILES / "block-2.1.stb").read_bytes(), "one structural model"),
    }
    for name, (content, _) in bad.items():
        (tmp_path / name).write_bytes(content)
    paths = [tmp_path / name for name in bad]
    result = run("import", *paths[:3], FILES / BLOCK, paths[3], "-o", tmp_path / "out.yaml")
    assert result.exit_code == 2 and not (tmp_path / "out.yaml").exists()
    for name, (_, words) in bad.items():
        assert re.search(f"^{name}.*{words}", result.output, re.M)
    with pytest.raises(takadai.RecordError, match="cannot be imported alone"):
        takadai.import_files(FILES / "STB0001.XML")


ODD = ["", "0", "-1", "1e308", "NaN", "99999999", "0.0001", "１２", "x", "21", "21 21 21", "=1+1"]


def mutated(text, chance):
    for _ in range(chance.randint(1, 6)):
        spans = [x.span() for x in re.finditer(r'(?<==")[^"]*(?=")|(?<=>)[^<>\n]+(?=<)', text)]
        start, end = chance.choice(spans)
        other = text[slice(*chance.choice(spans))]
        text = text[:start] + chance.choice([*ODD, other, other]) + text[end:]
    lines = text.split("\n")
    line = chance.randrange(len(lines))
    lines[line : line + 1] = [lines[line]] * chance.choice([0, 1, 1, 2])
    return "\n".join(lines).encode()


def test_a_mutated_file_is_read_or_refused(library, rounds=10):
    chance, read = random.Random(16), 0
    for names in [[BLOCK], ["block-2.1.stb"], [LOG, "STB0001.XML"]] * rounds:
        files = [(x, mutated((FILES / x).read_text(encoding="utf-8"), chance)) for x in names]
        try:
            result = import_contents(files, library)
        except takadai.RecordError as error:
            assert all(x.place.startswith(tuple(names)) for x in error.problems), str(error)
        else:
            json.dumps(result.to_dict(), allow_nan=False)
            read += 1
    assert read > rounds
