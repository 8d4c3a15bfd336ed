"""A record that comes from no record file: from a few facts, or from imported files."""

from typing import Any

from pydantic import Field

from takadai.api.workbench.site import Site
from takadai.api.workbench.work import Sent, Typed, Upload, Work
from takadai.records.field_values import field_at
from takadai.records.notation.values import BadValue, read_value
from takadai.records.starting import outline_lists, questions, started_record
from takadai.render.forms import Blank

_MOST = 100


class Facts(Sent):
    facts: dict[Typed, Typed] = Field(max_length=_MOST)
    work: Work | None = None

    def questions_page(self, site: Site) -> str:
        """With the facts filled in, also any further ones that a list's row gives."""
        vocabulary = site.library.vocabulary
        asked = dict(questions(vocabulary))
        asked |= {x: field_at(x, vocabulary) for x in self.facts if x not in asked}
        blanks = []
        for name, declared in asked.items():
            value: Any = self.facts.get(name)
            if value and declared.form in ("boolean", "choice"):
                try:
                    value = read_value(value, declared, vocabulary)
                except BadValue:  # it is then asked afresh
                    value = None
            blanks.append(Blank(name, declared, value=value))
        return site.templates.render("workbench/new.html", blanks=blanks)

    def record(self, site: Site) -> dict[str, Any]:
        """An open building keeps all that it states, and gains the lists and cells it lacks."""
        started = started_record(self.facts, site.library.vocabulary, site.language).data
        if not self.work:
            return started
        data = self.work.record(site, []).data
        made = (path for path in outline_lists() if path in started)
        return data | {path: _filled_in(data.get(path), started[path]) for path in made}


def _filled_in(stated: list[dict[str, Any]] | None, made: list[dict[str, Any]]) -> object:
    """A list that differs from the facts anywhere takes nothing from them."""
    if stated is None:
        return made
    pairs = list(zip(stated, made, strict=False))
    agrees = len(stated) == len(made) and all(own | new == new | own for own, new in pairs)
    return [own | new for own, new in pairs] if agrees else stated


class Dropped(Sent):
    work: Work | None = None
    files: list[Upload] = Field(min_length=1, max_length=_MOST)

    def imported(self, site: Site) -> dict[str, Any]:
        """The record with what the files add to it, and a piece of the page that says what."""
        from takadai.api.importing import import_contents

        into = self.work.record(site, []).data if self.work else None
        files = [(each.name, each.content) for each in self.files]
        imported = import_contents(files, site.library, into, site.language)
        notes = site.templates.render("workbench/imported.html", files=files, imported=imported)
        return {"data": imported.data, "notes": notes}
