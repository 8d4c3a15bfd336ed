# The 6-storey flats of NILIM Technical Note 673, chapter 2-1.
# Lines marked "derived" or "assumed" are not printed there as such. The findings are model-written.
format: 1
name: 6階建て鉄筋コンクリート造共同住宅 / 6-storey RC flats
structure: rc
status: new

site:
  depth: 10
  shielded: true
  depth_coefficient: 2.0
  heavy_snow: false  # assumed
  scour_expected: false

rebar_grades: {D10: SD295A, D13: SD295A, D16: SD295A, D19: SD345, D22: SD345, D25: SD345, D29: SD390, D32: SD390, D35: SD390}

# plan_area is derived from the buoyancy table. tsunami_capacity is printed per axis.
storeys:
  - name: "1"
    floor_level: 0.15
    height: 2.85
    plan_area: 551.8
    fc: 33
    tsunami_capacity: {X: 30090, Y: 67931}
    seismic_capacity: {X+: 25635.3, X-: 25784.7, Y+: 71443.3, Y-: 70485.9}
    elastic_shear: 53125.4
    ds: {X: 0.30, Y: 0.55}
    fes: 1.0
  - name: "2"
    floor_level: 3.0
    height: 2.85
    plan_area: 551.8
    fc: 33
    tsunami_capacity: {X: 21493, Y: 48359}
    seismic_capacity: {X+: 23119.4, X-: 23254.1, Y+: 64434.0, Y-: 63570.5}
    elastic_shear: 47911.5
    ds: {X: 0.30, Y: 0.55}
    fes: 1.0
  - name: "3"
    floor_level: 5.85
    height: 2.85
    plan_area: 551.8
    fc: 30
    tsunami_capacity: {X: 14339, Y: 32070}
    seismic_capacity: {X+: 20068.7, X-: 20185.7, Y+: 55934.9, Y-: 55185.4}
    elastic_shear: 41589.5
    ds: {X: 0.30, Y: 0.55}
    fes: 1.0
  - name: "4"
    floor_level: 8.7
    height: 2.85
    plan_area: 551.8
    fc: 30
    tsunami_capacity: {X: 8625, Y: 19061}
    seismic_capacity: {X+: 16481.9, X-: 16578.0, Y+: 45942.3, Y-: 45326.6}
    elastic_shear: 34156.4
    ds: {X: 0.30, Y: 0.55}
    fes: 1.0
  - name: "5"
    floor_level: 11.55
    height: 2.85
    plan_area: 551.8
    fc: 27
    tsunami_capacity: {X: 4353, Y: 9333}
    seismic_capacity: {X+: 12263.9, X-: 12335.4, Y+: 34191.1, Y-: 33732.9}
    elastic_shear: 25415.2
    ds: {X: 0.30, Y: 0.55}
    fes: 1.0
  - name: "6"
    floor_level: 14.4
    height: 2.85
    plan_area: 551.8
    fc: 27
    tsunami_capacity: {X: 1520, Y: 2886}
    seismic_capacity: {X+: 7219.4, X-: 7261.5, Y+: 20137.1, Y-: 19867.3}
    elastic_shear: 14961.2
    ds: {X: 0.30, Y: 0.55}
    fes: 1.0

