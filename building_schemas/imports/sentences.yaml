# What an import says. One that `confirms` a topic of imported.inferences is an inference.

heading_of_inferences:
  ja: "推定した事項（図書と照合し、判断記録で確認するまで、これに基づく検定は適合になりません）:"
  en: "Inferred (no check that rests on one can pass until a finding confirms it):"
heading_of_skipped:
  ja: "読み込まなかった事項:"
  en: "Not read:"
heading_of_differences:
  ja: "記録との相違（記録の値は変えていません）:"
  en: "Differences (the record's values were kept):"

# Refusals
no_files:
  ja: "読み込むファイルを指定してください。"
  en: "Name a file to import."
foreign:
  ja: "ST-Bridge、ボーリング柱状図、土質試験結果一覧表のいずれでもありません（最上位の要素は {root}）。"
  en: "This is not ST-Bridge, a boring log or a list of soil tests (its top element is {root})."
second_model:
  ja: "構造モデルは1つの記録に1つです。{first} と別々に読み込んでください。"
  en: "A record takes one structural model. Import this one apart from {first}."
tests_alone:
  ja: "土質試験の結果だけでは読み込めません。そのボーリングの柱状図と一緒に指定してください。"
  en: "Soil tests cannot be imported alone. Give them together with the log of their boring."
no_nodes:
  ja: "座標を読める節点がなく、建物の形が分かりません。"
  en: "The model has no node with a position, so it says nothing of a building."
too_many_levels:
  ja: "階が多すぎます（上限 {most}）。"
  en: "The model has too many levels (the limit is {most})."
tangled:
  ja: "節点の座標から平面の形を求められません。"
  en: "No plan can be drawn from the positions of these nodes."

# Differences
other_value:
  ja: "{field}: 記録は {ours}、ファイルは {theirs} です。"
  en: "{field}: the record has {ours}, the file {theirs}."
other_count:
  ja: "{field}: 記録には {ours} 件、ファイルには {theirs} 件あります。"
  en: "{field}: the record lists {ours}, the file {theirs}."
only_in_file:
  ja: "{field}: {names} はファイルだけにあります。記録には加えていません。"
  en: "{field}: only the file has {names}. Nothing was added."
only_in_record:
  ja: "{field}: {names} は記録だけにあります。"
  en: "{field}: only the record has {names}."

# Any file
unfit:
  ja: "{field}の値 {value} は使えないため、不明としました。{reason}"
  en: "The {field} {value} cannot be used, and is left unknown. {reason}"
not_a_number:
  ja: "数値として読めない値は、記載がないものとしました（{count} 要素）。"
  en: "A value that is no number was taken as not given (elements: {count})."
other_version:
  ja: "バージョン {version} には対応していません。既知の版と同じ名前の項目だけを読みました。"
  en: "Version {version} is not a known one. Only what has the same name as in those was read."

# A model: inferred
ground_given:
  confirms: floor_levels
  ja: "指定に従い、モデルの高さ {ground} m を地盤面とし、敷地は平らとしました。"
  en: "As asked, the ground is at {ground} m in the model. The site is taken to be level."
ground_of_the_record:
  confirms: floor_levels
  ja: "記録の床高さに合わせて、モデルの高さ {ground} m を地盤面としました。"
  en: "The ground is taken to be at {ground} m in the model, to fit the record's floor levels."
ground_named:
  confirms: floor_levels
  ja: "{name} という名前の階（モデルの高さ {ground} m）を地盤面としました。"
  en: "The level named {name}, {ground} m in the model, is taken as the ground."
ground_at_zero:
  confirms: floor_levels
  ja: "モデルに地盤面の記載はありません。高さ 0 を地盤面としました。"
  en: "The model does not say where the ground is. It is taken to be at the model's zero."
ground_below_floor:
  confirms: floor_levels
  ja: "モデルに地盤面の記載はありません。高さ 0 を地盤面とし、{floor} の床高さを {above} m としました。"
  en: "The model does not say where the ground is. It is taken to be at the model's zero, which puts the floor of {floor} at {above} m."
