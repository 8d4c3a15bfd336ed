"""The base of every result that a caller gets."""

from pydantic import BaseModel, ConfigDict


class Model(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)
