# Building C-1 of the survey report on the 2011 tsunami, section 6.2.4. It stood, the water stayed
# just below its roof, and those who had fled to it were rescued.
format: 1
purposes: [back_analysis]
name: 建築物C-1（女川町、RC造3階建て） / Building C-1, 3 storeys, Onagawa
structure: rc
site: {depth: 16}
# The report gives only the roof's height, which is shared equally here. The capacity is its
# first-level diagnosis, whose areas it does not print.
storeys:
  - {name: 1, floor_level: 0, height: 5.65, seismic_capacity: {Y: 77157}}
  - {name: 2, floor_level: 5.65, height: 5.65}
  - {name: 3, floor_level: 11.3, height: 5.65}
faces:
  - direction: Y+
    bands: [{bottom: 0, top: 16.95, width: 54.7}]
foundation: {type: piles}
