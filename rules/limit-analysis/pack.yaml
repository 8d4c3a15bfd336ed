format: 1
title: {ja: 極限解析による耐力の照合, en: Capacity against a limit analysis}
summary:
  ja: 構造モデルから骨組の崩壊荷重の上限を求め、津波荷重と記載された耐力を照合する。上限なので、適合の根拠にはならない。
  en: Finds a ceiling on the frame's collapse load from the structural model, and holds the tsunami load and the stated capacity against it. A ceiling never earns a pass.
kind: advisory
runs_with: [model]
order: 45
chapters:
  - name: mechanism
    order: 55
    title: {ja: 崩壊機構と耐力の上限, en: Collapse mechanism and the ceiling on capacity}
    mechanisms: true
    holds: [floor_force, net_storey_weight, girder_hogging_moment, girder_sagging_moment, ./]