ground_at_floor:
  confirms: floor_levels
  ja: "モデルに地盤面の記載はありません。{floor} の床（モデルの高さ {ground} m）を地盤面としました。"
  en: "The model does not say where the ground is. It is taken to be at the floor of {floor}, {ground} m in the model."
on_the_roof:
  confirms: floor_levels
  ja: "{floor} より上は塔屋とし、受圧面には含めて、階には数えていません。"
  en: "What stands above {floor} is taken as a penthouse: part of the faces, but not a storey."
areas:
  confirms: plan_and_faces
  ja: "床面積は、最も外側の柱と壁の中心線で囲まれた範囲とし、はね出し部分は除きました（{areas}）。"
  en: "Plan areas reach to the centre lines of the outermost columns and walls, without overhangs ({areas})."
widths:
  confirms: plan_and_faces
  ja: "{axis} 方向の受圧面は全面を外壁とし、幅は柱と壁の外面まで、高さはモデルにあるパラペットまでとしました（{bands}）。外装やバルコニーは含みません。"
  en: "The faces under load along {axis} are taken as walled, to the outside of the columns and walls and up to any parapet in the model ({bands}). Cladding and balconies are not counted."
outer_openings:
  confirms: plan_and_faces
  ja: "外周の壁の開口は、常時開放か波圧で壊れるものとしました。モデルにない壁の窓は含みません。"
  en: "Openings in the outermost walls are taken to stand open or break away. Windows in walls that the model lacks are not listed."
built_of:
  confirms: materials_used
  ja: "構造種別は、地上の柱の種別から決めました。"
  en: "The kind of structure is taken from the columns above ground."
built_of_walls:
  confirms: materials_used
  ja: "柱がなく壁だけなので、壁式鉄筋コンクリート造としました。"
  en: "With walls and no columns, the structure is taken to be wall-type reinforced concrete."
concrete:
  confirms: materials_used
  ja: "各階のコンクリート強度は、その階の柱と壁の最小値としました。"
  en: "Each storey's concrete strength is the least among its columns and walls."
grades:
  confirms: materials_used
  ja: "モデルの中で材種が1つの鉄筋径は、建物全体でその材種としました。"
  en: "A bar size that has one grade throughout the model is taken to have it throughout the building."
bearings:
  confirms: supports_and_piles
  ja: "杭、フーチング（どちらもなければ最下階の柱）の位置 {count} 箇所を支点とし、最下階の床面積を最も近い支点に割り振りました。"
  en: "The {count} supports stand at the piles and footings, or else at the lowest columns. Each part of the lowest storey's plan goes to the nearest one."
underside:
  confirms: supports_and_piles
  ja: "根入れ深さは、最も浅いフーチングの底面の {depth} m としました。"
  en: "The foundation's depth is that of the shallowest footing's underside, {depth} m."
pile_sections:
  confirms: supports_and_piles
  ja: "杭径は軸部（継ぎ杭は最上段）、配筋は杭頭の外周1段目、肉厚は最小の値としました。拡頭と拡底は見込んでいません。"
  en: "A pile has the diameter of its shaft or top piece, the outer ring of bars at its head, and its thinnest wall. Enlarged heads and feet are not counted."
frame:
  confirms: frame_model
  ja: "骨組は、柱脚を固定、接合部をすべて剛とし、径や材種が混じる配筋は大きい方にそろえました。いずれも崩壊荷重の上限を高めにします。"
  en: "The frame has fixed feet and rigid joints, and mixed bars are taken at their largest size and grade. All of this raises the ceiling on its collapse load."

# A model: not read
node_without_position:
  ja: "番号か座標のない節点（{count} 件）。"
  en: "Nodes with no id or no position ({count})."
origin_moved:
  ja: "モデルの原点は建物から遠いため使わず、平面の位置は X = {x} m、Y = {y} m から測りました。"
  en: "The model's origin is far from the building, so positions are measured from X = {x} m, Y = {y} m."
node_twice:
  ja: "同じ番号で位置の異なる節点（{count} 件）。"
  en: "Nodes that have one id and two positions ({count})."
