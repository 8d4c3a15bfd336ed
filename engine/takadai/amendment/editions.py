"""The old and the new rules that `diff` and `impact` compare."""

import re
from dataclasses import replace
from datetime import date
from pathlib import Path

from takadai.amendment.scope import Scope, demand_packs
from takadai.errors import Problem, UsageError
from takadai.frozen import frozen
from takadai.language.folders import find_packs, packs_in
from takadai.text import Text

BUNDLED = "bundled"


@frozen()
class Edition:
    name: str  # as the user wrote it
    scope: Scope
    supplied: frozenset[str] = frozenset()  # the packs in its own folder


def editions(old: str, new: str, common: Scope) -> tuple[Edition, Edition]:
    """Each is a folder of packs or one pack, laid over the bundled ones, a date, or `bundled`."""
    before, after = _edition(old, common), _edition(new, common)
    demand_packs(
        common.rules, {*find_packs(before.scope.folders), *find_packs(after.scope.folders)}
    )
    return before, after


def fallbacks(old: Edition, new: Edition) -> list[str]:
    """Packs that were taken out of the new folder, and so stand as they are bundled."""
    left_out = old.supplied - new.supplied if len(new.supplied) > 1 else frozenset()
    return sorted(left_out.intersection(new.scope.library.packs))


def _edition(name: str, common: Scope) -> Edition:
    scope, supplied = common, frozenset[str]()
    if Path(name).exists() or not (name == BUNDLED or re.fullmatch(r"\d{4}-\d\d-\d\d", name)):
        supplied = frozenset(packs_in(Path(name)))
        scope = replace(common, rules_dirs=[*common.rules_dirs, Path(name)])
    elif name != BUNDLED:
        try:
            scope = replace(common, day=date.fromisoformat(name))
        except ValueError:
            message = Text("この日付は存在しません。", "There is no such date.")
            raise UsageError(Problem(message, name)) from None
    # A named pack may be new, and so be in one edition only.
    packs = find_packs(scope.folders)
    return Edition(
        name, replace(scope, rules=[each for each in scope.rules if each in packs]), supplied
    )
