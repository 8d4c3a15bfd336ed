"""The words of each kind of query: what the matter is, and what is needed."""

from collections.abc import Iterable, Sequence

from takadai.evaluation.results.result import CheckResult, Claim, RaisedDoubt
from takadai.language.compiled.definitions import Finding
from takadai.language.compiled.vocabulary import Field
from takadai.language.printed_numbers import digits_apart, measure, ratio
from takadai.language.units import typeset
from takadai.text import Text, suggest

Words = tuple[Text, Text]

_SIDES = {
    "safe": Text("安全側の違いです。", " It errs on the safe side."),
    "unsafe": Text("危険側の違いです。", " It errs on the unsafe side."),
    None: Text(),
}


def failure(
    rows: Sequence[str], check: CheckResult, refused: Sequence[Text], followed: Sequence[str]
) -> Words:
    ja, en = f"「{check.label['ja']}」を満たしません。", f"Not met: {check.label['en']}."
    worst = next((row for row in check.rows if row.key == check.governing), None)
    if worst and worst.demand is not None and worst.capacity is not None:
        where = worst.key.removeprefix(check.name)
        demand, capacity = _apart(worst.demand, worst.capacity, check.unit)
        sums = f"{where} {demand} > {capacity}".strip()
        if worst.ratio is not None:
            shown = ratio(worst.ratio)
            ja, en = f"{ja}{sums}（検定比 {shown}）。", f"{en} {sums} (ratio {shown})."
        else:
            ja, en = f"{ja}{sums}。", f"{en} {sums}."
    if len(rows) > 1:
        ja, en = f"{ja}全部で {len(rows)} か所です。", f"{en} It fails in {len(rows)} places."
    for label in refused:
        ja += f"「{label['ja']}」は不成立と判断されています。"
        en += f" The finding '{label['en']}' is recorded as not holding."
    if followed:
        names = ", ".join(followed)
        needed = Text(f"{names} の不適合を解消してください。", f"Mend the failure of {names}.")
    else:
        needed = Text("設計を見直して、再提出してください。", "Revise the design and resubmit.")
    return Text(ja, en), check.advice or needed


def absence(paths: Sequence[str], declared: Field) -> Words:
    unit = typeset(declared.type.unit)
    ja, en = declared.label["ja"] or paths[0], declared.label["en"] or paths[0]
    matter = Text(f"「{ja}」の記載がないか、足りません。", f"Absent or not sufficient: {en}.")
    if declared.form == "list":
        ask = Text("一覧をもれなく記載してください。", "Complete the list.")
    elif unit:
        ask = Text(f"値（{unit}）を示してください。", f"State it, in {unit}.")
    else:
        ask = Text("記載してください。", "State it.")
    return matter, Text(ask.ja + declared.note.ja, f"{ask.en} {declared.note.en}".strip())


def no_value(keys: Sequence[str], reason: Text) -> Words:
    return reason, Text(
        "入力を補うか、別の方法による検討を示してください。",
        "Complete the input, or show the check by another method.",
    )


def open_finding(keys: Sequence[str], finding: Finding) -> Words:
    matter = Text(
        f"「{finding.label['ja']}」の判断が記録されていません。",
        f"No finding is recorded on: {finding.label['en']}.",
    )
    return matter, Text(
        f"次の点を根拠とともに示してください。{finding.summary['ja']}",
        f"Answer this, with the basis. {finding.summary['en']}".strip(),
    )


def stale_finding(keys: Sequence[str], finding: Finding) -> Words:
    matter = Text(
        f"「{finding.label['ja']}」の判断のあとで、その前提となる入力が変わりました。",
        f"The inputs have changed since this was found: {finding.label['en']}.",
    )
    return matter, open_finding(keys, finding)[1]


def doubt(raised: RaisedDoubt, question: Text) -> Words:
    return raised.message, Text(
        f"誤りであれば訂正してください。正しければ、根拠を示してください。{question['ja']}",
        f"Correct it if it is a slip. If it is right, give the basis. {question['en']}".strip(),
    )


def difference(claim: Claim, keys: Iterable[str]) -> Words:
    if not claim.known_key:
        matter = Text(
            f"「{claim.key}」という数値はありません（{claim.place}）。",
            f"There is no number with the key '{claim.key}' ({claim.place}).",
        )
        return matter, suggest(claim.key, keys) or Text(
            "キーを確認してください。", "Check the key."
        )
    ja, en = claim.label["ja"] or claim.key, claim.label["en"] or claim.key
    if claim.computed is None:
        matter = Text(
            f"「{ja}」は記録から計算できず、計算書の {claim.written} を照合できません。",
            f"The record gives no value for {en}, so the sheet's {claim.written} is unchecked.",
        )
        return matter, Text("その計算に使った入力を示してください。", "State the inputs behind it.")
    computed, side = _apart(claim.computed, claim.claimed, claim.unit)[0], _SIDES[claim.side]
    matter = Text(
        f"「{ja}」は計算書で {claim.written}、再計算で {computed} です。{side.ja}",
        f"The sheet gives {en} as {claim.written}; recomputed, it is {computed}.{side.en}",
    )
    if first := claim.first_upstream:
        return matter, Text(
            f"もとになる {first} も異なります。先にそちらを確認してください。",
            f"It is computed from {first}, which also differs. Start there.",
        )
    return matter, Text(
        "算定の過程を示すか、訂正してください。", "Show its working, or correct it."
    )


def _apart(one: float, other: float, unit: str) -> list[str]:
    """Two numbers with their unit, and with digits enough to tell them apart."""
    return [measure(each, unit, digits_apart(one, other)) for each in (one, other)]
