import json
from pathlib import Path

import pytest

PACKS = Path(__file__).parent / "packs"
LETTERHEAD = """{% extends "bundled/report.html" %}
{% block letterhead %}<p>高台市 建築指導課</p>{% endblock %}"""


@pytest.fixture
def check(run):
    return lambda record, *words: run("check", record, "--rules-dir", PACKS, "--lang", "en", *words)


@pytest.fixture
def office(tmp_path):
    def write(name, text, encoding="utf-8"):
        path = tmp_path / "office" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text.encode(encoding))
        return tmp_path / "office"

    return write


@pytest.mark.parametrize(
    ("changes", "code", "line", "verdict"),
    [
        ({}, 0, "tower/1 pass 0.800 Strength of the decks", "pass"),
        (
            {"strength": 32},
            1,
            "tower/1 fail 1.250 Strength of the decks -> mend deck_holds[high]",
            "fail",
        ),
        ({"strength": None}, 3, "-> state decks[high].strength", "incomplete"),
        ({"wind": 51, "decks": []}, 3, "-> record a finding on tested_in_tunnel", "incomplete"),
    ],
)
def test_the_table_gives_verdict_ratio_and_what_to_do_next(
    check, tower, changes, code, line, verdict
):
    outcome = check(tower(**changes))
    assert outcome.exit_code == code
    assert line in " ".join(outcome.stdout.split())
    assert outcome.stdout.split()[-2:] == ["Verdict", verdict]


def test_each_output_takes_its_format_from_its_ending(check, tower, tmp_path):
    starts = {
        "a.HTML": b"<!DOCTYPE",
        "a.pdf": b"%PDF",
        "a.xlsx": b"PK",
        "a.json": b"{",
        "a.txt": b"Tower",
    }
    folder = tmp_path / "new folder"
    outcome = check(tower(), "--format", "json", *(f"-o{folder / name}" for name in starts))
    assert json.loads(outcome.stdout) == json.loads((folder / "a.json").read_bytes())
    assert all((folder / name).read_bytes().startswith(start) for name, start in starts.items())


def test_a_bad_ending_is_refused_before_any_work(check, tmp_path):
    outcome = check(tmp_path / "absent.yaml", "-o", tmp_path / "a.html", "-o", tmp_path / "a.docx")
    assert outcome.exit_code == 2
    assert "a.docx: Cannot write a file with this ending" in outcome.stderr
    assert list(tmp_path.iterdir()) == []


def test_an_input_is_never_overwritten(check, tower, tmp_path):
    record = tmp_path / "record.json"
    record.write_text('{"format": 1, "name": "x"}', encoding="utf-8")
    for words in ((record,), (tower(), "--claims", record)):
        outcome = check(*words, "-o", tmp_path / ".." / tmp_path.name / "record.json")
        assert (outcome.exit_code, "overwrite an input" in outcome.stderr) == (2, True)
    assert json.loads(record.read_bytes()) == {"format": 1, "name": "x"}


def test_an_output_that_cannot_be_written_leaves_the_earlier_file_whole(
    check, tower, tmp_path, monkeypatch
):
    record, earlier = tower(), tmp_path / "out" / "report.html"
    check(record, "-o", earlier)
    before, write = earlier.read_bytes(), Path.write_bytes

    def fill_the_disk(path, content):
        write(path, content[:100])
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", fill_the_disk)
    outcome = check(record, "--set", "wind=2", "-o", earlier)
    assert (outcome.exit_code, "No space left" in outcome.stderr) == (2, True)
    assert [path.read_bytes() for path in earlier.parent.iterdir()] == [before]


@pytest.mark.parametrize(("form", "encoding"), [("html", "cp932"), ("pdf", "utf-8-sig")])
def test_an_office_changes_a_template_and_a_message(check, tower, office, words, form, encoding):
    office("report.html", LETTERHEAD, encoding)
    folder = office("messages/report.yaml", "seals: {en: Chief|Clerk}", encoding)
    check(tower(), "--templates", folder, "-o", output := folder / f"a.{form}")
    text = words(output.read_bytes(), form)
    assert all(each in text for each in ("高台市 建築指導課", "Chief", "Strength of the decks"))


@pytest.mark.parametrize(
    ("name", "text", "said"),
    [
        ("report/summary.html", "\n{% if %}", "summary.html:2"),
        ("report/summary.html", "\n\n{{ report.nothing }}", "summary.html:3"),
        ("report/summary.html", "{{ report.__class__.__mro__ }}", "SecurityError"),
        ("messages/report.yaml", "line: {en: '{page}'}", "line: … {line}"),
        ("messages/report.yaml", "seals: text", "report.yaml"),
        ("pdf/style.typ", "#let fonts = (", "style.typ"),
    ],
)
def test_a_faulty_override_is_named_and_nothing_is_written(check, tower, office, name, text, said):
    folder = office(name, text)
    outcome = check(tower(), "--templates", folder, "-o", folder / "a.txt", "-o", folder / "a.pdf")
    assert (outcome.exit_code, said in outcome.stderr) == (2, True), outcome.stderr
    assert not (folder / "a.txt").exists()
