# What a workbook shows besides the fields.
format: 1

# These lists' sheets are hidden until they hold something, or the record says what is named here.
shown_when:
  foundation.pile_types: {foundation.type: piles}
  foundation.supports: {foundation.type: piles}
  foundation.beams: {foundation.type: piles}

# Drawn on square cells. A shape is its cells, its style, and its words in Japanese and in English.
sketch:
  width: 54
  height: 27
  styles:
    title: {bold: true, font_size: 13, font_color: "#1F3A5F", align: left}
    words: {font_color: "#555555", align: left, valign: top}
    body: {border: 2, bg_color: "#F1F4F8"}
    wave: {bold: true, font_color: "#1565C0"}
    water: {bg_color: "#CFE6FA", font_color: "#0D47A1", top: 2, top_color: "#1565C0"}
    soil: {bg_color: "#E8DFCF", top: 2}
    footing: {border: 2, bg_color: "#D0D4DA"}
    level: {bottom: 4, align: right, valign: bottom, text_wrap: false}
    span: {align: left, indent: 1}
  shapes:
    - ["B1:V2", title, 加力方向（平面図）, Directions of load (plan)]
    - ["H9:Q14", body, "建物\nX は右、Y は上", "Building\nX runs right, Y runs up"]
    - ["B10:G13", wave, "X+\n→ → →"]
    - ["R10:W13", wave, "X-\n← ← ←"]
    - ["H5:Q8", wave, "Y-\n↓   ↓   ↓"]
    - ["H15:Q18", wave, "↑   ↑   ↑\nY+"]
    - - "B21:W27"
      - words
      - "矢印は津波の進む向きです。X+ の受圧面は左の面で、\nその受圧幅は Y 方向の長さです。\nX と書くと X+ と X- の両方、Y と書くと Y+ と Y- の両方になります。"
      - "An arrow is the way that the water flows. The face for X+ is the left one, and its width is the length along Y.\nX stands for both X+ and X-, and Y for both Y+ and Y-."
    - ["Z1:BB2", title, 高さ（断面図）, Levels (section)]
    - ["AG5:AN8", body, 3階, Storey 3]
    - ["AG9:AN12", body, 2階, Storey 2]
    - ["AG13:AN16", body, 1階, Storey 1]
    - ["AG17:AN18", footing, 基礎, Foundation]
    - ["Z11:AF16", water, "↕ 設計用浸水深", "↕ Design inundation depth"]
    - ["Z17:AF18", soil, 地盤, Ground]
    - ["AO17:BB18", soil, "↕ 根入れ深さ", "↕ Foundation depth"]
    - ["AO4:BB4", level, 受圧面の上端 10.8 m, Top of the face 10.8 m]
    - ["AO8:BB8", level, 3階の床高さ 7.2 m, "Floor level of storey 3: 7.2 m"]
    - ["AO9:AV11", span, "↕ 階高 3.6 m", "↕ Storey height 3.6 m"]
    - ["AO12:BB12", level, 2階の床高さ 3.6 m, "Floor level of storey 2: 3.6 m"]
    - ["AO16:BB16", level, 地盤面 0 m, Ground 0 m]
    - - "Z21:BB27"
      - words
      - "高さはすべて、建物が接する最も低い地表面を 0 として測ります。\n標高ではありません。地階の床高さは負の値です。\n階高は、その階の床から上の階の床までです。図の数値は例です。"
      - "Every level is measured from the lowest ground at the building, not from sea level. A basement's floor level is negative.\nA storey's height runs from its floor to the floor above. The figures are an example."
