import json

import pytest

from takadai.errors import RecordError
from takadai.records.intake.record_files import read_record


def places(problems):
    return {problem.path: problem.place for problem in problems}


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp932", "utf-16", "utf-16-be"])
def test_the_flats_read_alike_in_any_encoding(read, flats, flats_text, encoding, newline):
    record = read(flats_text.replace("\n", newline).encode(encoding))
    assert record.data == flats
    assert record.origin(("site", "depth")).line == flats_text.split("\n").index("  depth: 10") + 1


def test_json_gives_the_same_data_in_the_same_order_with_lines(read, flats):
    text = json.dumps(flats, indent="\t", sort_keys=True)
    record = read(text.encode(), name="b.json")
    assert json.dumps(record.data) == json.dumps(read(flats).data)
    line = text.split("\n")[record.origin(("storeys", 5, "elastic_shear")).line - 1]
    assert line.strip() == '"elastic_shear": 14961.2,'


def test_the_flats_read_alike_as_a_japanese_office_types_them(read, flats, flats_text, vocabulary):
    label = {path: field.label.ja for path, field in vocabulary.fields.items()}
    for plain, typed in {
        "structure: rc": "structure: 鉄筋コンクリート造",
        "  depth: 10": f"  {label['site.depth']}: １０．０ｍ",
        "\nstoreys:": f"\n{label['storeys']}:",
        "    height: 2.85": f"    {label['storeys[].height']}: 2,850 mm",
        "551.8": "551.8㎡",
        "shielded: true": "shielded: 有",
        "heavy_snow: false": "heavy_snow: ×",
        "opening_factor: 0.85": "opening_factor: 85%",
        "Y+: -2728": "Ｙ＋: ▲2728",
        "Y+: -2497": "Y+: −2497",
        "12-D32": "１２－Ｄ３２",
        "D19: SD345": "Ｄ１９: ＳＤ３４５",
        'storey: "1"': "storey: 1F",
        'storey: "2"': "storey: ２階",
    }.items():
        assert plain in flats_text
        flats_text = flats_text.replace(plain, typed)
    assert read(flats_text.encode()).data == flats


def test_a_file_is_read_from_a_path_with_japanese_and_spaces(tmp_path, vocabulary):
    path = tmp_path / "避難 ビル" / "第１ 棟.yaml"
    path.parent.mkdir()
    path.write_bytes("format: 1\nname: 表示ビル".encode("cp932"))
    assert read_record(path, vocabulary).data["name"] == "表示ビル"
    with pytest.raises(RecordError, match=r"Did you mean '第１ 棟\.yaml'"):
        read_record(path.with_suffix(".yml"), vocabulary)
    with pytest.raises(RecordError, match="Cannot read"):
        read_record(path.parent, vocabulary)


@pytest.mark.parametrize("name", ["01202", "4.10", "no", "1e3", "2024-04-01", "1:30"])
def test_a_name_stays_as_written(read, name):
    assert read(f"format: 1\nname: {name}".encode()).data["name"] == name


def test_a_number_as_a_name_in_json_stays_as_written(read):
    assert read(b'{"format": 1, "name": 4.10}', name="b.json").data["name"] == "4.10"


def test_blank_is_absent_and_an_empty_list_is_not(read):
    data = read("site: {depth: null}\nwalls: []\ncolumns:\nstructure: ''").data
    assert data == {"format": 1, "name": "b", "walls": []}


def test_all_problems_come_in_one_run_each_with_its_line(refused):
    problems = refused(
        "site:\n  dept: 3\n  shielded: true\n  shielded: false\n"
        "storeys:\n  - {name: 1, height: 2850}\n  - {name: 1F, height: .nan}\n"
        "walls:\n  - {name: W, storey: 3, thickness: 3 kN}\n"
        "findings:\n  - {item: town_approved, holds: true, basis: ' '}\n"
    )
    assert places(problems) == {
        "": "b.yaml:6:3",
        "site.dept": "b.yaml:4:3",
        "storeys[1].height": "b.yaml:8:23",
        "storeys[1F].height": "b.yaml:9:24",
        "storeys[1F]": "b.yaml:9:12",
        "walls[W].storey": "b.yaml:11:23",
        "walls[W].thickness": "b.yaml:11:37",
        "findings[town_approved].basis": "b.yaml:13:40",
    }
    assert all(problem.hint.ja and problem.hint.en for problem in problems)


@pytest.mark.parametrize(
    "lines",
    [
        "town: {code: a, 団体コード: b}",
        "town: {thrust: {X: 1, X+: 2}}",
        "faces: [{direction: X+}, {direction: +X}]",
        "rebar_grades: {D19: SD345, Ｄ１９: SD390}",
        "town: {sheds: [{shelves: [{level: 2}, {level: 200 cm}]}]}",
    ],
)
def test_a_repeat_is_refused_however_it_is_spelt(refused, lines):
    (problem,) = refused(lines)
    assert "repeated" in problem.message.en


def test_a_repeated_key_in_json_is_refused(refused):
    (problem,) = refused(b'{"format": 1, "name": "a",\n"name": "b"}', name="b.json")
    assert problem.place == "b.json:2:1"


def test_a_reference_takes_the_spelling_of_its_list(read):
    data = read("storeys: [{name: 1階}]\nwalls: [{name: W, storey: 1f}]").data
    assert data["walls"][0]["storey"] == "1階"


def test_a_reference_into_a_list_that_is_left_out_is_kept(read):
    assert read("walls: [{name: W, storey: 9}]").data["walls"][0]["storey"] == "9"


def test_a_newer_format_is_the_only_complaint(refused):
    (problem,) = refused(b"format: 2\nname: b\nfield_of_the_future: 1")
    assert "newer" in problem.message.en


def test_a_comma_inside_braces_is_not_read_as_a_smaller_number(refused):
    problems = refused("town: {thrust: {X: 30,090, Y: 1}}\nstoreys: [{name: 1, height: 2,850 mm}]")
    assert len(problems) == 2
    assert all("quotes" in problem.hint.en for problem in problems)


def test_an_alias_is_a_copy_that_a_setting_leaves_alone(read):
    lines = "storeys:\n- &a {name: 1, ds: {X: 0.3}}\n- {<<: *a, name: 2}"
    storeys = read(lines, "storeys[1].ds.X=0.4").data["storeys"]
    assert storeys == [{"name": "1", "ds": {"X": 0.4}}, {"name": "2", "ds": {"X": 0.3}}]


@pytest.mark.parametrize(
    ("name", "content", "reason"),
    [
        ("b.yaml", b"", "empty"),
        ("b.yaml", b"- 1", "Fields and values"),
        ("b.yaml", b"name: [1", "Bad syntax"),
        ("b.yaml", b"name: a\n---\nname: b", "second document"),
        ("b.yaml", b"name: !!python/name:os.getcwd", "tag"),
        ("b.yaml", b"name: &a [*a]", "not defined"),
        ("b.yaml", b"name: \x07", "control character"),
        ("b.yaml", b"name: \x81\x20\xff", "encoding"),
        ("b.json", b'{"name": "a",}', "Bad syntax"),
        ("b.xlsx", b"format: 1", "cannot be read"),
        ("b.xls", b"\xd0\xcf\x11\xe0", "cannot be read"),
        ("b.csv", b"a,b", "not a .csv"),
    ],
)
def test_a_file_that_is_no_record_is_refused_by_name(refused, name, content, reason):
    (problem,) = refused(content, name=name)
    assert reason in problem.message.en
    assert problem.place.startswith(name)
