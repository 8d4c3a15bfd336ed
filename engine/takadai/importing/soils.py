"""A soil's class from the name that a log gives it, and the laboratory's tests of its samples."""

import re
import unicodedata

from takadai.frozen import frozen
from takadai.importing.conventions import conventions
from takadai.importing.document import Document, content, inside, number_in
from takadai.importing.facts import SAY
from takadai.safe_xml import Element

TAGS = conventions("boring-logs", "tags")
SOILS = conventions("boring-logs", "soil_names")
BOUNDS = conventions("boring-logs", "bounds")


def soil_class(*names: str) -> str | None:
    """Of alternating soils, the one that is listed first. None if the name does not tell."""
    name = re.sub(r"\s", "", unicodedata.normalize("NFKC", "・".join(filter(None, names))))
    main = re.sub(SOILS.aside, "", name)
    return _class_in(main) or _class_in("・".join(re.findall(SOILS.aside, name)))


def class_by_fines(named: str | None, fines: float | None) -> str | None:
    """The class that the name gave, unless the fines show it to be wrong."""
    if fines is None:
        return named
    right = SOILS.fine if fines > SOILS.most_fines_of_coarse else SOILS.coarse
    return (
        str(right[0])
        if named in (*SOILS.fine, *SOILS.coarse, None) and named not in right
        else named
    )


def _class_in(name: str) -> str | None:
    parts = re.split(SOILS.between, re.sub(SOILS.afterword, "", name))
    found = {_class_by_ending(each) for each in parts if not re.search(SOILS.admixture, each)}
    return next((each for each in SOILS.endings if each in found), None)


def _class_by_ending(name: str) -> str | None:
    matching = (kind for kind, ending in SOILS.endings.items() if re.search(f"({ending})$", name))
    return next(matching, None)


@frozen()
class Specimen:
    source: str
    top: float
    bottom: float
    fines: float | None
    density: float | None
    grain: float | None
    strength: float | None
    element: Element
    document: Document


def specimens_of(document: Document) -> list[Specimen]:
    found = []
    for element in document.every(TAGS.specimen):
        top, bottom = _given(element, TAGS.specimen_top), _given(element, TAGS.specimen_bottom)
        if top is None:
            document.leave_out(SAY.specimen_without_depth, element)
            continue
        strengths = [number_in(each.text or "") for each in inside(element, TAGS.strength)]
        specimen = Specimen(
            document.place(element),
            top,
            max(bottom or top, top),
            _fines(element),
            _given(element, TAGS.density) or None,
            _given(element, TAGS.grain) or None,
            min((each for each in strengths if each and each > 0), default=None),
            element,
            document,
        )
        if specimen.fines is not None or specimen.density or specimen.grain or specimen.strength:
            found.append(specimen)
    return found


def _fines(element: Element) -> float | None:
    """What the sieves let through. Silt and clay are often not told apart."""
    coarse = [_given(element, [tag]) for tag in TAGS.coarse_shares]
    fine = [_given(element, [tag]) for tag in TAGS.fine_shares]
    if not any([*coarse, *fine]):
        return None  # a row of zeros is a test that was not made
    if None not in coarse:
        stones = _given(element, TAGS.stone_share) or 0
        return round(max(BOUNDS.whole - stones - sum(filter(None, coarse)), 0), 2)
    return None if None in fine else round(sum(filter(None, fine)), 2)


def _given(element: Element, tags: list[str]) -> float | None:
    """A negative number stands for one that was not obtained."""
    value = number_in(content(element, tags))
    return value if value is not None and value >= 0 else None


def belongs_to(tests: Document, logs: list[Document]) -> Document | None:
    """The one log that soil tests were made for, told by the boring's name and position."""
    name = _plain(content(tests.root, TAGS.tested_boring))
    near = [log for log in logs if (_apart(tests, log) or 0) <= BOUNDS.same_site_seconds]
    named = [log for log in near if name and _plain(content(log.root, TAGS.boring)) == name]
    there = [log for log in named or near if _apart(tests, log) == 0]
    return next((each[0] for each in (named, there) if len(each) == 1), None)


def _plain(name: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", name)).casefold()


def _apart(one: Document, other: Document) -> float | None:
    """In whole seconds of arc; None unless both state a position."""
    apart = 0.0
    for parts in (TAGS.longitude, TAGS.latitude):
        gap = 0.0
        for tag, seconds in parts.items():
            first, second = (number_in(content(each.root, [tag])) for each in (one, other))
            if first is None or second is None:
                return None
            gap += (first - second) * seconds
        apart = max(apart, abs(gap))
    return round(apart)