faces:
  - direction: X+
    bands:
      - {bottom: 0, top: 18.07, width: 13.52}
      - {bottom: 18.07, top: 20.05, width: 10.6, kind: penthouse}
    opening_method: area
    opening_factor: 0.85
    openings:
      - {width: 0.8, height: 0.8, count: 6}
      - {width: 1.7, height: 2.1, count: 6}
      - {width: 0.8, height: 2.35, count: 5}
      - {width: 1.2, height: 2.35, count: 1}
  - direction: X-
    bands:
      - {bottom: 0, top: 18.07, width: 13.52}
      - {bottom: 18.07, top: 20.05, width: 10.6, kind: penthouse}
    opening_method: area
    opening_factor: 0.85
    openings:
      - {width: 0.8, height: 0.8, count: 5}
      - {width: 1.7, height: 2.1, count: 5}
      - {width: 0.8, height: 2.35, count: 5}
      - {width: 1.2, height: 2.35, count: 1}
      - {width: 4.9, height: 2.1, count: 1}
  - direction: Y+
    bands:
      - {bottom: 0, top: 18.07, width: 53.98}
      - {bottom: 18.07, top: 20.05, width: 6.0, kind: penthouse}
    opening_method: area
    opening_factor: 0.72
    openings:
      - {width: 5.0, height: 2.1, count: 6}
      - {width: 4.2, height: 2.1, count: 6}
      - {width: 1.7, height: 2.1, count: 12}
      - {width: 2.4, height: 2.1, count: 12}
      - {width: 1.9, height: 2.1, count: 12}
      - {width: 0.8, height: 2.1, count: 12}
      - {width: 4.4, height: 2.1, count: 6}
      - {width: 3.6, height: 2.1, count: 1}
      - {width: 0.7, height: 0.8, count: 5}
      - {width: 2.1, height: 2.1, count: 5}
      - {width: 1.4, height: 16.87, count: 2}
  - direction: Y-
    bands:
      - {bottom: 0, top: 18.07, width: 53.98}
      - {bottom: 18.07, top: 20.05, width: 6.0, kind: penthouse}
    opening_method: area
    opening_factor: 0.72
    openings:
      - {width: 1.9, height: 2.1, count: 12}
      - {width: 1.0, height: 2.1, count: 48}
      - {width: 1.6, height: 1.0, count: 18}
      - {width: 1.7, height: 1.0, count: 6}
      - {width: 0.7, height: 1.0, count: 6}
      - {width: 2.1, height: 1.0, count: 12}
      - {width: 1.9, height: 1.0, count: 6}
      - {width: 0.7, height: 2.1, count: 1}
      - {width: 1.4, height: 16.87, count: 2}

# Above the first storey, effective_depth is assumed: thickness less 50 mm.
walls:
  - {name: AX0-1F, storey: "1", thickness: 350, effective_depth: 300, bars: D19@150}
  - {name: AX0-2F, storey: "2", thickness: 350, effective_depth: 300, bars: D19@150}
  - {name: AX0-3F, storey: "3", thickness: 300, effective_depth: 250, bars: D16@150}
  - {name: AX0-4F, storey: "4", thickness: 300, effective_depth: 250, bars: D16@150}
  - {name: AX0-5F, storey: "5", thickness: 250, effective_depth: 200, bars: D13@150}
  - {name: AX0-6F, storey: "6", thickness: 250, effective_depth: 200, bars: D13@150}

columns:
  - {name: C17-1F, storey: "1", loaded_width: 0.7, moment_capacity: 339.0, shear_capacity: 502.0}

debris_columns:
  - name: C9-1F
    storey: "1"
    long_term_load: 330.9
    beams:
      - {name: G7, length: 6.42, moment_capacity: 1355.5, shear_capacity: 836.4, long_term_moment: 146.0, long_term_shear: 103.0}
      - {name: G14, length: 4.44, moment_capacity: 885.4, shear_capacity: 816.2, long_term_moment: 82.0, long_term_shear: 106.0}
  - {name: C17-1F, storey: "1", wall_backed: true}
  - name: C9-2F
    storey: "2"
    long_term_load: 330.9
    beams:
      - {name: G7, length: 6.42, moment_capacity: 1355.5, shear_capacity: 836.4, long_term_moment: 146.0, long_term_shear: 103.0}
      - {name: G14, length: 4.44, moment_capacity: 885.4, shear_capacity: 816.2, long_term_moment: 82.0, long_term_shear: 106.0}
  - {name: C17-2F, storey: "2", wall_backed: true}
  - name: C9-3F
    storey: "3"
    long_term_load: 330.9
    beams:
      - {name: G7, length: 6.42, moment_capacity: 1355.5, shear_capacity: 836.4, long_term_moment: 146.0, long_term_shear: 103.0}
      - {name: G14, length: 4.44, moment_capacity: 885.4, shear_capacity: 816.2, long_term_moment: 82.0, long_term_shear: 106.0}
  - {name: C17-3F, storey: "3", wall_backed: true}
  - name: C9-4F
    storey: "4"
    long_term_load: 330.9
    beams:
      - {name: G7, length: 6.42, moment_capacity: 1355.5, shear_capacity: 836.4, long_term_moment: 146.0, long_term_shear: 103.0}
      - {name: G14, length: 4.44, moment_capacity: 885.4, shear_capacity: 816.2, long_term_moment: 82.0, long_term_shear: 106.0}
  - {name: C17-4F, storey: "4", wall_backed: true}

