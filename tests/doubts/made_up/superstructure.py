"""Storeys, walls, columns and the beams that bridge a lost column."""

from math import sqrt

from doubts.made_up.shape import demand

GRADES = {"D10": "SD295A", "D13": "SD295A", "D16": "SD295A", "D19": "SD345", "D25": "SD345"}
GRADES |= {"D29": "SD390", "D32": "SD390"}
AREAS = {10: 71.33, 13: 126.7, 16: 198.6, 19: 286.5, 25: 506.7, 29: 642.4, 32: 794.2}

# Thickness, bar and spacing.
WALLS = [(150, 10, 200), (180, 10, 200), (180, 10, 150), (180, 13, 200), (200, 13, 150)]
WALLS += [(220, 13, 100), (250, 16, 150), (300, 16, 100), (350, 19, 100), (450, 25, 125)]
# Side and plate of a square tube; depth, flange, web and flange plate of an H.
TUBES = [(300, 9), (300, 12), (350, 12), (400, 16), (450, 19), (500, 22), (600, 25), (700, 32)]
H_BEAMS = [(300, 150, 6.5, 9), (350, 175, 7, 11), (400, 200, 8, 13), (500, 200, 10, 16)]
H_BEAMS += [(600, 200, 11, 17), (588, 300, 12, 20), (700, 300, 13, 24), (900, 300, 16, 28)]
# Width, effective depth and the number of D25 bars.
RC_BEAMS = [(300, 490, 3), (350, 540, 3), (350, 590, 4), (400, 640, 5), (450, 690, 6)]
RC_BEAMS += [(500, 730, 8), (550, 820, 10), (650, 920, 12)]


def bar_force(size):
    return AREAS[size] * 1.1 * int(GRADES[f"D{size}"][2:5]) / 1000


def shear_strength(width, depth, bars_area, fc, span_ratio, hoop_ratio):
    """Arakawa's mean formula, in kN from mm."""
    concrete = 0.068 * (100 * bars_area / width / depth) ** 0.23 * (fc + 18)
    hoops = 0.85 * sqrt(min(hoop_ratio, 0.012) * 295)
    return (concrete / (min(max(span_ratio, 1), 3) + 0.12) + hoops) * width * depth * 7 / 8000


def elastic_shears(shape, zone):
    """By storey above the ground, on ground of the second type."""
    period = shape.roof * (0.03 if shape.steel else 0.02)
    spectrum = 1 - 0.2 * max(period / 0.6 - 1, 0) ** 2 if period < 1.2 else 0.96 / period
    shears = {}
    for storey in shape.storeys:
        share = min(shape.carried(storey) / shape.carried(shape.above[0]), 1)
        spread = 1 + (1 / sqrt(share) - share) * 2 * period / (1 + 3 * period)
        shears[storey.name] = zone * spectrum * spread * shape.carried(storey)
    return shears


def storeys(shape, sizing, fc, seismic, zone):
    """`seismic` says how the record shows safety in an earthquake."""
    dice, elastic = shape.dice, elastic_shears(shape, zone)
    rows = [
        {"name": each.name, "floor_level": each.floor, "height": each.height}
        | {"plan_area": each.area, "weight": each.weight}
        | ({} if shape.steel else {"fc": fc})
        for each in shape.storeys
    ]
    weak_axis, at_collapse = dice.choice("XY"), dice.random() < 0.3
    for axis in "XY":
        ds = dice.choice([0.25, 0.3, 0.35, 0.4] if shape.steel else [0.3, 0.35, 0.4, 0.55])
        eccentricity = dice.choice([0.03, 0.08, 0.12, 0.21])
        fes = round(max(1, 1 + (eccentricity - 0.15) / 0.3), 2)
        shears = {
            each.name: max(
                shape.load(axis + way, max(each.floor + each.height / 2, 0))[0] for way in "+-"
            )
            for each in shape.storeys
        }
        gain = dice.uniform(0.9, 1.25)  # a load that acts low down meets a stronger frame
        need = max(shears[name] / (gain * ds * fes * elastic[name]) for name in shears)
        reserve = max(dice.uniform(1.05, 1.7), need * dice.uniform(1.1, 1.4))
        if axis == weak_axis and sizing.weak == "frame":
            reserve = need / sizing.ratio
            demand(reserve > 1.02)
        elif axis == weak_axis and sizing.weak in ("seismic", "diagnosis"):
            reserve = 1 / sizing.ratio
            demand(need < 0.95 * reserve)
        demand(reserve * ds * fes < 1.3)
        for row, storey in zip(rows, shape.storeys, strict=True):
            capacity = reserve * ds * fes * elastic[storey.name]
            against_water = gain * capacity
            if at_collapse and shears[storey.name]:
                # A pushover reports what each storey carries when the weakest gives way.
                against_water = shears[storey.name] * reserve / need
            stated = {"tsunami_capacity": round(against_water + 0.5)}
            if seismic == "diagnosis":
                stated |= {"seismic_index": round(0.6 * reserve, 2)}
                stated |= {
                    "strength_index": round(reserve * ds / (0.25 if shape.steel else 0.3), 2)
                }
            elif seismic != "finding":
                stated |= {"seismic_capacity": round(capacity), "ds": ds, "fes": fes}
            if seismic == "stated":
                stated |= {"elastic_shear": round(elastic[storey.name])}
            if seismic == "weights":
                stated |= {"eccentricity_ratio": eccentricity}
            for name, value in stated.items():
                row.setdefault(name, {})[axis] = value
    return rows


