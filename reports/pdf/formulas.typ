// MathML as Typst's own mathematics.
#import "style.typ": *
#import "tree.typ": *

#let words(body, ..style) = math.class("normal", box(text(font: fonts, ..style, body)))

#let letters(word) = word.clusters().map(each => if each == "'" { sym.prime } else { symbol(each) }).join()

#let maths(node) = {
  if type(node) == str { return none }
  let (tag, attributes, children) = node
  if tag in ("mi", "mn", "mo", "mtext") {
    let inner = children.at(0, default: "")
    let (word, kinds) = (if type(inner) == str { inner } else { plain(node) }, attributes.at("class", default: ""))
    let token = if tag == "mi" {
      math.italic(letters(word))
    } else if tag == "mn" {
      math.class("normal", text(word))
    } else if tag == "mo" {
      if word in ("∑", "∫") { letters(word) } else if word in (",", ";") {
        math.class("normal", text(word)) + h(0.3em)
      } else { h(0.22em) + math.class("normal", letters(word)) + h(0.22em) }
    } else if "unit" in kinds {
      h(0.15em) + words(word, size: 0.74em, fill: soft)
    } else if "joint" in kinds {
      h(0.4em) + words(word, size: 0.84em) + h(0.4em)
    } else { words(word.replace(" ", "\u{a0}"), size: 0.84em) }
    return if type(inner) == str { token } else { linked(inner.at(1), token) }
  }
  let kinds = attributes.at("class", default: "")
  if "fenced" in kinds {
    let (left, inside, right) = children
    return math.lr(letters(plain(left)) + maths(inside) + letters(plain(right)))
  }
  let parts = children.map(maths)
  if "annotation" in kinds { h(0.1em) + parts.join() + h(0.1em) }
  else if tag == "mfrac" { math.frac(..parts) }
  else if tag == "msqrt" { math.sqrt(parts.join()) }
  else if tag == "msub" { math.attach(parts.at(0), b: parts.at(1)) }
  else if tag == "msup" { math.attach(parts.at(0), t: parts.at(1)) }
  else if tag == "munder" { math.attach(math.inline(parts.at(0)), br: parts.at(1)) }
  else if tag == "msubsup" { math.attach(parts.at(0), b: parts.at(1), t: parts.at(2)) }
  else { parts.join() }
}

// Each `math` element is one unbreakable piece of a line.
#let formula(node) = box(text(size: 1.1em, top-edge: "bounds", bottom-edge: "bounds", math.equation(math.display(maths(node)))))
