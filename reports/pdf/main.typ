// The page: A4, a running head, page numbers and contents. `elements.typ` sets what is on it.
#import "elements.typ": given, typeset
#import "style.typ": *

#set document(title: given.title)
#set text(font: fonts, size: 8.5pt, fill: ink, lang: given.language, cjk-latin-spacing: none, ligatures: false)
#set par(leading: 0.55em, spacing: 0.62em)
#show math.equation: set text(font: maths-fonts)
#set page(
  paper: "a4",
  margin: (left: 22mm, right: 15mm, top: 20mm, bottom: 18mm), // room to punch and file
  header: context if counter(page).get().first() > 1 {
    set text(size: 7pt, fill: soft)
    block(width: 100%, inset: (bottom: 3pt), stroke: (bottom: 0.3pt + rule), {
      let letters = given.title.clusters()
      letters.slice(0, calc.min(letters.len(), 110)).join()
    })
  },
  footer: context {
    set text(size: 7pt, fill: soft)
    grid(columns: (1fr, auto), given.note, counter(page).display("1 / 1", both: true))
  },
)

#show heading.where(level: 1): it => block(
  width: 100%, above: 16pt, below: 7pt, inset: (bottom: 4pt), stroke: (bottom: 1.2pt + ink), sticky: true,
  text(size: 11.5pt, it.body),
)
#show heading.where(level: 2): it => text(size: 9pt, it.body)
#show outline.entry.where(level: 1): set text(weight: "bold")
#show outline.entry.where(level: 1): set block(above: 0.9em)
#show outline.entry.where(level: 2): set text(size: 7.5pt)

#typeset(given.body)
