"""A boring log: a sample for each penetration test, with its layer and any soil test."""

import re
from collections import Counter
from pathlib import PurePath

from takadai.frozen import frozen
from takadai.importing.document import Document, content, inside, number_in, text
from takadai.importing.facts import SAY, Fact, Names, inferred, item, note
from takadai.importing.soils import BOUNDS, SOILS, TAGS, Specimen, class_by_fines, soil_class
from takadai.safe_xml import Element


@frozen()
class Layer:
    bottom: float
    name: str
    soil: str | None
    element: Element


@frozen()
class Penetration:
    start: float  # m
    driven: float | None  # mm
    blows: float | None
    element: Element

    @property
    def end(self) -> float:
        return self.start + (BOUNDS.standard_drive if self.driven is None else self.driven) / 1000

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2

    @property
    def depth(self) -> float:
        """The middle of a standard drive, so that tests keep their order and spacing."""
        return round(self.start + float(BOUNDS.standard_drive) / 2 / 1000, 3)

    @property
    def n(self) -> float | None:
        """A long drive is scaled down, and a short one is never scaled up."""
        if not self.blows:
            return self.blows
        if self.driven is None:
            return None
        return round(self.blows / max(self.driven / float(BOUNDS.standard_drive), 1), 2)


def read_boring(log: Document, specimens: list[Specimen], names: Names) -> Fact:
    name = names.unique(content(log.root, TAGS.boring) or PurePath(log.name).stem)
    version = text(log.root, TAGS.version)
    if version not in BOUNDS.millimetres_per_unit:
        log.remark(SAY.other_version, log.root, version=version or "?")
    if angle := number_in(content(log.root, TAGS.inclination)):
        log.remark(SAY.inclined, None, boring=name, angle=angle)
    layers, tests = _layers(log), _penetrations(log, version)
    if not tests:
        log.remark(SAY.no_tests, None, boring=name)
    layer_of = {test: _layer_at(test.middle, layers) for test in tests}
    met = list(dict.fromkeys(filter(None, layer_of.values())))
    classed = [note(SAY.classes[x.soil], name=x.name).message for x in met if x.soil]
    classes = note(SAY.soil_classes, log.name, boring=name, classes=list(dict.fromkeys(classed)))
    if unclear := list(dict.fromkeys(each.name or "?" for each in met if not each.soil)):
        log.remark(SAY.unclear_soil, None, boring=name, names=unclear)
    if missed := [each for each in layers if each not in met and tests]:
        shown = [f"{each.name} (–{each.bottom:g} m)" for each in missed]
        log.remark(SAY.untested_layers, missed[0].element, boring=name, layers=shown)
    odd = [each.depth for each in tests if each.blows and each.driven != BOUNDS.standard_drive]
    scaled = note(SAY.odd_drives, log.name, boring=name, depths=odd)
    tested = _assigned(specimens, layer_of, layers)
    files = ", ".join(dict.fromkeys(x.document.name for each in tested.values() for x in each))
    matched = note(SAY.soil_tests, files, boring=name, depths=sorted(x.depth for x in tested))

    def measured(test: Penetration, values: list[float | None]) -> Fact | None:
        given = [(v, x.source) for v, x in zip(values, tested[test], strict=True) if v is not None]
        return inferred(min(given)[0], matched, source=min(given)[1]) if given else None

    samples = []
    for test, layer in layer_of.items():
        own = tested.setdefault(test, [])
        fines = measured(test, [each.fines for each in own])
        soil = (
            inferred(layer.soil, classes, source=log.place(layer.element)) if layer else Fact(None)
        )
        if fines and (by_fines := class_by_fines(soil.value, fines.value)) != soil.value:
            why = note(SAY.by_fines, fines.source, boring=name, depth=test.depth, fines=fines.value)
            soil = inferred(by_fines, why, source=fines.source)
        sample = item(
            log.place(test.element),
            depth=test.depth,
            blows=inferred(test.n, scaled) if test.depth in odd else test.n,
            soil=soil,
            fines=fines,
            density=measured(test, [each.density for each in own]),
            grain=measured(test, [each.grain for each in own]),
            strength=measured(test, [each.strength for each in own]),
        )
        samples.append(sample)
    collar = content(log.root, TAGS.collar) or "?"
    datum = note(SAY.collar, log.name, boring=name, altitude=collar)
    water = _water(log, name)
    return item(log.place(log.root), name=name, water=water, tests=inferred(samples, datum))


