# Words of the result workbook, and of the sheet for the designer's figures.
level: {ja: 階, en: Storey}
part: {ja: 部材・箇所, en: Member}
towards: {ja: 方向, en: Direction}
lacking: {ja: 不足している項目, en: Lacking}
awaited: {ja: 判断を待つ事項, en: Findings awaited}
displaced: {ja: "{clause}はただし書による（{finding}）", en: "{clause} rests on its proviso: {finding}"}
more: {ja: "ほか {count} 件", en: "and {count} more"}

sheet_doubts: {ja: 疑義, en: Doubts}
doubt: {ja: 疑義, en: Doubt}
state: {ja: 状況, en: State}
answered: {ja: 回答済み, en: answered}
unanswered: {ja: 未回答, en: open}
doubted: {ja: 対象の項目, en: About}

upstream: {ja: "もとになる{name}も相違", en: "{name}, which it rests on, also differs"}
unread: {ja: 読み取れません, en: not read}
blank: {ja: 空欄, en: blank}
unread_line:
  ja: "照合していない行（{place}）：{message}"
  en: "Not compared ({place}): {message}"

sheet_whole: {ja: 建物全体と各階, en: Building and storeys}
sheet_parts: {ja: 部材, en: Members}
claims_title: {ja: "計算書の数値の記入表：{name}", en: "The designer's figures: {name}"}
claims_lead:
  ja: 色の付いた欄に、計算書の数値を記載どおりの桁数で記入してください。計算書にない行は空欄のままで構いません。
  en: Enter each figure in the shaded column, with the digits that your calculation prints. Leave blank any that it lacks.
# The sheet is read back by its headings, which building_schemas/claims.yaml lists.
claim_name: {ja: 項目, en: Label}
claim_value: {ja: 計算書の値, en: Your value}
claim_key: {ja: 照合用キー（変更しないでください）, en: Key (do not change)}
claim_page: {ja: 計算書の頁・備考, en: Page or remark}
