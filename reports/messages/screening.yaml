# The words of `takadai screen`.
title: {ja: "スクリーニング結果: {file}", en: "Screening of {file}"}
caution:
  ja: 「有望」は簡易な検討を満たすという意味で、基準への適合を示すものではありません。
  en: Promising means that rough checks hold. It does not show that a building meets the rules.
rules: {ja: "規則集: {packs}（{day} 時点）", en: "Rules: {packs}, as of {day}"}
latitude: {ja: 緯度, en: latitude}
longitude: {ja: 経度, en: longitude}
matched_id: {ja: 都市モデルの建物ID, en: matched building}
match_distance: {ja: 外形までの距離 (m), en: distance to its footprint (m)}
rival_ids: {ja: 他の候補の建物ID, en: rival buildings}
rival_distances: {ja: 他の候補までの距離 (m), en: distances to the rivals (m)}
filled: {ja: 公開データで補った事項, en: Filled from public data}
progress: {ja: "{rows} 行を処理（{share}）", en: "{rows} rows screened ({share})"}

promising: {ja: 有望, en: promising}
promising_means: {ja: 簡易な検討をすべて満たす。, en: Every rough check holds.}
missing: {ja: 情報不足, en: missing}
missing_means: {ja: 判定に必要な事項が足りない。, en: It cannot be told without more facts.}
unlikely: {ja: 見込み薄, en: unlikely}
unlikely_means: {ja: 記載された値では、満たさない検討項目がある。, en: It fails a check on stated data.}
not_applicable: {ja: 対象外, en: not applicable}
not_applicable_means: {ja: 浸水想定区域の外にあるか、津波の避難場所ではない。, en: "It lies outside the inundation zone, or is no site for a tsunami."}
error: {ja: 入力エラー, en: error}
error_means: {ja: 読めないセルがある。, en: A cell cannot be read.}

columns: {ja: "{file} の列の読み方", en: "How the columns of {file} were understood"}
not_read: {ja: （使わない）, en: (not read)}
could_be: {ja: "（使わない。{name}の可能性あり）", en: "(not read; it could be the {name})"}
by_correction: {ja: ※指定による, en: "- as corrected"}
by_cells: {ja: ※セルの内容から推定, en: "- guessed from its cells"}
values: {ja: すべての行に設定した値, en: Set for every row}
other_sheets:
  ja: "{file} の次のシートは読んでいません: {sheets}"
  en: "These sheets of {file} were not read: {sheets}"
footnote: {ja: "建物として扱わなかった行: {text}", en: "Not taken as a building: {text}"}
joined:
  ja: "{file} の {names} を、{key} で突き合わせて取り込みました。"
  en: "{names} taken from {file}, matched on {key}."
unmatched:
  ja: "{file} に該当がない行: {rows} 行（{keys}）"
  en: "Rows of the list that do not match {file}: {rows} ({keys})"
unused:
  ja: "{file} のうち一覧に該当がない行: {rows} 行（{keys}）"
  en: "Rows of {file} that do not match the list: {rows} ({keys})"

verdicts: {ja: "判定（{rows} 棟）", en: "Verdicts ({rows} rows)"}
failures: {ja: 見込み薄の主な理由, en: What governs the unlikely rows}
errors: {ja: "入力エラー（{rows} 行のうち {shown} 行）", en: "Errors ({shown} of {rows})"}
legend: {ja: 結果の列, en: Columns of the results}
results: {ja: 結果, en: Results}
about: {ja: 概要, en: About}
buildings: {ja: 棟数, en: Buildings}
worst_ratio: {ja: 求められた検定比の最大値, en: Worst of the ratios that could be computed}
ratios: {ja: 検定比の分布, en: Ratios}
table: {ja: 建物ごとの結果, en: Each building}
table_help: {ja: 見出しを押すと並べ替えます。R は屋上です。, en: Press a heading to sort. R is the roof.}
table_cut:
  ja: "表には {rows} 棟のうち最初の {shown} 棟を載せています。すべての行は .csv、.xlsx、.parquet に書き出せます。"
  en: "The table holds the first {shown} of {rows} rows. A .csv, .xlsx or .parquet file holds them all."
all_verdicts: {ja: すべて, en: all}
search: {ja: 検索, en: Search}

verdict: {ja: 判定, en: verdict}
governing: {ja: 決め手の検討, en: governing check}
needs: {ja: 調べるべき事項, en: What to find out}
assumed: {ja: 仮定した事項, en: What was assumed}
limit_depth: {ja: 限界浸水深, en: greatest depth}
limit_depth_low: {ja: 限界浸水深の下限, en: greatest depth at worst}
limit_depth_high: {ja: 限界浸水深の上限, en: greatest depth at best}
priority: {ja: 優先度, en: priority}
priority_reason: {ja: 優先度の理由, en: reason for the priority}
find_out: {ja: まず調べること, en: find out first}
safe_floors: {ja: 高さが足りる階, en: floors high enough}
low_floors: {ja: 低すぎる階, en: floors too low}
note: {ja: 備考, en: note}
