"""What a reader finds in a file, before any of it has a field: values, and notes about them."""

from dataclasses import dataclass, field, replace
from typing import Any

from takadai.errors import Problem, RecordError
from takadai.frozen import frozen
from takadai.importing.conventions import conventions
from takadai.records.notation.spellings import identity
from takadai.text import Text

SAY = conventions("sentences")
_LONGEST_FIGURE = 300


@frozen()
class Note:
    """Something that was inferred, skipped or found to differ."""

    message: Text
    place: str = ""  # the file, and the element in it
    path: str = ""  # in the record
    topic: str = ""  # of an inference

    def to_dict(self) -> dict[str, Any]:
        message = {"ja": self.message.ja, "en": self.message.en}
        return {"message": message, "place": self.place, "path": self.path}


def note(sentence: dict[str, str], place: str = "", /, **figures: object) -> Note:
    """`sentence` is one of SAY."""
    ja, en = (
        sentence[language].format_map({k: _shown(v, language) for k, v in figures.items()})
        for language in ("ja", "en")
    )
    return Note(Text(ja, en), place, topic=sentence.get("confirms", ""))


def refusal(sentence: dict[str, str], place: str, /, **figures: object) -> RecordError:
    return RecordError(Problem(note(sentence, place, **figures).message, place))


def _shown(figure: object, language: str) -> str:
    if isinstance(figure, Text):
        return figure[language]
    if isinstance(figure, list):
        shown = ("、" if language == "ja" else ", ").join(_shown(x, language) for x in figure)
    else:
        shown = f"{round(figure, 3) + 0.0:.10g}" if isinstance(figure, float) else str(figure)
    return shown if len(shown) <= _LONGEST_FIGURE else f"{shown[:_LONGEST_FIGURE]}…"


@frozen()
class Fact:
    """A value, a list of items or an item (a dict of facts). What it lacks, its holder gives."""

    value: Any
    source: str = ""
    inferences: tuple[Note, ...] = ()

    def within(self, holder: "Fact") -> "Fact":
        inferences = (*holder.inferences, *self.inferences)
        return replace(self, source=self.source or holder.source, inferences=inferences)


def inferred(value: Any, *inferences: Note, source: str = "") -> Fact:
    return Fact(value, source, inferences)


def item(source: str, /, **values: Any) -> Fact:
    """None and an empty list are left out: what a file does not say is unknown."""
    facts = {name: each if isinstance(each, Fact) else Fact(each) for name, each in values.items()}
    return Fact({k: v for k, v in facts.items() if v.value not in (None, "", [])}, source)


@dataclass
class Names:
    """Gives out names, no two of which the record would take for the same."""

    taken: set[object] = field(default_factory=set)

    def unique(self, wanted: str, kind: str = "") -> str:
        name, number = wanted, 1
        while identity(name, kind) in self.taken:
            number += 1
            name = f"{wanted} ({number})"
        self.taken.add(identity(name, kind))
        return name
