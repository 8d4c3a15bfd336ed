"""The sheet that shows what the directions and levels mean, drawn in cells from `workbook.yaml`."""

from typing import Any

from xlsxwriter.utility import xl_cell_to_rowcol

from takadai.records.workbook import layout
from takadai.records.workbook.pen import Pen

_SQUARE = 20  # pixels


def write_sketch(pen: Pen, sheet: Any) -> None:
    sketch = layout.settings()["sketch"]
    sheet.set_column_pixels(0, sketch["width"], _SQUARE)
    for row in range(sketch["height"]):
        sheet.set_row_pixels(row, _SQUARE)
    centred = {"align": "center", "valign": "vcenter", "text_wrap": True}
    styles = {name: pen.book.add_format(centred | each) for name, each in sketch["styles"].items()}
    for cells, style, *words in sketch["shapes"]:
        first, last = map(xl_cell_to_rowcol, cells.split(":"))
        text = words[0 if pen.language == "ja" else -1] if words else ""
        sheet.merge_range(*first, *last, "", styles[style])
        if text:
            sheet.write_string(*first, text, styles[style])
    sheet.hide_gridlines(2)
    sheet.hide_row_col_headers()
    sheet.set_landscape()
    sheet.fit_to_pages(1, 1)
