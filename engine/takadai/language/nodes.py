"""Formulas as trees. The tree that was written is the one that is checked, run and printed.

Each construct is a class, and `Node` is their union. Every pass matches on that union and ends in
`assert_never`, so mypy names each pass that a new construct lacks. A pass that only cares for a
construct's family, such as `Operation`, covers its new members unchanged.
"""

from collections.abc import Iterator, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from typing import Any, Generic, Literal, NamedTuple, Self, TypeVar, cast, dataclass_transform

from takadai.language.value_types import BOOLEAN, INVALID, NO_TEXT, NOWHERE, NUMBER, Place, Type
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


@dataclass_transform(eq_default=False, frozen_default=True)
def _construct(declared: type[T]) -> type[T]:
    """Frozen for mypy alone: to be so as it runs would double the time to load the packs."""
    declared.__doc__ = declared.__doc__ or declared.__name__  # or one is made, slowly
    return dataclass(eq=False, repr=False)(declared)


@_construct
class Construct:
    _: KW_ONLY
    type: Type = NUMBER
    place: Place = NOWHERE

    def __repr__(self) -> str:
        return f"{self.__class__.__name__}({', '.join(map(repr, self.parts().values()))})"

    @cached_property
    def children(self) -> tuple["Node", ...]:
        """Its parts that are formulas, in the order of its fields."""
        found: list[Node] = []
        for name in getattr(self, "__match_args__", ()):
            _add_nodes(getattr(self, name), found)
        return tuple(found)

    def parts(self) -> dict[str, Any]:
        """Its own fields, without its type and place."""
        return {name: getattr(self, name) for name in getattr(self, "__match_args__", ())}

    def traits(self) -> tuple[object, ...]:
        """What tells it from other nodes that have the same children."""
        own = (part for part in self.parts().values() if isinstance(part, str | float | bool))
        return self.__class__.__name__, *own

    def with_children(self, children: Sequence["Node"]) -> Self:
        fresh = iter(children)
        parts: dict[str, Any] = {name: _refilled(old, fresh) for name, old in self.parts().items()}
        return replace(self, **parts)

    def walk(self) -> Iterator["Node"]:
        pending = [cast(Node, self)]
        while pending:
            node = pending.pop()
            yield node
            pending.extend(reversed(node.children))

    def mentions(self, *variables: str) -> bool:
        return any(isinstance(node, Variable) and node.name in variables for node in self.walk())


def _add_nodes(part: Any, found: list["Node"]) -> None:
    if isinstance(part, tuple):
        for each in part:
            _add_nodes(each, found)
    elif isinstance(part, Construct):
        found.append(cast(Node, part))


def _refilled(part: object, fresh: Iterator["Node"]) -> object:
    if isinstance(part, tuple):
        return tuple(_refilled(each, fresh) for each in part)
    return next(fresh) if isinstance(part, Construct) else part


class Constant(Construct):
    """A family: the same whatever the record says."""


class Reference(Construct):
    """A family: it reads something outside its formula. Its children only say which one."""


class Operation(Construct):
    """A family: its value follows from its children, each of which always has a say."""


class Unchecked(Construct):
    """A family: what the parser leaves for the checker. No library that loads holds one."""


@_construct
class Number(Constant):
    value: float  # in base units
    written: str = ""  # the digits, or "pi"


@_construct
class String(Constant):
    text: str


@_construct
class Truth(Constant):
    value: bool


@_construct
class Day(Constant):
    iso: str


@_construct
class Today(Constant):
    """The day on which the review runs, whatever the date of its rules."""


@_construct
class Element(Constant):
    """One member of a fixed set, which `type` names."""

    name: str


@_construct
class Building(Constant):
    """The owner of the fields and lists that stand in no list."""


@_construct
class Variable(Construct):
    name: str


@_construct
class FieldRef(Reference):
    owner: "Node"
    column: str  # its path within the owner
    direction: "Node | None" = None


@_construct
class ListRef(Reference):
    owner: "Node"
    item: str


@_construct
class QuantityRef(Reference):
    name: str
    indices: tuple["Node", ...] = ()


@_construct
class FindingRef(Reference):
    name: str


@_construct
class Meets(Reference):
    clause: str


@_construct
class Arithmetic(Operation):
    operator: Operator
    left: "Node"
    right: "Node"


@_construct
class Negation(Operation):
    operand: "Node"


@_construct
class Function(Operation):
    name: FunctionName
    arguments: tuple["Node", ...]


@_construct
class InUnit(Operation):
    """A value as a plain number in the unit of `type`, for an empirical function."""

    operand: "Node"


@_construct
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


@_construct
class OneOf(Operation):
    subject: "Node"
    options: tuple["Node", ...]


@_construct
class Has(Operation):
    subject: "Node"
    option: String


@_construct
class Not(Operation):
    operand: "Node"


@_construct
class Question(Operation):
    """Asks what is known of its subject."""

    name: QuestionName
    subject: "Node"


@_construct
class InList(Operation):
    """Where an item stands in its list, or its neighbour there."""

    name: InListName
    item: "Node"


@_construct
class Curve(Operation):
    at: "Node"
    points: tuple[tuple["Node", "Node"], ...]


@_construct
class Connective(Construct):
    word: Literal["and", "or"]
    operands: tuple["Node", ...]


class Arranged(NamedTuple, Generic[T]):
    """What stands for each child of a choice: its column, its term or its layout."""

    subject: T | None
    branches: list[tuple[T, T]]  # as written
    tried: list[tuple[T, T]]  # in the order in which they are tried
    default: T | None


@_construct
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


@_construct
class Guard(Construct):
    word: Literal["valid", "needs"]
    condition: "Node"
    value: "Node"
    asked: tuple["Node", ...] = ()
    because: Text = NO_TEXT


@_construct
class Binder(Construct):
    name: str
    source: "Node"  # a list


@_construct
class Each(Construct):
    binders: tuple[Binder, ...]
    condition: "Node"


@_construct
class Aggregate(Construct):
    name: AggregateName
    each: Each
    value: "Node"


@_construct
class ListCurve(Construct):
    each: Each
    x: "Node"
    y: "Node"
    at: "Node"


@_construct
class Table(Construct):
    """A part of a frame: a row for each item, with a value under each key."""

    name: TableName
    each: Each
    keys: tuple[str, ...]
    values: tuple["Node", ...]


@_construct
class Collapse(Operation):
    """The multiple of its loads under which a rigid-plastic frame collapses."""

    tables: tuple[Table, ...]


@_construct
class Call(Construct):
    name: str
    arguments: tuple["Node", ...]


@_construct
class Bind(Construct):
    """A part of another definition's formula, with values for the variables that it uses."""

    body: "Node"
    names: tuple[str, ...]
    arguments: tuple["Node", ...]


@_construct
class Integral(Construct):
    variable: str
    integrand: "Node"
    low: "Node"
    high: "Node"


@_construct
class Name(Unchecked):
    name: str


@_construct
class AllItems(Unchecked):
    """The list that `for wall` runs over."""

    item: str


@_construct
class Member(Unchecked):
    owner: "Node"
    name: str


@_construct
class Index(Unchecked):
    head: "Node"
    indices: tuple["Node", ...]


@_construct
class Apply(Unchecked):
    name: str
    arguments: tuple["Node", ...]
    each: Each | None = None


@_construct
class Pair(Unchecked):
    key: "Node"
    value: "Node"


@_construct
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


def unchecked(node: Unchecked) -> TypeError:
    """For a pass that is only ever given checked formulas."""
    return TypeError(f"the formula at {node.place} has not been checked")
