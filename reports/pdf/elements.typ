// How each element of the HTML page is set on paper. One that is not named gives its content.
#import "formulas.typ": formula
#import "style.typ": *
#import "tables.typ": table-of
#import "tree.typ": *

#let pixel = 0.68pt // so that two panels stand side by side
#let text-width = 173mm

#let verdict(kinds, body) = if "fail" in kinds {
  box(fill: red, inset: (x: 0.2em), outset: (y: 0.25em), text(fill: white, weight: "bold", body))
} else if "not_applicable" in kinds {
  box(text(fill: soft, weight: "regular", body))
} else { box(text(fill: if "pass" in kinds { green } else { amber }, weight: "bold", body)) }

#let small(body) = text(size: 7pt, fill: soft, weight: "regular", body)

#let indented(by, body, hanging: 0pt) = block(width: 100%, inset: (left: by), par(hanging-indent: hanging, body))

#let paragraph(kinds, body) = {
  if "line" in kinds {
    if "call" in kinds { indented(26pt, text(size: 7.5pt, body), hanging: 14pt) } else { indented(14pt, body, hanging: 14pt) }
  } else if "condition" in kinds or "legend" in kinds { indented(14pt, small(body), hanging: 10pt) }
  else if "lead" in kinds { block(above: 7pt, below: 4pt, sticky: true, par(body)) }
  else if "case" in kinds or "finding" in kinds { indented(14pt, text(size: 7.5pt, body)) }
  else if "note" in kinds { block(sticky: "opening" in kinds, small(body)) }
  else if "opening" in kinds { block(sticky: true, par(body)) }
  else if "repeated" in kinds { par(text(size: 7.5pt, body)) }
  else if "notice" in kinds {
    block(width: 100%, fill: cream, stroke: (left: 1.5pt + amber), inset: (x: 6pt, y: 3.5pt), text(size: 7.5pt, body))
  } else if "building" in kinds { block(above: 13pt, below: 8pt, text(size: 15pt, weight: "bold", body)) }
  else if "headline" in kinds { block(below: 11pt, text(size: 17pt, weight: "bold", body)) }
  else { par(body) }
}

// A long path or address may break between its parts. A digest stays whole.
#let breakable(words) = {
  show regex("[!-~]{42,}"): run => if run.text.match(regex("^[0-9a-f]{64}$")) != none { run } else {
    run.text.matches(regex("[^._/]{1,20}[._/]?|.")).map(part => box(part.text)).join()
  }
  words
}

#let drawing(source, pixel: pixel) = {
  let wide = float(source.match(regex("width=\"([0-9.]+)")).captures.first()) * pixel
  box(inset: (y: 2pt), image(bytes(source), format: "svg", width: calc.min(wide, text-width)))
}

// What is too long for the page is set smaller, and as much wider.
#let on-one-page(body) = layout(page => {
  let at(share) = block(width: page.width / share, body)
  let shares = (1, 0.94, 0.88, 0.8, 0.72, 0.64)
  let share = shares.find(share => measure(at(share)).height * share < page.height - 1pt)
  if share in (1, none) { body } else { scale(share * 100%, reflow: true, at(share)) }
})

#let in-two-columns() = context {
  let lines = query(heading.where(level: 1)).map(each => link(each.location(), text(size: 7.5pt,
    each.body + box(width: 1fr, inset: (x: 3pt), repeat(gap: 2pt)[.]) + str(each.location().page()))))
  let half = calc.ceil(lines.len() / 2)
  grid(columns: (1fr, 1fr), gutter: 18pt, lines.slice(0, half).join(linebreak()), lines.slice(half).join(linebreak()))
}

