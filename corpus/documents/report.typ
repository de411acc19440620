#set page(paper: "a4", margin: 2.5cm, numbering: "1")
#set heading(numbering: "1.1")
#set math.equation(numbering: "(1)")

= Summary <summary>
The pump station met its target in three of four quarters. @flows lists the readings, and @method explains them.

= Method <method>
== Sampling
Flow was logged every 15 minutes#footnote[The logger rounds to _one_ decimal; see `logger.toml`.] and averaged by @mean.

$ macron(q) = 1 / n sum_(i = 1)^n q_i $ <mean>

#figure(
  box(width: 80%, height: 3cm, inset: (x: 1em, y: 4pt), radius: 2pt, stroke: 0.5pt + gray, {
    place(left + horizon, circle(radius: 8mm, fill: blue.lighten(60%)))
    place(horizon, dx: 16mm, line(length: 100% - 36mm, stroke: (thickness: 1.5pt, cap: "round", dash: "dashed")))
    place(right + horizon, rect(width: 2cm, height: 1cm, fill: gradient.linear(aqua, teal, dir: ttb)))
  }),
  caption: [The intake and the tank, *not* to scale.],
) <station>

== Gaps in the _winter_ series
Two days are missing at the intake of @station#footnote[Reported at #link("https://example.com/log")[the log].].

= Results
#figure(
  table(
    columns: (auto, 1fr, 3cm),
    align: (left, right, center + horizon),
    inset: 6pt,
    stroke: 0.5pt + luma(180),
    fill: (_, row) => if row == 0 { luma(240) },
    [*Quarter*], [*Flow*], [*Uptime*],
    [First], [41.2], [98%],
    [Second], [44.0], [100%],
    [Third], [#text(fill: red)[35.7]], [91%],
    [Fourth], [42.9], [99%],
  ),
  caption: [Mean flow in $l slash s$.],
) <flows>

#figure(raw("margin = 2pt\nalign = left", lang: "toml", block: true), caption: [The plot's settings.])
