title: {ja: 転倒と滑動に関わる力, en: The forces of overturning and sliding}
note:
  ja: 最も不利な方向を示します。矢印の長さは力の大きさに応じています。
  en: In the worst direction. The longer an arrow, the greater its force.
pack: notice-1318
order: 35
view: forces
body:
  {for: band, of: face, towards: face.direction, ground: face.ground_level, y: band.bottom, top: band.top,
   width: band.width, sort: band.kind, open: open, apart: penthouse}
base: {below: foundation.depth, length: foundation.length}
floors: {for: storey, y: storey.floor_level, height: storey.height}
footings:
  {for: support, x: support.x, y: support.y, section: support.pile_type, length: pile_type.length,
   width: pile_type.diameter, label: {ja: 杭長, en: piles}}
forces:
  - {acts: along, value: base_shear, moment: overturning_moment, unit: kN, mark: Q, label: {ja: 津波波力, en: wave force}}
  - {acts: down, value: building_weight, unit: kN, mark: W, label: {ja: 基礎を含む重量, en: weight with foundation}}
  - {acts: up, value: acting_buoyancy, unit: kN, mark: U, label: {ja: 浮力, en: buoyancy}}
  - {acts: against, value: sliding_resistance, unit: kN, mark: R, label: {ja: 滑動に対する抵抗力, en: resistance to sliding}}
checks: [overturning, pile_overturning, spread_sliding, pile_sliding]
