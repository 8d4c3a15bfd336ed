"""What the screening packs ask of a list and give back, found from their roles."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import date

from takadai.cached import cached_property
from takadai.errors import Problem, UsageError
from takadai.evaluation.judging.selection import select_packs
from takadai.frozen import frozen
from takadai.language.compiled.definitions import (
    Check,
    Clause,
    Contradiction,
    Definition,
    Key,
    Quantity,
)
from takadai.language.compiled.library import Library, Rulebook
from takadai.language.compiled.vocabulary import Field, Vocabulary
from takadai.language.roles import OF_POSITION
from takadai.screening.conventions import conventions
from takadai.text import Text, suggest

KIND = "screening"
# Fields that another column's cell sets, as a list of floors may name the roof.
FLAGS = ("floors_roof", "floors_upward", "open_ended", "open_answer", "unconfirmed")
_CELL_FORMS = ("number", "integer", "boolean", "choice", "text", "date")


@frozen()
class Plan:
    rulebook: Rulebook
    packs: tuple[str, ...]

    @property
    def vocabulary(self) -> Vocabulary:
        return self.rulebook.library.vocabulary

    @cached_property
    def clauses(self) -> list[Clause]:
        return [each for each in self.rulebook.clauses_of(self.packs) if not each.recommendation]

    @cached_property
    def contradictions(self) -> list[Contradiction]:
        found = self.rulebook.contradictions.values()
        return [each for each in found if each.pack in self.packs and not each.indices]

    @cached_property
    def strength_checks(self) -> list[Check]:
        used = self.rulebook.upstream(clause.key for clause in self.clauses)
        return [each for each in used if isinstance(each, Check) and "strength" in each.roles]

    @cached_property
    def is_monotone(self) -> bool:
        """Whether the strength checks are known to fail at every depth beyond the first that does.

        Their role says so of the rules as they are shipped. A copy keeps the role whatever is done
        to it, so nothing that reads the depth may come from a user, or be another pack's version.
        """
        depths, moved = self.fields("depth"), set[Key]()
        for each in self.rulebook.upstream(check.key for check in self.strength_checks):
            if moved.intersection(each.uses) or any(map(depths.__contains__, self.read_by(each))):
                moved.add(each.key)
                is_lent = each.replaces and each.pack not in self.packs
                if is_lent or each.pack in self.rulebook.library.fit.supplied:
                    return False
        return all("monotone" in each.roles for each in self.strength_checks)

    @cached_property
    def _quantities(self) -> list[Quantity]:
        return [
            each
            for each in self.rulebook.quantities.values()
            if {each.pack, each.replaces} & {*self.packs} and not (each.indices or each.parameters)
        ]

    def quantities(self, role: str) -> list[Quantity]:
        return [each for each in self._quantities if role in each.roles]

    @cached_property
    def outputs(self) -> list[Quantity]:
        return [each for each in self.quantities("output") if each.type.kind == "number"]

    @cached_property
    def ratios(self) -> dict[str, str]:
        """By clause, the output that is its ratio."""
        names = {each.key for each in self.outputs if "ratio" in each.roles}
        return {
            clause.name: key[1]
            for clause in self.clauses
            for mention in clause.checks
            if (check := self.rulebook.checks.get(mention.name))
            for key in check.uses
            if key in names
        }

    @cached_property
    def assumptions(self) -> dict[str, Quantity]:
        """By the name of the column that each stands in for."""
        return {
            next(map(self.name_of, self.read_by(each)), each.name): each
            for each in self.quantities("assumption")
        }

    def read_by(self, definition: Definition) -> list[Field]:
        paths = self.rulebook.library.fields_read(definition)
        return [self.vocabulary.fields[path] for path in paths]

    @cached_property
    def inputs(self) -> list[Field]:
        """The fields that the rules read and that a cell can hold."""
        roots = (*self.clauses, *self.contradictions, *self._quantities)
        used = self.rulebook.upstream(each.key for each in roots)
        read = {declared.path for each in used for declared in self.read_by(each)}
        return [
            each
            for each in self.vocabulary.fields.values()
            if each.path in read
            and each.form in _CELL_FORMS
            and not (each.list_path or each.per_direction)
        ]

    def fields(self, role: str) -> list[Field]:
        return [each for each in self.inputs if role in each.roles]

    @cached_property
    def carried(self) -> list[Field]:
        """The identifier, and then the other fields that pass through as written."""
        fields = self.vocabulary.fields
        return [
            *self.vocabulary.with_role("identifier")[:1],
            *(fields[path] for path in conventions()["carried"] if path in fields),
        ]

    @cached_property
    def positions(self) -> dict[str, Field]:
        """By role, the fields that say where a building stands."""
        return {role: each for role in OF_POSITION for each in self.vocabulary.with_role(role)[:1]}

    @cached_property
    def columns(self) -> dict[str, Field]:
        """By name, all that a list's column may hold."""
        own = (each for each in self.inputs if not {*FLAGS} & {*each.roles})
        held = (*self.carried, *own, *self.positions.values())
        return {self.name_of(each): each for each in held}

    def name_of(self, declared: Field) -> str:
        return str(conventions()["columns"].get(declared.path, [declared.name])[0])


def make_plan(library: Library, day: date, named: Sequence[str] = ()) -> Plan:
    """Packs of other kinds lend their replacements: those named, or those of a default review."""
    for name in named:
        if name not in library.packs:
            message = Text(f"「{name}」という規則集はありません。", f"There is no pack '{name}'.")
            raise UsageError(Problem(message, "--rules", hint=suggest(name, library.packs)))
    screening = [name for name, pack in library.packs.items() if pack.kind == KIND]
    chosen = [name for name in screening if name in named] or screening
    packs = tuple(name for name in chosen if day in library.packs[name].dates)
    lenders = list(named)
    if not {*named} - {*screening}:
        with suppress(UsageError):  # none is in force
            standings = select_packs(library, {}, day)
            lenders = [name for name, standing in standings.items() if standing == "ran"]
    plan = Plan(library.on(day, [*lenders, *packs]), packs)
    if not plan.clauses:
        message = Text(
            f"{day} に有効なスクリーニングの条項がありません。",
            f"No screening clause is in force on {day}.",
        )
        raise UsageError(Problem(message))
    _refuse_rivals("floors", [each.path for each in plan.fields("floors")])
    _refuse_rivals("floors_top", [each.name for each in plan.quantities("floors_top")])
    return plan


def _refuse_rivals(role: str, holders: Sequence[str]) -> None:
    if len(holders) > 1:
        names = ", ".join(holders)
        message = Text(
            f"役割「{role}」を持てるのは1つだけですが、{names} が持っています。",
            f"Only one may have the role '{role}', but these do: {names}.",
        )
        hint = Text("規則集を1つ選んでください。", "Choose one of the packs.")
        raise UsageError(Problem(message, "--rules", hint=hint))
