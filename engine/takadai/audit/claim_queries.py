"""The words of a query about one of the designer's figures: the matter, and what is needed."""

from takadai.evaluation.results.result import Claim
from takadai.language.compiled.library import Rulebook
from takadai.language.printed_numbers import digits_apart
from takadai.records.words import Words, measure
from takadai.text import Text

_SIDES = {
    "safe": Text("安全側の違いです。", " It errs on the safe side."),
    "unsafe": Text("危険側の違いです。", " It errs on the unsafe side."),
    None: Text(),
}


def difference(claim: Claim, rulebook: Rulebook) -> tuple[Text, Text]:
    ja, en = _named(claim.key, rulebook)
    if claim.computed is None:
        matter = Text(
            f"「{ja}」は記録から計算できず、計算書の {claim.written} を照合できません。",
            f"The record gives no value for {en}, so the sheet's {claim.written} is unchecked.",
        )
        return matter, Text("その計算に使った入力を示してください。", "State the inputs behind it.")
    computed = measure(claim.computed, claim.unit, digits_apart(claim.computed, claim.claimed))
    side = _SIDES[claim.side]
    matter = Text(
        f"「{ja}」は計算書で {claim.written}、再計算で {computed} です。{side.ja}",
        f"The sheet gives {en} as {claim.written}; recomputed, it is {computed}.{side.en}",
    )
    if claim.first_upstream:
        ja, en = _named(claim.first_upstream, rulebook)
        return matter, Text(
            f"もとになる「{ja}」も異なります。先にそちらを確認してください。",
            f"It is computed from {en}, which also differs. Start there.",
        )
    return matter, Text(
        "算定の過程を示すか、訂正してください。", "Show its working, or correct it."
    )


def blank(key: str, rulebook: Rulebook) -> tuple[Text, Text]:
    ja, en = _named(key, rulebook)
    matter = Text(f"「{ja}」の計算書の値が空欄です。", f"The sheet leaves {en} blank.")
    return matter, Text("計算書の値を示してください。", "State the figure.")


def _named(key: str, rulebook: Rulebook) -> tuple[str, str]:
    return Words(rulebook, "ja").named(key, "quantity"), Words(rulebook, "en").named(
        key, "quantity"
    )
