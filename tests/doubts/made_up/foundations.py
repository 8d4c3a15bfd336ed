"""Rafts, piles and the beams between them."""

from collections import Counter
from itertools import product
from math import pi, sqrt

import numpy as np

from doubts.made_up.shape import DIRECTIONS, WATER, demand
from doubts.made_up.superstructure import AREAS, bar_force, shear_strength


class Footprint:
    """What lies below the ground, and the reactions of a rigid building on equal springs."""

    def __init__(self, shape, on_piles):
        dice, lowest = shape.dice, shape.storeys[0]
        self.shape = shape
        self.thickness = round(dice.uniform(0.9, 1.5) + 0.08 * shape.floors, 1)
        self.depth = round(self.thickness - min(lowest.floor, 0), 2)
        self.ledge = 0 if on_piles else dice.choice([0, 0, 1, 2])
        self.length = {axis: round(shape.length(lowest, axis) + self.ledge, 2) for axis in "XY"}
        area = lowest.area + self.ledge * (sum(self.length.values()) - self.ledge)
        solid = dice.uniform(0.3, 0.6) if on_piles else dice.choice([0.5, 0.7, 1])
        self.weight = round(24 * solid * area * self.thickness)
        pits_flood = lowest.floor >= 0 and dice.random() < 0.4
        self.volume = round(area * self.depth * (solid if pits_flood else 1), 1)
        self.buoyancy = WATER * (shape.displaced() + self.volume)
        self.nodes = sorted(self._shares(lowest))
        self.places = np.array(self.nodes) * list(shape.span.values())
        self.tributary = self._spread(lowest, lowest.area)
        self.gravity = self._spread(lowest, self.weight)
        self.gravity += sum(self._spread(storey, storey.weight) for storey in shape.storeys)

    @staticmethod
    def _shares(storey):
        return Counter((i + a, j + b) for i, j in storey.bays for a in (0, 1) for b in (0, 1))

    def _spread(self, storey, total):
        shares = self._shares(storey)
        return np.array([shares[node] for node in self.nodes]) * total / shares.total()

    def reactions(self, direction, below):
        """They balance the moment about a level so far below the ground."""
        force, moment = self.shape.load(direction)
        couple = np.zeros(2)
        couple["XY".index(direction[0])] = (moment + force * below) * int(direction[1] + "1")
        arms = self.places - self.places.mean(axis=0)
        return self.gravity + arms @ np.linalg.solve(arms.T @ arms, couple)

    def lifted(self):
        return self.buoyancy * self.tributary / self.tributary.sum()

    def record(self, stated):
        """`stated` holds "reactions", "positions", both or neither."""
        dice, record = self.shape.dice, {"weight": self.weight, "volume": self.volume}
        below = dice.choice([0, self.depth - self.thickness / 2, self.depth])
        below = below if "reactions" in stated else self.depth
        self.forces = {direction: self.reactions(direction, below) for direction in DIRECTIONS}
        origin = dice.choice([0, 0, 1]) * self.places.mean(axis=0)
        supports = []
        for at, (i, j) in enumerate(self.nodes):
            row = {"name": f"X{i}-Y{j}", "tributary_area": round(float(self.tributary[at]), 3)}
            if "reactions" in stated:
                row["reaction"] = {way: round(forces[at]) for way, forces in self.forces.items()}
            if "positions" in stated:
                row["x"], row["y"] = (self.places[at] - origin).round(2).tolist()
            supports.append(row)
        if stated:
            shears = {way: round(self.shape.load(way)[0] + 0.5) for way in DIRECTIONS}
            record |= {"supports": supports, "reaction_base_shear": shears}
        return record | {"depth": self.depth}


