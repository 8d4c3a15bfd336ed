"""The words of each kind of query: what the matter is, and what is needed."""

import math
from collections.abc import Callable, Sequence

from takadai.evaluation.results.result import CheckResult, RaisedDoubt
from takadai.language import nodes
from takadai.language.compiled.definitions import Check, Definition, Finding, key_named_by
from takadai.language.compiled.library import Rulebook
from takadai.language.compiled.vocabulary import Field
from takadai.language.printed_numbers import places_for, ratio
from takadai.language.units import typeset
from takadai.records.words import Words as Naming
from takadai.records.words import compared
from takadai.records.words import measure as measure_of
from takadai.text import Text

Words = tuple[Text, Text]

_SIDE_WORDS = (Text("限界値", "the capacity"), Text("作用値", "the demand"))


def failure(
    rows: Sequence[str],
    check: CheckResult,
    refused: Sequence[Text],
    followed: Sequence[str],
    rulebook: Rulebook,
    is_to_mend: bool,
) -> Words:
    """A study's building is not to be mended, so it is not told how much would be enough."""
    in_ja, in_en = (Naming(rulebook, each) for each in ("ja", "en"))
    rule = rulebook.checks[check.name]
    ja, en = f"「{in_ja.label(rule)}」の検定を満たしません。", f"Not met: {in_en.label(rule)}."
    worst = next((row for row in check.rows if row.key == check.governing), None)
    at_ja, at_en = (each.place_in(worst.key) if worst else "" for each in (in_ja, in_en))
    enough = Text()
    if worst and worst.demand is not None and worst.capacity is not None:
        sums = compared(worst.demand, worst.capacity, check.unit)
        shown = ratio(math.inf if worst.ratio is None else worst.ratio)
        ja += f"{at_ja}{at_ja and 'で '}{sums}（検定比 {shown}）。"
        en += f" {at_en and f'At {at_en}: '}{sums} (ratio {shown})."
        if is_to_mend:
            enough = _enough(rulebook, rule, worst.demand, worst.capacity, check.unit)
    elif at_ja:
        ja, en = f"{ja}箇所は{at_ja}です。", f"{en} At {at_en}."
    if len(rows) > 1:
        ja, en = f"{ja}該当は全部で {len(rows)} か所です。", f"{en} It fails in {len(rows)} places."
    for label in refused:
        ja += f"「{label['ja']}」は不成立と判断されています。"
        en += f" The finding '{label['en']}' is recorded as not holding."
    if followed:
        needed = Text(
            f"{'、'.join(map(in_ja.citation, followed))}の不適合を解消してください。",
            f"Mend the failure of {', '.join(map(in_en.citation, followed))}.",
        )
    else:
        needed = Text("設計を見直して、再提出してください。", "Revise the design and resubmit.")
    needed = check.advice or needed
    return Text(ja, en), Text(needed["ja"] + enough.ja, f"{needed['en']} {enough.en}".strip())


def _enough(rulebook: Rulebook, rule: Check, demand: float, capacity: float, unit: str) -> Text:
    """What would bring the worst row's ratio to 1: more capacity, unless that is a fixed limit."""
    if rule.comparison is None or "=" not in rule.comparison.relation:
        return Text()
    smaller, larger = rule.comparison.ascending(rule.comparison.left, rule.comparison.right)
    is_fixed = isinstance(larger, nodes.Number) or getattr(
        _read_by(larger, rulebook), "is_constant", False
    )
    named = _read_by(smaller if is_fixed else larger, rulebook)
    label = named.label if named and named.label else _SIDE_WORDS[is_fixed]
    if is_fixed:
        most = measure_of(_rounded(capacity, math.floor), unit)
        return Text(
            f"{label['ja']}が {most} 以下であれば足ります。",
            f"It would hold with {label['en']} at {most} or less.",
        )
    least = _rounded(demand, math.ceil)
    whole, more = measure_of(least, unit), measure_of(_rounded(least - capacity, math.ceil), unit)
    return Text(
        f"{label['ja']}が {whole} 以上（あと {more}）あれば足ります。",
        f"It would hold with {label['en']} at {whole} or more ({more} more).",
    )


def _read_by(node: nodes.Node, rulebook: Rulebook) -> Definition | Field | None:
    key = key_named_by(node)
    return rulebook.get(key) if key else rulebook.library.vocabulary.read_by(node)


def _rounded(value: float, towards: Callable[[float], int]) -> float:
    """To the digits that are printed, and to the side on which it is still enough."""
    scale = 10.0 ** places_for([value])
    return towards(round(value * scale, 6)) / scale


def absence(paths: Sequence[str], declared: Field) -> Words:
    unit = typeset(declared.type.unit)
    ja, en = (declared.label[each] or declared.name.replace("_", " ") for each in ("ja", "en"))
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