foundation:
  type: piles
  volume: 0  # the example counts no buoyancy below ground
  reaction_base_shear: {X: 22507, Y: 75576}
  pile_types:
    - name: P1
      diameter: 1.9
      length: 18
      fc: 27
      bars: 40-D35
      casing_thickness: 12
      casing_strength: 325
      shear_below_casing: 1054
      shear_capacity_below_casing: 1817
      tip_resistance: 20649
      skin_friction: 7892
      # Both curves are derived: points of the printed tables, the first one extrapolated.
      axial_moment_curve:
        - {axial: -7500, moment: 18539}
        - {axial: -3086, moment: 20849}
        - {axial: -25, moment: 22451}
        - {axial: 2988, moment: 23744}
        - {axial: 6489, moment: 25063}
        - {axial: 8879, moment: 25843}
        - {axial: 11180, moment: 26509}
      moment_shear_curve:
        - {moment: 18539, shear: 3932}
        - {moment: 20849, shear: 4353}
        - {moment: 22451, shear: 4642}
        - {moment: 23744, shear: 4873}
        - {moment: 25063, shear: 5106}
        - {moment: 25843, shear: 5243}
        - {moment: 26509, shear: 5360}
  # x, y and tributary_area are derived from the buoyancy table and the printed spans.
  supports:
    - {name: AY0-AX0, pile_type: P1, x: 0, y: 0, tributary_area: 9.531, reaction: {X+: 882, X-: 3573, Y+: 854, Y-: 3690}}
    - {name: AY0-AX1, pile_type: P1, x: 7.02, y: 0, tributary_area: 37.204, reaction: {X+: 3961, X-: 4189, Y+: -2728, Y-: 10894}}
    - {name: AY0-AX2, pile_type: P1, x: 13.25, y: 0, tributary_area: 36.704, reaction: {X+: 4597, X-: 4274, Y+: -2497, Y-: 11365}}
    - {name: AY0-AX3, pile_type: P1, x: 20.55, y: 0, tributary_area: 33.500, reaction: {X+: 3156, X-: 4836, Y+: -2998, Y-: 10992}}
    - {name: AY0-AX4, pile_type: P1, x: 25.6, y: 0, tributary_area: 27.398, reaction: {X+: 3166, X-: 3176, Y+: -3882, Y-: 10254}}
    - {name: AY0-AX5, pile_type: P1, x: 30.65, y: 0, tributary_area: 33.500, reaction: {X+: 4843, X-: 3184, Y+: -3012, Y-: 11054}}
    - {name: AY0-AX6, pile_type: P1, x: 37.95, y: 0, tributary_area: 37.602, reaction: {X+: 4503, X-: 4831, Y+: -2433, Y-: 11765}}
    - {name: AY0-AX7, pile_type: P1, x: 44.51, y: 0, tributary_area: 34.000, reaction: {X+: 3446, X-: 4565, Y+: -2885, Y-: 11002}}
    - {name: AY0-AX8, pile_type: P1, x: 50.48, y: 0, tributary_area: 9.459, reaction: {X+: 3958, X-: 16, Y+: 818, Y-: 3226}}
    - {name: AY1-AX0, pile_type: P1, x: 0, y: 10.04, tributary_area: 10.469, reaction: {X+: 952, X-: 3363, Y+: 8252, Y-: -3946}}
    - {name: AY1-AX1, pile_type: P1, x: 7.02, y: 10.04, tributary_area: 37.204, reaction: {X+: 4270, X-: 4552, Y+: 11300, Y-: -2450}}
    - {name: AY1-AX2, pile_type: P1, x: 13.25, y: 10.04, tributary_area: 36.704, reaction: {X+: 5301, X-: 4876, Y+: 12001, Y-: -1854}}
    - {name: AY1-AX3, pile_type: P1, x: 20.55, y: 10.04, tributary_area: 33.500, reaction: {X+: 3702, X-: 5322, Y+: 11469, Y-: -2508}}
    - {name: AY1-AX4, pile_type: P1, x: 25.6, y: 10.04, tributary_area: 27.398, reaction: {X+: 3319, X-: 3308, Y+: 10411, Y-: -3721}}
    - {name: AY1-AX5, pile_type: P1, x: 30.65, y: 10.04, tributary_area: 33.500, reaction: {X+: 5316, X-: 3687, Y+: 11518, Y-: -2556}}
    - {name: AY1-AX6, pile_type: P1, x: 37.95, y: 10.04, tributary_area: 37.602, reaction: {X+: 5386, X-: 5629, Y+: 12564, Y-: -1622}}
    - {name: AY1-AX7, pile_type: P1, x: 44.51, y: 10.04, tributary_area: 34.000, reaction: {X+: 4138, X-: 5320, Y+: 11857, Y-: -2365}}
    - {name: AY1-AX8, pile_type: P1, x: 50.48, y: 10.04, tributary_area: 6.541, reaction: {X+: 3018, X-: -321, Y+: 7425, Y-: -4607}}
    - {name: AY01-AX0, pile_type: P1, x: 0, y: 4.785, tributary_area: 20.000, reaction: {X+: 2119, X-: 2697, Y+: -2384, Y-: 7110}}
    - {name: AY01-AX8, pile_type: P1, x: 50.48, y: 5.94, tributary_area: 16.000, reaction: {X+: 2585, X-: 1543, Y+: -3034, Y-: 6896}}
  beams:
    - name: FG9
      direction: X+
      width: 700
      effective_depth: 2150
      fc: 30
      bars: 12-D32
      stirrups: 2-D13@100
      span: 7.3
      face_offset: 0.6
      pile_head_offset: 1.25
      frame_moment: 2650
      frame_shear: 684
      ends:
        - {support: AY0-AX2, share: 0.5}
        - {support: AY0-AX3, share: 0.5}
    - name: FG14
      direction: Y+
      width: 1500
      effective_depth: 2150
      fc: 30
      bars: 40-D32
      stirrups: 8-D16@100
      span: 4.785
      face_offset: 0.475
      pile_head_offset: 1.25
      frame_moment: 2006
      frame_shear: 513
      ends:
        - {support: AY0-AX0, share: 1.0}
        - {support: AY01-AX0, share: 0.5}

