"""Formulas as trees. The tree that was written is the one that is checked, run and printed.

Each construct is a class, and `Node` is their union. Every pass matches on that union and ends in
`assert_never`, so mypy names each pass that a new construct lacks. A pass that only cares for a
construct's family, such as `Operation`, covers its new members unchanged.
"""

from collections.abc import Sequence
from dataclasses import KW_ONLY
from typing import Generic, Literal, NamedTuple, TypeVar

from takadai.language.construct import Construct, construct
from takadai.language.value_types import BOOLEAN, INVALID, NO_TEXT, Type
from takadai.text import Text

T = TypeVar("T")

Operator = Literal["+", "-", "*", "/", "^"]
Relation = Literal["<", "<=", ">", ">=", "is", "is_not"]
FunctionName = Literal[
    "min", "max", "clamp", "abs", "floor", "ceiling", "sqrt", "ln", "exp",
    "sin", "cos", "tan", "atan", "year_of",
]  # fmt: skip
QuestionName = Literal["stated", "known", "surely", "computed", "found", "found_against"]
InListName = Literal["previous", "next", "is_first", "is_last", "position"]
AggregateName = Literal["sum", "min", "max", "any", "all", "count", "only"]
TableName = Literal[
    "joints", "members", "panels", "bending", "shearing", "stretching", "crushing",
    "loads", "weights",
]  # fmt: skip
PANEL_CORNERS = ("foot", "far_foot", "head", "far_head")


class Constant(Construct):
    """A family: the same whatever the record says."""


class Reference(Construct):
    """A family: it reads something outside its formula. Its children only say which one."""


class Operation(Construct):
    """A family: its value follows from its children, each of which always has a say."""


class Unchecked(Construct):
    """A family: what the parser leaves for the checker. No library that loads holds one."""


@construct
class Number(Constant):
    value: float  # in base units
    written: str = ""  # the digits, or "pi"


@construct
class String(Constant):
    text: str


@construct
class Truth(Constant):
    value: bool


@construct
class Day(Constant):
    iso: str


@construct
class Today(Constant):
    """The day on which the review runs, whatever the date of its rules."""


@construct
class Element(Constant):
    """One member of a fixed set, which `type` names."""

    name: str


@construct
class Building(Constant):
    """The owner of the fields and lists that stand in no list."""


@construct
class Variable(Construct):
    name: str


@construct
class FieldRef(Reference):
    owner: "Node"
    column: str  # its path within the owner
    direction: "Node | None" = None


@construct
class ListRef(Reference):
    owner: "Node"
    item: str


@construct
class QuantityRef(Reference):
    name: str
    indices: tuple["Node", ...] = ()


@construct
class FindingRef(Reference):
    name: str


@construct
class Meets(Reference):
    clause: str


@construct
class Arithmetic(Operation):
    operator: Operator
    left: "Node"
    right: "Node"


@construct
class Negation(Operation):
    operand: "Node"


@construct
class Function(Operation):
    name: FunctionName
    arguments: tuple["Node", ...]


@construct
class InUnit(Operation):
    """A value as a plain number in the unit of `type`, for an empirical function."""

    operand: "Node"


@construct
class Comparison(Operation):
    relation: Relation
    left: "Node"
    right: "Node"

    @property
    def is_ordering(self) -> bool:
        return self.relation not in ("is", "is_not")

    @property
    def orders_numbers(self) -> bool:
        return self.is_ordering and self.left.type.kind == "number"

    def ascending(self, left: T, right: T) -> tuple[T, T]:
        """What stands for its two sides, the one that should be smaller first."""
        return (left, right) if "<" in self.relation else (right, left)


@construct
class OneOf(Operation):
    subject: "Node"
    options: tuple["Node", ...]


@construct
class Has(Operation):
    subject: "Node"
    option: String


@construct
class Not(Operation):
    operand: "Node"


@construct
class Question(Operation):
    """Asks what is known of its subject."""

    name: QuestionName
    subject: "Node"


@construct
class InList(Operation):
    """Where an item stands in its list, or its neighbour there."""

    name: InListName
    item: "Node"


@construct
class Curve(Operation):
    at: "Node"
    points: tuple[tuple["Node", "Node"], ...]


@construct
class Connective(Construct):
    word: Literal["and", "or"]
    operands: tuple["Node", ...]


