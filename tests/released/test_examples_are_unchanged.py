"""A release's examples still give its values and verdicts, but for tests/corrections.yaml."""

import json
import math
import re
from pathlib import Path

import pytest

from records_at_hand import data_of
from release_figures import examples_in, figures_of, stored_for

HERE = Path(__file__).parent
EXAMPLES = [each for folder in sorted(HERE.glob("examples-*")) for each in examples_in(folder)]
CORRECTIONS = data_of(HERE.parent / "corrections.yaml") or []
ABSENT = "(no longer given)"


def name_of(example):
    return f"{example.parent.name}/{example.stem}"


def same(one, other, numbers=True):
    if isinstance(one, list) and isinstance(other, list) and len(one) == len(other):
        return all(same(*pair, numbers) for pair in zip(one, other, strict=True))
    if {type(one), type(other)} <= {int, float}:
        return not numbers or math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-9)
    return type(one) is type(other) and one == other


def differences(released, now, corrections):
    """By key, what was expected and what is given. A key that the release lacked is no matter."""
    corrected = {key: figure for each in corrections for key, figure in each["now"].items()}
    patterns = [pattern for each in corrections for pattern in each.get("follow", [])]
    follows = re.compile("|".join(map(re.escape, patterns)).replace(r"\*", ".*")).fullmatch
    return {
        key: (expected, now.get(key, ABSENT))
        for key, expected in (released | corrected).items()
        if not same(expected, now.get(key, ABSENT), key in corrected or not follows(key))
    }


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: name_of(path) + path.suffix)
def test_an_example_gives_what_its_release_gave(example):
    released = json.loads(stored_for(example).read_text(encoding="utf-8"))
    corrections = [each for each in CORRECTIONS if each["example"] == name_of(example)]
    assert released
    assert differences(released, figures_of(example), corrections) == {}
    for key, figure in (pair for each in corrections for pair in each["now"].items()):
        assert not same(released[key], figure), f"{key} corrects nothing"


def test_every_correction_names_an_example_and_says_why():
    names = set(map(name_of, EXAMPLES))
    assert "examples-115ae97/flats-6" in names
    assert [each for each in CORRECTIONS if each["example"] not in names or not each["why"]] == []


RELEASED = {"value a": ["m", 2.0], "row b[X+]": ["pass", 0.5]}
CORRECTED = [{"now": {"value a": ["m", 3]}, "follow": ["row b[*]"]}]


@pytest.mark.parametrize(
    ("now", "corrections", "found"),
    [
        (RELEASED | {"value new": ["m", 1.0]}, [], []),
        (RELEASED | {"value a": ["m", 2.000001]}, [], ["value a"]),
        (RELEASED | {"value a": ["mm", 2.0]}, [], ["value a"]),
        ({"value a": ["m", 2.0]}, [], ["row b[X+]"]),
        (RELEASED, CORRECTED, ["value a"]),
        ({"value a": ["m", 3.0], "row b[X+]": ["pass", 0.75]}, CORRECTED, []),
        ({"value a": ["m", 3.0], "row b[X+]": ["fail", 1.5]}, CORRECTED, ["row b[X+]"]),
    ],
)
def test_only_additions_and_listed_corrections_go_unnoticed(now, corrections, found):
    assert list(differences(RELEASED, now, corrections)) == found
