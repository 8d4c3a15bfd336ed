"""The facts in one building's element, as the cells of a list."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from takadai.places.codelists import Codelists
from takadai.places.depths import UNREADABLE
from takadai.places.settings import settings
from takadai.safe_xml import Element, local_name

_STEP = re.compile(r"(\w+)(?:\[(.+)\])?")
_FOOTPRINT, _SCENARIO = "=footprint", "=scenario"


class Step(NamedTuple):
    tag: str
    named: str  # a word in its `name` attribute


class Facts(NamedTuple):
    cells: dict[str, str]
    depths: list[str]  # a measure or a class for each scenario
    parts_differ: bool
    surfaces: list[Element]  # that hold the footprint


class FactReader:
    """One pass over a building finds the first element of every path."""

    def __init__(self, codelists: Codelists) -> None:
        city = self._city = settings()["city"]
        self._codelists, scenarios = codelists, city["scenarios"]
        wanted = {name: each["paths"] for name, each in city["elements"].items()}
        wanted |= {_FOOTPRINT: city["footprints"], _SCENARIO: scenarios["holders"]}
        self._starts: dict[str, list[tuple[str, str, list[Step]]]] = defaultdict(list)
        for name, paths in wanted.items():
            for first, *rest in map(_steps, paths):
                self._starts[first.tag].append((name, first.named, rest))
        self._by_tag: dict[object, list[tuple[str, str, list[Step]]]] = {}
        self._tags = [*self._starts]
        self._measured = [*map(_steps, scenarios["measured"])]
        self._ranked = [*map(_steps, scenarios["ranked"])]

    def read(self, building: Element) -> Facts:
        found: dict[str, list[Element]] = defaultdict(list)
        for element in building.iter(self._tags):
            if (tag := element.tag) not in self._by_tag:
                self._by_tag[tag] = self._starts["{*}" + local_name(element)]
            for name, named, rest in self._by_tag[tag]:
                if not named or named in element.get("name", ""):
                    found[name] += _follow(element, rest) if rest else (element,)
        surfaces = self._surfaces(building, found.pop(_FOOTPRINT, []))
        depths = [*map(self._depth, found.pop(_SCENARIO, ()))]
        cells, parts_differ = {}, False
        for name, elements in found.items():
            rule = self._city["elements"][name]
            texts = [*dict.fromkeys(text for each in elements if (text := _cell(each, rule)))]
            if len(texts) > 1 and rule["of_parts"] != "first":
                texts, parts_differ = _settled(texts, rule["of_parts"]), True
            if texts and (text := rule["codes"].get(texts[0]) if "codes" in rule else texts[0]):
                cells[name] = text
        return Facts(cells, depths, parts_differ, surfaces)

    def _surfaces(self, building: Element, found: list[Element]) -> list[Element]:
        """Of each part, the kind that is named first."""
        if len(found) > 1:
            order = self._city["footprints"]
            found.sort(key=lambda each: order.index(local_name(each)), reverse=True)
            return [*{each.getparent(): each for each in found}.values()]
        for tag in self._city["footprints_otherwise"]:
            found = found or [*building.iter("{*}" + tag)]
        return found

    def _depth(self, holder: Element) -> str:
        unranked = UNREADABLE
        for steps in self._measured:
            for element in _follow(holder, steps):
                if (text := _cell(element, {})) and not text.startswith(("-", "9999")):
                    if _number(text) != 0:
                        return text
                    unranked = text  # beside a rank, zero stands for a depth that was not given
        for steps in self._ranked:
            for element in _follow(holder, steps):
                code = (element.text or "").strip()
                national = self._city["scenarios"]["national"].get(local_name(element), {})
                label = self._codelists.label(element.get("codeSpace", ""), code)
                if label := label or national.get(code):
                    return str(label)
        return unranked


def _steps(path: str) -> list[Step]:
    return [Step("{*}" + tag, named) for tag, named in _STEP.findall(path)]


def _follow(element: Element, steps: Sequence[Step]) -> Iterator[Element]:
    for child in element.iterchildren(steps[0].tag):
        if not steps[0].named or steps[0].named in child.get("name", ""):
            yield from _follow(child, steps[1:]) if len(steps) > 1 else (child,)


def _cell(element: Element, rule: dict[str, Any]) -> str:
    text = (element.text or "").strip()
    if "placeholders" in rule and _number(text) in rule["placeholders"]:
        return ""
    unit = element.get("uom", "m")
    return text + unit if text and unit != "m" and unit.isalpha() else text


def _number(text: str) -> float | None:
    try:
        return float(text)
    except ValueError:
        return None


def _settled(texts: list[str], how: str) -> list[str]:
    numbers = sorted((number, text) for text in texts if (number := _number(text)) is not None)
    if how == "blank" or len(numbers) < len(texts):
        return []
    return [numbers[-1 if how == "greatest" else 0][1]]
