"""Formulas as trees. The tree that was written is the one that is checked, run and printed.

Each construct is a class, and `Node` is their union. Every pass matches on that union and ends in
`assert_never`, so mypy names each pass that a new construct lacks. A pass that only cares for a
construct's family, such as `Operation`, covers its new members unchanged.
"""

from collections.abc import Sequence
from dataclasses import KW_ONLY
from typing import Generic, Literal, NamedTuple, TypeVar

from takadai.frozen import frozen
from takadai.language.construct import Construct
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


@frozen(eq=False)
class Number(Constant):
    value: float  # in base units
    written: str = ""  # the digits, or "pi"


@frozen(eq=False)
class String(Constant):
    text: str


@frozen(eq=False)
class Truth(Constant):
    value: bool


@frozen(eq=False)
class Day(Constant):
    iso: str


@frozen(eq=False)
class Today(Constant):
    """The day on which the review runs, whatever the date of its rules."""


@frozen(eq=False)
class Element(Constant):
    """One member of a fixed set, which `type` names."""

    name: str


@frozen(eq=False)
class Building(Constant):
    """The owner of the fields and lists that stand in no list."""


@frozen(eq=False)
class Variable(Construct):
    name: str


@frozen(eq=False)
class FieldRef(Reference):
    owner: "Node"
    column: str  # its path within the owner
    direction: "Node | None" = None


@frozen(eq=False)
class ListRef(Reference):
    owner: "Node"
    item: str


@frozen(eq=False)
class QuantityRef(Reference):
    name: str
    indices: tuple["Node", ...] = ()


@frozen(eq=False)
class FindingRef(Reference):
    name: str


@frozen(eq=False)
class Meets(Reference):
    clause: str


@frozen(eq=False)
class Arithmetic(Operation):
    operator: Operator
    left: "Node"
    right: "Node"


@frozen(eq=False)
class Negation(Operation):
    operand: "Node"


@frozen(eq=False)
class Function(Operation):
    name: FunctionName
    arguments: tuple["Node", ...]


@frozen(eq=False)
class InUnit(Operation):
    """A value as a plain number in the unit of `type`, for an empirical function."""

    operand: "Node"


@frozen(eq=False)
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


@frozen(eq=False)
class OneOf(Operation):
    subject: "Node"
    options: tuple["Node", ...]


@frozen(eq=False)
class Has(Operation):
    subject: "Node"
    option: String


@frozen(eq=False)
class Not(Operation):
    operand: "Node"


@frozen(eq=False)
class Question(Operation):
    """Asks what is known of its subject."""

    name: QuestionName
    subject: "Node"


@frozen(eq=False)
class InList(Operation):
    """Where an item stands in its list, or its neighbour there."""

    name: InListName
    item: "Node"


@frozen(eq=False)
class Curve(Operation):
    at: "Node"
    points: tuple[tuple["Node", "Node"], ...]


@frozen(eq=False)
class Connective(Construct):
    word: Literal["and", "or"]
    operands: tuple["Node", ...]


class Arranged(NamedTuple, Generic[T]):
    """What stands for each child of a choice: its column, its term or its layout."""

    subject: T | None
    branches: list[tuple[T, T]]  # as written
    tried: list[tuple[T, T]]  # in the order in which they are tried
    default: T | None


@frozen(eq=False)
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


@frozen(eq=False)
class Guard(Construct):
    word: Literal["valid", "needs"]
    condition: "Node"
    value: "Node"
    asked: tuple["Node", ...] = ()
    because: Text = NO_TEXT


@frozen(eq=False)
class Binder(Construct):
    name: str
    source: "Node"  # a list


@frozen(eq=False)
class Each(Construct):
    binders: tuple[Binder, ...]
    condition: "Node"


@frozen(eq=False)
class Aggregate(Construct):
    name: AggregateName
    each: Each
    value: "Node"


@frozen(eq=False)
class ListCurve(Construct):
    each: Each
    x: "Node"
    y: "Node"
    at: "Node"


@frozen(eq=False)
class Table(Construct):
    """A part of a frame: a row for each item, with a value under each key."""

    name: TableName
    each: Each
    keys: tuple[str, ...]
    values: tuple["Node", ...]


@frozen(eq=False)
class Collapse(Operation):
    """The multiple of its loads under which a rigid-plastic frame collapses."""

    tables: tuple[Table, ...]


@frozen(eq=False)
class Call(Construct):
    name: str
    arguments: tuple["Node", ...]


@frozen(eq=False)
class Bind(Construct):
    """A part of another definition's formula, with values for the variables that it uses."""

    body: "Node"
    names: tuple[str, ...]
    arguments: tuple["Node", ...]


@frozen(eq=False)
class Integral(Construct):
    variable: str
    integrand: "Node"
    low: "Node"
    high: "Node"


@frozen(eq=False)
class Name(Unchecked):
    name: str


@frozen(eq=False)
class AllItems(Unchecked):
    """The list that `for wall` runs over."""

    item: str


@frozen(eq=False)
class Member(Unchecked):
    owner: "Node"
    name: str


@frozen(eq=False)
class Index(Unchecked):
    head: "Node"
    indices: tuple["Node", ...]


@frozen(eq=False)
class Apply(Unchecked):
    name: str
    arguments: tuple["Node", ...]
    each: Each | None = None


@frozen(eq=False)
class Pair(Unchecked):
    key: "Node"
    value: "Node"


@frozen(eq=False)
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
