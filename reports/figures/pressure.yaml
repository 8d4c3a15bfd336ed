title: {ja: 津波波圧の高さ方向の分布, en: Tsunami pressure against height}
pack: notice-1318
order: 10
width: 380
height: 190
x: {label: {ja: 波圧, en: pressure}, unit: kN/m2}
y: {label: {ja: 地盤面からの高さ, en: height above the ground}, unit: m}
marks:
  - {kind: profile, x: pressure, y: 0, top: pressure_height, label: {ja: 津波波圧, en: tsunami pressure}}
  - {kind: level, for: storey, y: storey.floor_level, style: faint, label: {ja: 床, en: floor}}
  - {kind: level, y: roof_level, style: faint, label: {ja: 屋上, en: roof}}
  - {kind: level, y: site.depth, label: {ja: 浸水深 h, en: depth h}}
  - {kind: level, y: pressure_height, style: dashed, label: {ja: a·h, en: a·h}}
  - {kind: level, for: refuge, y: refuge_level, style: chain, label: {ja: 避難場所, en: refuge}}
  - kind: points
    for: storey
    x: storey_pressure
    y: storey_middle
    note: storey_pressure
    label: {ja: 階の中央高さでの値, en: at each storey's mid-height}
