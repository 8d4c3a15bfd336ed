"""What a limit analysis is given, and why it may have no answer. Any consistent units serve."""

from enum import Enum, IntEnum, auto
from typing import Any

from numpy.typing import NDArray

from takadai.frozen import frozen

Array = NDArray[Any]

BOTH = -1  # planes, ends or senses
WIDTH, DEPTH = 0, 1  # the side of a section along which a member deflects
START, END = 0, 1
POSITIVE, NEGATIVE = 0, 1  # sagging or compression, and hogging or tension


class Action(IntEnum):
    BENDING = auto()
    SHEAR = auto()
    AXIAL = auto()


@frozen()
class Joints:
    points: Array  # x, y and z, which is up
    levels: Array  # joints with the same one sway together, and none turns in plan
    held: Array  # against movement
    clamped: Array  # against turning
    loads: Array  # along x, y and z; these grow
    weights: Array  # downwards; these stay


@frozen()
class Members:
    """They take no torsion. One that has a size hinges at the faces of the others that do."""

    ends: Array  # two joints
    sizes: Array  # width and depth, or zeros
    turns: Array  # of an upright member's width from x, anticlockwise


@frozen()
class Limits:
    """Each says: this action is at most `strength` plus `slope` times the axial compression."""

    owners: Array  # the members, and after them the panels
    actions: Array
    planes: Array
    ends: Array
    senses: Array
    strengths: Array
    slopes: Array


@frozen()
class Frame:
    """What has no limit never yields."""

    joints: Joints
    members: Members
    panels: Array  # the two joints of the bottom edge, and the two of the top
    limits: Limits


class Flaw(Enum):
    NO_LENGTH = auto()
    MISSHAPEN_PANEL = auto()
    UNSUPPORTED = auto()
    LOOSE_FOOT = auto()
    UNKNOWN_PART = auto()
    NO_LOAD = auto()
    UNSTABLE = auto()
    OVERWEIGHT = auto()
    NO_MECHANISM = auto()
    UNPROVEN = auto()


class NoCollapseError(Exception):
    """`owners` are the members and panels that are at fault, if any are."""

    def __init__(self, flaw: Flaw, owners: tuple[int, ...] = ()) -> None:
        super().__init__(flaw.name)
        self.flaw, self.owners = flaw, owners
