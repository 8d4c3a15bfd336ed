"""Errors as answers: JSON for a program, and a piece of the page for the workbench."""

from collections.abc import Sequence

from fastapi import Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import HTMLResponse, JSONResponse
from pydantic import BaseModel
from starlette.exceptions import HTTPException

from takadai.errors import Problem, TakadaiError
from takadai.text import Text
from takadai.web.site import site_for

_FAULT = Text(
    "Takadai の内部で問題が起きました。入力した内容は失われていません。",
    "Takadai met a fault of its own. Nothing that you entered is lost.",
)


class Refusal(BaseModel):
    """All that is wrong with a request. `place` is line and column, and `path` the field."""

    problems: list[Problem]


async def refuse(request: Request, error: Exception) -> Response:
    status, problems = _problems_of(error)
    if not request.url.path.startswith("/workbench/"):
        return JSONResponse(Refusal(problems=list(problems)).model_dump(), status)
    return HTMLResponse((await site_for(request)).problems_page(problems), status)


def _problems_of(error: Exception) -> tuple[int, Sequence[Problem]]:
    if isinstance(error, TakadaiError):
        return 422, error.problems
    if isinstance(error, RequestValidationError):
        places = [(".".join(map(str, each["loc"])), each["msg"]) for each in error.errors()]
        return 422, [Problem(Text(said, said), ascii(place)[1:-1]) for place, said in places]
    if isinstance(error, HTTPException):
        return error.status_code, [Problem(Text(error.detail, error.detail))]
    return 500, [Problem(_FAULT)]


HANDLED = (TakadaiError, RequestValidationError, HTTPException, Exception)
