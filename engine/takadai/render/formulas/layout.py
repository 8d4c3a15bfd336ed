"""A formula as it is laid out, and its two written forms. The PDF typesets the MathML."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from html import escape
from typing import Literal

from markupsafe import Markup

from takadai.evaluation.tracing.trace import Link
from takadai.frozen import frozen
from takadai.language.units import typeset
from takadai.text import width

Href = Callable[[Link], str]  # the address of what a term reads; empty for none

_SIGNS = {"-": "−", "<=": "≤", ">=": "≥", "!=": "≠", "<=>": "⇔"}
_FENCES = {
    "round": ("(", ")"),
    "square": ("[", "]"),
    "annotation": ("[", "]"),
    "abs": ("|", "|"),
    "floor": ("⌊", "⌋"),
    "ceiling": ("⌈", "⌉"),
}
LONG = 44  # characters; anything longer must be able to break across lines


@dataclass(slots=True)
class Atom:
    """A `sign` stands close to what follows it. An `operator` or a `joint` has space round it."""

    kind: Literal["symbol", "number", "word", "operator", "joint", "sign", "comma"]
    text: str
    unit: str = ""
    link: Link | None = None


@dataclass(slots=True)
class Group:
    """By `kind`: a fence of `_FENCES` or `root` round one part; a `fraction` or a `power` of two;
    `sum`, `min` or `max` with its range; `integral` with its two limits."""

    kind: str
    parts: tuple["Pieces", ...]


Pieces = tuple[Atom | Group, ...]


@frozen()
class Formula:
    pieces: Pieces = ()

    def __bool__(self) -> bool:
        return bool(self.pieces)

    def __str__(self) -> str:
        return plain_text(self.pieces)

    def equals(self, *others: "Formula") -> "Formula":
        """`a = b = c`, without a step that is empty or repeats the one before."""
        pieces, last = self.pieces, str(self)
        for other in others:
            if other and str(other) != last:
                pieces += (Atom("operator", "="), *other.pieces) if pieces else other.pieces
                last = str(other)
        return Formula(pieces)

    def mathml(self, href: Href | None = None) -> Markup:
        """Several `math` elements in a row, because browsers never break a line within one."""
        chunks, chunk = [], ""
        for piece in _unfenced(self.pieces):
            kind = piece.kind
            if chunk and kind in ("operator", "joint"):
                chunks.append(chunk)
                chunk = ""
            chunk += _element(piece, href)
            if kind == "comma":
                chunks.append(chunk)
                chunk = ""
        maths = "<wbr/>".join(f"<math>{each}</math>" for each in (*chunks, chunk) if each)
        return Markup(f'<span class="formula">{maths}</span>')

    __html__ = mathml


def length(pieces: Pieces) -> int:
    return width(plain_text(pieces))


def plain_text(pieces: Pieces) -> str:
    return "".join(map(_plain, pieces))


def _plain(piece: Atom | Group) -> str:
    if isinstance(piece, Atom):
        if piece.kind in ("operator", "joint"):
            return f" {piece.text} "
        if piece.kind == "comma":
            return f"{piece.text} "
        return f"{piece.text} {piece.unit}" if piece.unit else piece.text
    if piece.kind == "fraction":
        return " / ".join(plain_text(fenced_unless_single(part)) for part in piece.parts)
    first = plain_text(piece.parts[0])
    match piece.kind:
        case "power":
            return f"{first}^{plain_text(fenced_unless_single(piece.parts[1]))}"
        case "integral":
            return f"∫[{first}, {plain_text(piece.parts[1])}] "
        case "sum":
            return f"Σ[{first}] "
        case "min" | "max":
            return f"{piece.kind}[{first}]"
        case "root":
            return f"√({first})"
        case "floor" | "ceiling":
            return f"{piece.kind}({first})"
    return first.join(_FENCES[piece.kind])


def fenced_unless_single(pieces: Pieces) -> Pieces:
    is_single = all(
        piece.kind not in ("operator", "joint", "sign", "fraction", "sum", "integral")
        for piece in pieces
    )
    negative = isinstance(pieces[0], Atom) and pieces[0].text.startswith("-")
    return pieces if is_single and not negative else (Group("round", (pieces,)),)


def _unfenced(pieces: Pieces) -> Iterator[Atom | Group]:
    """Opens long fences, so that a line can break inside them."""
    for piece in pieces:
        if isinstance(piece, Group) and piece.kind in _FENCES and length(piece.parts[0]) > LONG:
            left, right = _FENCES[piece.kind]
            yield from (Atom("sign", left), *_unfenced(piece.parts[0]), Atom("sign", right))
        else:
            yield piece


def _is_tall(piece: Atom | Group) -> bool:
    return isinstance(piece, Group) and (
        piece.kind in ("fraction", "sum", "integral")
        or any(_is_tall(each) for part in piece.parts for each in part)
    )


def _row(pieces: Pieces, href: Href | None) -> str:
    return f"<mrow>{''.join(_element(piece, href) for piece in pieces)}</mrow>"


def _element(piece: Atom | Group, href: Href | None) -> str:
    if isinstance(piece, Atom):
        return _token(piece, href)
    rows = "".join(_row(part, href) for part in piece.parts)
    match piece.kind:
        case "fraction":
            return f"<mfrac>{rows}</mfrac>"
        case "power":
            return f"<msup>{rows}</msup>"
        case "root":
            return f"<msqrt>{rows}</msqrt>"
        case "sum":
            return f"<munder><mo>∑</mo>{rows}</munder>"
        case "min" | "max":
            return f"<munder><mtext>{piece.kind}</mtext>{rows}</munder>"
        case "integral":
            return f"<msubsup><mo>∫</mo>{rows}</msubsup>"
    left, right = _FENCES[piece.kind]
    if piece.kind == "annotation":
        return f'<mrow class="annotation"><mtext>{left}</mtext>{rows}<mtext>{right}</mtext></mrow>'
    if not _is_tall(piece):  # a stretched bracket round one line of text is too large
        return f"<mrow><mn>{left}</mn>{rows}<mn>{right}</mn></mrow>"
    return f'<mrow class="fenced"><mo>{left}</mo>{rows}<mo>{right}</mo></mrow>'


def _token(atom: Atom, href: Href | None) -> str:
    address = href(atom.link) if href and atom.link else ""

    def linked(text: str) -> str:
        return f'<a href="{escape(address)}">{escape(text)}</a>' if address else escape(text)

    match atom.kind:
        case "symbol":
            base, _, subscript = atom.text.partition("_")
            letter = f"<mi>{linked(base)}</mi>"
            return f"<msub>{letter}<mn>{escape(subscript)}</mn></msub>" if subscript else letter
        case "number":
            unit = f'<mtext class="unit">{escape(typeset(atom.unit))}</mtext>' if atom.unit else ""
            return f"<mn>{linked(atom.text.replace('-', '−'))}</mn>{unit}"
        case "word":
            return f"<mtext>{linked(atom.text)}</mtext>"
        case "joint":
            return f'<mtext class="joint">{escape(atom.text)}</mtext>'
    sign = escape(_SIGNS.get(atom.text, atom.text))
    if atom.kind == "sign":
        return f"<mn>{sign}</mn>"
    return f'<mo form="infix">{sign}</mo>'
