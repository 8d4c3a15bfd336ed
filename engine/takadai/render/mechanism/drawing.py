"""A mechanism on the elevations of its frame. Shapes, not colours, tell its marks apart."""

from dataclasses import dataclass

import numpy as np
from markupsafe import Markup, escape

from takadai.cached import cached_property
from takadai.language.printed_numbers import number
from takadai.mechanics.frame import END, START, Action, Array
from takadai.mechanics.proof import Hinge, Mechanism
from takadai.render.messages import Messages
from takadai.render.svg import GREY, INK, PALE, WHITE, framed, text_width

_MOST_PANELS = 6
_MOST_PLACES = 3  # named in one title
_ROOM = (560, 220)  # for one elevation, in pixels
_MOST_PIXELS_A_METRE = 34
_SWAY = 0.09  # of the frame's height, as drawn
_FAINTEST = 0.03  # of a large hinge's movement
_SLIGHTEST = 0.05  # of the most work, for a plane frame to be drawn
_ARROW, _OFF_JOINT = 34, 6
_MARKS = {
    Action.BENDING: f'<circle r="2.9" fill="{WHITE}" stroke="{INK}" stroke-width="1.1"/>',
    Action.SHEAR: f'<path d="M-4.5 -4.5l9 9m0 -9l-9 9" stroke="{INK}" stroke-width="2.2"/>',
    Action.AXIAL: f'<path d="M0 -5l4 5l-4 5l-4 -5z" fill="{INK}"/>',
}
_BEFORE = f'fill="none" stroke="{GREY}" stroke-width=".6" stroke-dasharray="2 2"'
_AFTER = f'fill="none" stroke="{INK}" stroke-width="1.2"'
_PANEL = f'fill="{PALE}" stroke="{INK}" stroke-width=".8"'
_FIXED = f'<path d="M-6 0h12m-10 0l-3 4m7 -4l-3 4m7 -4l-3 4" {_AFTER}/>'
_PINNED = f'<path d="M0 0l5 7h-10z" fill="{WHITE}" stroke="{INK}"/>'


_Plane = tuple[list[float], Array, list[Hinge]]