unplaced:
  ja: "節点が見つからない部材（{count} 件）。平面と受圧面が小さく出ているおそれがあります。"
  en: "Members whose nodes cannot be found ({count}). The plan and the faces may be too small."
frame_not_whole:
  ja: "位置の分からない部材があるため、骨組は読み込んでいません。"
  en: "The frame is left out, since some of its members have no place."
frame_refused:
  ja: "骨組は記録に収まらないため、読み込んでいません。{reason}"
  en: "The frame is left out, since a record cannot hold it. {reason}"
no_section:
  ja: "断面が見つからない部材の寸法と配筋（{count} 件）。"
  en: "The sizes and bars of members whose section cannot be found ({count})."
no_bars:
  ja: "配筋の記載がないか、読めない形式の鉄筋コンクリート断面（{count} 件）。"
  en: "Concrete sections whose bars are absent, or in a form that is not read ({count})."
placeholder_bars:
  ja: "実在しない径の鉄筋（{count} 件）。"
  en: "Bars of a size that does not exist ({count})."
geometry_only:
  ja: "ST-Bridge {version} の配筋と材料強度は仮の値のことが多いため、形状だけを読みました。"
  en: "The bars and grades of ST-Bridge {version} are often placeholders, so only its geometry was read."
level_left_out:
  ja: "従属階と、高さがないか他の階にごく近い階（{count} 件）。"
  en: "Levels that depend on another, have no height or lie too near another ({count})."
no_storeys:
  ja: "高さの分かる階が2つ以上ないため、階は不明のままです。"
  en: "The model has fewer than two levels, so the storeys stay unknown."
no_openings:
  ja: "モデルに壁の開口はありません。開口は「なし」ではなく不明とし、低減しません。"
  en: "The model has no opening in a wall. Openings stay unknown, and earn no reduction."
opening_left_out:
  ja: "床の開口と、傾いているか壁の中に収まらない開口（{count} 件）。"
  en: "Openings that are in a slab, are turned, or do not lie within a wall ({count})."
no_piles:
  ja: "モデルに杭はありません。杭を書き出さないプログラムもあるため、基礎形式は不明のままです。"
  en: "The model has no pile. Some programs leave them out, so the type of foundation stays unknown."
secondary:
  ja: "小梁と水平ブレースは骨組に含めていません（{count} 件）。"
  en: "Secondary beams and floor braces are no part of the frame ({count})."
free_wall:
  ja: "スリットで切り離した壁と荷重だけの壁は、骨組に含めていません（{count} 件）。"
  en: "Walls that slits cut free, or that are only a load, are no part of the frame ({count})."
odd_panel:
  ja: "鉛直な長方形でない壁と制振壁は、耐力の分からない斜材に置き換えました（{count} 件）。"
  en: "Damping panels, and walls that are no upright rectangle, stand in the frame as diagonals of unknown strength ({count})."
unread_members:
  ja: "記録に対応する項目のない部材（{count} 件）。"
  en: "Members that a record has no place for ({count})."
unread_parts:
  ja: "継手、計算条件、解析モデル、拡張データ。"
  en: "Joints, calculation data, analysis models and extensions."

# A boring: inferred
collar:
  confirms: soil_and_water
  ja: "ボーリング {boring} の孔口（標高 {altitude} m）を建物の地盤面とし、各試験の深度は貫入区間 300 mm の中央としました。"
  en: "The top of boring {boring} (altitude {altitude} m) is taken as the building's ground. Each test's depth is the middle of its 300 mm drive."
soil_classes:
  confirms: soil_and_water
  ja: "ボーリング {boring} の土質は、土質名から次のように区分しました: {classes}。"
  en: "The soils of boring {boring} are classed by their names: {classes}."
classes:
  sand: {ja: "{name}→砂質土", en: "{name} as sand"}
  gravel: {ja: "{name}→礫質土", en: "{name} as gravel"}
  clay: {ja: "{name}→粘性土", en: "{name} as clay or silt"}
  rock: {ja: "{name}→岩", en: "{name} as rock"}
