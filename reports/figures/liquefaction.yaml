title: {ja: 液状化に対する安全率 FL の深さ方向の分布, en: "FL, the factor of safety against liquefaction, by depth"}
note:
  ja: 判定の対象外の試料は描いていません。FL が 3 を超える点は右端に置きます。
  en: Samples that are not assessed are left out. An FL over 3 stands at the right edge.
pack: liquefaction
order: 50
for: boring
width: 190
height: 260
x: {label: {ja: FL, en: FL}, limit: 3}
y: {label: {ja: 深さ, en: depth}, unit: m, reverse: true}
marks:
  - {kind: level, x: 1, label: {ja: FL = 1, en: FL = 1}}
  - {kind: level, y: boring.water_depth, style: dashed, label: {ja: 地下水位, en: water table}}
  - {kind: points, for: sample, x: liquefaction_safety, y: sample.depth, fails: sample_liquefies, label: {ja: FL ≥ 1, en: FL ≥ 1}}