@dataclass
class Elevations:
    """One for each plane frame along the load. Those that yield alike are drawn once."""

    mechanism: Mechanism
    say: Messages

    def __post_init__(self) -> None:
        self.pieces, self.joints = self.mechanism.pieces, self.mechanism.pieces.frame.joints
        self.along = int(np.abs(self.joints.loads[:, :2]).sum(axis=0).argmax())
        points, moves = (
            x[:, [self.along, 2]] for x in (self.joints.points, self.mechanism.movements)
        )
        used = points[np.unique(self.pieces.edges)]
        low, size = used.min(axis=0), np.maximum(np.ptp(used, axis=0), 1e-3)
        scale = min(*(_ROOM / size), _MOST_PIXELS_A_METRE)
        self.size = size * scale
        self.sway = max(_SWAY * self.size[1], 12)
        self.before = (points - low) * scale * (1, -1) + (0, self.size[1])
        self.after = self.before + moves * (self.sway, -self.sway) / np.abs(moves).max()

    @cached_property
    def _visible(self) -> list[Hinge]:
        """Without those that hardly move. A slip counts by the angle that it gives its member."""
        hinges, lengths = self.mechanism.hinges, self.pieces.lengths
        angles = [
            x.movement / (1 if x.action == Action.BENDING else lengths[x.piece]) for x in hinges
        ]
        least = _FAINTEST * float(np.quantile(angles, 0.9, method="lower"))
        return [hinge for hinge, angle in zip(hinges, angles, strict=True) if angle >= least]

    @cached_property
    def _frames(self) -> list[_Plane]:
        """Their places across the load, and the first one's pieces and hinges; most work first."""
        across = self.joints.points[self.pieces.edges[..., 0], 1 - self.along].round(2) + 0.0
        planes = across[:, START]
        flat = self.before[self.pieces.edges].round().reshape(len(planes), -1)
        is_seen = np.ptp(self.before[self.pieces.edges].mean(axis=2), axis=1).max(axis=1) > 0.5
        is_seen &= ~self.pieces.is_panel | (np.ptp(flat[:, ::2], axis=1) > 0.5)
        hinges: dict[float, list[Hinge]] = {}
        for hinge in self._visible:
            at = hinge.end if hinge.action == Action.BENDING else START
            hinges.setdefault(float(across[hinge.piece, at]), []).append(hinge)
        alike: dict[object, _Plane] = {}
        for plane, own in sorted(hinges.items()):
            shown = np.flatnonzero((planes == plane) & is_seen)
            marks = frozenset((x.action, *self._place(x).round().tolist()) for x in own)
            look = frozenset(map(tuple, flat[shown].tolist())), marks
            alike.setdefault(look, ([], shown, own))[0].append(plane)
        return sorted(alike.values(), key=_work, reverse=True)

    @cached_property
    def _drawn(self) -> list[_Plane]:
        least = _SLIGHTEST * _work(self._frames[0])
        return [frame for frame in self._frames[:_MOST_PANELS] if _work(frame) >= least]

    @property
    def left_out(self) -> int:
        return sum(len(places) for places, _, _ in self._frames[len(self._drawn) :])

    @property
    def panels(self) -> list[Markup]:
        return [self._panel(*frame) for frame in sorted(self._drawn, key=lambda frame: frame[0])]

    @property
    def legend(self) -> Markup:
        yielding = {hinge.action for _, _, hinges in self._drawn for hinge in hinges}
        samples = {action.name.lower(): _MARKS[action] for action in Action if action in yielding}
        if any(self.pieces.is_panel[shown].any() for _, shown, _ in self._drawn):
            samples["panel"] = f'<path d="M-7 -5h14v10h-14z" {_PANEL}/>'
        samples["before"] = f'<path d="M-9 0h18" {_BEFORE}/>'
        drawn, x = "", 10.0
        for name, sample in samples.items():
            words = self.say(f"mechanism.mark_{name}")
            drawn += _at((x, 9), f'{sample}<text x="13" y="4">{escape(words)}</text>')
            x += text_width(words) + 42
        return framed(drawn, self.say("mechanism.legend"), (0, 0), (x - 10, 18))

    def _panel(self, places: list[float], shown: Array, hinges: list[Hinge]) -> Markup:
        edges, is_panel = self.pieces.edges[shown], self.pieces.is_panel[shown]
        outlines = np.concatenate([edges[:, START], edges[:, END, ::-1]], axis=1)[is_panel]
        bars = edges[~is_panel, :, 0]
        drawn = _path(self.after[outlines], _PANEL, "z")
        drawn += _path(self.before[outlines], _BEFORE, "z") + _path(self.before[bars], _BEFORE)
        drawn += _path(self.after[bars], _AFTER)
        clamped = self.pieces.at_joints(self.joints.clamped)
        for joint in np.unique(edges[self.pieces.held[edges]]):
            drawn += _at(self.before[joint], _FIXED if clamped[joint] else _PINNED)
        drawn += "".join(dict.fromkeys(_at(self._place(x), _MARKS[x.action]) for x in hinges))
        listed = ", ".join(map(number, places[:_MOST_PLACES]))
        more = len(places) - _MOST_PLACES
        title = self.say(
            "mechanism.planes" if more > 0 else "mechanism.plane",
            axis="YX"[self.along],
            places=listed,
            more=more,
        )
        wide, tall = self.size
        drawn += self._arrows()
        drawn += _at((wide / 2, tall + 24), f'<text text-anchor="middle">{escape(title)}</text>')
        side = max(_ARROW + self.sway + 6, (text_width(title) - wide) / 2 + 4)
        rise = max(0, -float(self.after[edges, 1].min(initial=0))) + 8
        return framed(drawn, title, (side, rise), (wide + side, tall + 32))

    def _arrows(self) -> str:
        loads = self.joints.loads[:, self.along]
        drawn = ""
        for joint in np.flatnonzero(loads):
            sense = 1 if loads[joint] > 0 else -1
            length = sense * (8 + (_ARROW - 8) * abs(loads[joint]) / np.abs(loads).max())
            tip = (-5 if sense > 0 else self.size[0] + 5, self.before[joint, 1])
            head = f'<path d="M0 0l{-6 * sense} -3v6z" fill="{INK}"/>'
            drawn += _at(tip, f'<path d="M{-4 * sense} 0H{-length:.1f}" {_AFTER}/>{head}')
        return drawn

    def _place(self, hinge: Hinge) -> Array:
        """A little off its joint, so that one sees which member yields."""
        tips = self.after[self.pieces.edges[hinge.piece]].mean(axis=1)
        share = {Action.SHEAR: 0.5, Action.AXIAL: 0.6}.get(hinge.action)
        if share is None:
            length = max(float(np.linalg.norm(tips[END] - tips[START])), 1e-9)
            zone = self.pieces.zones[hinge.piece, hinge.end] / self.pieces.lengths[hinge.piece]
            off = min(max(zone, _OFF_JOINT / length), 0.3)
            share = 1 - off if hinge.end == END else off
        place: Array = tips[START] + share * (tips[END] - tips[START])
        return place


def _work(frame: _Plane) -> float:
    places, _, hinges = frame
    return len(places) * abs(sum(hinge.work for hinge in hinges))


def _at(point: Array | tuple[float, float], shape: str) -> str:
    return f'<g transform="translate({point[0]:z.1f} {point[1]:z.1f})">{shape}</g>'


def _path(lines: Array, style: str, close: str = "") -> str:
    strokes = ("M" + "L".join(f"{x:z.1f} {y:z.1f}" for x, y in line) + close for line in lines)
    return f'<path d="{"".join(strokes)}" {style}/>' if len(lines) else ""
