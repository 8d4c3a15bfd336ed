from pathlib import Path

import pytest

from takadai import UsageError
from takadai.files import check_outputs, write_together


def held(folder):
    return {each.name: each.is_dir() or each.read_bytes() for each in folder.rglob("*")}


@pytest.mark.parametrize("locked", ["a", "b", "c", "d"])
@pytest.mark.parametrize("fault", [PermissionError(13, "In use"), KeyboardInterrupt()])
def test_a_late_failure_undoes_every_file_and_folder(tmp_path, monkeypatch, locked, fault):
    paths = [tmp_path / name for name in ("a", "new/folder/b", "c", "d")]
    for name in "acd":
        (tmp_path / name).write_bytes(name.encode())
    before, replace = held(tmp_path), Path.replace

    def refusing(source, target):
        if locked in (source.name, target.name):
            raise fault
        return replace(source, target)

    with monkeypatch.context() as patch, pytest.raises((UsageError, KeyboardInterrupt)) as raised:
        patch.setattr(Path, "replace", refusing)
        write_together(dict.fromkeys(paths, b"new"))
    assert raised.type is KeyboardInterrupt or raised.value.problems[0].place.endswith(locked)
    assert held(tmp_path) == before
    write_together(dict.fromkeys(paths, b"new"))
    assert held(tmp_path) == dict.fromkeys("abcd", b"new") | {"new": True, "folder": True}


def test_an_earlier_file_that_cannot_be_put_back_is_kept_and_named(tmp_path, monkeypatch):
    (tmp_path / "a").write_bytes(b"old")
    replace = Path.replace

    def refusing(source, target):
        if target.name == "b" or (target.name == "a" and source.read_bytes() == b"old"):
            raise PermissionError(13, "In use")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", refusing)
    with pytest.raises(UsageError) as raised:
        write_together({tmp_path / "a": b"new", tmp_path / "b": b"new"})
    (kept,) = (name for name, content in held(tmp_path).items() if content == b"old")
    assert kept in str(raised.value)


def test_every_obstacle_is_named_at_once_and_nothing_is_touched(tmp_path, monkeypatch):
    (tmp_path / "folder.txt").mkdir()
    (tmp_path / "closed").mkdir()
    for name in ("fine.txt", "read-only.txt", "in-excel.txt", "file"):
        (tmp_path / name).write_bytes(b"old")
    (tmp_path / "read-only.txt").chmod(0o444)
    before, opened, touch = held(tmp_path), Path.open, Path.touch

    def as_on_windows(path, mode="r", *others, **options):
        if path.name == "in-excel.txt" and mode != "rb":
            raise PermissionError(13, "Permission denied")
        return opened(path, mode, *others, **options)

    def unless_closed(path):  # permissions alone would not stop an administrator
        if path.parent.name == "closed":
            raise PermissionError(13, "Permission denied")
        touch(path)

    monkeypatch.setattr(Path, "open", as_on_windows)
    monkeypatch.setattr(Path, "touch", unless_closed)
    bad = ["folder.txt", "read-only.txt", "in-excel.txt", "file/a.txt", "closed/new/a.txt"]
    with pytest.raises(UsageError) as raised:
        check_outputs([tmp_path / name for name in ("fine.txt", "new/a.txt", *bad)], ["txt"])
    assert [Path(each.place) for each in raised.value.problems] == [tmp_path / n for n in bad]
    assert held(tmp_path) == before


def test_an_input_is_recognised_by_way_of_a_folder_that_is_not_there_yet(tmp_path):
    (tmp_path / "a.json").write_bytes(b"{}")
    with pytest.raises(UsageError, match="overwrite an input"):
        check_outputs([tmp_path / "new" / ".." / "a.json"], ["json"], [tmp_path / "a.json"])
