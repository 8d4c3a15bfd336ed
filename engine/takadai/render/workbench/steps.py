"""What is still open, by where its answer is found and by how much it would decide."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from takadai.evaluation.results.result import ClauseResult
from takadai.evaluation.review import Review
from takadai.files import data_folder
from takadai.language.compiled.definitions import Finding
from takadai.language.compiled.vocabulary import Field
from takadai.records.field_values import field_at
from takadai.render.folders import read_map
from takadai.text import Text


@dataclass
class Step:
    """One field, wherever it is missing, or one finding."""

    subject: Field | Finding
    paths: dict[str, None] = field(default_factory=dict)
    clauses: set[str] = field(default_factory=set)
    weight: float = 0
    is_early: bool = False  # a finding that would be asked again once its inputs are entered


@dataclass
class Errand:
    """The steps whose answers are found in one place."""

    name: str
    title: Text
    steps: list[Step]

    @property
    def weight(self) -> float:
        return sum(step.weight for step in self.steps if not step.is_early)

    @property
    def clauses(self) -> set[str]:
        return set().union(*(step.clauses for step in self.steps))

    @property
    def inputs(self) -> list[str]:
        return [path for step in self.steps for path in step.paths]

    @property
    def findings(self) -> list[Step]:
        return [step for step in self.steps if isinstance(step.subject, Finding)]


@cache
def _answers() -> dict[str, Any]:
    return read_map(data_folder("reports") / "workbench" / "answers.yaml")


def place_of_answer(subject: Field | Finding) -> str:
    """The nearest entry that names it, or else one that names its role."""
    places, otherwise = _answers()["places"], _answers()["otherwise"]
    if isinstance(subject, Finding):
        named = (name for name, each in places.items() if subject.name in each.get("findings", ()))
        return str(next(named, otherwise["findings"]))
    by_path = {path: name for name, each in places.items() for path in each.get("fields", ())}
    by_role = {role: name for name, each in places.items() for role in each.get("roles", ())}
    steps = subject.path.replace("[]", "").split(".")
    own, *round_it = (by_path.get(".".join(steps[:n])) for n in range(len(steps), 0, -1))
    found = (own, *map(by_role.get, subject.roles), *round_it)
    return str(next(filter(None, found), otherwise["fields"]))


def errands(review: Review) -> list[Errand]:
    """The one that would decide most comes first. Doubts are not among them.

    Those with inputs come before any with none, since a value may make a finding needless.
    """
    by_place = defaultdict(list)
    for step in sorted(_steps(review), key=lambda step: (step.is_early, -step.weight)):
        by_place[place_of_answer(step.subject)].append(step)
    places = _answers()["places"]
    made = (Errand(name, Text(**places[name]["title"]), steps) for name, steps in by_place.items())
    return sorted(made, key=lambda errand: (not errand.inputs, -errand.weight))


def _steps(review: Review) -> Iterator[Step]:
    """An open requirement shares its weight among all that it waits for."""
    library, steps = review.library, dict[object, Step]()
    for clause in (each for each in review.judged.clauses if not each.recommendation):
        awaited = {}
        for path in clause.missing:
            declared = field_at(path, library.vocabulary)
            awaited[declared.path] = step = steps.setdefault(declared.path, Step(declared))
            step.paths[path] = None
        for name in (each for each in clause.open_findings if each not in clause.doubts):
            finding = library.findings[name]
            awaited[f"?{name}"] = steps.setdefault(finding.key, Step(finding))
        for step in awaited.values():
            step.weight += _weight(clause, review) / len(awaited)
            step.clauses.add(clause.id)
    lacking = [f"{key}.".replace("[]", "") for key in steps if isinstance(key, str)]
    for step in steps.values():
        if isinstance(step.subject, Finding):
            concerns = review.rulebook.concerns(step.subject.name)
            within = [f"{path}.".replace("[]", "") for path in concerns] or [""]
            step.is_early = any(
                path.startswith(each) or each.startswith(path)
                for path in lacking
                for each in within
            )
        yield step


def _weight(clause: ClauseResult, review: Review) -> float:
    checks = review.rulebook.checks
    can_fail_by_calculation = any(
        "strength" in checks[each.name].roles and each.verdict == "missing"
        for each in clause.checks
    )
    return float(_answers()["weight_of_strength"]) if can_fail_by_calculation else 1
