title: {ja: 断面と津波波圧, en: Section and tsunami pressure}
note:
  ja: 各階の数値は、その階の骨組と部材の、全方向で最大の検定比です。
  en: Each storey shows the worst ratio of its frame and members, in any direction.
order: 1
view: section
body:
  {for: band, of: face, towards: face.direction, ground: face.ground_level, y: band.bottom, top: band.top,
   width: band.width, sort: band.kind, open: open, apart: penthouse}
base:
  below: foundation.depth
  length: foundation.length
  checks:
    [overturning, spread_sliding, support_lift, pile_overturning, pile_pull_out, pile_bearing,
     pile_bearing_without_buoyancy, pile_bearing_with_snow, pile_sliding, pile_in_shear,
     pile_shear_below_casing, foundation_beam_bending, foundation_beam_in_shear]
floors: {for: storey, y: storey.floor_level, height: storey.height}
footings:
  {for: support, x: support.x, y: support.y, section: support.pile_type, length: pile_type.length,
   width: pile_type.diameter, label: {ja: 杭長, en: piles}}
profile: {x: pressure, top: pressure_height, unit: kN/m2, label: {ja: 波圧, en: pressure}}
levels:
  - {y: site.depth, style: water, label: {ja: 浸水深 h, en: depth h}}
  - {y: pressure_height, label: {ja: a·h, en: a·h}}
  - {y: site.reference_level, label: {ja: 基準水位, en: reference level}}
  - {for: refuge, y: refuge_level, style: place, label: {ja: 避難場所, en: refuge}}
