# A made-up private office block that is to be designated under art. 56 of the Tsunami Act. It passes.
# Every figure and finding is invented.
format: 1
name: 指定避難施設とする3階建て事務所（架空の例） / Made-up office
purposes: [designation]
structure: rc
status: existing
year: 2016

site:
  depth: 2
  reference_level: 2.6
  warning_zone: true
  shielded: true
  heavy_snow: false
  scour_expected: false

municipality: {manages_building: false, has_building_official: false}

refuges:
  - {name: 3階会議室, storey: "3"}
  - {name: 屋上, level: 9.6}

rebar_grades: {D13: SD295A}

storeys:
  - {name: "1", floor_level: 0.0, height: 3.2, plan_area: 120, weight: 1800, fc: 24, tsunami_capacity: {X: 2600, Y: 3000}}
  - {name: "2", floor_level: 3.2, height: 3.2, plan_area: 120, weight: 1700, fc: 24, tsunami_capacity: {X: 2100, Y: 2400}}
  - {name: "3", floor_level: 6.4, height: 3.2, plan_area: 120, weight: 1500, fc: 24, tsunami_capacity: {X: 1200, Y: 1400}}

# No openings are listed, so the whole of each face is loaded.
faces:
  - {direction: X+, bands: [{bottom: 0, top: 9.6, width: 10}]}
  - {direction: X-, bands: [{bottom: 0, top: 9.6, width: 10}]}
  - {direction: Y+, bands: [{bottom: 0, top: 9.6, width: 12}]}
  - {direction: Y-, bands: [{bottom: 0, top: 9.6, width: 12}]}

walls:
  - {name: W-1F, storey: "1", thickness: 220, effective_depth: 170, bars: D13@100}
  - {name: W-2F, storey: "2", thickness: 220, effective_depth: 170, bars: D13@100}

columns:
  - {name: C1-1F, storey: "1", loaded_width: 0.6, moment_capacity: 320, shear_capacity: 380}

debris_columns:
  - name: C1-1F
    storey: "1"
    long_term_load: 130
    beams:
      - {name: G1, length: 3.7, moment_capacity: 380, shear_capacity: 300, long_term_moment: 45, long_term_shear: 55}
      - {name: G2, length: 4.7, moment_capacity: 420, shear_capacity: 300, long_term_moment: 60, long_term_shear: 65}

foundation:
  type: spread
  weight: 3000
  volume: 120
  depth: 1.0
  friction: 0.5
  length: {X: 12, Y: 10}

findings:
  - {item: depth_from_official_estimate, holds: true, basis: 【架空 made up】県の津波浸水想定図 / prefectural inundation map}
  - {item: seismic_safety_shown, holds: true, basis: 【架空 made up】確認済証と検査済証 / building certificates}
  - {item: members_classified, holds: true, basis: 【架空 made up】耐津波構造計算書 第2章 / calculation ch. 2}
  - {item: load_combination_used, holds: true, basis: 【架空 made up】耐津波構造計算書 第3章 / calculation ch. 3}
  - {item: neighbours_carry_load, holds: true, basis: 【架空 made up】耐津波構造計算書 第6章 / calculation ch. 6}
  - {item: refuge_effective, holds: true, basis: 【架空 made up】3階と屋上の平面図、現地確認 / plans and site visit}
  - {item: refuge_route_effective, holds: true, basis: 【架空 made up】屋外階段の図面、現地確認 / stair drawings and site visit}
  - {item: open_in_tsunami, holds: true, basis: 【架空 made up】管理計画書（屋外階段は常時開放） / management plan (stairs always open)}
  - {item: refuge_unobstructed, holds: true, basis: 【架空 made up】管理計画書（什器の固定と定期点検） / management plan (furniture fixed)}
  - {item: refuge_identified, holds: true, basis: 【架空 made up】案内標識の配置図 / plan of the signs}
  - {item: manager_consents, holds: true, basis: 【架空 made up】管理者の同意書 / the manager's consent}
  - {item: governor_consulted, holds: true, basis: 【架空 made up】県からの協議の回答書 / the prefecture's reply}
