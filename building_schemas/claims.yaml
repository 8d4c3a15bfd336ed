# The headings of a file of the designer's figures. Where a row has two, the earlier one counts.
key: [key, キー, 値のキー]
label: [項目, 項目名, 名称, label]
value: [value, 値, 数値, 記載値, 計算書の値, Your value]
unit: [unit, 単位]
level: [階, 層, storey]
part: [部材・箇所, 部材, 箇所, 符号, member]
towards: [方向, 加力方向, direction]
# The key column of the sheet that Takadai offers, where a row may be left blank.
offered: [照合用キー（変更しないでください）, Key (do not change)]
