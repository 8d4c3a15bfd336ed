"""One review as the bytes of a document. The same review always gives the same bytes."""

from pathlib import Path

from takadai.evaluation.review import Review
from takadai.language.folders import Folders
from takadai.render.messages import Messages
from takadai.render.terminal import result_text
from takadai.text import Language

FORMS = ("html", "pdf", "xlsx", "json", "txt")
KINDS = ("report", "full", "summary", "queries")  # of a page or a PDF


def document(
    review: Review,
    form: str,
    language: Language,
    office: Path | None = None,
    rules_dirs: Folders = (),
    kind: str = "report",
) -> bytes:
    """`office` is a folder that overrides `reports/`. Packs in `rules_dirs` may add figures."""
    if form == "json":
        return f"{review.result.model_dump_json(indent=2)}\n".encode()
    if form == "txt":
        return result_text(review.result, Messages(language, office), review.library).encode()
    if form == "xlsx":
        from takadai.render.result_workbook import result_workbook

        return result_workbook(review, Messages(language, office))
    from takadai.render.report import Report
    from takadai.render.templates import Templates

    templates = Templates(language, office)
    page = Report(review, templates, rules_dirs).page(form == "pdf", kind)
    if form == "html":
        return page.encode()
    from takadai.render.pdf import typeset_page

    return typeset_page(page, templates.say, review.result.as_of)
