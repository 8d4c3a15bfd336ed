"""The parts of a record that can be opened for editing, and what concerns one item."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from takadai.cached import cached_property
from takadai.evaluation.results.result import CheckResult, ClauseResult, Row
from takadai.evaluation.review import Review
from takadai.language.compiled.definitions import Definition
from takadai.language.compiled.vocabulary import DIRECTION, FINDINGS, PURPOSES, Field
from takadai.records.describing import (
    holders,
    rare_paths,
    record_vocabulary,
    wanted_paths,
)
from takadai.records.field_values import field_at
from takadai.records.paths import fields_along
from takadai.records.workbook.layout import leaves
from takadai.render.outcome import worst_ratio
from takadai.render.unjudged import purposes_of, unjudged
from takadai.render.workbench.grids import Grid, items_of, name_of, stated_at, value_in

_ENVELOPE = ("format", PURPOSES)


@dataclass
class Parts:
    review: Review
    language: str

    def __post_init__(self) -> None:
        self.vocabulary = record_vocabulary(self.review.library)
        self.data = self.review.record.data

    @cached_property
    def lacking(self) -> set[str]:
        required = (each for each in self.review.judged.clauses if not each.recommendation)
        return {path for clause in required for path in clause.missing}

    @cached_property
    def lacking_fields(self) -> set[str]:
        """With the groups and lists round them."""
        fields = [field_at(path, self.vocabulary) for path in self.lacking]
        return {step.path for each in fields for step in (*holders(each, self.vocabulary), each)}

    @cached_property
    def read(self) -> set[str]:
        """The fields behind the running rules, and those that they are tested against."""
        return self._read_by((*self.review.clauses, *self.review.rulebook.contradictions.values()))

    @cached_property
    def unjudged(self) -> list[Field]:
        return unjudged(self.review)

    @property
    def purposes(self) -> list[str]:
        return purposes_of(self.review)

    def _read_by(self, rules: Iterable[Definition]) -> set[str]:
        return self.review.rulebook.fields_behind(each.key for each in rules)

    @cached_property
    def usual(self) -> set[str]:
        """What the running rules may read, less what most buildings leave blank."""
        unread = {path for path, each in self.vocabulary.fields.items() if each.form != "group"}
        wanted = wanted_paths(self.vocabulary, self.purposes) - (unread - self.read)
        wanted |= {each.path for each in self.vocabulary.children().values() if each.required}
        return wanted - rare_paths(self.vocabulary, ())

    def sections(self) -> tuple[list[Field], list[Field]]:
        """The groups and outermost lists: those that this review needs, and the others."""
        every = [
            each
            for each in self.vocabulary.fields.values()
            if each.form in ("group", "list") and not each.list_path and each.path != FINDINGS
            if not (each.form == "group" and not self.values_in(each.path)[0])
        ]
        needed = [
            each
            for each in every
            if each.path in self.lacking_fields
            or (self.stated(each.path) is not None and not self._is_imported(each))
            or (each.form == "list" and each.path in self.usual and not each.parent)
        ]
        return needed, [each for each in every if each not in needed]

    def needs_entry(self, path: str) -> bool:
        """Of a section. The building's own, whose path is empty, holds the values in no other."""
        paths = [path] if path else self.values_in("")[0]
        return not self.lacking_fields.isdisjoint(paths)

    def _is_imported(self, declared: Field) -> bool:
        return any("imported" in x.roles for x in (*holders(declared, self.vocabulary), declared))

    def stated(self, path: str) -> object:
        return stated_at(path, self.data, self.vocabulary)

    def count(self, listed: Field) -> int:
        return len(items_of(self.stated(listed.path), listed))

    def values_in(self, path: str) -> tuple[list[str], list[str]]:
        """The paths of the single values in a group or item: the usual ones, and the others."""
        holder = field_at(path, self.vocabulary).path if path else ""
        usual, others = list[str](), list[str]()
        for each in self.vocabulary.children(holder).values():
            if each.form not in ("group", "list") and each.path not in _ENVELOPE:
                own = f"{path}.{each.name}".removeprefix(".")
                is_usual = each.path in self.usual or each.path in self.lacking_fields
                (usual if is_usual or self.stated(own) is not None else others).append(own)
        return (usual, others) if usual else (others, [])

    def grid(self, path: str, only_lacking: bool = False) -> Grid:
        """With `only_lacking`, a list that has items shows no blank column that can wait."""
        usual, listed = self.usual, field_at(path, self.vocabulary).path
        if only_lacking and self.stated(path):
            usual = set()
        elif listed not in usual:  # or it would show its names alone
            usual = {x.path for x in leaves(listed, self.vocabulary) if "rare" not in x.roles}
        return Grid(path, self.data, self.vocabulary, self.language, usual, self.lacking)

    def lists_in(self, path: str) -> list[str]:
        """Of an item."""
        children = self.vocabulary.children(field_at(path, self.vocabulary).path).values()
        return [f"{path}.{each.name}" for each in children if each.form == "list"]

    def list_round(self, path: str) -> str:
        """The path of the innermost list that a path is or lies in; empty if there is none."""
        found = walked = ""
        for declared, picked in fields_along(path, self.vocabulary):
            walked = f"{walked}.{declared.name}".removeprefix(".")
            if declared.form == "list":
                found, walked = walked, f"{walked}[{picked}]" if picked else walked
        return found

    def editor_of(self, kind: str, path: str) -> tuple[str, str]:
        """In what a path is edited, and under which key. Raises KeyError if it leads nowhere."""
        passed = fields_along(path, self.vocabulary)
        holder = path.rpartition("]")[0] + "]"
        if passed and passed[0][0].path == FINDINGS:
            return "finding", passed[0][1]
        if not passed or ("[" in path and self.stated(holder) is None and not passed[0][0].mapping):
            raise KeyError(path)
        declared, picked = passed[-1]
        if declared.form == "list":
            return ("item", path) if picked and kind == "item" else ("list", self.list_round(path))
        if declared.form == "group":
            raise KeyError(path)
        return "input", path

    def lacks(self, path: str) -> bool:
        """Whether a requirement waits for this value, in any of its directions."""
        whole = path.rpartition(".")[0]
        return not self.lacking.isdisjoint((path, f"{path}+", f"{path}-", whole))

    def is_awaited(self, path: str) -> bool:
        """Whether a requirement waits for this list, or for something in it."""
        return any(each == path or each.startswith(f"{path}[") for each in self.lacking)

    def strength_checks(self) -> list[tuple[CheckResult, Row]]:
        """The worst row of each that has a ratio or fails."""
        declared = self.review.rulebook.checks
        checks = (each for each in self._checks() if "strength" in declared[each.name].roles)
        rows = (
            (check, row)
            for check in checks
            for row in check.rows
            if row.verdict == "fail" or row.ratio is not None
        )
        worst: dict[str, tuple[CheckResult, Row]] = {}
        for check, row in sorted(rows, key=_severity):
            worst.setdefault(check.name, (check, row))
        return list(worst.values())

    @staticmethod
    def governing_rows(clause: ClauseResult) -> list[tuple[CheckResult, Row]]:
        rows = ((x, row) for x in clause.checks for row in x.rows if row.key == x.governing)
        return sorted((x for x in rows if x[1].verdict != "not_applicable"), key=_severity)

    def checks_on(self, path: str) -> list[tuple[CheckResult, Row]]:
        """The rows of checks about an item, or about the members that name it."""
        about, declared = set(self._meant_by(path)), self.review.rulebook.checks
        rows = (
            (check, row)
            for check in self._checks()
            for row in check.rows
            if row.verdict != "not_applicable"
            and any(_picks(row.key, declared[check.name].indices, *each) for each in about)
        )
        return sorted(rows, key=_severity)

    def _checks(self) -> Iterable[CheckResult]:
        required = (each for each in self.review.judged.clauses if not each.recommendation)
        return {check.name: check for clause in required for check in clause.checks}.values()

    def _meant_by(self, path: str) -> Iterator[tuple[str, str]]:
        listed, key = fields_along(path, self.vocabulary)[-1]
        yield listed.type.item, key
        keyed = self.vocabulary.children(listed.path).get(listed.key)
        if keyed and keyed.form == "direction":
            yield DIRECTION, key
        for each in self.vocabulary.fields.values():
            if each.form == "reference" and each.type.item == listed.type.item and each.list_path:
                holder = self.vocabulary.fields[each.list_path]
                stated = None if holder.list_path else self.stated(holder.path)
                for index, item in enumerate(items_of(stated, holder)):
                    if value_in(item, each) == key:
                        yield holder.type.item, name_of(item, index, holder, self.vocabulary)


def _severity(pair: tuple[CheckResult, Row]) -> tuple[bool, float, bool]:
    _, row = pair
    return row.verdict != "fail", -(worst_ratio(row) or 0), row.verdict == "pass"


def _picks(row_key: str, indices: tuple[str, ...], item: str, key: str) -> bool:
    if item not in indices:
        return False
    picked = row_key.partition("[")[2][:-1]
    words = picked.split(",")
    is_plain = len(words) == len(indices)  # not so where an item is nested, or has a comma
    return words[indices.index(item)] == key if is_plain else f",{key}," in f",{picked},"
