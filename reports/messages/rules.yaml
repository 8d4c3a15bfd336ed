# The words of `takadai rules`.
pack: {ja: 規則集, en: pack}
clause: {ja: 条項, en: clause}
check: {ja: 検定, en: check}
quantity: {ja: 計算値, en: quantity}
finding: {ja: 判断事項, en: finding}
doubt: {ja: 疑義, en: doubt}
contradiction: {ja: 記録の矛盾, en: contradiction}
field: {ja: 記録の項目, en: field}

pack_compliance: {ja: 適合判定, en: compliance}
pack_advisory: {ja: 推奨事項, en: advisory}
pack_formulas: {ja: 算定式, en: formulas}
pack_study: {ja: 検討用, en: study}
pack_screening: {ja: スクリーニング, en: screening}

in_force: {ja: 適用期間, en: in force}
always: {ja: 期間の定めなし, en: on any date}
from: {ja: "{first} から", en: "from {first}"}
until: {ja: "{last} まで", en: "until {last}"}
between: {ja: "{first} から {last} まで", en: "from {first} until {last}"}
out_of_force: {ja: "{day} には適用なし", en: "not in force on {day}"}
replaces: {ja: "{pack} の規則を差し替え", en: "replaces the rule of {pack}"}
other_versions: {ja: 他の版, en: other versions}

file: {ja: ファイル, en: file}
source: {ja: 出典, en: source}
units: {ja: 単位, en: units}
formula: {ja: 式, en: formula}
applies: {ja: 適用条件, en: applies when}
needs: {ja: 前提, en: needs}
require: {ja: 判定式, en: requires}
doubted_when: {ja: 疑義とする条件, en: doubted when}
doubts: {ja: 疑義の対象, en: about}
refused_when: {ja: 受け付けない条件, en: refused when}
uses: {ja: 参照先, en: uses}
used_by: {ja: 参照元, en: used by}
clauses: {ja: 影響する条項, en: reaches}
examples: {ja: 例, en: examples}
copied:
  ja: "{n} 件の規則集を書き出しました。--rules-dir {folder} を付けると使われます。"
  en: "Packs written: {n}. To use them, add --rules-dir {folder}"

book: {ja: 規則書, en: Rule book}
book_date: {ja: "{day} 時点の規則です。", en: "The rules as of {day}."}
book_lead:
  ja: 式は、計算に使う規則ファイルからそのまま組版しています。条文は要旨であり、正式には出典の原文によります。
  en: The formulas are typeset from the rule files that run. Clauses are summarised, and the sources have the binding text.
