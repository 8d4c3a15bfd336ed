"""The bundle's check that Windows will find every wheel that it needs."""

from zipfile import ZipFile

import pytest

from bundle.make import lacking, write_launchers


@pytest.fixture
def add(tmp_path):
    def add(name, *needs, tag="py3-none-any", version="1.0"):
        with ZipFile(tmp_path / f"{name}-{version}-{tag}.whl", "w") as wheel:
            lines = "".join(f"Requires-Dist: {each}\n" for each in needs)
            wheel.writestr(f"{name}-{version}.dist-info/METADATA", f"Name: {name}\n{lines}")
        return lacking(tmp_path, "3.12")

    return add


def test_what_only_windows_needs_is_found_at_any_depth(add):
    assert add("takadai", "click", "pytest; extra == 'dev'") == ["click"]
    windows_only = "colorama; platform_system == 'Windows'"
    assert add("click", windows_only, "uvloop; sys_platform != 'win32'") == ["colorama"]
    assert add("colorama") == []


def test_a_wheel_for_another_system_python_or_version_does_not_count(add):
    add("takadai", "numpy>=2")
    assert add("numpy", tag="cp312-cp312-manylinux2014_x86_64", version="2.0") == ["numpy>=2"]
    assert add("numpy", tag="cp311-cp311-win_amd64", version="2.0") == ["numpy>=2"]
    assert add("numpy", tag="cp312-cp312-win_amd64", version="1.26") == ["numpy>=2"]
    assert add("numpy", tag="cp310-abi3-win_amd64", version="2.1") == []


def test_the_extra_of_a_requirement_is_followed(add):
    add("takadai", "polars[zones]")
    assert add("polars", "tzdata; os_name == 'nt' and extra == 'zones'") == ["tzdata"]


def test_the_launcher_is_ascii_with_windows_line_ends(tmp_path):
    write_launchers(tmp_path, ["3.13", "3.12"])
    launcher = (tmp_path / "Takadai.bat").read_bytes()
    assert b"(3.13 3.12)" in launcher and launcher.isascii()
    assert launcher.count(b"\n") == launcher.count(b"\r\n")
