"""Doubts compare items with one another, which must not outgrow the work that a run may do."""

import takadai
from records_at_hand import FLATS, data_of


def test_60_storeys_on_200_supports_are_reviewed_and_doubted():
    record = data_of(FLATS)
    top, supports = record["storeys"][-1], record["foundation"]["supports"]
    record["storeys"] += [
        top | {"name": str(6 + n), "floor_level": round(top["floor_level"] + n * top["height"], 3)}
        for n in range(1, 55)
    ]
    supports += [each | {"name": f"{each['name']}/{n}"} for n in range(9) for each in supports]
    for face in record["faces"]:
        for band in face["bands"]:
            for edge in (each for each in ("bottom", "top") if band[each]):
                band[edge] = round(band[edge] + 54 * top["height"], 3)
    assert (len(record["storeys"]), len(supports)) == (60, 200)
    assert "supports_in_one_place" in [doubt.id for doubt in takadai.check(record).doubts]
