"""Makes a folder from which Takadai installs on Windows with no network: `make bundle`."""

import argparse
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from email import message_from_bytes
from pathlib import Path
from zipfile import ZipFile

from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet
from packaging.tags import compatible_tags, cpython_tags
from packaging.utils import canonicalize_name, parse_wheel_filename

HERE = Path(__file__).parent
CONSTRAINTS = HERE.resolve().parent / "constraints.txt"  # the versions that were tested
PRODUCT = "takadai"
PLATFORM = "win_amd64"
PYTHONS = ("3.14", "3.13", "3.12", "3.11")
LAUNCHER = "Takadai.bat"


def windows(python: str) -> dict[str, str]:
    """What the markers of a requirement see there."""
    return {
        "implementation_name": "cpython",
        "implementation_version": f"{python}.0",
        "os_name": "nt",
        "platform_machine": "AMD64",
        "platform_python_implementation": "CPython",
        "platform_release": "10",
        "platform_system": "Windows",
        "python_full_version": f"{python}.0",
        "python_version": python,
        "sys_platform": "win32",
    }


def candidates(folder: Path, wanted: Requirement, python: str) -> Iterator[list[Requirement]]:
    """What each wheel that would meet a requirement needs in its turn, newest wheel first."""
    version, interpreter = tuple(map(int, python.split("."))), f"cp{python.replace('.', '')}"
    tags = {
        *cpython_tags(version, [interpreter], [PLATFORM]),
        *compatible_tags(version, interpreter, [PLATFORM]),
    }
    wheels = sorted((parse_wheel_filename(p.name)[1], p) for p in folder.glob("*.whl"))
    for release, path in reversed(wheels):
        name, _, _, built_for = parse_wheel_filename(path.name)
        if name != canonicalize_name(wanted.name) or tags.isdisjoint(built_for):
            continue
        with ZipFile(path) as wheel:
            part = next(each for each in wheel.namelist() if each.endswith(".dist-info/METADATA"))
            metadata = message_from_bytes(wheel.read(part))
        runs = f"{python}.0" in SpecifierSet(metadata.get("Requires-Python", ""))
        if runs and wanted.specifier.contains(release, prereleases=True):
            yield [Requirement(each) for each in metadata.get_all("Requires-Dist", [])]


def lacking(folder: Path, python: str) -> list[str]:
    """The requirements that pip on Windows could not meet from this folder."""
    pending, seen, absent = [Requirement(PRODUCT)], set(), []
    while pending:
        wanted = pending.pop()
        if wanted in seen:
            continue
        seen.add(wanted)
        needs = next(candidates(folder, wanted, python), None)
        if needs is None:
            absent.append(str(wanted))
        settings = [windows(python) | {"extra": extra} for extra in ("", *wanted.extras)]
        for need in needs or ():
            if not need.marker or any(need.marker.evaluate(each) for each in settings):
                need.marker = None
                pending.append(need)
    return sorted(absent)


def pip(*words: object) -> None:
    subprocess.run([sys.executable, "-m", "pip", "--quiet", *map(str, words)], check=True)


def download(folder: Path, python: str) -> None:
    """pip reads markers as on this machine, so Windows' own needs are asked for by name."""
    asked = [str(next(folder.glob(f"{PRODUCT}-*.whl")))]
    target = ["--platform", PLATFORM, "--python-version", python, "--only-binary=:all:"]
    while True:
        pip("download", *target, "--constraint", CONSTRAINTS, "--dest", folder, *asked)
        absent = lacking(folder, python)
        if not absent:
            return
        if set(absent) <= set(asked):
            sys.exit(f"No Windows wheel for Python {python}: {', '.join(absent)}")
        asked += absent


def write_launchers(folder: Path, pythons: Sequence[str]) -> None:
    # cmd.exe needs CRLF and plain ASCII; old Notepad needs the byte-order mark.
    for name, encoding in {
        LAUNCHER: "ascii",
        "README.txt": "utf-8-sig",
        "start.py": "utf-8",
    }.items():
        text = (HERE / name).read_text(encoding="utf-8").replace("@PYTHONS@", " ".join(pythons))
        (folder / name).write_text(text, encoding=encoding, newline="\r\n")


def gather_wheels(folder: Path, pythons: Sequence[str]) -> None:
    pip("wheel", "--no-deps", "--wheel-dir", folder, HERE.resolve().parent)
    for python in pythons:
        download(folder, python)
    # Again, as a wheel that came for one Python may be the one that another now picks.
    for python in pythons:
        if absent := lacking(folder, python):
            sys.exit(f"The bundle is incomplete for Python {python}: {', '.join(absent)}")


@contextmanager
def replacing(folder: Path) -> Iterator[Path]:
    """Where to make a bundle, which takes the place of `folder` only once it is whole."""
    if folder.exists() and any(folder.iterdir()) and not (folder / LAUNCHER).exists():
        sys.exit(f"{folder} is not a bundle, so it is not replaced.")
    folder.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
        yield (new := Path(scratch, "bundle"))
        shutil.rmtree(folder, ignore_errors=True)
        new.replace(folder)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, nargs="?", default=Path("dist", "takadai-windows"))
    parser.add_argument("--python", action="append", help="as 3.12; may be repeated")
    options = parser.parse_args()
    folder, pythons = options.folder, options.python or PYTHONS
    with replacing(folder) as new:
        gather_wheels(new / "wheels", pythons)
        write_launchers(new, pythons)
    sizes = [path.stat().st_size for path in folder.glob("wheels/*.whl")]
    print(f"{folder}: {len(sizes)} wheels, {sum(sizes) / 1e6:.0f} MB, Python {', '.join(pythons)}")


if __name__ == "__main__":
    main()
