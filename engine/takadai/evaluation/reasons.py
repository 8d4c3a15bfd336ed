"""Why a formula has no value, in words."""

from datetime import date
from typing import assert_never

from takadai.language import nodes
from takadai.language.nodes import Node
from takadai.text import Text

NO_REAL_VALUE = Text("有限の実数になりません。", "It has no finite, real value.")
NO_CHECK = Text(
    "この日に有効で、実行できる検定がありません。",
    "None of its checks is in force on this date and able to run.",
)
_OFF_CURVE = Text(
    "曲線の範囲外の点です。外挿はしません。",
    "The point lies off its curve, which is never extended.",
)
_NO_NEIGHBOUR = {
    "previous": Text("前の要素がありません。", "There is no item before this one."),
    "next": Text("次の要素がありません。", "There is no item after this one."),
}


def of(node: Node, day: date) -> Text:
    """For a node that is open although its parts are not. Empty if it only asks for a field."""
    match node:
        case nodes.Guard(word="valid") if not node.because:
            return Text("式の適用範囲外です。", "The formula is outside its range of validity.")
        case nodes.Guard():
            return node.because
        case nodes.QuantityRef(name) | nodes.Call(name) | nodes.Meets(name):
            return Text(
                f"{name} には {day} に有効な版がありません。",
                f"No version of {name} is in force on {day}.",
            )
        case nodes.Arithmetic("/"):
            return Text("0 で割っています。", "It divides by zero.")
        case nodes.Curve() | nodes.ListCurve():
            return _OFF_CURVE
        case nodes.Choice("lookup"):
            return Text("表に該当する行がありません。", "Its table has no row for this.")
        case nodes.Choice():
            return Text("当てはまる場合がありません。", "None of its cases fits.")
        case nodes.Integral():
            return Text("解析的に積分できません。", "Its integral has no closed form.")
        case nodes.Collapse():
            return Text("骨組に節点がありません。", "The frame has no nodes.")
        case nodes.InList():
            return _NO_NEIGHBOUR.get(node.name, NO_REAL_VALUE)
        case nodes.Aggregate("only"):
            return Text("該当する要素が複数あります。", "More than one item matches.")
        case nodes.Aggregate():
            return Text("対象の要素がありません。", "It runs over no item.")
        case (
            nodes.Operation()
            | nodes.Constant()
            | nodes.Reference()
            | nodes.Variable()
            | nodes.Connective()
            | nodes.Each()
            | nodes.Table()
            | nodes.Binder()
            | nodes.Bind()
            | nodes.Unchecked()
        ):
            return NO_REAL_VALUE
        case _:
            assert_never(node)
