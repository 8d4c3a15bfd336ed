# The four-storey building OG-01 of NILIM Technical Note 673, 参考④. It overturned across its
# short side.
format: 1
purposes: [back_analysis]
name: 女川町の転倒した4階建て建築物（OG-01） / Overturned 4-storey building, Onagawa
structure: rc
site: {depth: 15}
# The Note takes 14 kN/m2 for every floor and the foundation, all of it concrete at 24 kN/m3.
storeys:
  - {name: 1, floor_level: 0, height: 3, plan_area: 24, weight: 336,
     concrete_volume: 14, lintel_depth: 1.3, slab_thickness: 150, sealed_area: 0}
  - {name: 2, floor_level: 3, height: 3, plan_area: 24, weight: 336,
     concrete_volume: 14, lintel_depth: 0.8, slab_thickness: 150, sealed_area: 0}
  - {name: 3, floor_level: 6, height: 3, plan_area: 24, weight: 336,
     concrete_volume: 14, lintel_depth: 0.9, slab_thickness: 150, sealed_area: 0}
  - {name: 4, floor_level: 9, height: 3, plan_area: 18, weight: 252,
     concrete_volume: 10.5, lintel_depth: 1.0, slab_thickness: 150, sealed_area: 0}
faces:
  - direction: Y+
    opening_factor: 0.948
    bands: [{bottom: 0, top: 12, width: 6}]
foundation:
  type: piles
  weight: 336
  depth: 0  # the Note takes moments about the ground
  volume: 72
  concrete_volume: 14
  air_volume: 18
  pile_types:
    - name: PC300
      diameter: 0.3
      length: 10
      casing_thickness: 0
      tensile_capacity: 350
      shear_capacity: 157
      # The Note ignores the change in axial force, so the curve is flat.
      axial_moment_curve: [{axial: -1000, moment: 48.5}, {axial: 1000, moment: 48.5}]
      moment_shear_curve: [{moment: 0, shear: 0}, {moment: 48.5, shear: 83}]
  supports:  # 12 of the 32 piles are in tension, 3.5 m from those in compression; the rest are assumed
    - {name: front, pile_type: PC300, count: 12, y: 0.25, tributary_area: 6}
    - {name: middle, pile_type: PC300, count: 8, y: 2, tributary_area: 12}
    - {name: back, pile_type: PC300, count: 12, y: 3.75, tributary_area: 6}
findings:
  - {item: water_flows_in, holds: true, basis: 国総研資料673号 参考④(2)。水位の上昇は毎秒 0.03 m で、各階に順次水が入った / The water rose 0.03 m/s and filled each storey in turn}
