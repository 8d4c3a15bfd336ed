"""Units as factors over metres, tonnes and seconds, in which a force is in kilonewtons."""

import re
import unicodedata

from takadai.frozen import frozen

Dimension = tuple[float, float, float]  # powers of length, mass and time
PLAIN: Dimension = (0, 0, 0)

_FACTOR = re.compile(r"([*/]?)([^\d*/^]+|1)\^?([1-9]?)")
_RAISED = str.maketrans("234*", "²³⁴·")


@frozen()
class Unit:
    scale: float = 1.0  # base units in one of this unit
    dimension: Dimension = PLAIN


def combine(left: Dimension, right: Dimension, power: float = 1) -> Dimension:
    """The dimension of left × right^power."""
    length, mass, time = (round(a + b * power, 6) + 0.0 for a, b in zip(left, right, strict=True))
    return length, mass, time


def plain_spelling(unit: str) -> str:
    """`kN·m` and `㎡` as `kN*m` and `m2`."""
    return re.sub(r"[·・･⋅∙]", "*", unicodedata.normalize("NFKC", unit))


def typeset(unit: str) -> str:
    """`kN*m/m2` as `kN·m/m²`."""
    return unit.replace("^", "").translate(_RAISED)


def parse_unit(text: str, units: dict[str, Unit]) -> Unit | None:
    """A product or quotient of known units, such as `kN*m/m` or `N/mm²`; None if it is not one."""
    text = plain_spelling(text)
    scale, dimension, position = 1.0, PLAIN, 0
    while position < len(text) <= 40:
        match = _FACTOR.match(text, position)
        if match is None or bool(match[1]) != (position > 0):
            return None
        unit = Unit() if match[2] == "1" else units.get(match[2])
        if unit is None:
            return None
        power = int(match[3] or 1) * (-1 if match[1] == "/" else 1)
        scale *= unit.scale**power
        dimension = combine(dimension, unit.dimension, power)
        position = match.end()
    return Unit(float(f"{scale:.15g}"), dimension) if position == len(text) else None


def base_unit(dimension: Dimension) -> str:
    """The unit in which a value of this dimension is held, such as `kN/m2`."""
    length, mass, time = dimension
    if mass and time == -2 * mass:
        powers = {"kN": mass, "m": length - mass}
    else:
        powers = {"t": mass, "m": length, "s": time}

    def factors(sign: int) -> list[str]:
        chosen = {name: power * sign for name, power in powers.items() if power * sign > 0}
        return [name if power == 1 else f"{name}{power:g}" for name, power in chosen.items()]

    above, below = "*".join(factors(1)), factors(-1)
    return "/".join([above or "1", *below]) if below else above
