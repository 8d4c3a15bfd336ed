// Tables. `data-columns` gives each column as auto, a length in mm, or a share of what is left.
#import "style.typ": *
#import "tree.typ": *

#let track(word) = if word == "auto" { auto } else if word.ends-with("mm") {
  float(word.trim("mm")) * 1mm
} else { float(word) * 1fr }

#let span(cell, name) = int(cell.at(1).at(name, default: "1"))

#let passed = ("span", (class: "verdict pass"), ("○",))

#let table-of(attributes, children, typeset) = {
  let kinds = classes(attributes)
  let rows-in(..tags) = elements(children, ..tags).map(part => elements(part.last(), "tr")).join(default: ())
  let cells-in(row) = elements(row.last(), "td", "th")
  let (head, body) = (rows-in("thead"), rows-in("tbody") + elements(children, "tr"))
  if head + body == () { return }
  let count = cells-in((head + body).first()).map(cell => span(cell, "colspan")).sum()
  let columns = if "data-columns" in attributes { attributes.data-columns.split(" ").map(track) } else { count }
  let dense = "grid" in kinds

  let cell-of(cell, in-head, is-long) = {
    let (tag, attributes, children) = cell
    let kinds = classes(attributes)
    let body = mark(attributes) + children.map(typeset).join()
    if "governing" in kinds or (tag == "th" and not dense) { body = bold(body) }
    if "middle" in kinds { body = bold(size: 9pt, body) }
    if "reply" in kinds { body = block(height: 24mm, body) }
    if "place" in kinds { body = text(size: 0.9em, fill: soft, body) }
    table.cell(
      colspan: span(cell, "colspan"),
      rowspan: span(cell, "rowspan"),
      breakable: is-long,
      fill: if tag == "th" { pale } else if "governing" in kinds { cream },
      align: if in-head or "middle" in kinds { center + horizon } else if "number" in kinds or "place" in kinds { right } else { left },
      [#body],
    )
  }
  let cells(rows, in-head) = for row in rows {
    let is-long = not dense and json.encode(row, pretty: false).len() > 2500 // or it could run off the page
    for cell in row.last() {
      if type(cell) == str { continue }
      let (tag, attributes, children) = cell
      // Most cells of a calculation hold one plain word or figure, and a call costs more than they do.
      let is-plain = dense and "colspan" not in attributes and "rowspan" not in attributes and attributes.at("id", default: "") not in given.linked
      let words = if not is-plain { none } else if children.len() < 2 { children.at(0, default: "") } else if children.len() == 2 and children.last() == passed { children.first() + passed.last().first() }
      let kind = if type(words) == str and words.len() < 42 { attributes.at("class", default: "") }
      if kind == "number" { (words,) }
      else if tag == "th" and kind in ("", "head") { (table.cell(fill: pale, align: if in-head { center + horizon } else { left }, words),) }
      else { (cell-of(cell, in-head, is-long),) }
    }
  }

  let (seals, terms) = ("seals" in kinds, "terms" in kinds)
  set text(size: if dense { 7.2pt } else if terms or "replies" in kinds { 8.5pt } else { 7.5pt })
  block(above: 5pt, below: 6pt, breakable: not dense or body.len() > 8, table(
    columns: if seals { (16mm,) * count } else { columns },
    rows: if seals { (auto, 16mm) } else { auto },
    stroke: 0.35pt + rule,
    align: right,
    inset: if dense { (x: 3.2pt, y: 2.1pt) } else if terms { 4.5pt } else { (x: 4pt, y: 3pt) },
    ..if head != () { (table.header(..cells(head, true)),) },
    ..cells(body, false) + (),
  ))
}
