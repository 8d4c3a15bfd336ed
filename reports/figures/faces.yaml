title: {ja: 受圧面と開口部, en: The faces and their openings}
note:
  ja: 寸法は縮尺どおりです。高さの記載がある開口部は、同じ高さごとに幅を合計して中央に示します。
  en: Sizes are to scale. Any openings at one stated height are put together in the middle.
pack: notice-1318
order: 30
for: face
to_scale: true
width: 380
height: 130
x: {label: {ja: 幅, en: width}, unit: m}
y: {label: {ja: 高さ, en: height}, unit: m}
marks:
  - {kind: stack, for: band, y: band.bottom, top: band.top, width: band.width, note: band.kind, label: {ja: 受圧面, en: face}}
  - kind: cutouts
    for: opening
    y: opening.sill
    width: opening.width
    height: opening.height
    count: opening.count
    label: {ja: 開口部, en: opening}
  - {kind: level, y: site.depth, label: {ja: h, en: h}}
  - {kind: level, y: pressure_height, style: dashed, label: {ja: a·h, en: a·h}}
