"""Finds what a user means by a rule's name."""

import unicodedata

from takadai.amendment.scope import Scope
from takadai.errors import Problem, UsageError
from takadai.language.compiled.definitions import Clause, Definition
from takadai.language.compiled.vocabulary import Field
from takadai.text import Text, suggest


def look_up(scope: Scope, word: str) -> list[Definition | Field]:
    """By a clause's id or number, a name, a value key or a field's path.

    On a chosen day it gives the one version that runs, and otherwise all versions.
    """
    library, fields = scope.library, scope.library.vocabulary.fields
    spellings = {word, unicodedata.normalize("NFKC", word).strip()}
    spellings |= {each.partition("[")[0] for each in spellings if each.endswith("]")}
    rules = [
        rule for rule in library.definitions() if spellings & _names(rule) and not rule.is_derived
    ]
    if named := [rule for rule in rules if {rule.pack, rule.replaces}.intersection(scope.rules)]:
        rules = named
    if rules and scope.day:
        rulebook = scope.rulebook(scope.day)
        running = [rule for rule in rules if rulebook.get(rule.key) is rule]
        running = [rule for rule in running if scope.day in library.dates_of(rule)]
        if not running:
            raise UsageError(_out_of_force(scope, rules, word))
        rules = running
    found: list[Definition | Field] = [
        *rules,
        *(fields[path] for path in spellings if path in fields),
    ]
    if not found:
        known = [*(rule.name for rule in library.definitions()), *fields, *library.packs]
        message = Text(f"「{word}」という規則はありません。", f"There is no rule '{word}'.")
        listing = Text("takadai rules list で一覧できます。", "'takadai rules list' lists them.")
        raise UsageError(Problem(message, hint=suggest(word, known) or listing))
    return found


def _names(rule: Definition) -> set[str]:
    own = rule.name.partition("/")[2] if isinstance(rule, Clause) else rule.name
    return {rule.name, own, f"{rule.pack}/{own}"}


def _out_of_force(scope: Scope, rules: list[Definition], word: str) -> Problem:
    periods = [scope.library.dates_of(rule) for rule in rules]
    first, day = min(each.first for each in periods), scope.day
    ja, en = (
        f"{day} に有効な「{word}」の版はありません。",
        f"No version of '{word}' is in force on {day}",
    )
    if day and day < first:
        return Problem(
            Text(f"{ja}最初の版は {first} からです。", f"{en}: the first is from {first}.")
        )
    return Problem(Text(ja, f"{en}."))
