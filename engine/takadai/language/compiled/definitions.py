"""What rule files define: quantities, checks, clauses, findings, contradictions and doubts."""

import re
from collections.abc import Iterator
from datetime import date
from typing import ClassVar

from takadai.cached import cached_property
from takadai.frozen import frozen
from takadai.language import nodes
from takadai.language.compiled.stored_formulas import LazyFormula, LazyFormulas, with_lazy_formulas
from takadai.language.compiled.vocabulary import Option
from takadai.language.nodes import TRUE, Node
from takadai.language.value_types import NO_TEXT, NOWHERE, NUMBER, Place, Type
from takadai.text import Text

Key = tuple[str, str]  # the kind of a definition, and its name

_IROHA = {word: at for at, word in enumerate(("i", "ro", "ha", "ni", "ho", "he", "to", "chi"))}


@frozen()
class Dates:
    """The first and the last day in force."""

    first: date = date.min
    last: date = date.max

    def __contains__(self, day: date) -> bool:
        return self.first <= day <= self.last

    def within(self, other: "Dates") -> "Dates":
        return Dates(max(self.first, other.first), min(self.last, other.last))

    def overlaps(self, other: "Dates") -> bool:
        return self.first <= other.last and other.first <= self.last


ALWAYS = Dates()


@frozen()
class Source:
    publication: str
    locator: str
    mark: str = ""  # second_hand, fitted, unconfirmed or own
    place: Place = NOWHERE
    english: str = ""  # of a locator that is written in both languages

    def locator_in(self, language: str) -> str:
        return Text(self.locator, self.english)[language]


@frozen()
class Mention:
    """A name that a clause lists, with its place."""

    name: str
    place: Place = NOWHERE


@frozen(kw_only=True, eq=False)
class Definition:
    kind: ClassVar[str] = "definition"

    name: str
    pack: str
    place: Place  # of the name
    extent: Place = NOWHERE  # of the whole definition
    label: Text = NO_TEXT
    summary: Text = NO_TEXT
    sources: tuple[Source, ...] = ()
    roles: tuple[str, ...] = ()
    dates: Dates = ALWAYS
    replaces: str = ""  # the pack whose definition of this name it replaces
    uses: tuple[Key, ...] = ()  # `mentioned()`, kept so that a run need not walk every tree

    @cached_property
    def key(self) -> Key:
        return self.kind, self.name

    @property
    def is_derived(self) -> bool:
        """Whether it only repeats another: the check of a `judge`, or the answer to a doubt."""
        return False

    def formulas(self) -> tuple[Node, ...]:
        return ()

    def mentioned(self) -> Iterator[Key]:
        yield from filter(None, map(key_named_by, self.walk()))

    def walk(self) -> Iterator[Node]:
        return (node for formula in self.formulas() for node in formula.walk())


def key_named_by(node: Node) -> Key | None:
    """The definition that a node reads, if it reads one."""
    if isinstance(node, (nodes.QuantityRef, nodes.Call)):
        return "quantity", node.name
    if isinstance(node, nodes.FindingRef):
        return "finding", node.name
    return ("clause", node.clause) if isinstance(node, nodes.Meets) else None


@frozen(kw_only=True, eq=False)
class Finding(Definition):
    kind: ClassVar[str] = "finding"

    concerns: tuple[Mention, ...] = ()  # the record paths that it is made on
    answers_doubt: bool = False  # made for the doubt of its name

    @property
    def is_derived(self) -> bool:
        return self.answers_doubt


@frozen()
class Parameter:
    name: str
    type: Type


@with_lazy_formulas
@frozen(kw_only=True, eq=False)
class Quantity(Definition):
    """A value for each combination of its indices, or a function of its parameters."""

    kind: ClassVar[str] = "quantity"

    formula: LazyFormula
    type: Type = NUMBER
    symbol: str = ""
    indices: tuple[str, ...] = ()
    parameters: tuple[Parameter, ...] = ()
    empirical: bool = False
    options: tuple[Option, ...] = ()
    reasons: tuple[Text, ...] = ()  # in words, why each of its lines is taken; as they are written

    def formulas(self) -> tuple[Node, ...]:
        return (self.formula,)

    @property
    def is_constant(self) -> bool:
        return isinstance(self.formula, nodes.Number)

    @property
    def reliefs(self) -> nodes.Choice | None:
        """The choice among reliefs under its guards, if it has one."""
        node = self.formula
        while isinstance(node, nodes.Guard):
            node = node.value
        return node if isinstance(node, nodes.Choice) and node.form == "relief" else None


