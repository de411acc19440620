#let section(..fields) = [#metadata(fields.named()) <section>]

#section(heading: heading(level: 1)[Plan], gap: 12pt, due: datetime(year: 2024, month: 3, day: 8))
#section(heading: heading(level: 2)[Costs], gap: 0.25in + 0.5pt, due: datetime(year: 2024, month: 11, day: 2))
