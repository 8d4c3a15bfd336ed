"""A reviewer's work, as the browser keeps it and sends it with each request."""

from pathlib import PurePath
from typing import Any

from pydantic import Base64Bytes, Field

from takadai.api.arguments import settings_of
from takadai.api.workbench.entries import Entry, Table
from takadai.api.workbench.entries import Sent as Sent
from takadai.api.workbench.entries import Typed as Typed
from takadai.api.workbench.glance import Glance, Glimpse
from takadai.api.workbench.origins import with_origins
from takadai.api.workbench.site import Site
from takadai.audit.audited import AuditedReview
from takadai.audit.claim_files import Figure, read_figures
from takadai.errors import RecordError
from takadai.evaluation.review import Review
from takadai.records.intake.normalising import normalise
from takadai.records.intake.raw import Budget, Problems, copied
from takadai.records.intake.record_files import read_record, read_record_bytes
from takadai.records.notation.dates import day_of
from takadai.records.paths import set_value
from takadai.records.record import Origin, Record

_MOST = 10_000


class Upload(Sent):
    name: Typed  # only ever shown, and read for its ending
    content: Base64Bytes

    def record(self, site: Site) -> Record:
        return read_record_bytes(self.content, self.name, site.library.vocabulary)


class Earlier(Sent):
    """The submission before this one, as it stood with the reviewer's entries."""

    name: Typed
    data: dict[str, Any]


class Work(Sent):
    """The record is `data`, or `file` until that has been read, with `entries` and `table`.

    Each answer holds the record, which the page sends back as `data`: an edit then unpacks no
    workbook. The work holds no what-if, so none can be saved with it.
    """

    file: Upload | None = None
    data: dict[str, Any] | None = None
    entries: list[Entry] = Field([], max_length=_MOST)
    table: Table | None = None
    earlier: Earlier | None = None
    as_of: Typed = ""
    claims_file: Upload | None = None
    claims: dict[Typed, Typed] = Field({}, max_length=_MOST)

    @property
    def stem(self) -> str:
        return PurePath(self.file.name).stem if self.file else ""

    def record(self, site: Site, settings: list[str]) -> Record:
        """With the cell or line of each value."""
        record, here = self._edited(site, settings), _here(site)
        if self.file and self.data is None:
            return record
        read = self.file.record(site) if self.file else Record({}, file=here.file)
        return with_origins(record, read, here, site.library.vocabulary)

    def glance(self, site: Site, tab: str = "") -> Review:
        day = day_of(self.as_of or site.as_of)
        kind = Glance if tab == "clauses" else Glimpse
        return kind(site.library, self._edited(site, []), day, site.rules)

    def review(self, site: Site, what_if: dict[str, str]) -> AuditedReview:
        settings = settings_of(what_if)
        if self.table:  # only this names the grid's rows in a refusal
            self.glance(site)
        record, day = self.record(site, settings), day_of(self.as_of or site.as_of)
        review = AuditedReview(site.library, record, day, site.rules, settings)
        if not what_if:  # the designer's figures are about the record
            file, place = self.claims_file, _here(site).file
            typed = [Figure(key, written, place) for key, written in self.claims.items()]
            review.figures = [*(read_figures(file.content, file.name) if file else ()), *typed]
        return review

    def _edited(self, site: Site, settings: list[str]) -> Record:
        vocabulary, say = site.library.vocabulary, site.templates.say
        changes = [(entry.path, entry.written(_here(site))) for entry in self.entries]
        if self.file and self.data is None:
            content, name = self.file.content, self.file.name
            return read_record_bytes(content, name, vocabulary, settings, changes)
        data = copied(self.data or {}, Budget())
        if self.table:
            data = normalise(data, "", vocabulary, problems := Problems()).data
            if problems:  # a grid counts on the record's shape
                raise RecordError(problems)
            self.table.enter(data, vocabulary, lambda n: Origin(say("workbench.row", n=n)))
        for path, value in changes:
            set_value(data, path, value, vocabulary)
        return read_record(data, vocabulary, settings)


def _here(site: Site) -> Origin:
    return Origin(site.templates.say("workbench.entered_here"))


class Viewed(Sent):
    work: Work
    what_if: dict[Typed, Typed] = Field({})

    def review(self, site: Site) -> AuditedReview:
        return self.work.review(site, self.what_if)


class WhatIf(Sent):
    """It starts from the record as last read, which spares unpacking a workbook at each move."""

    record: dict[str, Any]
    as_of: Typed = ""
    what_if: dict[Typed, Typed]

    def review(self, site: Site, tab: str) -> Review:
        settings = settings_of(self.what_if)
        record = read_record(self.record, site.library.vocabulary, settings)
        day = day_of(self.as_of or site.as_of)
        kind = Glance if tab in ("values", "figures") else Glimpse
        return kind(site.library, record, day, site.rules, settings)
