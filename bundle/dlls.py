"""Finds what compiled libraries need of the Visual C++ runtime, which Windows does not include."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

import pefile

RUNTIME = re.compile(r"(concrt|mfc|msvcp|msvcr|vcamp|vccorlib|vcomp|vcruntime)\d.*\.dll")


def imports(binary: Path) -> dict[str, set[str]]:
    """The functions that it takes by name from each DLL."""
    with pefile.PE(binary, fast_load=True) as image:
        image.parse_data_directories([pefile.DIRECTORY_ENTRY["IMAGE_DIRECTORY_ENTRY_IMPORT"]])
        return {
            entry.dll.decode().lower(): {each.name.decode() for each in entry.imports if each.name}
            for entry in getattr(image, "DIRECTORY_ENTRY_IMPORT", ())
        }


@cache
def exports(dll: Path) -> set[str]:
    with pefile.PE(dll, fast_load=True) as image:
        image.parse_data_directories([pefile.DIRECTORY_ENTRY["IMAGE_DIRECTORY_ENTRY_EXPORT"]])
        return {each.name.decode() for each in image.DIRECTORY_ENTRY_EXPORT.symbols if each.name}


def unmet(python: Path, libraries: Path) -> Iterator[str]:
    """What would load on a PC that happens to have the runtime, and fail on one that has not."""
    for binary in sorted(path for folder in (python, libraries) for path in folder.rglob("*")):
        if binary.suffix.lower() not in (".dll", ".pyd", ".exe"):
            continue
        # Windows looks beside python.exe and the binary. A wheel adds its own `.libs` folder.
        places = [python, binary.parent]
        if binary.is_relative_to(libraries):
            places.append(libraries / f"{binary.relative_to(libraries).parts[0]}.libs")
        near = {path.name.lower(): path for place in places[::-1] for path in place.glob("*")}
        for dll, functions in imports(binary).items():
            if not RUNTIME.fullmatch(dll):
                continue
            if dll not in near:
                yield f"{binary.name} needs {dll}"
            elif absent := functions - exports(near[dll]):
                yield f"{binary.name} needs a newer {dll}, with {min(absent)}"
