"""The forms that a review calls for, generated from the vocabulary and the rules' findings."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from takadai.cached import cached_property
from takadai.frozen import frozen
from takadai.language.compiled.definitions import Finding
from takadai.language.compiled.vocabulary import DIRECTIONS, FINDINGS, PURPOSES, Field, Vocabulary
from takadai.records.describing import what_to_write
from takadai.records.field_values import field_at
from takadai.records.notation.spellings import AXES, SIDES
from takadai.records.paths import fields_along
from takadai.records.stamps import stamp_of
from takadai.records.starting import outline_lists, outline_questions
from takadai.records.words import capitalised, direction_words
from takadai.records.workbook.layout import label, leaves
from takadai.render.report import Report
from takadai.render.report.inputs import Input
from takadai.render.workbench.grids import stated_at
from takadai.render.workbench.parts import Parts
from takadai.render.workbench.steps import Errand, errands
from takadai.text import Text

_MOST_BLANKS = 6  # of one field in a form; more are easier in their grid
_CONTROL_ROLES = {"what_if", "depth"}


def caption(vocabulary: Vocabulary, language: str, path: str) -> str:
    """A record path in words, as `Storeys [1] / height`."""
    words = []
    for declared, picked in fields_along(path, vocabulary):
        key = vocabulary.children(declared.path).get(declared.key)
        names = {each.value: each.label[language] for each in key.options} if key else {}
        picked = names.get(picked) or picked
        words.append(label(declared, language) + (f" [{picked}]" if picked else ""))
    return " / ".join(words) or path


@frozen()
class Blank:
    """One place to type."""

    path: str
    declared: Field
    where: str = ""  # its item and direction, which tell it from others of its field
    value: Any = None
    required: bool = False


@dataclass
class Asked:
    """Some record paths, by how each is best entered."""

    fields: list[list[Blank]] = field(default_factory=list)
    lists: dict[str, list[str]] = field(default_factory=dict)  # by path, the columns concerned
    findings: list[Finding] = field(default_factory=list)


class Forms:
    def __init__(self, report: Report) -> None:
        self.report, self.review = report, report.review
        self.language = report.say.language
        self.vocabulary = self.review.library.vocabulary
        self.words = report.words
        self.parts = Parts(self.review, self.language)

    @property
    def stated(self) -> Mapping[str, Input]:
        return self.report.inputs.by_path

    def written_at(self, path: str) -> str:
        origin = str(self.stated[path].origin)
        return self.words.position(origin) or origin

    def field_at(self, path: str) -> Field:
        return field_at(path, self.vocabulary)

    def item_title(self, path: str) -> str:
        place, holder = self.words.place_of_path(path), self.words.label(self.field_at(path))
        return capitalised(place) if self.field_at(path).called else f"{holder} {place}"

    def section_title(self, declared: Field) -> str:
        """With its group's, where a part of the building has the same label."""
        own, outermost = self.words.label(declared), self.vocabulary.children().values()
        if declared.parent and own in map(self.words.label, outermost):
            return caption(self.vocabulary, self.language, declared.path)
        return own

    def about(self, declared: Field) -> str:
        return what_to_write(declared, self.vocabulary, self.language)

    def blanks(self, path: str, within: str = "") -> list[Blank]:
        """One for a value, and one for each side of a per-direction field that names none.

        `within` is the path of an item that the form has already named.
        """
        passed = fields_along(path, self.vocabulary)
        if not passed or passed[-1][0].form in ("list", "group"):
            return []
        declared, side = passed[-1]
        path = path[: path.rfind(declared.name) + len(declared.name)]  # it may go on into a part
        value = stated_at(path, self.review.record.data, self.vocabulary)
        place = "" if within else self.words.place_of_path(path)
        if not declared.per_direction or not (side or value is None or isinstance(value, dict)):
            return [Blank(path, declared, place, value)]
        by_side = value if isinstance(value, dict) else dict.fromkeys(AXES, value)
        return [
            Blank(
                f"{path}.{each}",
                declared,
                f"{place} {direction_words(each)[self.language]}".strip(),
                by_side.get(each, by_side.get(each[0])),
            )
            for each in ([side] if side else _sides(declared, by_side))
        ]

    def by_field(self, paths: Iterable[str], within: str = "") -> list[list[Blank]]:
        fields: dict[str, dict[str, Blank]] = {}
        for blank in (blank for path in paths for blank in self.blanks(path, within)):
            fields.setdefault(blank.declared.path, {})[blank.path] = blank
        return [list(blanks.values()) for blanks in fields.values()]

    def asked(self, paths: Iterable[str]) -> Asked:
        asked, values = Asked(), []
        for path in paths:
            passed = fields_along(path, self.vocabulary)
            if passed and passed[0][0].path == FINDINGS:
                asked.findings += filter(None, [self.review.library.findings.get(passed[0][1])])
            elif self.blanks(path):
                values.append(path)
            elif listed := self.parts.list_round(path):
                asked.lists.setdefault(listed, [])
        for blanks in self.by_field(values):
            declared = blanks[0].declared
            if len(blanks) <= _MOST_BLANKS or not declared.list_path:
                asked.fields.append(blanks)
            else:
                outermost = self.parts.list_round(blanks[0].path.partition("[")[0])
                asked.lists.setdefault(outermost, []).append(self.words.label(declared))
        return asked

    @property
    def purposes(self) -> Blank:
        """The default ones are ticked, so that ticking another adds to them and drops none."""
        return Blank(PURPOSES, self.field_at(PURPOSES), value=self.parts.purposes)

    @property
    def outline(self) -> list[Blank]:
        """The few facts that make the storeys and faces, while a verdict waits for either."""
        lists = (path for path in outline_lists() if self.parts.stated(path) is None)
        if self.review.options.settings or self.parts.lacking.isdisjoint(lists):
            return []
        # A fact that is named after a list counts its items. Bare names came from that very fact.
        counts = {
            path: len(items)
            for path in outline_lists()
            if isinstance(items := self.parts.stated(path), list)
            and all(len(item) == 1 for item in items)
        }
        asked = outline_questions(self.vocabulary)
        return [Blank(name, declared, value=counts.get(name)) for name, declared in asked]

    @cached_property
    def errands(self) -> list[Errand]:
        return errands(self.review)

    @cached_property
    def reasons(self) -> list[Text]:
        """Why a requirement has no value, or asks for what may already be there."""
        required = (each for each in self.review.judged.clauses if not each.recommendation)
        return list({reason.text: None for clause in required for reason in clause.reasons})

    @cached_property
    def awaited(self) -> list[Finding]:
        result = self.review.judged
        names = [doubt.id for doubt in result.doubts if not doubt.answered]
        names += [name for clause in result.clauses for name in clause.open_findings]
        return [self.review.library.findings[name] for name in dict.fromkeys(names)]

    @property
    def recorded(self) -> list[Finding]:
        findings = (self.review.library.findings[name] for name in self.report.recorded)
        return [each for each in findings if each not in self.awaited]

    @property
    def other_findings(self) -> list[Finding]:
        """Those that the rules would heed but do not ask for, such as provisos."""
        behind = self.review.rulebook.upstream(clause.key for clause in self.review.clauses)
        unasked = (each for each in behind if isinstance(each, Finding))
        return [f for f in unasked if f.name not in self.report.recorded and f not in self.awaited]

    def finding(self, name: str) -> tuple[str, Mapping[str, Any]]:
        """The path of its item, and what is recorded there."""
        return f"{FINDINGS}[{name}]", self.report.recorded.get(name, {})

    def stamp(self, finding: str) -> str:
        return stamp_of(finding, self.review.record.data, self.review.rulebook)

    def concerns(self, finding: str) -> list[str]:
        """The inputs that its stamp covers, in words; none if it covers the whole record."""
        paths = self.review.rulebook.concerns(finding)
        return list({self.words.label(self.vocabulary.fields[path]): None for path in paths})

    @property
    def controls(self) -> list[Blank]:
        """The what-if controls: fields with such a role that the running rules read."""
        fields = (each for each in leaves("", self.vocabulary) if each.path in self.parts.read)
        offered = (each for each in fields if _CONTROL_ROLES.intersection(each.roles))
        return [blank for each in offered for blank in self.blanks(each.path)]


def _sides(declared: Field, stated: Mapping[str, Any]) -> list[str]:
    """An axis stands for both its senses, unless they are stated apart or are apt to differ."""
    is_signed = "at_design_depth" in declared.roles
    apart = {x[0] for x in DIRECTIONS if x in stated or (is_signed and stated.get(x[0]) is None)}
    return [side for side in sorted(SIDES) if (side[0] in apart) == (side in DIRECTIONS)]
