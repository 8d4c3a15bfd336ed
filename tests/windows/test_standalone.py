"""What the maker of the standalone bundle refuses, and what it writes. `make wine` runs one."""

import struct
from zipfile import ZipFile

import pytest

from bundle import dlls, standalone
from bundle.make import replacing
from bundle.shipped import launch

X64, X86, ARM64 = 0x8664, 0x14C, 0xAA64


def binary(machine=X64, takes=None, gives=None):
    """The least of a Windows binary. It takes a function from a DLL, and gives one."""
    dll, function = takes or ("", "")
    data = struct.pack("<5I20x", 0x1028, 0, 0, 0x1080, 0x1028) + struct.pack("<Q8x", 0x10BE)
    data += struct.pack("<12x7I", 0x1080, 1, 1, 1, 0x1060, 0x1064, 0x1068)
    data += struct.pack("<IIH22x", 0x11F0, 0x1100, 0)
    data += struct.pack("64s64s256s", dll.encode(), function.encode(), (gives or "").encode())
    tables = (*((0x1038, 40) if gives else (0, 0)), *((0x1000, 40) if takes else (0, 0)))
    head = b"MZ" + struct.pack("<58xI4sHH12xHH", 64, b"PE", machine, 1, 240, 0x2022)
    head += struct.pack("<H22xQII16xII44xI", 0x20B, 1 << 32, 0x1000, 512, 0x2000, 512, 16)
    head += struct.pack("<4I112x8s4I12xI", *tables, b".rdata", 512, 0x1000, 512, 512, 0x40000040)
    return head.ljust(512, b"\0") + data


def package(folder, minor=13, machine=X64, paths="python3{}._pth"):
    with ZipFile(folder / "python.zip", "w") as archive:
        archive.writestr("python.exe", binary(machine))
        archive.writestr(paths.format(minor), f"python3{minor}.zip\n.\nimport site\n")
    return folder / "python.zip"


def test_python_sees_the_bundles_libraries_and_no_others(tmp_path):
    assert standalone.version_of(package(tmp_path)) == "3.13"
    standalone.unpack_python(package(tmp_path), tmp_path)
    assert (tmp_path / "python313._pth").read_bytes() == b"python313.zip\r\n.\r\n..\\lib\r\n"


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"machine": X86}, "another kind of processor"),
        ({"machine": ARM64}, "another kind of processor"),
        ({"minor": 10}, "is Python 3.10"),
        ({"paths": "Lib/os.py"}, "not an embeddable Python"),
    ],
)
def test_the_wrong_package_is_refused(tmp_path, options, cause):
    with pytest.raises(SystemExit, match=cause):
        standalone.make(package(tmp_path, **options), tmp_path / "out")


def test_what_is_no_zip_is_refused(tmp_path):
    with pytest.raises(SystemExit, match=r"setup\.exe: "):
        standalone.version_of(tmp_path / "setup.exe")
    (tmp_path / "setup.exe").write_bytes(binary())
    with pytest.raises(SystemExit, match="not an embeddable Python"):
        standalone.version_of(tmp_path / "setup.exe")


@pytest.mark.parametrize(
    ("home", "gives", "faults"),
    [
        ("python", "sort", []),
        ("lib/solver", "sort", []),
        ("lib/solver.libs", "sort", []),
        ("lib/another.libs", "sort", ["core.pyd needs msvcp140.dll"]),
        ("python", "swap", ["core.pyd needs a newer msvcp140.dll, with sort"]),
    ],
)
def test_the_visual_c_runtime_must_be_where_windows_looks(tmp_path, home, gives, faults):
    for name, content in {
        "lib/solver/core.pyd": binary(takes=("MSVCP140.dll", "sort")),
        "lib/solver/files.pyd": binary(takes=("KERNEL32.dll", "ReadFile")),
        f"{home}/msvcp140.dll": binary(gives=gives),
    }.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_bytes(content)
    assert list(dlls.unmet(tmp_path / "python", tmp_path / "lib")) == faults


def test_no_japanese_in_a_batch_file_reads_as_a_command_in_another_code_page(tmp_path):
    (tmp_path / "lib").mkdir()
    standalone.write_launchers(tmp_path)
    launcher = (tmp_path / "Takadai.bat").read_bytes()
    assert launcher.count(b"\n") == launcher.count(b"\r\n")
    (japanese,) = (line for line in launcher.splitlines() if not line.isascii())
    assert "展開" in japanese.decode("cp932") and set(b"|^").isdisjoint(japanese)


def test_a_failure_leaves_the_earlier_bundle_and_other_folders_are_never_replaced(tmp_path):
    (folder := tmp_path / "out").mkdir()
    (folder / "notes.txt").touch()
    with pytest.raises(SystemExit, match="not a bundle"), replacing(folder):
        pass
    (folder / "Takadai.bat").touch()
    with pytest.raises(KeyboardInterrupt), replacing(folder) as new:
        new.mkdir()
        raise KeyboardInterrupt
    assert {path.name for path in tmp_path.rglob("*")} == {"out", "notes.txt", "Takadai.bat"}


def test_compiled_rules_are_lent_where_the_cache_can_be_written(tmp_path, monkeypatch):
    monkeypatch.setattr(launch, "HERE", tmp_path)
    (tmp_path / "compiled-rules").mkdir()
    (entry := tmp_path / "compiled-rules" / "a.json").write_bytes(b"{}")
    launch.lend_compiled_rules(entry / "no folder can be made here")
    launch.lend_compiled_rules(tmp_path / "new" / "cache")
    assert (tmp_path / "new" / "cache" / "a.json").read_bytes() == b"{}"