#let typeset(node) = {
  if type(node) == str { return if node.len() < 42 { node } else { breakable(node) } }
  let (tag, attributes, children) = node
  if tag == "math" { return formula(node) }
  let kinds = attributes.at("class", default: "").split(" ")
  if tag in ("head", "footer") { return }
  if tag == "svg" { return drawing(children.first()) }
  if tag == "table" { return table-of(attributes, children, typeset) }
  if "panels" in kinds {
    let size = if elements(children, "svg").len() > 3 { 0.84 * pixel } else { pixel }
    let panel(each) = if type(each) == array and each.first() == "svg" {
      drawing(each.last().first(), pixel: size)
    } else { typeset(each) }
    return block(sticky: true, breakable: true, children.map(panel).join())
  }
  if "one-page" in kinds { return on-one-page(children.map(typeset).join()) }
  if "brief" in kinds {
    block(below: 8pt, text(size: 11pt, weight: "bold", plain(elements(children, "h2").first())))
    in-two-columns()
    return
  }
  if "contents" in kinds {
    block(below: 12pt, text(size: 12.5pt, weight: "bold", plain(elements(children, "h2").first())))
    outline(title: none, depth: 2, indent: 10pt)
    pagebreak(weak: true)
    return
  }
  if "masthead" in kinds {
    let parts = elements(children, "h1", "table").map(typeset)
    return block(width: 100%, inset: (bottom: 9pt), stroke: (bottom: 1.5pt + ink),
      grid(columns: (1fr, auto), gutter: 12pt, align: bottom, ..parts))
  }
  if tag in ("h3", "h4") {
    let is-aside(each) = type(each) == array and "aside" in classes(each.at(1))
    let title = children.filter(each => not is-aside(each)).map(typeset).join()
    let line = grid(
      columns: (1fr, auto), gutter: 8pt,
      mark(attributes) + if tag == "h3" { heading(level: 2, title) } else { bold(title) },
      children.filter(is-aside).map(typeset).join(),
    )
    return if tag == "h3" {
      block(width: 100%, above: 12pt, below: 5pt, sticky: true, fill: pale, stroke: (left: 2.5pt + blue), inset: (x: 6pt, y: 4pt), line)
    } else {
      block(width: 100%, above: 8.5pt, below: 4.5pt, sticky: true, stroke: (bottom: 0.3pt + rule), inset: (bottom: 2.5pt), line)
    }
  }
  if tag == "div" and ("check" in kinds or "quantity" in kinds or "step" in kinds) {
    // Each line holds on to the next, so that a working stays on a page with its heading and table.
    let parts = children.filter(each => type(each) == array or each.trim() != "")
    if parts == () { return }
    let held(part) = if type(part) == array and "scroll" in classes(part.at(1)) { typeset(part) } else {
      set block(sticky: true)
      typeset(part)
    }
    return mark(attributes) + parbreak() + parts.slice(0, -1).map(held).join() + typeset(parts.last()) + parbreak()
  }

  let body = [#for each in children { if type(each) == str and each.len() < 42 { each } else { typeset(each) } }]
  let here = if "id" in attributes { mark(attributes) }
  if tag == "a" { linked(attributes, text(fill: blue, body)) }
  else if tag == "p" { paragraph(kinds, here + body) }
  else if tag == "br" { linebreak() }
  else if "verdict" in kinds { verdict(kinds, body) }
  else if "tag" in kinds {
    let tag = text(size: 6.3pt, fill: soft, weight: "regular", body)
    h(1.5pt) + box(stroke: 0.3pt + soft, inset: (x: 1.5pt), outset: (y: 1.5pt), tag) + h(1.5pt)
  }
  else if "remark" in kinds { h(1.2em) + text(size: 7.5pt, fill: soft, body) }
  else if "figures" in kinds { h(1.6em) + body }
  else if "reason" in kinds { body + h(0.4em) }
  else if tag == "code" { text(font: ("DejaVu Sans Mono", ..fonts), size: 6.5pt, fill: soft, weight: "regular", body) }
  else if tag in ("ins", "del") { underline(stroke: 0.8pt + red, offset: 2pt, body) }
  else if tag == "sub" { sub(typographic: false, body) }
  else if tag == "small" { small(body) }
  else if tag in ("strong", "b") { bold(body) }
  else if tag == "h1" { text(size: 19pt, weight: "bold", body) }
  else if tag == "h2" { heading(level: 1, body); here }
  else if tag == "li" { list.item(here + body) }
  else if tag == "header" { here + body + pagebreak(weak: true) }
  else if tag == "figure" { block(width: 100%, above: 10pt, below: 10pt, align(center, here + body)) }
  else if tag == "figcaption" { block(above: 6pt, bold(body)) }
  else if "banner" in kinds {
    let edge = if "fail" in kinds { 3pt + red } else if "incomplete" in kinds { (thickness: 1.2pt, dash: "dashed") } else { 1.2pt + ink }
    block(width: 100%, above: 10pt, below: 10pt, inset: 10pt, stroke: edge, body)
  }
  else if "scroll" in kinds { pad(left: 6pt, body) }
  else if tag in ("div", "pre", "summary") { here + parbreak() + body + parbreak() }
  else { here + body }
}
