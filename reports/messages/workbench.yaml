# The words of the workbench.
page_review: {ja: 建物の審査, en: Review a building}
page_list: {ja: 一覧のスクリーニング, en: Screen a list}
page_rules: {ja: 規則書, en: Rule book}
pages: {ja: ページ, en: Pages}
busy: {ja: 処理中…, en: Working…}
colon: {ja: ：, en: ": "}
disclaimer:
  ja: Takadai は技術者による審査を支援するものであり、審査に代わるものではありません。
  en: Takadai supports an engineer's review, and does not replace it.

# Trouble
needs_scripts: {ja: ブラウザーの JavaScript を有効にしてください。, en: This page needs JavaScript.}
unreachable:
  ja: Takadai に接続できません。起動し直してから、もう一度操作してください。入力した内容は残っています。
  en: Takadai does not answer. Start it again, then repeat the last step. What you entered is kept.
too_large:
  ja: ファイルが大きすぎます。この画面で扱えるのは 20 MB（建物の記録は 10 MB）までです。
  en: The file is too large. The workbench takes up to 20 MB, and a record up to 10 MB.
not_kept:
  ja: ブラウザーに作業内容を残せません。再読み込みや終了の前に、「保存」で記録を保存してください。
  en: The browser cannot keep your work. Save the record before you reload or close this page.
one_file: {ja: ファイルは1つずつドロップしてください。, en: Drop one file at a time.}
problems: {ja: "次の {n} 件を確認して、やり直してください。", en: "Check the following ({n}), then try again."}
place: {ja: 場所, en: Place}
problem: {ja: 内容と直し方, en: "What is wrong, and a likely fix"}

# The start page
start_title: {ja: 津波避難ビルの審査, en: Review a tsunami evacuation building}
start_lead:
  ja: 建物の諸元から津波の荷重を求め、条項ごとに判定して、報告書を作ります。
  en: From a building's facts to its tsunami loads, a verdict on each clause, and a report.
new_lead: {ja: 10 項目ほどの入力から始める, en: Start from about ten facts}
new: {ja: 新しい建物, en: New building}
new_note: {ja: 津波波力、浮力、各階に必要な耐力がすぐに分かります。, en: "See the wave force, buoyancy and the strength that each storey needs at once."}
facts_lead: {ja: 分からない項目は空欄のままにします。どの値も後から直せます。, en: Leave blank what you do not know. Every value can be changed later.}
first_numbers: {ja: 計算する, en: Calculate}
drop_record: {ja: 記録やモデルをここにドロップ, en: Drop a record or a model here}
record_kinds: {ja: Excel ブック、YAML、JSON、ST-Bridge、ボーリング XML, en: "An Excel workbook, YAML, JSON, ST-Bridge or boring XML"}
choose_file: {ja: ファイルを選ぶ, en: Choose a file}
stays_here: {ja: ファイルがこのパソコンの外に送られることはありません。, en: The file never leaves this computer.}
kept: {ja: 保存していない作業, en: Unsaved work}
resume: {ja: 続ける, en: Resume}
discard: {ja: 破棄, en: Discard}
discard_question: {ja: この画面で入力した内容を破棄します。よろしいですか。, en: Discard what was entered here?}
blank_title: {ja: Excel で記入する, en: Fill in a workbook}
blank_note:
  ja: Excel で分かる範囲を記入し、上の枠にドロップします。
  en: Fill in what you know in Excel, then drop it above.
blank_purposes: {ja: 審査の目的を選ぶ（シートが変わります）, en: "Choose the purposes, which decide the sheets"}
blank_download: {ja: 白紙のブックをダウンロード, en: Download a blank workbook}
blank_name: {ja: 建物の記録, en: building}
examples: {ja: 記入例で試す, en: Try an example}
open: {ja: 開く, en: Open}

