"""The proof of a collapse load, as a result holds it. Forces are in kN, and lengths in m."""

from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

from takadai.text import Text


class _Part(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)


class Hinge(_Part):
    """Its work is capacity × movement − compression × lengthening, in kN*m."""

    member: str = Field(description="Or the wall.")
    kind: Literal["bending", "shearing", "stretching", "crushing"]
    node: str = Field(description="The node that a bending hinge lies at; a wall's edge has two.")
    capacity: float = Field(description="kN*m in bending and otherwise kN, at that compression.")
    movement: float = Field(description="Radians in bending, and otherwise m.")
    compression: float = Field(description="0 where the capacity does not depend on it.")
    lengthening: float
    work: float


class LevelWork(_Part):
    """A lateral force and its sway, or the weight on a level and how far its centre rises."""

    level: float
    force: float
    movement: float
    work: float


class Mechanism(_Part):
    """factor × load_work = hinge_work + lifting_work. The load that moves furthest moves 1 m."""

    key: str = Field(description="The value that it proves.")
    factor: float | None = Field(description="Null if there is none; then see the next two.")
    reasons: list[Text] = []
    missing: list[str] = Field(default=[], description="The record paths that are needed.")
    hinges: list[Hinge] = []
    loads: list[LevelWork] = []
    weights: list[LevelWork] = Field(default=[], description="Those that rise or fall.")
    hinge_work: float = 0
    lifting_work: float = 0
    load_work: float = 0
    movements: dict[str, tuple[float, float, float]] = Field(
        default={}, description="Of each node that moves, along X, Y and upwards."
    )