findings:
  - item: depth_from_official_estimate
    holds: true
    basis: "【仮定 assumed】国総研資料673号 2-1 §1.1(3), §3.1 の浸水深 10 m を公式の想定とみなす / The Note's depth is taken as official"
  - item: building_standard_act_met
    holds: true
    basis: "【仮定 assumed】国総研資料673号 2-1 §2 は耐震設計だけを示す。他の規定には適合するものとする / The Note shows seismic design only; the rest is taken to comply"
  - item: members_classified
    holds: true
    basis: "国総研資料673号 2-1 §5.1: 外部に面する耐力壁と柱を耐圧部材としている / Outer bearing walls and columns resist the pressure"
  - item: openings_break_away
    holds: true
    basis: "国総研資料673号 2-1 §3.2(2) が算入した開口。【仮定 assumed】建具は破壊し、水は抜けるものとする / The Note's openings; doors and windows are taken to break"
  - item: load_combination_used
    holds: true
    basis: "国総研資料673号 2-1 §6.1, §7.1: 浮力を考慮した軸力で終局強度を求めている / Strengths use axial forces with buoyancy"
  - item: members_transfer_load
    holds: true
    basis: "国総研資料673号 2-1 §5.2, §5.3。【仮定 assumed】止水を要する部材はないものとする / No member is taken to need watertightness"
  - item: breakaway_members_harmless
    holds: true
    basis: "国総研資料673号 2-1 §1.1, §5.3: 非構造壁は柱際にスリットを持つ。【仮定 assumed】その破壊は骨組を傷めない / Slit walls are taken to fail harmlessly"
  - item: neighbours_carry_load
    holds: true
    basis: "国総研資料673号 2-1 §5.4。【仮定 assumed】隣接する柱は増えた軸力を支持できるものとする / Neighbouring columns are taken to carry the added load"
