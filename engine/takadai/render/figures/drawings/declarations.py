"""The parts of a drawing. Each text names a quantity or a field, as a chart's marks do."""

from collections.abc import Iterator
from typing import Literal

from pydantic import Field

from takadai.render.figures.declarations import Captioned, Declared
from takadai.text import Text


class Part(Declared):
    each: str = Field(default="", alias="for")

    @property
    def references(self) -> Iterator[str]:
        """Its texts, but for those that are words."""
        for name, value in self:
            if value and isinstance(value, str) and name not in _WORDS:
                yield value


_WORDS = {"each", "of", "open", "apart", "unit", "style", "acts", "mark"}


class Body(Part):
    """Strips of each side that is loaded, whose widths give the outline."""

    of: str  # the list that holds the strips
    towards: str
    ground: str = ""
    y: str
    top: str
    width: str
    sort: str = ""
    open: str = ""  # the sort whose width is that of its members, and not its extent
    apart: str = ""  # the sort that stands on the roof


class Floors(Part):
    y: str
    height: str


class Base(Part):
    below: str
    length: str = ""
    checks: tuple[str, ...] = ()  # whose worst row shades it


class Footings(Part):
    x: str
    y: str
    section: str = ""  # a reference to the item that has the two sizes
    length: str = ""
    width: str = ""
    label: Text = Text()


class Level(Part):
    y: str
    label: Text = Text()
    style: Literal["water", "dashed", "place"] = "dashed"


class Profile(Part):
    x: str  # a function of height
    top: str
    unit: str
    label: Text = Text()


class Force(Part):
    acts: Literal["along", "down", "up", "against"]
    value: str
    moment: str = ""  # about the ground, which sets its height
    unit: str
    mark: str = ""
    label: Text = Text()


class DrawingDeclaration(Captioned):
    view: Literal["section", "plan", "forces"]
    body: Body
    floors: Floors | None = None
    base: Base | None = None
    footings: Footings | None = None
    levels: tuple[Level, ...] = ()
    profile: Profile | None = None
    forces: tuple[Force, ...] = ()
    checks: tuple[str, ...] = ()  # they choose the direction, and are set out beside the forces

    @property
    def parts(self) -> list[Part]:
        single = (self.body, self.floors, self.base, self.footings, self.profile)
        return [*filter(None, single), *self.levels, *self.forces]