def raft(shape, sizing):
    dice, base = shape.dice, Footprint(shape, on_piles=False)
    analysed = sizing.weak == "lift" or (not sizing.weak and dice.random() < 0.25)
    record = base.record(
        dice.choice([["reactions"], ["reactions", "positions"]]) if analysed else []
    )
    friction, net = dice.choice([0.35, 0.4, 0.5, 0.6]), base.gravity.sum() - base.buoyancy
    demand(net > 0)
    sliding = tipping = 0
    for direction in DIRECTIONS:
        force, moment = shape.load(direction)
        sliding = max(sliding, force / (friction * net))
        tipping = max(
            tipping, (moment + force * base.depth) / (net * base.length[direction[0]] / 2)
        )
    if sizing.weak == "overturning":
        # An ordinary building slides before it tips, so this one may do both.
        demand(tipping > 1.05 and sliding < 3 and tipping < 3)
    else:
        demand(sizing.suits("sliding", sliding) and tipping < 0.92)
    if analysed:
        lift = max((base.lifted() / np.maximum(forces, 1)).max() for forces in base.forces.values())
        demand(sizing.suits("lift", lift))
    elif sizing.weak not in ("sliding", "overturning"):
        demand(tipping < 0.3)
    return record | {"type": "spread", "friction": friction, "length": base.length}


class Pile:
    """Cast in place, with 1.2 % of bars."""

    def __init__(self, diameter, count, ground):
        self.diameter, self.count = diameter, count
        self.length, self.blows, tip, skin, self.cased = ground
        self.area = pi * diameter**2 / 4
        self.bars = max(round(0.012e6 * self.area / AREAS[29]), 8)
        self.tip, self.skin = tip * self.area, skin * pi * diameter * self.length
        self.steel = self.bars * bar_force(29)
        self.casing = pi * diameter * 0.012 * 325e3 if self.cased else 0
        self.shear = 1150 * self.area if not self.cased else 0.3 * self.casing + 600 * self.area
        spring = 56000 * self.blows * (100 * diameter) ** -0.75
        self.beta = 0.75 * (spring * diameter / (1e8 * pi * diameter**4 / 64)) ** 0.25

    def moment(self, axial):
        side, squash = sqrt(self.area), 27000 * self.area
        concrete = np.where(axial < 0, 0.4 * axial, 0.5 * axial * (1 - axial / squash))
        return np.maximum(0.2 * self.steel + 0.3 * self.casing + concrete, 0) * side

    def lateral(self, axial):
        return np.minimum(2 * self.beta * self.moment(axial), self.shear)

    def utilisations(self, base):
        volume, worst = self.area * self.length, Counter()
        for direction, forces in base.forces.items():
            axial = (forces - base.lifted()) / self.count
            uplift = min(0.8 * self.skin + 14 * volume, self.steel)
            bearing = min(self.tip + self.skin - 24 * volume, 18000 * self.area)
            resisted = max(self.count * self.lateral(axial).sum(), 1)
            worst |= {
                "pull-out": -axial.min() / uplift,
                "bearing": forces.max() / self.count / bearing,
                "pile sliding": base.shape.load(direction)[0] / resisted,
                "beyond the curve": max(
                    -axial.min() / (0.48 * self.steel), axial.max() / (13500 * self.area)
                ),
                "gravity": 2.2 * base.gravity.max() / self.count / bearing,
            }
        return worst

    def record(self, by_section):
        row = {"name": "P1", "diameter": self.diameter, "length": self.length, "fc": 27}
        row |= {"bars": f"{self.bars}-D29", "tip_resistance": round(self.tip)}
        row |= {"skin_friction": round(self.skin)}
        if by_section:
            return row | {"hoops": "D16@150", "bar_cover": 120, "lateral_n": self.blows}
        axials = [-0.48 * self.steel, 0, 4000 * self.area, 9000 * self.area, 13500 * self.area]
        moments = [round(float(self.moment(axial))) for axial in axials]
        row["axial_moment_curve"] = [
            {"axial": round(axial), "moment": moment}
            for axial, moment in zip(axials, moments, strict=True)
        ]
        row["moment_shear_curve"] = [
            {"moment": moment, "shear": round(2 * self.beta * moment)} for moment in moments[::2]
        ]
        if self.cased:
            return row | {"casing_thickness": 12, "casing_strength": 325}
        return row | {"casing_thickness": 0, "shear_capacity": round(self.shear)}


