"""Numbers as people type them: `３．５ｍ`, `2,850 mm`, `85%`, `▲120`."""

import math
import re
from decimal import Decimal
from numbers import Integral, Real

from takadai.language.compiled.vocabulary import Field, Vocabulary
from takadai.language.units import PLAIN, Unit, parse_unit, typeset
from takadai.records.intake.raw import brief
from takadai.records.notation.dates import read_era_year
from takadai.records.notation.refusal import BadValue, not_a, such_as
from takadai.records.notation.spellings import fold, narrow, spellings, words
from takadai.text import Text

# Only full-width forms are narrowed in the digits: NFKC would turn 10² into 102.
_HALF_WIDTH = {code + ord("！") - ord("!"): code for code in range(0x21, 0x7F)}
_NUMBER = re.compile(
    r"(?P<digits>(?:[1-9][0-9]{0,2}(?:,[0-9]{3})+|[0-9]+)(?:\.[0-9]*)?|\.[0-9]+)"
    r"(?P<exponent>[eE][-+]?[0-9]{1,3})?\s*(?P<unit>(?:[^\w\s.,/*^+-]|[^\W\d_²³¹]).*)?"
)
_LED = re.compile(r"([^\W\d_]{1,8}) ?(=?) ?([0-9].*)")
_A_NUMBER = Text("数値", "a number")


def find_unit(text: str, vocabulary: Vocabulary) -> Unit | None:
    """A unit in any of its spellings, such as `㎡`, `KN・m` or `平米`."""
    others = spellings()["units"]
    plain = re.sub(r"[^\W\d]+", lambda word: others.get(word[0], word[0]), narrow(text[:60]))
    return parse_unit(plain.replace("∕", "/"), vocabulary.units) if plain else None


def read_number(raw: object, declared: Field, vocabulary: Vocabulary, unit: str = "") -> float:
    """In the field's unit and within its range. `unit` is that of a number that names none."""
    value: float
    named = ""
    if isinstance(raw, str):
        value, named = _split(raw, declared)
        unit = named or unit
    elif isinstance(raw, bool) or not isinstance(raw, Real | Decimal):
        raise not_a(_A_NUMBER, raw, _example(declared))
    else:
        value = int(raw) if isinstance(raw, Integral) else float(raw)
    if abs(value) > 1e100 or math.isnan(value):
        raise not_a(Text("有限の数値", "a finite number"), _float(value), _example(declared))
    typed = value
    if unit and not (declared.form == "integer" and fold(unit) in words("counters")):
        value = _converted(value, unit, declared, vocabulary)
    if declared.form == "integer":
        if value != int(value):
            raise not_a(Text("整数", "a whole number"), raw, _example(declared))
        value = int(value)
    if not _in_range(value, declared):
        raise _out_of_range(value, declared, vocabulary, plain=not named and value == typed)
    return value + 0  # no negative zero


def describe_range(declared: Field) -> Text:
    """`over 0 and at most 30 m`; no text if the field has no limits."""
    if declared.minimum is not None and declared.minimum == declared.maximum:
        only = f"{declared.minimum:,.15g} {typeset(declared.type.unit)}".strip()
        return Text(f"{only} のみ", f"only {only}")
    japanese, english = [], []
    if declared.minimum is not None:
        low = f"{declared.minimum:,.15g}"
        japanese.append(f"{low} 超" if declared.above_minimum else f"{low} 以上")
        english.append(f"over {low}" if declared.above_minimum else f"at least {low}")
    if declared.maximum is not None:
        high = f"{declared.maximum:,.15g} {typeset(declared.type.unit)}".strip()
        japanese.append(f"{high} 以下")
        english.append(f"at most {high}")
    return Text(" ".join(japanese), " and ".join(english))


def _float(value: float) -> float:
    return value if isinstance(value, float) else math.inf


