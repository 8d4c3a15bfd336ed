"""What an example gives, as one flat table to hold against a release's.

To store a release's, copy its examples to tests/released/examples-<release>/ and run this file on
that folder, with the release's engine/ on PYTHONPATH.
"""

import csv
import json
import sys
import tempfile
from pathlib import Path

from click.testing import CliRunner

import takadai
from takadai.cli import takadai as commands

AS_OF = "2026-12-01"


def examples_in(folder):
    return sorted(path for path in folder.iterdir() if path.suffix in (".yaml", ".xlsx", ".csv"))


def stored_for(example):
    """A workbook and its YAML twin share one file."""
    return example.with_suffix(".json")


def figures_of(example):
    return dict(_screened(example) if example.suffix == ".csv" else _checked(example))


def _checked(record):
    result = takadai.check(record, as_of=AS_OF)
    yield "verdict", result.verdict
    yield "governing", result.governing and result.governing.key
    for clause in result.clauses:
        yield f"clause {clause.id}", [clause.verdict, clause.ratio]
        for check in clause.checks:
            yield f"check {check.name}", [check.verdict, check.ratio]
            for row in check.rows:
                yield f"row {row.key}", [row.verdict, row.ratio]
    for key, measure in result.values.items():
        yield f"value {key}", [measure.unit, measure.value]
    for key, fact in result.facts.items():
        yield f"fact {key}", fact


def _screened(candidates):
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder, "screened.csv")
        words = ["screen", str(candidates), "--limit", "--as-of", AS_OF, "-o", str(output)]
        done = CliRunner().invoke(commands, [*words, "--lang", "ja"], catch_exceptions=False)
        assert done.exit_code == 0, done.output
        with output.open(encoding="utf-8-sig", newline="") as file:
            rows = list(csv.DictReader(file))
    for row in rows:
        for column, cell in row.items():
            if column != "note":  # a release may reword it
                yield f"cell {row['id']} {column}", _number_or_text(cell)


def _number_or_text(cell):
    try:
        return float(cell) if "." in cell else cell
    except ValueError:
        return cell


def _rounded(figure):
    if isinstance(figure, list):
        return [_rounded(each) for each in figure]
    return float(f"{figure:.11g}") if isinstance(figure, float) else figure


if __name__ == "__main__":
    for example in examples_in(Path(sys.argv[1])):
        table = {key: _rounded(figure) for key, figure in figures_of(example).items()}
        text = json.dumps(table, ensure_ascii=False, separators=(",", ":"))
        stored_for(example).write_text(text + "\n", encoding="utf-8")