PILE_PARTS = ("pull-out", "bearing", "pile sliding", "beyond the curve")


def piles(shape, sizing):
    dice, base = shape.dice, Footprint(shape, on_piles=True)
    record = base.record(dice.choice([["reactions"], ["positions"], ["reactions", "positions"]]))
    cased = sizing.weak == "pile shear" or dice.random() < 0.3
    ground = (
        dice.randint(10, 40),
        dice.randint(3, 20),
        dice.uniform(3000, 7500),
        dice.uniform(20, 85),
    )
    for count, diameter in product((1, 2), (0.8, 1.0, 1.2, 1.4, 1.6, 1.8, 2.0, 2.2)):
        pile = Pile(diameter, count, (*ground, cased))
        used = pile.utilisations(base)
        fits = 2 * count * diameter < min(shape.span.values()) * 1.2
        carries = used["gravity"] < 1 or sizing.weak == "bearing"
        if fits and carries and all(sizing.suits(part, used[part]) for part in PILE_PARTS):
            break
    else:
        demand(False)
    by_section = not cased and not sizing.weak and pile.length > 25 and dice.random() < 0.5
    row = pile.record(by_section)
    if cased:
        strength = 1150 * pile.area
        shear = 0.3 * used["pile sliding"] * pile.shear
        if sizing.weak == "pile shear":
            shear = sizing.ratio * strength
            demand(shear < 0.8 * used["pile sliding"] * float(pile.lateral(0)))
        else:
            demand(shear < strength)
        row |= {"shear_below_casing": round(shear), "shear_capacity_below_casing": round(strength)}
    for support in record["supports"]:
        support |= {"pile_type": "P1", "count": count}
    beams = [_beam(base, pile, sizing, axis) for axis in "XY"]
    return record | {"type": "piles", "pile_types": [row], "beams": beams}


def _beam(base, pile, sizing, axis):
    """From the corner to the next support. Listed for one sense of load, sized for both."""
    shape, direction = base.shape, axis + "+"
    force, span = shape.load(direction)[0], shape.span[axis]
    depth, offset = round(1000 * base.thickness - 150), round(base.thickness / 2, 2)
    ends = {(0, 0): 1, (1, 0) if axis == "X" else (0, 1): 0.5 if shape.count[axis] > 1 else 1}
    frame_moment = force / len(base.nodes) * shape.above[0].height * 0.4
    frame_shear = 1.5 * frame_moment / span

    def forces(sense):
        axial = (base.forces[axis + sense] - base.lifted()) / pile.count
        lateral = pile.lateral(axial)
        heads = force / lateral.sum() * (pile.moment(axial) + lateral * offset)
        moments = [share * heads[base.nodes.index(node)] for node, share in ends.items()]
        shear = frame_shear + sum(moments) / span
        return frame_moment + max(moments) - 0.4 * shear, shear

    moment, shear = map(max, forces("+"), forces("-"))

    def utilisation(size):
        width, bars, legs = size
        hoop_ratio, span_ratio = legs * AREAS[13] / width / 100, 1000 * moment / shear / depth
        strength = shear_strength(width, depth, bars * AREAS[32], 27, span_ratio, hoop_ratio)
        return max(moment / (0.9 * bars * bar_force(32) * depth / 1000), shear / strength)

    sizes = [(400 + 50 * step, 4 + 2 * step, 2 + step // 3) for step in range(18)]
    width, bars, legs = sizing.pick("foundation beam" if axis == "Y" else "", sizes, utilisation)
    return (
        {"name": f"FG{axis}", "direction": direction, "width": width, "effective_depth": depth}
        | {"fc": 27, "bars": f"{bars}-D32", "stirrups": f"{legs}-D13@100", "span": span}
        | {"face_offset": 0.4, "pile_head_offset": offset, "frame_moment": round(frame_moment)}
        | {"frame_shear": round(frame_shear)}
        | {"ends": [{"support": f"X{i}-Y{j}", "share": share} for (i, j), share in ends.items()]}
    )
