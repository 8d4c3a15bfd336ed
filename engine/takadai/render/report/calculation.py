"""The chapter of values: every quantity behind the checks, in the order of computing.

The values that the governing rows rest on are worked in full. The others stand in tables.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from takadai.cached import cached_property
from takadai.evaluation.evaluator import value_key
from takadai.evaluation.tracing.plain_values import plain, unit_of
from takadai.evaluation.tracing.trace import STATES, Link, Term
from takadai.language import nodes, printed_numbers
from takadai.language.compiled.definitions import Definition, Key, Quantity
from takadai.language.units import typeset
from takadai.records.tables.columns import cell
from takadai.render.report.anchors import anchor
from takadai.render.report.grids import Cell, Grid, pivoted
from takadai.render.report.working import Working, Workings


@dataclass(slots=True)
class Section:
    quantity: Quantity
    workings: dict[str, Working] = field(default_factory=dict)  # by value key
    number: int = 0

    @property
    def is_condition(self) -> bool:
        return self.quantity.type.kind == "boolean"

    @property
    def unit(self) -> str:
        return typeset(unit_of(self.quantity.type)) if self.quantity.type.kind == "number" else ""


class Calculation:
    """At most `most` values of one quantity are worked: those that the earlier terms rest on."""

    def __init__(self, workings: Workings, terms: Iterable[Term], most: int) -> None:
        self.workings, self.review, self.most = workings, workings.review, most
        self.sections: dict[str, Section] = {}
        for term in terms:
            self._follow(term)
        for quantity in self.review.quantities:
            used = self.review.uses.definitions.get(quantity.key)
            if quantity.name not in self.sections and used is not None and used.any():
                self._work(quantity, int(used.argmax()))
        for quantity in self.review.quantities:
            if quantity.name not in self.sections and "reported" in quantity.roles:
                self._work_first_known(quantity)
        ordered = [section for _, sections in self.groups for section in sections]
        for number, section in enumerate(ordered + self.conditions, start=1):
            section.number = number

    @property
    def groups(self) -> list[tuple[Definition | None, list[Section]]]:
        """The working proper, without the conditions that would bury it."""
        kept = (
            (user, [each for each in sections if not each.is_condition])
            for user, sections in self._by_user
        )
        return [(user, sections) for user, sections in kept if sections]

    @property
    def conditions(self) -> list[Section]:
        return [each for _, sections in self._by_user for each in sections if each.is_condition]

    @cached_property
    def _by_user(self) -> list[tuple[Definition | None, list[Section]]]:
        """Under the first check or clause that needs them; the rest come last."""
        rulebook = self.review.rulebook
        groups: list[tuple[Definition | None, list[Section]]] = []
        seen: set[Key] = {clause.key for clause in rulebook.clauses.values()}

        def needed_by(keys: Iterable[Key]) -> list[Section]:
            found = rulebook.upstream(keys, skip=seen)
            seen.update(each.key for each in found)
            names = (each.name for each in found if isinstance(each, Quantity))
            return [self.sections[name] for name in names if name in self.sections]

        for clause, result in zip(self.review.clauses, self.review.result.clauses, strict=True):
            conditions = needed_by(key for key in clause.uses if key[0] == "quantity")
            groups.append((clause, conditions))
            for check in result.checks:
                if check.verdict != "not_applicable":
                    key = ("check", check.name)
                    groups.append((rulebook.get(key), needed_by([key])))
        groups.append((None, needed_by(("quantity", name) for name in self.sections)))
        return groups

    def grids(self, section: Section) -> list[Grid]:
        """The values that a quantity has, unless all are worked."""
        quantity, evaluator = section.quantity, self.review.evaluator
        if quantity.parameters or not quantity.indices:
            return []
        keys, column = evaluator.row_keys(quantity.indices), evaluator.quantity(quantity.name)
        if len(keys) == len(section.workings):
            return []
        values = [plain(evaluator.batch, column, quantity.type, row) for row in range(len(keys))]
        places = printed_numbers.places_for(each for each in values if isinstance(each, float))
        naming, cells = self.workings.printer.naming, []
        for row, (row_key, value) in enumerate(zip(keys, values, strict=True)):
            key, state = value_key(quantity.name, row_key), STATES[cell(column.state, row)]
            if isinstance(value, float):
                text = printed_numbers.in_column(value, places)
            else:
                text = naming.value(value, quantity.type, state, quantity.options).text
            own = anchor("quantity", key)
            ids = ("", own) if key in section.workings else (own, "")
            cells.append(Cell(text, "number", *ids, tip=key, is_void=state == "undefined"))
        heading = naming.items(quantity.indices)
        return pivoted(
            keys, cells, quantity.indices, heading, naming.say("common.value"), section.unit
        )

    def _work_first_known(self, quantity: Quantity) -> None:
        evaluator = self.review.evaluator
        column = evaluator.quantity(quantity.name)
        rows = range(evaluator.domain(quantity.indices).size)
        if (row := next((row for row in rows if not cell(column.state, row)), None)) is not None:
            self._work(quantity, row)

    def _work(self, quantity: Quantity, row: int) -> None:
        key = value_key(quantity.name, self.review.evaluator.row_keys(quantity.indices)[row])
        link = Link("quantity", key, quantity.name, row)
        self._follow(Term(quantity.formula, None, "known", link=link))

    def _follow(self, start: Term) -> None:
        """Breadth first, and without recursion: a chain of quantities may be thousands long."""
        pending = [start]
        for term in pending:
            for function in self.workings.functions(term):
                self.sections.setdefault(function.name, Section(function))
            for link in _leading_links(term):
                quantity = self.review.rulebook.quantities[link.name]
                worked = self.sections.setdefault(link.name, Section(quantity)).workings
                if link.key not in worked and len(worked) < self.most:
                    worked[link.key] = self.workings.of_value(link)
                    pending += worked[link.key].terms


def _leading_links(term: Term) -> Iterator[Link]:
    """The quantities that a term reads. Of a list, one item stands for all."""
    if not term.used:
        return
    if term.link and term.link.kind == "quantity":
        yield term.link
    parts = term.parts if not term.link or term.state != "known" else ()
    if isinstance(term.node, nodes.Aggregate):
        deciding = [part for part in parts if part.used and part.state == term.state]
        parts = tuple(sorted(deciding, key=lambda part: part.value != term.value)[:1])
    for part in (*parts, term.body) if term.body else parts:
        yield from _leading_links(part)
