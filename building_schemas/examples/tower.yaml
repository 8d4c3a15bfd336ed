# A made-up open steel evacuation tower on a raft, in 4 m of water. It passes.
# Every band is open, so only its steel and its decks are buoyant, and it needs no wall.
format: 1
name: 鉄骨造の津波避難タワー（架空の例） / Made-up steel tower
structure: steel
status: new

site: {depth: 4, shielded: false, heavy_snow: false, scour_expected: false}

# The volume of the structure counts each steel tube by its outline.
storeys:
  - {name: "1", floor_level: 0, height: 5, plan_area: 100, weight: 500, tsunami_capacity: 2000,
     concrete_volume: 12, lintel_depth: 0.6, slab_thickness: 50, sealed_area: 0}
  - {name: "2", floor_level: 5, height: 4, plan_area: 100, weight: 700, tsunami_capacity: 1000,
     concrete_volume: 20, lintel_depth: 0.6, slab_thickness: 150, sealed_area: 0}

# Four columns of 0.5 m, and the stair. The beams of each deck take its whole width.
faces:
  - direction: X+
    bands:
      - {bottom: 0, top: 4.4, width: 2.6, kind: open}
      - {bottom: 4.4, top: 5, width: 10, kind: open}
      - {bottom: 5, top: 8.4, width: 2.6, kind: open}
      - {bottom: 8.4, top: 9, width: 10, kind: open}
  - direction: X-
    bands:
      - {bottom: 0, top: 4.4, width: 2.6, kind: open}
      - {bottom: 4.4, top: 5, width: 10, kind: open}
      - {bottom: 5, top: 8.4, width: 2.6, kind: open}
      - {bottom: 8.4, top: 9, width: 10, kind: open}
  - direction: Y+
    bands:
      - {bottom: 0, top: 4.4, width: 2.6, kind: open}
      - {bottom: 4.4, top: 5, width: 10, kind: open}
      - {bottom: 5, top: 8.4, width: 2.6, kind: open}
      - {bottom: 8.4, top: 9, width: 10, kind: open}
  - direction: Y-
    bands:
      - {bottom: 0, top: 4.4, width: 2.6, kind: open}
      - {bottom: 4.4, top: 5, width: 10, kind: open}
      - {bottom: 5, top: 8.4, width: 2.6, kind: open}
      - {bottom: 8.4, top: 9, width: 10, kind: open}

walls: []

columns:
  - {name: C1-1F, storey: "1", loaded_width: 0.5, moment_capacity: 1500, shear_capacity: 2500}
  - {name: C1-2F, storey: "2", loaded_width: 0.5, moment_capacity: 1500, shear_capacity: 2500}

debris_columns:
  - name: C1-1F
    storey: "1"
    long_term_load: 130
    beams:
      - {name: G1, length: 9, moment_capacity: 900, shear_capacity: 900, long_term_moment: 90, long_term_shear: 55}
      - {name: G2, length: 9, moment_capacity: 900, shear_capacity: 900, long_term_moment: 90, long_term_shear: 55}

foundation:
  type: spread
  weight: 9400
  volume: 392
  depth: 2.0
  friction: 0.5
  length: 14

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
  - {item: open_parts_pass_water, holds: true, basis: 架空の例のための仮定 (assumed for this example)}
