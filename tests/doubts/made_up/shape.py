"""A building's geometry and weight, and the water that stands against it. Units: kN and m."""

from dataclasses import dataclass
from itertools import product

DIRECTIONS = ("X+", "X-", "Y+", "Y-")
WATER = 9.8


class UnbuildableError(Exception):
    """No member of an ordinary size suits this draw."""


def demand(condition):
    if not condition:
        raise UnbuildableError


@dataclass
class Storey:
    name: str
    floor: float
    height: float
    bays: list  # (i, j) on the grid
    area: float
    weight: float

    @property
    def top(self):
        return round(self.floor + self.height, 2)


class Shape:
    def __init__(self, dice, small):
        self.dice = dice
        self.steel = dice.random() < 0.35
        self.span = {axis: round(dice.uniform(4.5, 9 if self.steel else 8), 1) for axis in "XY"}
        self.count = {
            "X": dice.randint(2, 3 if small else 7),
            "Y": dice.randint(1, 2 if small else 3),
        }
        if dice.random() < 0.3:
            self.count = {"X": self.count["Y"], "Y": self.count["X"]}
        self.rim = dice.choice([0, 0.2, 0.7])  # how much wider the walls stand than the grid
        self.floors = dice.randint(3, 6 if small else 15)
        self.unit_weight = dice.uniform(10, 12.5) if self.steel else dice.uniform(11.5, 18)
        self.features = {
            name
            for name, share in [
                ("notch", 0.2 * (min(self.count.values()) > 1)),
                ("set-back", 0.25 * (self.count["X"] > 2)),
                ("pilotis", 0.15),
                ("penthouse", 0.4),
                ("basement", 0.15),
                ("openings", 0.6),
            ]
            if dice.random() < share
        }
        self.storeys = self._stack()
        self.above = [storey for storey in self.storeys if storey.floor >= 0]
        self.roof = self.storeys[-1].top
        demand(self.roof < 4.5 * min(self.width(self.above[0], axis) for axis in "XY"))
        self.faces = {direction: self._face(direction) for direction in DIRECTIONS}
        self.coefficient = dice.choice([3, 2, 2, 1.5])
        self.depth = round(dice.uniform(0.5, dice.choice([3, 6, 10])), 1)
        demand(self.depth < self.roof - 3)
        self.head = self.coefficient * self.depth

    def _stack(self):
        dice, (nx, ny) = self.dice, self.count.values()
        bays = list(product(range(nx), range(ny)))
        if "notch" in self.features:
            bays = [(i, j) for i, j in bays if i < (nx + 1) // 2 or j < (ny + 1) // 2]
        usual = round(dice.uniform(3.3, 4.2) if self.steel else dice.uniform(2.8, 3.8), 2)
        level, narrower_from = dice.choice([0, 0, 0.15, 0.5]), dice.randint(2, self.floors)
        storeys = []
        for number in range(1, self.floors + 1):
            if "set-back" in self.features and number == narrower_from:
                bays = [(i, j) for i, j in bays if i < nx - 1]
            height = round(usual + (dice.choice([0, 0, 0.6, 1.2]) if number == 1 else 0), 2)
            storeys.append(self._storey(str(number), level, height, bays))
            level = storeys[-1].top
        if "basement" in self.features:
            first = storeys[0]
            storeys.insert(0, self._storey("B1", round(first.floor - 3.6, 2), 3.6, first.bays))
        return storeys

    def _storey(self, name, floor, height, bays):
        storey = Storey(name, floor, height, bays, 0, 0)
        x, y = self.span.values()
        rim = self.rim * (self.width(storey, "X") + self.width(storey, "Y") - self.rim)
        storey.area = round(len(bays) * x * y + rim, 1)
        unit_weight = min(max(self.unit_weight * self.dice.uniform(0.92, 1.08), 10), 18)
        storey.weight = round(storey.area * unit_weight)
        return storey

    def length(self, storey, axis):
        bays = 1 + max(bay["XY".index(axis)] for bay in storey.bays)
        return round(bays * self.span[axis] + self.rim, 2)

    def width(self, storey, axis):
        """Of the face that a load along this axis strikes."""
        return self.length(storey, "Y" if axis == "X" else "X")

    def _face(self, direction):
        dice, bands, openings = self.dice, [], []
        glazed = dice.uniform(0.2, 0.65)
        for storey in self.above:
            width = self.width(storey, direction[0])
            band = {"bottom": bands[-1]["top"] if bands else 0, "top": storey.top, "width": width}
            if "pilotis" in self.features and not bands:
                columns = self.count["Y" if direction[0] == "X" else "X"] + 1
                bands.append(band | {"width": round(0.8 * columns + 2, 1), "kind": "open"})
                demand(bands[0]["width"] < width)
                continue
            if bands and bands[-1]["width"] == width and "kind" not in bands[-1]:
                bands[-1]["top"] = storey.top
            else:
                bands.append(band)
            if "openings" in self.features and (count := int(glazed * width / 1.7)):
                sill = round(storey.floor + 0.8, 2)
                openings.append({"width": 1.7, "height": 1.4, "count": count, "sill": sill})
        if "penthouse" in self.features:
            top = round(self.roof + 3, 2)
            bands.append({"bottom": self.roof, "top": top, "width": 4.2, "kind": "penthouse"})
        return {"direction": direction, "bands": bands} | (
            {"openings": openings} if openings else {}
        )

    def _wall_factor(self, face):
        def loaded(width, low, high):
            return width * max(min(high, self.head) - low, 0)

        walls = [band for band in face["bands"] if "kind" not in band]
        wall = sum(loaded(band["width"], band["bottom"], band["top"]) for band in walls)
        holes = sum(
            loaded(each["width"] * each["count"], each["sill"], each["sill"] + each["height"])
            for each in face.get("openings", ())
        )
        return max(1 - holes / wall, 0.7) if wall else 1

    def load(self, direction, level=0):
        """The force above a level, and its moment about the ground."""
        face, force, moment = self.faces[direction], 0, 0
        factor = self._wall_factor(face)
        for band in face["bands"]:
            low, high = max(band["bottom"], level), min(band["top"], self.head)
            if high > low:
                scale = WATER * band["width"] * (1 if "kind" in band else factor)
                force += scale * (high - low) * (self.head - (high + low) / 2)
                moment += scale * (self.head * (high**2 - low**2) / 2 - (high**3 - low**3) / 3)
        return force, moment

    def strip(self, storey):
        """The worse end moment and shear of a metre of wall, fixed at both floors."""
        ends, step = [0, 0, 0, 0], storey.height / 20
        for along in ((at + 0.5) / 20 for at in range(20)):
            level = storey.floor + along * storey.height
            force = WATER * max(self.head - level, 0) * step * (level > 0)
            for end, (a, b) in enumerate([(along, 1 - along), (1 - along, along)]):
                ends[end] += force * storey.height * a * b**2
                ends[2 + end] += force * b**2 * (1 + 2 * a)
        return max(ends[:2]), max(ends[2:])

    def reached(self, level):
        return [each for each in self.storeys if max(each.floor, 0) < min(each.top, level)]

    def displaced(self):
        """The volume between the ground and the water."""
        return sum(
            each.area * max(min(each.top, self.depth) - (each.floor if at else 0), 0)
            for at, each in enumerate(self.storeys)
            if each.top > 0
        )

    def carried(self, storey):
        return sum(each.weight for each in self.storeys if each.floor >= storey.floor)
