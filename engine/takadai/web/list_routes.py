"""The page that screens a municipal list, and its pieces."""

from base64 import b64encode
from collections import Counter
from dataclasses import replace
from hashlib import sha256
from typing import TYPE_CHECKING, Literal

from fastapi import APIRouter, Response
from fastapi.responses import HTMLResponse

from takadai.errors import RecordError
from takadai.records.notation.dates import day_of
from takadai.records.notation.spellings import fold
from takadai.text import Language, Text
from takadai.web.forms import Blank
from takadai.web.guards import policy
from takadai.web.site import Site, TheSite, TheTemplates, download
from takadai.web.work import Sent, Typed, Upload

if TYPE_CHECKING:
    from takadai.screening.run import Screening

router = APIRouter(prefix="/workbench/list")

_CHOOSE = Text(
    "「読み取る項目」で、それぞれの列の内容を選んでください。同じ項目を選べるのは1列だけです。",
    "Under 'Read as', say what each column holds. No two columns may hold the same thing.",
)


class _Listed(Sent):
    file: Upload
    columns: dict[Typed, Typed] = {}  # noqa: RUF012
    values: dict[Typed, Typed] = {}  # noqa: RUF012
    limit: bool = False

    def opened(self, site: Site, language: Language) -> "Screening":
        from takadai.screening.plan import make_plan
        from takadai.screening.run import ListFile, Screening

        return Screening(
            make_plan(site.library, day_of(site.as_of), site.rules),
            ListFile(self.file.content, self.file.name),
            columns=self.columns,
            values=self.values,
            limit=self.limit,
            language=language,
        )


@router.get("")
def list_page(templates: TheTemplates) -> Response:
    # The summary is shown in a frame, which inherits this page's policy.
    digest = b64encode(sha256(templates.render("screening/table.js").encode()).digest()).decode()
    page = templates.render("workbench/list.html")
    return HTMLResponse(page, headers=policy(f"'sha256-{digest}'"))


@router.post("/columns")
def show_columns(listed: _Listed, site: TheSite, templates: TheTemplates) -> Response:
    screening = listed.opened(site, templates.say.language)
    plan, columns = screening.plan, screening.layout.columns
    if not columns:
        screening.check()
    # A heading outranks a letter, so a letter names only a column that its heading cannot.
    counts = Counter(fold(each.heading) for each in columns) + Counter({"": 1})
    page = templates.render(
        "workbench/columns.html",
        file=listed.file.name,
        columns=[
            (each.heading if counts[fold(each.heading)] == 1 else each.letter, each)
            for each in columns
        ],
        fields=plan.columns,
        blanks=[Blank(name, each) for name, each in plan.columns.items() if each in plan.inputs],
    )
    return HTMLResponse(page)


@router.post("/result/{form}")
def screen(
    form: Literal["html", "xlsx", "csv"], listed: _Listed, site: TheSite, templates: TheTemplates
) -> Response:
    from takadai.render.screening.outputs import screening_documents

    screening = listed.opened(site, templates.say.language)
    try:
        screening.check()
    except RecordError as error:
        # Its hints name the command's options, which a page does not have.
        raise RecordError(*(replace(each, hint=_CHOOSE) for each in error.problems)) from None
    return download(screening_documents(screening, [form])[form])
