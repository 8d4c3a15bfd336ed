"""Screening a list of buildings."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from pydantic import ConfigDict, Field

from takadai.api.arguments import (
    Day,
    FilePath,
    FilePaths,
    Names,
    Settings,
    demand_language,
    files_among,
    names_of,
    paths_of,
    settings_of,
)
from takadai.errors import Problem, UsageError
from takadai.evaluation.results.model import Model
from takadai.files import check_outputs
from takadai.language.loading import load_library
from takadai.places import notices
from takadai.places.bundles import Held
from takadai.places.opening import shaped_source
from takadai.places.placed import Maps, PlacedScreening
from takadai.records.intake.record_files import legible
from takadai.records.notation.dates import day_of
from takadai.render.messages import Messages
from takadai.render.screening.outputs import SCREENING_FORMS, SURVEY, write_screening
from takadai.render.screening.summary import Summary
from takadai.render.text_table import printable
from takadai.screening.plan import Plan, make_plan
from takadai.screening.results import ROW_VERDICTS
from takadai.screening.run import ListFile
from takadai.text import Language, Text

if TYPE_CHECKING:
    import polars as pl


class ScreenedList(Model):
    """What a screening found. A promising building has not been shown to comply."""

    model_config = ConfigDict(ser_json_inf_nan="strings")  # null would read as unknown

    format: Literal[1] = 1
    as_of: date = Field(description="The date of the rules.")
    packs: list[str]
    count: int = Field(description="The number of buildings.")
    verdicts: dict[str, int] = Field(description="The number of buildings with each verdict.")
    failures: dict[str, int] = Field(description="Of the unlikely ones, by governing clause.")
    needs: dict[str, int] = Field(description="The number that lack each column or finding.")
    assumed: dict[str, int] = Field(description="The number for which each column was assumed.")
    summary: str = Field(description="The counts, errors and remarks in words.")
    rows: list[dict[str, Any]] | None = Field(
        description="In the list's order, by output column; null if they were not kept."
    )


class _Kept(PlacedScreening):
    """Also holds on to the rows that pass by."""

    kept: list[dict[str, Any]] | None = None

    def chunks(self) -> Iterator["pl.DataFrame"]:
        for rows in super().chunks():
            if self.kept is not None:
                self.kept += rows.to_dicts()
            yield rows


def screen(
    buildings: FilePath,
    *,
    limit: bool = False,
    columns: Settings = (),
    settings: Settings = (),
    join: FilePath | None = None,
    on: str = "",
    sheet: str = "",
    city: FilePaths = (),
    hazard: FilePaths = (),
    hazard_field: str = "",
    crs: str | int = "",
    survey: FilePath | None = None,
    rules: Names = (),
    rules_dirs: FilePaths = (),
    as_of: Day = None,
    outputs: FilePaths = (),
    language: Language = "en",
    keep_rows: bool = True,
    notify: Callable[[str], object] | None = None,
    progress: Callable[[int, float], object] | None = None,
) -> ScreenedList:
    """Screens a table, GeoJSON or a PLATEAU city model, with the options of `takadai screen`.

    `outputs` end in .csv, .xlsx, .parquet, .geojson or .html. Without `keep_rows`, a table of any
    length runs in the same memory. `notify` is told how the columns were read before the first row
    is judged, and `progress` the rows and the share of the list that are done; while `city` is
    read, it is told no rows and the share of that.
    """
    demand_language(language)
    cities, hazards = paths_of(city), paths_of(hazard)
    inputs = files_among(buildings, join, *cities, *hazards)
    forms = check_outputs(paths_of(outputs), SCREENING_FORMS, inputs)
    for path in check_outputs(paths_of(survey), ["xlsx"], inputs):
        if path.resolve() in [each.resolve() for each in forms]:
            message = Text("結果とは別の名前にしてください。", "The results have this name too.")
            raise UsageError(Problem(message, "--survey"))
        forms[path] = SURVEY
    maps = Maps(cities, hazards, hazard_field, str(crs))
    if on and not join:
        raise UsageError(Problem(Text("--join と一緒に使います。", "It goes with --join."), "--on"))
    plan = make_plan(load_library(paths_of(rules_dirs)), day_of(as_of), names_of(rules))
    with ExitStack() as files:
        run = _Kept(
            plan,
            _opened(Path(buildings), plan, maps, files, sheet),
            maps,
            columns=_pairs(columns, "--column", str.rpartition),
            values=_pairs(settings, "--set", str.partition),
            join=_opened(Path(join), plan, maps, files) if join else None,
            on=on,
            limit=limit,
            language=language,
        )
        run.kept = [] if keep_rows else None
        summary = Summary(run, Messages(language))
        run.check()
        if notify:
            ways = (notices.LACKS_DEPTH, notices.WAYS_TO_A_DEPTH) if run.lacks_depth else ()
            warning = ["\n".join(each[language] for each in ways)] if ways else []
            notify("\n\n".join(map(str, [*summary.understood(), *warning])))
        if progress:
            run.reading = lambda share: progress(0, share)

        def advanced() -> None:
            if progress:
                progress(run.tally.rows, run.done)

        write_screening(run, forms, advanced)
    return _outcome(run, summary)


def describe_progress(rows: int, share: float, language: Language) -> str:
    key = "screening.progress" if rows else "worklist.reading_city"
    return Messages(language)(key, rows=f"{rows:,}", share=f"{share:.0%}")


def _outcome(run: _Kept, summary: Summary) -> ScreenedList:
    tally = run.tally
    remarks = "\n".join(map(printable, [*summary.remarks(), summary.say("screening.caution")]))
    return ScreenedList(
        as_of=run.plan.rulebook.day,
        packs=list(run.plan.packs),
        count=tally.rows,
        verdicts={name: tally.verdicts[name] for name in ROW_VERDICTS},
        failures=dict(sorted(tally.failures.items())),
        needs=dict(sorted(tally.needs.items())),
        assumed=dict(sorted(tally.assumed.items())),
        summary="\n\n".join(map(str, [*summary.counts(), *summary.errors(), remarks])),
        rows=run.kept,
    )


def _opened(path: Path, plan: Plan, maps: Maps, files: ExitStack, sheet: str = "") -> ListFile:
    name = legible(path.name)
    piped = Held(name, path.read_bytes()) if path.is_fifo() else None  # it cannot be read twice
    if source := shaped_source(piped or path, plan, maps.system):
        if sheet:
            message = Text("シートを選べるのはブックだけです。", "Only a workbook has sheets.")
            raise UsageError(Problem(message, name))
        return ListFile(source, name)
    return ListFile(piped.content if piped else files.enter_context(path.open("rb")), name, sheet)


def _pairs(
    given: Settings, flag: str, split: Callable[[str, str], tuple[str, str, str]]
) -> dict[str, str]:
    written = settings_of(given)
    parts = [split(each.replace("＝", "="), "=") for each in written]
    for each, (name, sign, _) in zip(written, parts, strict=True):
        if not (sign and name.strip()):
            message = Text("「名前=値」の形で書きます。", "Write it as NAME=VALUE.")
            raise UsageError(Problem(message, flag, each))
    return {name.strip(): value.strip() for name, _, value in parts}
