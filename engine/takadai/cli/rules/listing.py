"""`takadai rules list`."""

from collections.abc import Iterable

import click

from takadai.amendment.scope import Scope
from takadai.cli.options import format_option
from takadai.cli.rules.shared import print_json, scoped
from takadai.records.notation.dates import day_of
from takadai.render.messages import Messages
from takadai.render.rules.catalogue import Catalogue
from takadai.render.rules.listing import pack_data, pack_text
from takadai.text import Language


@click.command("list")
@format_option
@scoped
def command(scope: Scope, language: Language, form: str) -> None:
    """Lists the packs and their clauses."""
    print_packs(scope, scope.rules or scope.library.packs, language, form)


def print_packs(scope: Scope, packs: Iterable[str], language: Language, form: str) -> None:
    day, say = day_of(scope.day), Messages(language)
    catalogue = Catalogue(scope.library, scope.examples, day)
    if form == "json":
        print_json(as_of=day.isoformat(), packs=[pack_data(catalogue, each, say) for each in packs])
    else:
        click.echo("\n\n".join(pack_text(catalogue, each, say) for each in packs))