def _split(raw: str, declared: Field) -> tuple[float, str]:
    text = _without_symbol(raw.translate(_HALF_WIDTH).strip(), declared)
    negative = bool(text) and text[0] in spellings()["minus"]
    unsigned = text[1:].lstrip() if negative or text.startswith(("+", "±0")) else text
    match = _NUMBER.fullmatch(unsigned) if len(text) < 100 else None
    if match is None:
        year = read_era_year(text) if holds_a_year(declared) else None
        if year is None:
            raise not_a(_A_NUMBER, raw, _example(declared))
        return year, ""
    digits = match["digits"].replace(",", "") + (match["exponent"] or "")
    value = int(digits) if digits.isdigit() else float(digits)
    return -value if negative else value, match["unit"] or ""


def _without_symbol(text: str, declared: Field) -> str:
    """Drawings lead with the field's own symbol, as in `Fc24`. A single letter needs its `=`."""
    if text[:1].isalpha() and (led := _LED.fullmatch(text)):
        symbol, equals, number = led.groups()
        if symbol.lower() == declared.symbol.replace("_", "").lower() and (equals or symbol[1:]):
            return number
    return text


def holds_a_year(declared: Field) -> bool:
    lowest = float(spellings()["year"]["range_from"])
    looks_so = declared.type.dimension == PLAIN and (declared.minimum or 0) >= lowest
    return "year" in declared.roles or looks_so


def _converted(value: float, unit: str, declared: Field, vocabulary: Vocabulary) -> float:
    found = find_unit(unit, vocabulary)
    if found is not None and found.dimension == declared.type.dimension:
        if math.isclose(found.scale, declared.type.scale, rel_tol=1e-12):
            return value
        # Fifteen digits give 2.85 for 2850 mm, just as if it had been typed in metres.
        return float(f"{value * found.scale / declared.type.scale:.15g}")
    own, shown = typeset(declared.type.unit), brief(unit)
    if not own:
        hint = Text("単位のない数値を書いてください。", "Write a number with no unit.")
    else:
        like = ", ".join(dict.fromkeys([own, *_units_like(declared, vocabulary)]))
        hint = Text(f"使える単位は {like} などです。", f"Use a unit such as {like}.")
    if found is None:
        raise BadValue(
            Text(f"「{shown}」は単位として読めません。", f"'{shown}' is not a unit."), hint
        )
    raise BadValue(
        Text(
            f"単位「{shown}」は、この項目（{own or '無次元'}）と次元が合いません。",
            f"The unit '{shown}' has the wrong dimension for this field ({own or 'no unit'}).",
        ),
        hint,
    )


def _units_like(declared: Field, vocabulary: Vocabulary) -> dict[str, Unit]:
    dimension = declared.type.dimension
    return {name: unit for name, unit in vocabulary.units.items() if unit.dimension == dimension}


def _in_range(value: float, declared: Field) -> bool:
    low, high = declared.minimum, declared.maximum
    if low is not None and (value < low or (declared.above_minimum and value == low)):
        return False
    return high is None or value <= high


def _out_of_range(value: float, declared: Field, vocabulary: Vocabulary, plain: bool) -> BadValue:
    shown = f"{value:.15g} {typeset(declared.type.unit)}".strip()
    allowed = describe_range(declared)
    message = Text(
        f"{shown} は範囲外です（{allowed.ja}）。", f"{shown} is out of range ({allowed.en})."
    )
    if value < 0 and _in_range(-value, declared):
        return BadValue(message, Text("負の値は使えません。", "It cannot be negative."))
    # The usual slips are by a thousand (mm for m, N for kN) or a per cent sign left out.
    for name, unit in _units_like(declared, vocabulary).items():
        factor = unit.scale / declared.type.scale
        usual = name == "%" or round(abs(math.log10(factor)), 6) == 3
        if plain and usual and declared.form == "number" and _in_range(value * factor, declared):
            meant = f"{value:.15g} {name}"
            hint = Text(f"{meant} のことなら、単位も書いてください。", f"Did you mean '{meant}'?")
            return BadValue(message, hint)
    return BadValue(message, Text("値と単位を確認してください。", "Check the value and its unit."))


def _example(declared: Field) -> Text:
    if declared.form == "integer":
        return such_as(spellings()["year"]["example"] if holds_a_year(declared) else "1")
    return such_as(f"2.5 {typeset(declared.type.unit)}" if declared.type.unit else "0.85")