contents: {ja: 目次, en: Contents}
chapter_clause: {ja: 条項, en: Clauses}
chapter_check: {ja: 検定, en: Checks}
chapter_quantity: {ja: 計算値と算定式, en: Quantities}
chapter_finding: {ja: 判断事項, en: Findings}
chapter_doubt: {ja: 記録への疑義, en: Doubts about a record}
chapter_contradiction: {ja: 記録の矛盾, en: Contradictions in a record}
chapter_fields: {ja: 記録の項目, en: Record fields}
chapter_samples: {ja: 例に使う記録, en: Sample records}
chapter_publications: {ja: 出典一覧, en: Publications}
for_each: {ja: 対象, en: for each}
judged: {ja: 技術者の判断による, en: on a person's finding}
proviso: {ja: ただし書, en: proviso}
see: {ja: 関連条項, en: see}
advice: {ja: 不適合のとき, en: if it fails}
empirical: {ja: 実験式（記載の単位で計算）, en: "empirical, in the units given"}
digest: {ja: 規則の SHA-256, en: SHA-256 of its text}
chapter_sets: {ja: 定まった区分, en: Fixed sets}
sets_lead:
  ja: どの建物にも共通で、記録には書かない区分です。計算値や検定は、区分ごとに求めます。
  en: These are the same for every building, and a record does not list them. A quantity or check over one has a row for each member.
doubts_lead:
  ja: 疑義が生じると、その対象にもとづく検定は、記録を訂正するか確認事項に答えるまで適合になりません。
  en: While a doubt is raised, nothing that rests on what it is about can pass, until the record is corrected or the question answered.
doubt_says: {ja: 指摘の文面, en: it says}
doubt_slip: {ja: 考えられる誤り, en: likely slip}
doubt_question: {ja: 確認事項, en: question}
search: {ja: 語句・条項で検索（例：浮力 杭）, en: "Search by word or clause, as: buoyancy pile"}
found: {ja: "{n} 件あります。", en: "Found: {n}"}
found_many: {ja: "{n} 件あり、その一部を示します。語句を加えると絞り込めます。", en: "Found: {n}. The first are shown; add a word to narrow them."}
found_none: {ja: 見つかりません。, en: Nothing was found.}

pair: {ja: "{name}：{value}", en: "{name}: {value}"}
sample: {ja: "記録例{n}", en: "Sample {n}"}
example_from: {ja: もとの記録, en: starts from}
example_given: {ja: 条件, en: given}
example_expects: {ja: 期待する結果, en: expects}
example_on: {ja: "{day} 時点の規則による", en: "Under the rules of {day}"}
example_without: {ja: "{name}：記載なし", en: "{name}: not stated"}
example_item: {ja: "［{item}］", en: "[{item}]"}
example_at: {ja: "{name}（{place}）", en: "{name} ({place})"}
example_holds: {ja: "「{name}」は成立", en: "'{name}' holds"}
example_holds_not: {ja: "「{name}」は不成立", en: "'{name}' does not hold"}
example_within: {ja: "（許容差 {share} %）", en: " (within {share} %)"}
example_refused: {ja: 記録を受け付けない, en: the record is refused}
example_asks: {ja: "「{name}」を求める", en: "it asks for {name}"}
example_says: {ja: "文面に「{words}」を含む", en: "it says '{words}'"}
example_worded: {ja: 文面が所定のとおり, en: "it says '{words}'"}
example_raised: {ja: 疑義あり, en: raised}
example_answered: {ja: 回答済み, en: answered}
example_clear: {ja: 疑義なし, en: not raised}
example_untested: {ja: 確かめられない, en: cannot be tested}
example_unknown: {ja: 不明（情報不足）, en: unknown}
example_undefined: {ja: 値なし, en: no value}

difference: {ja: 新旧対照表, en: Old-and-new table}
old: {ja: 改正前, en: old}
new: {ja: 改正後, en: new}
changed: {ja: 変更, en: changed}
added: {ja: 新設, en: added}
removed: {ja: 削除, en: removed}
rearranged: {ja: 式の整理のみ（同値）, en: "rearranged, same meaning"}
reworded: {ja: 字句のみ, en: wording only}
count: {ja: "{what} {n} 件", en: "{n} {what}"}
no_difference: {ja: 規則に相違はありません。, en: No differences in the rules.}
underlined: {ja: 下線部が改正部分です。, en: What differs is underlined.}
differs_in: {ja: 相違点, en: differs in}
fallback:
  ja: "{pack} は改正後のフォルダーにないため、同梱の版と比較しています。"
  en: "{pack} is not in the new folder, so the bundled pack stands in for it."
aspect_formula: {ja: 式, en: formula}
aspect_applies: {ja: 適用条件, en: when it applies}
aspect_about: {ja: 対象とする入力, en: the inputs that it is about}
aspect_needs: {ja: 前提, en: what it needs}
aspect_require: {ja: 判定式, en: requirement}
aspect_ratio: {ja: 検定比, en: ratio}
aspect_checks: {ja: 含まれる検定, en: checks}
aspect_provisos: {ja: ただし書, en: provisos}
aspect_standing: {ja: 要件か推奨かの別, en: binding force}
aspect_scope: {ja: 適用対象, en: scope}
aspect_dates: {ja: 適用期間, en: dates}
aspect_roles: {ja: 役割, en: roles}
aspect_replaces: {ja: 差し替え, en: replacement}
aspect_home: {ja: 所属する規則集, en: pack}
aspect_signature: {ja: 型・添字, en: type or indices}
aspect_unit: {ja: 表示単位, en: unit shown}
aspect_range: {ja: 入力範囲, en: range}
aspect_options: {ja: 選択肢, en: options}
aspect_default: {ja: 既定値, en: default}
aspect_source: {ja: 出典, en: source}
aspect_wording: {ja: 字句, en: wording}

impact: {ja: 改正による影響, en: Impact of the amendment}
changed_buildings: {ja: 判定が変わる建物, en: Buildings in which a verdict changes}
moved: {ja: 検定比だけが変わる建物, en: Buildings in which only ratios move}
unreadable: {ja: 読み込めない記録, en: Records that cannot be read}
refused: {ja: 受付不可, en: refused}
overall: {ja: 総合判定, en: Building}
impact_tally:
  ja: "比較 {compared} 件。判定が変わる建物 {changed} 件（うち総合判定 {turned} 件）、検定比だけが変わる建物 {moved} 件、読み込めない記録 {unreadable} 件。"
  en: "Compared: {compared}. A verdict changes: {changed} (the building's own: {turned}). Only ratios move: {moved}. Unreadable: {unreadable}."
