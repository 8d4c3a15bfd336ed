"""The page that screens a municipal list. Polars is imported only with the first list."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from takadai.api.workbench.site import Site
from takadai.api.workbench.work import Sent, Typed, Upload
from takadai.errors import Problem, RecordError, UsageError
from takadai.records.notation.dates import day_of
from takadai.records.notation.spellings import fold
from takadai.render.forms import Blank
from takadai.text import Text

if TYPE_CHECKING:
    from takadai.places.placed import PlacedScreening
    from takadai.screening.layout import Layout

_CHOOSE = Text(
    "「読み取る項目」で、それぞれの列の内容を選んでください。同じ項目を選べるのは1列だけです。",
    "Under 'Read as', say what each column holds. No two columns may hold the same thing.",
)
_UNDER_ADD_DATA = Text("「データを追加する」で指定してください。", "Give it under 'Add data'.")


class Listed(Sent):
    file: Upload
    columns: dict[Typed, Typed] = {}  # noqa: RUF012
    values: dict[Typed, Typed] = {}  # noqa: RUF012
    limit: bool = True  # work that a browser kept may send it; limits are always found
    sheet: Typed = ""
    join: list[Upload] = []  # noqa: RUF012
    on: Typed = ""
    city: list[Upload] = []  # noqa: RUF012
    hazard: list[Upload] = []  # noqa: RUF012
    hazard_field: Typed = ""
    crs: Typed = ""

    def opened(self, site: Site) -> "PlacedScreening":
        from takadai.places.bundles import Held
        from takadai.places.opening import shaped_source
        from takadai.places.placed import Maps, PlacedScreening
        from takadai.screening.plan import make_plan
        from takadai.screening.run import ListFile

        def held(files: list[Upload]) -> list[Held]:
            return [Held(each.name, each.content) for each in files]

        def list_file(file: Held, sheet: str = "") -> ListFile:
            source = shaped_source(file, plan, maps.system)
            return ListFile(source or file.content, file.name, sheet)

        plan = make_plan(site.library, day_of(site.as_of), site.rules)
        maps = Maps(held(self.city), held(self.hazard), self.hazard_field, self.crs)
        return PlacedScreening(
            plan,
            list_file(held([self.file])[0], self.sheet),
            maps,
            columns=self.columns,
            values=self.values,
            join=list_file(held(self.join)[-1]) if self.join else None,
            on=self.on if self.join else "",
            limit=True,
            language=site.language,
        )


def list_page(site: Site) -> str:
    return site.templates.render("workbench/list.html")


def summary_script(site: Site) -> str:
    """The one script that a screening's summary holds."""
    return site.templates.render("screening/table.js")


def columns_page(site: Site, listed: Listed) -> str:
    """As the files are understood unaided. The page lays its user's corrections over that."""
    from takadai.places import notices
    from takadai.places.settings import settings

    with _in_the_pages_words():
        unaided = listed.model_copy(update={"columns": {}, "values": {}})
        screening = unaided.opened(site)
        # A workbook names its other sheets only while none is chosen.
        whole = unaided.model_copy(update={"sheet": ""}).opened(site) if listed.sheet else screening
        plan, layout, joined = screening.plan, screening.layout, screening.joined
        if not layout.columns:
            screening.check()
    return site.templates.render(
        "workbench/columns.html",
        sent=listed,
        sheet=layout.source.sheet,
        sheets=[whole.layout.source.sheet, *whole.layout.source.other_sheets],
        columns=_keyed(layout),
        # A letter names a column of the list alone.
        joined=[each for each in _keyed(joined) if each[0] == each[1].heading] if joined else (),
        fields=plan.columns,
        keys=[*map(plan.name_of, plan.carried)],
        blanks=[Blank(name, each) for name, each in plan.columns.items() if each in plan.inputs],
        depths=[] if screening.is_filled else [*map(plan.name_of, plan.fields("depth"))],
        lacks_depth=notices.LACKS_DEPTH,
        zones=settings()["plane_systems"],
    )


def _keyed(layout: "Layout") -> list[tuple[str, Any]]:
    """A heading outranks a letter, so a letter names only a column that its heading cannot."""
    counts = Counter(fold(each.heading) for each in layout.columns) + Counter({"": 1})
    return [
        (each.heading if counts[fold(each.heading)] == 1 else each.letter, each)
        for each in layout.columns
    ]


def screened(site: Site, listed: Listed, form: str) -> bytes:
    from takadai.render.screening.outputs import screening_documents

    with _in_the_pages_words():
        return screening_documents(listed.opened(site), [form])[form]


@contextmanager
def _in_the_pages_words() -> Iterator[None]:
    """Hints name the command's options, which a page does not have."""

    def reworded(problem: Problem) -> Problem:
        if "--" not in problem.hint.en:
            return problem
        return replace(problem, hint=_CHOOSE if "--column" in problem.hint.en else _UNDER_ADD_DATA)

    try:
        yield
    except (RecordError, UsageError) as error:
        raise type(error)(map(reworded, error.problems)) from None
