# How city models, hazard layers and coordinates are written, and which column of a list each fills.
format: 1

degrees: 6668  # JGD2011, in which all positions are held and written
first_plane_system: 6669
plane_systems: [I, II, III, IV, V, VI, VII, VIII, IX, X, XI, XII, XIII, XIV, XV, XVI, XVII, XVIII, XIX]
country: {south: 20, north: 46, west: 122, east: 154}

# In metres from a list's point. These are the project's own choices.
matching:
  matched_within: 10  # the nearest footprint fills the row
  rival_within: 15    # another footprint is its rival, as is one that adjoins it
  adjoining: 0.5      # between two footprints
  nearby: 50          # footprints are named, and fill nothing

# Elements go by their local names, since the namespaces change with each version. A path starts
# anywhere in a building. `a[word]` is an `a` whose `name` attribute holds the word.
city:
  root: CityModel
  building: Building
  tiles: '(?:^|/)bldg/|_bldg_'
  themes: udx  # the folder beside the code lists
  footprints: [lod0FootPrint, lod0RoofEdge, lod0MultiSurface]
  footprints_otherwise: [GroundSurface, lod1Solid]

  # `of_parts` settles a building whose parts differ: greatest, least, first, or blank.
  elements:
    id: {paths: [buildingID, "stringAttribute[建物ID]/value"], of_parts: first}
    name: {paths: [Building/name, BuildingPart/name], of_parts: first}
    address: {paths: [LocalityName], of_parts: first}
    storeys: {paths: [storeysAboveGround], of_parts: greatest, placeholders: [9999, -9999, 0]}
    height: {paths: [measuredHeight, Height/value], of_parts: greatest, placeholders: [9999, -9999, 0]}
    year: {paths: [yearOfConstruction], of_parts: least, placeholders: [1, 0, 9999]}
    structure:
      paths: [buildingStructureType]
      of_parts: blank
      # 610 (not timber) and 611 (unknown) name no structure. Light steel is lighter than `steel`.
      codes: {"601": timber, "602": src, "603": rc, "604": steel, "605": other, "606": other}

  # One holder a scenario. Rivers and storm surges have the same leaves under other holders.
  scenarios:
    holders: [TsunamiRiskAttribute, BuildingTsunamiRiskAttribute, "genericAttributeSet[津波浸水想定]"]
    measured: [depth, "measureAttribute[浸水深]/value"]
    ranked: [rankOrg, rank, "stringAttribute[浸水ランク]/value"]
    # Without its code list, only the national rank is known.
    national:
      rank: {"1": 0.5m未満, "2": 0.5m以上3m未満, "3": 3m以上5m未満, "4": 5m以上10m未満, "5": 10m以上20m未満, "6": 20m以上}

  # The footprint's area, and the sides of the smallest rectangle about it. They fill a row only together.
  measures: {footprint: plan_area, long_side: length_x, short_side: length_y}

  # A column that is set true where the first is filled. A measured height runs to the highest point.
  implies: {height: height_overall}

# The list's own value wins. A note says so where the public one differs, or is greater.
compared: {storeys: differs, depth: greater}

hazard:
  # The attribute that holds the depth or its class, in half-width lower case.
  attribute: 'a40_003|(?:津波|最大|想定)*浸水深さ?(?:区分|公表値)?(?:[ _(]*c?m\)?)?|(?:max_?|tsunami_?|inundation_?)?depth(?:[ _(]*c?m\)?)?'
  # Part of the name of one that holds classes. A bare number there is a code, and no depth.
  classes: 'a40_003|区分|ランク|階級|コード|rank|class|code'

# What a row gives to a new building, beside the columns that are a record's own fields.
new_building: {plan: [length_x, length_y], floors: storeys, each_floor: storey_height, all_floors: height}
