"""Reads the bundled `units.yaml`, and those by which packs add units."""

import math
import re
from collections.abc import Collection, Iterator, Sequence
from functools import cache
from typing import Any

import yaml

from takadai.language.diagnostics import Diagnostics
from takadai.language.folders import UNITS, RuleFile
from takadai.language.parsing.settings_files import refuse_tricks, report_unreadable, yaml_text
from takadai.language.units import Unit, parse_unit, plain_spelling
from takadai.language.value_types import Place
from takadai.text import Text

_BASES = ("[length]", "[mass]", "[time]")
_NAME = re.compile(r"[%°]|[^\W\d]{1,30}")  # a digit after a unit is its power
_SIZED = re.compile(r"(?:(\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)(?!\s*/)\s*\*?\s*)?(.*)", re.DOTALL)
# Pint would also work out 9 ** 9 ** 9, so it is given only products of small powers.
_POWER = r"(?:[^\W\d]+|1)(?:\s*(?:\*\*|\^)\s*-?\d)?"
_PRODUCT = re.compile(rf"{_POWER}(?:\s*[*/]\s*{_POWER}){{0,9}}")
_FORM = Text(
    "1行に1つ、「ft: 0.3048 m」や「kip: 1000 force_pound」のように書きます。",
    "Write one a line, as 'ft: 0.3048 m' or 'kip: 1000 force_pound'.",
)


def read_all_units(
    files: Sequence[RuleFile], newer: Collection[str], diagnostics: Diagnostics
) -> dict[str, Unit]:
    """A unit may be declared again with the same size.

    The `newer` bundled units came after packs' files were written. Such a file may give one
    another size, as long as its pack never writes that unit.
    """
    units: dict[str, Unit] = {}
    places: dict[str, Place] = {}
    listings = [file for file in files if file.within_pack == UNITS]
    for file in sorted(listings, key=lambda each: each.source == "user"):
        for name, place, definition, defined_at in _entries(file.name, diagnostics):
            if not _NAME.fullmatch(name):
                ja, en = "単位の名前には文字だけを使います。", "A unit's name has only letters."
                diagnostics.error(place, ja, en)
            elif (unit := _unit(definition, units)) is None:
                diagnostics.error(
                    defined_at,
                    f"「{name}」の定義を、長さ・質量・時間からなる正の量として読めません。",
                    f"Cannot read '{name}' as a positive measure of length, mass and time.",
                    _FORM,
                )
                diagnostics.unreadable.add(name)
            elif name not in units:
                units[name], places[name] = unit, place
            elif not _same(units[name], unit) and (
                name not in newer or _writes(file.pack, name, files, diagnostics)
            ):
                where = diagnostics.locate(places[name])
                diagnostics.error(
                    place,
                    f"単位「{name}」は {where} に別の大きさで定義されています。",
                    f"The unit '{name}' has another size at {where}.",
                    Text("別の名前を付けてください。", "Give yours another name."),
                )
    return units


def unit_names(file: str, diagnostics: Diagnostics) -> list[str]:
    return [name for name, *_ in _entries(file, diagnostics)]


def _entries(file: str, diagnostics: Diagnostics) -> Iterator[tuple[str, Place, str, Place]]:
    def place(node: yaml.Node) -> Place:
        return diagnostics.place_at(file, node.start_mark.index, node.end_mark.index)

    text = yaml_text(file, diagnostics)
    try:
        refuse_tricks(text)
        root = yaml.compose(text, yaml.BaseLoader)
    except (yaml.YAMLError, ValueError) as error:
        report_unreadable(error, file, diagnostics)
        return
    if root is None:
        return
    for key, value in root.value if isinstance(root, yaml.MappingNode) else [(root, None)]:
        if isinstance(key, yaml.ScalarNode) and isinstance(value, yaml.ScalarNode):
            yield plain_spelling(key.value), place(key), plain_spelling(value.value), place(value)
        else:
            ja, en = "単位の定義ではありません。", "This does not define a unit."
            diagnostics.error(place(key), ja, en, _FORM)


def _unit(definition: str, known: dict[str, Unit]) -> Unit | None:
    """A number, and then units that are already declared or else Pint's."""
    match = _SIZED.fullmatch(definition.strip())
    if not match or not any(match.groups()):
        return None
    unit = parse_unit(match[2].replace(" ", ""), known) if _is_one_product(match[2]) else None
    if (unit := unit or _as_pint_has_it(match[2])) is None:
        return None
    scale = float(f"{float(match[1] or 1) * unit.scale:.15g}")
    return Unit(scale, unit.dimension) if 1e-30 <= scale <= 1e30 else None


def _is_one_product(text: str) -> bool:
    """`k N` is not `kN`."""
    return not re.search(r"\w\s+\w", text)


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


@cache
def _as_pint_has_it(product: str) -> Unit | None:
    from pint import PintError

    if not _PRODUCT.fullmatch(product):
        return None
    try:
        size = _registry().Quantity(1.0, product).to_base_units()
        if _registry().Quantity(0.0, product).to_base_units().magnitude:
            return None  # a scale with an offset, or a logarithmic one
    except (PintError, ArithmeticError, ValueError):
        return None
    length, mass, time = (float(size.dimensionality[base]) for base in _BASES)
    if any(power for base, power in size.dimensionality.items() if base not in _BASES):
        return None
    return Unit(size.magnitude / 1000**mass, (length, mass, time))


def _same(first: Unit, second: Unit) -> bool:
    return first.dimension == second.dimension and math.isclose(first.scale, second.scale)


def _writes(pack: str, unit: str, files: Sequence[RuleFile], diagnostics: Diagnostics) -> bool:
    own = (each for each in files if each.pack == pack and each.source == "user")
    written = re.compile(rf"[\d:*/][^\S\n]*{re.escape(unit)}(?![^\W\d])")
    return any(
        written.search(plain_spelling(diagnostics.text(each.name)))
        for each in own
        if not each.name.endswith(".yaml")
    )
