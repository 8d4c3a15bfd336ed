"""Checks that each name has exactly one meaning on each date."""

from collections.abc import Iterable, Mapping
from datetime import timedelta
from itertools import pairwise

from takadai.language.checking.checker import alike
from takadai.language.compiled.definitions import Clause, Definition, Finding, Key, Quantity
from takadai.language.compiled.manifest import Manifest
from takadai.language.diagnostics import Diagnostics
from takadai.text import Text, suggest

MAX_VERSIONS = 100


def check_versions(
    definitions: Iterable[Definition], packs: Mapping[str, Manifest], diagnostics: Diagnostics
) -> None:
    by_key: dict[Key, list[Definition]] = {}
    for definition in definitions:
        by_key.setdefault(definition.key, []).append(definition)
    for versions in by_key.values():
        if len(versions) > MAX_VERSIONS:
            diagnostics.error(
                versions[MAX_VERSIONS].place,
                f"同じ名前の定義が多すぎます（上限 {MAX_VERSIONS}）。",
                f"One name may have {MAX_VERSIONS} versions at most.",
            )
            continue
        originals = [version for version in versions if not version.replaces]
        replacements = [version for version in versions if version.replaces]
        _check_originals(originals, diagnostics)
        _check_replaced(replacements, originals, by_key, diagnostics)
        _check_replacements(replacements, packs, diagnostics)
        for version in replacements:
            _check_still_required(version, packs, diagnostics)
        for version in versions:
            _check_signature(version, (originals or versions)[0], diagnostics)


def _check_originals(originals: list[Definition], diagnostics: Diagnostics) -> None:
    for earlier, later in pairwise(sorted(originals, key=lambda version: version.dates.first)):
        where, name = diagnostics.locate(earlier.place), later.name
        if earlier.pack != later.pack or isinstance(later, Finding):
            hint = Text(
                "名前を変えるか、置き換える側に「replaces 規則集名」と書いてください。",
                "Rename one, or add 'replaces' and the other pack's name to the newer one.",
            )
            diagnostics.error(
                later.place,
                f"「{name}」は {where} にもあります。",
                f"'{name}' is also defined at {where}.",
                hint,
            )
        elif earlier.dates.overlaps(later.dates):
            _report_overlap(earlier, later, diagnostics)
        elif (gap := earlier.dates.last + timedelta(days=1)) < later.dates.first:
            diagnostics.error(
                later.place,
                f"「{name}」には {gap} からこの版までの間、有効な版がありません"
                f"（前の版は {where}）。",
                f"'{name}' has a gap: no version is in force from {gap} until this one starts. "
                f"The earlier one is at {where}.",
            )


def _report_overlap(earlier: Definition, later: Definition, diagnostics: Diagnostics) -> None:
    where, name = diagnostics.locate(earlier.place), later.name
    diagnostics.error(
        later.place,
        f"「{name}」は {where} にもあり、有効な期間が重なります。",
        f"'{name}' is also defined at {where}, and their dates overlap.",
        Text(
            "古い版の until を、新しい版の from の前日にしてください。",
            "End the old version ('until') on the day before the new one starts ('from').",
        ),
    )


def _check_replaced(
    replacements: list[Definition],
    originals: list[Definition],
    by_key: Mapping[Key, list[Definition]],
    diagnostics: Diagnostics,
) -> None:
    homes = {original.pack for original in originals}
    for version in replacements:
        if version.name in diagnostics.unreadable:
            continue
        if version.replaces not in homes - {version.pack} or isinstance(version, Finding):
            diagnostics.error(
                version.place,
                f"規則集 {version.replaces} に、置き換えられる「{version.name}」はありません。",
                f"The pack '{version.replaces}' has no {version.kind} '{version.name}' to replace.",
                suggest(version.replaces, homes - {version.pack})
                or suggest(version.name, _replaceable(version, by_key)),
            )


def _replaceable(version: Definition, by_key: Mapping[Key, list[Definition]]) -> list[str]:
    return [
        name
        for (kind, name), versions in by_key.items()
        if kind == version.kind and versions[0].pack == version.replaces and name != version.name
    ]


def _check_replacements(
    replacements: list[Definition], packs: Mapping[str, Manifest], diagnostics: Diagnostics
) -> None:
    for position, version in enumerate(replacements):
        for other in replacements[:position]:
            first, second = packs[other.pack], packs[version.pack]
            # A study or a screening runs apart from all others, so its replacements meet none.
            apart = other.pack != version.pack and {first.kind, second.kind} & {
                "study",
                "screening",
            }
            if not apart and other.dates.within(first.dates).overlaps(
                version.dates.within(second.dates)
            ):
                _report_overlap(other, version, diagnostics)


def _check_still_required(
    version: Definition, packs: Mapping[str, Manifest], diagnostics: Diagnostics
) -> None:
    """Every clause of an advisory pack is a recommendation, so a failure would cease to count."""
    kinds = [packs[name].kind for name in (version.pack, version.replaces) if name in packs]
    if isinstance(version, Clause) and kinds == ["advisory", "compliance"]:
        diagnostics.error(
            version.place,
            "推奨の規則集（kind: advisory）は、適合判定の規則集の条項を置き換えられません。",
            "An advisory pack cannot replace a clause of a compliance pack.",
        )


def _check_signature(version: Definition, model: Definition, diagnostics: Diagnostics) -> None:
    if not (isinstance(version, Quantity) and isinstance(model, Quantity)):
        return
    ours, theirs = (
        [each.type, *(part.type for part in each.parameters)] for each in (version, model)
    )
    if (
        version.indices != model.indices
        or len(ours) != len(theirs)
        or not all(map(alike, ours, theirs))
    ):
        where = diagnostics.locate(model.place)
        diagnostics.error(
            version.place,
            f"添字、引数、単位の次元を {where} の版と同じにしてください。",
            f"Its indices, parameters and dimension must be those of the version at {where}.",
        )
