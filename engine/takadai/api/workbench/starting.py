"""The start page, the rule book, and the files that a review can start from."""

from collections.abc import Collection
from contextlib import suppress
from pathlib import Path

from takadai.api.workbench.site import Site
from takadai.errors import RecordError
from takadai.files import data_folder
from takadai.language.compiled.vocabulary import PURPOSES
from takadai.language.loading import load_examples
from takadai.records.describing import default_purposes
from takadai.records.export.file_bytes import NAME, blank_file
from takadai.records.intake.record_files import read_record
from takadai.records.notation.dates import day_of
from takadai.render.rules.book import book_html
from takadai.render.rules.book import script_source as script_source


def start_page(site: Site) -> str:
    return site.templates.render(
        "workbench/start.html",
        examples=_example_names(site),
        purposes=site.library.vocabulary.fields[PURPOSES],
        usual=default_purposes(site.library, site.rules),
    )


def rules_page(site: Site) -> str:
    return site.templates.render("workbench/rules.html")


def rule_book(site: Site) -> str:
    examples = load_examples(site.rules_dirs)
    return book_html(site.library, examples, day_of(site.as_of), site.language)


def blank_workbook(site: Site, purposes: Collection[str]) -> bytes:
    return blank_file(site.library, ".xlsx", site.language, purposes, packs=site.rules)


def static_files() -> list[Path]:
    folders = (data_folder("reports") / each for each in ("styles", "workbench/static"))
    return [path for folder in folders for path in folder.iterdir()]


def example_files() -> list[Path]:
    return sorted((data_folder("building_schemas") / "examples").glob("*.*"))


def _example_names(site: Site) -> dict[str, str]:
    """Each example's building, by its file: the workbook, where there is one."""
    names = {}
    for path in example_files():
        if path.suffix == ".yaml":
            workbook = path.with_suffix(".xlsx")
            with suppress(RecordError):  # a local pack may have changed the vocabulary
                name = read_record(path, site.library.vocabulary).data[NAME]
                names[(workbook if workbook.exists() else path).name] = name
    return names
