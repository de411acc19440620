#let post(body, ..fields) = [#metadata((..fields.named(), body: body)) <post>]

#post(
  title: [Margins that _breathe_],
  date: datetime(year: 2024, month: 11, day: 2),
  cover-width: 50% + 1in,
  accent: oklch(70%, 0.12, 250deg),
)[
  #figure(rect(stroke: 2pt + red), caption: [A *wide* margin])
  #block(figure(table[1], caption: [Margins by "paper size"]))
]

#post(
  title: "100%",
  date: datetime(year: 2024, month: 3, day: 8),
  cover-width: 3cm,
  accent: rgb("#0b1621"),
)[No figures.]

#post(
  title: [Not yet],
  date: datetime(year: 2024, month: 5, day: 17),
  cover-width: 100%,
  accent: luma(50%),
  draft: true,
)[To do.]
