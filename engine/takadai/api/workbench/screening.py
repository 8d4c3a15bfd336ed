"""The page that screens a municipal list. Polars is imported only with the first list."""

from collections import Counter
from dataclasses import replace
from typing import TYPE_CHECKING

from takadai.api.workbench.site import Site
from takadai.api.workbench.work import Sent, Typed, Upload
from takadai.errors import RecordError
from takadai.records.notation.dates import day_of
from takadai.records.notation.spellings import fold
from takadai.render.forms import Blank
from takadai.text import Text

if TYPE_CHECKING:
    from takadai.screening.run import Screening

_CHOOSE = Text(
    "「読み取る項目」で、それぞれの列の内容を選んでください。同じ項目を選べるのは1列だけです。",
    "Under 'Read as', say what each column holds. No two columns may hold the same thing.",
)


class Listed(Sent):
    file: Upload
    columns: dict[Typed, Typed] = {}  # noqa: RUF012
    values: dict[Typed, Typed] = {}  # noqa: RUF012
    limit: bool = False

    def opened(self, site: Site) -> "Screening":
        from takadai.screening.plan import make_plan
        from takadai.screening.run import ListFile, Screening

        return Screening(
            make_plan(site.library, day_of(site.as_of), site.rules),
            ListFile(self.file.content, self.file.name),
            columns=self.columns,
            values=self.values,
            limit=self.limit,
            language=site.language,
        )


def list_page(site: Site) -> str:
    return site.templates.render("workbench/list.html")


def summary_script(site: Site) -> str:
    """The one script that a screening's summary holds."""
    return site.templates.render("screening/table.js")


def columns_page(site: Site, listed: Listed) -> str:
    screening = listed.opened(site)
    plan, columns = screening.plan, screening.layout.columns
    if not columns:
        screening.check()
    # A heading outranks a letter, so a letter names only a column that its heading cannot.
    counts = Counter(fold(each.heading) for each in columns) + Counter({"": 1})
    return site.templates.render(
        "workbench/columns.html",
        file=listed.file.name,
        columns=[
            (each.heading if counts[fold(each.heading)] == 1 else each.letter, each)
            for each in columns
        ],
        fields=plan.columns,
        blanks=[Blank(name, each) for name, each in plan.columns.items() if each in plan.inputs],
    )


def screened(site: Site, listed: Listed, form: str) -> bytes:
    from takadai.render.screening.outputs import screening_documents

    screening = listed.opened(site)
    try:
        screening.check()
    except RecordError as error:
        # Its hints name the command's options, which a page does not have.
        raise RecordError(replace(each, hint=_CHOOSE) for each in error.problems) from None
    return screening_documents(screening, [form])[form]
