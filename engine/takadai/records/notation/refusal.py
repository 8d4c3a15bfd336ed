"""Why one value cannot be read. The caller knows its place."""

from takadai.records.intake.raw import brief
from takadai.text import Text

UNSAVED_FORMULA = Text("数式の計算結果が保存されていません。", "The formula has no saved value.")


class BadValue(Exception):
    def __init__(self, message: Text, hint: Text | None = None) -> None:
        super().__init__(message.en)
        self.message = message
        self.hint = hint or Text()


def not_a(kind: Text, value: object, hint: Text) -> BadValue:
    shown = brief(value)
    return BadValue(
        Text(f"「{shown}」は{kind.ja}として読めません。", f"'{shown}' is not {kind.en}."), hint
    )


def such_as(examples: str) -> Text:
    return Text(
        f"{examples} のように書きます。不明なら空欄にします。",
        f"Write it like {examples}, or leave it blank if it is not known.",
    )
