format: 1
title: {ja: 平成23年国土交通省告示第1318号, en: MLIT Notice 1318 of 2011}
kind: compliance
in_force: {from: 2011-12-27}
purposes: [structure, designation, management_agreement, floor_area_exemption, former_designation]
default: true
order: 10

cover:
  states: [storeys, site.depth, depth_coefficient, base_shear, buoyancy]
  figures: [section, pressure]

chapters:
  - name: outline
    order: 10
    title: {ja: 建物と津波の概要, en: The building and the tsunami}
    text:
      ja: 高さはすべて、建物が接する地表面から測る。津波は X・Y の正負4方向から作用させる。
      en: Heights are measured from the ground at the building. The tsunami acts in both senses of X and Y.
    states: [structure, status, year, storeys, roof_level, foundation.type, site.depth, site.reference_level]
    holds: [record/, depth_from_official_estimate, special_study]
    figures: [faces]
  - name: pressure
    order: 20
    title: {ja: 津波波圧と波力, en: Pressure and force}
    text:
      ja: 波圧は、浸水深に水深係数を乗じた高さまでの静水圧とする。これを受圧面について積分し、波力と層せん断力を求める。
      en: The pressure is hydrostatic up to the depth times the depth coefficient. Integrated over each face, it gives the force and the storey shears.
    holds: [depth_coefficient, pressure_height, storey_pressure, base_shear, storey_shear, pressure_is_set,
            loads/depth-coefficient.rule, loads/openings.rule, loads/force.rule, open_parts]
    figures: [pressure]
  - name: buoyancy
    order: 30
    title: {ja: 浮力, en: Buoyancy}
    text:
      ja: 浮力は、浸水深より下で建物が押しのける水の重さとする。
      en: Buoyancy is the weight of the water that the building displaces below the inundation depth.
    holds: [buoyancy, inflow_buoyancy, support_buoyancy, loads/buoyancy.rule]
  - name: members
    order: 40
    title: {ja: 耐圧部材, en: Members under pressure}
    text:
      ja: 波圧を直接受ける壁と柱について、曲げとせん断が終局強度以内であることを確かめる。
      en: The walls and columns that take the pressure directly must stay within their ultimate strength in bending and shear.
    holds: [members/walls-and-columns.rule, members_classified]
  - name: frame
    order: 50
    title: {ja: 骨組の水平耐力, en: Lateral capacity of the frame}
    text:
      ja: 各方向、各階で、水平耐力が津波による層せん断力以上であることを確かめる。
      en: In each direction, every storey's capacity must be at least its tsunami shear.
    holds: [members/frame.rule, loads/shallow.rule, load_combination_used, snow_combination]
    figures: [storey-shear]
  - name: foundation
    order: 60
    title: {ja: 基礎の転倒と滑動, en: "Foundation: overturning and sliding"}
    text:
      ja: 浮力と自重を考慮して、建物が転倒も滑動もしないことを確かめる。
      en: With its buoyancy and its weight, the building must neither overturn nor slide.
    holds: [overturning, spread_sliding, pile_overturning, foundation/piles-axial.rule, pile_bearing_with_snow,
            foundation/piles-lateral.rule, foundation/, piles_against_scour]
    figures: [plan, overturning, piles]
  - name: debris
    order: 70
    title: {ja: 漂流物の衝突, en: Debris impact}
    text:
      ja: 浸水する階の外周の柱が1本破壊しても、その軸力を梁が隣接する柱へ伝えられることを確かめる。
      en: If a flooded storey loses one outer column, its beams must carry the load to the neighbours.
    holds: [members/debris.rule]
  - name: earthquake
    order: 80
    title: {ja: 地震に対する安全性, en: Seismic safety}
    text:
      ja: 津波に先立つ地震に対しても、建物が安全であることを確かめる。
      en: The building must also be safe in the earthquake that comes before the tsunami.
    holds: [seismic/]