class Arranged(NamedTuple, Generic[T]):
    """What stands for each child of a choice: its column, its term or its layout."""

    subject: T | None
    branches: list[tuple[T, T]]  # as written
    tried: list[tuple[T, T]]  # in the order in which they are tried
    default: T | None


@construct
class Choice(Construct):
    """The value of the first branch, a test and a value, whose test holds.

    Reliefs are tried from the last, and one that is not known to hold is passed over. The tests of
    a look-up are keys, which its subject must equal.
    """

    form: Literal["cases", "relief", "lookup"]
    subject: "Node | None"
    branches: tuple[tuple["Node", "Node"], ...]
    default: "Node | None" = None

    def arrange(self, parts: Sequence[T]) -> Arranged[T]:
        rest = iter(parts)
        subject = next(rest) if self.subject else None
        branches = [(next(rest), next(rest)) for _ in self.branches]
        tried = branches[::-1] if self.form == "relief" else branches
        return Arranged(subject, branches, tried, next(rest, None))

    @property
    def outcomes(self) -> list["Node"]:
        """The values that it chooses among, as written."""
        values = [value for _, value in self.branches]
        if self.default:
            values.insert(0 if self.form == "relief" else len(values), self.default)
        return values


@construct
class Guard(Construct):
    word: Literal["valid", "needs"]
    condition: "Node"
    value: "Node"
    asked: tuple["Node", ...] = ()
    because: Text = NO_TEXT


@construct
class Binder(Construct):
    name: str
    source: "Node"  # a list


@construct
class Each(Construct):
    binders: tuple[Binder, ...]
    condition: "Node"


@construct
class Aggregate(Construct):
    name: AggregateName
    each: Each
    value: "Node"


@construct
class ListCurve(Construct):
    each: Each
    x: "Node"
    y: "Node"
    at: "Node"


@construct
class Table(Construct):
    """A part of a frame: a row for each item, with a value under each key."""

    name: TableName
    each: Each
    keys: tuple[str, ...]
    values: tuple["Node", ...]


@construct
class Collapse(Operation):
    """The multiple of its loads under which a rigid-plastic frame collapses."""

    tables: tuple[Table, ...]


@construct
class Call(Construct):
    name: str
    arguments: tuple["Node", ...]


@construct
class Bind(Construct):
    """A part of another definition's formula, with values for the variables that it uses."""

    body: "Node"
    names: tuple[str, ...]
    arguments: tuple["Node", ...]


@construct
class Integral(Construct):
    variable: str
    integrand: "Node"
    low: "Node"
    high: "Node"


@construct
class Name(Unchecked):
    name: str


@construct
class AllItems(Unchecked):
    """The list that `for wall` runs over."""

    item: str


@construct
class Member(Unchecked):
    owner: "Node"
    name: str


@construct
class Index(Unchecked):
    head: "Node"
    indices: tuple["Node", ...]


@construct
class Apply(Unchecked):
    name: str
    arguments: tuple["Node", ...]
    each: Each | None = None


@construct
class Pair(Unchecked):
    key: "Node"
    value: "Node"


@construct
class Invalid(Unchecked):
    """Stands for a formula whose fault has been reported."""

    _: KW_ONLY
    type: Type = INVALID


Node = (
    Number | String | Truth | Day | Today | Element | Building | Variable
    | FieldRef | ListRef | QuantityRef | FindingRef | Meets
    | Arithmetic | Negation | Function | InUnit | Comparison | OneOf | Has | Not | Question
    | InList | Curve | Collapse | Table
    | Connective | Choice | Guard | Binder | Each | Aggregate | ListCurve | Call | Bind | Integral
    | Name | AllItems | Member | Index | Apply | Pair | Invalid
)  # fmt: skip

TRUE = Truth(True, type=BOOLEAN)
FALSE = Truth(False, type=BOOLEAN)


def is_true(node: Node) -> bool:
    return isinstance(node, Truth) and node.value


def mentions(formula: Node, *variables: str) -> bool:
    return any(isinstance(node, Variable) and node.name in variables for node in formula.walk())


def unchecked(node: Unchecked) -> TypeError:
    """For a pass that is only ever given checked formulas."""
    return TypeError(f"the formula at {node.place} has not been checked")