# The open building
record_verdict: {ja: 記録の判定, en: The record's verdict}
as_of: {ja: 規則の基準日, en: Date of the rules}
unsaved: {ja: 未保存の入力があります, en: Unsaved entries}
leave: {ja: 別の建物を開く, en: Open another}
tabs: {ja: 審査の内容, en: Parts of the review}
reviewer: {ja: 審査者, en: Reviewer}
dated: {ja: 判断日, en: Date}
undo: {ja: 元に戻す, en: Undo}
redo: {ja: やり直す, en: Redo}
unentered: {ja: 記録に未反映の入力, en: "Typed, and not yet in the record"}
drop_drafts_question: {ja: 記録に未反映の入力を破棄します。よろしいですか。, en: Discard what is not yet in the record?}
tab_home: {ja: 概要, en: Overview}
tab_changes: {ja: 再提出, en: Resubmission}
tab_clauses: {ja: 判定, en: Clauses}
tab_figures: {ja: 図, en: Figures}
tab_values: {ja: 計算値, en: Values}
tab_forms: {ja: 入力, en: Inputs}
tab_queries: {ja: 指摘と照合, en: Queries and claims}
tab_limit: {ja: 許容浸水深, en: Limit depth}
tab_save: {ja: 保存, en: Save}
governing: {ja: 最も厳しい検定, en: Governing check}
filter: {ja: 判定で絞り込む, en: Filter by verdict}
all: {ja: すべて, en: all}
search: {ja: 語句で絞り込む, en: Filter by words}
no_match: {ja: 該当するものはありません。, en: Nothing matches.}
needs_finding: {ja: "要判断：{what}", en: "Finding: {what}"}
needs_input: {ja: "不足：{what}", en: "Needs: {what}"}
more: {ja: "ほか {n} 件", en: "and {n} more"}
not_examined: {ja: 審査していない規則集, en: Not examined}
not_examined_note:
  ja: 上の判定は、次の規則集への適合を示すものではありません。審査の目的は「入力」で変更できます。
  en: The verdict says nothing about these. Change the purposes under “Inputs”.
no_figures: {ja: この記録から描ける図はありません。, en: No figure can be drawn from this record.}
values_single: {ja: 建物全体の値, en: For the whole building}
values_many: {ja: 階・部材・方向ごとの値, en: "By storey, member or direction"}
values_note: {ja: 数値を選ぶと、計算式と入力値を表示します。, en: Pick a number to see its formula and inputs.}

# What-ifs
what_if: {ja: 試算, en: What if}
what_if_hint: {ja: 動かしても記録は変わりません。, en: These never change the record.}
what_if_mark: {ja: 試算中（審査結果ではありません）, en: "What-if: not the review's result"}
what_if_verdict: {ja: 試算の判定, en: What-if verdict}
on_record: {ja: 記録では, en: "record:"}
what_if_report: {ja: 試算の PDF, en: What-if PDF}
what_if_name: {ja: 試算, en: what-if}
end_what_if: {ja: 試算をやめる, en: End the what-if}

# The side pane
pane: {ja: 計算過程と詳細, en: Working and details}
back: {ja: 戻る, en: Back}
shut: {ja: 閉じる, en: Close}
written_at: {ja: 記入箇所：, en: written at}
not_in_review: {ja: この審査には含まれていません。, en: It is not part of this review.}
not_stated: {ja: 記録にありません, en: not in the record}
entered_here: {ja: 審査画面, en: the workbench}
designer_figure: {ja: 設計者の計算書の値, en: The designer's figure}
compare: {ja: 照合する, en: Compare}
agrees: {ja: 一致, en: agrees}
differs: {ja: 不一致, en: differs}

# Forms
yes: {ja: はい, en: yes}
no: {ja: いいえ, en: no}
none: {ja: 該当なし, en: none}
left_blank: {ja: （空欄）, en: (blank)}
choose: {ja: 選んでください, en: Choose}
required: {ja: 必須, en: required}
enter: {ja: 記録に反映, en: Enter}
apply: {ja: 適用する, en: Apply}
correct: {ja: 訂正する, en: Correct}
more_fields: {ja: "そのほかの項目（{n}）", en: "Other fields ({n})"}
parts: {ja: 記録の内容, en: Parts of the record}
the_building: {ja: 建物, en: Building}
other_parts: {ja: そのほか, en: Others}
lacking: {ja: 不足, en: needed}
terms: {ja: 審査の目的と基準日, en: Purposes and date}

# Grids
row: {ja: "{n} 行目", en: "row {n}"}
open_grid: {ja: "{what}の表を開く", en: "Open the grid: {what}"}
grid_help:
  ja: 行を離れると記録に反映されます。Excel の範囲を貼り付けられます（見出しごと貼ると列の順序を、名前ごと貼ると行の順序を問いません）。黄色のセルは判定に必要です。
  en: A row enters the record when you leave it. Paste a block from Excel; with its headings and names, columns and rows may be in any order. A verdict waits for the yellow cells.
remove_row: {ja: 行を削除, en: Remove the row}
fold_more: {ja: すべての列を表示, en: Show all columns}
fold_signed: {ja: 正方向と負方向を分ける, en: Tell + from −}
there_are_none: {ja: 該当なしとする, en: There are none}
unknown_again: {ja: 未記入に戻す, en: Leave it unstated}
not_entered: {ja: 記録に未反映です, en: Not yet in the record}
skipped_columns: {ja: 貼り付け先がなく、使わなかった列, en: "These pasted columns fit nowhere, and were left out"}

# The home screen
outline: {ja: 建物の大きさから、階と受圧面を作る, en: Make the storeys and faces from the building's size}
outline_note: {ja: 入力済みの値は変わりません。, en: What is already entered stays as it is.}
nothing_to_draw: {ja: 階と受圧面を入力すると、断面図と平面図が出ます。, en: The section and plan appear once there are storeys and faces.}
estimate: {ja: 概算, en: estimate}
estimate_note: {ja: 「概算」は判定に使いません。用いた仮定, en: An estimate earns no pass. It assumes}
next: {ja: 次にすること, en: Next step}
later: {ja: "（この下に、あと {n} 件）", en: "(then {n} more, below)"}
reach: {ja: "未対応 {steps} 件（{clauses} 条項に関係）", en: "open: {steps}; clauses: {clauses}"}
failed: {ja: 不適合, en: Fails}
early: {ja: 前提となる項目が未入力です, en: its inputs come first}
doubt: {ja: 疑義, en: Doubt}
correct_it: {ja: 誤りなら、値を直す, en: "If it is a slip, correct it"}
answer_it: {ja: 正しければ、根拠を記録する, en: "If it is right, say why"}
values_of: {ja: "訂正：{what}", en: "Correction: {what}"}
nothing_open: {ja: 報告書を作る, en: Write the report}
nothing_open_note: {ja: 判定に必要な入力と判断はそろいました。, en: No requirement waits for an input or a finding.}
examined_only: {ja: "審査したのは、{packs}だけです。", en: "The verdict covers only these: {packs}."}
unjudged:
  ja: "「{what}」は入力されていますが、今の審査の目的では判定していません。"
  en: "{what}: entered, but not judged for the present purposes."
choose_purposes: {ja: 審査の目的を選ぶ, en: Choose the purposes}
to_save: {ja: 記録とほかの書類, en: The record and other documents}

# Findings
findings: {ja: 判断, en: Findings}
basis: {ja: 根拠, en: Basis}
basis_hint: {ja: 根拠（図書名とページなど）, en: "Basis, such as a document and page"}
record_finding: {ja: 判断を記録する, en: Record the finding}
withdraw: {ja: この判断を取り消す, en: Withdraw it}
stale: {ja: この判断の後で、前提となる入力が変わりました。もう一度判断してください。, en: Its inputs have changed since it was made. Please decide again.}
made_on: {ja: 前提となる入力, en: Its inputs}
signer: {ja: お名前（初回のみ）, en: Your name (asked once)}
asked_again: {ja: 要再判断, en: asked again}
awaited: {ja: "判断が必要な事項（{n}）", en: "Awaited ({n})"}
recorded: {ja: "記録済みの判断（{n}）", en: "Recorded ({n})"}
other_findings: {ja: "ただし書などに使える判断（{n}）", en: "Others, such as provisos ({n})"}

# Resubmissions and imports
which: {ja: このファイルをどう開きますか, en: What is this file?}
as_resubmission: {ja: この建物の再提出として比べる, en: This building's next version}
as_another: {ja: 別の建物として開く, en: Another building}
cancel: {ja: キャンセル, en: Cancel}
drop_next: {ja: 設計者の次の版をここにドロップ, en: Drop the designer's next version here}
next_note:
  ja: 変わった値と、解消した指摘を示します。判断は、前提となる入力が変わっていなければ引き継ぎます。
  en: See what changed and which queries it settles. Findings carry over unless their inputs changed.
other_name: {ja: "前の版の建物名は「{name}」です。別の建物なら「元に戻す」を押してください。", en: "The earlier version was named {name}. If this is another building, press Undo."}
before: {ja: 前の版, en: Before}
after: {ja: 今回の版, en: Now}
input: {ja: 項目, en: Input}
changed_inputs: {ja: "変わった入力（{n}）", en: "Inputs that changed ({n})"}
changed_clauses: {ja: "判定か検定比が変わった条項（{n}）", en: "Clauses with another verdict or ratio ({n})"}
fate_settled: {ja: 解消, en: settled}
fate_untested: {ja: 解消は未確認, en: not shown to be settled}
fate_raised: {ja: 新規, en: new}
fate_remains: {ja: 未解消, en: still open}
findings_stale: {ja: もう一度判断するもの, en: Asked again}
findings_carried: {ja: 引き継いだもの, en: Carried over}
findings_brought: {ja: 前の版になかった判断, en: Not in the earlier version}
import: {ja: ST-Bridge・ボーリング XML を読み込む, en: Import ST-Bridge or boring XML}
imported: {ja: 読み込みました, en: Imported}
undo_import: {ja: 読込みを取り消す, en: Undo the import}
import_inferences: {ja: 推定した値, en: Inferred}
import_differences: {ja: 記録と異なる値（記録のままにしました）, en: "Differs from the record, which stands"}
import_skipped: {ja: 読み込まなかった事項, en: Left out}
import_plain: {ja: 推定した値や、読み込まなかった事項はありません。, en: Nothing was inferred or left out.}

# Queries and claims
queries: {ja: 指摘事項, en: Queries for the designer}
claims: {ja: 設計者の数値との照合, en: The designer's figures}
claims_note:
  ja: 記入表に計算書の数値を書き、ここで選びます。「計算値」で数値を開いて、1つずつ入力することもできます。
  en: Write them on the sheet and choose it here, or open a number under “Values” and type its figure.
claims_sheet: {ja: 計算書の数値の記入表, en: Sheet for the designer's figures}
choose_claims: {ja: 照合するファイルを選ぶ, en: Choose a file of figures}
drop_claims: {ja: 照合をやめる, en: Remove the claims}

# Saving
documents: {ja: 書類, en: Documents}
report: {ja: 審査報告書, en: Report}
report_note: {ja: 建物の概要から基礎まで、計算の順に示します。試算の値は含みません。, en: "From the outline to the foundation, step by step. It never includes a what-if."}
report_name: {ja: 審査報告書, en: report}
report_pdf: {ja: 報告書（PDF）, en: Report (PDF)}
summary: {ja: 審査結果, en: Summary}
summary_note: {ja: 判定と、その主な理由。決裁に添えます。, en: "The verdict and its main reasons, for whoever signs."}
summary_name: {ja: 審査結果, en: summary}
queries_note: {ja: 設計者に返す事項の一覧。, en: What goes back to the designer.}
queries_name: {ja: 指摘事項書, en: queries}
full: {ja: 全計算過程付きの報告書, en: Full working}
full_note: {ja: すべての式、入力値、出典。, en: "Every formula, input and source."}
full_name: {ja: 全計算過程, en: full}
tables: {ja: 結果の表, en: Result tables}
tables_note: {ja: すべての判定と計算値。, en: Every verdict and value.}
tables_name: {ja: 結果, en: result}
to_continue: {ja: 作業を再開するための保存, en: To go on later}
record: {ja: 建物の記録, en: The record}
record_note:
  ja: この画面での入力と判断をすべて含みます。次回はこのファイルを開いてください。試算の値は含みません。
  en: It holds all that was entered here, and never a what-if. Open this file next time.
record_name: {ja: 更新, en: updated}
record_caveat: {ja: 元のファイルは書き換えません。, en: The original file is left as it is.}

# Screening a list
list_lead:
  ja: 自治体の施設一覧から、詳しく調べる順番と、調べるべき項目を示します。適合の判定ではありません。
  en: From a municipal list, see which buildings to examine first and what to find out. This is no verdict on compliance.
drop_list: {ja: 建物の一覧をここにドロップ, en: Drop a list of buildings here}
list_kinds: {ja: Excel ブック（.xlsx）、CSV、TSV、Parquet、GeoJSON、PLATEAU（zip、gml）, en: "An Excel workbook (.xlsx), CSV, TSV, Parquet, GeoJSON, or PLATEAU as zip or GML"}
columns_title: {ja: 列の確認, en: Confirm the columns}
columns_lead:
  ja: "「{file}」の列を次のように読みます。違うものは選び直してください。"
  en: "This is how the columns of {file} are read. Correct any that is wrong."
column: {ja: 列, en: Column}
column_heading: {ja: 見出し, en: Heading}
samples: {ja: 値の例, en: Some of its cells}
read_as: {ja: 読み取る項目, en: Read as}
not_read: {ja: （使わない）, en: (not used)}
every_row: {ja: すべての行に同じ値を使う, en: Use one value for every row}
every_row_note: {ja: ここに入れた値は、一覧の値より優先します。, en: A value here takes the place of the list's own.}
screen: {ja: スクリーニングする, en: Screen the list}
another_list: {ja: 別の一覧を開く, en: Open another list}
back_to_columns: {ja: 列の確認に戻る, en: Back to the columns}
list_name: {ja: スクリーニング結果, en: screening}
save_as: {ja: "{form} で保存", en: "Save as {form}"}
