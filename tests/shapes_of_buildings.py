"""Records whose shapes are hard to draw."""


def block(count=3, wide=60, deep=10, depth=3, **more):
    top = count * 3.5
    return {
        "format": 1,
        "name": "school",
        "structure": "rc",
        "site": {"depth": depth, "shielded": False},
        "storeys": [
            {"name": str(at + 1), "floor_level": at * 3.5, "height": 3.5, "plan_area": wide * deep}
            for at in range(count)
        ],
        "faces": [
            {"direction": side, "bands": [{"bottom": 0, "top": top, "width": width}]}
            for side, width in (("X+", deep), ("X-", deep), ("Y+", wide), ("Y-", wide))
        ],
        **more,
    }


def _weighed(record, capacity):
    for storey in record["storeys"]:
        storey |= {"weight": storey["plan_area"] * 13, "tsunami_capacity": capacity}
    return record


def _raft(wide, deep, depth=1.5):
    sizes = {"depth": depth, "volume": wide * deep * depth, "length": {"X": wide, "Y": deep}}
    return {"type": "spread", "weight": wide * deep * 30, "friction": 0.5, **sizes}


def _with_basement():
    record = block(3, 20, 12, foundation=_raft(20, 12, 5))
    record["storeys"].append({"name": "B1", "floor_level": -4, "height": 4, "plan_area": 240})
    return _weighed(record, 7000)


def _set_back():
    record = block(5, 14, 30, 5, foundation=_raft(14, 30))
    for face in record["faces"][2:]:
        face["bands"] = [
            {"bottom": 0, "top": 7, "width": 14},
            {"bottom": 7, "top": 17.5, "width": 8},
        ]
    record["faces"][0]["openings"] = [{"width": 2, "height": 1.5, "count": 6, "sill": 1}]
    return _weighed(record, 20000)


def _on_a_slope():
    record = block(4, 16, 24, 4, foundation=_raft(18, 26))
    record["faces"][1] |= {"ground_level": 3, "bands": [{"bottom": 3, "top": 14, "width": 24}]}
    return _weighed(record, 15000)


def _tall():
    supports = [
        {"name": f"F{at}", "pile_type": "P", "tributary_area": 40, "reaction": 3000 + 700 * at}
        for at in range(15)
    ]
    pile = {
        "name": "P",
        "diameter": 1.5,
        "length": 30,
        "tip_resistance": 9000,
        "skin_friction": 2000,
    }
    foundation = {"type": "piles", "depth": 3, "pile_types": [pile], "supports": supports}
    refuges = [
        {"name": "十四階と十五階の共用廊下および集会室", "storey": "14"},
        {"name": "R", "level": 52.5},
    ]
    record = block(15, 40, 15, 8, foundation=foundation, refuges=refuges)
    record["site"]["reference_level"] = 8.2
    return _weighed(record, 110000)


SHAPES = {
    "bare": block(),
    "one face": {**block(2, depth=15), "faces": block(2)["faces"][2:3]},
    "no face": {**block(), "faces": []},
    "basement": _with_basement(),
    "set-back": _set_back(),
    "slope": _on_a_slope(),
    "15 storeys": _tall(),
    "40 storeys": _weighed(block(40, 30, 30), 90000),
}
