from pathlib import Path

from pages_at_hand import followed


def test_the_tutorial_does_what_it_says(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exits = followed("docs/amending.ja.md", run)
    # Only these find a fault: the wrong unit, the old examples, and the narrow stair.
    assert [code for code in exits if code] == [1, 1, 1]
    assert "0.8 km" in Path("changes.html").read_text(encoding="utf-8")
    assert "屋外階段" in Path("book.html").read_text(encoding="utf-8")
