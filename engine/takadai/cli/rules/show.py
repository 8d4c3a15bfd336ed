"""`takadai rules show`."""

import click

from takadai.amendment.lookup import look_up
from takadai.amendment.scope import Scope
from takadai.cli.options import format_option
from takadai.cli.rules.listing import print_packs
from takadai.cli.rules.shared import print_json, scoped
from takadai.records.notation.dates import day_of
from takadai.render.messages import Messages
from takadai.render.rules.catalogue import Catalogue
from takadai.render.rules.listing import rule_data, rule_text
from takadai.text import Language


@click.command("show")
@click.argument("name", metavar="ID")
@format_option
@scoped
def command(name: str, scope: Scope, language: Language, form: str) -> None:
    """Shows a rule, with its source, its file, and what it uses and is used by.

    ID is a clause's id, or the name of a quantity, check, finding, record field or pack. Every
    version is shown, unless --as-of picks one.
    """
    if name in scope.library.packs:
        print_packs(scope, [name], language, form)
        return
    rules, say = look_up(scope, name), Messages(language)
    catalogue = Catalogue(scope.library, scope.examples, day_of(scope.day))
    if form == "json":
        print_json(rules=[rule_data(catalogue, rule, scope, say) for rule in rules])
    else:
        click.echo("\n\n".join(rule_text(catalogue, rule, scope, say) for rule in rules))
