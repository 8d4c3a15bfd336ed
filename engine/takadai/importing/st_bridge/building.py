"""All that a model says of a building."""

from collections.abc import Mapping
from typing import Any

from shapely.errors import ShapelyError

from takadai.importing.document import Document, tag_of, text
from takadai.importing.facts import SAY, Fact, Note, inferred, item, note, refusal
from takadai.importing.st_bridge.faces import Faces, read_openings
from takadai.importing.st_bridge.foundation import Foundation
from takadai.importing.st_bridge.frame import Frame
from takadai.importing.st_bridge.levels import Tier, ground_of, read_levels, read_tiers
from takadai.importing.st_bridge.materials import Materials
from takadai.importing.st_bridge.structure import ATTRIBUTES, BOUNDS, TAGS, WORDS, Structure


def read_building(
    document: Document, ground: float | None, floors: Mapping[str, float]
) -> dict[str, Any]:
    """`ground` is its height in the file's coordinates, if the user knows it."""
    structure = Structure(document)
    if not structure.nodes:
        raise refusal(SAY.no_nodes, document.name)
    if len(document.every(TAGS.level)) > BOUNDS.most_levels:
        raise refusal(SAY.too_many_levels, document.name, most=BOUNDS.most_levels)
    if not structure.version.startswith(tuple(WORDS.versions)):
        document.remark(SAY.other_version, document.root, version=structure.version or "?")
    _report_unread(document)
    try:
        return _facts(structure, ground, floors)
    except ShapelyError as error:
        raise refusal(SAY.tangled, document.name) from error


def _facts(
    structure: Structure, given: float | None, floors: Mapping[str, float]
) -> dict[str, Any]:
    document, levels = structure.document, read_levels(structure)
    tiers, openings = read_tiers(structure, levels), read_openings(structure)
    ground, datum = ground_of(structure, levels, given, floors)
    materials = Materials(structure, levels)
    storeys = [each for each in tiers if each.is_storey]
    common = next(iter(document.every(TAGS.common)), None)
    facts = {
        "title": Fact(text(common, ATTRIBUTES.project), document.place(common)),
        "built_of": _built_of(
            structure, [x for x in storeys if x.ceiling.z > ground + BOUNDS.ground_floor]
        ),
        "tiers": _storeys(materials, tiers, ground, datum),
        "fronts": Faces(structure, tiers, ground, datum).read(openings),
        **Foundation(materials, tiers, ground, datum).read(),
        "skeleton": Frame(materials, tiers, openings).read(ground, datum),
    }
    return facts | {"grades": inferred(materials.grades(), note(SAY.grades, document.name))}


def _storeys(materials: Materials, tiers: list[Tier], ground: float, datum: Note) -> Fact:
    structure, document = materials.structure, materials.document
    storeys = [each for each in tiers if each.is_storey]
    shown = [f"{x.floor.name} {x.outline.area:.1f} m²" for x in storeys if x.outline.area]
    areas, weakest = note(SAY.areas, document.name, areas=shown), note(SAY.concrete, document.name)
    rows = []
    for tier in storeys:
        concrete = [each for each in tier.uprights if each.material in WORDS.concrete]
        grades = [materials.concrete(each) for each in concrete]
        least = None if None in grades else min(filter(None, grades), default=None)
        area = round(tier.outline.area, 2) or None
        row = item(
            document.place(tier.floor.element, tier.ceiling.element),
            name=tier.floor.name,
            floor=inferred(tier.floor.z - ground, datum),
            rise=tier.ceiling.z - tier.floor.z,
            covered=inferred(area, areas, source=structure.place(tier.uprights)),
            concrete=inferred(least, weakest, source=structure.place(concrete)),
        )
        rows.append(row)
    if above := [each.floor for each in tiers if each.is_penthouse]:
        place = document.place(above[0].element)
        return inferred(rows, note(SAY.on_the_roof, place, floor=above[0].name))
    return Fact(rows)


def _built_of(structure: Structure, storeys: list[Tier]) -> Fact | None:
    """From the columns above ground. A mixed structure is for a person to name."""
    columns = set(structure.columns)
    uprights = [member for each in storeys for member in each.uprights]
    own = [each for each in uprights if each in columns]
    walls = [each for each in uprights if len(each.nodes) > 2 and each.material in WORDS.concrete]
    if not own and not walls:
        return None
    materials = sorted({each.material for each in own}) or [WORDS.walls_only]
    source = structure.place(own or walls)
    kind = note(SAY.built_of, source) if own else note(SAY.built_of_walls, source)
    return inferred("+".join(materials), kind, source=source)


def _report_unread(document: Document) -> None:
    known = {tag.lower() for tag in TAGS.members_read}
    for members in document.every(TAGS.all_members):
        unread = [each for group in members for each in group if tag_of(each) not in known]
        document.leave_out(SAY.unread_members, *unread)
    document.leave_out(SAY.unread_parts, *(x for x in document.every(TAGS.unread) if len(x)))
