"""A pack's `pack.yaml`: what the pack is, and when it runs."""

from datetime import date
from typing import Literal, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

from takadai.language.compiled.definitions import Dates
from takadai.text import Text

MANIFEST = "pack.yaml"
PackKind = Literal["compliance", "advisory", "formulas", "study", "screening"]


class InForce(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, serialize_by_alias=True)

    first: date = Field(date.min, alias="from")
    last: date = Field(date.max, alias="until")

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.last < self.first:
            raise ValueError("'until' is before 'from'")
        return self


class Manifest(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    format: Literal[1]
    title: Text
    summary: Text = Text()
    kind: PackKind = "compliance"
    in_force: InForce = InForce.model_validate({})
    purposes: tuple[str, ...] = ()
    default: bool = False
    order: int = 100  # where its clauses stand in a report
    runs_with: tuple[str, ...] = ()

    @property
    def dates(self) -> Dates:
        return Dates(self.in_force.first, self.in_force.last)
