# ST-Bridge. A list holds one thing's names in versions 1.x, 2.0 and 2.1; case does not count.

tags:
  root: [ST_BRIDGE]
  common: [StbCommon]
  usual_grade: [StbReinforcementStrength, StbReinforcement_Strength]
  node: [StbNode]
  node_order: [StbNodeIdOrder]
  listed_node: [StbNodeId]
  grid_line: [StbParallelAxis, StbX_Axis, StbY_Axis, StbArcAxis, StbRadialAxis]
  level: [StbStory]

  all_members: [StbMembers]
  column: [StbColumn]
  post: [StbPost]
  girder: [StbGirder]
  beam: [StbBeam]
  brace: [StbBrace, StbDampingDevice, StbIsolatingDevice]
  wall: [StbWall]
  damping_panel: [StbFrameDampingDevice]
  slab: [StbSlab]
  parapet: [StbParapet]
  footing: [StbFooting]
  pile: [StbPile]
  corner_offset: [StbWallOffset, StbSlabOffset]
  opening: [StbOpen]
  opening_pointer: [StbOpenId]
  arranged_opening: [StbOpenArrangement]
  # Any other member is reported as not read, and so are the parts under `unread`.
  members_read: [StbColumn, StbPost, StbGirder, StbBeam, StbBrace, StbDampingDevice, StbIsolatingDevice,
                 StbWall, StbFrameDampingDevice, StbSlab, StbParapet, StbFooting, StbPile, StbOpen,
                 StbOpenArrangement]
  unread: [StbJoints, StbCalData, StbAnaModels, StbExtensions]

  column_section: [StbSecColumn_RC, StbSecColumn_S, StbSecColumn_SRC, StbSecColumn_CFT, StbSecUndefined]
  beam_section: [StbSecBeam_RC, StbSecBeam_S, StbSecBeam_SRC, StbSecUndefined]
  brace_section: [StbSecBrace_S]
  wall_section: [StbSecWall_RC, StbSecWallLoad]
  parapet_section: [StbSecParapet_RC]
  opening_section: [StbSecOpen_RC]
  pile_section: [StbSecPile_RC, StbSecPile_S, StbSecPileProduct, StbSecPilePrecast]
  circle: [StbSecColumn_RC_Circle, StbSecColumn_SRC_Circle, StbSecColumnCircle, StbSecCircle]
  steel_shapes: [StbSecSteel]

  column_bars: [StbSecBarColumn_RC_RectSame, StbSecBarColumn_RC_RectNotSame,
                StbSecBarColumn_RC_CircleSame, StbSecBarColumn_RC_CircleNotSame,
                StbSecBarColumnRectSameSimple, StbSecBarColumnRectNotSameSimple,
                StbSecBarColumnCircleSameSimple, StbSecBarColumnCircleNotSameSimple,
                StbSecBarColumnRectSameComplex, StbSecBarColumnRectNotSameComplex]
  crossed_bars: [StbSecBarColumnXReinforced]
  added_bar: [StbSecBarColumnAdditional]
  bar_line: [StbSecBarColumnRectComplexMainLine]
  drawn_hoop: [StbSecBarColumnRectComplexHoop]
  drawn_legs: [[StbSecBarColumnRectComplexHoopLocX], [StbSecBarColumnRectComplexHoopLocY]]
  beam_figure: [StbSecFigureBeam_RC, StbSecFigure]
  beam_shape: [StbSecBeam_RC_Straight, StbSecBeam_RC_Taper, StbSecBeam_RC_Haunch,
               StbSecBeamStraight, StbSecBeamTaper, StbSecStraight, StbSecTaper, StbSecHaunch]
  beam_arrangement: [StbSecBarArrangementBeam_RC]
  beam_bars: [StbSecBarBeam_RC_Same, StbSecBarBeam_RC_ThreeTypes, StbSecBarBeam_RC_StartEnd,
              StbSecBarBeamSimple]
  bar_row: [StbSecBarBeamSimpleMain]
  # With the layers of each. Where the two faces differ, both are taken as the heavier.
  wall_bars: {StbSecBarWall_RC_Single: 1, StbSecBarWall_RC_Zigzag: 1, StbSecBarWall_RC_DoubleNet: 2,
              StbSecBarWall_RC_InsideAndOutside: 2}
  pile_bars: [StbSecBarPile_RC_Same, StbSecBarPile_RC_TopBottom, StbSecBarPile_RC_TopCenterBottom]

