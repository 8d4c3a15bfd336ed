# A made-up 4-storey office on a spread foundation, in 3.5 m of water. It fails.
# Its frame and walls are strong enough, and on dry weight it would stay put. But buoyancy takes
# two thirds of that weight, and what is left neither grips the ground nor holds it upright.
format: 1
name: 4階建て事務所（架空の例・浮力で滑動） / Made-up sliding office
structure: rc
status: new

site: {depth: 3.5, shielded: true, heavy_snow: false, scour_expected: false}

rebar_grades: {D13: SD295A}

storeys:
  - {name: "1", floor_level: 0.0, height: 3.2, plan_area: 128, weight: 1600, fc: 24, tsunami_capacity: {X: 3400, Y: 3800}}
  - {name: "2", floor_level: 3.2, height: 3.2, plan_area: 128, weight: 1600, fc: 24, tsunami_capacity: {X: 2900, Y: 3200}}
  - {name: "3", floor_level: 6.4, height: 3.2, plan_area: 128, weight: 1600, fc: 24, tsunami_capacity: {X: 2200, Y: 2400}}
  - {name: "4", floor_level: 9.6, height: 3.2, plan_area: 128, weight: 1300, fc: 24, tsunami_capacity: {X: 1200, Y: 1300}}

# No openings are listed, so the whole of each face is loaded.
faces:
  - {direction: X+, bands: [{bottom: 0, top: 12.8, width: 8}]}
  - {direction: X-, bands: [{bottom: 0, top: 12.8, width: 8}]}
  - {direction: Y+, bands: [{bottom: 0, top: 12.8, width: 16}]}
  - {direction: Y-, bands: [{bottom: 0, top: 12.8, width: 16}]}

walls:
  - {name: W-1F, storey: "1", thickness: 220, effective_depth: 170, bars: D13@100}
  - {name: W-2F, storey: "2", thickness: 220, effective_depth: 170, bars: D13@100}
  - {name: W-3F, storey: "3", thickness: 220, effective_depth: 170, bars: D13@100}

columns:
  - {name: C1-1F, storey: "1", loaded_width: 0.6, moment_capacity: 320, shear_capacity: 380}
  - {name: C1-2F, storey: "2", loaded_width: 0.6, moment_capacity: 320, shear_capacity: 380}

debris_columns:
  - name: C1-1F
    storey: "1"
    long_term_load: 130
    beams:
      - {name: G1, length: 3.7, moment_capacity: 380, shear_capacity: 300, long_term_moment: 45, long_term_shear: 55}
      - {name: G2, length: 4.7, moment_capacity: 420, shear_capacity: 300, long_term_moment: 60, long_term_shear: 65}
  - name: C1-2F
    storey: "2"
    long_term_load: 130
    beams:
      - {name: G1, length: 3.7, moment_capacity: 380, shear_capacity: 300, long_term_moment: 45, long_term_shear: 55}
      - {name: G2, length: 4.7, moment_capacity: 420, shear_capacity: 300, long_term_moment: 60, long_term_shear: 65}

foundation:
  type: spread
  weight: 2400
  volume: 128
  depth: 1.0
  friction: 0.5
  length: {X: 16, Y: 8}

findings:
  - {item: depth_from_official_estimate, holds: true, basis: 架空の例のための仮定 (assumed for this example)}
  - {item: building_standard_act_met, holds: true, basis: 架空の例のための仮定 (assumed for this example)}
  - {item: seismic_safety_shown, holds: true, basis: 架空の例のための仮定 (assumed for this example)}
  - {item: members_classified, holds: true, basis: 架空の例のための仮定 (assumed for this example)}
  - {item: load_combination_used, holds: true, basis: 架空の例のための仮定 (assumed for this example)}
  - {item: members_transfer_load, holds: true, basis: 架空の例のための仮定 (assumed for this example)}
  - {item: breakaway_members_harmless, holds: true, basis: 架空の例のための仮定 (assumed for this example)}
  - {item: neighbours_carry_load, holds: true, basis: 架空の例のための仮定 (assumed for this example)}
  - {item: no_tilt_from_scour, holds: true, basis: 架空の例のための仮定 (assumed for this example)}