by_fines:
  confirms: soil_and_water
  ja: "ボーリング {boring} の深度 {depth} m の土質は、土質名ではなく細粒分含有率 {fines} % から区分しました。"
  en: "In boring {boring}, the soil at {depth} m is classed by its {fines} % of fines, and not by its name."
odd_drives:
  confirms: soil_and_water
  ja: "ボーリング {boring} で貫入量が 300 mm でない試験は、超えるものは比例で減らし、満たないものは打撃回数のままN値としました（深度 {depths} m）。"
  en: "In boring {boring}, a drive longer than 300 mm has its blows scaled down, and a shorter one keeps them as logged (at {depths} m)."
water:
  confirms: soil_and_water
  ja: "ボーリング {boring} の地下水位は、孔内水位（測定 {count} 回）のうち最も浅い {depth} m としました。"
  en: "The water table of boring {boring} is its shallowest reading, {depth} m (readings: {count})."
water_above_ground:
  confirms: soil_and_water
  ja: "ボーリング {boring} の孔内水位は孔口より {depth} m 高いため、地下水位を地盤面としました。"
  en: "Water stood {depth} m above the top of boring {boring}, so the water table is taken to be at the ground."
soil_tests:
  confirms: soil_and_water
  ja: "ボーリング {boring} の土質試験の値は、試料と重なる貫入試験か、同じ層の最も近い貫入試験に当てました（深度 {depths} m）。細粒分は、礫分と砂分を除いた残りです。"
  en: "In boring {boring}, each soil test goes to the penetration tests that it overlaps, or else to the nearest in its layer (at {depths} m). Fines are what gravel and sand leave."

# A boring: not read
unclear_soil:
  ja: "ボーリング {boring} の {names} は、土質名から区分できないため不明としました。"
  en: "In boring {boring}, the name does not tell the soil of {names}, so it stays unknown."
untested_layers:
  ja: "ボーリング {boring} の次の層には貫入試験がなく、記録に現れません: {layers}。"
  en: "These layers of boring {boring} have no penetration test, and are not in the record: {layers}."
no_tests:
  ja: "ボーリング {boring} には標準貫入試験がありません。"
  en: "Boring {boring} has no penetration test."
no_water:
  ja: "ボーリング {boring} には孔内水位の測定値がなく、地下水位は不明のままです。"
  en: "Boring {boring} has no water reading, so its water table stays unknown."
inclined:
  ja: "ボーリング {boring} の角度は {angle} 度です。深度は孔に沿った長さのままです。"
  en: "Boring {boring} has an angle of {angle} degrees. Its depths are still lengths along the hole."
other_drive_unit:
  ja: "貫入量の単位が版の規定と異なります。{unit} mm 単位として読みました。"
  en: "The drives are not in their version's unit. They were read in units of {unit} mm."
layer_without_depth:
  ja: "下端深度のない層（{count} 件）。その下の層の土質も不明としました。"
  en: "Layers with no depth ({count}). The soil of the next layer down stays unknown too."
test_without_depth:
  ja: "開始深度のない貫入試験（{count} 件）。"
  en: "Penetration tests with no depth ({count})."
test_without_blows:
  ja: "打撃回数か貫入量のない貫入試験のN値（{count} 件）。"
  en: "The blow count of tests with no blows or no drive ({count})."
repeated_test:
  ja: "同じ深度で繰り返した貫入試験のうち、N値の大きい方（{count} 件）。"
  en: "Of tests repeated at one depth, those with the higher count ({count})."
specimen_without_depth:
  ja: "深度のない土質試験（{count} 件）。"
  en: "Soil tests with no depth ({count})."
specimen_without_test:
  ja: "近くの同じ層に貫入試験のない土質試験と、砂や礫の層に挟まれた粘性土の土質試験（{count} 件）。"
  en: "Soil tests with no penetration test near them in their layer, or of a fine seam in sand or gravel ({count})."
tests_of_no_log:
  ja: "地点 {boring} の土質試験は、名前と位置の合う柱状図がないため使っていません。"
  en: "The soil tests of {boring} are not used: no log has that name and position."
