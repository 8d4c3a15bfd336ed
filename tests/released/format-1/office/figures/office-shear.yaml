title: {ja: 高台市様式 層せん断力図, en: The city's chart of storey shear}
for: direction
x: {label: {ja: せん断力, en: shear}, unit: kN}
y: {label: {ja: 階, en: storey}, items: storey}
marks:
  - {kind: bars, x: storey_shear, fails: frame, label: {ja: 層せん断力, en: storey shear}}
  - {kind: limits, x: frame.capacity, label: {ja: 水平耐力, en: capacity}}
