# The chapters of the calculation.
why: {ja: 判定の理由, en: Why}
see: {ja: 計算, en: See}
advice: {ja: 推奨, en: advice}
at: {ja: "（{place}）", en: " ({place})"}
from: {ja: "〔{where}〕", en: " [{where}]"}
input: {ja: "入力 {place}", en: "input {place}"}
changed: {ja: 試算, en: what-if}
formula: {ja: "式 {number}", en: "eq. {number}"}
empirical: {ja: 実験式のため、単位を除いた数値を代入する。, en: "It is empirical, and takes plain numbers."}
replaced: {ja: 差し替えた規則, en: replaced rule}
check: {ja: "検定：{label}", en: "Check: {label}"}
worst: {ja: "最も厳しい{place}で ", en: "worst at {place}: "}
row: {ja: "{place}で ", en: "at {place}: "}
holds_everywhere: {ja: "全 {count} か所で満たす。", en: "It holds in all {count} places."}
fails_at: {ja: "満たさない箇所：{places}", en: "It fails at: {places}"}
displaced:
  ja: "判断「{finding}」により、ただし書を適用する。"
  en: "A proviso displaces this result, on the finding '{finding}'."
confirmed: {ja: 確かめた事項：, en: "Confirmed: "}
on_findings: {ja: 判断記録による事項：, en: "Accepted on findings: "}
remedy:
  ja: "{what}だけで対処するなら、{stated} を {enough} 以上にします。"
  en: "By the {what} alone, {stated} would have to become {enough} or more."
not_drawn:
  ja: 図「{title}」は、使用中の規則と合わないため省いた。
  en: "The figure '{title}' is left out, as it does not fit the rules in use."
tested: {ja: 照合済み, en: Tested}
file: {ja: 記録のファイル, en: Record's file}
unfold: {ja: 規則どおりの全過程, en: Full trace}
about_trace:
  ja: 規則に書かれたとおりの式と条件を、規則の中の名前とともに示します。
  en: The formulas and conditions as the rules write them, with the names that they have there.
count_of: {ja: "{what}数", en: "{what}"}
counted: {ja: "{count} 件（個々の値は記録を参照）", en: "{count} items; see the record for each"}
read_from: {ja: "読み込んだファイル：行と要素", en: "File, line and element"}