attributes:
  version: [version]
  project: [project_name]
  id: [id]
  label: [name]
  kind: [kind]
  where: [pos]
  order: [order, id_order]
  floor: [floor]
  position: [[X], [Y], [Z]]
  elevation: [height]
  material: [kind_structure]
  concrete: [strength_concrete, concrete_strength]
  section_id: [id_section]
  column_ends: [[id_node_bottom, idNode_bottom], [id_node_top, idNode_top]]
  beam_ends: [[id_node_start, idNode_start], [id_node_end, idNode_end]]
  stands_at: [[id_node, idNode]]
  offset: [[offset_X], [offset_Y], [offset_Z]]
  offset_to_the_left: [offset]
  end_offsets:
    - [[offset_bottom_X, offset_start_X], [offset_bottom_Y, offset_start_Y], [offset_bottom_Z, offset_start_Z]]
    - [[offset_top_X, offset_end_X], [offset_top_Y, offset_end_Y], [offset_top_Z, offset_end_Z]]
  turn: [rotate]
  is_foundation: [isFoundation]
  outer_and_inner: [isOutIn]
  slits: [[slit_upper], [slit_bottom], [slit_left], [slit_right]]
  member_kind: [kind_member]
  member_id: [id_member]
  opening_position: [[position_X], [position_Y]]
  opening_size: [[length_X], [length_Y]]
  parapet_level: [level]
  parapet_height: [depth_H]
  footing_level: [level_bottom]

  column_sides: [[width_X, DX], [width_Y, DY]]
  round_size: [D]
  shape: [shape]
  steel_sizes: [A, B, D]
  panel_thickness: [t, t_T, depth]
  # At the start, and at the end.
  beam_width: [[width, start_width, width_start], [width, end_width, width_end]]
  beam_depth: [[depth, start_depth, depth_start], [depth, end_depth, depth_end]]

  bar_size: [D]
  bar_grade: [strength, SD]
  # A bar's size, and its grade.
  plain_bar: [[D], [strength]]
  main: [[D_main], [strength_main]]
  lesser_main: [[D_sub], [strength_sub, strength_main]]
  second: [[D_2nd_main, D_main], [strength_2nd_main, strength_main]]
  core: [[D_axial], [strength_axial]]
  hoop: [[D_band, D_hoop], [strength_band, strength_hoop]]
  stirrup: [[D_stirrup], [strength_stirrup]]
  pile_bar: [[D_main_circumference_1st, D_main], [strength_main_circumference_1st, strength_main]]
  pitch: [pitch]
  hoop_pitch: [pitch_band, pitch_hoop]
  stirrup_pitch: [pitch_stirrup]
  # Counts. Those in one list are added up.
  all_bars: [N_main_total, N_mainBar, N_main]
  side_bars: [N_main_X_1st, N_main_Y_1st, N_main_X_2nd, N_main_Y_2nd, N_X, N_Y]
  second_side_bars: [N_2nd_main_X_1st, N_2nd_main_Y_1st, N_2nd_main_X_2nd, N_2nd_main_Y_2nd]
  core_bars: [N_axial]
  hoop_legs: [[N_band_direction_X, N_hoop_X], [N_band_direction_Y, N_hoop_Y]]
  stirrup_legs: [N_stirrup]
  row_bars: ["N"]
  layers:
    - [N_main_top_1st, N_main_top_2nd, N_main_top_3rd]
    - [N_main_bottom_1st, N_main_bottom_2nd, N_main_bottom_3rd]
  second_layers:
    - [N_2nd_main_top_1st, N_2nd_main_top_2nd, N_2nd_main_top_3rd]
    - [N_2nd_main_bottom_1st, N_2nd_main_bottom_2nd, N_2nd_main_bottom_3rd]
  pile_bar_count: [N_main_circumference_1st, N_main]

  pile_length: [length_all]
  pile_level: [level_top]
  piece_length: [length_pile]
  shaft: [D_axial, D, D1]
  pipe_wall: [t]
  casing: [t_pipe]

words:
  versions: ["1.", "2.0", "2.1"]
  geometry_only: ["1."]            # its bars are often placeholders
  truths: ["true", "1"]
  level_item: storey               # whose spellings tell that 1FL and 1階 are one
  dependent_levels: [DEPENDENCE]
  ground_names: '(?i)(設計|S)?G\.?L\.?(±0)?|地盤面'
  basement_levels: [BASEMENT]
  basement_names: '(?i)(B|地下)[0-9].*|(PIT|ピット|基礎).*'
  roof_levels: [ROOF, PENTHOUSE]
  roof_names: '(?i)(PH?[0-9]*)?R(FL?|SL|階)?|PH.*|屋上.*|塔屋.*'
  concrete: [RC]
  not_structural: [LOAD]
  walls_only: WALLS                # stands for the columns' material where there are no columns
  section_endings: {RC: [_RC], S: [_S], SRC: [_SRC], CFT: [_CFT], PC: [Product, Precast], LOAD: [Load]}
  in_a_wall: [WALL, ""]
  # At the start and at the end: the first of these positions that a section gives.
  column_ends: [[BASE, BOTTOM, ""], [TOP, ""]]
  beam_ends: [[START, "", CENTER], [END, "", CENTER]]
  end_marks: [i, j]
  beam_sides: [TOP, BOTTOM]
  wall_bar_ways: [VERTICAL, HORIZONTAL]
  pile_head: [TOP, ""]
  cast_piles: [RC]
  steel_piles: [S]
  hollow_piles: [phc]              # the ending of their pieces' tags
  plain_bars: [D, R]
  special_bar: S
  special_sizes: [6, 8, 10, 13, 16]
  graded_size: 'D[0-9]+'
  common_grade: 'S[DR][0-9]{3}[AB]?'

# Lengths in metres. All are the importer's own.
bounds:
  near: 0.05          # two heights or places that count as one
  grid: 0.001
  least_storey: 1.0   # of two nearer levels, the one with more nodes is the floor
  far_from_origin: 1000
  ground_floor: 1.2   # a floor this near to zero shows that the file's zero is the ground
  penthouse: 0.5      # of the storey below; anything larger on the roof is kept as a storey
  least_cover: 0.1    # of the area within the outermost uprights
  askew: 0.1          # the sine of the angle by which a wall may be off square to the wave
  skin: 0.6           # by which an outer wall may stand inside the outline
  farthest: 10000
  thinnest_bar: 4     # mm
  most_levels: 200
