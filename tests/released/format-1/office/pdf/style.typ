// Fonts and colours. Every mark also reads in black and white.
#let fonts = ("Noto Sans CJK JP",)
#let maths-fonts = ("New Computer Modern Math", "Noto Sans CJK JP")
#let ink = rgb("#004d40")
#let soft = rgb("#4a5058")
#let rule = rgb("#8a9098")
#let pale = rgb("#eef0f3")
#let cream = rgb("#fdf6e7")
#let blue = rgb("#1f4e79")
#let red = rgb("#a3161b")
#let amber = rgb("#7a4b00")
#let green = rgb("#1d5e34")

#let bold = text.with(weight: "bold")
