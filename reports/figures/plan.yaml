title: {ja: 平面と加力方向, en: Plan and directions of load}
note:
  ja: 矢印は津波の進む向きで、その方向の全波力と最大の検定比を添えています。
  en: Each arrow is the way that the tsunami runs, with its whole force and the worst ratio in that direction.
order: 2
view: plan
body:
  {for: band, of: face, towards: face.direction, ground: face.ground_level, y: band.bottom, top: band.top,
   width: band.width, sort: band.kind, open: open, apart: penthouse}
base: {below: foundation.depth, length: foundation.length}
footings: {for: support, x: support.x, y: support.y}
forces:
  - {acts: along, value: base_shear, unit: kN}
