# Which field takes each fact that a reader finds. A list names the facts' list, and its fields
# name the facts of one item. `words` translates a fact; one that it lacks is left unknown.
fields:
  name: title
  structure:
    from: built_of
    words: {RC: rc, SRC: src, RC+SRC: src, S: steel, CFT: steel, CFT+S: steel, WALLS: wall_rc}

  storeys: tiers
  storeys[].name: name
  storeys[].floor_level: {from: floor, measured_in: m}
  storeys[].height: {from: rise, measured_in: m}
  storeys[].plan_area: {from: covered, measured_in: m2}
  storeys[].fc: concrete

  faces: fronts
  faces[].direction: toward
  faces[].bands: strips
  faces[].bands[].bottom: {from: low, measured_in: m}
  faces[].bands[].top: {from: high, measured_in: m}
  faces[].bands[].width: {from: wide, measured_in: m}
  faces[].bands[].kind: {from: on_roof, words: {true: penthouse, false: wall}}
  faces[].openings: holes
  faces[].openings[].width: {from: wide, measured_in: m}
  faces[].openings[].height: {from: tall, measured_in: m}
  faces[].openings[].sill: {from: low, measured_in: m}
  faces[].openings[].count: alike

  rebar_grades: grades
  rebar_grades[].size: bar
  rebar_grades[].grade: steel

  foundation.type: {from: piled, words: {true: piles}}
  foundation.depth: {from: underside, measured_in: m}
  foundation.pile_types: pile_kinds
  foundation.pile_types[].name: name
  foundation.pile_types[].diameter: {from: wide, measured_in: m}
  foundation.pile_types[].length: {from: long, measured_in: m}
  foundation.pile_types[].head_depth: {from: head, measured_in: m}
  foundation.pile_types[].material: {from: made_of, words: {RC: concrete, S: steel, phc: phc}}
  foundation.pile_types[].method: {from: cast, words: {true: cast_in_place}}
  foundation.pile_types[].fc: concrete_grade
  foundation.pile_types[].bars: main
  foundation.pile_types[].hoops: ties
  foundation.pile_types[].casing_thickness: {from: plate, measured_in: m}
  foundation.pile_types[].wall_thickness: {from: shell, measured_in: m}
  foundation.supports: bearings
  foundation.supports[].name: name
  foundation.supports[].x: {from: x, measured_in: m}
  foundation.supports[].y: {from: "y", measured_in: m}
  foundation.supports[].tributary_area: {from: share, measured_in: m2}
  foundation.supports[].pile_type: pile
  foundation.supports[].count: alike

  borings: logs
  borings[].name: name
  borings[].water_depth: {from: water, measured_in: m}
  borings[].samples: tests
  borings[].samples[].depth: {from: depth, measured_in: m}
  borings[].samples[].n: blows
  borings[].samples[].soil: soil
  borings[].samples[].fines: fines
  borings[].samples[].density: density
  borings[].samples[].d50: {from: grain, measured_in: mm}
  borings[].samples[].qu: {from: strength, measured_in: kN/m2}

  model: skeleton
  model.nodes: joints
  model.nodes[].name: name
  model.nodes[].x: {from: x, measured_in: m}
  model.nodes[].y: {from: "y", measured_in: m}
  model.nodes[].z: {from: z, measured_in: m}
  model.nodes[].support: {from: held, words: {true: fixed}}
  model.members: bars
  model.members[].name: name
  model.members[].start: first
  model.members[].end: last
  model.members[].section: first_shape
  model.members[].end_section: last_shape
  model.members[].rotation: turn
  model.members[].tributary_area: {from: share, measured_in: m2}
  model.sections: shapes
  model.sections[].name: name
  model.sections[].material: {from: made_of, words: {RC: rc, S: steel, SRC: src, CFT: cft}, otherwise: other}
  model.sections[].width: {from: wide, measured_in: m}
  model.sections[].depth: {from: deep, measured_in: m}
  model.sections[].fc: concrete
  model.sections[].bars: main
  model.sections[].other_bars: others
  model.sections[].top_bars: upper
  model.sections[].bottom_bars: lower
  model.sections[].shear_bars: ties
  model.sections[].bar_strength: main_grade
  model.sections[].shear_bar_strength: tie_grade
  model.walls: panels
  model.walls[].name: name
  model.walls[].bottom_start: corner_1
  model.walls[].bottom_end: corner_2
  model.walls[].top_start: corner_3
  model.walls[].top_end: corner_4
  model.walls[].thickness: {from: thick, measured_in: m}
  model.walls[].fc: concrete
  model.walls[].vertical_bars: upright
  model.walls[].horizontal_bars: level
  model.walls[].bar_strength: main_grade
  model.walls[].openings: holes
  model.walls[].openings[].width: {from: wide, measured_in: m}
  model.walls[].openings[].height: {from: tall, measured_in: m}

  imported.inferences: guessed
  imported.inferences[].topic: about
  imported.inferences[].statement_ja: ja
  imported.inferences[].statement_en: en
  imported.inferences[].read_from: place
  imported.omissions: left_out
  imported.omissions[].statement: said
  imported.omissions[].read_from: place
  imported.provenance: traced
  imported.provenance[].value_path: path
  imported.provenance[].read_from: place

# Their items are named by their elements' ids, so one line traces the whole list.
traced_by_name: [model.nodes, model.members, model.walls]

# The doubt whose finding confirms the inferences of each topic.
confirmed_by:
  floor_levels: inferred_levels
  plan_and_faces: inferred_shape
  materials_used: inferred_materials
  supports_and_piles: inferred_foundation
  soil_and_water: inferred_ground

# Filling a record. A list that it has is taken to be complete, unless it is open.
open_lists: [borings, faces]
whole: [model]            # taken whole or only compared, so that two models are never mixed
never_compared: [name]
agreement: {rel_tol: 0.001, abs_tol: 0.005}
also_matched:             # an item of another name is the same one if these are this near
  storeys: {floor_level: 0.3}
  foundation.supports: {x: 0.05, "y": 0.05}
  borings[].samples: {depth: 0.31}
floor_levels: storeys[].floor_level   # a record's own show where the ground is in the model
