# Building E of the survey report on the 2011 tsunami, section 6.2.6. Scour tilted it and debris broke
# an upper end wall, but its first storey stood, though the calculation has it collapse.
format: 1
purposes: [back_analysis]
name: 建築物E（壁式プレキャストRC造2階建て集合住宅） / Building E, 2-storey precast flats
structure: wall_rc
year: 1970
site: {depth: 7.5}
# The report gives only the roof's height, which is shared equally here. X is the long direction.
storeys:
  - {name: 1, floor_level: 0, height: 2.925, seismic_capacity: {X: 498, Y: 807}}
  - {name: 2, floor_level: 2.925, height: 2.925}
faces:
  - direction: X+
    bands: [{bottom: 0, top: 5.85, width: 5.16}]
