"""`POST /api/check`: the one route that other programs may rely on."""

from typing import Annotated

from fastapi import APIRouter, Depends, Query, Request
from pydantic import BaseModel, ConfigDict, Field

from takadai.api.workbench.site import Result
from takadai.web.refusals import Refusal
from takadai.web.site import TheSite

RECORD = "Record"
_BODY = {"application/json": {"schema": {"$ref": f"#/components/schemas/{RECORD}"}}}

router = APIRouter()


class _Options(BaseModel):
    model_config = ConfigDict(extra="forbid")  # a misspelt option must not be passed over

    rules: list[str] = Field([], description="Runs only these packs.")
    as_of: str | None = Field(None, description="The date of the rules, as 2024-04-01.")
    set: list[str] = Field([], description="What-ifs, each written PATH=VALUE.")


async def _body(request: Request) -> bytes:
    """Unparsed, so that the record's reader can name lines and see a repeated key."""
    return await request.body()


@router.post(
    "/api/check",
    operation_id="check",
    summary="Check a building",
    openapi_extra={"requestBody": {"required": True, "content": _BODY}},
    responses={
        413: {"description": "The request is too large."},
        422: {"model": Refusal, "description": "A bad record or option, with its places."},
    },
)
def check(
    site: TheSite, body: Annotated[bytes, Depends(_body)], options: Annotated[_Options, Query()]
) -> Result:
    """The result of `takadai check --format json`. A building that fails is still a 200."""
    return site.check(body, options.rules, options.as_of, options.set)
