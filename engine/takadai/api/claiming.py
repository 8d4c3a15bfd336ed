"""The sheet on which a designer states the figures that `check` then compares."""

from takadai.api.arguments import (
    Day,
    FilePaths,
    Names,
    demand_language,
    files_among,
    paths_of,
)
from takadai.api.reviewing import RecordSource, review
from takadai.files import check_outputs, write_together
from takadai.render.claims_sheet import claims_workbook
from takadai.render.messages import Messages
from takadai.text import Language


def claims_sheet(
    record: RecordSource,
    *,
    rules: Names = (),
    rules_dirs: FilePaths = (),
    as_of: Day = None,
    outputs: FilePaths = (),
    language: Language = "en",
) -> bytes:
    """A workbook for the designer to fill in, and for `check` to take back as `claims`.

    It has a labelled row for each number that the building's verdicts rest on, and shows none of
    the results. `outputs` end in .xlsx.
    """
    demand_language(language)
    forms = check_outputs(paths_of(outputs), ("xlsx",), files_among(record))
    reviewed = review(record, rules=rules, rules_dirs=rules_dirs, as_of=as_of)
    content = claims_workbook(reviewed, Messages(language))
    write_together(dict.fromkeys(forms, content))
    return content