def walls(shape, sizing, fc):
    stated = shape.dice.choice(["bars", "bars", "capacity", "both"])
    loaded = [] if shape.steel else shape.reached(shape.head)
    demand(loaded or sizing.weak != "wall")
    rows = []
    for storey in loaded:
        moment, shear = shape.strip(storey)

        def strength(wall):
            return 0.9 * bar_force(wall[1]) * (wall[0] - 50) / wall[2]

        def utilisation(wall, moment=moment, shear=shear):
            in_shear = 1.5 * min(fc / 30, 0.49 + fc / 100) * (wall[0] - 50) * 7 / 8
            return max(moment / strength(wall), shear / in_shear)

        wall = sizing.pick("wall" if storey is shape.above[0] else "", WALLS, utilisation)
        row = {"name": f"W-{storey.name}", "storey": storey.name, "thickness": wall[0]}
        row["effective_depth"] = wall[0] - 50
        if stated != "capacity":
            row["bars"] = f"D{wall[1]}@{wall[2]}"
        if stated != "bars":
            row["moment_capacity"] = round(strength(wall), 1)
        rows.append(row)
    return rows


def _tube(tube, axial):
    side, plate = tube
    squash = 4 * plate * (side - plate) * 0.325
    plastic = (side**3 - (side - 2 * plate) ** 3) / 4 * 325e-6
    moment = plastic * min(1, 1.14 * (1 - axial / squash))
    return side, moment, squash / 2 / sqrt(3), axial < 0.4 * squash, {}


def _concrete_column(side, axial, fc, height):
    per_face = side // 170 + 1
    squash, depth = side**2 * fc / 1000, side - 60
    moment = (0.8 * per_face * bar_force(25) + 0.5 * axial * (1 - axial / squash)) * side / 1000
    hoop_ratio = 2 * AREAS[13] / side / 100
    shear = shear_strength(side, depth, per_face * AREAS[25], fc, 500 * height / depth, hoop_ratio)
    section = {"width": side, "depth": side, "effective_depth": depth, "hoops": "2-D13@100"}
    section |= {"bars": f"{4 * per_face - 4}-D25", "tension_bars": f"{per_face}-D25"}
    section |= {"axial_force": round(axial), "tributary_area": 0}
    return side, moment, shear, axial < 0.3 * squash, section


def columns(shape, sizing, fc):
    dice, rows = shape.dice, []
    stated = "capacity" if shape.steel else dice.choice(["capacity", "capacity", "section", "both"])
    cladding = dice.choice([0, 0, 0.3, 0.6, 1]) * min(shape.span.values())
    for storey in shape.reached(shape.head):
        moment, shear = shape.strip(storey)
        axial = shape.carried(storey) / len(storey.bays) / 2
        if shape.steel:
            sizes = [_tube(tube, axial) for tube in TUBES]
        else:
            sizes = [
                _concrete_column(side, axial, fc, storey.height) for side in range(450, 1250, 50)
            ]
        sizes = [size for size in sizes if size[3]]
        demand(sizes)

        def utilisation(size, moment=moment, shear=shear):
            return max(size[0] / 1000, cladding) * max(moment / size[1], shear / size[2])

        size = sizing.pick("column" if storey is shape.above[0] else "", sizes, utilisation)
        row = {"name": f"C-{storey.name}", "storey": storey.name}
        row["loaded_width"] = round(max(size[0] / 1000, cladding), 2)
        if stated != "section":
            row |= {"moment_capacity": round(size[1]), "shear_capacity": round(size[2])}
        rows.append(row | (size[4] if stated != "capacity" else {}))
    return rows


def _h_beam(beam):
    depth, flange, web, plate = beam
    plastic = flange * plate * (depth - plate) + web * (depth - 2 * plate) ** 2 / 4
    return plastic * 258e-6, web * (depth - 2 * plate) * 0.258 / sqrt(3), {}


def _concrete_beam(beam, fc):
    width, depth, bars = beam
    shear = shear_strength(width, depth, bars * AREAS[25], fc, 3, 2 * AREAS[13] / width / 150)
    section = {"width": width, "effective_depth": depth, "fc": fc}
    section |= {"bars": f"{bars}-D25", "stirrups": "2-D13@150"}
    return 0.9 * bars * bar_force(25) * depth / 1000, shear, section


def debris_columns(shape, sizing, fc):
    """A corner column. Each floor's beams bridge that floor's share of its load."""
    dice, rows, (x, y) = shape.dice, [], shape.span.values()
    by_section = not shape.steel and dice.random() < 0.3
    sizes = (
        [_h_beam(b) for b in H_BEAMS] if shape.steel else [_concrete_beam(b, fc) for b in RC_BEAMS]
    )
    for storey in shape.reached(shape.depth):
        load = storey.weight / storey.area * x * y / 4 * dice.uniform(1, 1.3)
        beams = [
            {"name": name, "length": round(span - 0.3, 2)}
            | {"long_term_moment": round(load * span / 14), "long_term_shear": round(load * 0.4)}
            for name, span in (("GX", x), ("GY", y))
        ]

        def utilisation(size, load=load, beams=beams):
            bridged = sum(
                min((size[0] - b["long_term_moment"]) / b["length"], size[1] - b["long_term_shear"])
                for b in beams
            )
            return load / max(bridged, 1)

        size = sizing.pick("debris" if storey is shape.above[0] else "", sizes, utilisation)
        stated = {"moment_capacity": round(size[0]), "shear_capacity": round(size[1])}
        row = {"name": f"C-{storey.name}", "storey": storey.name, "long_term_load": round(load)}
        rows.append(row | {"beams": [beam | (size[2] if by_section else stated) for beam in beams]})
        if not shape.steel and storey.name == "2":
            rows.append({"name": "CW-2", "storey": "2", "wall_backed": True})
    return rows
