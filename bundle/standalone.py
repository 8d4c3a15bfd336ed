"""Makes a folder that runs on Windows with nothing installed: `make bundle PYTHON_ZIP=...`."""

import argparse
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from zipfile import BadZipFile, ZipFile

import pefile

from bundle import dlls
from bundle.make import HERE, PLATFORM, PRODUCT, PYTHONS, gather_wheels, pip, replacing

FOLDER = Path("dist", "takadai-standalone")
# cmd.exe reads a batch file in the console's code page; old Notepad needs the byte-order mark.
SHIPPED = {
    "Takadai.bat": "cp932",
    "takadai-cli.bat": "ascii",
    "README.txt": "utf-8-sig",
    "lib/launch.py": "utf-8",
}
MAX_PATH = 259


def version_of(archive: Path) -> str:
    """As 3.13. Refuses all but an embeddable package that the wheels will suit."""
    wanted = "Give python.org's 'Windows embeddable package (64-bit)'."
    try:
        with ZipFile(archive) as package:
            found = [re.fullmatch(r"python3(\d+)\._pth", name) for name in package.namelist()]
            minor = next(match[1] for match in found if match)
            machine = pefile.PE(data=package.read("python.exe"), fast_load=True).FILE_HEADER.Machine
    except OSError as error:
        sys.exit(f"{archive}: {error.strerror}. {wanted}")
    except (BadZipFile, KeyError, StopIteration, pefile.PEFormatError):
        sys.exit(f"{archive} is not an embeddable Python. {wanted}")
    if machine != pefile.MACHINE_TYPE["IMAGE_FILE_MACHINE_AMD64"]:
        sys.exit(f"{archive} is for another kind of processor. {wanted}")
    if f"3.{minor}" not in PYTHONS:
        sys.exit(f"{archive} is Python 3.{minor}. Give one of {', '.join(PYTHONS)}.")
    return f"3.{minor}"


def unpack_python(archive: Path, home: Path) -> None:
    with ZipFile(archive) as package:
        package.extractall(home)
    # This file is the whole search path. With `site` off, no other Python on the PC is seen.
    paths = next(home.glob("python3*._pth"))
    paths.write_text(f"{paths.stem}.zip\n.\n..\\lib\n", encoding="ascii", newline="\r\n")


def install(wheels: Path, python: str, libraries: Path) -> None:
    # By name, or pip would record where on this machine each wheel lay.
    names = sorted({path.name.partition("-")[0] for path in wheels.glob("*.whl")})
    target = ["--platform", PLATFORM, "--python-version", python, "--only-binary=:all:"]
    offline = ["--no-index", "--find-links", wheels, "--no-deps", "--no-compile"]
    pip("install", *target, *offline, "--target", libraries, *names)
    if hooks := [path.name for path in libraries.glob("*.pth")]:
        sys.exit(f"An embedded Python would not run {', '.join(hooks)}.")
    # Copying is slow by the file, and the libraries' own tests are many.
    tests = [path for path in libraries.rglob("tests") if libraries / PRODUCT not in path.parents]
    for unused in (libraries / "bin", libraries / "Scripts", *tests):
        shutil.rmtree(unused, ignore_errors=True)


def write_launchers(folder: Path) -> None:
    for name, encoding in SHIPPED.items():
        text = (HERE / "shipped" / Path(name).name).read_text(encoding="utf-8")
        (folder / name).write_text(text, encoding=encoding, newline="\r\n")


def compile_rules(cache: Path) -> None:
    """An entry is named by the content of the rules and their compiler, so it serves anywhere."""
    load = "from takadai.language.loading import load_library; load_library()"
    settings = os.environ | {"TAKADAI_CACHE": str(cache), "PYTHONPATH": str(HERE.parent / "engine")}
    subprocess.run([sys.executable, "-c", load], env=settings, check=True)


def compile_bytecode(folder: Path, python: str) -> None:
    """Only the same version of Python can. Copying changes files' times, so none is recorded."""
    if python == f"{sys.version_info.major}.{sys.version_info.minor}":
        compiler: Path | str | None = sys.executable
    else:
        own = folder / "python" / "python.exe"
        compiler = own if os.name == "nt" else shutil.which(f"python{python}")
    if compiler is None:
        print(f"There is no python{python} here to compile with, so a first start will be slower.")
        return
    options = ["-q", "--invalidation-mode", "unchecked-hash", "-s", str(folder), f"{folder}/lib"]
    subprocess.run([compiler, "-I", "-W", "ignore", "-m", "compileall", *options], check=True)


def make(archive: Path, folder: Path) -> None:
    python = version_of(archive)
    with replacing(folder) as new:
        wheels = new.with_name("wheels")
        gather_wheels(wheels, [python])
        unpack_python(archive, new / "python")
        install(wheels, python, new / "lib")
        if unmet := list(dlls.unmet(new / "python", new / "lib")):
            sys.exit("\n".join(["It would not run on a PC with nothing installed:", *unmet]))
        write_launchers(new)
        compile_rules(new / "lib" / "compiled-rules")
        compile_bytecode(new, python)
    files = [path for path in folder.rglob("*") if path.is_file()]
    size = sum(path.stat().st_size for path in files)
    room = MAX_PATH - 1 - max(len(str(path.relative_to(folder))) for path in files)
    print(f"{folder}: {len(files)} files, {size / 1e6:.0f} MB, Python {python}")
    print(f"On Windows, the folder's own path may be up to {room} characters long.")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("archive", type=Path, help="as python-3.13.7-embed-amd64.zip")
    parser.add_argument("folder", type=Path, nargs="?", default=FOLDER)
    make(**vars(parser.parse_args()))