def _layers(log: Document) -> list[Layer]:
    layers = []
    for element in log.every(TAGS.layer):
        bottom = number_in(content(element, TAGS.layer_bottom))
        names = [content(element, TAGS.layer_name), content(element, TAGS.second_layer_name)]
        if bottom is None:
            log.leave_out(SAY.layer_without_depth, element)
            names, bottom = [], 0  # the next layer's top is then unknown too
        layers.append(Layer(bottom, "・".join(filter(None, names)), soil_class(*names), element))
    sound = [
        Layer(each.bottom, each.name, None, each.element)
        if position and not layers[position - 1].bottom
        else each
        for position, each in enumerate(layers)
        if each.bottom > 0
    ]
    return sorted(sound, key=lambda each: each.bottom)


def _layer_at(depth: float, layers: list[Layer]) -> Layer | None:
    within = next((each for each in layers if depth < each.bottom), None)
    if within is None and layers and depth <= layers[-1].bottom + BOUNDS.last_drive:
        return layers[-1]  # the last test is driven from the foot of the hole
    return within


def _penetrations(log: Document, version: str) -> list[Penetration]:
    elements = log.every(TAGS.test)
    drives = [_total(each, TAGS.test_drive, TAGS.step_drive) for each in elements]
    scale = _millimetres_per_unit(log, version, drives)
    by_depth: dict[float, Penetration] = {}
    for element, drive in zip(elements, drives, strict=True):
        start = number_in(content(element, TAGS.test_start))
        if start is None or start < 0:
            log.leave_out(SAY.test_without_depth, element)
            continue
        blows = _total(element, TAGS.test_blows, TAGS.step_blows)
        remark = content(element, TAGS.test_remark)
        if not blows and re.search(BOUNDS.would_not_enter, remark):
            blows = None
        elif blows is None and re.search(BOUNDS.sank, remark):
            blows = 0
        test = Penetration(start, None if drive is None else drive * scale, blows, element)
        if test.n is None:
            log.leave_out(SAY.test_without_blows, element)
        if earlier := by_depth.get(test.depth):
            test, other = sorted([earlier, test], key=lambda each: (each.n is None, each.n))
            log.leave_out(SAY.repeated_test, other.element)
        by_depth[test.depth] = test
    return [by_depth[depth] for depth in sorted(by_depth)]


def _total(test: Element, tags: list[str], step: str) -> float | None:
    """As logged, or else the sum of the steps."""
    total = number_in(content(test, tags))
    if total is None:
        steps = [number_in(x.text or "") for x in test if re.search(step, str(x.tag))]
        given = [each for each in steps if each is not None]
        total = sum(given) if given else None
    return total if total is not None and total >= 0 else None


def _millimetres_per_unit(log: Document, version: str, drives: list[float | None]) -> float:
    """The version's unit, unless most drives are the standard one in another version's."""
    units: dict[str, float] = BOUNDS.millimetres_per_unit
    known = [each for each in sorted(units) if each <= version]
    stated, counts = units[known[-1] if known else min(units)], Counter(drives)
    for unit in set(units.values()) - {stated}:
        usual = counts[BOUNDS.standard_drive / unit] > len(drives) / 2
        if usual and not counts[BOUNDS.standard_drive / stated] and len(drives) > 2:
            log.remark(SAY.other_drive_unit, None, unit=unit)
            return unit
    return stated


def _water(log: Document, name: str) -> Fact | None:
    elements = inside(log.root, TAGS.water)
    readings = [(number_in(each.text or ""), each) for each in elements]
    real = [(v, each) for v, each in readings if v is not None and abs(v) < BOUNDS.no_water]
    if not real:
        log.remark(SAY.no_water, elements[0] if elements else None, boring=name)
        return None
    depth, element = min(real, key=lambda each: each[0])
    sentence = SAY.water_above_ground if depth < 0 else SAY.water
    place = log.place(element)
    taken = note(sentence, place, boring=name, depth=abs(depth), count=len(real))
    return inferred(max(depth, 0), taken, source=place)


def _assigned(
    specimens: list[Specimen], layer_of: dict[Penetration, Layer | None], layers: list[Layer]
) -> dict[Penetration, list[Specimen]]:
    """A specimen speaks for the tests that it overlaps, or else for the nearest in its layer."""
    assigned: dict[Penetration, list[Specimen]] = {}
    for each in specimens:
        middle = (each.top + each.bottom) / 2
        layer = _layer_at(middle, layers)
        own = [x for x in layer_of if each.top <= x.middle <= each.bottom]
        near = [
            test
            for test, its in layer_of.items()
            if its == layer and abs(test.middle - middle) <= BOUNDS.specimen_reach
        ]
        if (
            layer
            and layer.soil in SOILS.coarse
            and class_by_fines(layer.soil, each.fines) != layer.soil
        ):
            near = []  # a seam of silt would clear the sand beside it of liquefaction
        chosen = own or sorted(near, key=lambda test: abs(test.middle - middle))[:1]
        if not chosen:
            each.document.leave_out(SAY.specimen_without_test, each.element)
        for test in chosen:
            assigned.setdefault(test, []).append(each)
    return assigned
