"""The proof of each collapse load, as `reports/report/mechanism.html` shows it."""

from dataclasses import dataclass
from itertools import accumulate
from typing import TYPE_CHECKING

from markupsafe import Markup

from takadai.cached import cached_property
from takadai.evaluation.results.mechanism import Hinge, Mechanism
from takadai.evaluation.results.mechanism_results import analysed
from takadai.evaluation.review import Review
from takadai.frozen import frozen
from takadai.records.words import Words
from takadai.render.messages import Messages

if TYPE_CHECKING:
    from takadai.mechanics import proof
    from takadai.render.mechanism.drawing import Elevations

_DIGITS = 6  # to which hinges must agree to share a line
_MOST_NAMED = 5
_LINES_ALWAYS_SHOWN, _MINOR_SHARE = 30, 0.01


@frozen(eq=False)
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
    say: Messages
    words: Words

    @property
    def why(self) -> str:
        """There is no ceiling."""
        said = [self.say(reason) for reason in self.mechanism.reasons]
        if missing := self.mechanism.missing:
            fields = [*map(self.words.field, missing[:_MOST_NAMED])]
            fields += ["…"] * (len(missing) > _MOST_NAMED)
            said.append(self.say("mechanism.lacking", fields="; ".join(fields)))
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
    def minor_lines(self) -> set[Line]:
        """Of a long equation, the smallest, which together do next to none of the work."""
        lines = sorted(self.lines, key=lambda line: line.work)[:-_LINES_ALWAYS_SHOWN]
        sums = accumulate(line.work for line in lines)
        most = _MINOR_SHARE * self.mechanism.hinge_work
        return {line for line, work in zip(lines, sums, strict=True) if work <= most}

    @cached_property
    def elevations(self) -> "Elevations":
        from takadai.render.mechanism.drawing import Elevations

        assert self.solved
        return Elevations(self.solved, self.say)

    @property
    def drawing(self) -> Markup:
        return Markup().join(self.elevations.panels)


def proofs_of(review: Review, say: Messages, words: Words) -> list[Proof]:
    """One for each of the result's mechanisms; none for a record with no model."""
    mechanisms = review.result.mechanisms
    found = analysed(review.evaluator, review.quantities) if mechanisms else ()
    solved = {key: analysis.mechanism for key, _, _, analysis in found if analysis}
    return [Proof(each, solved.get(each.key), say, words) for each in mechanisms]
