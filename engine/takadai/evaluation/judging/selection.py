"""Which packs run on a record, and why the others do not."""

from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any, Literal

from takadai.errors import Problem, UsageError
from takadai.language.compiled.library import Library
from takadai.language.compiled.manifest import Manifest
from takadai.language.compiled.vocabulary import PURPOSES
from takadai.text import Text, suggest

Standing = Literal[
    "ran", "not_chosen", "not_yet_in_force", "no_longer_in_force", "other_purpose", "no_data"
]


def select_packs(
    library: Library, data: Mapping[str, Any], day: date, named: Sequence[str] = ()
) -> dict[str, Standing]:
    """The standing of each pack that a review can run. Raises UsageError if none would."""
    packs = {
        name: pack
        for name, pack in library.packs.items()
        if pack.kind not in ("formulas", "screening")
    }
    for name in named:
        if name not in packs:
            message = Text(
                f"「{name}」という、審査に使える規則集はありません。",
                f"There is no pack '{name}' with clauses for a review.",
            )
            raise UsageError(Problem(message, hint=suggest(name, packs)))
        if day not in packs[name].dates:
            raise UsageError(Problem(_out_of_force(name, packs[name], day)))
    standings: dict[str, Standing] = {
        name: ("ran" if name in named else "not_chosen") if named else _standing(pack, data, day)
        for name, pack in packs.items()
    }
    running = [name for name, standing in standings.items() if standing == "ran"]
    if studies := [name for name in running if packs[name].kind == "study"]:
        _keep_apart(studies[0], running, packs, standings, bool(named))
    if not running:
        late = [name for name, standing in standings.items() if standing.endswith("in_force")]
        nothing = Text(
            f"{day} にこの記録へ適用できる規則集がありません。",
            f"No pack applies to this record on {day}.",
        )
        raise UsageError(
            map(Problem, [nothing, *(_out_of_force(name, packs[name], day) for name in late)])
        )
    return standings


def _standing(pack: Manifest, data: Mapping[str, Any], day: date) -> Standing:
    purposes = data.get(PURPOSES)
    wanted = bool(set(purposes) & set(pack.purposes)) if purposes else pack.default
    everywhere = not (pack.purposes or pack.runs_with or pack.kind == "study")
    if not (wanted or everywhere or any(_states(data, path) for path in pack.runs_with)):
        return "no_data" if pack.runs_with else "other_purpose"
    if day in pack.dates:
        return "ran"
    return "not_yet_in_force" if day < pack.dates.first else "no_longer_in_force"


def _states(data: Any, path: str) -> bool:
    """For a field of a list's items, whether any item states it."""
    step, _, rest = path.partition(".")
    found = data.get(step.removesuffix("[]"))
    if found in (None, [], {}):
        return False
    items = found if isinstance(found, list) else [found]
    return not rest or any(_states(item, rest) for item in items)


def _keep_apart(
    study: str,
    running: Sequence[str],
    packs: Mapping[str, Manifest],
    standings: dict[str, Standing],
    named: bool,
) -> None:
    """A study may replace the design loads, so nothing else is judged beside it."""
    for name in running:
        if name == study:
            continue
        if named or (packs[name].kind != "advisory" and packs[name].purposes):
            raise UsageError(
                Problem(
                    Text(
                        f"{study} は検討用の規則集で、{name} と同時には実行できません。",
                        f"'{study}' is a study, and cannot run beside '{name}'.",
                    ),
                    hint=Text("--rules で一方を選んでください。", "Pick one with --rules."),
                )
            )
        standings[name] = "other_purpose"


def _out_of_force(name: str, pack: Manifest, day: date) -> Text:
    if day < pack.dates.first:
        return Text(
            f"{name} は {pack.dates.first} からの規則で、{day} にはまだ有効な版がありません。",
            f"No version of '{name}' is in force on {day}: the first is from {pack.dates.first}.",
        )
    return Text(
        f"{name} は {pack.dates.last} までの規則で、{day} には有効ではありません。",
        f"'{name}' is not in force on {day}: its last day was {pack.dates.last}.",
    )
