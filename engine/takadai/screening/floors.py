"""The floors that a cell names: `３．４階`, `３階以上`, `３～屋上`, `２階屋上`."""

import re
from functools import cache

from takadai.frozen import frozen
from takadai.records.notation.refusal import BadValue, not_a, such_as
from takadai.screening.conventions import conventions, plain
from takadai.text import Text

ROOF = "R"
_NUMBER = r"(?<![0-9])[0-9]{1,3}(?![0-9])"


@frozen()
class Floors:
    numbers: tuple[int, ...] = ()  # in order; the roof over a floor is the floor above it
    roof: bool = False
    upward_from: int = 0  # this floor and all above it

    def __bool__(self) -> bool:
        return bool(self.numbers or self.roof)

    @property
    def least_roof(self) -> int:
        """A roof that ends a run of floors lies above the start of the run."""
        return self.upward_from + 1 if self.roof and self.upward_from else 0

    @property
    def highest(self) -> int | None:
        """The highest floor that is sure to be among them, whatever the building's height."""
        return max(*self.numbers, self.least_roof) if self.numbers else None

    def split(self, needed: int, top: int | None) -> tuple[list[str], list[str]]:
        """Those that are high enough, and those too low. `top` is the roof's number, if known."""
        numbers = {*self.numbers, *(range(self.upward_from, top or 0) if self.upward_from else ())}
        there = sorted(number for number in numbers if top is None or number <= top)
        high = [str(number) for number in there if number >= needed]
        low = [str(number) for number in there if number < needed]
        if top is None and str(self.upward_from) in high:
            high[high.index(str(self.upward_from))] += "+"
        if self.roof and (top or self.least_roof) >= needed:
            high.append(ROOF)
        elif self.roof and top:
            low.append(ROOF)
        return high, low


@cache
def _phrase() -> re.Pattern[str]:
    """Numbers with what joins them, and then what is said of the last."""
    words = {name: f"(?:{pattern})" for name, pattern in conventions()["floors"].items()}
    floor, roof, through = words["floor"], words["roof"], words["through"]
    return re.compile(
        rf"(?P<run>(?:{_NUMBER}{floor}? ?(?:{words['and']}|{through}) ?)*{_NUMBER}) ?"
        rf"(?:{floor}?(?P<to_roof> ?{through} ?{roof})"
        rf"|{floor}(?:(?P<over>{words['roof_over']}{roof})"
        rf"| ?(?P<upward>{words['upward']}|{through}$)|(?P<downward>{words['downward']}))?)"
    )


def read_floors(cell: str, highest: float) -> Floors:
    """Raises BadValue. A cell gives no floors unless every word of it is understood."""
    words = conventions()["floors"]
    text = re.sub(r"^([0-9]+)\.0+$", r"\1", _in_digits(plain(cell)))
    if not re.sub(rf"[0-9 ]|{words['and']}|{words['through']}", "", text):
        if "." in text or not text[:1].isdigit() or re.search("[0-9]{4}|[0-9] +[0-9]", text):
            raise _unreadable(cell)
        text += "f"
    text = _bare(text)
    rest = _phrase().sub(" ", text)
    if re.sub(rf" |{words['roof']}|{words['and']}|{words['fillers']}", "", rest):
        return Floors()
    numbers: set[int] = set()
    starts, roof = [], bool(re.search(words["roof"], rest))
    for match in _phrase().finditer(text):
        *run, last = _run(match["run"], cell)
        numbers.update(run, [last + bool(match["over"])])
        numbers.update(range(1, last) if match["downward"] else ())
        starts += [last] if match["upward"] or match["to_roof"] else []
        roof = roof or bool(match["to_roof"])
    if not all(1 <= number <= highest for number in numbers):
        raise _unreadable(cell)
    return Floors(tuple(sorted(numbers)), roof, min(starts, default=0))


def _bare(text: str) -> str:
    """Without the words that are known to say nothing of which floors are meant."""
    words = conventions()["floors"]
    text = re.sub(words["level_with"], r" \1 ", text)
    text = re.sub(r"\(([^()]*)\)", lambda each: " " if _is_harmless(each[1]) else each[0], text)
    text = re.sub(rf"^([0-9]+)(?={words['upward']})", r"\1f", text)
    text = re.sub(rf"(?<=[0-9])(?={words['implies_floor']})", "f", text)
    text = re.sub(words["passed_over"], " ", text)
    text = re.sub(f"{words['wings']}|{words['places']}", " ", text)
    text = re.sub(rf"^([0-9]+)(?= ?(?:{words['and']}) ?(?:{words['roof']}))", r"\1f", text)
    return " ".join(text.split())


def _is_harmless(remark: str) -> bool:
    words = conventions()["floors"]
    known = "|".join(words[kind] for kind in ("remarks", "wings", "places", "and", "fillers"))
    return not re.sub(known, "", remark).strip()


def _run(text: str, cell: str) -> list[int]:
    _, first, *rest = re.split("([0-9]+)", text)
    numbers = [int(first)]
    for joint, number in zip(rest[::2], map(int, rest[1::2]), strict=False):
        is_range = re.search(conventions()["floors"]["through"], joint)
        # `3.4` is two floors, but `3.5` may be half a storey.
        if (is_range and number < numbers[-1]) or (joint == "." and number != numbers[-1] + 1):
            raise _unreadable(cell)
        numbers += range(numbers[-1], number + 1) if is_range else [number]
    return numbers


def _in_digits(text: str) -> str:
    words = conventions()["floors"]
    digit, values = (
        f"[{words['numerals']}]",
        {each: value for value, each in enumerate(words["numerals"], start=1)},
    )

    def written_out(match: re.Match[str]) -> str:
        tens, ten, units = match[0].rpartition(words["ten"])
        return str((values.get(tens, 1) * 10 if ten else 0) + values.get(units, 0))

    numeral = f"(?:{digit}?{words['ten']}{digit}?|{digit})(?={words['floor']})"
    return re.sub(numeral, written_out, text)


def _unreadable(cell: str) -> BadValue:
    return not_a(Text("階", "a list of floors"), cell, such_as("3, 3・4階, 3階以上, 3～屋上"))
