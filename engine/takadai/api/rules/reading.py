"""The rules for reading and amending: listed, shown, as a book, or copied to a folder."""

from collections.abc import Iterable
from pathlib import Path

from takadai.amendment.copying import copy_packs
from takadai.amendment.lookup import look_up
from takadai.amendment.scope import Scope
from takadai.api.arguments import Day, FilePaths, Names, demand_language, paths_of
from takadai.api.rules.shared import json_text, scope_of, write_documents
from takadai.files import check_outputs
from takadai.records.notation.dates import day_of
from takadai.render.messages import Messages
from takadai.render.rules.book import book_html
from takadai.render.rules.catalogue import Catalogue
from takadai.render.rules.listing import pack_data, pack_text, rule_data, rule_text
from takadai.text import Language


def rules_book(
    *,
    rules: Names = (),
    rules_dirs: FilePaths = (),
    as_of: Day = None,
    outputs: FilePaths = (),
    language: Language = "en",
) -> str:
    """The rules as one HTML page. `outputs` end in .html or .pdf."""
    demand_language(language)
    forms = check_outputs(paths_of(outputs), ("html", "pdf"))
    scope = scope_of(rules, rules_dirs, as_of)
    page = book_html(scope.library, scope.examples, day_of(scope.day), language, scope.rules)
    write_documents(forms, lambda _: page, language)
    return page


def list_packs(scope: Scope, form: str, language: Language, packs: Iterable[str] = ()) -> str:
    """`packs`, or else those in scope, with their clauses."""
    day, say = day_of(scope.day), Messages(language)
    catalogue = Catalogue(scope.library, scope.examples, day)
    packs = packs or scope.rules or scope.library.packs
    if form == "json":
        listed = [pack_data(catalogue, each, say) for each in packs]
        return json_text({"as_of": day.isoformat(), "packs": listed})
    return "\n\n".join(pack_text(catalogue, each, say) for each in packs)


def show_rule(scope: Scope, name: str, form: str, language: Language) -> str:
    if name in scope.library.packs:
        return list_packs(scope, form, language, [name])
    rules, say = look_up(scope, name), Messages(language)
    catalogue = Catalogue(scope.library, scope.examples, day_of(scope.day))
    if form == "json":
        return json_text({"rules": [rule_data(catalogue, rule, scope, say) for rule in rules]})
    return "\n\n".join(rule_text(catalogue, rule, scope, say) for rule in rules)


def copy_rules(scope: Scope, folder: Path, force: bool, language: Language) -> str:
    """Returns the folders that now hold the packs, and what to do next."""
    packs = copy_packs(scope, folder, force)
    advice = Messages(language)("rules.copied", n=len(packs), folder=folder)
    return "\n".join([*(str(folder / pack) for pack in packs), advice])
