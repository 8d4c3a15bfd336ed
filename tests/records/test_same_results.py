"""The 6-storey example gives the same result however it is kept or typed."""

import json
from io import BytesIO

import pytest
import yaml
from openpyxl import load_workbook

import takadai
from records_at_hand import FLATS
from takadai.language.loading import load_library
from takadai.records.export.file_bytes import record_file
from takadai.records.export.generated import generated_texts
from takadai.records.intake.record_files import read_record

STALE = "run: python -m takadai.records.export.generated"
TYPED = {
    ("site", "depth"): "１０．０ｍ",
    ("site", "shielded"): "○",
    ("site", "heavy_snow"): "無",
    ("site", "scour_expected"): "×",
    ("structure",): "RC造",
    ("storeys", 0, "height"): "2,850 mm",
    ("storeys", 0, "plan_area"): "551.8㎡",
    ("faces", 0, "opening_factor"): "85%",
    ("walls", 0, "storey"): "1F",
    ("walls", 1, "storey"): "２階",
    ("debris_columns", 1, "wall_backed"): "有",
    ("foundation", "supports", 1, "reaction", "Y+"): "▲2728",
    ("foundation", "supports", 2, "reaction", "Y+"): "−2497",
    ("foundation", "beams", 0, "bars"): "１２－Ｄ３２",
}


def outcome(source, **options):
    result = takadai.check(source, **options)
    return result.verdict, result.values, result.clauses


@pytest.fixture(scope="module")
def expected():
    found = outcome(FLATS)
    assert found[1]["storey_shear[1,X+]"].value == pytest.approx(19100, rel=0.005)  # as printed
    return found


@pytest.fixture
def plain():
    return yaml.safe_load(FLATS.read_text(encoding="utf-8"))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp932", "utf-16"])
def test_as_json_in_any_encoding(expected, plain, tmp_path, encoding):
    text = json.dumps(plain, ensure_ascii=False, indent=1, default=str)
    (tmp_path / "b.json").write_text(text, encoding=encoding, newline="\r\n")
    assert outcome(tmp_path / "b.json") == expected


def test_typed_into_yaml(expected, plain, tmp_path):
    for (*way, last), typed in TYPED.items():
        holder = plain
        for step in way:
            holder = holder[step]
        holder[last] = typed
    plain["敷地"] = plain.pop("site")
    (tmp_path / "b.yaml").write_text(yaml.safe_dump(plain, allow_unicode=True), encoding="utf-8")
    assert outcome(tmp_path / "b.yaml") == expected


@pytest.mark.parametrize("language", ["ja", "en"])
def test_as_a_workbook_and_typed_into_it(run, expected, vocabulary, tmp_path, language):
    path = tmp_path / "b.xlsx"
    run("convert", FLATS, path, "--lang", language)
    assert outcome(path) == expected
    record, book = read_record(path, vocabulary), load_workbook(path)
    for address, typed in TYPED.items():
        origin = record.origin(address)
        book[origin.sheet][origin.cell] = typed
    book.save(path)
    assert outcome(path) == expected


def test_in_tonnes_force():
    setting = "storeys[1].tsunami_capacity="
    in_tonnes = outcome(FLATS, settings=setting + "3000 tf")
    assert in_tonnes == outcome(FLATS, settings=setting + "29419.95")


def test_the_generated_files_are_current():
    library = load_library()
    for path, text in generated_texts(library).items():
        assert path.read_text(encoding="utf-8") == text, STALE

    def cells(source):
        return {sheet.title: list(sheet.values) for sheet in load_workbook(source)}

    fresh = record_file(read_record(FLATS, library.vocabulary), library, ".xlsx", "ja")
    assert cells(FLATS.with_suffix(".xlsx")) == cells(BytesIO(fresh)), STALE
