"""Prints a pip constraint for the lowest version of each library that pyproject.toml allows."""

import sys
import tomllib
from pathlib import Path

from packaging.requirements import Requirement


def lowest(declared: str) -> str:
    wanted = Requirement(declared)
    bounds = [each.version for each in wanted.specifier if each.operator in (">=", "~=", "==")]
    if len(bounds) != 1:
        sys.exit(f"pyproject.toml: give '{declared}' one lower bound, as in 'name>=1.2'.")
    return f"{wanted.name}=={bounds[0]}" + (f"; {wanted.marker}" if wanted.marker else "")


if __name__ == "__main__":
    text = (Path(__file__).parents[1] / "pyproject.toml").read_text(encoding="utf-8")
    settings = tomllib.loads(text)
    needs = [*settings["build-system"]["requires"], *settings["project"]["dependencies"]]
    print(*map(lowest, needs), sep="\n")
