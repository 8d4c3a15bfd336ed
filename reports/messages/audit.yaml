# explain
see_above: {ja: 前出, en: see above}
not_stated: {ja: 記載なし, en: not stated}
not_in_force: {ja: 基準日には有効でない, en: not in force on this date}
applies: {ja: 適用条件, en: applies when}
needs: {ja: 前提, en: needs}
require: {ja: 要件, en: requires}
ratio: {ja: 検定比, en: ratio}
displaced: {ja: "ただし書により、判断 {finding} をもって適合とする", en: "Under a proviso, it passes on the finding {finding}"}
no_finding: {ja: 判断の記録なし, en: no finding is recorded}
holds: {ja: 成立, en: holds}
holds_not: {ja: 不成立, en: does not hold}
basis: {ja: 根拠, en: Basis}

# compare
item: {ja: 項目, en: Item}
old: {ja: 変更前, en: Old}
new: {ja: 変更後, en: New}
other_rules: {ja: 両者は同じ規則によるものではありません。, en: The two were not judged by the same rules.}
changed_clauses: {ja: "判定または検定比が変わった条項: {count}", en: "Clauses with another verdict or ratio: {count}"}
changed_inputs: {ja: "変わった入力: {count}", en: "Inputs that changed: {count}"}
changed_values: {ja: "変わった計算値: {count}", en: "Values that changed: {count}"}
more_values:
  ja: "変化の小さい {count} 件は省略しました。--all ですべて表示します。"
  en: "{count} smaller changes are left out; --all shows them."

# verify
verified:
  ja: "検証できました。同じ規則で再計算し、同じ結果（{verdict}）になりました。"
  en: "Verified: the same rules give the same result ({verdict})."
altered:
  ja: 結果は保存後に改変されています。
  en: The result was altered after it was saved.
record_altered:
  ja: 結果に含まれる記録が、保存後に改変されています。
  en: The record in the result was altered after it was saved.
rules_changed:
  ja: 保存した時から規則が変更されています。独自の規則集を使った結果には --rules-dir を指定してください。
  en: The rules have changed since it was saved. If it used packs of your own, give --rules-dir.
recomputed_otherwise:
  ja: 同じ規則で再計算した結果と一致しません。改変されたか、別の版の Takadai による結果です。
  en: The same rules give another result. It was altered, or saved by a release that computed otherwise.
not_recomputed: {ja: "再計算できません:", en: "It cannot be recomputed:"}
verdict_now: {ja: "再計算による判定: {verdict}", en: "Recomputed, the verdict is: {verdict}"}
other_part: {ja: 結果のその他の部分, en: another part of the result}
saved: {ja: 保存された値, en: Saved}
recomputed: {ja: 再計算, en: Recomputed}
