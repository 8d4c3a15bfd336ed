title: {ja: 層せん断力と水平耐力, en: Storey shear against capacity}
pack: notice-1318
order: 20
for: direction
width: 250
height: 100
x: {label: {ja: せん断力, en: shear}, unit: kN}
y: {label: {ja: 階, en: storey}, items: storey}
marks:
  - {kind: bars, x: frame.demand, fails: frame, label: {ja: 層せん断力, en: storey shear}}
  - {kind: limits, x: frame.capacity, label: {ja: 水平耐力, en: capacity}}
