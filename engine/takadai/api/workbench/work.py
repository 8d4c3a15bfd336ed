"""A reviewer's work, as the browser keeps it and sends it with each request."""

from functools import cached_property
from typing import Annotated, Any

from pydantic import Base64Bytes, BaseModel, ConfigDict, Field

from takadai.api.arguments import settings_of
from takadai.api.workbench.site import Site
from takadai.audit.audited import AuditedReview
from takadai.audit.claim_files import Figure, read_figures
from takadai.evaluation.review import Review
from takadai.evaluation.tracing.reach import Reach
from takadai.records.intake.raw import Written, WrittenMap, placed
from takadai.records.intake.record_files import read_record, read_record_bytes
from takadai.records.notation.dates import day_of
from takadai.records.paths import Appended
from takadai.records.record import Origin, Record

Typed = Annotated[str, Field(max_length=20_000)]
_MOST = 10_000


class Sent(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Upload(Sent):
    name: Typed  # only ever shown, and read for its ending
    content: Base64Bytes


class Entry(Sent):
    """What was typed into a form. No value removes one, and `adds` appends an item to a list."""

    path: Typed
    value: Typed | list[Typed] | dict[Typed, Typed] | None
    adds: bool = False

    def written(self, origin: Origin) -> Any:
        if isinstance(self.value, str):
            return placed(Written(self.value), origin)
        if not isinstance(self.value, dict):
            return self.value
        item = placed(WrittenMap(), origin)
        for column, text in self.value.items():
            *groups, name = column.split(".")
            holder = item
            for group in groups:
                if not isinstance(holder.get(group), dict):
                    holder[group] = placed(WrittenMap(), origin)
                holder = holder[group]
            holder[name] = placed(Written(text), origin)
        return Appended(item) if self.adds else item


class Work(Sent):
    """The record is `file` with `entries`. It holds no what-if, so none can be saved with it."""

    file: Upload
    entries: list[Entry] = Field([], max_length=_MOST)
    as_of: Typed = ""
    claims_file: Upload | None = None
    claims: dict[Typed, Typed] = Field({}, max_length=_MOST)

    def record(self, site: Site, settings: list[str]) -> Record:
        origin = Origin(site.templates.say("workbench.entered_here"))
        changes = [(entry.path, entry.written(origin)) for entry in self.entries]
        vocabulary = site.library.vocabulary
        return read_record_bytes(self.file.content, self.file.name, vocabulary, settings, changes)

    def review(self, site: Site, what_if: dict[str, str]) -> AuditedReview:
        settings = settings_of(what_if)
        record, day = self.record(site, settings), day_of(self.as_of or site.as_of)
        review = AuditedReview(site.library, record, day, site.rules, settings)
        if not what_if:  # the designer's figures are about the record
            file, place = self.claims_file, site.templates.say("workbench.entered_here")
            typed = [Figure(key, written, place) for key, written in self.claims.items()]
            review.figures = [*(read_figures(file.content, file.name) if file else ()), *typed]
        return review


class Viewed(Sent):
    work: Work
    what_if: dict[Typed, Typed] = {}

    def review(self, site: Site) -> AuditedReview:
        return self.work.review(site, self.what_if)


class _Glance(Review):
    """Verdicts and values alone. A what-if's tabs list no trusted inputs and no open reliefs."""

    @cached_property
    def uses(self) -> Reach:
        return Reach(self.evaluator, "uses")


class WhatIf(Sent):
    """It starts from the record as last read, which spares unpacking a workbook at each move."""

    record: dict[str, Any]
    as_of: Typed = ""
    what_if: dict[Typed, Typed]

    def review(self, site: Site) -> Review:
        settings = settings_of(self.what_if)
        record = read_record(self.record, site.library.vocabulary, settings)
        return _Glance(site.library, record, day_of(self.as_of or site.as_of), site.rules, settings)
