"""A pack's `pack.yaml`: what the pack is, and when it runs."""

from datetime import date
from typing import Literal, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

from takadai.language.compiled.definitions import Dates
from takadai.text import Text

MANIFEST = "pack.yaml"
PackKind = Literal["compliance", "advisory", "formulas", "study", "screening"]


class InForce(BaseModel):
    model_config = ConfigDict(
        extra="forbid", frozen=True, defer_build=True, serialize_by_alias=True
    )

    first: date = Field(date.min, alias="from")
    last: date = Field(date.max, alias="until")

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.last < self.first:
            raise ValueError("'until' is before 'from'")
        return self


class Chapter(BaseModel):
    """Of the calculation in a report. Packs that give the same `name` write one chapter."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    name: str
    title: Text = Text()
    text: Text = Text()  # its opening sentences
    order: int | None = None
    holds: tuple[str, ...] = ()  # quantities, checks, and the pack's rule files or folders
    figures: tuple[str, ...] = ()
    states: tuple[str, ...] = ()  # fields of the record, set out before the working
    mechanisms: bool = False  # whether the proofs of a limit analysis open it


class Cover(BaseModel):
    """What the first page of a report shows."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    states: tuple[str, ...] = ()  # fields, lists and quantities
    figures: tuple[str, ...] = ()  # the first that can be drawn


class Manifest(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    format: Literal[1]
    title: Text
    summary: Text = Text()
    kind: PackKind = "compliance"
    in_force: InForce = InForce.model_construct()
    purposes: tuple[str, ...] = ()
    default: bool = False
    order: int = 100  # where its clauses stand in a report
    runs_with: tuple[str, ...] = ()
    cover: Cover = Cover.model_construct()
    chapters: tuple[Chapter, ...] = ()

    @property
    def dates(self) -> Dates:
        return Dates(self.in_force.first, self.in_force.last)
