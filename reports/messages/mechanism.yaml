# The proof of a limit analysis.
about:
  ja: 構造モデルが崩壊機構に達する荷重を求めた。部材の耐力は高めにとり、どの部材も耐力を保ったまま変形できるとしている。この値は上限であり、下回っていても耐力が足りる根拠にはならない。
  en: This is the load at which the structural model becomes a mechanism. Member strengths err high, and every member keeps its strength however far it deforms. So the figure is a ceiling, and staying below it does not show that the frame is strong enough.
overloaded:
  ja: "{direction} では、津波荷重そのものが上限を超えている。骨組は津波荷重の {share} % で崩壊機構に達する。"
  en: "In {direction} the tsunami load itself is above the ceiling: the frame becomes a mechanism at {share} % of it."
none: {ja: "{directions} の上限は求まらない。", en: "There is no ceiling in {directions}. "}
lacking: {ja: "記載がない項目：{fields}。", en: "Not stated: {fields}."}
direction: {ja: 加力方向, en: direction}
factor: {ja: 崩壊荷重係数 λ, en: collapse factor λ}
storey: {ja: 階, en: storey}
shear: {ja: 津波の層せん断力 (kN), en: tsunami shear (kN)}
ceiling: {ja: 耐力の上限 (kN), en: ceiling (kN)}
stated: {ja: 記載された耐力 (kN), en: stated capacity (kN)}
over_ceiling: {ja: 記載値／上限, en: stated / ceiling}
above: {ja: 上限超過, en: above it}
estimate: {ja: 記載なし（上限は概算）, en: "none: the ceiling is a first estimate"}
about_estimate:
  ja: 耐力の記載がない階では、上限を概算として示す。実際の耐力はこれより低く、判定には使っていない。
  en: Where no capacity is stated, the ceiling is shown as a first estimate. The real capacity is lower, and no verdict uses it.
others:
  ja: "{directions} は λ がこれ以上で、その機構と仕事式は全計算過程付きの報告書に示す。"
  en: "In {directions}, λ is no lower. Those mechanisms are in the full report."

heading: {ja: "{direction} の崩壊機構", en: "The mechanism in {direction}"}
caption: {ja: "{direction} の崩壊機構（変形は誇張。矢印は各床の水平力）", en: "The mechanism in {direction}, exaggerated. The arrows are the floors' forces."}
left_out: {ja: "仕事の小さい {count} 構面は図を省いた。仕事式には含む。", en: "{count} more frames, which do less work, are in the equation but not drawn."}
plane: {ja: "{axis} = {places} m の構面", en: "frame at {axis} = {places} m"}
planes: {ja: "{axis} = {places} m ほか {more} 構面", en: "frames at {axis} = {places} m and {more} more"}
legend: {ja: 凡例, en: Legend}
mark_bending: {ja: 曲げヒンジ, en: hinge}
mark_shear: {ja: せん断破壊, en: shear failure}
mark_axial: {ja: 軸降伏, en: axial yielding}
mark_panel: {ja: 耐力壁, en: wall}
mark_before: {ja: 変形前, en: before it moves}

about_equation:
  ja: 最も動く床を 1 m 動かしたときの仕事。各行は 箇所数 × 耐力 × 変形 である。
  en: "The work done when the floor that moves furthest moves 1 m. Each line is: number × capacity × movement."
about_equation_with_axial:
  ja: 最も動く床を 1 m 動かしたときの仕事。各行は 箇所数 ×（耐力 × 変形 − 軸力 × 伸び）で、耐力はその軸力（圧縮が正）での値である。
  en: "The work done when the floor that moves furthest moves 1 m. Each line is: number × (capacity × movement − axial force × lengthening). The capacity is that at the axial force, with compression positive."
place: {ja: 部材（節点）, en: member (node)}
kind: {ja: 降伏, en: yields in}
count: {ja: 箇所数, en: number}
capacity: {ja: 耐力, en: capacity}
movement: {ja: 変形, en: movement}
compression: {ja: 軸力 (kN), en: axial force (kN)}
lengthening: {ja: 伸び (m), en: lengthening (m)}
work: {ja: 仕事 (kN·m), en: work (kN·m)}
bending: {ja: 曲げ, en: bending}
shearing: {ja: せん断, en: shear}
stretching: {ja: 引張, en: tension}
crushing: {ja: 圧縮, en: crushing}
hinge_work: {ja: 部材の仕事の合計, en: Work in the members}
acting: {ja: 荷重, en: load}
level: {ja: 高さ (m), en: level (m)}
force: {ja: 力 (kN), en: force (kN)}
moves: {ja: 移動量 (m), en: movement (m)}
lifting: {ja: 浮力を引いた重量（重心の上昇）, en: "weight less buoyancy, as its centre rises"}
lifting_work: {ja: 重量を持ち上げる仕事の合計, en: Work in lifting the weight}
pushing: {ja: 津波の水平力, en: tsunami force}
load_work: {ja: 津波荷重の仕事の合計, en: Work of the tsunami load}
checked:
  ja: ヒンジの変形が骨組の動きと適合すること、この式が成り立つこと、耐力以内の応力でこの荷重とつり合うことを確かめてある。
  en: It has been checked that the hinges fit the frame's movement, that this equation holds, and that forces within the capacities balance this load.
strengths: {ja: 荷重と部材耐力の算定, en: Loads and member strengths}
about_strengths:
  ja: 断面から求める耐力では、柱は全主筋の半分を引張鉄筋とする略算式の曲線を上回る3本の接線、せん断は平均式（係数 0.068）による。柱の曲げ、軸力によるせん断の増分、壁のせん断の式は二次資料により、壁の曲げと開口低減の式は原典未確認である。
  en: Where strengths come from sections, columns follow three tangents above the customary curve, with half of all their bars in tension. Shear follows the mean formula, with 0.068. The formulas for a column's bending, the gain in shear from axial force and a wall's shear are second-hand. Those for a wall's bending and openings are unconfirmed.
minor: {ja: 仕事の小さいその他の箇所（全計算過程付きの報告書に示す）, en: "the others, which do little work (see the full report)"}
listed_in_full: {ja: "{count} 件。一覧は全計算過程付きの報告書に示す。", en: "There are {count}, which the full report lists."}
