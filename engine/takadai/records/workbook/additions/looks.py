"""How a cell that openpyxl has read looks, as XlsxWriter's properties."""

from typing import Any

_LINES = {"thin": 1, "medium": 2, "dashed": 3, "dotted": 4, "thick": 5, "double": 6, "hair": 7}
_ALIGNMENTS = {"centerContinuous": "center_across", "general": None}


def look_of(cell: Any) -> dict[str, Any]:
    font, alignment = cell.font, cell.alignment
    look = {
        "num_format": cell.number_format,
        "font_name": font.name,
        "font_size": font.sz,
        "bold": font.b,
        "italic": font.i,
        "underline": bool(font.u),
        "font_strikeout": font.strike,
        "font_color": _colour(font.color),
        "bg_color": _colour(cell.fill.fgColor) if _is_filled(cell) else None,
        "align": _ALIGNMENTS.get(alignment.horizontal, alignment.horizontal),
        "valign": {"center": "vcenter", "top": "top"}.get(alignment.vertical),
        "text_wrap": alignment.wrap_text,
        "indent": int(alignment.indent),
    }
    for side in ("left", "right", "top", "bottom"):
        if line := getattr(cell.border, side):
            look |= {side: _LINES.get(line.style), f"{side}_color": _colour(line.color)}
    return {name: value for name, value in look.items() if value}


def is_marked(cell: Any) -> bool:
    """Whether a person has coloured it or struck it out."""
    is_coloured = _colour(cell.font.color) not in (None, "#000000")
    return bool(_is_filled(cell) or cell.font.strike or is_coloured)


def _is_filled(cell: Any) -> bool:
    return getattr(cell.fill, "fill_type", None) == "solid"


def _colour(colour: Any) -> str | None:
    """A theme's colour has no value of its own, and is dropped."""
    return f"#{colour.rgb[-6:]}" if colour is not None and colour.type == "rgb" else None
