"""Figures as they are declared: in `reports/figures/`, a pack's `figures/`, or an office's."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, Literal, TypeVar

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from takadai.render.folders import unusable
from takadai.text import Text

FOLDER = "figures"
Kind = TypeVar("Kind", bound="Captioned")


class Declared(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class AxisDeclaration(Declared):
    label: Text = Text()
    unit: str = ""
    items: str = ""  # of a list, which then stand along it in place of numbers
    reverse: bool = False
    limit: float | None = Field(default=None, gt=0, allow_inf_nan=False)  # where it is cut off


class Mark(Declared):
    """`x`, `y` and the rest each name a quantity, a field or a side of a check, or are a number."""

    kind: Literal["level", "profile", "bars", "limits", "points", "stack", "cutouts", "ratios"]
    label: Text = Text()
    each: str = Field(default="", alias="for")
    x: str = ""
    y: str = ""
    top: str = ""
    width: str = ""
    height: str = ""
    count: str = ""
    fails: str = ""  # a truth value, or a check
    note: str = ""  # written beside each item
    style: Literal["plain", "dashed", "dotted", "chain", "faint"] = "plain"

    @property
    def references(self) -> Iterator[str]:
        sizes = (self.top, self.width, self.height, self.count)
        return filter(None, (self.x, self.y, *sizes, self.fails, self.note))


class Captioned(Declared):
    title: Text
    note: Text = Text()
    pack: str = ""  # it is drawn only when this pack's formulas are in use
    order: int = 100


class FigureDeclaration(Captioned):
    each: str = Field(default="", alias="for")  # a panel for each such item
    width: float = Field(default=440, ge=50, le=2000)
    height: float = Field(default=240, ge=10, le=2000)
    to_scale: bool = False  # the same scale on both axes
    x: AxisDeclaration
    y: AxisDeclaration
    marks: list[Mark]


def validated(kind: type[Kind], written: Mapping[str, Any], path: Path) -> Kind:
    try:
        return kind.model_validate(written)
    except ValidationError as error:
        fault = error.errors()[0]
        raise unusable(path, f"{'.'.join(map(str, fault['loc']))}: {fault['msg']}") from None
