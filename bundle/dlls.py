"""Finds what compiled libraries need of the Visual C++ runtime, which Windows does not include."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

import pefile

RUNTIME = re.compile(r"(concrt|mfc|msvcp|msvcr|vcamp|vccorlib|vcomp|vcruntime)\d.*\.dll")


def _read(binary: Path, directory: str) -> Any:
    """From bytes, which need no closing: that makes pefile collect all garbage each time."""
    image = pefile.PE(data=binary.read_bytes(), fast_load=True)
    image.parse_data_directories([pefile.DIRECTORY_ENTRY[f"IMAGE_DIRECTORY_ENTRY_{directory}"]])
    return image


def imports(binary: Path) -> dict[str, set[str]]:
    """The functions that it takes by name from each DLL."""
    return {
        entry.dll.decode().lower(): {each.name.decode() for each in entry.imports if each.name}
        for entry in getattr(_read(binary, "IMPORT"), "DIRECTORY_ENTRY_IMPORT", ())
    }


@cache
def exports(dll: Path) -> set[str]:
    symbols = _read(dll, "EXPORT").DIRECTORY_ENTRY_EXPORT.symbols
    return {each.name.decode() for each in symbols if each.name}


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
