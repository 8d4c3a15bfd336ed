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
one_file: {ja: ファイルは1つずつ入れてください。, en: Drop one file at a time.}
problems: {ja: "次の {n} 件を確認して、やり直してください。", en: "Check the following ({n}), then try again."}
place: {ja: 場所, en: Place}
problem: {ja: 内容と直し方, en: "What is wrong, and a likely fix"}

# The start page
start_title: {ja: 津波避難ビルの審査, en: Review a tsunami evacuation building}
start_lead:
  ja: 建物の記録を開くと、条項ごとの判定と、その計算過程を表示します。
  en: Open a building's record to see each clause's verdict, and the working behind it.
drop_record: {ja: 建物の記録をここにドロップ, en: Drop a building's record here}
record_kinds: {ja: Excel ブック（.xlsx）、YAML、JSON, en: "An Excel workbook (.xlsx), YAML or JSON"}
choose_file: {ja: ファイルを選ぶ, en: Choose a file}
stays_here: {ja: ファイルがこのパソコンの外に送られることはありません。, en: The file never leaves this computer.}
kept: {ja: 保存していない作業, en: Unsaved work}
resume: {ja: 続ける, en: Resume}
discard: {ja: 破棄, en: Discard}
discard_question: {ja: この画面で入力した内容を破棄します。よろしいですか。, en: Discard what was entered here?}
blank_title: {ja: 記録をこれから作る, en: Start a new record}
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
tab_clauses: {ja: 判定, en: Clauses}
tab_figures: {ja: 図, en: Figures}
tab_values: {ja: 計算値, en: Values}
tab_forms: {ja: 入力と判断, en: Inputs and findings}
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
not_examined: {ja: 審査していない規則, en: Not examined}
not_examined_note:
  ja: 上の判定は、次の規則への適合を示すものではありません。審査の目的は「入力と判断」で変更できます。
  en: The verdict says nothing about these. Change the purposes under “Inputs and findings”.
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
entered_here: {ja: 画面で入力, en: workbench form}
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
enter: {ja: 記録に入れる, en: Enter}
apply: {ja: 適用する, en: Apply}
add: {ja: 1件追加する, en: Add one}
add_rows: {ja: 行を追加, en: add rows}
many_rows: {ja: 行が多いときは、ブックに記入して開き直すほうが簡単です。, en: Many rows are easier to type in the workbook.}
there_are_none: {ja: 該当なしとする, en: There are none}
missing: {ja: 不足している入力, en: Missing inputs}
none_missing: {ja: 判定に必要な入力に不足はありません。, en: No requirement lacks an input.}
awaited: {ja: 判断が必要な事項, en: Findings awaited}
none_awaited: {ja: 判断を待っている事項はありません。, en: No finding is awaited.}
record_finding: {ja: 判断を記録する, en: Record the finding}
withdraw: {ja: この判断を取り下げる, en: Withdraw it}
holds: {ja: 成り立つ, en: holds}
does_not_hold: {ja: 成り立たない, en: does not hold}
entered: {ja: この画面で入力した内容, en: Entered here}
removed: {ja: （削除）, en: (removed)}
undo: {ja: 取り消す, en: Undo}
further: {ja: そのほかの入力, en: Further entries}
terms: {ja: 審査の目的と規則の基準日, en: "Purposes, and the date of the rules"}
optional: {ja: "緩和や推奨事項に使う入力（{n}）", en: "Inputs for reliefs and recommendations ({n})"}
recorded: {ja: "記録済みの判断（{n}）", en: "Recorded findings ({n})"}
other_findings: {ja: "ただし書などに使える判断（{n}）", en: "Other findings, such as provisos ({n})"}

# Queries and claims
queries: {ja: 指摘事項, en: Queries for the designer}
claims: {ja: 設計者の数値との照合, en: The designer's figures}
claims_note:
  ja: key と value の列がある CSV かブックを選びます。「計算値」で数値を開いて、1つずつ入力することもできます。
  en: Choose a CSV file or workbook with the columns key and value, or open a number under “Values” and type its figure.
choose_claims: {ja: 照合するファイルを選ぶ, en: Choose a file of figures}
drop_claims: {ja: 照合をやめる, en: Remove the claims}

# Saving
report: {ja: 審査報告書, en: The report}
report_note:
  ja: この画面での入力と照合を反映した報告書です。試算の値は含みません。
  en: It includes the entries and claims made here, and never a what-if.
report_name: {ja: 審査報告書, en: report}
report_pdf: {ja: 報告書（PDF）, en: Report (PDF)}
report_xlsx: {ja: 結果の表（Excel）, en: Result tables (Excel)}
report_html: {ja: 報告書（HTML）, en: Report (HTML)}
report_json: {ja: 結果（JSON）, en: Result (JSON)}
record: {ja: 建物の記録, en: The record}
record_note:
  ja: "元の記録に、この画面での入力（{n} 件）を加えたものです。次回はこのファイルを開いてください。試算の値は含みません。"
  en: "The original with the entries made here ({n}), and never a what-if. Open this file next time."
record_name: {ja: 更新, en: updated}
record_xlsx: {ja: 記録（Excel）, en: Record (Excel)}
record_yaml: {ja: 記録（YAML）, en: Record (YAML)}
record_json: {ja: 記録（JSON）, en: Record (JSON)}
record_caveat:
  ja: 元のファイルは書き換えません。値はすべて引き継ぎますが、数式、備考、独自のシートは引き継ぎません。
  en: The original file is left as it is. Every value carries over; formulas, remarks and your own sheets do not.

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
