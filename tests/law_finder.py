"""Finds law in Python source. tests/core/test_engine_holds_no_law.py states the rule."""

import ast
import re
import unicodedata
from dataclasses import dataclass
from itertools import pairwise

_SPELLS_A_VALUE = (ast.Constant, ast.FormattedValue, ast.JoinedStr, ast.BinOp, ast.Call)
_NEUTRAL = (0, 1, 2)
_TINY, _HUGE = 1e-6, 1e6
_GRAVITY = (9.8, 9.81, 9.80665)
_BOUND = re.compile(r"MAX|MOST|FEW|KEPT|AT_ONCE|EVERY|[A-Z]{3}EST\b")
_UNIT_OF_COMPUTING = re.compile(
    r"\b(BYTES?|MEGABYTES?|ROWS|LINES|COLUMNS|CHARACTERS|DIGITS|PLACES|STEPS|SECONDS|PIXELS)\b"
)
_PRECISION = re.compile(r"\b(TOLERANCE|EPSILON|STEP)\b")
_COUNTING_CALLS = {
    "range",
    "arange",
    "islice",
    "lru_cache",
    "read",
    "zeros",
    "empty",
    "urandom",
    "uint8",
}
_PARSING_CALLS = {"float", "int", "Decimal", "Fraction"}

_NUMERAL = "[0-9一二三四五六七八九十百千]+"
_CITATION = re.compile(
    rf"第\s*(?:{_NUMERAL}|{{}})\s*[条項号章節款]|第{_NUMERAL}\s*(?:第|の{_NUMERAL})|^第{_NUMERAL}$"
    rf"|{_NUMERAL}(?:条(?!件)|号)|(?:告示|別表|別記)\s*第?{_NUMERAL}|(?:法|令|規則)第{_NUMERAL}"
    r"|(?i:\b(?:notice|article|art\.|clause|paragraph|section|annex|technical note|order)"
    r"\s+(?:no\.\s*)?[0-9])|§\s*[0-9]"
)


@dataclass(frozen=True)
class Names:
    """What the data calls things. A plain word counts only where it is a whole string."""

    compound: frozenset[str]
    groups: frozenset[str]
    words: frozenset[str]


def law_in(source, names, lays_out=False):
    """Each find as (line, the number or words)."""
    nodes, parents, found = [ast.parse(source)], {}, set()
    for node in nodes:
        for child in ast.iter_child_nodes(node):
            parents[child] = node
            nodes.append(child)
    for node in (each for each in nodes if isinstance(each, _SPELLS_A_VALUE)):
        number, text = _number(node), _text(node)
        if number is not None and _is_coefficient(number, _ancestry(node, parents), lays_out):
            found.add((node.lineno, number))
        elif text is not None:
            found |= {(node.lineno, each) for each in _named(text, names, lays_out)}
    return sorted(found, key=lambda each: (each[0], str(each[1])))


def _ancestry(node, parents):
    line = [node]
    while line[-1] in parents:
        line.append(parents[line[-1]])
    return line


def _called(node):
    function = node.func if isinstance(node, ast.Call) else None
    return getattr(function, "id", getattr(function, "attr", ""))


def _number(node):
    if isinstance(node, ast.Constant) and type(node.value) in (int, float):
        return node.value
    if _called(node) in _PARSING_CALLS and node.args:
        text = _text(node.args[0]) or ""
        return float(text) if re.fullmatch(r"-?[0-9]*\.?[0-9]+(e-?[0-9]+)?", text) else None
    return None


def _is_coefficient(number, ancestry, lays_out):
    if number in _GRAVITY:
        return True
    is_whole = isinstance(number, int)
    if lays_out or number in (0, 1) or (is_whole and number in _NEUTRAL):
        return False
    if not _TINY < abs(number) < _HUGE:
        return False
    name = _constant_name(ancestry)
    if _PRECISION.search(name) or _moves_the_point(*ancestry[:2]):
        return False
    sized = _BOUND.search(name) or _UNIT_OF_COMPUTING.search(name)
    return not (is_whole and (sized or _counts(ancestry)))


def _moves_the_point(node, parent):
    """As in `10 ** digits`, `share * 100` and `millimetres / 1000`."""
    match parent:
        case ast.BinOp(left=base, op=ast.Pow()):
            return node is base and _number(node) in (10, 1000)
        case ast.BinOp(op=ast.Mult() | ast.Div()):
            return _number(node) in (100, 1000)
    return False


def _constant_name(ancestry):
    """The words of the module's constant that it is part of."""
    statement = ancestry[-2]
    if not isinstance(statement, ast.Assign | ast.AnnAssign):
        return ""
    target = statement.target if isinstance(statement, ast.AnnAssign) else statement.targets[0]
    return re.sub(r"(?<!AT)_", " ", ast.unparse(target))


def _counts(ancestry):
    """Whether it is an index, a length, a number of digits or a size that Python asks for."""
    for child, parent in pairwise(ancestry):
        if isinstance(parent, ast.Slice) or _called(parent) in _COUNTING_CALLS:
            return True
        if isinstance(parent, ast.Subscript):
            return child is parent.slice
        if isinstance(parent, ast.BinOp):
            return isinstance(parent.op, ast.LShift | ast.RShift)
        if _called(parent) == "round":
            return child is not parent.args[0]
        if isinstance(parent, ast.Compare):
            return "len" in map(_called, [parent.left, *parent.comparators])
        if not isinstance(parent, ast.UnaryOp | ast.keyword | ast.Tuple):
            return False
    return False


def _text(node):
    """A string as it would read, however it is put together. `{}` stands for a computed part."""
    match node:
        case ast.Constant(value=str() as text):
            return text
        case ast.Constant(value=bytes() as content):
            return content.decode(errors="replace")
        case ast.FormattedValue(value=ast.Constant(value=value)):
            return str(value)
        case ast.JoinedStr(values=parts):
            return "".join(_text(part) or "{}" for part in parts)
        case ast.BinOp(left, ast.Add(), right) if _text(left) or _text(right):
            return (_text(left) or "{}") + (_text(right) or "{}")
        case ast.Call(
            ast.Attribute(ast.Constant(str() as glue), "join"), [ast.List() | ast.Tuple()]
        ):
            return glue.join(_text(part) or "{}" for part in node.args[0].elts)
    return None


def _named(text, names, lays_out):
    text = re.sub(r"%[sd]|\{\w+\}", "{}", unicodedata.normalize("NFKC", text))
    yield from (match[0] for match in _CITATION.finditer(text))
    bare = re.sub(r"\[[^\[\]]*\]", "", text)
    words = {word.strip(".-/") for word in re.findall(r"[\w./-]+", bare, re.ASCII)}
    words |= {part for word in words for part in re.split(r"[./]", word)}
    yield from words & names.compound
    yield from (each for each in re.findall(r"(?<![\w.])(\w+)\.\{\}", bare) if each in names.groups)
    if bare in names.groups or (not lays_out and bare in names.words):
        yield bare
