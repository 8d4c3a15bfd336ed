"""The record's fields, lists and groups, as the declarations give them."""

from dataclasses import field
from typing import Literal

from takadai.cached import cached_property
from takadai.frozen import frozen
from takadai.language.nodes import FieldRef, ListRef, Node
from takadai.language.units import Unit
from takadai.language.value_types import NO_TEXT, NOWHERE, NUMBER, Place, Type
from takadai.text import Text

# Items that the language itself provides.
BUILDING = "building"
DIRECTION = "direction"
BARS = "bars"
DIRECTIONS = ("X+", "X-", "Y+", "Y-")

# The envelope of every record, whatever its rules are about.
RECORD_FORMAT = 1
FINDINGS = "findings"
PURPOSES = "purposes"
GATHERED_CHOICES = (PURPOSES, f"{FINDINGS}[].item")  # each pack may add options to these

Form = Literal[
    "group", "list", "number", "integer", "boolean", "text", "date",
    "choice", "choices", "bars", "direction", "reference",
]  # fmt: skip


@frozen()
class Option:
    value: str
    label: Text = NO_TEXT
    spellings: tuple[str, ...] = ()


@frozen()
class Field:
    """A value, a group of fields or a list. Limits and defaults are in the field's own unit."""

    path: str  # "group.field", "group.list", "group.list[].field"
    form: Form
    type: Type = NUMBER  # `type.item` names a list's items, or those that a reference points to
    label: Text = NO_TEXT
    note: Text = NO_TEXT
    symbol: str = ""
    minimum: float | None = None
    maximum: float | None = None
    above_minimum: bool = False  # the minimum itself is refused
    per_direction: bool = False
    required: bool = False
    default: str | None = None  # as written: "1", "wall", "false"
    options: tuple[Option, ...] = ()
    spellings: tuple[str, ...] = ()
    roles: tuple[str, ...] = ()
    purposes: tuple[str, ...] = ()  # empty: whatever its parent is for
    key: str = ""  # of a list: the field that names an item
    mapping: str = ""  # of a list that is written as a map from its key to this field
    called: Text = NO_TEXT  # of a list: how a report names an item, with {} for its key
    pack: str = ""  # empty for the bundled vocabulary
    place: Place = NOWHERE  # of the path
    extent: Place = NOWHERE  # of the whole declaration

    @property
    def name(self) -> str:
        return self.path.rpartition(".")[2]

    @property
    def parent(self) -> str:
        """The path of the group or list that holds it; empty at the top."""
        return self.path.rpartition(".")[0].removesuffix("[]")

    @cached_property
    def list_path(self) -> str:
        """The path of the innermost list that holds it; empty if there is none."""
        return self.path.rpartition("[].")[0]

    @cached_property
    def column(self) -> str:
        """Its path within its item: `field`, or `group.field` within the building."""
        return self.path.rpartition("[].")[2]


@frozen()
class Vocabulary:
    fields: dict[str, Field] = field(default_factory=dict)  # by path, in the order declared
    units: dict[str, Unit] = field(default_factory=dict)  # for `parse_unit`
    # Indices whose members the rules declare as options, so that no record can leave one out.
    sets: dict[str, Field] = field(default_factory=dict)

    @property
    def indices(self) -> list[str]:
        """The items that a definition may run over."""
        return [*self.lists, *self.fixed]

    @cached_property
    def fixed(self) -> dict[str, tuple[str, ...]]:
        """The members of each index that is the same for every building."""
        declared = self.sets.items()
        return {DIRECTION: DIRECTIONS} | {
            name: tuple(option.value for option in each.options) for name, each in declared
        }

    def children(self, path: str = "") -> dict[str, Field]:
        """By name, the fields directly in a group, in a list's items, or at the top."""
        return self._children.get(path, {})

    def owner(self, declared: Field) -> str:
        """The item that has this field or list."""
        return self.fields[declared.list_path].type.item if declared.list_path else BUILDING

    def field_of(self, item: str, column: str) -> Field | None:
        return self._columns.get((item, column))

    def read_by(self, node: Node) -> Field | None:
        """The record's field or list that a node of a formula reads, if it reads one."""
        if isinstance(node, FieldRef):
            return self.field_of(node.owner.type.item, node.column)
        return self.lists.get(node.item) if isinstance(node, ListRef) else None

    def with_role(self, role: str) -> list[Field]:
        return [declared for declared in self.fields.values() if role in declared.roles]

    @cached_property
    def lists(self) -> dict[str, Field]:
        """Lists by their item name."""
        return {each.type.item: each for each in self.fields.values() if each.form == "list"}

    @cached_property
    def positions(self) -> dict[str, int]:
        """Of each path, in the order declared."""
        return {path: position for position, path in enumerate(self.fields)}

    @cached_property
    def per_direction(self) -> set[tuple[str, str]]:
        """The item and column of each field that has a value for each direction."""
        return {key for key, each in self._columns.items() if each.per_direction}

    @cached_property
    def _columns(self) -> dict[tuple[str, str], Field]:
        items = {"": BUILDING} | {each.path: item for item, each in self.lists.items()}
        return {(items.get(x.list_path, ""), x.column): x for x in self.fields.values()}

    @cached_property
    def _children(self) -> dict[str, dict[str, Field]]:
        children: dict[str, dict[str, Field]] = {}
        for declared in self.fields.values():
            children.setdefault(declared.parent, {})[declared.name] = declared
        return children
