"""Writes a screening's chunks to files as they come. No file appears until all are whole."""

import tempfile
from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack
from importlib import import_module
from pathlib import Path

from takadai.files import replacing_together
from takadai.render.screening.writer import Writer
from takadai.screening.run import Screening

# By ending, the module and the class; a CSV run need not import what a page or a workbook takes.
_WRITERS = {
    "csv": ("tables", "CsvWriter"),
    "xlsx": ("workbook", "WorkbookWriter"),
    "parquet": ("tables", "ParquetWriter"),
    "html": ("page", "PageWriter"),
    "geojson": ("geojson", "GeoJsonWriter"),
}
SCREENING_FORMS = tuple(_WRITERS)
SURVEY = "survey"  # a workbook too, so no ending tells it
_WRITERS[SURVEY] = ("survey", "SurveyWriter")


def write_screening(
    screening: Screening, forms: Mapping[Path, str], progress: Callable[[], None] = lambda: None
) -> None:
    """`progress` is called after each chunk."""
    screening.check()
    with replacing_together([*forms]) as scratches, ExitStack() as open_writers:
        writers: list[Writer] = []
        for form, scratch in zip(forms.values(), scratches, strict=True):
            module, name = _WRITERS[form]
            kind = getattr(import_module(f"takadai.render.screening.{module}"), name)
            writers.append(kind(screening, scratch, open_writers))
        for rows in screening.chunks():
            for writer in writers:
                writer.add(rows)
            progress()
        for writer in writers:
            writer.finish()


def screening_documents(screening: Screening, forms: Sequence[str]) -> dict[str, bytes]:
    """Runs it once, and gives the content of each form."""
    with tempfile.TemporaryDirectory() as folder:
        paths = {form: Path(folder, f"results.{form}") for form in forms}
        write_screening(screening, {path: form for form, path in paths.items()})
        return {form: path.read_bytes() for form, path in paths.items()}
