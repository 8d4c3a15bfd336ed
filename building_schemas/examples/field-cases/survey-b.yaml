# Building B of the survey report on the 2011 tsunami, section 6.2.3. Its piles pulled out, and it
# overturned to the north.
format: 1
purposes: [back_analysis]
name: 建築物B（女川町、RC造2階建て） / Building B, 2 storeys, Onagawa
structure: rc
site: {depth: 15}
# The report gives the height and the weight as totals, which are shared equally here. It counts as
# buoyant only the air behind the beams and the roof's hanging wall, and no concrete.
storeys:
  - {name: 1, floor_level: 0, height: 3.05, plan_area: 47.25, weight: 640,
     lintel_depth: 0.45, slab_thickness: 0, sealed_area: 0, concrete_volume: 0}
  - {name: 2, floor_level: 3.05, height: 3.05, plan_area: 47.25, weight: 640,
     lintel_depth: 1.0, slab_thickness: 0, sealed_area: 0, concrete_volume: 0}
faces:
  - direction: Y+
    opening_factor: 0.891
    bands: [{bottom: 0, top: 6.1, width: 10.5}]
foundation:
  type: piles
  weight: 640
  concrete_volume: 0
  air_volume: 28.35  # between foundation beams 0.6 m deep
  pile_types: [{name: PC300, diameter: 0.3, tensile_capacity: 350}]
  supports:  # of its 12 piles, the report's 2,450 kN puts 7 in tension
    - {name: south, pile_type: PC300, count: 7, y: 0, tributary_area: 23.625}
    - {name: north, pile_type: PC300, count: 5, y: 4.5, tributary_area: 23.625}
findings:
  - {item: water_flows_in, holds: true, basis: 調査報告 6.2.3(2) は水位が徐々に変動したと仮定している / The survey assumes that the water rose gradually}
