format: 1
title: {ja: 津波避難ビル等の構造上の要件に係る暫定指針（2011年）, en: Interim guideline of 2011}
summary:
  ja: 算定式と検定は、告示の規則集のものを共用する。
  en: It shares its formulas and checks with the notice, in whose pack they stand.
kind: compliance
in_force: {from: 2011-11-17}
purposes: [structure, evacuation_building, former_designation]
default: true
order: 20

chapters:
  - {name: outline, holds: [depth_is_stated, building_standard_act_met, lawful_existing_building]}
  - {name: pressure, holds: [faces_listed, direction_limit]}
  - {name: buoyancy, holds: [buoyancy_is_set]}
  - {name: members, holds: [members_transfer_load, breakaway_members_harmless]}
  - {name: foundation, holds: [scour_considered]}
