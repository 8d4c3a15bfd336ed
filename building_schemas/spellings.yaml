# How people type values. Spellings of one field or one option stand in its own declaration.
# Full-width and half-width characters are always the same. So is case, except in units.
format: 1

"true": ["true", "yes", "y", "1", 有, 有り, あり, ○, 〇, ◯, ●, ✓, ✔, ☑, はい, 真, 該当, 成立]
"false": ["false", "no", "n", "0", 無, 無し, なし, ×, ✕, ✖, ✗, いいえ, 偽, 非該当, 不成立]

# In a workbook: a list that is known to hold nothing, which differs from one left blank.
nothing: [該当なし, なし, 無し, 無, none]
# An item of which no value is known; the same as the cell above; a row that only adds up others.
blank_item: [未記入, not given]
ditto: [〃, 同上]
totals: [合計, 小計, 総計, 計, total, subtotal]

# Signs that make a number negative.
minus: "-−‐‑‒–—―ーｰ▲△"

# Words that may follow a whole number.
counters: [本, 個, 箇所, か所, カ所, ヶ所, 枚, 人, 名, 階, 階建, 階建て, 層, 年, 回]

# Other names of the units in units.yaml.
units:
  KN: kN
  Kn: kN
  kn: kN
  KNm: kN*m
  M: m
  MM: mm
  CM: cm
  KM: km
  Km: km
  Mpa: MPa
  KPa: kPa
  tonf: tf
  メートル: m
  ミリ: mm
  ミリメートル: mm
  センチ: cm
  センチメートル: cm
  キロメートル: km
  平米: m2
  平方メートル: m2
  立米: m3
  立方メートル: m3
  パーセント: "%"
  ガル: gal

# Words that may follow a direction, and words for its sign: X方向, X正方向.
direction:
  suffixes: [方向, 加力]
  signs: {正負: "", "±": "", "+/-": "", 両: "", 正: "+", 負: "-"}
  every: [全方向, 全, 各方向, 四方向, 4方向, XY, all]

# By item name: the names that are one item's. What the brackets match is the name itself.
names:
  storey: '(?i)(?:第|地上)?((?:B|M|PH?)?[0-9]+|R|PH)(?:FL?|階|層)?'

# By item name: a mark such as C1 may recur on each of these. It is then named C1(2F).
schedules: {storey: "{}F"}

# A field with the role "year" may be written with an era. So may a plain number whose range starts
# at `range_from` or above, since packs were written without the role. Messages show `example`.
year: {range_from: 1000, example: "1981"}

# The eras of the Japanese calendar, oldest first.
eras:
  - {from: "1868-01-25", names: [明治, 明, M]}
  - {from: "1912-07-30", names: [大正, 大, T]}
  - {from: "1926-12-25", names: [昭和, 昭, S]}
  - {from: "1989-01-08", names: [平成, 平, H]}
  - {from: "2019-05-01", names: [令和, 令, R]}

# A heading that holds one of these words marks a column that is for people only, and is not read.
remarks: [備考, メモ, 摘要, 注記, 注釈, コメント, 説明, 特記, 補足, 記入例, 出典, 担当, 確認欄, チェック欄,
          remarks, remark, notes, note, comments, comment, memo, description]

# Headings of a column that numbers the rows.
row_numbers: ["No.", "No", 番号, 連番, 通し番号, "#"]
