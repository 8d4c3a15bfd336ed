"""The words that let someone fill in a workbook without the manual."""

from takadai.text import Text

FORM_TITLE = Text("建物の記録", "Building record")
FORM_HELP = Text(
    "「値」の欄と、続くシートに記入します。分からない項目は空欄にします。* は必須です。",
    "Fill in the Value column, then the other sheets. Leave unknowns blank. * is required.",
)
HIDDEN_HELP = Text(
    "次のシートは隠してあります。必要なら、シート見出しを右クリックして［再表示］を選びます：",
    "These sheets are hidden. If you need one, right-click a sheet's tab and choose Unhide: ",
)
TABLE_HELP = Text(
    "1行に1件を記入します。1件もないときは「該当なし」と書きます（空欄は「不明」の意味です）。",
    "One row for each item. If there are none, write 'none': a blank sheet means not known.",
)
OWNER_HELP = Text(
    "左端の淡い色の列には、その行がどれに属するかを書きます。",
    "The pale columns on the left say what each row belongs to.",
)
RARE_ROWS = Text(
    "※ 通常は使わない項目（左端の［+］で開きます）",
    "※ Rarely used fields (open them with + in the left margin)",
)
RARE_COLUMNS = Text(
    "通常は使わない列は、上端の［+］で開きます。", "Open the rarely used columns with + above."
)
RARE_SHEET = Text("通常は記入しないシートです。", "Most buildings do not need this sheet.")
SHEET = Text("シート", "Sheet")
KEY = Text("YAML での名前", "Name in YAML")

STEPS = (
    Text(
        "1. 「建物」のシートから順に記入します。セルを選ぶと、その項目の説明が出ます。",
        "1. Fill in the sheets, starting with Building. Select a cell to see its note.",
    ),
    Text(
        "2. 分からない値は空欄にします。空欄は 0 や「いいえ」ではなく「不明」として扱われ、"
        "足りない項目は報告書に示されます。",
        "2. Leave blank what you do not know. A blank is unknown, never 0 or no, "
        "and the report names what is still needed.",
    ),
    Text(
        "3. 数値は見出しの単位で書きます。「2,850 mm」「99 tf」「85%」のように単位を付けても、"
        "全角でもかまいません。数式も使えます。",
        "3. A number is in its heading's unit, unless you name another: 2,850 mm, 99 tf, 85%. "
        "Formulas are read by their saved values.",
    ),
    Text(
        "4. 方向別の値は X+、X-、Y+、Y- の欄に書きます。同じ値なら、横に並んだセルを結合できます。"
        "空欄の方向は不明になります。加力方向の X は、X+ と X- の両方を表します。",
        "4. A per-direction value goes under X+, X-, Y+ and Y-. Cells side by side may be merged "
        "where it is the same. A blank direction is unknown. The direction X means both X+ and X-.",
    ),
    Text(
        "5. 行の追加、列の並べ替え、セルの結合、表題や計算用シートの追加は自由です。"
        "「備考」の列と ※ で始まる行は読みません。"
        "非表示の行は読みます。見出しは変えないでください。",
        "5. You may add rows, titles and sheets of your own, reorder columns and merge cells. "
        "Remarks columns are not read; hidden rows are. Keep the headings.",
    ),
    Text(
        "6. 保存して、Takadai の審査画面でこのブックを開きます。"
        "誤りがあれば、シートとセルが示されます。",
        "6. Save the workbook, and open it in Takadai's workbench. "
        "Any mistake is named by its sheet and cell.",
    ),
)
