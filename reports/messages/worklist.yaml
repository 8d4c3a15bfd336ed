# The words of a screening's work list, its map and its survey sheet.
reading_city: {ja: "都市モデルを読み込み中（{share}）", en: "Reading the city model ({share})"}
all_columns: {ja: すべての列を表示, en: Show every column}
help:
  ja: 優先度の順に並んでいます。行を押すと詳細を、見出しを押すと並べ替えて表示します。R は屋上です。
  en: The first to examine are at the top. Press a row for all its facts, or a heading to sort. R is the roof.
cut:
  ja: "{rows:,} 棟のうち、優先度の高い最初の {shown:,} 棟を載せています。すべての行は Excel や CSV に書き出せます。"
  en: "By priority, these are the first {shown:,} of {rows:,} rows. A workbook or CSV file holds them all."
map: {ja: 建物の位置と外形の地図, en: Map of the points and footprints}
north: {ja: ↑ 北, en: ↑ N}
zoom_in: {ja: 拡大, en: Zoom in}
zoom_out: {ja: 縮小, en: Zoom out}
whole: {ja: 全体, en: All}
no_grade: {ja: なし, en: none}
rivals: {ja: 他の候補, en: rival footprint}
no_map:
  ja: 位置のわかる行がないため、地図はありません。
  en: No row has a position, so there is no map.
pick: {ja: 行を押すと、ここに詳細を表示します。, en: Press a row to see all its facts here.}
open: {ja: 新しい建物として開く, en: Open as a new building}
about: {ja: 集計と読み取りの記録, en: "Counts, and how the list was read"}

survey: {ja: 調査票, en: Survey sheet}
guide: {ja: 記入のしかた, en: How to fill it in}
order: {ja: 調べる順, en: Order of work}
"yes": {ja: はい, en: "yes"}
"no": {ja: いいえ, en: "no"}
survey_how:
  ja: わかった欄だけ記入してください。見出しと、建物を示す列は変えないでください。このブックを元の一覧に結合すると、記入した値が一覧の値に代わります。
  en: Fill in only what you find out. Leave the headings, and the columns that name a building, as they are. When this workbook is joined to the list, its values take the place of the list's.
fill_first: {ja: この建物で最初に調べる事項, en: The fact most worth finding out about this building}
fill_wanted: {ja: 不明か、仮定している事項, en: "Unknown, or assumed"}
fill_confirm: {ja: 公開データで補った事項。現地や図面で確かめてください。, en: Filled from public data. Confirm it on site or from drawings.}
fill_known: {ja: 記入は不要。訂正があれば記入してください。, en: "Not needed, unless it is a correction"}

# The workbench
sheet: {ja: 読むシート, en: Sheet to read}
rival: {ja: "（{name}の可能性あり。選んでください）", en: "(it could be the {name}; choose)"}
no_depth_ways:
  ja: 浸水深は、上の表で列を選ぶか、次のいずれかで与えられます。
  en: Choose its column in the table, or give a depth in one of these ways.
same_depth: {ja: すべての行に同じ浸水深を入れる, en: Give every row one depth}
more_data: {ja: データを追加する, en: Add data}
add_join: {ja: 別の表を結合, en: Join a second list}
add_city: {ja: 都市モデルを追加, en: Add a city model}
add_hazard: {ja: 浸水想定図を追加, en: Add an inundation map}
join_note: {ja: 浸水深の表や、記入した調査票。空欄でない値が一覧の値に代わります。, en: "Depths, say, or a survey sheet that was filled in. Its values take the place of the list's."}
city_note:
  ja: PLATEAU の CityGML（zip または gml、合わせて 20 MB まで）。階数、高さ、構造、建築年、平面、浸水深の空欄を補います。
  en: PLATEAU's CityGML, as zip or GML, up to 20 MB in all. It fills blank storeys, height, structure, year, plan and depth.
hazard_note: {ja: GeoJSON、または zip にしたシェープファイル。浸水深の空欄を補います。, en: "GeoJSON or a zipped Shapefile. It fills blank depths."}
remove: {ja: 外す, en: Remove}
"on": {ja: 突き合わせる列, en: Match on}
automatic: {ja: （自動）, en: (automatic)}
hazard_field: {ja: 浸水深の属性名（自動で決まらないとき）, en: "The depth's attribute, if it is not found"}
crs: {ja: 平面直角座標系, en: Plane rectangular system}
zone: {ja: "{numeral} 系", en: "{numeral}"}
no_crs: {ja: （指定しない）, en: (none)}
joined_columns: {ja: "{file} の列", en: "The columns of {file}"}
save_survey: {ja: 調査票を保存, en: Save the survey sheet}
