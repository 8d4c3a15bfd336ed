# Where a reviewer finds the answer to what is open. The workbench groups its next steps by these.
# A field goes to the entry that names it, or else its role, or else a group or list round it.
places:
  hazard_map:
    title: {ja: ハザードマップと敷地の資料で調べる, en: Look at the hazard map and the site}
    fields: [site, site.depth, site.coast_distance, site.river_distance]
    findings: [depth_from_official_estimate, inland_margin_considered]
  drawings:
    title: {ja: 図面で調べる, en: Look at the drawings}
    findings: [no_penthouse_left_out, open_parts_pass_water]
  calculation:
    title: {ja: 構造計算書で調べる, en: Look at the designer's calculation}
    roles: [trusted, adopted]
    fields: [seismic, columns, debris_columns, foundation.weight, foundation.volume, foundation.friction,
             foundation.supports]
  ground:
    title: {ja: 地盤調査報告書で調べる, en: Look at the ground survey}
    fields: [borings]
  application:
    title: {ja: 申請書と自治体の資料で調べる, en: Look at the application and the municipality's papers}
    fields: [municipality, agreement, change, former_designation, works, uses, earthquake_refuge]
  judgement:
    title: {ja: 審査者が判断する, en: Make a judgement}

otherwise: {fields: drawings, findings: judgement}

# An open clause counts 1, shared among all that it waits for. One that waits for a check of strength
# counts this much, since a failure there decides the building and makes the other steps needless.
weight_of_strength: 5
