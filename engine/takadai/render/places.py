"""The place of a value or a check's row, as three columns: level, member and direction."""

from collections.abc import Sequence

from takadai.evaluation.review import Review
from takadai.language.compiled.vocabulary import DIRECTION
from takadai.render.figures.figure_values import Readings, Scope
from takadai.render.messages import Messages
from takadai.render.sheets import Column

Place = tuple[str, str, str]
NOWHERE: Place = ("", "", "")


class Places:
    """A member that names its level or its direction has it filled in."""

    def __init__(self, review: Review, say: Messages) -> None:
        self.readings = Readings(review, say.language)
        self.words = self.readings.wording
        self.columns = [Column(say(f"workbook.{each}")) for each in ("level", "part", "towards")]
        vocabulary = review.library.vocabulary
        self._level = next(map(vocabulary.owner, vocabulary.with_role("level")), "")
        self._found: dict[tuple[str, ...], dict[str, Place]] = {}

    def of(self, key: str, kind: str) -> Place:
        """`kind` is check or quantity."""
        name, _, rest = key.partition("[")
        indices = getattr(self.words.rulebook.get((kind, name)), "indices", ())
        if indices not in self._found:
            self._found[indices] = {
                ",".join(self.readings.key(item, scope) for item in indices): self._place(
                    indices, scope
                )
                for scope in self.readings.scopes(indices)
            }
        return self._found[indices].get(rest[:-1], NOWHERE)

    def _place(self, indices: Sequence[str], scope: Scope) -> Place:
        readings = self.readings
        reached = readings.reached(scope)
        level, towards = (
            readings.name(item, reached) if item in reached else ""
            for item in (self._level, DIRECTION)
        )
        named = [
            part
            for item in indices
            if item not in (self._level, DIRECTION)
            for part in self.words.places((item,), readings.key(item, scope))
        ]
        parts = (each for each in named if each not in (level, towards))
        return level, self.words.between.join(parts), towards


def working_order(review: Review) -> dict[str, int]:
    """Of the quantities by name. What others are computed from comes first, as in a calculation."""
    rules = review.rulebook.upstream(clause.key for clause in review.clauses)
    return {each.name: at for at, each in enumerate(rules) if each.kind == "quantity"}
