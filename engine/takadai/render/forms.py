"""The forms that a review calls for, generated from the vocabulary and the rules' findings."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from takadai.language.compiled.definitions import Finding
from takadai.language.compiled.vocabulary import DIRECTIONS, FINDINGS, PURPOSES, Field, Vocabulary
from takadai.records.describing import is_required, what_to_write
from takadai.records.notation.spellings import SIDES
from takadai.records.paths import fields_along
from takadai.records.stamps import stamp_of
from takadai.records.workbook.layout import label, leaves
from takadai.render.report import Report
from takadai.render.report.inputs import Input
from takadai.text import Text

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


@dataclass(frozen=True)
class Blank:
    """One place to type. Within an item's form, `path` starts from the item."""

    path: str
    declared: Field
    item: str = ""  # in words; with the direction, it tells this from others of its field
    side: str = ""
    value: Any = None
    required: bool = False

    @property
    def where(self) -> str:
        return f"{self.item} {self.side}".strip()


class Forms:
    def __init__(self, report: Report) -> None:
        self.report, self.review = report, report.review
        self.language = report.say.language
        self.vocabulary = self.review.library.vocabulary

    @property
    def stated(self) -> Mapping[str, Input]:
        return self.report.inputs.by_path

    def caption(self, path: str) -> str:
        return caption(self.vocabulary, self.language, path)

    def about(self, declared: Field) -> str:
        return what_to_write(declared, self.vocabulary, self.language)

    def blanks(self, path: str) -> list[Blank]:
        """One for a value or a list, and four for a per-direction field with no direction."""
        passed = fields_along(path, self.vocabulary)
        if not passed:
            return []
        declared, picked = passed[-1]
        if declared.form == "list" and picked:
            return self.blanks(path.rpartition("[")[0])
        if declared.per_direction and not picked and path not in self.stated:
            given = [side for side in SIDES if f"{path}.{side}" in self.stated]
            sides = given + [each for each in DIRECTIONS if not {each, each[0]} & set(given)]
            return [blank for side in sides for blank in self.blanks(f"{path}.{side}")]
        if not declared.per_direction:  # the path may go on into a part of the value
            path = path[: path.rfind(declared.name) + len(declared.name)]
        value = self.stated[path].value if path in self.stated else None
        items = (f"{label(each, self.language)} [{key}]" for each, key in passed[:-1] if key)
        return [Blank(path, declared, " ".join(items), picked, value)]

    def is_absent(self, path: str) -> bool:
        """Whether the record says nothing of a list, not even that it is empty."""
        return not any(each == path or each.startswith(f"{path}[") for each in self.stated)

    def parts(self, path: str, value: Any) -> list[tuple[Field, Any]]:
        """What was entered at a path, each value with its field."""
        declared, _ = fields_along(path, self.vocabulary)[-1]
        if not isinstance(value, dict):
            return [] if value is None else [(declared, value)]
        fields = leaves(declared.path, self.vocabulary)
        return [(each, value[each.column]) for each in fields if each.column in value]

    def by_field(self, paths: Iterable[str]) -> list[list[Blank]]:
        """In the order of the vocabulary."""
        fields: dict[str, dict[str, Blank]] = {path: {} for path in self.vocabulary.fields}
        for blank in (blank for path in paths for blank in self.blanks(path)):
            fields[blank.declared.path][blank.path] = blank
        return [list(blanks.values()) for blanks in fields.values() if blanks]

    @cached_property
    def missing(self) -> list[list[Blank]]:
        clauses = self.review.judged.clauses
        return self.by_field(p for c in clauses if not c.recommendation for p in c.missing)

    @cached_property
    def reasons(self) -> list[Text]:
        """Why a requirement has no value, or asks for what may already be there."""
        required = (each for each in self.review.judged.clauses if not each.recommendation)
        return list({reason.text: None for clause in required for reason in clause.reasons})

    @cached_property
    def optional(self) -> list[list[Blank]]:
        """What only recommendations lack, and the facts that could earn a relief."""
        result = self.review.judged
        needed = {blank.path for blanks in self.missing for blank in blanks}
        paths = [path for clause in result.clauses for path in clause.missing]
        paths += [path for relief in result.open_reliefs for path in relief.missing]
        return self.by_field(p for p in paths if needed.isdisjoint(b.path for b in self.blanks(p)))

    def item(self, holder: Field, values: Mapping[str, Any] | None = None) -> list[Blank]:
        """An item's usual fields. The review asks for any others once the item is there."""
        return [
            Blank(each.column, each, value=(values or {}).get(each.column), required=required)
            for each in leaves(holder.path, self.vocabulary)
            if (required := is_required(each, self.vocabulary))
            or not (each.per_direction or each.form == "choices" or "rare" in each.roles)
        ]

    @cached_property
    def awaited(self) -> list[Finding]:
        result = self.review.judged
        names = [doubt.id for doubt in result.doubts if not doubt.answered]
        names += [name for clause in result.clauses for name in clause.open_findings]
        return [self.review.library.findings[name] for name in dict.fromkeys(names)]

    @property
    def other_findings(self) -> list[Finding]:
        """Those that the rules would heed but do not ask for, such as provisos."""
        behind = self.review.rulebook.upstream(clause.key for clause in self.review.clauses)
        unasked = (each for each in behind if isinstance(each, Finding))
        return [f for f in unasked if f.name not in self.report.recorded and f not in self.awaited]

    def finding(self, name: str) -> tuple[str, list[Blank]]:
        """The path of its item, and what to fill in."""
        holder = self.vocabulary.fields[FINDINGS]
        blanks = self.item(holder, self.report.recorded.get(name))
        return f"{FINDINGS}[{name}]", [each for each in blanks if each.path != holder.key]

    def stamp(self, finding: str) -> str:
        return stamp_of(finding, self.review.record.data, self.review.rulebook)

    @property
    def purposes(self) -> Blank:
        return self.blanks(PURPOSES)[0]

    @property
    def controls(self) -> list[Blank]:
        """The what-if controls: fields with such a role that the running rules read."""
        behind = self.review.rulebook.upstream(clause.key for clause in self.review.clauses)
        read = {path for each in behind for path in self.review.library.fields_read(each)}
        fields = (each for each in leaves("", self.vocabulary) if each.path in read)
        offered = (each for each in fields if _CONTROL_ROLES.intersection(each.roles))
        return [blank for each in offered for blank in self.blanks(each.path)]
