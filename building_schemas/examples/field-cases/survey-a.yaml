# Building A of the survey report on the 2011 tsunami, section 6.2.2. It stood, with a metre of water
# on its roof and its piles laid bare by scour; more than 40 people on the roof were rescued.
format: 1
purposes: [back_analysis]
name: 建築物A（南三陸町、壁式RC造4階建て共同住宅） / Building A, 4-storey flats, Minamisanriku
structure: wall_rc
site: {depth: 15.4, heavy_snow: false}
seismic: {zone_factor: 1, route: 1}
# 21,970 kN at 13 kN/m2 gives the floor area. The first floor's level is the roof's less four storeys.
# Fc is 21, but is left out because the report takes no increase for it.
storeys:
  - name: 1
    floor_level: 1.7
    height: 3.2
    weight: 5492.5
    wall_floor_area: 422.5
    wall_area: {Y: 16.024}  # 12.8 m of 200 mm wall and 74.8 m of 180 mm
    wall_length: {Y: 87.6}
    column_area: 0
  - {name: 2, floor_level: 4.9, height: 3.2, weight: 5492.5}
  - {name: 3, floor_level: 8.1, height: 3.2, weight: 5492.5}
  - {name: 4, floor_level: 11.3, height: 3.2, weight: 5492.5}
faces:
  - direction: Y+
    opening_factor: 0.68
    bands: [{bottom: 0, top: 14.5, width: 33.6}]
foundation: {type: piles}
