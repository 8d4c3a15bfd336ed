# Building C-2 of the survey report on the 2011 tsunami, section 6.2.4. It stood, though the
# calculation has it collapse. The water passed over its roof, and lives were lost there.
format: 1
purposes: [back_analysis]
name: 建築物C-2（女川町、RC造2階建て） / Building C-2, 2 storeys, Onagawa
structure: rc
site: {depth: 16}
# The report gives only the roof's height, which is shared equally here. The capacity is its
# first-level diagnosis, whose areas it does not print. It leaves out the penthouse.
storeys:
  - {name: 1, floor_level: 0, height: 5.4, seismic_capacity: {Y: 22280}}
  - {name: 2, floor_level: 5.4, height: 5.4}
faces:
  - direction: Y+
    bands: [{bottom: 0, top: 10.8, width: 49}]
foundation: {type: piles}
