# The report of a review, in every format.
heading: {ja: 津波避難ビル 審査計算書, en: "Tsunami evacuation building: review calculations"}
study_heading: {ja: 検討計算書, en: Calculations of a study}
seals: {ja: 承認|審査|担当, en: Approved|Checked|Reviewer}
what_if: {ja: 【試算】, en: "[WHAT-IF]"}
colon: {ja: ：, en: ": "}
quoted: {ja: "「{words}」", en: "'{words}'"}
between_titles: {ja: 、, en: "; "}
and_more: {ja: "{shown}ほか {count} 件", en: "{shown} and {count} more"}

# Chapters and sheets
contents: {ja: 目次, en: Contents}
summary: {ja: 審査結果の概要, en: Summary}
clause_table: {ja: 条項別の判定, en: Verdicts by clause}
queries: {ja: 指摘事項, en: Queries}
claims: {ja: 計算書の数値との照合, en: The designer's figures}
figures: {ja: 図, en: Figures}
other_figures: {ja: 図, en: Figures}
trace: {ja: 付録 計算の全過程, en: "Appendix: the full trace"}
clauses: {ja: 各条項の検定, en: The checks of each clause}
values: {ja: 諸量の算定, en: Working of the values}
findings: {ja: 判断事項, en: Findings}
trusted: {ja: 再計算せずに用いた値, en: Values taken on trust}
inputs: {ja: 入力値, en: Inputs}
sources: {ja: 出典, en: Sources}
sheet_summary: {ja: 概要, en: Summary}
sheet_clauses: {ja: 条項, en: Clauses}
sheet_checks: {ja: 検定, en: Checks}
sheet_values: {ja: 計算値, en: Values}
sheet_queries: {ja: 指摘事項, en: Queries}
sheet_claims: {ja: 照合, en: Claims}

# The first page
building: {ja: 建物名, en: Building}
overall: {ja: 総合判定, en: Verdict}
no_verdict: {ja: 適否の判定なし, en: no compliance verdict}
means_pass:
  ja: 審査した規則集の要求事項をすべて満たします。審査していない規則集については判定していません。
  en: Every requirement of the packs that ran is met. Nothing is said about the packs that did not run.
means_fail: {ja: 満たしていない要求事項があります。, en: At least one requirement is not met.}
means_incomplete:
  ja: 情報や判断が足りないか、未解決の疑義があり、適合とは言えません。
  en: Facts or findings are lacking, or a doubt is open, so the building cannot be said to pass.
means_no_verdict:
  ja: 検討または推奨事項だけの計算です。基準への適合を示すものではありません。
  en: Only a study or recommendations ran. This does not show that the building complies.
means_what_if:
  ja: 入力の一部を変えた計算です。提出された記録の判定ではありません。
  en: Some inputs were changed for this run. It is not the verdict on the record as submitted.
settings: {ja: 試算で変えた入力, en: What-if settings}
governing: {ja: 最も厳しい検定, en: Governing check}
governing_line:
  ja: "{row}　検定比 {ratio}　{verdict}（{clause}）"
  en: "{row}: ratio {ratio}, {verdict} ({clause})"
provisos: {ja: ただし書の適用, en: Provisos}
overload: {ja: 骨組の崩壊, en: Collapse of the frame}
overload_line:
  ja: "{direction}では、津波荷重そのものが骨組の耐力の上限を超えています。構造モデルは、津波荷重の {share} 倍で崩壊機構に達します。"
  en: "In {direction} the tsunami load itself is above the most that the frame can carry: the model collapses at {share} times that load."
other_doubts: {ja: そのほかの疑義：, en: "Other doubts: "}
proviso_line:
  ja: "「{check}」は計算上は不適合で、{clause} については判断「{finding}」により免除されています。"
  en: "'{check}' is computed to fail, and is waived under {clause} on the finding '{finding}'."
proviso_ratio_line:
  ja: "「{check}」は計算上は不適合（検定比 {ratio}）で、{clause} については判断「{finding}」により免除されています。"
  en: "'{check}' is computed to fail (ratio {ratio}), and is waived under {clause} on the finding '{finding}'."
doubts: {ja: 未解決の疑義, en: Open doubts}
answered_doubts: {ja: 回答済みの疑義, en: Answered doubts}
doubt_line: {ja: "{message}（{places}）", en: "{message} ({places})"}
doubt_places_line: {ja: "{message}該当箇所：{places}", en: "{message} See {places}."}
tested: {ja: 記載値の照合, en: Values taken on trust}
tested_line:
  ja: "再計算せずに用いた {trusted} 個の値のうち、{tested} 個をほかの記載と照合しました。"
  en: "{tested} of the {trusted} values taken on trust were tested against the rest of the record."
untested_line:
  ja: "{values}は未照合です。{lacking}の記載があれば照合できます。"
  en: "Untested: {values}. Stating {lacking} would test them."
untestable_line:
  ja: "{values}には、ほかの記載と照合できない値があります。計算書で確認してください。"
  en: "Nothing in the record can test what is left: {values}. Check them against the calculations."
tally: {ja: 条項の数, en: Clauses}
tally_requirements: {ja: "要求事項：{counts}", en: "Requirements: {counts}"}
tally_recommendations: {ja: "推奨事項：{counts}", en: "Recommendations: {counts}"}
failures: {ja: 不適合の内容, en: What fails}
lacking: {ja: 不足する情報・判断, en: What is missing}
more_queries: {ja: "ほか {count} 件（指摘事項を参照）", en: "{count} more: see the queries"}
claims_tally: {ja: 計算書との照合, en: Claims}
claims_line:
  ja: "{count} 件を照合し、一致 {agreeing} 件、不一致・照合不能 {others} 件"
  en: "{count} compared: {agreeing} agree, {others} differ or cannot be checked"
reliefs: {ja: 緩和の余地, en: Reliefs not earned}
relief_line:
  ja: "{value}：{used} としました。{facts}を記載し、条件を満たせば {possible} にできます。"
  en: "{value} is {used}. Stating {facts} could earn {possible}."
examined: {ja: 審査した規則集, en: Examined}
not_examined: {ja: 審査していない規則集, en: Not examined}
not_examined_line: {ja: "{reason}：{packs}", en: "{reason}: {packs}"}
pack: {ja: 規則集, en: Pack}
pack_line: {ja: "{title}：{standing}", en: "{title}: {standing}"}
standing: {ja: 扱い, en: Standing}
ran: {ja: 審査済み, en: Examined}
not_chosen: {ja: 指定なし, en: Not chosen}
not_yet_in_force: {ja: 施行前, en: Not yet in force}
no_longer_in_force: {ja: 廃止済み, en: No longer in force}
other_purpose: {ja: 審査の目的外, en: For another purpose}
no_data: {ja: 該当する入力なし, en: No data}
replaced: {ja: 差し替えた規則, en: Replaced rules}
replaced_line:
  ja: "{original_pack} の {name} を {pack} で差し替え"
  en: "{kind} {name} of {original_pack}, by {pack}"
replaced_words: {ja: "{original}の規則を、{pack}の「{what}」に差し替え", en: "'{what}' of {original}, by {pack}"}
replaced_by: {ja: "{pack} による差し替え", en: "replaced by {pack}"}
predating: {ja: 古い規則の写し, en: Older copy of the rules}
predating_line:
  ja: 次の規則集の写しは同梱の規則より古く、その後の追加や訂正を含みません：{packs}
  en: "The copy in use predates the bundled rules, and lacks their later additions and corrections: {packs}"
set_aside: {ja: 実行できなかった規則集, en: Could not run}
set_aside_line:
  ja: "{pack}：全部または一部を、手元の古い規則集と併せて実行できませんでした。"
  en: "{pack}: all or part of it could not run beside your older packs."
set_aside_barring:
  ja: "{pack}：要求事項を手元の古い規則集と併せて実行できないため、適合とは判定できません。"
  en: "{pack}: its requirements could not run beside your older packs, so the building cannot pass."
clause_set_aside:
  ja: この条項は、手元の古い規則集と併せて実行できません。規則集を更新してください。
  en: This clause cannot run beside your older packs. Bring them up to date.
renamed: {ja: 重複する名前, en: Names in use twice}
renamed_line:
  ja: "{name} は手元の規則集のものを指します。同梱の規則のものは {bundled} です。"
  en: "{name} is your pack's. The bundled one goes by {bundled}."
unread_files: {ja: 読まれていないファイル（名前か場所が違います）, en: Not read (wrong name or place)}
as_of: {ja: 規則の基準日, en: Date of the rules}
digests: {ja: SHA-256, en: SHA-256}
digest_record: {ja: 記録, en: record}
digest_rules: {ja: 規則, en: "rules "}
digest_result: {ja: 結果, en: result}

# Clauses and checks
subject_and_next: {ja: 内容と次にすること, en: "Subject, and what to do next"}
next_mend: {ja: "要是正 {keys}", en: "mend {keys}"}
next_state: {ja: "要記載 {keys}", en: "state {keys}"}
next_look_into: {ja: "算定不能 {keys}", en: "no value for {keys}"}
next_answer: {ja: "疑義の解消：{keys}", en: "correct or answer: {keys}"}
next_decide: {ja: "要判断記録 {keys}", en: "record a finding on {keys}"}
basis_of_verdict: {ja: 根拠・指摘, en: Basis}
by_computation: {ja: 計算, en: computed}
on_finding: {ja: 判断記録, en: on a finding}
by_both: {ja: 計算と判断記録, en: computed and on a finding}
by_proviso: {ja: ただし書, en: by a proviso}
about_verdicts:
  ja: ○ 適合、× 不適合、？ 情報不足、△ 要判断、－ 対象外。検定比は作用値÷限界値の最大値です。推奨事項は総合判定に影響しません。
  en: ○ pass, × fail, ？ missing, △ review, － not applicable. A ratio is the worst demand over capacity. Recommendations never change the building's verdict.
about_clauses:
  ja: 繰り返す検定は、最も厳しい箇所の計算を示し、全箇所を表にします。条件式の [ ] はその値、( ) の番号は「諸量の算定」の式番号です。
  en: A repeated check is worked for its governing row, and all its rows follow in a table. In a condition, [ ] holds the value. A number in ( ) is that of a formula in the working of the values.
see: {ja: 参照：, en: "See "}
always_applies: {ja: （適用条件なし）, en: (always applies)}
applies: {ja: 適用条件：, en: "Applies when: "}
needs: {ja: 確認事項：, en: "Needs: "}
does_not_apply: {ja: 適用条件を満たさないため対象外：, en: "Does not apply, as its condition is false: "}
because: {ja: 場合分け：, en: "Case: "}
where: {ja: ここに、, en: "where "}
for_example: {ja: "例えば {key} で ", en: "as for {key}, "}
no_items: {ja: " 該当する要素がありません。", en: " Its list is empty."}
governing_row: {ja: 最も厳しい箇所：, en: "Governing row: "}
row: {ja: 計算例：, en: "Row: "}
all_rows_pass: {ja: "全 {count} か所で満たします。", en: "All {count} rows pass."}
worked_above: {ja: 前掲の検定：, en: "Worked above:"}
displaced:
  ja: 「{check}」は計算では{verdict}ですが、ただし書により適合とします。
  en: "As computed, '{check}' is '{verdict}'. A proviso displaces that result. "
missing_paths: {ja: 不足する入力, en: Missing inputs}
open_findings: {ja: 未了の判断, en: Open findings}
remarks: {ja: 備考, en: Remarks}

# Values
about_values:
  ja: 式は規則に書かれたとおりに示します。数値は丸めて表示しますが、計算には丸めない値を使っています。表にだけ載る値の計算過程は takadai explain で出力できます。
  en: Formulas are printed as the rules write them. Numbers are rounded for print only. For the working of a value that stands only in a table, use takadai explain.
values_for: {ja: "「{user}」に用いる値", en: "Values for: {user}"}
conditions_used: {ja: 適用条件・場合分けに用いる判定, en: Conditions behind the checks and cases}
other_values: {ja: その他の値, en: Other values}
empirical: {ja: 実験式。次の単位での数値を代入します。, en: "Empirical: it takes plain numbers in these units."}
more_calls: {ja: "ほか {count} 式も同様", en: "Further calls, worked alike: {count}"}
label: {ja: 名称, en: Label}
symbol: {ja: 記号, en: Symbol}
figure: {ja: "図 {number}", en: "Figure {number}"}
figure_not_drawn:
  ja: 図「{title}」は、使用中の規則と合わないため省きました。{reason}
  en: "The figure '{title}' is left out, as it does not fit the rules in use. {reason}"
figure_failing: {ja: 条件を満たさない点, en: falls short}

# Queries and claims
query: {ja: 指摘, en: Query}
no_queries: {ja: 指摘事項はありません。, en: There are no queries.}
number: {ja: 番号, en: No.}
query_kind: {ja: 区分, en: Kind}
query_fail: {ja: 不適合, en: fail}
query_missing: {ja: 情報不足, en: missing}
query_finding: {ja: 要判断, en: finding}
query_doubt: {ja: 疑義, en: doubt}
query_claim: {ja: 数値の相違, en: claim}
recommended_query: {ja: "{kind}（推奨）", en: "{kind} (advice)"}
matter: {ja: 指摘の内容, en: Matter}
needed: {ja: 求める対応, en: What is needed}
concerns: {ja: 該当箇所, en: Concerns}
reply: {ja: 回答（設計者記入欄）, en: Reply (for the designer)}
claimed: {ja: 計算書の値, en: Claimed}
computed: {ja: 再計算値, en: Computed}
agreement: {ja: 照合結果, en: Outcome}
first_upstream: {ja: 最初に相違する値, en: First difference upstream}
claim_agrees: {ja: 一致, en: agrees}
claim_differs: {ja: 不一致, en: differs}
claim_safe: {ja: 不一致（安全側）, en: "differs, safe side"}
claim_unsafe: {ja: 不一致（危険側）, en: "differs, unsafe side"}
claim_unchecked: {ja: 照合不能, en: cannot be checked}
claim_unknown: {ja: 項目不明, en: unknown key}
claims_that_agree: {ja: 一致した数値, en: The figures that agree}
about_claims:
  ja: 丸めによる差は一致とみなします。照合の結果は判定に影響しません。
  en: A difference of rounding counts as agreement. Claims never change a verdict.

# Findings and inputs
finding: {ja: "判断事項「{label}」", en: "Finding '{label}' "}
holds: {ja: 成立, en: holds}
does_not_hold: {ja: 不成立, en: does not hold}
awaited: {ja: 未判断, en: is awaited}
about_findings:
  ja: 計算では決まらず、人の判断によった事項です。根拠は記録の記載のままです。
  en: What a person decides where no calculation can. Each basis is as the record states it.
question: {ja: 事項, en: Item}
decision: {ja: 判断, en: Decision}
basis: {ja: 根拠・判断者, en: Basis}
unused: {ja: 使用なし, en: not used}
about_trusted:
  ja: 次の値は設計者が示したもので、再計算せずに用いました。構造計算書と照合してください。個々の値は「入力値」に † を付けて示します。
  en: These are the designer's own figures, and were not recomputed. Check them against the calculations. Each value stands among the inputs, marked †.
from_file: {ja: "記録：{file}。", en: "Record: {file}. "}
about_inputs: {ja: † は再計算せずに用いる値です。, en: † marks a value that is taken on trust.}
item: {ja: 項目, en: Item}
content: {ja: 内容, en: Content}
name_of_item: {ja: 名前, en: Name}
path: {ja: パス, en: Path}
place: {ja: 記載箇所, en: Place}
count: {ja: 個数, en: Values}
span: {ja: 範囲, en: Range}
line: {ja: "{line}行", en: "line {line}"}
input_at: {ja: "〔入力 {place}〕", en: " [input, {place}]"}
not_stated: {ja: なし, en: absent}

# Sources
cited_as: {ja: 本文中の略号, en: Cited as}
publication: {ja: 文献・法令, en: Publication}
means_second_hand: {ja: 原典ではなく、それを引用した資料で確認した内容です。, en: "Taken from a text that quotes the source, not from the source."}
means_fitted: {ja: 式や係数を、公表された計算例の数値から読み取ったものです。, en: Inferred from the figures of a published worked example.}
means_unconfirmed: {ja: 原典で確認できていない内容です。, en: Not confirmed against the source.}
means_own: {ja: 出典に定めがなく、本ツールで決めた扱いです。, en: A choice that the source leaves open.}
glyph_note:
  ja: 〓[U+XXXX] は、埋め込みフォントにない文字とその文字コードです。
  en: 〓[U+XXXX] stands for a character that the embedded font lacks, with its code point.