@frozen()
class SuitedAdvice:
    """For a building whose `field` has that option."""

    field: Mention
    option: str
    text: Text


@with_lazy_formulas
@frozen(kw_only=True, eq=False)
class Check(Definition):
    kind: ClassVar[str] = "check"

    indices: tuple[str, ...] = ()
    scope: LazyFormula = TRUE  # the `applies when` lines that use no index
    applies: LazyFormula = TRUE  # the others
    needs: LazyFormula = TRUE  # true, or open
    require: LazyFormula = TRUE
    has_ratio: bool = False
    advice: Text = NO_TEXT
    suited_advice: tuple[SuitedAdvice, ...] = ()  # the first that fits comes before `advice`
    judgement: bool = False  # made by `judge`

    @property
    def is_derived(self) -> bool:
        return self.judgement

    def formulas(self) -> tuple[Node, ...]:
        return self.scope, self.applies, self.needs, self.require

    @property
    def guards(self) -> list[nodes.Guard]:
        return [node for node in self.needs.walk() if isinstance(node, nodes.Guard)]

    @property
    def comparison(self) -> nodes.Comparison | None:
        """The requirement, if it is one ordering of two numbers."""
        node = self.require
        return node if isinstance(node, nodes.Comparison) and node.orders_numbers else None


@frozen()
class Proviso:
    finding: Mention
    checks: tuple[Mention, ...] = ()  # empty: all of the clause's

    def covers(self, check: str) -> bool:
        return not self.checks or any(mention.name == check for mention in self.checks)


@with_lazy_formulas
@frozen(kw_only=True, eq=False)
class Clause(Definition):
    """Its name is its id, `pack/number`; a replacement has the id of the clause it replaces."""

    kind: ClassVar[str] = "clause"

    recommendation: bool = False
    applies: LazyFormula = TRUE
    exempt: Text = NO_TEXT  # in words, why it does not apply where it does not
    checks: tuple[Mention, ...] = ()
    provisos: tuple[Proviso, ...] = ()
    see: tuple[Mention, ...] = ()

    @property
    def home(self) -> str:
        """The pack with which it runs."""
        return self.name.partition("/")[0]

    @cached_property
    def number_order(self) -> tuple[tuple[int, int], ...]:
        """Sorts 1.2 before 1.10, and i, ro, ha as Japanese law counts. Other words stay put."""
        parts = re.split(r"[.-]", self.name.partition("/")[2])
        return tuple(
            (0, int(part[:9])) if part.isdecimal() else (1, _IROHA.get(part, len(_IROHA)))
            for part in parts
        )

    def formulas(self) -> tuple[Node, ...]:
        return (self.applies,)

    def mentioned(self) -> Iterator[Key]:
        yield from super().mentioned()
        yield from (("check", check.name) for check in self.checks)
        yield from (("finding", proviso.finding.name) for proviso in self.provisos)


@with_lazy_formulas
@frozen(kw_only=True, eq=False)
class Contradiction(Definition):
    kind: ClassVar[str] = "contradiction"

    indices: tuple[str, ...] = ()
    condition: LazyFormula
    at: LazyFormula
    message: Text

    def formulas(self) -> tuple[Node, ...]:
        return self.condition, self.at


@with_lazy_formulas
@frozen()
class Shown:
    """A figure that a doubt's words quote as `{name}`."""

    name: str
    formula: LazyFormula
    type: Type | None = None  # of the unit that it is printed in, if the rule names one


@with_lazy_formulas
@frozen()
class Slip:
    """The mistake that is likely where a condition holds."""

    condition: LazyFormula
    text: Text


@with_lazy_formulas
@frozen(kw_only=True, eq=False)
class Doubt(Definition):
    """Where its condition holds, nothing that rests on what it is `about` may pass."""

    kind: ClassVar[str] = "doubt"

    indices: tuple[str, ...] = ()
    applies: LazyFormula = TRUE
    condition: LazyFormula
    about: LazyFormulas  # each a field, list or finding, perhaps within an `all` over items
    message: Text
    shown: tuple[Shown, ...] = ()
    slips: tuple[Slip, ...] = ()

    def formulas(self) -> tuple[Node, ...]:
        quoted = (*(each.formula for each in self.shown), *(x.condition for x in self.slips))
        return self.applies, self.condition, *self.about, *quoted

    def mentioned(self) -> Iterator[Key]:
        yield from super().mentioned()
        yield "finding", self.name
