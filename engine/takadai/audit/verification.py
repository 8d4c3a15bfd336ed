"""Whether a saved result is still what its record and the rules give."""

from collections.abc import Iterator, Sequence
from datetime import date
from itertools import islice
from typing import Any, Literal

from pydantic import Field

from takadai.audit.audited import review_again
from takadai.audit.comparison import ClauseChange, alike, clause_changes
from takadai.audit.saved_results import saved_result
from takadai.errors import RecordError, TakadaiError
from takadai.evaluation.judging.verdicts import BuildingVerdict
from takadai.evaluation.results.digests import digest, result_digest
from takadai.evaluation.results.model import Model
from takadai.language.compiled.library import Library
from takadai.text import Text

_MOST_DIFFERENCES = 200
# The first three are given, and the rest may differ in a later release. The digest covers them.
_NOT_RECOMPUTED = ("digests", "as_of", "options", "packs", "queries")


class Difference(Model):
    path: str
    saved: Any
    recomputed: Any


class Verification(Model):
    format: Literal[1] = 1
    verified: bool
    altered: bool = Field(description="The file no longer matches its own digests.")
    record_altered: bool
    rules_changed: bool
    verdict: BuildingVerdict | None = Field(description="As recomputed; null if it could not be.")
    differences: list[Difference] = Field(description="From a recomputation with the same rules.")
    clauses: list[ClauseChange] = Field(description="Those that come out differently now.")
    obstacles: list[Text] = Field(description="Why it could not be recomputed.")


def verify_result(
    saved: dict[str, Any],
    file: str,
    library: Library,
    rules: Sequence[str] = (),
    day: date | None = None,
) -> Verification:
    """With `rules` or `day`, those take the place of the result's own."""
    digests = saved["digests"]
    altered = result_digest(saved) != digests.get("result")
    old, new, obstacles = None, None, []
    try:
        old = saved_result(saved, file)
        new = review_again(old, library, rules, day).result
    except TakadaiError as error:
        obstacles = [Text(each.describe("ja"), each.describe("en")) for each in error.problems]
        altered = altered or (old is None and isinstance(error, RecordError))
    rules_changed = new.digests.rules != digests.get("rules") if new else not altered
    differences = []
    if new and not rules_changed:
        now = new.model_dump(mode="json", exclude=set(_NOT_RECOMPUTED))
        then = {name: value for name, value in saved.items() if name not in _NOT_RECOMPUTED}
        differences = list(islice(_differences(then, now, ""), _MOST_DIFFERENCES))
    if differences and old and day not in (None, old.as_of) and not altered:
        rules_changed, differences = True, []  # the same files hold other versions for that day
    return Verification(
        verified=not (altered or rules_changed or differences),
        altered=altered,
        record_altered=digest(saved.get("record")) != digests.get("record"),
        rules_changed=rules_changed,
        verdict=new.verdict if new else None,
        differences=differences,
        clauses=list(clause_changes(old, new)) if old and new else [],
        obstacles=obstacles,
    )


def _differences(saved: Any, recomputed: Any, path: str) -> Iterator[Difference]:
    if isinstance(saved, dict) and isinstance(recomputed, dict):
        if saved.keys() == {"ja", "en"}:
            return
        # A later release may add fields to a model, but the same rules give the same values.
        for key in saved | recomputed if path in ("values", "facts") else saved:
            if key == "places" and path.startswith("doubts["):
                continue  # lines and cells of a file that the result does not hold
            inside = f"{path}.{key}" if path else key
            yield from _differences(saved.get(key), recomputed.get(key), inside)
    elif isinstance(saved, list) and isinstance(recomputed, list):
        if len(saved) != len(recomputed):
            yield Difference(path=f"{path}[]", saved=len(saved), recomputed=len(recomputed))
            return
        for position, (one, other) in enumerate(zip(saved, recomputed, strict=True), 1):
            names = [
                other[key] for key in ("id", "key") if isinstance(other, dict) and key in other
            ]
            yield from _differences(one, other, f"{path}[{names[0] if names else position}]")
    elif not alike(saved, recomputed):
        yield Difference(path=path, saved=saved, recomputed=recomputed)
