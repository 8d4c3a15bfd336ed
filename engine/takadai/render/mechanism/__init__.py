"""The proof of each collapse load, as `reports/report/mechanism.html` shows it."""

import re
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from markupsafe import Markup

from takadai.evaluation.results.mechanism import Hinge, Mechanism
from takadai.evaluation.results.mechanism_results import analysed
from takadai.evaluation.review import Review
from takadai.render.messages import Messages

if TYPE_CHECKING:
    from takadai.mechanics import proof
    from takadai.render.mechanism.drawing import Elevations

_DIGITS = 6  # to which hinges must agree to share a line
_MOST_NAMED = 5
_KEY = re.compile(r"\[([^\]]*)\]")


@dataclass(frozen=True)
class Line:
    """Of the work equation: hinges that have the same figures."""

    hinges: list[Hinge]

    @property
    def work(self) -> float:
        return sum(hinge.work for hinge in self.hinges)

    @property
    def places(self) -> str:
        joints: dict[str, list[str]] = {}
        for hinge in self.hinges:
            joints.setdefault(hinge.member, []).extend(filter(None, [hinge.node]))
        return "; ".join(f"{x} ({', '.join(at)})" if at else x for x, at in joints.items())


@dataclass
class Proof:
    mechanism: Mechanism
    solved: "proof.Mechanism | None"
    lacking: list[str]  # the missing fields, in words
    say: Messages

    @property
    def why(self) -> str:
        """There is no ceiling."""
        said = [self.say(reason) for reason in self.mechanism.reasons]
        if self.lacking:
            said.append(self.say("mechanism.lacking", fields="; ".join(self.lacking)))
        return " ".join(said)

    @property
    def rounded_factor(self) -> float:
        """So that opposite directions tie, where the frame and its load are symmetric."""
        return float(f"{self.mechanism.factor:.{_DIGITS}g}")

    @property
    def case(self) -> str:
        """What stands in the brackets of its key."""
        return self.mechanism.key.partition("[")[2][:-1]

    @cached_property
    def lines(self) -> list[Line]:
        alike: dict[tuple[str, ...], list[Hinge]] = {}
        for hinge in self.mechanism.hinges:
            figures = hinge.capacity, hinge.movement, hinge.compression, hinge.lengthening
            key = hinge.kind, *(f"{figure:.{_DIGITS}g}" for figure in figures)
            alike.setdefault(key, []).append(hinge)
        return [Line(hinges) for hinges in alike.values()]

    @cached_property
    def elevations(self) -> "Elevations":
        from takadai.render.mechanism.drawing import Elevations

        assert self.solved
        return Elevations(self.solved, self.say)

    @property
    def drawing(self) -> Markup:
        return Markup().join(self.elevations.panels)


def proofs_of(review: Review, say: Messages) -> list[Proof]:
    """One for each of the result's mechanisms; none for a record with no model."""
    mechanisms = review.result.mechanisms
    found = analysed(review.evaluator, review.quantities) if mechanisms else ()
    solved = {key: analysis.mechanism for key, _, _, analysis in found if analysis}
    return [
        Proof(each, solved.get(each.key), _in_words(each.missing, review, say), say)
        for each in mechanisms
    ]


def _in_words(paths: list[str], review: Review, say: Messages) -> list[str]:
    """Each field once, with the first of the items that lack it."""
    items: dict[str, list[str]] = {}
    for path in paths:
        declared = review.library.vocabulary.fields.get(_KEY.sub("[]", path))
        names = items.setdefault(say(declared.label) if declared else path, [])
        names += _KEY.findall(path)[:1]
    return [
        f"{label} ({', '.join(names[:_MOST_NAMED] + ['…'] * (len(names) > _MOST_NAMED))})"
        if names
        else label
        for label, names in items.items()
    ]
